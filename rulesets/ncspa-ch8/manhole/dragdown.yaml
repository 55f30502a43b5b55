# yaml-language-server: $schema=../../../schemas/ruleset.schema.json
section: Dragdown and vertical load
introduction: >-
  Settling soil drags the riser down. The chapter would rather let the riser move, with a slip joint, and keep the
  traffic off it, with a floating cap.

uses:
  dragdown:
    procedure: riser_dragdown
    cites: {clause: Manholes}
    steps:
      riser_surface_area:
        notes:
          - {kind: misprint, text: "In the copy consulted, the surface area has lost its π. Data Sheet 20 has it."}
      friction_dragdown:
        name: dragdown
        title: Dragdown
        notes:
          - kind: misprint
            text: In the copy consulted, β for clay is 0.20 to 0.025. It is 0.20 to 0.25, as in Data Sheet 20.
  load:
    procedure: riser_load
    inputs: {Q: dragdown}
    cites: {clause: Manholes}

rules:
  riser_end_load:
    kind: attestation
    title: The riser carries its vertical load
    cites: {clause: Manholes}
    statement: >-
      The riser, and any main pipe under it, can carry the vertical load that reaches it. Data Sheet 20
      (ncspa-dds20) checks both.
    shows: [vertical_load]
  floating_cap:
    kind: advisory
    title: The cap floats on the soil
    cites: {clause: Manholes}
    applies_when: {condition: manhole_type == "riser", otherwise: The manhole is a shaft.}
    requires: cap_bears_on_soil
    advice: Carry the top on a concrete cap that is not coupled to the riser.
  cap_footing:
    kind: attestation
    title: The cap acts as a footing
    cites: {clause: Manholes}
    applies_when: {condition: cap_bears_on_soil, otherwise: The cap bears on the riser.}
    statement: The cap is free of the riser, and the soil under it can bear the top and the traffic.
