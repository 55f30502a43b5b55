# yaml-language-server: $schema=../schemas/design.schema.json
# The manhole of ACPA Design Data 41's example 1, with its extended base. It draws one warning, since it would
# float before it is backfilled. The attestation and the project are for illustration.
format: 1
project:
  name: Example sewer extension
  number: 26-014
  client: Example utility district
  revision: A
  date: 2026-12-21
  prepared_by: Design engineer
name: MH-2
standards: [acpa-dd41]

inputs:
  depth: 23 ft
  inside_diameter: 60 in
  wall_thickness: 6 in
  base_thickness: 12 in
  base_diameter: 8 ft
  top_slab_thickness: 0.67 ft
  opening_diameter: 36 in
  cover_weight: 500 lbf
  concrete_unit_weight: 150 pcf

  groundwater_depth: 0 ft
  soil_type: cohesionless
  soil_unit_weight: 120 pcf
  soil_specific_gravity: 2.75
  ditch_fill: wet-sand

  required_flotation_factor: 2

attest:
  site_soil_values: {by: Geotechnical engineer, basis: Soils report}
