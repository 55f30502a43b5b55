# yaml-language-server: $schema=../../schemas/ruleset.schema.json
section: Axial load
introduction: Downdrag, dead load and live load add up at the foot of the riser.

formulas:
  axial_strain:
    cites: {clause: 7.1.2.1, equation: 17}
    expression: (P_D + P_l + P_W) / (E * pi * D_M * t)

values:
  riser_live_load:
    title: Live load in the riser
    symbol: P_l,r
    unit: lbf
    cites: {clause: 7.3.2}
    cases:
      - {when: live_load > 0 lbf and cap_bears_on_soil, value: 0 lbf}
      - expression: live_load
        notes:
          - kind: interpretation
            text: >-
              7.3.2 adds the live load to the downdrag, and Eq 17 has its own term for it. It is counted
              once, in Eq 17.
  axial_modulus:
    title: Modulus for axial strain
    symbol: E_a
    unit: psi
    cites: {clause: 7.1.1.8}
    pass_through: true
    cases:
      - when: given(hdpe_compressive_modulus)
        expression: min(hdpe_modulus, hdpe_compressive_modulus)
        notes:
          - kind: interpretation
            text: >-
              Note 7 puts a separate compressive modulus in Eq 8 only. Eq 17 takes it too where it is the
              lower.
      - expression: hdpe_modulus
  stiffest_modulus:
    title: Highest modulus in compression
    symbol: E_max
    unit: psi
    cites: {clause: X3.1.2}
    pass_through: true
    cases:
      - {when: given(hdpe_compressive_modulus), expression: "max(hdpe_modulus, hdpe_compressive_modulus)"}
      - {expression: hdpe_modulus}
  net_axial_strain:
    title: Axial strain in the net wall
    symbol: ε_A
    formula: axial_strain
    inputs:
      {P_D: downdrag, P_l: riser_live_load, P_W: dead_load, E: axial_modulus, D_M: mean_diameter,
       t: net_wall_thickness}

  equivalent_thickness:
    title: Equivalent solid wall thickness
    symbol: S_E
    unit: in
    cites: {clause: 7.1.2.4, equation: 19}
    expression: cbrt(12 * wall_inertia)
  critical_axial_strain:
    title: Critical axial strain
    symbol: ε_CR
    cites: {clause: 7.1.2.4, equation: 18}
    expression: 2 * equivalent_thickness / (mean_diameter * sqrt(3 * (1 - hdpe_poisson_ratio^2)))
  average_axial_strain:
    title: Axial strain in the average wall
    symbol: ε_Aa
    cites: {clause: 7.1.2.6}
    formula: axial_strain
    inputs:
      {P_D: downdrag, P_l: riser_live_load, P_W: dead_load, E: axial_modulus, D_M: mean_diameter, t: wall_area}
  axial_buckling_factor:
    title: Factor against axial buckling
    symbol: SF_a
    cites: {clause: 7.1.2.6}
    cases:
      - when: one_of(wall_type, "solid", "closed-profile")
        formula: safety_factor
        inputs: {capacity: critical_axial_strain, demand: average_axial_strain}
        notes:
          - kind: remark
            text: The strains are not rounded before they are divided. Eq X3.45 rounds them, and so prints 2.87 for its manhole, not 2.96.
      - formula: safety_factor
        inputs: {capacity: critical_axial_strain, demand: net_axial_strain}
        notes:
          - kind: interpretation
            text: >-
              7.1.2.6 allows the average strain for circular cores. For any other profile the net strain is
              taken, which is the safer.
  foundation_load:
    title: Load on the foundation
    symbol: P_F
    unit: lbf
    cites: {clause: 4.2}
    expression: downdrag + riser_live_load + dead_load

rules:
  axial_strain:
    title: Axial strain
    cites: {clause: 7.1.2.2}
    expression: net_axial_strain
    limit: {below: allowable_compressive_strain}
  axial_stress:
    title: Axial stress
    cites: {clause: 7.1.2.2}
    applies_when:
      condition: ring_design_basis == "stress" or given(allowable_compressive_stress)
      otherwise: No allowable stress is given.
    expression: foundation_load / (pi * mean_diameter * net_wall_thickness)
    symbol: σ_A
    unit: psi
    limit: {below: allowable_compressive_stress}
    notes:
      - kind: interpretation
        text: >-
          Note X3.2 limits the axial strain so as to keep the stress under its allowable. Where the design
          names that stress, it is checked directly as well.
  axial_buckling:
    title: Axial buckling
    cites: {clause: 7.1.2.5}
    expression: axial_buckling_factor
    limit: {at_least: required_axial_buckling_factor}
  foundation_bearing:
    kind: attestation
    title: Foundation carries the load
    cites: {clause: 4.2}
    statement: The soil under the base can bear the load on the foundation, downdrag included.
    shows: [foundation_load]
