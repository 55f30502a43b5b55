# yaml-language-server: $schema=../../../schemas/ruleset.schema.json
# The source has no worked example.
# `values` and `utilizations` were calculated apart from the engine, by tests/by_hand/steel_plates.py.
examples:
  stiffened:
    title: An overflowing weir in a 96 in pipe
    inputs:
      {inside_diameter: 96 in, weir_height: 5.5 ft, weir_overflow_depth: 1 ft, plate_thickness: 0.25 in,
       stiffener_type: flat-bar, stiffener_spacing: 24 in, stiffener_side: upstream, stiffener_depth: 3 in,
       stiffener_thickness: 0.375 in, weld_size: 0.1875 in, weld_length: 5 in, weld_spacing: 10 in,
       weld_sides: both}
    values:
      {design_pressure: 2.81667 psi, unreinforced_thickness: 0.367696 in, maximum_spacing: 38.2687 in,
       required_section_modulus: 0.2704 in^3/ft, composite_inertia: 3.37664 in^4,
       composite_section_modulus: 0.588589 in^3/ft, shear_flow: 1479.36 lbf/in, weld_resistance: 2100 lbf/in}
    utilizations:
      {reinforcement_spacing: 0.627144, section_modulus: 0.459403, weld_shear: 0.704459, weld_pitch: 0.833333}
    checks:
      {reinforcement_spacing: pass, section_modulus: pass, weld_shear: pass, weld_pitch: pass,
       weir_within_pipe: pass, reinforcement_side: pass}
    attested: true
    verdict: pass
  wrong_side:
    title: Stiffeners on the unloaded side
    based_on: stiffened
    inputs: {stiffener_side: downstream}
    checks: {reinforcement_side: fail}
  reinforcement_spacing_within:
    title: Just within the limit on spacing
    based_on: stiffened
    inputs: {stiffener_spacing: 38.08 in}
    utilizations: {reinforcement_spacing: 0.995068}
    checks: {reinforcement_spacing: pass}
  reinforcement_spacing_past:
    title: Just past the limit on spacing
    based_on: stiffened
    inputs: {stiffener_spacing: 38.46 in}
    utilizations: {reinforcement_spacing: 1.005}
    checks: {reinforcement_spacing: fail}
  section_modulus_within:
    title: Just within the limit on section modulus
    based_on: stiffened
    inputs: {stiffener_depth: 1.962 in}
    utilizations: {section_modulus: 0.994722}
    checks: {section_modulus: pass}
  section_modulus_past:
    title: Just past the limit on section modulus
    based_on: stiffened
    inputs: {stiffener_depth: 1.951 in}
    utilizations: {section_modulus: 1.00468}
    checks: {section_modulus: fail}
  weld_shear_within:
    title: Just within the limit on the welds
    based_on: stiffened
    inputs: {weld_length: 3.54 in}
    utilizations: {weld_shear: 0.994998}
    checks: {weld_shear: pass}
  weld_shear_past:
    title: Just past the limit on the welds
    based_on: stiffened
    inputs: {weld_length: 3.505 in}
    utilizations: {weld_shear: 1.00493}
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
      {design_pressure: 2.81667 psi, unreinforced_thickness: 0.367696 in, maximum_spacing: 38.2687 in,
       required_section_modulus: 0.2704 in^3/ft, composite_inertia: 3.38554 in^4,
       composite_section_modulus: 0.591048 in^3/ft, shear_flow: 1500.81 lbf/in, weld_resistance: 1050 lbf/in}
    utilizations:
      {reinforcement_spacing: 0.627144, section_modulus: 0.457492, weld_shear: 1.42934, weld_pitch: 0.833333}
    checks: {reinforcement_spacing: pass, section_modulus: pass, weld_shear: fail, weld_pitch: pass}
  heavy_section:
    title: A heavy section, so that the plate yields first
    based_on: stiffened
    without: [stiffener_thickness]
    inputs:
      {stiffener_type: other, stiffener_depth: 4 in, stiffener_area: 6 in^2, stiffener_centroid: 3 in,
       stiffener_inertia: 8 in^4, stiffener_yield_strength: 50000 psi, stiffener_spacing: 12 in}
    values:
      {design_pressure: 2.81667 psi, unreinforced_thickness: 0.312 in, maximum_spacing: 38.2687 in,
       required_section_modulus: 0.194688 in^3/ft, composite_inertia: 27.5469 in^4,
       composite_section_modulus: 8.23288 in^3/ft, shear_flow: 368.1 lbf/in, weld_resistance: 2100 lbf/in}
    utilizations:
      {reinforcement_spacing: 0.313572, section_modulus: 0.0236476, weld_shear: 0.175286, weld_pitch: 0.833333}
    checks: {reinforcement_spacing: pass, section_modulus: pass, weld_shear: pass, weld_pitch: pass}
  large_weld:
    title: A fillet larger than the plate is thick
    based_on: stiffened
    inputs: {weld_size: 0.5 in}
    values: {weld_resistance: 2800 lbf/in}
    utilizations: {weld_shear: 0.528344}
    checks: {weld_shear: pass}
  plain:
    title: A plain plate
    based_on: stiffened
    without: [stiffener_type, stiffener_spacing, stiffener_side, stiffener_depth, stiffener_thickness, weld_size, weld_length, weld_spacing, weld_sides]
    inputs: {plate_thickness: 0.5 in}
    values: {design_pressure: 2.81667 psi, unreinforced_thickness: 0.367696 in}
    utilizations: {plain_plate: 0.768091}
    checks:
      {plain_plate: pass, reinforcement_spacing: not-applicable, section_modulus: not-applicable,
       weld_shear: not-applicable, reinforcement_side: not-applicable}
    attested: true
    verdict: pass
  plain_plate_within:
    title: Just within the limit on a plain plate
    based_on: plain
    inputs: {plate_thickness: 0.386 in}
    utilizations: {plain_plate: 0.994936}
    checks: {plain_plate: pass}
  plain_plate_past:
    title: Just past the limit on a plain plate
    based_on: plain
    inputs: {plate_thickness: 0.3821 in}
    utilizations: {plain_plate: 1.00509}
    checks: {plain_plate: fail}
  strong_plain:
    title: A plain plate of stronger steel earns no credit over t₁
    based_on: plain
    inputs: {plate_yield_strength: 50000 psi}
    values: {design_pressure: 2.81667 psi, unreinforced_thickness: 0.367696 in}
    utilizations: {plain_plate: 0.735391}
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
      {design_pressure: 2.81667 psi, unreinforced_thickness: 0.271941 in, maximum_spacing: 38.2687 in,
       required_section_modulus: 0.147904 in^3/ft, composite_inertia: 3.37664 in^4,
       composite_section_modulus: 0.588589 in^3/ft, shear_flow: 1587.23 lbf/in, weld_resistance: 2100 lbf/in}
    utilizations:
      {reinforcement_spacing: 0.627144, section_modulus: 0.251286, weld_shear: 0.755825, weld_pitch: 0.833333}
    checks:
      {reinforcement_spacing: pass, section_modulus: pass, weld_shear: pass, weld_pitch: pass,
       round_plate: warning}
  round_by_span:
    title: A round pipe, given by span and rise
    based_on: stiffened
    without: [inside_diameter]
    inputs: {span: 96 in, rise: 96 in}
    values: {design_pressure: 2.81667 psi}
    checks: {round_plate: pass}
  full_height:
    title: A weir of full height, with water at its crest
    based_on: stiffened
    without: [weir_overflow_depth]
    inputs: {weir_height: 8 ft}
    values:
      {design_pressure: 3.46667 psi, unreinforced_thickness: 0.407922 in, maximum_spacing: 34.495 in,
       required_section_modulus: 0.3328 in^3/ft, composite_inertia: 3.37664 in^4,
       composite_section_modulus: 0.588589 in^3/ft, shear_flow: 1820.75 lbf/in, weld_resistance: 2100 lbf/in}
    utilizations:
      {reinforcement_spacing: 0.695753, section_modulus: 0.56542, weld_shear: 0.867026, weld_pitch: 0.833333}
    checks:
      {reinforcement_spacing: pass, section_modulus: pass, weld_shear: pass, weld_pitch: pass,
       weir_within_pipe: pass}
  too_tall:
    title: A weir taller than the pipe
    based_on: stiffened
    inputs: {weir_height: 8.1 ft}
    checks: {weir_within_pipe: out-of-scope, section_modulus: out-of-scope, weld_shear: out-of-scope}
  too_tall_for_arch:
    title: A weir taller than a pipe arch
    based_on: arch
    inputs: {weir_height: 6 ft}
    checks: {weir_within_pipe: out-of-scope}
  rise_without_span:
    title: A pipe arch is not taken to be as wide as its nominal diameter
    based_on: stiffened
    inputs: {rise: 71 in}
    checks: {section_modulus: incomplete, weld_shear: incomplete}
  span_without_rise:
    title: Nor as high
    based_on: stiffened
    inputs: {span: 103 in}
    checks: {section_modulus: incomplete}
