# yaml-language-server: $schema=../../../schemas/ruleset.schema.json
figures:
  section:
    like: plate_in_pipe
    when: invert_depth > 0 ft
    inputs:
      h: pipe_height
      left: 0 ft
      fill: invert_depth
      pool: invert_depth - groundwater_depth
      loaded: stiffener_side == "outside"
    shapes:
      - {level: invert_depth, label: Grade}
      - level: invert_depth - groundwater_depth
        style: water
        label: Water table
        when: groundwater_depth <= invert_depth + 0.15 * pipe_height
      - point: [0.6 * pipe_height, -0.15 * pipe_height]
        label: "Water is lower, at"
        shows: groundwater_depth
        when: groundwater_depth > invert_depth + 0.15 * pipe_height
      - {dimension: [[0 ft, pipe_height], [0 ft, invert_depth]], label: Cover, shows: cover}
