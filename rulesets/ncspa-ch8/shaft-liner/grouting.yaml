# yaml-language-server: $schema=../../../schemas/ruleset.schema.json
section: Grouting
introduction: Step 7. Until it sets, grout presses on the liner as a fluid and gives it no support.
applies_when: {condition: liner_backfill == "grout" or given(grout_height), otherwise: The liner is not grouted.}

values:
  grout_pressure:
    title: Pressure of the fluid grout
    symbol: P_g
    unit: psi
    si_unit: kPa
    cites: {clause: Shaft liners}
    expression: grout_unit_weight * grout_height
  critical_grout_height:
    title: Height of fluid grout that would buckle a round liner
    symbol: h_cr
    unit: ft
    always: true
    cites: {clause: Shaft liners}
    expression: critical_pressure / grout_unit_weight

uses:
  tube:
    procedure: tube_buckling
    cites: {clause: Buckling}
    inputs: {p: grout_pressure, factor: grout_safety_factor}
    steps:
      buckling: {name: grout_buckling, title: Buckling under fluid grout, cites: {clause: Shaft liners}}

rules:
  usual_grout_factor:
    kind: advisory
    title: Factor on grout pressure no lower than 2
    cites: {clause: Buckling}
    applies_when: {condition: given(grout_safety_factor), otherwise: The factor of 2 is used.}
    expression: grout_safety_factor
    limit: {at_least: 2}
    advice: The chapter halves the critical pressure to allow for slight imperfections.
  grouting_procedure:
    kind: attestation
    title: Grouting procedure
    cites: {clause: Shaft liners}
    statement: >-
      The grout rises evenly around the liner, and each lift sets before the next. Neither pumping nor water standing
      outside the liner adds to the pressure of a lift.
