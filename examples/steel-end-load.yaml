# yaml-language-server: $schema=../schemas/design.schema.json
# The pipe of the NCSPA Design Manual's end load example, with what it leaves out: a load, a factor and an
# attestation. Those, and the project, are for illustration.
format: 1
project:
  name: Example pump station
  number: 26-023
  client: Example utility district
  revision: A
  date: 2026-12-21
  prepared_by: Design engineer
name: Caisson C-1
standards: [ncspa-ch8/end-load]

inputs:
  inside_diameter: 54 in
  corrugation: 3x1
  steel_thickness: 0.064 in
  end_load: 6,000 lbf
  required_end_load_factor: 2

attest:
  short_column: {by: Design engineer, basis: "One 8 ft length, backfilled, under a bearing ring"}
