# yaml-language-server: $schema=../../schemas/ruleset.schema.json
figures:
  section:
    like: shaft_section
    inputs: &manhole
      {H: depth, D: inside_diameter, t: wall_thickness, Z: groundwater_depth, R: 1.25 * inside_diameter, B: depth}
    shapes:
      - &floor
        rectangle: [[-inside_diameter / 2, -depth], [inside_diameter / 2, floor_thickness - depth]]
        style: concrete
      - {point: [inside_diameter / 2 + wall_thickness, -0.25 * depth], label: Wall, shows: wall_thickness}
      - {point: [0 ft, floor_thickness - depth], label: Floor, shows: floor_thickness}
    panels:
      - title: Radial pressure
        shapes:
          - diagram: [[0 psf, 0 ft], [dry_pressure, -dry_height], [radial_pressure, -depth]]
          - point: [dry_pressure, -dry_height]
            label: At the water table
            shows: dry_pressure
            when: 0 ft < groundwater_depth < depth
          - {point: [radial_pressure, -depth], label: At the floor, shows: radial_pressure}
  flotation:
    like: shaft_section
    title: Forces in flotation
    when: groundwater_depth < depth
    inputs: *manhole
    shapes:
      - *floor
      - {arrow: [0 ft, -depth], toward: up, label: Uplift, shows: buoyant_force}
      - {arrow: [0 ft, -0.3 * depth], label: Weight, shows: manhole_weight}
      - {arrow: [0.6 * outside_diameter, -0.7 * depth], mirror: true, label: Friction, shows: uplift_friction}
      - line: [[outside_diameter / 2, -anchor_ring_depth], [anchor_ring_diameter / 2, -anchor_ring_depth]]
        mirror: true
        label: Anchor ring
        shows: anchor_weight
        when: anchor_ring
      - arrow: [(outside_diameter + anchor_ring_diameter) / 4, -anchor_ring_depth]
        mirror: true
        label: Soil on the ring
        shows: anchor_soil_weight
