# yaml-language-server: $schema=../../schemas/ruleset.schema.json
# x runs from the manhole's axis, and y up from grade.
figures:
  manhole:
    parameters:
      R: Half the width of the ground that is drawn.
    panels:
      - title: Section
        shapes:
          # It comes first as well as later, so that nothing is drawn of a manhole whose shape is not known.
          - &bore
            style: void
            when: top_diameter > 0 ft
            polygon:
              - [inside_diameter / 2, base_thickness - depth]
              - {at: [inside_diameter / 2, 0 ft], when: &plain reducer_type == "none"}
              - {at: [inside_diameter / 2, -reducer_bottom_depth], when: &reduced reducer_type != "none"}
              - {at: [upper_inside_diameter / 2, -reducer_top_depth], when: *reduced}
              - {at: [upper_inside_diameter / 2, 0 ft], when: *reduced}
              - {at: [-upper_inside_diameter / 2, 0 ft], when: *reduced}
              - {at: [-upper_inside_diameter / 2, -reducer_top_depth], when: *reduced}
              - {at: [-inside_diameter / 2, -reducer_bottom_depth], when: *reduced}
              - {at: [-inside_diameter / 2, 0 ft], when: *plain}
              - [-inside_diameter / 2, base_thickness - depth]
          - {rectangle: [[-R, 0 ft], [R, -depth]], style: soil}
          - {rectangle: [[-R, -groundwater_depth], [R, -depth]], style: water, when: groundwater_depth < depth}
          - {level: 0 ft, label: Grade}
          - {level: -groundwater_depth, style: water, label: Water table, when: 0 ft <= groundwater_depth <= depth}
          - {level: -groundwater_depth, style: water, label: Water surface, when: groundwater_depth < 0 ft}
          - {point: [R, -depth], label: "Water is lower, at", shows: groundwater_depth, when: groundwater_depth > depth}
          - *bore
          - style: concrete
            mirror: true
            polygon:
              - [inside_diameter / 2, base_thickness - depth]
              - {at: [inside_diameter / 2, 0 ft], when: *plain}
              - {at: [inside_diameter / 2, -reducer_bottom_depth], when: *reduced}
              - {at: [upper_inside_diameter / 2, -reducer_bottom_depth], when: &flat reducer_type == "slab"}
              - {at: [upper_inside_diameter / 2, -reducer_top_depth], when: *reduced}
              - {at: [upper_inside_diameter / 2, 0 ft], when: *reduced}
              - [top_diameter / 2, 0 ft]
              - {at: [top_diameter / 2, -reducer_top_depth], when: *reduced}
              - {at: [outside_diameter / 2, -reducer_top_depth], when: *flat}
              - {at: [outside_diameter / 2, -reducer_bottom_depth], when: *reduced}
              - [outside_diameter / 2, base_thickness - depth]
          - rectangle: [[opening_diameter / 2, 0 ft], [top_diameter / 2, -top_slab_thickness]]
            style: concrete
            mirror: true
            when: top_slab_thickness > 0 in
          - {rectangle: [[-base_diameter / 2, -depth], [base_diameter / 2, base_thickness - depth]], style: concrete}
          - dimension: [[0 ft, 0 ft], [0 ft, -groundwater_depth]]
            label: Water
            shows: groundwater_depth
            when: 0 ft < groundwater_depth < depth
          - {dimension: [[0 ft, 0 ft], [0 ft, -groundwater_depth]], label: Water, when: groundwater_depth < 0 ft}

  section:
    like: manhole
    title: Section and lateral pressure
    caption: >-
      The pressure is that of the soil alone, which brings friction. Its forces are for a unit length of the
      perimeter. Any cone or reducer is drawn concentric.
    when: not given(soil_type) or soil_type == "cohesionless"
    inputs: &ground {R: (base_diameter + inside_diameter) / 2}
    shapes: &sizes
      - point: [top_diameter / 2, -top_slab_thickness / 2]
        label: Top slab
        shows: top_slab_thickness
        when: top_slab_thickness > 0 in
      - point: [top_diameter / 2, -(top_slab_thickness + reducer_top_depth) / 2]
        label: Upper wall
        shows: upper_wall_thickness
        when: reducer_type != "none" and reducer_top_depth > top_slab_thickness
      - {point: [outside_diameter / 2, (base_thickness - depth) / 2], label: Wall, shows: wall_thickness, when: *plain}
      - point: [outside_diameter / 2, (base_thickness - depth - reducer_bottom_depth) / 2]
        label: Wall
        shows: wall_thickness
        when: *reduced
      - {point: [base_diameter / 2, base_thickness - depth], label: Lip, shows: lip_projection}
      - {point: [base_diameter / 2, base_thickness / 2 - depth], label: Base, shows: base_thickness}
      - {dimension: [[0 ft, 0 ft], [0 ft, -reducer_top_depth]], shows: reducer_top_depth, when: *reduced}
      - dimension: [[0 ft, -reducer_top_depth], [0 ft, -reducer_bottom_depth]]
        label: Cone
        shows: reducer_height
        when: reducer_type == "cone"
      - dimension: [[0 ft, -reducer_top_depth], [0 ft, -reducer_bottom_depth]]
        label: Reducer
        shows: reducer_height
        when: *flat
      - &depth {dimension: [[0 ft, 0 ft], [0 ft, -depth]], label: Depth, shows: depth}
      - dimension: [[-opening_diameter / 2, 0 ft], [opening_diameter / 2, 0 ft]]
        label: Opening
        shows: opening_diameter
        when: top_slab_thickness > 0 in
      - dimension: [[-upper_inside_diameter / 2, 0 ft], [upper_inside_diameter / 2, 0 ft]]
        label: Upper inside
        shows: upper_inside_diameter
        when: *reduced
      - {dimension: [[-inside_diameter / 2, 0 ft], [inside_diameter / 2, 0 ft]], label: Inside, shows: inside_diameter}
      - &base {dimension: [[-base_diameter / 2, 0 ft], [base_diameter / 2, 0 ft]], label: Base, shows: base_diameter}
    panels:
      - title: Effective earth pressure
        shapes:
          - when: lateral_force > 0 lbf/ft
            diagram:
              - [0 psf, 0 ft]
              - [&dry active_pressure_coefficient * soil_unit_weight * zone_a_height, -zone_a_height]
              - - &greatest >-
                  active_pressure_coefficient
                  * (soil_unit_weight * zone_a_height + soil_buoyant_unit_weight * (loaded_depth - zone_a_height))
                - -loaded_depth
              - [*greatest, -depth]
          - {line: [[0 psf, -zone_a_height], [*dry, -zone_a_height]], style: dashed, when: 0 ft < zone_a_height < depth}
          - {line: [[0 psf, -loaded_depth], [*greatest, -loaded_depth]], style: dashed, when: loaded_depth < depth}
          - point: [active_pressure_coefficient * soil_unit_weight * zone_a_height / 3, -2 * zone_a_height / 3]
            label: Force in zone A
            shows: dry_force
            when: zone_a_height > 0 ft
          - point:
              - submerged_force / (loaded_depth - zone_a_height) / 2
              - -(zone_a_height + 2 * loaded_depth) / 3
            label: Force in zone B
            shows: submerged_force
            when: zone_a_height < loaded_depth
          - point: [deep_force / (depth - loaded_depth) / 2, -(loaded_depth + depth) / 2]
            label: Force below the limiting depth
            shows: deep_force
            when: loaded_depth < depth

  section_in_clay:
    like: manhole
    title: Section and cohesion
    caption: Clay resists by cohesion, so no lateral pressure is calculated. Any cone or reducer is drawn concentric.
    when: soil_type == "cohesive"
    inputs: *ground
    shapes: *sizes
    panels:
      - title: Cohesion
        shapes:
          - {diagram: [[cohesion, 0 ft], [cohesion, -depth]], when: count_sliding_resistance and cohesion > 0 psf}
          - {point: [cohesion, -depth / 2], label: At every depth, shows: cohesion}

  flotation:
    like: manhole
    title: Forces in flotation
    caption: After backfilling. A force that is drawn on both sides is given as a total.
    when: groundwater_depth < depth
    inputs: *ground
    shapes:
      - *depth
      - *base
      - line: [[base_diameter / 2, 0 ft], [base_diameter / 2, base_thickness - depth]]
        style: dashed
        mirror: true
        when: extended_base
      - {arrow: [0 ft, -depth], toward: up, label: Buoyant force, shows: buoyant_force}
      - {arrow: [0 ft, -0.35 * depth], label: Structure, shows: structure_weight}
      - {arrow: [0 ft, base_thickness - depth], label: Ballast, shows: ballast_weight, when: ballast_weight > 0 lbf}
      - arrow: [(outside_diameter + base_diameter) / 4, 0.8 * (base_thickness - depth)]
        mirror: true
        label: Soil over the lip
        shows: soil_weight
        when: extended_base
      - arrow: [base_diameter / 2 + inside_diameter / 6, -0.55 * depth]
        mirror: true
        label: Sliding resistance
        shows: sliding_resistance
        when: sliding_resistance > 0 lbf
