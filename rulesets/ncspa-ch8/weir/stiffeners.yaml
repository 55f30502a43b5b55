# yaml-language-server: $schema=../../../schemas/ruleset.schema.json
section: Stiffeners
introduction: >-
  A thinner plate with stiffeners must match the section modulus of the thick one. Between stiffeners it is a
  rectangular diaphragm, with a shape coefficient β of 0.5.

uses:
  stiffeners:
    procedure: plate_stiffeners
    cites: {clause: Bulkheads}
    inputs: {p: design_pressure, t_1: unreinforced_thickness}

rules:
  reinforcement_side:
    title: Stiffeners on the upstream side
    cites: {clause: Weirs}
    applies_when:
      condition: given(stiffener_spacing) or stiffener_type != "none"
      otherwise: The plate has no stiffeners.
    requires: stiffener_side == "upstream"
    advice: Only with the stiffeners on the loaded side is the plate in tension, and so fully effective.
