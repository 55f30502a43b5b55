# yaml-language-server: $schema=../schemas/design.schema.json
# A pipe-arch under a high fill in soft ground, by chapter 8 of the NCSPA Design Manual. The figures, and the
# project, are for illustration.
format: 1
project:
  name: Example sewer extension
  number: 26-014
  client: Example utility district
  revision: A
  date: 2026-12-21
  prepared_by: Design engineer
name: Pipe-arch culvert
standards: [ncspa-ch8/bearing]

inputs:
  span: 95 in
  corner_radius: 18 in
  cover: 12 ft
  soil_unit_weight: 120 pcf
  traffic: H20
  backfill_width: 3 ft
  trench_allowable_bearing: 1,500 psf
  backfill_allowable_bearing: 4,000 psf

attest:
  bearing_limits_strain: {by: Geotechnical engineer, basis: Soils report}
