# yaml-language-server: $schema=../../../schemas/ruleset.schema.json
# The source has no worked example.
# `values` and `utilizations` were calculated apart from the engine, by tests/by_hand/steel_plates.py.
examples:
  stiffened:
    title: A 96 in bulkhead with flat bars
    inputs:
      {inside_diameter: 96 in, cover: 4 ft, soil_unit_weight: 120 pcf, groundwater_depth: 15 ft,
       plate_thickness: 0.25 in, stiffener_type: flat-bar, stiffener_spacing: 24 in, stiffener_side: outside,
       stiffener_depth: 3 in, stiffener_thickness: 0.375 in, weld_size: 0.1875 in, weld_length: 5 in,
       weld_spacing: 10 in, weld_sides: both}
    values:
      {design_pressure: 3.12 psi, unreinforced_thickness: 0.386988 in, maximum_spacing: 36.3609 in,
       required_section_modulus: 0.29952 in^3/ft, composite_inertia: 3.37664 in^4,
       composite_section_modulus: 0.588589 in^3/ft, shear_flow: 1638.68 lbf/in, weld_resistance: 2100 lbf/in}
    utilizations:
      {reinforcement_spacing: 0.66005, section_modulus: 0.508878, weld_shear: 0.780323, weld_pitch: 0.833333}
    checks:
      {reinforcement_spacing: pass, section_modulus: pass, weld_shear: pass, weld_pitch: pass,
       water_table: pass, reinforcement_side: pass, plain_plate: not-applicable}
    attested: true
    verdict: pass
  wrong_side:
    title: Stiffeners on the unloaded side
    based_on: stiffened
    inputs: {stiffener_side: inside}
    checks: {reinforcement_side: fail}
  reinforcement_spacing_within:
    title: Just within the limit on spacing
    based_on: stiffened
    inputs: {stiffener_spacing: 36.18 in}
    utilizations: {reinforcement_spacing: 0.995025}
    checks: {reinforcement_spacing: pass}
  reinforcement_spacing_past:
    title: Just past the limit on spacing
    based_on: stiffened
    inputs: {stiffener_spacing: 36.54 in}
    utilizations: {reinforcement_spacing: 1.00493}
    checks: {reinforcement_spacing: fail}
  section_modulus_within:
    title: Just within the limit on section modulus
    based_on: stiffened
    inputs: {stiffener_depth: 2.078 in}
    utilizations: {section_modulus: 0.994733}
    checks: {section_modulus: pass}
  section_modulus_past:
    title: Just past the limit on section modulus
    based_on: stiffened
    inputs: {stiffener_depth: 2.066 in}
    utilizations: {section_modulus: 1.00508}
    checks: {section_modulus: fail}
  weld_shear_within:
    title: Just within the limit on the welds
    based_on: stiffened
    inputs: {weld_length: 3.921 in}
    utilizations: {weld_shear: 0.995057}
    checks: {weld_shear: pass}
  weld_shear_past:
    title: Just past the limit on the welds
    based_on: stiffened
    inputs: {weld_length: 3.882 in}
    utilizations: {weld_shear: 1.00505}
    checks: {weld_shear: fail}
  welds_at_limit:
    title: Welds 12 in apart
    based_on: stiffened
    inputs: {weld_spacing: 12 in}
    utilizations: {weld_pitch: 1}
    checks: {weld_pitch: pass}
  welds_apart:
    title: Welds just over 12 in apart
    based_on: stiffened
    inputs: {weld_spacing: 12.1 in}
    utilizations: {weld_pitch: 1.00833}
    checks: {weld_pitch: fail}
  angle:
    title: Angles, welded on one side
    based_on: stiffened
    without: [weld_sides]
    inputs: {stiffener_type: angle, stiffener_width: 2 in}
    values:
      {design_pressure: 3.12 psi, unreinforced_thickness: 0.386988 in, maximum_spacing: 36.3609 in,
       required_section_modulus: 0.29952 in^3/ft, composite_inertia: 3.38554 in^4,
       composite_section_modulus: 0.591048 in^3/ft, shear_flow: 1662.44 lbf/in, weld_resistance: 1050 lbf/in}
    utilizations:
      {reinforcement_spacing: 0.66005, section_modulus: 0.506761, weld_shear: 1.58327, weld_pitch: 0.833333}
    checks: {reinforcement_spacing: pass, section_modulus: pass, weld_shear: fail, weld_pitch: pass}
  heavy_section:
    title: A heavy section, so that the plate yields first
    based_on: stiffened
    without: [stiffener_thickness]
    inputs:
      {stiffener_type: other, stiffener_depth: 4 in, stiffener_area: 6 in^2, stiffener_centroid: 3 in,
       stiffener_inertia: 8 in^4, stiffener_yield_strength: 50000 psi, stiffener_spacing: 12 in}
    values:
      {design_pressure: 3.12 psi, unreinforced_thickness: 0.328371 in, maximum_spacing: 36.3609 in,
       required_section_modulus: 0.215654 in^3/ft, composite_inertia: 27.5469 in^4,
       composite_section_modulus: 8.23288 in^3/ft, shear_flow: 407.741 lbf/in, weld_resistance: 2100 lbf/in}
    utilizations:
      {reinforcement_spacing: 0.330025, section_modulus: 0.0261943, weld_shear: 0.194163, weld_pitch: 0.833333}
    checks: {reinforcement_spacing: pass, section_modulus: pass, weld_shear: pass, weld_pitch: pass}
  large_weld:
    title: A fillet larger than the plate is thick
    based_on: stiffened
    inputs: {weld_size: 0.5 in}
    values: {weld_resistance: 2800 lbf/in}
    utilizations: {weld_shear: 0.585243}
    checks: {weld_shear: pass}
  plain:
    title: A plain plate
    based_on: stiffened
    without: [stiffener_type, stiffener_spacing, stiffener_side, stiffener_depth, stiffener_thickness, weld_size, weld_length, weld_spacing, weld_sides]
    inputs: {plate_thickness: 0.5 in}
    values: {design_pressure: 3.12 psi, unreinforced_thickness: 0.386988 in}
    utilizations: {plain_plate: 0.808392}
    checks:
      {plain_plate: pass, reinforcement_spacing: not-applicable, section_modulus: not-applicable,
       weld_shear: not-applicable, reinforcement_side: not-applicable}
    attested: true
    verdict: pass
  plain_plate_within:
    title: Just within the limit on a plain plate
    based_on: plain
    inputs: {plate_thickness: 0.4062 in}
    utilizations: {plain_plate: 0.995067}
    checks: {plain_plate: pass}
  plain_plate_past:
    title: Just past the limit on a plain plate
    based_on: plain
    inputs: {plate_thickness: 0.4022 in}
    utilizations: {plain_plate: 1.00496}
    checks: {plain_plate: fail}
  strong_plain:
    title: A plain plate of stronger steel earns no credit over t₁
    based_on: plain
    inputs: {plate_yield_strength: 50000 psi}
    values: {design_pressure: 3.12 psi, unreinforced_thickness: 0.386988 in}
    utilizations: {plain_plate: 0.773977}
    checks: {plain_plate: pass}
  no_spacing:
    title: Stiffeners with no spacing
    based_on: stiffened
    without: [stiffener_spacing]
    checks: {reinforcement_spacing: incomplete, section_modulus: incomplete, plain_plate: not-applicable}
  arch:
    title: A pipe arch
    based_on: stiffened
    without: [inside_diameter]
    inputs: {span: 103 in, rise: 71 in}
    values:
      {design_pressure: 2.65472 psi, unreinforced_thickness: 0.264008 in, maximum_spacing: 39.4187 in,
       required_section_modulus: 0.139401 in^3/ft, composite_inertia: 3.37664 in^4,
       composite_section_modulus: 0.588589 in^3/ft, shear_flow: 1495.98 lbf/in, weld_resistance: 2100 lbf/in}
    utilizations:
      {reinforcement_spacing: 0.608848, section_modulus: 0.236838, weld_shear: 0.712369, weld_pitch: 0.833333}
    checks:
      {reinforcement_spacing: pass, section_modulus: pass, weld_shear: pass, weld_pitch: pass,
       round_plate: warning}
  round_by_span:
    title: A round pipe, given by span and rise
    based_on: stiffened
    without: [inside_diameter]
    inputs: {span: 96 in, rise: 96 in}
    values: {design_pressure: 3.12 psi}
    checks: {round_plate: pass}
  no_cover:
    title: No cover
    based_on: stiffened
    inputs: {cover: 0 ft}
    values: {design_pressure: 1.78667 psi}
  water_at_invert:
    title: Water at the invert
    based_on: stiffened
    inputs: {groundwater_depth: 12 ft}
    checks: {water_table: pass}
  water_on_plate:
    title: Water just above the invert
    based_on: stiffened
    inputs: {groundwater_depth: 11.9 ft}
    checks: {water_table: out-of-scope, reinforcement_spacing: out-of-scope, section_modulus: out-of-scope}
  water_on_arch:
    title: Water just above the invert of a pipe arch
    based_on: arch
    inputs: {groundwater_depth: 9.9 ft}
    checks: {water_table: out-of-scope}
  same_coefficient:
    title: The source's coefficient, given
    based_on: stiffened
    inputs: {active_pressure_coefficient: 0.4}
    values: {design_pressure: 3.12 psi}
    checks: {pressure_coefficient_given: pass}
  low_coefficient:
    title: A lower coefficient
    based_on: stiffened
    inputs: {active_pressure_coefficient: 0.39}
    values: {design_pressure: 3.042 psi}
    checks: {pressure_coefficient_given: warning}
  rise_without_span:
    title: A pipe arch is not taken to be as wide as its nominal diameter
    based_on: stiffened
    inputs: {rise: 71 in}
    checks: {section_modulus: incomplete, weld_shear: incomplete}
    unknown: [plate_span]
  span_without_rise:
    title: Nor as high
    based_on: stiffened
    inputs: {span: 103 in}
    checks: {section_modulus: incomplete}
