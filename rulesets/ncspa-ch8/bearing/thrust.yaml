# yaml-language-server: $schema=../../../schemas/ruleset.schema.json
section: Load on the pipe
applies_when: {condition: not given(wall_thrust), otherwise: The design gives the thrust.}

uses:
  wheels:
    procedure: wheel_pressure
    inputs: {h: cover}
    cites: {clause: Bearing pressure}

values:
  crown_pressure:
    title: Pressure at the top of the pipe
    symbol: P
    unit: psf
    cites: {clause: Bearing pressure}
    cases:
      - when: given(soil_saturated_unit_weight)
        expression: max(soil_unit_weight, soil_saturated_unit_weight) * cover + live_load_pressure
      - expression: soil_unit_weight * cover + live_load_pressure
        assumption: No saturated unit weight is given, so the water stays below the top of the pipe.
