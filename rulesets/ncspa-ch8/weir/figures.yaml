# yaml-language-server: $schema=../../../schemas/ruleset.schema.json
figures:
  section:
    like: plate_in_pipe
    inputs:
      h: weir_height
      left: 0.6 * pipe_height
      fill: 0 ft
      pool: weir_height + weir_overflow_depth
      loaded: stiffener_side == "upstream"
    shapes:
      - {level: weir_height + weir_overflow_depth, style: water, label: Head upstream}
      - {dimension: [[0 ft, 0 ft], [0 ft, weir_height]], label: Weir, shows: weir_height}
      - {dimension: [[0 ft, weir_height], [0 ft, weir_height + weir_overflow_depth]], shows: weir_overflow_depth}
