# yaml-language-server: $schema=../schemas/design.schema.json
# A corrugated steel sewer on piers across a creek, by chapter 8 of the NCSPA Design Manual. The figures, and
# the project, are for illustration.
format: 1
project:
  name: Example sewer extension
  number: 26-014
  client: Example utility district
  revision: A
  date: 2026-12-21
  prepared_by: Design engineer
name: Creek crossing
standards: [ncspa-ch8/aerial-span]

inputs:
  inside_diameter: 42 in
  corrugation: 2-2/3x1/2
  steel_thickness: 12 ga
  support_spacing: 18 ft

attest:
  aerial_loads: {by: Design engineer, basis: Storm water only; every coupling is over a pier}
  aerial_supports: {by: Design engineer, basis: Concrete cradles of 120° on piers}
