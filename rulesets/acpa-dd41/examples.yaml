# yaml-language-server: $schema=../../schemas/ruleset.schema.json
# `printed` is from the source's two examples. `values` and `utilizations` were calculated apart from the
# engine, by tests/by_hand/dd41.py.
examples:
  example_1:
    title: Example 1, with a smooth wall
    inputs:
      {depth: 23 ft, inside_diameter: 5 ft, wall_thickness: 0.5 ft, base_thickness: 1 ft,
       top_slab_thickness: 0.67 ft, opening_diameter: 3 ft, cover_weight: 500 lbf, concrete_unit_weight: 150 pcf,
       groundwater_depth: 0 ft, soil_type: cohesionless, soil_unit_weight: 120 pcf, soil_specific_gravity: 2.75,
       active_pressure_coefficient: 0.33, wall_friction: 0.3, soil_friction: 0.5, required_flotation_factor: 2}
    attested: true
    printed:
      {wall_weight: 27640 lbf, base_weight: 4241 lbf, structure_weight: 34510 lbf,
       soil_buoyant_unit_weight: 76.4 pcf, lateral_force: 6665 lbf/ft, sliding_resistance: 37690 lbf,
       buoyant_force: 40580 lbf, flotation_factor: 1.8}
    values:
      {structure_weight: 34514 lbf, soil_weight: 0 lbf, buoyant_force: 40579.3 lbf, lateral_force: 6665.4 lbf/ft,
       sliding_resistance: 37691.9 lbf, net_uplift: 6065.3 lbf, flotation_factor_without_friction: 0.850532,
       flotation_factor: 1.77938}
    utilizations: {flotation: 1.12399}
    checks:
      {flotation: fail, pumping_can_stop: warning, factor_suits_friction: pass,
       flotation_before_backfill: not-applicable, highest_water: not-applicable}
    verdict: fail
    unknown: [deep_force, flotation_factor_before_backfill]
  example_1_extended:
    title: Example 1, with an extended base
    based_on: example_1
    inputs: {base_diameter: 8 ft}
    attested: true
    printed:
      {base_weight: 7540 lbf, soil_weight: 36963 lbf, total_weight: 74774 lbf, sliding_resistance: 83760 lbf,
       buoyant_force: 41952 lbf, flotation_factor: 3.8}
    values:
      {structure_weight: 37812.7 lbf, soil_weight: 36945.1 lbf, buoyant_force: 41951.6 lbf,
       lateral_force: 6665.4 lbf/ft, sliding_resistance: 83759.9 lbf, net_uplift: -32806.3 lbf,
       flotation_factor_without_friction: 1.782, flotation_factor: 3.77859}
    utilizations: {flotation: 0.529298}
    checks: {flotation: pass, lip_width: pass}
    verdict: pass
  example_2:
    title: Example 2, in soft clay
    based_on: example_1
    inputs: {soil_type: cohesive, clay_consistency: soft}
    attested: true
    printed:
      {unconfined_strength: 500 psf, structure_weight: 34510 lbf, sliding_resistance: 108385 lbf,
       buoyant_force: 40580 lbf, flotation_factor: 3.5}
    values:
      {structure_weight: 34514 lbf, soil_weight: 0 lbf, buoyant_force: 40579.3 lbf, sliding_resistance: 108385 lbf,
       net_uplift: 6065.3 lbf, flotation_factor_without_friction: 0.850532, flotation_factor: 3.52147}
    utilizations: {flotation: 0.567944}
    checks: {flotation: pass}
    verdict: pass
  metric_1:
    title: Example 1 in metric units, with a smooth wall
    based_on: example_1
    inputs:
      {depth: 7 m, inside_diameter: 1500 mm, wall_thickness: 150 mm, base_thickness: 0.3 m,
       top_slab_thickness: 0.2 m, opening_diameter: 0.9 m, cover_weight: 2.2 kN, concrete_unit_weight: 23.5 kN/m^3,
       soil_unit_weight: 18.8 kN/m^3, water_unit_weight: 9.81 kN/m^3}
    printed:
      {wall_weight: 118.8 kN, base_weight: 17.9 kN, top_slab_weight: 9.0 kN, structure_weight: 147.9 kN,
       soil_buoyant_unit_weight: 12.0 kN/m^3, lateral_force: 96.7 kN/m, sliding_resistance: 164.1 kN,
       buoyant_force: 174.6 kN, flotation_factor: 1.8}
    values:
      {structure_weight: 33244.7 lbf, soil_weight: 0 lbf, buoyant_force: 39284 lbf, lateral_force: 6627.84 lbf/ft,
       sliding_resistance: 36889.3 lbf, net_uplift: 6039.24 lbf, flotation_factor_without_friction: 0.846267,
       flotation_factor: 1.78531}
    utilizations: {flotation: 1.12025}
    checks: {flotation: fail}
  metric_1_extended:
    title: Example 1 in metric units, with an extended base
    based_on: metric_1
    inputs: {base_diameter: 2.4 m}
    printed:
      {base_weight: 31.9 kN, soil_weight: 159.1 kN, total_weight: 321 kN, sliding_resistance: 364.6 kN,
       buoyant_force: 180.6 kN, flotation_factor: 3.8}
    values:
      {structure_weight: 36381.6 lbf, soil_weight: 35665 lbf, buoyant_force: 40593.4 lbf,
       lateral_force: 6627.84 lbf/ft, sliding_resistance: 81976.2 lbf, net_uplift: -31453.1 lbf,
       flotation_factor_without_friction: 1.77483, flotation_factor: 3.79428}
    utilizations: {flotation: 0.52711}
    checks: {flotation: pass}
  metric_2:
    title: Example 2 in metric units
    based_on: metric_1
    inputs: {soil_type: cohesive, unconfined_strength: 24 kPa}
    printed:
      {structure_weight: 147.9 kN, sliding_resistance: 475 kN, buoyant_force: 174.6 kN, flotation_factor: 3.5}
    differences:
      flotation_factor: The source's own figures give 3.57, which it cuts to 3.5.
    values:
      {structure_weight: 33244.7 lbf, soil_weight: 0 lbf, buoyant_force: 39284 lbf, sliding_resistance: 106786 lbf,
       net_uplift: 6039.24 lbf, flotation_factor_without_friction: 0.846267, flotation_factor: 3.56458}
    utilizations: {flotation: 0.561076}
    checks: {flotation: pass}
