# yaml-language-server: $schema=../../../schemas/ruleset.schema.json
figures:
  section:
    like: buried_pipe
    inputs: {wet: "false", Z: 0 ft}
    shapes:
      - {arrow: [0 ft, 0 ft], label: Axle load for design, shows: design_axle_load}
      - line: [[-span / 2, required_cover - cover], [span / 2, required_cover - cover]]
        style: dashed
        label: Required cover
        shows: required_cover
