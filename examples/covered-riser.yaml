# yaml-language-server: $schema=../schemas/design.schema.json
# The riser of TR-30's chapter 3. The project, the attestations and the acceptances are for illustration.
format: 1
project:
  name: Example floodwater dam
  number: 26-021
  client: Example conservation district
  revision: A
  date: 2026-12-21
  prepared_by: Design engineer
name: Principal spillway riser
standards: [scs-tr30]

inputs:
  location: embankment
  conduit_diameter: 30 in
  conduit_velocity: 30 ft/s
  crest_height: 40 ft
  soil_height: 30 ft
  cover_slab_thickness: 8 in
  cover_bars: "#4@12"
  cover_shrinkage_bars: "#4@12"
  cover_wall_bars: "#5@15"
  wall_segments:
    - {height: 10 ft, thickness: 10 in, inside_bars: "#5@15", outside_bars: "#5@15", shrinkage_bars: "#5@15"}
    - {height: 3.5 ft, thickness: 10 in, inside_bars: "#5@12", outside_bars: "#5@9", shrinkage_bars: "#5@15"}
    - {height: 3.5 ft, thickness: 10 in, inside_bars: "#5@9", outside_bars: "#5@6", shrinkage_bars: "#5@15"}
    - {height: 5 ft, thickness: 12 in, inside_bars: "#5@9", outside_bars: "#5@6", shrinkage_bars: "#5@12"}
    - {height: 5 ft, thickness: 12 in, inside_bars: "#5@6", outside_bars: "#6@6", shrinkage_bars: "#5@12"}
    - {height: 5 ft, thickness: 15 in, inside_bars: "#6@9", outside_bars: "#6@6", shrinkage_bars: "#6@12"}
    - {height: 5 ft, thickness: 15 in, inside_bars: "#6@6", outside_bars: "#7@6", shrinkage_bars: "#6@12"}
    - {height: 3 ft, thickness: 18 in, inside_bars: "#6@9", outside_bars: "#6@6", shrinkage_bars: "#6@12"}
  sidewall_vertical_bars: "#7@6"
  footing_length: 16 ft
  footing_width: 14 ft
  footing_thickness: 21 in
  upstream_projection: 5.5 ft
  footing_transverse_top_bars: "#6@4"
  footing_transverse_bottom_bars: "#6@6"
  footing_longitudinal_top_bars: "#6@12"
  footing_longitudinal_bottom_bars: "#7@6 + #6@12"
  footing_between_walls_bars: "#7@6 + #6@12"

attest:
  standard_proportions: {by: Design engineer, basis: Plans follow ES-150}
  ice: {by: Design engineer, basis: The riser is at a berm}
  materials: {by: Design engineer, basis: Specifications}
  foundation: {by: Geotechnical engineer, basis: Soils report}
  wind_projection: {by: Design engineer, basis: Backfill follows each lift}
  joints_on_plans: {by: Design engineer, basis: Layout sheet}
  entrance_bar_details: {by: Design engineer, basis: Dowels run 2 ft above the first joint}
  cover_equipment: {by: Design engineer, basis: None is planned}
  cover_details: {by: Design engineer, basis: Detail sheets}
  horizontal_bar_details: {by: Design engineer, basis: Detail sheets}
  low_stage_inlets: {by: Design engineer, basis: There is none}
  vertical_bar_details: {by: Design engineer, basis: Dowels lap above the first joint}
  footing_bar_details: {by: Design engineer, basis: Detail sheets}

accept:
  cover_steel:
    by: Design engineer
    reason: These are the standard bars of table 2-2. They are 1.4 % short, under a moment that ignores the walls' restraint.
  inside_bond[4]:
    by: Design engineer
    reason: These are the bars of table 3-1. They are 0.9 % short, and only at the foot of the segment.
  embankment_steel[7]:
    by: Design engineer
    reason: The quick check overstates the steel, and the release accepts this same 12 % in its table 3-2.
