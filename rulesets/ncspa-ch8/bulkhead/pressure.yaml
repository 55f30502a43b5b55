# yaml-language-server: $schema=../../../schemas/ruleset.schema.json
section: Earth pressure
introduction: The active pressure at two thirds of the way down the plate is taken to act over all of it.

values:
  design_pressure:
    title: Design pressure
    symbol: p
    unit: psi
    si_unit: kPa
    always: true
    cites: {clause: Bulkheads}
    expression: (cover + 0.67 * plate_diameter) * soil_unit_weight * active_pressure_coefficient
  invert_depth:
    title: Depth to the invert
    symbol: H
    unit: ft
    cites: {clause: Bulkheads}
    expression: cover + pipe_height

rules:
  water_table:
    kind: scope
    title: Water table below the plate
    cites: {clause: Bulkheads}
    expression: groundwater_depth
    limit: {at_least: invert_depth}
    voids: [design_pressure]
    advice: The source's pressure is that of soil alone. Groundwater would add to it.
  pressure_coefficient_given:
    kind: advisory
    title: The given coefficient is not below the source's
    cites: {clause: Bulkheads}
    applies_when: {condition: given(active_pressure_coefficient), otherwise: The source's 0.4 is used.}
    expression: active_pressure_coefficient
    limit: {at_least: 0.4}
    advice: The method has no factor of safety, and it supposes 0.4.
