# yaml-language-server: $schema=../../../schemas/ruleset.schema.json
figures:
  section:
    like: buried_pipe
    inputs: {wet: given(groundwater_depth), Z: groundwater_depth}
    shapes:
      - arrow: [0 ft, -cover]
        label: Pressure at the crown
        shows: design_pressure
        when: soil_load_coefficient >= 1 or (groundwater_depth >= cover and not poor_ground)
      - {point: [0.354 * span, -cover - 0.854 * span], label: Steel, shows: steel_thickness}
      - dimension: [[0 ft, 0 ft], [0 ft, -groundwater_depth]]
        label: Water
        shows: groundwater_depth
        when: 0 ft < groundwater_depth <= cover + 1.2 * span
