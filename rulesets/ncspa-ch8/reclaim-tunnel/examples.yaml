# yaml-language-server: $schema=../../../schemas/ruleset.schema.json
# The source has no worked example.
# `values` and `utilizations` were calculated apart from the engine, by tests/by_hand/steel_liners.py.
examples:
  stockpile:
    title: A 120 in plate tunnel under a stockpile
    inputs:
      {inside_diameter: 120 in, cover: 4 ft, liner_type: plate, corrugation: 6x2, steel_thickness: 0.17 in,
       seam_strength: 81000 lbf/ft, soil_unit_weight: 125 pcf, pile_height: 40 ft, pile_unit_weight: 105 pcf,
       axle_load: 60 kip, construction_cover: 3.5 ft, hung_loads: yes, hopper_openings: yes,
       hopper_beam_length: 42 in, hopper_beam_modulus: 27.5 in^3, hopper_beam_allowable_stress: 21600 psi}
    values:
      {design_pressure: 4887.5 psf, ring_compression: 24437.5 lbf/ft, elastic_buckling_span: 394.667 in,
       buckling_stress: 42919.9 psi, allowable_wall_stress: 16500 psi, required_wall_area: 1.48106 in^2/ft,
       opening_moment: 449039 in*lbf}
    utilizations:
      {wall_strength: 0.604761, seam: 0.603395, backfill_height: 0.3125, loader_cover: 0.875,
       opening_reinforcement: 0.755958}
    checks:
      {wall_strength: pass, seam: pass, backfill_height: pass, loader_cover: pass, opening_reinforcement: pass,
       seam_margin: pass}
    attested: true
    verdict: pass
  wall_strength_within:
    title: Just within the limit on wall area
    based_on: stockpile
    inputs: {pile_height: 70.04 ft}
    utilizations: {wall_strength: 0.995051}
    checks: {wall_strength: pass}
  wall_strength_past:
    title: Just past the limit on wall area
    based_on: stockpile
    inputs: {pile_height: 70.81 ft}
    utilizations: {wall_strength: 1.00505}
    checks: {wall_strength: fail}
  seam_within:
    title: Just within the limit on the seams
    based_on: stockpile
    inputs: {pile_height: 70.21 ft}
    utilizations: {seam: 0.995006}
    checks: {seam: pass}
  seam_past:
    title: Just past the limit on the seams
    based_on: stockpile
    inputs: {pile_height: 70.98 ft}
    utilizations: {seam: 1.00499}
    checks: {seam: fail}
  opening_reinforcement_within:
    title: Just within the limit on the hopper beams
    based_on: stockpile
    inputs: {hopper_beam_length: 48.19 in}
    utilizations: {opening_reinforcement: 0.995206}
    checks: {opening_reinforcement: pass}
  opening_reinforcement_past:
    title: Just past the limit on the hopper beams
    based_on: stockpile
    inputs: {hopper_beam_length: 48.43 in}
    utilizations: {opening_reinforcement: 1.00514}
    checks: {opening_reinforcement: fail}
  loader_cover_within:
    title: Just within the limit on cover under the loader
    based_on: stockpile
    inputs: {cover: 3.518 ft}
    utilizations: {loader_cover: 0.994883}
    checks: {loader_cover: pass}
  loader_cover_past:
    title: Just past the limit on cover under the loader
    based_on: stockpile
    inputs: {cover: 3.483 ft}
    utilizations: {loader_cover: 1.00488}
    checks: {loader_cover: fail}
  backfill_height_within:
    title: Just within the limit on backfill
    based_on: stockpile
    inputs: {axle_load: 0 kip, cover: 1.256 ft}
    utilizations: {backfill_height: 0.995223}
    checks: {backfill_height: pass}
  backfill_height_past:
    title: Just past the limit on backfill
    based_on: stockpile
    inputs: {axle_load: 0 kip, cover: 1.244 ft}
    utilizations: {backfill_height: 1.00482}
    checks: {backfill_height: fail}
  seams_at_three:
    title: A factor on the seams of just over 3
    based_on: stockpile
    inputs: {pile_height: 44.8 ft}
    utilizations: {seam: 0.665617}
    checks: {seam: pass, seam_margin: pass}
  seams_under_three:
    title: Just under 3
    based_on: stockpile
    inputs: {pile_height: 45 ft}
    utilizations: {seam: 0.66821}
    checks: {seam: pass, seam_margin: warning}
  h20:
    title: An H20 loader
    based_on: stockpile
    without: [construction_cover]
    inputs: {axle_load: 32 kip}
    values:
      {design_pressure: 4700 psf, ring_compression: 23500 lbf/ft, elastic_buckling_span: 394.667 in,
       buckling_stress: 42919.9 psi, allowable_wall_stress: 16500 psi, required_wall_area: 1.42424 in^2/ft,
       opening_moment: 431812 in*lbf}
    utilizations:
      {wall_strength: 0.581561, seam: 0.580247, backfill_height: 0.3125, loader_cover: 0.3125,
       opening_reinforcement: 0.726957}
    checks:
      {wall_strength: pass, seam: pass, backfill_height: pass, loader_cover: pass, opening_reinforcement: pass}
  over_h20:
    title: A loader just over H20 needs chapter 10's cover
    based_on: h20
    inputs: {axle_load: 33 kip}
    checks: {loader_cover: incomplete}
  ratio_governs:
    title: The ratio for a heavy axle governs the cover
    based_on: stockpile
    inputs: {axle_load: 200 kip, construction_cover: 2 ft}
    utilizations: {loader_cover: 0.78125}
    checks: {loader_cover: pass}
  drawn_down:
    title: A light loader on a low pile, where the empty tunnel governs
    based_on: h20
    inputs: {axle_load: 20 kip, cover: 1.5 ft, pile_height: 3 ft}
    values: {design_pressure: 1487.5 psf}
    utilizations: {loader_cover: 0.833333}
    checks: {loader_cover: pass}
  low_pile:
    title: A loader on a pile, where both act
    based_on: h20
    inputs: {pile_height: 3 ft}
    values: {design_pressure: 990 psf}
  enclosure:
    title: A conveyor enclosure with no pile, loader or openings
    based_on: stockpile
    without: [pile_unit_weight]
    inputs: {pile_height: 0 ft, axle_load: 0 kip, hopper_openings: no, hung_loads: no}
    values:
      {design_pressure: 500 psf, ring_compression: 2500 lbf/ft, elastic_buckling_span: 394.667 in,
       buckling_stress: 42919.9 psi, allowable_wall_stress: 16500 psi, required_wall_area: 0.151515 in^2/ft}
    utilizations: {wall_strength: 0.0618682, seam: 0.0617284, backfill_height: 0.3125}
    checks:
      {wall_strength: pass, seam: pass, backfill_height: pass, loader_cover: not-applicable,
       opening_reinforcement: not-applicable, hung_load_support: not-applicable}
  rib:
    title: Spiral rib pipe
    based_on: h20
    without: [seam_strength]
    inputs:
      {liner_type: pipe, inside_diameter: 72 in, corrugation: 3/4x1x8-1/2, steel_thickness: 0.109 in,
       seam_type: helical}
    values:
      {design_pressure: 4700 psf, ring_compression: 14100 lbf/ft, elastic_buckling_span: 203.4 in,
       buckling_stress: 42180.7 psi, allowable_wall_stress: 16500 psi, required_wall_area: 0.854545 in^2/ft,
       opening_moment: 259088 in*lbf}
    utilizations:
      {wall_strength: 0.74373, backfill_height: 0.1875, loader_cover: 0.375, opening_reinforcement: 0.436174}
    checks:
      {wall_strength: pass, backfill_height: pass, loader_cover: pass, opening_reinforcement: pass,
       seam: not-applicable}
  small:
    title: A small riveted pipe, which needs 12 in of cover
    based_on: rib
    inputs: {corrugation: 3x1, steel_thickness: 0.109 in, seam_type: double-rivet}
    utilizations: {seam: 0.532075, loader_cover: 0.25}
    checks: {seam: pass, loader_cover: pass}
  not_round:
    title: A shape that is not round
    based_on: stockpile
    without: [inside_diameter]
    inputs: {span: 130 in}
    values:
      {design_pressure: 4887.5 psf, ring_compression: 26474 lbf/ft, elastic_buckling_span: 394.667 in,
       buckling_stress: 42558.8 psi, allowable_wall_stress: 16500 psi, required_wall_area: 1.60448 in^2/ft,
       opening_moment: 486459 in*lbf}
    utilizations:
      {wall_strength: 0.655158, seam: 0.653678, backfill_height: 0.338542, loader_cover: 0.875,
       opening_reinforcement: 0.818955}
    checks:
      {wall_strength: pass, seam: pass, backfill_height: pass, loader_cover: pass, opening_reinforcement: pass,
       corner_bearing: incomplete}
  liner_plate:
    title: Liner plate, with the properties of table 8.3
    based_on: h20
    without: [corrugation, seam_strength]
    inputs: {liner_type: 2-flange}
    utilizations: {wall_strength: 0.656718, seam: 0.854545}
    checks: {wall_strength: pass, seam: pass, seam_margin: warning}
