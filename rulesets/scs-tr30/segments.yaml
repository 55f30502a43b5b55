# yaml-language-server: $schema=../../schemas/ruleset.schema.json
section: Wall segments

values:
  segment_foot:
    title: Depth to the foot
    symbol: h_f
    unit: ft
    for_each: wall_segments
    cites: {clause: Wall thickness}
    expression: previous(segment_foot, 0 ft) + wall_segments.height
  segment_top:
    title: Depth to the top
    symbol: h_t
    unit: ft
    for_each: wall_segments
    cites: {clause: Wall thickness}
    expression: segment_foot - wall_segments.height
  buried_height:
    title: Height below the soil
    symbol: ΔH_s
    unit: ft
    for_each: wall_segments
    cites: {clause: Wall thickness}
    expression: max(segment_foot - max(segment_top, exposed_height), 0 ft)
  thickness_change:
    title: Change from the segment above
    symbol: Δt
    unit: in
    for_each: wall_segments
    cites: {clause: Concrete}
    expression: abs(wall_segments.thickness - previous(wall_segments.thickness, wall_segments.thickness))
  top_wall_thickness:
    title: Thickness at the crest, and of the cover walls
    symbol: t_1
    unit: in
    cites: {clause: Cover Slab Walls}
    expression: first(wall_segments.thickness over wall_segments)
  base_wall_thickness:
    title: Thickness at the footing
    symbol: t_0
    unit: in
    cites: {clause: Wall-to-Footing}
    expression: last(wall_segments.thickness over wall_segments)

rules:
  wall_minimum_thickness:
    title: Least wall thickness
    cites: {clause: Concrete}
    for_each: wall_segments
    expression: wall_segments.thickness
    limit: {at_least: 10 in}
  thickness_step:
    title: Step in thickness
    cites: {clause: Concrete}
    for_each: wall_segments
    expression: thickness_change
    limit: {at_most: 3 in}
