# yaml-language-server: $schema=../../../schemas/ruleset.schema.json
# Thresholds, defaults and statuses. Figures were calculated apart from the engine, by
# tests/by_hand/steel_manholes.py or as the title states.
examples:
  unattested:
    title: Within table 8.1, the circumferential steel is still to be attested
    based_on: tee
    checks: {circumferential_steel: incomplete, main_pipe_design: incomplete, opening_design: not-applicable}

  unattested-a998:
    title: A design by ASTM A998 covers the circumferential steel
    based_on: by-a998
    checks: {circumferential_steel: not-applicable, opening_design: incomplete}
