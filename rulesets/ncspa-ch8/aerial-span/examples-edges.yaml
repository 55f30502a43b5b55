# yaml-language-server: $schema=../../../schemas/ruleset.schema.json
# Thresholds, defaults and statuses. Figures were calculated apart from the engine, by
# tests/by_hand/ch8_span_cover_bearing.py or as the title states.
examples:
  just_nominal:
    title: 141.2 in is within 2 % of 144 in, and counts as that size
    based_on: plate
    inputs: {inside_diameter: 141.2 in}
    values: {listed_diameter: 144 in, allowable_span: 13 ft}

  over_a_foot:
    title: Just over a whole foot, the diameter stands
    based_on: plate
    inputs: {inside_diameter: 132.5 in}
    values: {listed_diameter: 132.5 in, allowable_span: 13 ft}
