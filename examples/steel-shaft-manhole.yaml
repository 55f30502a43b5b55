# yaml-language-server: $schema=../schemas/design.schema.json
# The shaft of NCSPA Data Sheet 20's example B, checked against the Design Manual too, with a water table and a
# solid slab that holds it down. Those changes, and the project, are for illustration.
format: 1
project:
  name: Example storm sewer
  number: 26-021
  client: Example utility district
  revision: A
  date: 2026-12-21
  prepared_by: Design engineer
name: MH-4
standards: [ncspa-dds20, ncspa-ch8/manhole]

inputs:
  manhole_type: shaft
  depth: 9.5 ft
  inside_diameter: 48 in
  slip_joint: no
  ladder: no

  corrugation: 2-2/3x1/2
  steel_thickness: 12 ga
  seam_type: helical

  groundwater_depth: 4 ft
  soil_unit_weight: 120 pcf
  soil_friction_angle: 30 deg
  riser_soil: sand
  dragdown_coefficient: 0.35
  compacted_granular_backfill: yes

  traffic: H20
  cap_bears_on_soil: no
  top_weight: 1,000 lbf

  main_diameter: 24 in
  footing_width: 6 ft
  base_thickness: 12 in
  allowable_bearing: 4,000 psf
  required_flotation_factor: 1.5

attest:
  cap_design: {by: Design engineer, basis: Standard H20 top; no concrete paving}
  flotation_checked: {by: Design engineer, basis: The chapter 8 check in this package}
  shaft_openings: {by: Fabricator's engineer, basis: Shop drawings}
  base_slab_design: {by: Design engineer, basis: Slab calculation}
  base_slab_strength: {by: Design engineer, basis: Slab calculation and soils report}
  riser_end_load: {by: Design engineer, basis: The Data Sheet 20 check in this package}
