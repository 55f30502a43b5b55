# yaml-language-server: $schema=../../schemas/ruleset.schema.json
section: Buoyant force

values:
  submerged_reducer_height:
    title: Submerged height of the reducer
    symbol: h_w
    unit: ft
    applies_when: reducer_type != "none"
    cites: {clause: Cones and reducers}
    pass_through: true
    cases:
      - {when: dry_height <= reducer_top_depth, expression: reducer_height}
      - expression: max(reducer_bottom_depth - dry_height, 0 ft)
  waterline_diameter:
    title: Outside diameter of the cone at the water table
    symbol: D_w
    unit: ft
    applies_when: reducer_type == "cone"
    cites: {clause: Cones and reducers}
    pass_through: true
    cases:
      - {when: dry_height <= reducer_top_depth, expression: top_diameter}
      - expression: outside_diameter - (outside_diameter - top_diameter) * submerged_reducer_height / reducer_height
  upper_volume:
    title: Submerged volume of the reducer and the riser above it
    symbol: V_u
    unit: ft^3
    applies_when: reducer_type != "none"
    cites: {clause: Cones and reducers}
    cases:
      - when: reducer_type == "cone"
        expression: >-
          circle_area(D = top_diameter) * max(reducer_top_depth - dry_height, 0 ft)
          + frustum_volume(h = submerged_reducer_height, D_1 = outside_diameter, D_2 = waterline_diameter)
      - expression: >-
          circle_area(D = top_diameter) * max(reducer_top_depth - dry_height, 0 ft)
          + circle_area(D = outside_diameter) * submerged_reducer_height
  submerged_wall_height:
    title: Submerged height of the full-width wall
    symbol: H_1
    unit: ft
    cites: {clause: Example 1}
    cases:
      - {when: dry_height >= depth - base_thickness, value: 0 ft}
      - when: reducer_type != "none" and dry_height < reducer_bottom_depth
        expression: depth - base_thickness - reducer_bottom_depth
      - expression: depth - base_thickness - dry_height
  submerged_base_height:
    title: Submerged height of the base
    symbol: H_2
    unit: ft
    cites: {clause: Example 1}
    pass_through: true
    cases:
      - {when: dry_height <= depth - base_thickness, expression: base_thickness}
      - expression: depth - dry_height
  submerged_height:
    title: Submerged height
    symbol: H_w
    unit: ft
    cites: {clause: Groundwater level}
    pass_through: true
    cases:
      - {when: dry_height == 0 ft, expression: depth}
      - expression: depth - dry_height
  buoyant_force:
    title: Buoyant force, the weight of the water displaced
    symbol: B
    unit: lbf
    cites: {clause: Buoyancy analysis}
    cases:
      - when: reducer_type != "none"
        expression: >-
          water_unit_weight * (upper_volume + circle_area(D = outside_diameter) * submerged_wall_height
          + circle_area(D = base_diameter) * submerged_base_height)
      - when: extended_base
        expression: >-
          water_unit_weight * (circle_area(D = outside_diameter) * submerged_wall_height
          + circle_area(D = base_diameter) * submerged_base_height)
      - expression: water_unit_weight * circle_area(D = outside_diameter) * submerged_height
    notes:
      - kind: interpretation
        text: >-
          The source prints this force only for water at grade. With a lower water table, only the part of the
          manhole below it displaces water.
