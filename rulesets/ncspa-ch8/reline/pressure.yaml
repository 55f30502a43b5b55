# yaml-language-server: $schema=../../../schemas/ruleset.schema.json
section: Design pressure
introduction: The liner carries the whole load. No strength is credited to the host structure or to the grout.

uses:
  wheels:
    procedure: wheel_pressure
    cites: {clause: Relining}
    inputs: {h: cover}
    steps:
      live_load_pressure:
        notes:
          - kind: interpretation
            text: The source leaves live load to its chapter 7, which was not consulted.
  live:
    procedure: crown_live_load
    cites: {clause: Relining}
    inputs: {p_wheel: live_load_pressure}
  cover:
    procedure: standard_cover
    inputs: {S: ring_span}

values:
  ring_span:
    title: Span or diameter
    symbol: S_r
    unit: in
    pass_through: true
    cites: {clause: Relining}
    cases:
      - {when: given(span), expression: span}
      - {expression: inside_diameter}
  design_pressure:
    title: Design pressure at the crown
    symbol: P
    unit: psf
    always: true
    cites: {clause: Relining}
    expression: soil_unit_weight * cover + live_pressure
