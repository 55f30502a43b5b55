# yaml-language-server: $schema=../schemas/design.schema.json
# The riser of NCSPA Data Sheet 20's example A, with the 0.064 in main that it states and what it leaves out: the
# seam and attestations. Those, and the project, are for illustration.
format: 1
project:
  name: Example storm sewer
  number: 26-021
  client: Example utility district
  revision: A
  date: 2026-12-21
  prepared_by: Design engineer
name: MH-3
standards: [ncspa-dds20]

inputs:
  manhole_type: riser
  depth: 6 ft
  inside_diameter: 36 in
  slip_joint: no
  ladder: no

  corrugation: 2-2/3x1/2
  steel_thickness: 14 ga
  seam_type: helical

  groundwater_depth: 20 ft
  soil_unit_weight: 120 pcf
  soil_friction_angle: 30 deg
  dragdown_coefficient: 0

  traffic: H20
  cap_bears_on_soil: no
  top_weight: 1,000 lbf
  riser_unit_weight: 36 lbf/ft

  main_diameter: 48 in
  main_corrugation: 2-2/3x1/2
  main_thickness: 16 ga
  main_cover: 5 ft

attest:
  no_dragdown: {by: Geotechnical engineer, basis: Shallow cover of uniform soil}
  riser_alignment: {by: Design engineer, basis: Manhole detail}
  circumferential_steel: {by: Fabricator's engineer, basis: ASTM A998 calls for none}
  main_pipe_design: {by: Design engineer, basis: Fill height table}
  cap_design: {by: Design engineer, basis: Standard H20 top; no concrete paving}
