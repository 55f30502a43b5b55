# yaml-language-server: $schema=../schemas/design.schema.json
# A corrugated steel standpipe in a pond, empty inside. Its figures, and the project, are for illustration.
format: 1
project:
  name: Example drainage works
  number: 26-021
  client: Example public works department
  revision: A
  date: 2026-12-21
  prepared_by: Design engineer
name: SP-1
standards: [ncspa-ch8/hydrostatic-buckling]

inputs:
  inside_diameter: 60 in
  corrugation: 3x1
  steel_thickness: 0.109 in
  ring_deflection: 1 %
  water_head: 25 ft

attest:
  uniform_pressure: {by: Design engineer, basis: Helical lock seam; cast into a base that is checked for flotation}
