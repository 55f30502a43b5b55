# yaml-language-server: $schema=../schemas/design.schema.json
# A tunnel of 2-flange liner plate under a highway embankment. Its figures, and the project, are for
# illustration.
format: 1
project:
  name: Example drainage works
  number: 26-021
  client: Example public works department
  revision: A
  date: 2026-12-21
  prepared_by: Design engineer
name: T-1
standards: [ncspa-ch8/tunnel-liner]

inputs:
  inside_diameter: 96 in
  cover: 20 ft
  liner_type: 2-flange
  steel_thickness: 0.111 in
  soil_unit_weight: 120 pcf
  poor_ground: yes
  liner_backfill: grout
  traffic: H20

attest:
  annulus_filled: {by: Contractor's engineer, basis: Grouted at the end of each shift}
