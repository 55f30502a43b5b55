# yaml-language-server: $schema=../../schemas/ruleset.schema.json
section: Vertical bending with water alone
introduction: >-
  Advice, and no part of the release. The soil here is too shallow to give the pressure gradient of 0.1074 kcf
  over the height that bends, so the base and the footing are checked again with the gradient of water.
applies_when:
  condition: soil_height < pi / sidewall_decay
  otherwise: The soil is deep enough for the printed pressure gradient.

values:
  wet_base_moment:
    title: "Sidewall: moment at the footing"
    symbol: M′_V0
    unit: kip*ft/ft
    cites: {clause: Wall-to-Footing}
    formula: fixed_end_moment
    inputs: {q: base_pressure, beta: sidewall_decay, gradient: unit_weight_of_water}
    notes:
      - kind: interpretation
        text: Soil counts as shallow when it is lower than π/β, the height over which the bending dies away.
  wet_base_shear:
    title: "Sidewall: shear at the footing"
    symbol: V′_V0
    unit: kip/ft
    cites: {clause: Wall-to-Footing}
    formula: fixed_end_shear
    inputs: {q: base_pressure, beta: sidewall_decay, gradient: unit_weight_of_water}
  wet_endwall_moment:
    title: "Endwall: moment at the footing"
    symbol: M′_V0,e
    unit: kip*ft/ft
    cites: {clause: Wall-to-Footing}
    formula: fixed_end_moment
    inputs: {q: base_pressure, beta: endwall_decay, gradient: unit_weight_of_water}
  wet_footing_moment:
    title: "Footing, between the sidewalls: moment"
    symbol: M′_b
    unit: kip*ft/ft
    formula: moment_between_walls
    inputs: {M: wet_base_moment, V: wet_base_shear, D: conduit_diameter, t_f: footing_thickness}

uses:
  wet_sidewall:
    procedure: section
    prefix: wet_base_
    subject: Sidewall, water alone
    cites: {clause: Vertical steel}
    inputs: {M: wet_base_moment, N: base_thrust, t: base_wall_thickness, d: base_depth}
    steps: {concrete_stress: {kind: advisory}}
  wet_sidewall_bars:
    procedure: bars
    prefix: wet_sidewall_
    subject: Sidewall, water alone
    cites: {clause: Vertical steel}
    inputs:
      bars: sidewall_vertical_bars
      A: wet_base_required_steel
      perimeter: bond_perimeter(V = wet_base_shear, u = other_bar_bond, d = base_depth)
    steps: {steel: {kind: advisory}, bond: {kind: advisory}}
  wet_endwall:
    procedure: section
    prefix: wet_endwall_
    subject: Endwall, water alone
    cites: {clause: Vertical steel}
    inputs: {M: wet_endwall_moment, N: base_thrust, t: base_wall_thickness, d: base_depth}
    omit: concrete_stress
  wet_footing:
    procedure: section
    prefix: wet_footing_
    subject: Footing, water alone
    cites: {clause: Footing Strength}
    inputs: {M: wet_footing_moment, N: wet_base_shear, t: footing_thickness, d: longitudinal_bottom_depth}
    steps: {concrete_stress: {kind: advisory}}
  wet_footing_bars:
    procedure: bars
    prefix: wet_footing_
    subject: Footing, water alone
    cites: {clause: Footing Strength}
    inputs: {bars: footing_between_walls_bars, A: wet_footing_required_steel, perimeter: 0 in/ft}
    steps: {steel: {kind: advisory}}
    omit: [bond, bonded_perimeter]

rules:
  wet_endwall_steel:
    kind: advisory
    title: "Endwall, water alone: steel"
    cites: {clause: Vertical steel}
    expression: wet_endwall_required_steel
    limit: {at_most: endwall_bar_area}
  wet_base_wall_shear:
    kind: advisory
    title: "Sidewall, water alone: shear"
    cites: {clause: Wall-to-Footing}
    expression: >-
      shear_above(x = base_shear_position, V = wet_base_shear, M = wet_base_moment, beta = sidewall_decay) / base_depth
    symbol: v′_0
    unit: psi
    limit: {at_most: allowable_shear_stress}
