# yaml-language-server: $schema=../schemas/design.schema.json
# A culvert under a haul road, with thicker steel to carry a heavy axle, by chapter 8 of the NCSPA Design Manual.
# The figures, and the project, are for illustration.
format: 1
project:
  name: Example sewer extension
  number: 26-014
  client: Example utility district
  revision: A
  date: 2026-12-21
  prepared_by: Design engineer
name: Haul road culvert
standards: [ncspa-ch8/minimum-cover]

inputs:
  inside_diameter: 120 in
  cover: 18 in
  corrugation: 3x1
  steel_thickness: 0.168 in
  standard_thickness: 0.109 in
  backfill_compaction: 90 %
  axle_load: 64 kip

attest:
  standard_design: {by: Design engineer, basis: Ring compression and handling checks for 0.109 in steel}
