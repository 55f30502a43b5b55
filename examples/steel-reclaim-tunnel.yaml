# yaml-language-server: $schema=../schemas/design.schema.json
# A structural plate reclaim tunnel under an aggregate stockpile. Its figures, among them the seam strength
# and the cover for the loader, and the project, are for illustration.
format: 1
project:
  name: Example drainage works
  number: 26-021
  client: Example public works department
  revision: A
  date: 2026-12-21
  prepared_by: Design engineer
name: RT-1
standards: [ncspa-ch8/reclaim-tunnel]

inputs:
  inside_diameter: 120 in
  cover: 4 ft
  liner_type: plate
  corrugation: 6x2
  steel_thickness: 0.17 in
  seam_strength: 81000 lbf/ft
  soil_unit_weight: 125 pcf
  pile_height: 40 ft
  pile_unit_weight: 105 pcf
  axle_load: 60 kip
  construction_cover: 3.5 ft
  hung_loads: yes
  hopper_openings: yes
  hopper_beam_length: 42 in
  hopper_beam_modulus: 27.5 in^3
  hopper_beam_allowable_stress: 21600 psi

attest:
  backfill_quality: {by: Design engineer, basis: Crushed stone at 95 % under a marker layer}
  opening_details: {by: Fabricator, basis: Shop drawings}
  hung_load_support: {by: Design engineer, basis: Ring beams at each hopper}
