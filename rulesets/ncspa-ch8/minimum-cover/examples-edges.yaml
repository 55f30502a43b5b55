# yaml-language-server: $schema=../../../schemas/ruleset.schema.json
# Thresholds, defaults and statuses. Figures were calculated apart from the engine, by
# tests/by_hand/ch8_span_cover_bearing.py or as the title states.
examples:
  just_over_h20:
    title: An axle just over 32 kip, which is one change of the two allowed
    based_on: standard
    inputs: {axle_load: 33 kip}
    values:
      {standard_cover: 15 in, load_constant: 1.03125, ratio_cover: 15.2326 in, required_cover: 15.2326 in,
       changed_parameters: 1}
    utilizations: {minimum_cover: 1.0155, few_changes: 0.5}

  just_over_h25:
    title: An axle just heavier than that of the H25 traffic
    based_on: standard
    inputs: {traffic: H25, axle_load: 41 kip}
    values:
      {standard_cover: 15 in, load_constant: 1.28125, ratio_cover: 16.9788 in, required_cover: 16.9788 in,
       changed_parameters: 1}
    utilizations: {minimum_cover: 1.13192}

  spiral_rib_small_gain:
    title: A gain of under 10 % leaves spiral rib at span/4
    based_on: standard
    inputs: {corrugation: 3/4x3/4x7-1/2, inside_diameter: 72 in, backfill_compaction: 95 %, axle_load: 50 kip}
    values:
      {standard_cover: 18 in, load_constant: 0.9375, ratio_cover: 17.4284 in, required_cover: 18 in,
       changed_parameters: 2}
    utilizations: {minimum_cover: 1.2}

  spiral_rib_heavy_axle:
    title: Spiral rib under a heavy axle needs more than span/4
    based_on: standard
    inputs: {corrugation: 3/4x3/4x7-1/2, inside_diameter: 72 in, axle_load: 64 kip}
    values:
      {standard_cover: 18 in, load_constant: 2, ratio_cover: 25.4558 in, required_cover: 25.4558 in,
       changed_parameters: 1}
    utilizations: {minimum_cover: 1.69706}

  spiral_rib_small:
    title: Small spiral rib needs 12 in
    based_on: standard
    inputs: {corrugation: 3/4x3/4x7-1/2, inside_diameter: 36 in}
    values:
      {standard_cover: 12 in, load_constant: 1, ratio_cover: 12 in, required_cover: 12 in, changed_parameters: 0}
    utilizations: {minimum_cover: 0.8}
