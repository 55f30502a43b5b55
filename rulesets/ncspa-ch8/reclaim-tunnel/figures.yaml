# yaml-language-server: $schema=../../../schemas/ruleset.schema.json
figures:
  section:
    like: buried_pipe
    caption: Grade is the top of the backfill. The pile is drawn level, at its greatest height, as it is calculated.
    inputs: {wet: "false", Z: 0 ft}
    shapes:
      - rectangle: [[-span - cover / 4, 0 ft], [span + cover / 4, pile_height]]
        style: pressure
        label: Pile
        shows: pile_unit_weight
        when: pile_height > 0 ft
      - {dimension: [[0 ft, 0 ft], [0 ft, pile_height]], label: Pile, shows: pile_height}
      - {arrow: [0 ft, -cover], label: Pressure at the crown, shows: design_pressure}
      - {point: [0.354 * span, -cover - 0.854 * span], label: Steel, shows: steel_thickness}
