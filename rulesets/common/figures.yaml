# yaml-language-server: $schema=../../schemas/ruleset.schema.json
# Patterns for a round, upright structure. x runs from its axis, and y up from grade.
figures:
  shaft_section:
    title: Section and lateral pressure
    parameters:
      H: The depth to the foot of the wall.
      D: The inside diameter.
      t: The wall's thickness.
      Z: The depth to the water table.
      R: Half the width of the ground that is drawn.
    panels:
      - title: Section
        shapes:
          - {rectangle: [[-R, 0 ft], [R, -H]], style: soil}
          - {rectangle: [[-R, -Z], [R, -H]], style: water, when: Z < H}
          - {rectangle: [[-D / 2, 0 ft], [D / 2, -H]], style: void}
          - {rectangle: [[D / 2, 0 ft], [D / 2 + t, -H]], style: concrete, mirror: true}
          - {level: 0 ft, label: Grade}
          - {level: -Z, style: water, label: Water table, when: Z <= H}
          - {point: [R, -H], label: "Water table is lower, at", shows: Z, when: Z > H}
          - {dimension: [[0 ft, 0 ft], [0 ft, -Z]], shows: Z, when: Z < H}
          - {dimension: [[0 ft, 0 ft], [0 ft, -H]], label: Depth, shows: H}
          - {dimension: [[-D / 2, -H], [D / 2, -H]], label: Inside, shows: D}
