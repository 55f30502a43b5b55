# yaml-language-server: $schema=../../schemas/ruleset.schema.json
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
    caption: >-
      The footing's thickness is no part of this calculation, so only its top is drawn. With traffic, the pressure is
      calculated from a depth of 1 ft.
    when: manhole_type == "shaft" and given(footing_width)
    inputs:
      H: depth
      D: inside_diameter
      Z: groundwater_depth
      R: max(inside_diameter, 0.7 * footing_width)
      B: depth + inside_diameter / 4
    shapes:
      - {line: [[footing_void_diameter / 2, -depth], [footing_width / 2, -depth]], mirror: true, label: Top of the footing}
      - dimension: [[-footing_void_diameter / 2, -depth], [footing_void_diameter / 2, -depth]]
        label: Void
        shows: footing_void_diameter
      - {dimension: [[-footing_width / 2, -depth], [footing_width / 2, -depth]], label: Footing, shows: footing_width}
  wall_alone:
    like: steel_manhole
    caption: What it stands on is not fully given, and is not drawn.
    when: >-
      not (given(manhole_type) and ((manhole_type == "riser" and given(main_diameter))
      or (manhole_type == "shaft" and given(footing_width))))
    inputs: {H: depth, D: inside_diameter, Z: groundwater_depth, R: inside_diameter, B: depth}
