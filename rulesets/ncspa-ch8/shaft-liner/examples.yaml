# yaml-language-server: $schema=../../../schemas/ruleset.schema.json
# `printed` is from the source's design example.
# `values` and `utilizations` were calculated apart from the engine, by tests/by_hand/steel_liners.py.
examples:
  printed:
    title: The source's design example
    inputs:
      {depth: 38 ft, inside_diameter: 144 in, liner_type: 2-flange, steel_thickness: 0.111 in,
       groundwater_depth: 25 ft, soil_unit_weight: 120 pcf, soil_buoyant_unit_weight: 72 pcf,
       soil_friction_angle: 30 deg, grout_unit_weight: 140 pcf}
    printed:
      {active_pressure_coefficient: 0.333, earth_pressure: 999 psf, buoyant_earth_pressure: 312 psf,
       water_pressure: 811 psf, design_pressure: 2122 psf, ring_compression: 12732 lbf/ft, gyration_radius: 0.602 in,
       elastic_buckling_span: 366 in, buckling_stress: 38607 psi, allowable_wall_stress: 14000 psi,
       required_wall_area: 0.909 in^2/ft, stiffness: 70.8 lbf/in, critical_pressure: 13.0 psi,
       critical_grout_height: 13.4 ft}
    differences:
      elastic_buckling_span: The source's own figures give 358.6 in.
    values:
      {design_pressure: 2123.2 psf, ring_compression: 12739.2 lbf/ft, elastic_buckling_span: 358.55 in,
       buckling_stress: 38612.8 psi, allowable_wall_stress: 14000 psi, required_wall_area: 0.909943 in^2/ft,
       stiffness: 70.8912 lbf/in, critical_pressure: 12.9837 psi, critical_grout_height: 13.3547 ft}
    utilizations: {wall_strength: 0.561693, seam: 0.84928, minimum_stiffness: 0.465502}
    checks: {wall_strength: pass, seam: pass, minimum_stiffness: pass, grout_buckling: incomplete}
  grouted:
    title: The same, grouted in 6 ft lifts
    based_on: printed
    inputs: {liner_backfill: grout, grout_height: 6 ft, ring_deflection: 1 %}
    utilizations: {grout_buckling: 0.89856}
    checks: {grout_buckling: pass}
    attested: true
    verdict: pass
  wall_strength_within:
    title: Just within the limit on wall area
    based_on: grouted
    inputs: {depth: 56.96 ft}
    utilizations: {wall_strength: 0.995065}
    checks: {wall_strength: pass}
  wall_strength_past:
    title: Just past the limit on wall area
    based_on: grouted
    inputs: {depth: 57.39 ft}
    utilizations: {wall_strength: 1.00489}
    checks: {wall_strength: fail}
  seam_within:
    title: Just within the limit on the seams
    based_on: grouted
    inputs: {depth: 42.22 ft}
    utilizations: {seam: 0.995123}
    checks: {seam: pass}
  seam_past:
    title: Just past the limit on the seams
    based_on: grouted
    inputs: {depth: 42.51 ft}
    utilizations: {seam: 1.00515}
    checks: {seam: fail}
  minimum_stiffness_within:
    title: Just within the limit on stiffness
    based_on: grouted
    inputs: {inside_diameter: 210.5 in}
    utilizations: {minimum_stiffness: 0.99472}
    checks: {minimum_stiffness: pass}
  minimum_stiffness_past:
    title: Just past the limit on stiffness
    based_on: grouted
    inputs: {inside_diameter: 211.6 in}
    utilizations: {minimum_stiffness: 1.00514}
    checks: {minimum_stiffness: fail}
  grout_buckling_within:
    title: Just within the limit on grout
    based_on: grouted
    inputs: {grout_height: 6.644 ft}
    utilizations: {grout_buckling: 0.995005}
    checks: {grout_buckling: pass}
  grout_buckling_past:
    title: Just past the limit on grout
    based_on: grouted
    inputs: {grout_height: 6.711 ft}
    utilizations: {grout_buckling: 1.00504}
    checks: {grout_buckling: fail}
  plate_079:
    title: Liner plate 0.079 in thick
    based_on: grouted
    inputs: {steel_thickness: 0.079 in}
    values: {stiffness: 49.1898 lbf/in}
    utilizations: {wall_strength: 0.789881, seam: 1.27392}
    checks: {wall_strength: pass, seam: fail}
  plate_140:
    title: Liner plate 0.140 in thick
    based_on: grouted
    inputs: {steel_thickness: 0.14 in}
    values: {stiffness: 92.5926 lbf/in}
    utilizations: {wall_strength: 0.435796, seam: 0.542094}
    checks: {wall_strength: pass, seam: pass}
  plate_170:
    title: Liner plate 0.170 in thick
    based_on: grouted
    inputs: {steel_thickness: 0.17 in}
    values: {stiffness: 114.294 lbf/in}
    utilizations: {wall_strength: 0.356003, seam: 0.463244}
    checks: {wall_strength: pass, seam: pass}
  plate_188:
    title: Liner plate 0.188 in thick
    based_on: grouted
    inputs: {steel_thickness: 0.188 in}
    values: {stiffness: 125.868 lbf/in}
    utilizations: {wall_strength: 0.325445, seam: 0.410942}
    checks: {wall_strength: pass, seam: pass}
  plate_218:
    title: Liner plate 0.218 in thick
    based_on: grouted
    inputs: {steel_thickness: 0.218 in}
    values: {stiffness: 149.016 lbf/in}
    utilizations: {wall_strength: 0.278782, seam: 0.292855}
    checks: {wall_strength: pass, seam: pass}
  plate_249:
    title: Liner plate 0.249 in thick
    based_on: grouted
    inputs: {steel_thickness: 0.249 in}
    values: {stiffness: 170.718 lbf/in}
    utilizations: {wall_strength: 0.2433, seam: 0.276939}
    checks: {wall_strength: pass, seam: pass}
  unlisted_plate:
    title: A thickness that table 8.3 lacks
    based_on: grouted
    inputs: {steel_thickness: 0.125 in}
    checks: {wall_strength: out-of-scope, seam: out-of-scope, minimum_stiffness: out-of-scope}
  dry:
    title: A dry site needs no buoyant weight
    based_on: grouted
    without: [soil_buoyant_unit_weight]
    inputs: {groundwater_depth: 38 ft}
    values: {design_pressure: 1520 psf}
  water_at_grade:
    title: Water at grade
    based_on: grouted
    inputs: {groundwater_depth: 0 ft}
    values: {design_pressure: 3283.2 psf}
  flooded:
    title: Water above grade, and a saturated weight
    based_on: grouted
    without: [soil_buoyant_unit_weight]
    inputs: {groundwater_depth: -5 ft, soil_saturated_unit_weight: 130 pcf}
    values: {design_pressure: 3539.47 psf}
  no_fill:
    title: A stiffness factor, with no fill named
    based_on: printed
    without: [grout_unit_weight]
    inputs: {soil_stiffness_factor: 0.22}
    checks: {wall_strength: pass, grout_buckling: incomplete}
  surcharge:
    title: A crane beside the shaft
    based_on: grouted
    inputs: {surface_surcharge: 600 psf}
    values: {design_pressure: 2323.2 psf}
  wide:
    title: So wide that buckling is elastic
    based_on: grouted
    inputs: {inside_diameter: 400 in}
    values:
      {design_pressure: 2123.2 psf, ring_compression: 35386.7 lbf/ft, elastic_buckling_span: 358.55 in,
       buckling_stress: 16873.3 psi, allowable_wall_stress: 8436.64 psi, required_wall_area: 4.1944 in^2/ft,
       stiffness: 9.1875 lbf/in, critical_pressure: 0.605769 psi, critical_grout_height: 0.623077 ft}
    utilizations: {wall_strength: 2.58914, seam: 2.35911, minimum_stiffness: 3.59184, grout_buckling: 19.2593}
    checks: {wall_strength: fail, seam: fail, minimum_stiffness: fail, grout_buckling: fail}
  inelastic:
    title: Inelastic buckling governs
    based_on: grouted
    inputs: {inside_diameter: 330 in}
    values: {buckling_stress: 24211.2 psi, allowable_wall_stress: 12105.6 psi}
  half_inch:
    title: Helical pipe, 2-2/3x1/2
    based_on: grouted
    without: [liner_type]
    inputs: {inside_diameter: 72 in, corrugation: 2-2/3x1/2, steel_thickness: 0.109 in, seam_type: helical}
    utilizations: {wall_strength: 0.284688, minimum_stiffness: 0.857693, grout_buckling: 1.60691}
    checks: {wall_strength: pass, minimum_stiffness: pass, grout_buckling: fail, seam: not-applicable}
  three_by_one:
    title: Helical pipe, 3x1
    based_on: grouted
    without: [liner_type]
    inputs: {inside_diameter: 72 in, corrugation: 3x1, steel_thickness: 0.109 in, seam_type: helical}
    utilizations: {wall_strength: 0.247459, minimum_stiffness: 0.190038, grout_buckling: 0.356041}
    checks: {wall_strength: pass, minimum_stiffness: pass, grout_buckling: pass, seam: not-applicable}
  five_by_one:
    title: Helical pipe, 5x1
    based_on: grouted
    without: [liner_type]
    inputs: {inside_diameter: 72 in, corrugation: 5x1, steel_thickness: 0.109 in, seam_type: helical}
    utilizations: {wall_strength: 0.277724, minimum_stiffness: 0.187706, grout_buckling: 0.351673}
    checks: {wall_strength: pass, minimum_stiffness: pass, grout_buckling: pass, seam: not-applicable}
  rib:
    title: Helical pipe, 3/4x3/4x7-1/2
    based_on: grouted
    without: [liner_type]
    inputs: {inside_diameter: 72 in, corrugation: 3/4x3/4x7-1/2, steel_thickness: 0.109 in, seam_type: helical}
    utilizations: {wall_strength: 0.326044, minimum_stiffness: 0.53054, grout_buckling: 0.993982}
    checks: {wall_strength: pass, minimum_stiffness: pass, grout_buckling: pass, seam: not-applicable}
  deep_rib:
    title: Helical pipe, 3/4x1x8-1/2
    based_on: grouted
    without: [liner_type]
    inputs: {inside_diameter: 72 in, corrugation: 3/4x1x8-1/2, steel_thickness: 0.109 in, seam_type: helical}
    utilizations: {wall_strength: 0.335976, minimum_stiffness: 0.245147, grout_buckling: 0.459291}
    checks: {wall_strength: pass, minimum_stiffness: pass, grout_buckling: pass, seam: not-applicable}
  wide_rib:
    title: Helical pipe, 3/4x1x11-1/2
    based_on: grouted
    without: [liner_type]
    inputs: {inside_diameter: 72 in, corrugation: 3/4x1x11-1/2, steel_thickness: 0.109 in, seam_type: helical}
    utilizations: {wall_strength: 0.437187, minimum_stiffness: 0.317235, grout_buckling: 0.59435}
    checks: {wall_strength: pass, minimum_stiffness: pass, grout_buckling: pass, seam: not-applicable}
  riveted:
    title: Riveted pipe
    based_on: three_by_one
    inputs: {seam_type: double-rivet}
    utilizations: {seam: 0.240362}
    checks: {seam: pass}
  structural_plate:
    title: Structural plate
    based_on: grouted
    inputs: {liner_type: plate, corrugation: 6x2, steel_thickness: 0.17 in, seam_strength: 81000 lbf/ft}
    values:
      {design_pressure: 2123.2 psf, ring_compression: 12739.2 lbf/ft, elastic_buckling_span: 394.667 in,
       buckling_stress: 42004.7 psi, allowable_wall_stress: 16500 psi, required_wall_area: 0.772073 in^2/ft,
       stiffness: 139.12 lbf/in, critical_pressure: 25.4799 psi, critical_grout_height: 26.2079 ft}
    utilizations:
      {wall_strength: 0.31526, seam: 0.314548, minimum_stiffness: 0.237205, grout_buckling: 0.457877}
    checks: {wall_strength: pass, seam: pass, minimum_stiffness: pass, grout_buckling: pass}
  plate_seam_unknown:
    title: Plate is bolted, whatever the seam is called
    based_on: structural_plate
    without: [seam_strength]
    inputs: {seam_type: helical}
    checks: {seam: incomplete}
  deep_plate:
    title: Deep plate, which table 8.2 lacks
    based_on: structural_plate
    inputs: {corrugation: 15x5-1/2, wall_area: 2.76 in^2/ft, wall_inertia: 0.875 in^4/in}
    checks: {minimum_stiffness: out-of-scope, wall_strength: pass}
  deep_plate_limit:
    title: The same, with the contractor's limit
    based_on: deep_plate
    inputs: {required_stiffness: 100 lbf/in}
    utilizations: {minimum_stiffness: 0.0789943}
    checks: {minimum_stiffness: pass, usual_stiffness: not-applicable}
  four_flange:
    title: 4-flange liner plate
    based_on: grouted
    without: [steel_thickness]
    inputs:
      {liner_type: 4-flange, wall_area: 1.8 in^2/ft, wall_inertia: 0.06 in^4/in, seam_strength: 50000 lbf/ft,
       steel_yield_strength: 28000 psi, steel_tensile_strength: 42000 psi}
    values:
      {design_pressure: 2123.2 psf, ring_compression: 12739.2 lbf/ft, elastic_buckling_span: 376.399 in,
       buckling_stress: 38926.4 psi, allowable_wall_stress: 14000 psi, required_wall_area: 0.909943 in^2/ft,
       stiffness: 86.8056 lbf/in, critical_pressure: 15.8985 psi, critical_grout_height: 16.3527 ft}
    utilizations:
      {wall_strength: 0.505524, seam: 0.509568, minimum_stiffness: 0.85248, grout_buckling: 0.733824}
    checks: {wall_strength: pass, seam: pass, minimum_stiffness: pass, grout_buckling: pass}
  four_flange_unknown:
    title: 4-flange liner plate takes nothing from table 8.3
    based_on: grouted
    inputs: {liner_type: 4-flange}
    checks: {wall_strength: incomplete, seam: incomplete, minimum_stiffness: incomplete}
  own_limit:
    title: The contractor's limit on stiffness
    based_on: grouted
    inputs: {required_stiffness: 25 lbf/in}
    utilizations: {minimum_stiffness: 0.352653}
    checks: {minimum_stiffness: pass, usual_stiffness: pass}
  limber:
    title: Less stiff than is typical
    based_on: own_limit
    inputs: {inside_diameter: 212 in}
    utilizations: {minimum_stiffness: 0.764354}
    checks: {minimum_stiffness: pass, usual_stiffness: warning}
  usual_factors:
    title: The usual factors, given
    based_on: grouted
    inputs: {liner_safety_factor: 2, grout_safety_factor: 2, active_pressure_coefficient: 0.327}
    values: {design_pressure: 2098.27 psf}
    checks: {usual_safety_factor: pass, usual_grout_factor: pass, pressure_coefficient_given: pass}
  low_factors:
    title: Lower factors
    based_on: grouted
    inputs: {liner_safety_factor: 1.95, grout_safety_factor: 1.95, active_pressure_coefficient: 0.326}
    values:
      {design_pressure: 2094.34 psf, ring_compression: 12566 lbf/ft, elastic_buckling_span: 358.55 in,
       buckling_stress: 38612.8 psi, allowable_wall_stress: 14359 psi, required_wall_area: 0.875133 in^2/ft,
       stiffness: 70.8912 lbf/in, critical_pressure: 12.9837 psi, critical_grout_height: 13.3547 ft}
    utilizations:
      {wall_strength: 0.540206, seam: 0.816791, minimum_stiffness: 0.465502, grout_buckling: 0.876096}
    checks:
      {wall_strength: pass, seam: pass, minimum_stiffness: pass, grout_buckling: pass,
       usual_safety_factor: warning, usual_grout_factor: warning, pressure_coefficient_given: warning}
  clay:
    title: Backfilled with clay
    based_on: grouted
    without: [grout_height]
    inputs: {liner_backfill: clay}
    values:
      {design_pressure: 2123.2 psf, ring_compression: 12739.2 lbf/ft, elastic_buckling_span: 179.275 in,
       buckling_stress: 28451.1 psi, allowable_wall_stress: 14000 psi, required_wall_area: 0.909943 in^2/ft,
       stiffness: 70.8912 lbf/in}
    utilizations: {wall_strength: 0.561693, seam: 0.84928, minimum_stiffness: 0.465502}
    checks: {wall_strength: pass, seam: pass, minimum_stiffness: pass, grout_buckling: not-applicable}
  clay_factor:
    title: Clay, with its own factor given
    based_on: clay
    inputs: {soil_stiffness_factor: 0.44}
    checks: {soil_stiffness_given: pass}
  clay_as_sand:
    title: Clay, with a lower factor
    based_on: clay
    inputs: {soil_stiffness_factor: 0.43}
    checks: {soil_stiffness_given: warning}
  sand:
    title: Backfilled with sand
    based_on: grouted
    inputs: {liner_backfill: sand}
    values: {buckling_stress: 38612.8 psi}
  one_percent:
    title: Deflection of 1 %
    based_on: grouted
    inputs: {ring_deflection: 1 %}
    checks: {roundness: pass, reduction_given: not-applicable}
  over_one_percent:
    title: Deflection just over 1 %
    based_on: grouted
    inputs: {ring_deflection: 1.05 %}
    utilizations: {grout_buckling: 0.89856}
    checks: {grout_buckling: pass, roundness: warning}
  two_percent:
    title: Deflection of 2 %
    based_on: grouted
    inputs: {ring_deflection: 2 %}
    utilizations: {grout_buckling: 0.89856}
    checks: {grout_buckling: pass, roundness: warning, reduction_given: not-applicable}
  over_two_percent:
    title: Deflection just over 2 %, with no reduction
    based_on: grouted
    inputs: {ring_deflection: 2.05 %}
    checks: {grout_buckling: incomplete, reduction_given: incomplete}
  reduced:
    title: The same with a reduction
    based_on: over_two_percent
    inputs: {out_of_round_factor: 0.8}
    utilizations: {grout_buckling: 1.1232}
    checks: {grout_buckling: fail, roundness: not-applicable, reduction_given: pass}
  not_reduced:
    title: The same with a factor that reduces nothing
    based_on: over_two_percent
    inputs: {out_of_round_factor: 1}
    checks: {reduction_given: fail}
  grout_behind_sand:
    title: A lift of grout is checked whatever fill is named
    inputs:
      {inside_diameter: 144 in, liner_type: 2-flange, steel_thickness: 0.111 in, liner_backfill: sand,
       grout_unit_weight: 140 pcf, grout_height: 10 ft, ring_deflection: 1 %}
    utilizations: {grout_buckling: 1.4976}
    checks: {grout_buckling: fail}
