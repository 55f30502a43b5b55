# yaml-language-server: $schema=../../../schemas/ruleset.schema.json
# The source works no example. `values` and `utilizations` were calculated apart from the engine, by
# tests/by_hand/ch8_span_cover_bearing.py.
examples:
  pipe_arch:
    title: A pipe-arch with just enough backfill
    inputs:
      {span: 8 ft, corner_radius: 1.5 ft, wall_thrust: 9000 lbf/ft, trench_allowable_bearing: 2000 psf,
       backfill_width: 3 ft}
    attested: true
    values:
      {wall_thrust: 9000 lbf/ft, corner_pressure: 6000 psf, pressure_at_distance: 3000 psf,
       trench_wall_pressure: 2000 psf, required_backfill_width: 3 ft}
    utilizations: {trench_wall_bearing: 1}
    checks: {trench_wall_bearing: pass, backfill_bearing: not-applicable}
    verdict: pass
  too_narrow:
    title: Backfill just too narrow
    based_on: pipe_arch
    inputs: {backfill_width: 2.95 ft}
    attested: true
    values:
      {wall_thrust: 9000 lbf/ft, corner_pressure: 6000 psf, pressure_at_distance: 3025.21 psf,
       trench_wall_pressure: 2022.47 psf, required_backfill_width: 3 ft}
    utilizations: {trench_wall_bearing: 1.01124}
    checks: {trench_wall_bearing: fail}
    verdict: fail
  firm_ground:
    title: Ground that needs no width
    based_on: pipe_arch
    inputs: {trench_allowable_bearing: 8000 psf, backfill_width: 0 ft}
    values:
      {wall_thrust: 9000 lbf/ft, corner_pressure: 6000 psf, pressure_at_distance: 6000 psf,
       trench_wall_pressure: 6000 psf, required_backfill_width: 0 ft}
    utilizations: {trench_wall_bearing: 0.75}
    checks: {trench_wall_bearing: pass}
  no_thrust:
    title: No thrust
    based_on: pipe_arch
    inputs: {wall_thrust: 0 lbf/ft}
    values:
      {wall_thrust: 0 lbf/ft, corner_pressure: 0 psf, pressure_at_distance: 0 psf, trench_wall_pressure: 0 psf,
       required_backfill_width: 0 ft}
    utilizations: {trench_wall_bearing: 0}
    checks: {trench_wall_bearing: pass}
  far_out:
    title: The pressure out in the embankment
    based_on: pipe_arch
    inputs: {pressure_distance: 6 ft}
    values:
      {wall_thrust: 9000 lbf/ft, corner_pressure: 6000 psf, pressure_at_distance: 1200 psf,
       trench_wall_pressure: 2000 psf, required_backfill_width: 3 ft}
    utilizations: {trench_wall_bearing: 1}
    checks: {trench_wall_bearing: pass}
  strong_backfill:
    title: Backfill that just carries the corner
    based_on: pipe_arch
    inputs: {backfill_allowable_bearing: 6000 psf}
    values:
      {wall_thrust: 9000 lbf/ft, corner_pressure: 6000 psf, pressure_at_distance: 3000 psf,
       trench_wall_pressure: 2000 psf, required_backfill_width: 3 ft}
    utilizations: {trench_wall_bearing: 1, backfill_bearing: 1}
    checks: {trench_wall_bearing: pass, backfill_bearing: pass}
  weak_backfill:
    title: Backfill that does not carry the corner
    based_on: pipe_arch
    inputs: {backfill_allowable_bearing: 5950 psf}
    values:
      {wall_thrust: 9000 lbf/ft, corner_pressure: 6000 psf, pressure_at_distance: 3000 psf,
       trench_wall_pressure: 2000 psf, required_backfill_width: 3 ft}
    utilizations: {trench_wall_bearing: 1, backfill_bearing: 1.0084}
    checks: {trench_wall_bearing: pass, backfill_bearing: fail}
  high_fill:
    title: The thrust from a high fill
    based_on: pipe_arch
    without: [wall_thrust]
    inputs: {cover: 20 ft, soil_unit_weight: 120 pcf, traffic: H20}
    values:
      {wall_thrust: 9600 lbf/ft, corner_pressure: 6400 psf, pressure_at_distance: 3200 psf,
       trench_wall_pressure: 2133.33 psf, required_backfill_width: 3.3 ft}
    utilizations: {trench_wall_bearing: 1.06667}
    checks: {trench_wall_bearing: fail}
  wet_fill:
    title: Saturated fill
    based_on: high_fill
    inputs: {soil_saturated_unit_weight: 135 pcf}
    values:
      {wall_thrust: 10800 lbf/ft, corner_pressure: 7200 psf, pressure_at_distance: 3600 psf,
       trench_wall_pressure: 2400 psf, required_backfill_width: 3.9 ft}
    utilizations: {trench_wall_bearing: 1.2}
    checks: {trench_wall_bearing: fail}
  shallow:
    title: The thrust from shallow cover and traffic
    based_on: high_fill
    inputs: {cover: 2.5 ft, traffic: H25}
    values:
      {wall_thrust: 4700 lbf/ft, corner_pressure: 3133.33 psf, pressure_at_distance: 1566.67 psf,
       trench_wall_pressure: 1044.44 psf, required_backfill_width: 0.85 ft}
    utilizations: {trench_wall_bearing: 0.522222}
    checks: {trench_wall_bearing: pass}
  too_shallow:
    title: Traffic on less than 1 ft of cover
    based_on: high_fill
    inputs: {cover: 0.9 ft}
    checks: {trench_wall_bearing: out-of-scope}
  round:
    title: A round pipe
    based_on: high_fill
    without: [span, corner_radius]
    inputs: {inside_diameter: 6 ft}
    values:
      {wall_thrust: 7200 lbf/ft, corner_pressure: 2400 psf, pressure_at_distance: 1600 psf,
       trench_wall_pressure: 1200 psf, required_backfill_width: 0.6 ft}
    utilizations: {trench_wall_bearing: 0.6}
    checks: {trench_wall_bearing: pass}
  no_corner:
    title: A span without its corner radius
    based_on: round
    inputs: {span: 8 ft}
    checks: {trench_wall_bearing: incomplete}
  no_span:
    title: A corner radius without its span
    based_on: round
    inputs: {corner_radius: 1.5 ft}
    checks: {trench_wall_bearing: incomplete}
