# yaml-language-server: $schema=../../schemas/ruleset.schema.json
figures:
  # x runs from the riser's axis, and y up from the invert.
  section:
    title: Section across the flow, and wall pressure
    caption: >-
      The cover's walls and brackets lie beyond the section. The pressure is the envelope for which the walls are
      designed, and its marked figures are those of the lowest segment of each thickness.
    panels:
      - title: Section
        shapes:
          - &footing
            rectangle: [[-footing_width / 2, 0 ft], [footing_width / 2, -footing_thickness]]
            style: concrete
            when: crest_height > 0 ft and base_width > 0 ft
          - rectangle:
              - [&left "-0.6 * max(footing_width, cover_length)", crest_height]
              - [&right "0.6 * max(footing_width, cover_length)", 0 ft]
            style: water
          - {rectangle: [[*left, soil_height], [*right, -footing_thickness]], style: soil}
          - {level: crest_height, style: water, label: Water at the crest}
          - {level: soil_height, label: Berm, when: location == "embankment" and soil_height > 0 ft}
          - {level: soil_height, label: Sediment, when: location == "reservoir" and soil_height > 0 ft}
          - *footing
          - style: void
            polygon:
              - [cover_length / 2, crest_height + conduit_diameter / 2]
              - [cover_length / 2, crest_height - 6 in]
              - [conduit_diameter / 2 + top_wall_thickness, crest_height - 6 in - 2 * conduit_diameter]
              - [-conduit_diameter / 2 - top_wall_thickness, crest_height - 6 in - 2 * conduit_diameter]
              - [-cover_length / 2, crest_height - 6 in]
              - [-cover_length / 2, crest_height + conduit_diameter / 2]
          - {rectangle: [[-conduit_diameter / 2, 0 ft], [conduit_diameter / 2, crest_height]], style: void}
          - rectangle:
              - [conduit_diameter / 2, crest_height - segment_top]
              - [conduit_diameter / 2 + wall_segments.thickness, crest_height - segment_foot]
            for_each: wall_segments
            style: concrete
            mirror: true
          - rectangle:
              - [-cover_length / 2, crest_height + conduit_diameter / 2]
              - [cover_length / 2, crest_height + conduit_diameter / 2 + cover_slab_thickness]
            style: concrete
            label: Cover slab
            shows: cover_slab_thickness
          - point: [conduit_diameter / 2 + wall_segments.thickness, crest_height - (segment_top + segment_foot) / 2]
            for_each: wall_segments
            when: &step next(wall_segments.thickness, 0 in) != wall_segments.thickness
            label: Wall
            shows: wall_segments.thickness
          - {point: [footing_width / 2, -footing_thickness / 2], label: Footing, shows: footing_thickness}
          - dimension: [[0 ft, crest_height], [0 ft, crest_height - segment_foot]]
            for_each: wall_segments
            when: next(wall_segments.thickness, wall_segments.thickness) != wall_segments.thickness
            shows: segment_foot
          - {dimension: [[0 ft, 0 ft], [0 ft, soil_height]], label: Soil, shows: soil_height}
          - {dimension: [[0 ft, 0 ft], [0 ft, crest_height]], label: Crest, shows: crest_height}
          - {dimension: [[-conduit_diameter / 2, 0 ft], [conduit_diameter / 2, 0 ft]], label: Bore, shows: conduit_diameter}
          - {dimension: [[-cover_length / 2, 0 ft], [cover_length / 2, 0 ft]], label: Cover, shows: cover_length}
          - {dimension: [[-footing_width / 2, 0 ft], [footing_width / 2, 0 ft]], label: Footing, shows: footing_width}
      - title: Wall pressure
        shapes:
          # The formula wall_head, at the crest and at each of its bends.
          - diagram:
              - [unit_weight_of_water * 6 ft, crest_height]
              - at: ["unit_weight_of_water * (6 ft + 0.72 * max(6 ft - exposed_height, 0 ft))", crest_height - 6 ft]
                when: crest_height > 6 ft
              - ["unit_weight_of_water * max(6 ft, exposed_height)", soil_height]
              - [base_pressure, 0 ft]
          - {point: [wall_pressure, crest_height - wall_level], for_each: wall_segments, when: *step, shows: wall_pressure}
          - {point: [base_pressure, 0 ft], label: At the footing, shows: base_pressure}

  # x runs downstream from the footing's edge.
  plan:
    title: Plan of the footing
    caption: Upstream is to the left, here and in the bearing pressures. The conduit is not drawn.
    panels:
      - shapes:
          - {rectangle: [[0 ft, -footing_width / 2], [footing_length, footing_width / 2]], style: void}
          - rectangle: [[upstream_projection, -base_width / 2], [upstream_projection + base_length, base_width / 2]]
            style: concrete
          - rectangle:
              - [upstream_projection + base_wall_thickness, -conduit_diameter / 2]
              - [upstream_projection + base_length - base_wall_thickness, conduit_diameter / 2]
            style: void
          - point: [upstream_projection + base_length - base_wall_thickness / 2, 0 ft]
            label: Wall at the footing
            shows: base_wall_thickness
          - {dimension: [[0 ft, -base_width / 2], [0 ft, base_width / 2]], label: Riser, shows: base_width}
          - {dimension: [[0 ft, base_width / 2], [0 ft, footing_width / 2]], shows: side_projection}
          - {dimension: [[0 ft, -footing_width / 2], [0 ft, footing_width / 2]], label: Width, shows: footing_width}
          - {dimension: [[0 ft, 0 ft], [upstream_projection, 0 ft]], shows: upstream_projection}
          - dimension: [[upstream_projection, 0 ft], [upstream_projection + base_length, 0 ft]]
            label: Riser
            shows: base_length
          - dimension: [[footing_length - downstream_projection, 0 ft], [footing_length, 0 ft]]
            shows: downstream_projection
          - {dimension: [[0 ft, 0 ft], [footing_length, 0 ft]], label: Length, shows: footing_length}

  # It has no panels: it only names the cases that left_case and right_case draw.
  two_cases:
    parameters: {left: The number of the case on the left., right: That of the case on the right.}
  embankment_1:
    like: two_cases
    title: Bearing pressures, cases 1 and 2
    caption: Each figure has its own scale of pressure.
    when: location == "embankment"
    inputs: {left: 1, right: 2}
    panels:
      - title: "1: fill, no water"
        shapes: &left_case
          - for_each: stability_cases
            when: &is_left item(stability_cases) == left
            diagram:
              - {at: [0 ft, -max_bearing], when: lengthwise_moment >= 0 kip*ft}
              - {at: [footing_length, -min_bearing], when: lengthwise_moment >= 0 kip*ft}
              - {at: [0 ft, -min_bearing], when: lengthwise_moment < 0 kip*ft}
              - {at: [footing_length, -max_bearing], when: lengthwise_moment < 0 kip*ft}
          - line: [[0 ft, -uplift_pressure], [footing_length, -uplift_pressure]]
            for_each: stability_cases
            when: *is_left
            style: dashed
            label: Uplift
            shows: uplift_pressure
          - point: [0 ft, -max_bearing]
            for_each: stability_cases
            when: item(stability_cases) == left and lengthwise_moment >= 0 kip*ft
            label: Greatest
            shows: max_bearing
          - point: [footing_length, -min_bearing]
            for_each: stability_cases
            when: item(stability_cases) == left and lengthwise_moment >= 0 kip*ft
            label: Least
            shows: min_bearing
          - point: [0 ft, -min_bearing]
            for_each: stability_cases
            when: item(stability_cases) == left and lengthwise_moment < 0 kip*ft
            label: Least
            shows: min_bearing
          - point: [footing_length, -max_bearing]
            for_each: stability_cases
            when: item(stability_cases) == left and lengthwise_moment < 0 kip*ft
            label: Greatest
            shows: max_bearing
      - title: "2: fill, water at the berm"
        shapes: &right_case
          - for_each: stability_cases
            when: &is_right item(stability_cases) == right
            diagram:
              - {at: [0 ft, -max_bearing], when: lengthwise_moment >= 0 kip*ft}
              - {at: [footing_length, -min_bearing], when: lengthwise_moment >= 0 kip*ft}
              - {at: [0 ft, -min_bearing], when: lengthwise_moment < 0 kip*ft}
              - {at: [footing_length, -max_bearing], when: lengthwise_moment < 0 kip*ft}
          - line: [[0 ft, -uplift_pressure], [footing_length, -uplift_pressure]]
            for_each: stability_cases
            when: *is_right
            style: dashed
            label: Uplift
            shows: uplift_pressure
          - point: [0 ft, -max_bearing]
            for_each: stability_cases
            when: item(stability_cases) == right and lengthwise_moment >= 0 kip*ft
            label: Greatest
            shows: max_bearing
          - point: [footing_length, -min_bearing]
            for_each: stability_cases
            when: item(stability_cases) == right and lengthwise_moment >= 0 kip*ft
            label: Least
            shows: min_bearing
          - point: [0 ft, -min_bearing]
            for_each: stability_cases
            when: item(stability_cases) == right and lengthwise_moment < 0 kip*ft
            label: Least
            shows: min_bearing
          - point: [footing_length, -max_bearing]
            for_each: stability_cases
            when: item(stability_cases) == right and lengthwise_moment < 0 kip*ft
            label: Greatest
            shows: max_bearing
  embankment_3:
    like: two_cases
    title: Bearing pressures, cases 3 and 4
    when: location == "embankment"
    inputs: {left: 3, right: 4}
    panels:
      - {title: "3: fill, water at the crest", shapes: *left_case}
      - {title: "4: fill, riser primed", shapes: *right_case}
  embankment_5:
    like: two_cases
    title: Bearing pressure, case 5
    caption: No fill and no water.
    when: location == "embankment"
    inputs: {left: 5, right: 0}
    panels:
      - {shapes: *left_case}
  reservoir_1:
    like: two_cases
    title: Bearing pressures, cases 1 and 2
    caption: >-
      No sediment is in place. With wind, the diagram runs between opposite corners.
      Each figure has its own scale of pressure.
    when: location == "reservoir"
    inputs: {left: 1, right: 2}
    panels:
      - {title: "1: wind, no water", shapes: *left_case}
      - {title: "2: water at the sediment level", shapes: *right_case}
  reservoir_3:
    like: two_cases
    title: Bearing pressures, cases 3 and 4
    caption: No sediment is in place. With wind, the diagram runs between opposite corners.
    when: location == "reservoir"
    inputs: {left: 3, right: 4}
    panels:
      - {title: "3: wind, water at the sediment level", shapes: *left_case}
      - {title: "4: water at the crest", shapes: *right_case}
  reservoir_5:
    like: two_cases
    title: Bearing pressures, cases 5 and 6
    when: location == "reservoir"
    inputs: {left: 5, right: 6}
    panels:
      - {title: "5: sediment, water at its top", shapes: *left_case}
      - {title: "6: sediment, water at the crest", shapes: *right_case}
  reservoir_7:
    like: two_cases
    title: Bearing pressure, case 7
    caption: Sediment, with the riser primed.
    when: location == "reservoir"
    inputs: {left: 7, right: 0}
    panels:
      - {shapes: *left_case}
