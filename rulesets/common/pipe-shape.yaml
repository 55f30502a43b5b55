# yaml-language-server: $schema=../../schemas/ruleset.schema.json
# The size of a pipe that need not be round. It needs common/inputs.yaml.
inputs:
  span:
    title: Span
    symbol: S
    group: Structure
    unit: in
    help: The greatest inside width of a shape that is not round. For a round pipe, give inside_diameter instead.
    range: {at_least: 4 in, at_most: 1200 in}
    default: {expression: inside_diameter, assumption: The pipe is round.}
  rise:
    title: Rise
    symbol: R
    group: Structure
    unit: in
    help: The inside height, for a shape that is not round.
    range: {at_least: 4 in, at_most: 1200 in}
    default: {expression: inside_diameter, assumption: The pipe is round.}

formulas:
  is_round:
    expression: not given(S) or (given(D) and S == D)

procedures:
  ring_shape:
    values:
      ring_span:
        title: Span or diameter
        symbol: S_r
        unit: in
        pass_through: true
        cases:
          - {when: given(span), expression: span}
          - {expression: inside_diameter}
    rules:
      corner_bearing:
        kind: attestation
        title: Shape that is not round
        applies_when: {condition: "not is_round(S = span, D = inside_diameter)", otherwise: It is round.}
        statement: Ring compression suits this shape, and the fill carries the pressure at its corners or footings.
