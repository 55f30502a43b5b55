# yaml-language-server: $schema=../../../schemas/ruleset.schema.json
# Designs at the edges of conditions. Each figure is from the arithmetic in its title, or was calculated apart
# from the engine by tests/by_hand/steel_liners.py.
examples:
  bolted_pipe:
    title: Bolted pipe takes no strength from the table of rivets
    based_on: small
    inputs: {seam_type: bolted}
    checks: {seam: incomplete}
  wall_from_corrugation:
    title: With no kind of wall named, spiral rib is pipe, and its helical seam needs no check
    based_on: rib
    without: [liner_type]
    utilizations: {loader_cover: 0.375}
    checks: {seam: not-applicable, seam_margin: not-applicable}
  h20_at_8_ft:
    title: H20 on 8 ft and no pile, 125 × 8 + 100 psf
    based_on: h20
    inputs: {cover: 8 ft, pile_height: 0 ft}
    values: {full_pressure: 1100 psf, empty_pressure: 1100 psf}
  h20_past_8_ft:
    title: On 8.1 ft it is neglected, leaving 125 × 8.1 psf
    based_on: h20_at_8_ft
    inputs: {cover: 8.1 ft}
    values: {full_pressure: 1012.5 psf, empty_pressure: 1012.5 psf}
  light_past_8_ft:
    title: So is a lighter loader
    based_on: h20_past_8_ft
    inputs: {axle_load: 20 kip}
    values: {full_pressure: 1012.5 psf, empty_pressure: 1012.5 psf}
  heavy_past_8_ft:
    title: A 33 kip axle is not, and adds 100 × 33/32 psf
    based_on: h20_past_8_ft
    inputs: {axle_load: 33 kip}
    values: {full_pressure: 1115.625 psf, empty_pressure: 1115.625 psf}
  thin_pile:
    title: A 6 in pile counts, 125 × 4 + 105 × 0.5 + 325 psf
    based_on: h20
    inputs: {pile_height: 0.5 ft}
    values: {full_pressure: 877.5 psf}
  slight_axle:
    title: Any axle at all needs the standard cover
    based_on: h20
    inputs: {axle_load: 0.5 kip}
    utilizations: {loader_cover: 0.3125}
    checks: {loader_cover: pass}
  elastic:
    title: So limber that buckling is elastic
    based_on: rib
    inputs: {inside_diameter: 120 in, corrugation: 2-2/3x1/2}
    values: {elastic_buckling_span: 100.099 in, buckling_stress: 15655.9 psi}
    utilizations: {wall_strength: 2.21392}
    checks: {wall_strength: fail}
  small_rib:
    title: Small spiral rib pipe needs 12 in of cover
    based_on: rib
    inputs: {inside_diameter: 36 in}
    values: {standard_cover: 12 in}
    utilizations: {loader_cover: 0.25}
  liner_plate_buckling:
    title: Liner plate buckles by its own tensile strength
    based_on: liner_plate
    inputs: {axle_load: 0 kip}
    values: {elastic_buckling_span: 362.445 in, buckling_stress: 39698 psi}
  round_by_diameter:
    title: A diameter alone is a round shape
    based_on: stockpile
    checks: {corner_bearing: not-applicable}
  round_by_span:
    title: So is a span equal to the diameter
    based_on: stockpile
    inputs: {span: 120 in}
    checks: {corner_bearing: not-applicable}
  wider_than_diameter:
    title: A span greater than the diameter is not
    based_on: stockpile
    inputs: {span: 126 in}
    checks: {corner_bearing: incomplete}
  worst_at_8_ft:
    title: At 8 ft the wheel still counts, so 125 × 4 + 105 × 4 + 100 psf is more than under the full pile
    based_on: stockpile
    inputs: {pile_height: 4.01 ft, axle_load: 32 kip}
    values: {full_pressure: 921.05 psf, empty_pressure: 900 psf, design_pressure: 1020 psf}
  worst_at_7_ft:
    title: Under a light pile, 125 × 6.5 + 65 × 0.5 + 175 psf at 7 ft is the most
    based_on: stockpile
    inputs: {cover: 6.5 ft, pile_height: 1.6 ft, pile_unit_weight: 65 pcf, axle_load: 20 kip}
    values: {"part_pressure[2]": 1010 psf, empty_pressure: 1000 psf, design_pressure: 1020 psf}
  worst_at_7_ft_heavy:
    title: With a heavier loader, 125 × 6.5 + 65 × 0.5 + 175 × 34 / 32 psf
    based_on: stockpile
    inputs: {cover: 6.5 ft, pile_height: 1 ft, pile_unit_weight: 65 pcf, axle_load: 34 kip}
    values: {design_pressure: 1030.94 psf}
    unknown: ["part_pressure[2]"]
  no_part_without_loader:
    title: With no loader the full pile is the worst, 125 × 4 + 105 × 4.01 psf
    based_on: stockpile
    inputs: {pile_height: 4.01 ft, axle_load: 0 kip}
    values: {design_pressure: 921.05 psf}
  cover_past_7_ft:
    title: Any loader counts, and 7 ft is within the backfill, so 125 × 7.05 + 105 × 0.95 + 100 psf
    based_on: stockpile
    inputs: {cover: 7.05 ft, pile_height: 1 ft, axle_load: 0.5 kip}
    values: {design_pressure: 1081 psf}
    unknown: ["part_pressure[1]"]
