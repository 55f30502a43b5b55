# yaml-language-server: $schema=../../../schemas/ruleset.schema.json
section: Water pressure
introduction: >-
  The pressure at the invert is taken to act over a plate that fills the pipe. From there the weir is designed as
  a bulkhead.

values:
  design_pressure:
    title: Design pressure
    symbol: p
    unit: psi
    si_unit: kPa
    always: true
    cites: {clause: Weirs}
    cases:
      - when: weir_overflow_depth > 0 ft
        expression: water_unit_weight * (weir_height + weir_overflow_depth)
        notes:
          - kind: interpretation
            text: The source counts only the height of the plate. The head over the crest is added to it here.
      - expression: water_unit_weight * weir_height

rules:
  weir_within_pipe:
    kind: scope
    title: The weir stands within the pipe
    cites: {clause: Weirs}
    expression: weir_height
    limit: {at_most: pipe_height}
    voids: [total_load, plate_span]
    advice: The method is for a plate across a pipe. A taller one, as in a riser, has another shape.
