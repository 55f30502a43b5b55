format: 1
standard: {id: tank-guide, designation: Tank guide, title: Buried tanks, edition: "2026"}
section: Flotation

inputs:
  tank_diameter: {title: Outside diameter, symbol: D, unit: ft, range: {above: 0}}
  tank_length: {title: Length, symbol: L, unit: ft, range: {above: 0}}
  tank_weight: {title: Weight of the empty tank, symbol: W_t, unit: lbf, range: {above: 0}}
  ballast_weight:
    title: Submerged weight of the ballast
    symbol: W_b
    unit: lbf
    range: {at_least: 0}
    default: {value: 0 lbf, assumption: There is no ballast.}

values:
  volume:
    title: Volume displaced
    symbol: V
    unit: ft^3
    cites: {clause: "3.1", equation: 1}
    expression: pi * tank_diameter^2 / 4 * tank_length
  uplift:
    title: Uplift
    symbol: U
    unit: lbf
    cites: {clause: "3.1", equation: 2}
    expression: 62.4 pcf * volume

formulas:
  safety_factor: {expression: capacity / demand}

rules:
  flotation:
    title: Flotation
    cites: {clause: "3.2"}
    formula: safety_factor
    inputs: {capacity: tank_weight + ballast_weight, demand: uplift}
    limit: {at_least: 1.5}
  straps:
    kind: attestation
    title: Straps
    cites: {clause: "3.3"}
    applies_when: ballast_weight > 0 lbf
    statement: Straps tie the ballast to the tank.

coverage:
  "3.1": {topic: Uplift, encoded_by: [volume, uplift]}
  "3.2": {topic: Flotation, encoded_by: flotation}
  "3.3": {topic: Straps, encoded_by: straps}

examples:
  bare:
    title: A tank with no ballast floats
    inputs: {tank_diameter: 4 ft, tank_length: 10 ft, tank_weight: 900 lbf}
    printed: {uplift: "7,840 lbf"}
    values: {volume: 125.664 ft^3, uplift: 7841.4 lbf}
    utilizations: {flotation: 13.069}
    checks: {flotation: fail, straps: not-applicable}
  ballasted:
    title: Ballast holds it down
    based_on: bare
    inputs: {ballast_weight: 11000 lbf}
    checks: {flotation: pass, straps: incomplete}
  little_ballast:
    title: Any ballast needs its straps
    based_on: bare
    inputs: {ballast_weight: 0.5 lbf}
    checks: {straps: incomplete}
