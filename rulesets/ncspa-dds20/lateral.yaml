# yaml-language-server: $schema=../../schemas/ruleset.schema.json
section: Lateral pressure
introduction: The riser carries the active pressure of the earth and the wheel, and any water pressure.

uses:
  point:
    procedure: pressure_point
    for_each: pressure_points
    cites: {clause: Loadings}
  wheel:
    procedure: wheel_pressure
    for_each: pressure_points
    inputs: {h: point_depth}
    cites: {clause: Loadings}
  governing:
    procedure: governing_pressure
    inputs: {p_h: point_pressure}
    cites: {clause: Loadings}
    steps:
      water_table: {cites: {equation: 4}}
      pressure_coefficient_given: {cites: {equation: 3}}
      lateral_pressure:
        notes:
          - kind: remark
            text: >-
              Example B looks only at its base, 376 psf, though its wheel gives 634 psf at 1 ft. Example A takes
              200 psf for the wheel at 5 ft, where ASTM A796 has 250 psf; that depth does not govern.

values:
  point_vertical_pressure:
    title: Vertical pressure
    symbol: p_v
    unit: psf
    for_each: pressure_points
    cites: {clause: Loadings, equation: 1}
    expression: soil_unit_weight * point_depth + live_load_pressure
  point_pressure:
    title: Lateral pressure
    symbol: p_h
    unit: psf
    for_each: pressure_points
    cases:
      - when: point_water_height > 0 ft
        cites: {clause: Loadings, equation: 4}
        formula: lateral_pressure_with_water
        inputs:
          {gamma_w: water_unit_weight, H_w: point_water_height, K_a: active_pressure_coefficient, w: soil_unit_weight,
           H: point_depth, p_LL: live_load_pressure}
      - cites: {clause: Loadings, equation: 2}
        expression: active_pressure_coefficient * point_vertical_pressure
  equivalent_cover:
    title: Equivalent cover on a horizontal pipe
    symbol: H_eq
    unit: ft
    cites: {clause: Example A}
    expression: lateral_pressure / soil_unit_weight
