# yaml-language-server: $schema=../../schemas/ruleset.schema.json
# Formulas that several standards print. Each takes its citation from the step that applies it.
formulas:
  safety_factor:
    expression: capacity / demand
  rankine_active:
    expression: tan(45 deg - phi / 2)^2
  circle_area:
    expression: pi * D^2 / 4
  ring_area:
    expression: pi * (D_outer^2 - D_inner^2) / 4
