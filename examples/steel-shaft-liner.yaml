# yaml-language-server: $schema=../schemas/design.schema.json
# The shaft of chapter 8's design example, with what that example leaves out: the grout lift, roundness and
# attestations. Those figures, and the project, are for illustration.
format: 1
project:
  name: Example drainage works
  number: 26-021
  client: Example public works department
  revision: A
  date: 2026-12-21
  prepared_by: Design engineer
name: SH-1
standards: [ncspa-ch8/shaft-liner]

inputs:
  depth: 38 ft
  inside_diameter: 144 in
  liner_type: 2-flange
  steel_thickness: 0.111 in
  groundwater_depth: 25 ft
  soil_unit_weight: 120 pcf
  soil_buoyant_unit_weight: 72 pcf
  soil_friction_angle: 30 deg
  grout_unit_weight: 140 pcf
  liner_backfill: grout
  grout_height: 6 ft
  ring_deflection: 1 %

attest:
  grouting_procedure: {by: Contractor's engineer, basis: Grouting plan; the bore is kept dewatered}
  stable_ground: {by: Geotechnical engineer, basis: Soils report}
  construction_loads: {by: Contractor's engineer, basis: Equipment and spoil stay 40 ft from the shaft}
