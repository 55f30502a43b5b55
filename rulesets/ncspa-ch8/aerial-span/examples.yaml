# yaml-language-server: $schema=../../../schemas/ruleset.schema.json
# The source works no example. `values` and `utilizations` were calculated apart from the engine, by
# tests/by_hand/ch8_span_cover_bearing.py.
examples:
  at_limit:
    title: 48 in pipe at its allowable span
    inputs: {inside_diameter: 48 in, corrugation: 2-2/3x1/2, steel_thickness: 0.109 in, support_spacing: 19 ft}
    attested: true
    values: {allowable_span: 19 ft}
    utilizations: {aerial_span: 1}
    checks: {aerial_span: pass}
    verdict: pass
  too_long:
    title: A span just over the allowable
    based_on: at_limit
    inputs: {support_spacing: 19.1 ft}
    attested: true
    values: {allowable_span: 19 ft}
    utilizations: {aerial_span: 1.00526}
    checks: {aerial_span: fail}
    verdict: fail
  between_diameters:
    title: Between two diameters, the lower span
    based_on: at_limit
    inputs: {inside_diameter: 42 in, support_spacing: 19.5 ft}
    values: {allowable_span: 19 ft}
    utilizations: {aerial_span: 1.02632}
    checks: {aerial_span: fail}
  metric:
    title: 1200 mm pipe counts as 48 in
    based_on: at_limit
    inputs: {inside_diameter: 1200 mm, steel_thickness: 4.2 mm, support_spacing: 9 m}
    values: {allowable_span: 30 ft}
    utilizations: {aerial_span: 0.984252}
    checks: {aerial_span: pass}
  not_nominal:
    title: More than 2 % under 48 in, beside a blank cell
    based_on: metric
    inputs: {inside_diameter: 47 in}
    checks: {aerial_span: out-of-scope}
  three_by_one:
    title: 3x1 pipe
    based_on: at_limit
    inputs: {corrugation: 3x1, support_spacing: 15 ft}
    values: {allowable_span: 15 ft}
    utilizations: {aerial_span: 1}
    checks: {aerial_span: pass}
  five_by_one:
    title: 5x1 pipe
    based_on: at_limit
    inputs: {corrugation: 5x1, inside_diameter: 120 in, steel_thickness: 0.138 in, support_spacing: 18 ft}
    values: {allowable_span: 17 ft}
    utilizations: {aerial_span: 1.05882}
    checks: {aerial_span: fail}
  plate:
    title: Structural plate between two diameters, by its gauge
    based_on: at_limit
    inputs: {corrugation: 6x2, inside_diameter: 132 in, steel_thickness: 10 ga, support_spacing: 13 ft}
    values: {allowable_span: 13 ft}
    utilizations: {aerial_span: 1}
    checks: {aerial_span: pass}
  blank:
    title: A blank cell
    based_on: at_limit
    inputs: {inside_diameter: 84 in}
    checks: {aerial_span: out-of-scope}
  beside_blank:
    title: Between a listed span and a blank cell
    based_on: at_limit
    inputs: {inside_diameter: 78 in}
    checks: {aerial_span: out-of-scope}
  too_small:
    title: Smaller than the table
    based_on: at_limit
    inputs: {inside_diameter: 18 in}
    checks: {aerial_span: out-of-scope}
  too_large:
    title: Larger than the table
    based_on: plate
    inputs: {inside_diameter: 241 in, steel_thickness: 0.28 in}
    checks: {aerial_span: out-of-scope}
  odd_thickness:
    title: A thickness between the columns
    based_on: at_limit
    inputs: {steel_thickness: 0.095 in}
    checks: {aerial_span: out-of-scope}
  spiral_rib:
    title: A corrugation that the table lacks
    based_on: at_limit
    inputs: {corrugation: 3/4x3/4x7-1/2}
    checks: {aerial_span: out-of-scope}
