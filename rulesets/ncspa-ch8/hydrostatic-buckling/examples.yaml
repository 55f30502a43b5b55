# yaml-language-server: $schema=../../../schemas/ruleset.schema.json
# `printed` is from the source's shaft liner example.
# `values` and `utilizations` were calculated apart from the engine, by tests/by_hand/steel_liners.py.
examples:
  standpipe:
    title: A 60 in standpipe in a pond
    inputs:
      {inside_diameter: 60 in, corrugation: 3x1, steel_thickness: 0.109 in, ring_deflection: 1 %,
       water_head: 25 ft}
    values: {critical_pressure: 56.6227 psi, allowable_pressure: 28.3114 psi}
    utilizations: {hydrostatic_buckling: 0.38265}
    checks: {hydrostatic_buckling: pass, elastic_wall: pass}
    attested: true
    verdict: pass
  printed:
    title: Step 7 of the shaft liner example
    inputs:
      {inside_diameter: 144 in, liner_type: 2-flange, steel_thickness: 0.111 in, ring_deflection: 0 %,
       external_pressure: 6 psi}
    printed: {critical_pressure: 13.0 psi}
    values: {critical_pressure: 12.9837 psi, allowable_pressure: 6.49187 psi}
    utilizations: {hydrostatic_buckling: 0.924233}
    checks: {hydrostatic_buckling: pass}
  hydrostatic_buckling_within:
    title: Just within the limit on pressure
    based_on: standpipe
    inputs: {water_head: 65.01 ft}
    utilizations: {hydrostatic_buckling: 0.995042}
    checks: {hydrostatic_buckling: pass}
  hydrostatic_buckling_past:
    title: Just past the limit on pressure
    based_on: standpipe
    inputs: {water_head: 65.66 ft}
    utilizations: {hydrostatic_buckling: 1.00499}
    checks: {hydrostatic_buckling: fail}
  no_water:
    title: No water
    based_on: standpipe
    inputs: {water_head: 0 ft}
    values: {critical_pressure: 56.6227 psi, allowable_pressure: 28.3114 psi}
    checks: {hydrostatic_buckling: pass, elastic_wall: pass}
  head_and_pressure:
    title: A given pressure, less than the head's
    based_on: standpipe
    inputs: {external_pressure: 5 psi}
    values: {critical_pressure: 56.6227 psi, allowable_pressure: 28.3114 psi}
    utilizations: {hydrostatic_buckling: 0.38265}
    checks: {hydrostatic_buckling: pass}
  sea_water:
    title: Sea water
    based_on: standpipe
    inputs: {water_unit_weight: 64 pcf}
    values: {critical_pressure: 56.6227 psi, allowable_pressure: 28.3114 psi}
    utilizations: {hydrostatic_buckling: 0.392461}
    checks: {hydrostatic_buckling: pass}
  plate:
    title: Structural plate
    based_on: standpipe
    inputs: {inside_diameter: 144 in, corrugation: 6x2, steel_thickness: 0.17 in}
    values: {critical_pressure: 25.4799 psi, allowable_pressure: 12.74 psi}
    utilizations: {hydrostatic_buckling: 0.850343}
    checks: {hydrostatic_buckling: pass}
  stocky:
    title: A small pipe just short of half its yield strength
    based_on: standpipe
    without: [water_head]
    inputs: {inside_diameter: 12 in, corrugation: 2-2/3x1/2, external_pressure: 310 psi}
    values: {critical_pressure: 1568.22 psi, allowable_pressure: 784.112 psi}
    utilizations: {hydrostatic_buckling: 0.395352}
    checks: {hydrostatic_buckling: pass, elastic_wall: pass}
  yielding:
    title: The same just past it
    based_on: stocky
    inputs: {external_pressure: 312 psi}
    checks: {elastic_wall: out-of-scope, hydrostatic_buckling: out-of-scope}
  one_percent:
    title: Deflection of 1 %
    based_on: standpipe
    inputs: {ring_deflection: 1 %}
    checks: {roundness: pass, reduction_given: not-applicable}
  over_one_percent:
    title: Deflection just over 1 %
    based_on: standpipe
    inputs: {ring_deflection: 1.05 %}
    utilizations: {hydrostatic_buckling: 0.38265}
    checks: {hydrostatic_buckling: pass, roundness: warning}
  two_percent:
    title: Deflection of 2 %
    based_on: standpipe
    inputs: {ring_deflection: 2 %}
    utilizations: {hydrostatic_buckling: 0.38265}
    checks: {hydrostatic_buckling: pass, roundness: warning, reduction_given: not-applicable}
  over_two_percent:
    title: Deflection just over 2 %, with no reduction
    based_on: standpipe
    inputs: {ring_deflection: 2.05 %}
    checks: {hydrostatic_buckling: incomplete, reduction_given: incomplete}
  reduced:
    title: The same with a reduction
    based_on: over_two_percent
    inputs: {out_of_round_factor: 0.8}
    utilizations: {hydrostatic_buckling: 0.478312}
    checks: {hydrostatic_buckling: pass, roundness: not-applicable, reduction_given: pass}
  not_reduced:
    title: The same with a factor that reduces nothing
    based_on: over_two_percent
    inputs: {out_of_round_factor: 1}
    checks: {reduction_given: fail}
