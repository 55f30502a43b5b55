# yaml-language-server: $schema=../schemas/design.schema.json
# A stiffened weir plate inside a 96 in detention pipe. Its figures, and the project, are for illustration.
format: 1
project:
  name: Example drainage works
  number: 26-021
  client: Example public works department
  revision: A
  date: 2026-12-21
  prepared_by: Design engineer
name: W-1
standards: [ncspa-ch8/weir]

inputs:
  inside_diameter: 96 in
  weir_height: 5.5 ft
  weir_overflow_depth: 1 ft
  plate_thickness: 0.25 in
  stiffener_type: flat-bar
  stiffener_spacing: 24 in
  stiffener_side: upstream
  stiffener_depth: 3 in
  stiffener_thickness: 0.375 in
  weld_size: 0.1875 in
  weld_length: 5 in
  weld_spacing: 10 in
  weld_sides: both

attest:
  weld_electrode: {by: Fabricator, basis: Welding procedure}
  fixed_edge: {by: Fabricator, basis: Continuous shop weld}
  free_edges: {by: Design engineer, basis: A stiffener runs along the crest; the orifice lies between two others}
