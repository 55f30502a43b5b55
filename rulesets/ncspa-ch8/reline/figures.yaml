# yaml-language-server: $schema=../../../schemas/ruleset.schema.json
figures:
  section:
    like: buried_pipe
    caption: The host pipe and the grout are not drawn.
    inputs: {wet: given(groundwater_depth), Z: groundwater_depth}
    shapes:
      - {arrow: [0 ft, -cover], label: Pressure at the crown, shows: design_pressure}
      - {point: [0.354 * span, -cover - 0.854 * span], label: Steel, shows: steel_thickness}
      - dimension: [[0 ft, 0 ft], [0 ft, -groundwater_depth]]
        label: Water
        shows: groundwater_depth
        when: 0 ft < groundwater_depth <= cover + 1.2 * span
  grouting:
    title: Uplift in fluid grout
    caption: The host pipe is not drawn. Without a height of fluid grout, the liner is taken as submerged.
    when: not given(liner_outside_area) and (not given(span) or span == inside_diameter)
    panels:
      - shapes:
          - &liner
            ellipse: [[-liner_outside_diameter / 2, 0 ft], [liner_outside_diameter / 2, liner_outside_diameter]]
            style: void
          - rectangle: [[-0.7 * liner_outside_diameter, 0 ft], [0.7 * liner_outside_diameter, grout_height]]
            style: concrete
            label: Fluid grout
            shows: grout_unit_weight
          - rectangle: [[-0.7 * liner_outside_diameter, 0 ft], [0.7 * liner_outside_diameter, liner_outside_diameter]]
            style: concrete
            label: Fluid grout
            shows: grout_unit_weight
            when: not given(grout_height)
          - *liner
          - {arrow: [0 ft, 0 ft], toward: up, label: Uplift, shows: grout_uplift}
          - {arrow: [0 ft, liner_outside_diameter], label: Bracing can hold, shows: bracing_capacity}
          - {dimension: [[0 ft, 0 ft], [0 ft, grout_height]], label: Lift, shows: grout_height}
          - dimension: [[-liner_outside_diameter / 2, 0 ft], [liner_outside_diameter / 2, 0 ft]]
            label: Outside
            shows: liner_outside_diameter
