# yaml-language-server: $schema=../../../schemas/ruleset.schema.json
figures:
  riser:
    like: steel_manhole
    caption: >-
      The main is placed where the riser's wall meets it, at the given depth. With traffic, the pressure is
      calculated from a depth of 1 ft.
    when: manhole_type == "riser" and given(main_diameter)
    inputs:
      H: depth
      D: inside_diameter
      Z: groundwater_depth
      R: max(inside_diameter, 0.8 * main_diameter)
      B: depth + 1.1 * main_diameter
  shaft:
    like: steel_manhole
    caption: With traffic, the pressure is calculated from a depth of 1 ft.
    when: manhole_type == "shaft" and given(footing_width) and given(base_thickness)
    inputs:
      H: depth
      D: inside_diameter
      Z: groundwater_depth
      R: &ground_width max(inside_diameter, 0.7 * footing_width)
      B: &ground_depth depth + base_thickness
    shapes:
      - &slab
        rectangle: [[-footing_width / 2, -depth], [footing_width / 2, -depth - base_thickness]]
        style: concrete
      - &void
        rectangle: [[-footing_void_diameter / 2, -depth], [footing_void_diameter / 2, -depth - base_thickness]]
        style: void
        when: footing_void_diameter > 0 ft
      - {point: [footing_width / 2, -depth - base_thickness / 2], label: Slab, shows: base_thickness}
      - dimension: [[-footing_void_diameter / 2, -depth], [footing_void_diameter / 2, -depth]]
        label: Void
        shows: footing_void_diameter
      - &width
        dimension: [[-footing_width / 2, -depth], [footing_width / 2, -depth]]
        label: Square slab
        shows: footing_width
  wall_alone:
    like: steel_manhole
    caption: What it stands on is not fully given, and is not drawn.
    when: >-
      not (given(manhole_type) and ((manhole_type == "riser" and given(main_diameter))
      or (manhole_type == "shaft" and given(footing_width) and given(base_thickness))))
    inputs: {H: depth, D: inside_diameter, Z: groundwater_depth, R: inside_diameter, B: depth}
  flotation:
    like: shaft_section
    title: Forces in flotation
    caption: A force that is drawn on both sides is given as a total.
    when: manhole_type == "shaft" and groundwater_depth < depth + base_thickness and buoyant_force > 0 lbf
    inputs: {H: depth, D: inside_diameter, t: 0 in, Z: groundwater_depth, R: *ground_width, B: *ground_depth}
    shapes:
      - *slab
      - *void
      - *width
      - {arrow: [0 ft, -depth - base_thickness], toward: up, label: Uplift, shows: buoyant_force}
      - {arrow: [0 ft, -depth], label: Weight of the slab, shows: slab_weight}
      - {arrow: [0 ft, -0.3 * depth], label: Weight of the steel, shows: shaft_steel_weight, when: not slip_joint}
      - arrow: [(outside_diameter + footing_width) / 4, -0.75 * depth]
        mirror: true
        label: Soil on the slab
        shows: ledge_soil_weight
