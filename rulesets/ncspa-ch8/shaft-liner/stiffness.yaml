# yaml-language-server: $schema=../../../schemas/ruleset.schema.json
section: Stiffness
introduction: Step 6. The contractor sets the stiffness that installation needs. Failing that, table 8.2 suggests it.

tables:
  shaft_stiffness_by_depth:
    title: Typical stiffness of a corrugated shaft liner
    cites: {clause: Shaft liners, table: "8.2"}
    keys:
      depth: {title: Corrugation depth, unit: in}
    columns:
      stiffness: {unit: lbf/in}
    rows: [[0.5, 17], [0.75, 17], [1, 17], [2, 33]]
  shaft_stiffness_by_plate:
    title: Typical stiffness of a liner plate shaft
    cites: {clause: Shaft liners, table: "8.2"}
    keys:
      plate: {choices: [2-flange, 4-flange]}
    columns:
      stiffness: {unit: lbf/in}
    rows: [[2-flange, 33], [4-flange, 74]]

values:
  corrugation_depth:
    title: Depth of the corrugation
    symbol: d_c
    unit: in
    cites: {clause: Shaft liners}
    lookup: {table: corrugation_depths, keys: {profile: corrugation}}
  typical_stiffness:
    title: Typical stiffness
    symbol: K_typ
    unit: lbf/in
    cases:
      - when: is_corrugated(wall = liner_type)
        lookup: {table: shaft_stiffness_by_depth, keys: {depth: corrugation_depth}}
      - lookup: {table: shaft_stiffness_by_plate, keys: {plate: liner_type}}

uses:
  stiffness:
    procedure: liner_stiffness
    cites: {clause: Shaft liners}
    inputs: {D: inside_diameter}

rules:
  usual_stiffness:
    kind: advisory
    title: Stiffness no lower than is typical
    cites: {clause: Shaft liners, table: "8.2"}
    applies_when:
      - {condition: given(required_stiffness), otherwise: The typical stiffness is the one required.}
      - condition: liner_type != "plate" or corrugation == "6x2"
        otherwise: Table 8.2 does not list deep structural plate.
    expression: stiffness
    limit: {at_least: typical_stiffness}
    advice: The source allows less where the ground and the way of working suit it.
