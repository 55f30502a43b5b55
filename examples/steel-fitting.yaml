# yaml-language-server: $schema=../schemas/design.schema.json
# A wye in a detention pipe, checked against table 8.1 of the NCSPA Design Manual. The design and the project are
# for illustration.
format: 1
project:
  name: Example detention system
  number: 26-022
  client: Example developer
  revision: A
  date: 2026-12-21
  prepared_by: Design engineer
name: Wye W-1
standards: [ncspa-ch8/fitting]

inputs:
  opening_type: branch
  branch_diameter: 18 in
  branch_angle: 45 deg

  main_diameter: 78 in
  main_corrugation: 5x1
  main_thickness: 12 ga
  main_cover: 14 ft

attest:
  circumferential_steel: {by: Fabricator's engineer, basis: Shop drawings}
  main_pipe_design: {by: Design engineer, basis: Fill height table for H25}
