# yaml-language-server: $schema=../../../schemas/ruleset.schema.json
figures:
  pressure:
    title: Pressure in the backfill, from the steel to the trench wall
    panels:
      - shapes:
          - diagram:
              - [0 ft, corner_pressure]
              - [0.03 * backfill_width, wall_thrust / (corner_radius + 0.03 * backfill_width)]
              - [0.07 * backfill_width, wall_thrust / (corner_radius + 0.07 * backfill_width)]
              - [0.12 * backfill_width, wall_thrust / (corner_radius + 0.12 * backfill_width)]
              - [0.2 * backfill_width, wall_thrust / (corner_radius + 0.2 * backfill_width)]
              - [0.3 * backfill_width, wall_thrust / (corner_radius + 0.3 * backfill_width)]
              - [0.45 * backfill_width, wall_thrust / (corner_radius + 0.45 * backfill_width)]
              - [0.6 * backfill_width, wall_thrust / (corner_radius + 0.6 * backfill_width)]
              - [0.8 * backfill_width, wall_thrust / (corner_radius + 0.8 * backfill_width)]
              - [backfill_width, trench_wall_pressure]
          - line: [[0 ft, trench_allowable_bearing], [backfill_width, trench_allowable_bearing]]
            style: dashed
            label: Allowed on the wall
            shows: trench_allowable_bearing
          - {point: [0 ft, corner_pressure], label: At the steel, shows: corner_pressure}
          - {point: [backfill_width, trench_wall_pressure], label: At the trench wall, shows: trench_wall_pressure}
          - {dimension: [[0 ft, 0 psf], [required_backfill_width, 0 psf]], label: Required, shows: required_backfill_width}
          - {dimension: [[0 ft, 0 psf], [backfill_width, 0 psf]], label: Backfill, shows: backfill_width}
