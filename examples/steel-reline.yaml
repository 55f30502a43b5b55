# yaml-language-server: $schema=../schemas/design.schema.json
# A corrugated steel pipe grouted inside a failing culvert. Its figures, and the project, are for
# illustration.
format: 1
project:
  name: Example drainage works
  number: 26-021
  client: Example public works department
  revision: A
  date: 2026-12-21
  prepared_by: Design engineer
name: C-1
standards: [ncspa-ch8/reline]

inputs:
  inside_diameter: 72 in
  cover: 6 ft
  corrugation: 5x1
  steel_thickness: 0.109 in
  seam_type: helical
  soil_unit_weight: 120 pcf
  traffic: H20
  grout_unit_weight: 110 pcf
  grout_height: 2 ft
  bracing_capacity: 1500 lbf/ft

attest:
  bracing: {by: Contractor's engineer, basis: Screw jacks at the crown every 8 ft}
  balanced_lifts: {by: Contractor's engineer, basis: Grouting plan}
