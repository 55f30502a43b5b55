# yaml-language-server: $schema=../../schemas/ruleset.schema.json
section: Limits of use
introduction: >-
  The bore is D by 3D. The sidewalls are the long ones, and the conduit leaves through the downstream endwall.
  Depths run down from the crest, and heights up from the conduit's invert.

values:
  exposed_height:
    title: Height of the crest above the soil
    symbol: N_sh
    unit: ft
    cites: {clause: Riser Heights}
    expression: crest_height - soil_height

rules:
  standard_diameter:
    kind: scope
    title: A standard conduit
    cites: {clause: Proportions}
    requires: one_of(conduit_diameter, 24 in, 30 in, 36 in, 42 in, 48 in)
    advice: The standard sizes are 24, 30, 36, 42 and 48 in (609.6, 762, 914.4, 1066.8 and 1219.2 mm).
  exposed_height_limit:
    kind: scope
    title: Height above the soil
    cites: {clause: Riser Heights}
    expression: exposed_height
    limit: {at_most: 20 ft}
  soil_height_limit:
    kind: scope
    title: Height of the soil
    cites: {clause: Riser Heights}
    expression: soil_height
    limit: {at_most: 35 ft}
  crest_height_limit:
    kind: scope
    title: Height of the crest
    cites: {clause: Riser Heights}
    expression: crest_height
    limit: {at_least: 3 * conduit_diameter, at_most: 40 ft}
  standard_heights:
    kind: advisory
    title: Heights in steps of 5 ft
    cites: {clause: Riser Heights}
    requires: remainder(crest_height, 5 ft) == 0 ft and remainder(soil_height, 5 ft) == 0 ft
    advice: No standard plan has these heights. A site adapts one through the lift above the first joint.
  velocity_limit:
    kind: scope
    title: Velocity in the conduit
    cites: {clause: Pipe Velocities}
    expression: conduit_velocity
    limit: {at_most: 30 ft/s}
    advice: A faster flow needs a special design.
  standard_proportions:
    kind: attestation
    title: Standard proportions and details
    cites: {clause: Proportions}
    statement: >-
      The riser follows ES-150 and TR-29, with all four walls equally thick at each level, and is detailed to ACI 315.
  ice:
    kind: attestation
    title: No ice load
    cites: {clause: Ice Conditions}
    statement: Thick ice cannot press on the riser. Where it can form, the riser stands at a berm in the embankment.
  materials:
    kind: attestation
    title: Materials and bar placement
    cites: {clause: Concrete}
    statement: >-
      The concrete is class 4000 and the steel of intermediate grade or better. Bar spacing, cover and laps follow
      NEH section 6, and leave the effective depths used here.
  foundation:
    kind: attestation
    title: Foundation and soils
    cites: {clause: Bearing Pressures}
    statement: The foundation suits the release's fixed bearing values, and the soils its fixed weights and pressures.
  wind_projection:
    kind: attestation
    title: Wind during construction
    cites: {clause: Wind}
    applies_when: {condition: location == "embankment", otherwise: A riser in the reservoir is checked for wind.}
    statement: >-
      At no stage does the riser stand higher above its backfill than wind allows. The release leaves that height
      to a catalog.
