# yaml-language-server: $schema=../../schemas/ruleset.schema.json
section: Inputs that could favor the design
introduction: These are not limits of the source. Each compares an input with what the source supposes.
applies_when: {condition: groundwater_depth < depth, otherwise: The water table is at or below the base.}

rules:
  wall_friction_in_range:
    kind: advisory
    title: The wall friction is within table 1
    cites: {clause: Cohesionless soils, table: 1}
    applies_when:
      condition: given(wall_friction) and given(soil_against_wall)
      otherwise: The design does not give both the friction and the soil's name.
    expression: wall_friction
    limit: {at_most: greatest_wall_friction}
  clay_strength_in_range:
    kind: advisory
    title: The clay's strength is within table 2
    cites: {clause: Cohesive soils, table: 2}
    applies_when:
      - condition: given(unconfined_strength) and given(clay_consistency)
        otherwise: The design does not give both the strength and the consistency.
      - {condition: clay_consistency != "hard", otherwise: The table sets no upper limit for hard clay.}
    expression: unconfined_strength
    limit: {at_most: greatest_clay_strength}
  fill_weight_in_range:
    kind: advisory
    title: The soil is no heavier than in table 3
    cites: {clause: Extended base, table: 3}
    applies_when:
      condition: given(soil_unit_weight) and given(ditch_fill)
      otherwise: The design does not give both the unit weight and the backfill's name.
    expression: soil_unit_weight
    limit: {at_most: ditch_fill_weight}
  soil_friction_in_range:
    kind: advisory
    title: The soil friction agrees with its angle
    cites: {clause: Extended base}
    applies_when:
      condition: given(soil_friction) and given(soil_friction_angle)
      otherwise: The design does not give both the friction and the angle.
    expression: soil_friction
    limit: {at_most: 1.02 * tan(soil_friction_angle)}
    advice: It is higher than the friction angle gives, even allowing 2 % for rounding.
  lip_width:
    kind: advisory
    title: The lip is wide enough to shear the backfill
    cites: {clause: Extended base}
    applies_when: {condition: extended_base, otherwise: The base does not extend past the wall.}
    expression: lip_projection
    limit: {at_least: 3 in}
    advice: >-
      So narrow a lip may not move the slip surface off the wall. Leave out base_diameter to check it as a smooth wall.
    notes:
      - kind: remark
        text: >-
          The source sets no least lip, and its example has 12 in. The 3 in is only there to catch a base that earns
          the friction of soil on soil by a token lip. Under 1 in, that friction is out of scope.
