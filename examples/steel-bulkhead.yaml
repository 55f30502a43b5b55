# yaml-language-server: $schema=../schemas/design.schema.json
# A stiffened bulkhead at the end of a 96 in detention pipe. Its figures, and the project, are for
# illustration.
format: 1
project:
  name: Example drainage works
  number: 26-021
  client: Example public works department
  revision: A
  date: 2026-12-21
  prepared_by: Design engineer
name: BH-1
standards: [ncspa-ch8/bulkhead]

inputs:
  inside_diameter: 96 in
  cover: 4 ft
  soil_unit_weight: 120 pcf
  groundwater_depth: 15 ft
  plate_thickness: 0.25 in
  stiffener_type: flat-bar
  stiffener_spacing: 24 in
  stiffener_side: outside
  stiffener_depth: 3 in
  stiffener_thickness: 0.375 in
  weld_size: 0.1875 in
  weld_length: 5 in
  weld_spacing: 10 in
  weld_sides: both

attest:
  weld_electrode: {by: Fabricator, basis: Welding procedure}
  fixed_edge: {by: Fabricator, basis: Continuous shop weld}
  other_loads: {by: Design engineer, basis: Under a lawn; backfilled before it is filled}
