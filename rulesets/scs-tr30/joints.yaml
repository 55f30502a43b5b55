# yaml-language-server: $schema=../../schemas/ruleset.schema.json
section: Construction joints

tables:
  joint_layout:
    title: Joints below the crest
    cites: {clause: Joints}
    keys:
      diameter: {unit: in}
    columns:
      top_joint: {unit: ft}
      top_lift: {title: Lift below it, unit: ft}
    rows: [[24, 7.0, 5], [30, 6.5, 5], [36, 7.0, 4], [42, 10.5, 5], [48, 10.0, 5]]

values:
  first_joint_depth:
    title: Depth to the first joint above the footing
    symbol: h_j1
    unit: ft
    cites: {clause: Joints}
    expression: crest_height - (conduit_diameter + 12 in)
  top_joint_depth:
    title: Depth to the top joint
    symbol: h_jt
    unit: ft
    lookup: {table: joint_layout, column: top_joint, keys: {diameter: conduit_diameter}}
  top_lift:
    title: Lift below the top joint
    symbol: l_t
    unit: ft
    lookup: {table: joint_layout, column: top_lift, keys: {diameter: conduit_diameter}}
  second_joint_depth:
    title: Depth to the second joint, the last above the first
    symbol: h_j2
    unit: ft
    cites: {clause: Joints}
    applies_when: &has_second_joint
      condition: top_joint_depth < first_joint_depth
      otherwise: The riser is too short to have a second joint.
    cases:
      - when: top_joint_depth + top_lift < first_joint_depth
        expression: >-
          top_joint_depth + top_lift + 5 ft * (ceil((first_joint_depth - top_joint_depth - top_lift) / 5 ft) - 1)
      - expression: top_joint_depth
  change_at_second_joint:
    title: Change in thickness at the second joint
    symbol: Δt_j2
    unit: in
    cites: {clause: Joints}
    applies_when: *has_second_joint
    expression: >-
      sum(thickness_change over wall_segments where second_joint_depth <= segment_top <= second_joint_depth + 6 in)
    notes:
      - kind: interpretation
        text: The example thickens its walls 6 in below a joint, so a change down to 6 in below this one counts.

rules:
  top_joint_fits:
    kind: advisory
    title: The top joint is not below the first
    cites: {clause: Joints}
    expression: top_joint_depth
    limit: {at_most: first_joint_depth}
    advice: The standard joints do not fit so short a riser. Lay them out for the site.
  second_joint_thickness:
    kind: advisory
    title: No change in thickness at the second joint
    cites: {clause: Joints}
    applies_when: *has_second_joint
    requires: change_at_second_joint == 0 in
    advice: The plan could then not be adapted to other heights.
  joints_on_plans:
    kind: attestation
    title: Joints on the plans
    cites: {clause: Joints}
    statement: >-
      The plans show these joints, 5 ft apart below the top lift. A standard plan leaves the lift above the first blank.
