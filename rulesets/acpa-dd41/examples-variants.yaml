# yaml-language-server: $schema=../../schemas/ruleset.schema.json
# Variations on the source's examples. `values` and `utilizations` were calculated apart from the engine, by
# tests/by_hand/dd41.py.
examples:
  just_passes:
    title: A required factor just under the one found
    based_on: example_1
    inputs: {required_flotation_factor: 1.779}
    values:
      {structure_weight: 34514 lbf, soil_weight: 0 lbf, buoyant_force: 40579.3 lbf, lateral_force: 6665.4 lbf/ft,
       sliding_resistance: 37691.9 lbf, net_uplift: 6065.3 lbf, flotation_factor_without_friction: 0.850532,
       flotation_factor: 1.77938}
    utilizations: {flotation: 0.999787}
    checks: {flotation: pass}
  just_fails:
    title: A required factor just over the one found
    based_on: example_1
    inputs: {required_flotation_factor: 1.78}
    values:
      {structure_weight: 34514 lbf, soil_weight: 0 lbf, buoyant_force: 40579.3 lbf, lateral_force: 6665.4 lbf/ft,
       sliding_resistance: 37691.9 lbf, net_uplift: 6065.3 lbf, flotation_factor_without_friction: 0.850532,
       flotation_factor: 1.77938}
    utilizations: {flotation: 1.00035}
    checks: {flotation: fail}
  low_water:
    title: An extended base, with the water 6 ft down
    based_on: example_1_extended
    inputs: {groundwater_depth: 6 ft}
    values:
      {structure_weight: 37812.7 lbf, soil_weight: 42702.8 lbf, buoyant_force: 31365.7 lbf,
       lateral_force: 8393.4 lbf/ft, sliding_resistance: 105475 lbf, net_uplift: -49149.8 lbf,
       flotation_factor_without_friction: 2.567, flotation_factor: 5.92974}
    utilizations: {flotation: 0.337283}
    checks: {flotation: pass, pumping_can_stop: pass, highest_water: incomplete}
  low_water_smooth:
    title: A smooth wall, with the water 6 ft down
    based_on: example_1
    inputs: {groundwater_depth: 6 ft}
    values:
      {structure_weight: 34514 lbf, soil_weight: 0 lbf, buoyant_force: 29993.4 lbf, lateral_force: 8393.4 lbf/ft,
       sliding_resistance: 47463.6 lbf, net_uplift: -4520.61 lbf, flotation_factor_without_friction: 1.15072,
       flotation_factor: 2.73319}
    utilizations: {flotation: 0.731747}
    checks: {flotation: pass}
  water_at_lip:
    title: Water at the top of the base
    based_on: example_1_extended
    inputs: {groundwater_depth: 22 ft}
    values:
      {structure_weight: 37812.7 lbf, soil_weight: 58056.6 lbf, buoyant_force: 3136.57 lbf,
       lateral_force: 10467 lbf/ft, sliding_resistance: 131532 lbf, net_uplift: -92732.8 lbf,
       flotation_factor_without_friction: 30.5651, flotation_factor: 72.5002}
    utilizations: {flotation: 0.0275861}
    checks: {flotation: pass}
  water_in_base:
    title: Water within the base slab
    based_on: example_1_extended
    inputs: {groundwater_depth: 22.6 ft}
    values:
      {structure_weight: 37812.7 lbf, soil_weight: 58056.6 lbf, buoyant_force: 1254.63 lbf,
       lateral_force: 10473 lbf/ft, sliding_resistance: 131608 lbf, net_uplift: -94614.7 lbf,
       flotation_factor_without_friction: 76.4126, flotation_factor: 181.311}
    utilizations: {flotation: 0.0110308}
    checks: {flotation: pass}
  dry:
    title: Water at the underside of the base
    based_on: example_1
    inputs: {groundwater_depth: 23 ft}
    attested: true
    values:
      {structure_weight: 34514 lbf, soil_weight: 0 lbf, buoyant_force: 0 lbf, lateral_force: 10474.2 lbf/ft,
       sliding_resistance: 59230.2 lbf}
    checks: {flotation: not-applicable, pumping_can_stop: not-applicable}
    verdict: pass
  very_dry:
    title: Water far below the base
    based_on: example_1_extended
    inputs: {groundwater_depth: 100 ft}
    values:
      {structure_weight: 37812.7 lbf, soil_weight: 58056.6 lbf, buoyant_force: 0 lbf, lateral_force: 10474.2 lbf/ft,
       sliding_resistance: 131623 lbf}
    checks: {flotation: not-applicable}
  flooded:
    title: Water above grade
    based_on: example_1_extended
    inputs: {groundwater_depth: -4 ft}
    values:
      {structure_weight: 37812.7 lbf, soil_weight: 36945.1 lbf, buoyant_force: 41951.6 lbf,
       lateral_force: 6665.4 lbf/ft, sliding_resistance: 83759.9 lbf, net_uplift: -32806.3 lbf,
       flotation_factor_without_friction: 1.782, flotation_factor: 3.77859}
    utilizations: {flotation: 0.529298}
    checks: {flotation: pass}
  sea_water:
    title: Sea water, a given submerged weight and the usual concrete
    based_on: example_1
    without: [soil_specific_gravity, concrete_unit_weight]
    inputs: {water_unit_weight: 64 pcf, soil_buoyant_unit_weight: 58 pcf}
    values:
      {structure_weight: 34514 lbf, soil_weight: 0 lbf, buoyant_force: 41619.8 lbf, lateral_force: 5062.53 lbf/ft,
       sliding_resistance: 28627.9 lbf, net_uplift: 7105.8 lbf, flotation_factor_without_friction: 0.829269,
       flotation_factor: 1.51711}
    utilizations: {flotation: 1.31829}
    checks: {flotation: fail}
  at_15_diameters:
    title: As deep as the pressure grows
    based_on: example_1
    inputs: {depth: 90 ft}
    values:
      {structure_weight: 121340 lbf, soil_weight: 0 lbf, buoyant_force: 158789 lbf, lateral_force: 102060 lbf/ft,
       sliding_resistance: 577136 lbf, net_uplift: 37448.9 lbf, flotation_factor_without_friction: 0.764159,
       flotation_factor: 4.39877}
    utilizations: {flotation: 0.454672}
    checks: {flotation: pass}
  past_15_diameters:
    title: Deeper than the pressure grows
    based_on: example_1
    inputs: {depth: 110 ft}
    values:
      {structure_weight: 147258 lbf, soil_weight: 0 lbf, buoyant_force: 194075 lbf, lateral_force: 147420 lbf/ft,
       sliding_resistance: 833640 lbf, net_uplift: 46817.1 lbf, flotation_factor_without_friction: 0.758768,
       flotation_factor: 5.05422}
    utilizations: {flotation: 0.395709}
    checks: {flotation: pass}
  deep_low_water:
    title: Past 15 diameters, with the water above that depth
    based_on: example_1_extended
    inputs: {depth: 110 ft, groundwater_depth: 30 ft}
    values:
      {structure_weight: 150557 lbf, soil_weight: 211835 lbf, buoyant_force: 142518 lbf,
       lateral_force: 188460 lbf/ft, sliding_resistance: 2.36826e+06 lbf, net_uplift: -219874 lbf,
       flotation_factor_without_friction: 2.54278, flotation_factor: 19.1601}
    utilizations: {flotation: 0.104384}
    checks: {flotation: pass}
  deep_lower_water:
    title: Past 15 diameters, with the water below that depth
    based_on: example_1
    inputs: {depth: 110 ft, groundwater_depth: 100 ft}
    values:
      {structure_weight: 147258 lbf, soil_weight: 0 lbf, buoyant_force: 17643.2 lbf, lateral_force: 231660 lbf/ft,
       sliding_resistance: 1.31001e+06 lbf, net_uplift: -129615 lbf, flotation_factor_without_friction: 8.34645,
       flotation_factor: 82.5964}
    utilizations: {flotation: 0.0242141}
    checks: {flotation: pass}
  open_top:
    title: An open top
    based_on: example_1
    without: [opening_diameter]
    inputs: {top_slab_thickness: 0 ft, cover_weight: 0 lbf}
    values:
      {structure_weight: 32751.1 lbf, soil_weight: 0 lbf, buoyant_force: 40579.3 lbf, lateral_force: 6665.4 lbf/ft,
       sliding_resistance: 37691.9 lbf, net_uplift: 7828.22 lbf, flotation_factor_without_friction: 0.807088,
       flotation_factor: 1.73593}
    utilizations: {flotation: 1.15212}
    checks: {flotation: fail}
  no_friction:
    title: No friction, so the factor defaults to 1.0
    based_on: example_1
    without: [required_flotation_factor]
    inputs: {wall_friction: 0}
    values:
      {structure_weight: 34514 lbf, soil_weight: 0 lbf, buoyant_force: 40579.3 lbf, lateral_force: 6665.4 lbf/ft,
       sliding_resistance: 0 lbf, net_uplift: 6065.3 lbf, flotation_factor_without_friction: 0.850532,
       flotation_factor: 0.850532}
    utilizations: {flotation: 1.17573}
    checks: {flotation: fail, site_soil_values: not-applicable}
  too_little_ballast:
    title: Ballast just short of the net uplift
    based_on: no_friction
    inputs: {ballast_weight: 6060 lbf}
    values:
      {structure_weight: 34514 lbf, soil_weight: 0 lbf, buoyant_force: 40579.3 lbf, lateral_force: 6665.4 lbf/ft,
       sliding_resistance: 0 lbf, net_uplift: 5.30033 lbf, flotation_factor_without_friction: 0.999869,
       flotation_factor: 0.999869}
    utilizations: {flotation: 1.00013}
    checks: {flotation: fail}
  enough_ballast:
    title: Ballast just over the net uplift
    based_on: no_friction
    inputs: {ballast_weight: 6070 lbf}
    attested: true
    values:
      {structure_weight: 34514 lbf, soil_weight: 0 lbf, buoyant_force: 40579.3 lbf, lateral_force: 6665.4 lbf/ft,
       sliding_resistance: 0 lbf, net_uplift: -4.69967 lbf, flotation_factor_without_friction: 1.00012,
       flotation_factor: 1.00012}
    utilizations: {flotation: 0.999884}
    checks: {flotation: pass}
    verdict: pass
  weight_alone:
    title: An extended base and ballast, with friction left out
    based_on: example_1_extended
    inputs: {count_sliding_resistance: no, ballast_weight: 3000 lbf, required_flotation_factor: 1.25}
    values:
      {structure_weight: 37812.7 lbf, soil_weight: 36945.1 lbf, buoyant_force: 41951.6 lbf,
       lateral_force: 6665.4 lbf/ft, sliding_resistance: 0 lbf, net_uplift: -35806.3 lbf,
       flotation_factor_without_friction: 1.85351, flotation_factor: 1.85351}
    utilizations: {flotation: 0.674395}
    checks: {flotation: pass}
  weight_is_main:
    title: Friction just under the weight, so the factor defaults
    based_on: example_1
    without: [required_flotation_factor]
    inputs: {wall_friction: 0.274}
    values:
      {structure_weight: 34514 lbf, soil_weight: 0 lbf, buoyant_force: 40579.3 lbf, lateral_force: 6665.4 lbf/ft,
       sliding_resistance: 34425.3 lbf, net_uplift: 6065.3 lbf, flotation_factor_without_friction: 0.850532,
       flotation_factor: 1.69888}
    utilizations: {flotation: 0.588624}
    checks: {flotation: pass}
  friction_is_main:
    title: Friction just over the weight, so the factor must be given
    based_on: example_1
    without: [required_flotation_factor]
    inputs: {wall_friction: 0.275}
    values:
      {structure_weight: 34514 lbf, soil_weight: 0 lbf, buoyant_force: 40579.3 lbf, lateral_force: 6665.4 lbf/ft,
       sliding_resistance: 34551 lbf, net_uplift: 6065.3 lbf, flotation_factor_without_friction: 0.850532,
       flotation_factor: 1.70197}
    checks: {flotation: incomplete}
  factor_of_one:
    title: A factor of 1.0 where friction is the main resistance
    based_on: example_1
    inputs: {required_flotation_factor: 1}
    values:
      {structure_weight: 34514 lbf, soil_weight: 0 lbf, buoyant_force: 40579.3 lbf, lateral_force: 6665.4 lbf/ft,
       sliding_resistance: 37691.9 lbf, net_uplift: 6065.3 lbf, flotation_factor_without_friction: 0.850532,
       flotation_factor: 1.77938}
    utilizations: {flotation: 0.561994}
    checks: {flotation: pass, factor_suits_friction: warning}
  floats_before_backfill:
    title: Water rises in the open excavation
    based_on: example_1_extended
    inputs: {water_before_backfill: yes}
    attested: true
    values:
      {structure_weight: 37812.7 lbf, soil_weight: 36945.1 lbf, buoyant_force: 41951.6 lbf,
       lateral_force: 6665.4 lbf/ft, sliding_resistance: 83759.9 lbf, net_uplift: -32806.3 lbf,
       flotation_factor_without_friction: 1.782, flotation_factor: 3.77859}
    utilizations: {flotation: 0.529298, flotation_before_backfill: 1.12432}
    checks: {flotation: pass, flotation_before_backfill: fail, pumping_can_stop: not-applicable}
    verdict: fail
  stays_before_backfill:
    title: Lower water in the open excavation
    based_on: low_water
    inputs: {required_factor_before_backfill: 1.1}
    values:
      {structure_weight: 37812.7 lbf, soil_weight: 42702.8 lbf, buoyant_force: 31365.7 lbf,
       lateral_force: 8393.4 lbf/ft, sliding_resistance: 105475 lbf, net_uplift: -49149.8 lbf,
       flotation_factor_without_friction: 2.567, flotation_factor: 5.92974}
    utilizations: {flotation: 0.337283, flotation_before_backfill: 0.924678}
    checks: {flotation: pass, flotation_before_backfill: pass}
  part_built:
    title: Only part of the manhole is set when the water rises
    based_on: low_water
    inputs: {weight_before_backfill: 31000 lbf}
    values:
      {structure_weight: 37812.7 lbf, soil_weight: 42702.8 lbf, buoyant_force: 31365.7 lbf,
       lateral_force: 8393.4 lbf/ft, sliding_resistance: 105475 lbf, net_uplift: -49149.8 lbf,
       flotation_factor_without_friction: 2.567, flotation_factor: 5.92974}
    utilizations: {flotation: 0.337283, flotation_before_backfill: 1.0118}
    checks: {flotation: pass, flotation_before_backfill: fail}
  cone:
    title: A cone under a short riser
    based_on: example_1
    inputs:
      {reducer_type: cone, reducer_top_depth: 3 ft, reducer_bottom_depth: 6 ft, upper_inside_diameter: 3 ft,
       upper_wall_thickness: 4 in, opening_diameter: 2 ft}
    values:
      {structure_weight: 30085.3 lbf, soil_weight: 0 lbf, buoyant_force: 35471.5 lbf, lateral_force: 6665.4 lbf/ft,
       sliding_resistance: 36035.4 lbf, net_uplift: 5386.22 lbf, flotation_factor_without_friction: 0.848154,
       flotation_factor: 1.86405}
    utilizations: {flotation: 1.07293}
    checks: {flotation: fail}
  cone_at_grade:
    title: A cone that carries the frame
    based_on: cone
    without: [opening_diameter]
    inputs: {reducer_top_depth: 0 ft, top_slab_thickness: 0 ft}
    values:
      {structure_weight: 30764 lbf, soil_weight: 0 lbf, buoyant_force: 36996.2 lbf, lateral_force: 6665.4 lbf/ft,
       sliding_resistance: 37193.2 lbf, net_uplift: 6232.22 lbf, flotation_factor_without_friction: 0.831544,
       flotation_factor: 1.83687}
    utilizations: {flotation: 1.08881}
    checks: {flotation: fail}
  water_above_cone:
    title: Water in the riser above the cone
    based_on: cone
    inputs: {groundwater_depth: 2 ft}
    values:
      {structure_weight: 30085.3 lbf, soil_weight: 0 lbf, buoyant_force: 34153.7 lbf, lateral_force: 7299 lbf/ft,
       sliding_resistance: 39003 lbf, net_uplift: 4068.43 lbf, flotation_factor_without_friction: 0.880879,
       flotation_factor: 2.02286}
    utilizations: {flotation: 0.988697}
    checks: {flotation: pass}
  water_in_cone:
    title: Water partway up the cone
    based_on: cone
    inputs: {groundwater_depth: 4 ft}
    values:
      {structure_weight: 30085.3 lbf, soil_weight: 0 lbf, buoyant_force: 32686.3 lbf, lateral_force: 7875 lbf/ft,
       sliding_resistance: 41796.5 lbf, net_uplift: 2600.98 lbf, flotation_factor_without_friction: 0.920426,
       flotation_factor: 2.19914}
    utilizations: {flotation: 0.909445}
    checks: {flotation: pass}
  water_below_cone:
    title: Water below the cone
    based_on: cone
    inputs: {groundwater_depth: 10 ft}
    values:
      {structure_weight: 30085.3 lbf, soil_weight: 0 lbf, buoyant_force: 22936.1 lbf, lateral_force: 9257.4 lbf/ft,
       sliding_resistance: 49451 lbf, net_uplift: -7149.15 lbf, flotation_factor_without_friction: 1.3117,
       flotation_factor: 3.46773}
    utilizations: {flotation: 0.576747}
    checks: {flotation: pass}
  cone_extended:
    title: A cone and an extended base
    based_on: water_in_cone
    inputs: {base_diameter: 8 ft}
    values:
      {structure_weight: 33384 lbf, soil_weight: 40783.6 lbf, buoyant_force: 34058.5 lbf,
       lateral_force: 7875 lbf/ft, sliding_resistance: 98960.2 lbf, net_uplift: -40109 lbf,
       flotation_factor_without_friction: 2.17765, flotation_factor: 5.08324}
    utilizations: {flotation: 0.39345}
    checks: {flotation: pass}
    unknown: [force_above_reducer, force_on_reducer, force_below_reducer]
  cone_in_clay:
    title: A cone in clay
    based_on: cone
    inputs: {soil_type: cohesive, unconfined_strength: 600 psf}
    values:
      {structure_weight: 30085.3 lbf, soil_weight: 0 lbf, buoyant_force: 35471.5 lbf,
       sliding_resistance: 120166 lbf, net_uplift: 5386.22 lbf, flotation_factor_without_friction: 0.848154,
       flotation_factor: 4.23583}
    utilizations: {flotation: 0.472163}
    checks: {flotation: pass}
    unknown: [force_above_reducer, force_on_reducer, force_below_reducer]
  reducing_slab:
    title: A flat reducing slab, with the water in it
    based_on: cone
    inputs: {reducer_type: slab, reducer_top_depth: 10 ft, reducer_bottom_depth: 11 ft, groundwater_depth: 10.5 ft}
    values:
      {structure_weight: 27807.6 lbf, soil_weight: 0 lbf, buoyant_force: 22054 lbf, lateral_force: 9349.2 lbf/ft,
       sliding_resistance: 46230.5 lbf, net_uplift: -5753.66 lbf, flotation_factor_without_friction: 1.26089,
       flotation_factor: 3.35713}
    utilizations: {flotation: 0.595746}
    checks: {flotation: pass}
  deep_cone:
    title: A cone that ends at 15 of its top diameters
    based_on: cone
    inputs: {depth: 100 ft, reducer_top_depth: 52 ft, reducer_bottom_depth: 55 ft}
    values:
      {structure_weight: 92027 lbf, soil_weight: 0 lbf, buoyant_force: 117158 lbf, lateral_force: 124740 lbf/ft,
       sliding_resistance: 608108 lbf, net_uplift: 25131.3 lbf, flotation_factor_without_friction: 0.785493,
       flotation_factor: 5.97597}
    utilizations: {flotation: 0.334674}
    checks: {flotation: pass}
  too_deep_cone:
    title: A cone below 15 of its top diameters
    based_on: deep_cone
    inputs: {reducer_bottom_depth: 55.1 ft}
    checks: {flotation: out-of-scope}
  extended_in_clay:
    title: An extended base in clay, with low water
    based_on: example_2
    inputs: {base_diameter: 8 ft, groundwater_depth: 6 ft}
    values:
      {structure_weight: 37812.7 lbf, soil_weight: 42702.8 lbf, buoyant_force: 31365.7 lbf,
       sliding_resistance: 144513 lbf, net_uplift: -49149.8 lbf, flotation_factor_without_friction: 2.567,
       flotation_factor: 7.17437}
    utilizations: {flotation: 0.27877}
    checks: {flotation: pass}
  table_1_clean_gravel:
    title: Friction from table 1, for clean gravel
    based_on: example_1
    without: [wall_friction]
    inputs: {soil_against_wall: clean-gravel}
    values: {sliding_resistance: 50255.9 lbf, flotation_factor: 2.08899}
    utilizations: {flotation: 0.957399}
    checks: {flotation: pass}
  table_1_clean_sand:
    title: Friction from table 1, for clean sand
    based_on: example_1
    without: [wall_friction]
    inputs: {soil_against_wall: clean-sand}
    values: {sliding_resistance: 37691.9 lbf, flotation_factor: 1.77938}
    utilizations: {flotation: 1.12399}
    checks: {flotation: fail}
  table_1_silty_sand:
    title: Friction from table 1, for silty sand
    based_on: example_1
    without: [wall_friction]
    inputs: {soil_against_wall: silty-sand}
    values: {sliding_resistance: 37691.9 lbf, flotation_factor: 1.77938}
    utilizations: {flotation: 1.12399}
    checks: {flotation: fail}
  table_1_sandy_silt:
    title: Friction from table 1, for sandy silt
    based_on: example_1
    without: [wall_friction]
    inputs: {soil_against_wall: sandy-silt}
    values: {sliding_resistance: 31410 lbf, flotation_factor: 1.62457}
    utilizations: {flotation: 1.23109}
    checks: {flotation: fail}
  table_2_very_soft:
    title: Strength from table 2, for very soft clay
    based_on: example_2
    inputs: {clay_consistency: very-soft}
    values: {sliding_resistance: 0 lbf, flotation_factor: 0.850532}
    utilizations: {flotation: 2.35147}
    checks: {flotation: fail}
  table_2_medium:
    title: Strength from table 2, for medium clay
    based_on: example_2
    inputs: {clay_consistency: medium}
    values: {sliding_resistance: 216770 lbf, flotation_factor: 6.19241}
    utilizations: {flotation: 0.322976}
    checks: {flotation: pass}
  table_2_stiff:
    title: Strength from table 2, for stiff clay
    based_on: example_2
    inputs: {clay_consistency: stiff}
    values: {sliding_resistance: 433540 lbf, flotation_factor: 11.5343}
    utilizations: {flotation: 0.173396}
    checks: {flotation: pass}
  table_2_very_stiff:
    title: Strength from table 2, for very stiff clay
    based_on: example_2
    inputs: {clay_consistency: very-stiff}
    values: {sliding_resistance: 867080 lbf, flotation_factor: 22.2181}
    utilizations: {flotation: 0.0900169}
    checks: {flotation: pass}
  table_2_hard:
    title: Strength from table 2, for hard clay
    based_on: example_2
    inputs: {clay_consistency: hard}
    values: {sliding_resistance: 1.73416e+06 lbf, flotation_factor: 43.5856}
    utilizations: {flotation: 0.0458867}
    checks: {flotation: pass}
  table_3_topsoil:
    title: Coefficients from table 3, for topsoil
    based_on: example_1_extended
    without: [soil_friction, active_pressure_coefficient]
    inputs: {ditch_fill: topsoil}
    values: {lateral_force: 6665.4 lbf/ft, sliding_resistance: 83759.9 lbf, flotation_factor: 3.77859}
    utilizations: {flotation: 0.529298}
    checks: {flotation: pass, fill_weight_in_range: warning}
  table_3_saturated_topsoil:
    title: Coefficients from table 3, for saturated topsoil
    based_on: example_1_extended
    without: [soil_friction, active_pressure_coefficient]
    inputs: {ditch_fill: saturated-topsoil}
    values: {lateral_force: 7473.33 lbf/ft, sliding_resistance: 75130.1 lbf, flotation_factor: 3.57288}
    utilizations: {flotation: 0.559773}
    checks: {flotation: pass, fill_weight_in_range: warning}
  table_3_damp_clay:
    title: Coefficients from table 3, for damp clay
    based_on: example_1_extended
    without: [soil_friction, active_pressure_coefficient]
    inputs: {ditch_fill: damp-clay}
    values: {lateral_force: 6665.4 lbf/ft, sliding_resistance: 67007.9 lbf, flotation_factor: 3.37927}
    utilizations: {flotation: 0.591844}
    checks: {flotation: pass, fill_weight_in_range: warning}
  table_3_saturated_clay:
    title: Coefficients from table 3, for saturated clay
    based_on: example_1_extended
    without: [soil_friction, active_pressure_coefficient]
    inputs: {ditch_fill: saturated-clay}
    values: {lateral_force: 7473.33 lbf/ft, sliding_resistance: 56347.6 lbf, flotation_factor: 3.12516}
    utilizations: {flotation: 0.639967}
    checks: {flotation: pass, fill_weight_in_range: pass}
  table_3_dry_sand:
    title: Coefficients from table 3, for dry sand
    based_on: example_1_extended
    without: [soil_friction, active_pressure_coefficient]
    inputs: {ditch_fill: dry-sand}
    values: {lateral_force: 6665.4 lbf/ft, sliding_resistance: 83759.9 lbf, flotation_factor: 3.77859}
    utilizations: {flotation: 0.529298}
    checks: {flotation: pass, fill_weight_in_range: warning}
  table_3_wet_sand:
    title: Coefficients from table 3, for wet sand
    based_on: example_1_extended
    without: [soil_friction, active_pressure_coefficient]
    inputs: {ditch_fill: wet-sand}
    values: {lateral_force: 6665.4 lbf/ft, sliding_resistance: 83759.9 lbf, flotation_factor: 3.77859}
    utilizations: {flotation: 0.529298}
    checks: {flotation: pass, fill_weight_in_range: pass}
  usual_coefficient:
    title: The source's earth pressure coefficient
    based_on: example_1
    without: [active_pressure_coefficient]
    values: {lateral_force: 6665.4 lbf/ft, sliding_resistance: 37691.9 lbf, flotation_factor: 1.77938}
    utilizations: {flotation: 1.12399}
    checks: {flotation: fail}
  dense_sand:
    title: Both coefficients from a high friction angle
    based_on: example_1_extended
    without: [soil_friction, active_pressure_coefficient]
    inputs: {soil_friction_angle: 36 deg}
    values: {lateral_force: 5243.77 lbf/ft, sliding_resistance: 95751.4 lbf, flotation_factor: 4.06443}
    utilizations: {flotation: 0.492074}
    checks: {flotation: pass}
  loose_sand:
    title: Both coefficients from a low friction angle
    based_on: dense_sand
    inputs: {soil_friction_angle: 26 deg}
    values: {lateral_force: 6665.4 lbf/ft, sliding_resistance: 81704.9 lbf, flotation_factor: 3.7296}
    utilizations: {flotation: 0.53625}
    checks: {flotation: pass}
  friction_at_top:
    title: Wall friction at the top of its range
    based_on: example_1
    inputs: {wall_friction: 0.4, soil_against_wall: clean-sand}
    checks: {wall_friction_in_range: pass}
  friction_too_high:
    title: Wall friction over its range
    based_on: friction_at_top
    inputs: {wall_friction: 0.41}
    checks: {wall_friction_in_range: warning}
  strength_at_top:
    title: Clay strength at the top of its range
    based_on: example_2
    inputs: {unconfined_strength: 1000 psf}
    checks: {clay_strength_in_range: pass}
  strength_too_high:
    title: Clay strength over its range
    based_on: example_2
    inputs: {unconfined_strength: 1010 psf}
    checks: {clay_strength_in_range: warning}
  hard_clay:
    title: Hard clay has no upper limit
    based_on: example_2
    inputs: {clay_consistency: hard, unconfined_strength: 8000 psf}
    checks: {clay_strength_in_range: not-applicable}
  friction_rounded:
    title: Soil friction rounded up from its angle
    based_on: example_1_extended
    inputs: {soil_friction_angle: 26.2 deg}
    checks: {soil_friction_in_range: pass}
  friction_over_angle:
    title: Soil friction more than its angle gives
    based_on: example_1_extended
    inputs: {soil_friction_angle: 26 deg}
    checks: {soil_friction_in_range: warning}
  narrow_lip:
    title: A lip of 3 in
    based_on: example_1
    inputs: {base_diameter: 6.5 ft}
    checks: {lip_width: pass}
  token_lip:
    title: A lip under 3 in
    based_on: example_1
    inputs: {base_diameter: 6.49 ft}
    checks: {lip_width: warning}
  least_lip:
    title: A lip of 1 in
    based_on: example_1
    inputs: {base_diameter: 74 in}
    checks: {flotation: pass, lip_width: warning}
  rounded_lip:
    title: A lip under 1 in, which must not turn the smooth wall's failure into a pass
    based_on: example_1
    inputs: {base_diameter: 73.9 in}
    checks: {flotation: out-of-scope}
  rounded_lip_in_clay:
    title: A lip under 1 in, in clay, where it changes little
    based_on: example_2
    inputs: {base_diameter: 1.83 m}
    checks: {flotation: pass}
  flush_base:
    title: A base given as wide as the wall
    based_on: example_1
    inputs: {base_diameter: 6 ft}
    values:
      {structure_weight: 34514 lbf, soil_weight: 0 lbf, buoyant_force: 40579.3 lbf, lateral_force: 6665.4 lbf/ft,
       sliding_resistance: 37691.9 lbf, net_uplift: 6065.3 lbf, flotation_factor_without_friction: 0.850532,
       flotation_factor: 1.77938}
    utilizations: {flotation: 1.12399}
    checks: {flotation: fail, lip_width: not-applicable}
