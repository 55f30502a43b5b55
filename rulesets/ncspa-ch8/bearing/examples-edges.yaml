# yaml-language-server: $schema=../../../schemas/ruleset.schema.json
# Thresholds, defaults and statuses. Figures were calculated apart from the engine, by
# tests/by_hand/ch8_span_cover_bearing.py or as the title states.
examples:
  wet_and_shallow:
    title: Saturated fill and a wheel together
    based_on: high_fill
    inputs: {cover: 3 ft, soil_saturated_unit_weight: 135 pcf}
    values: {wall_thrust: 4020 lbf/ft}
    utilizations: {trench_wall_bearing: 0.446667}

  at_8_ft:
    title: The last cover that feels the wheel
    based_on: high_fill
    inputs: {cover: 8 ft}
    values: {wall_thrust: 4240 lbf/ft}
    utilizations: {trench_wall_bearing: 0.471111}

  past_8_ft:
    title: Just more cover than that
    based_on: high_fill
    inputs: {cover: 8.1 ft}
    values: {wall_thrust: 3888 lbf/ft}
    utilizations: {trench_wall_bearing: 0.432}

  no_wheel:
    title: With no traffic there is no wheel pressure, and the thrust is 120 pcf × 3 ft × 4 ft
    based_on: high_fill
    inputs: {cover: 3 ft, traffic: none}
    values: {wall_thrust: 1440 lbf/ft}
    unknown: [h20_pressure]

unnoticed:
  "h20_pressure: in a condition, 8 ft raised": >-
    Past 8 ft the live load is zero, and does not read this value.
