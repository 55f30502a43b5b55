# yaml-language-server: $schema=../../schemas/ruleset.schema.json
section: Axial load
introduction: >-
  The wheel, the top, the riser's own weight and dragdown add up at the foot of the riser. A cap that bears on the
  soil takes the first two away.

values:
  unit_axial_strength:
    title: Axial strength per unit of circumference
    symbol: n_u
    unit: lbf/in
    lookup: {table: axial_strengths, keys: {thickness: steel_thickness, profile: corrugation}}
  axial_strength:
    title: Axial strength of the riser
    symbol: P_u
    unit: lbf
    cites: {clause: Axial strength}
    expression: pi * inside_diameter * unit_axial_strength
  dragdown:
    title: Dragdown, at most the riser's strength
    symbol: Q
    unit: lbf
    cites: {clause: Axial strength}
    cases:
      - {when: dragdown_coefficient == 0, value: 0 lbf}
      - expression: min(friction_dragdown, axial_strength)

rules:
  axial_load:
    title: Axial load
    cites: {clause: Axial strength}
    formula: safety_factor
    inputs: {capacity: axial_strength, demand: vertical_load}
    result: axial_factor
    result_title: Factor against end load collapse
    symbol: SF
    limit: {at_least: 1.5}
    advice: Use a thicker wall or a shallower corrugation, or let the cap bear on the soil.
    notes:
      - kind: interpretation
        text: The factor applies to dragdown too, as in example B. No relief is counted for a slip joint.

uses:
  dragdown:
    procedure: riser_dragdown
    cites: {clause: Loadings, equation: 5}
  load:
    procedure: riser_load
    inputs: {Q: dragdown}
    cites: {clause: Loadings}
