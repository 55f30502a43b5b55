# yaml-language-server: $schema=../../schemas/ruleset.schema.json
# AN ILLUSTRATION. There is no such county, and these are not any real agency's rules.
format: 1
standard:
  id: example-county
  extends: astm-f1759
  designation: Example County
  title: Amendments for HDPE manholes (an illustration)
  edition: illustration only
  basis: This shows how an amendment is written. It is not any real agency's.

amend:
  limits:
    ring_buckling_wet: {at_least: 2.25, cites: {clause: "4.1"}}
  defaults:
    required_flotation_factor: {value: 1.25, cites: {clause: "4.2"}}
  bounds:
    groundwater_depth: {at_most: 0 ft, cites: {clause: "4.3"}, reason: Every site is taken as flooded.}
    flotation_friction: {value: 0, cites: {clause: "4.4"}, reason: No credit is given for friction.}
  waive:
    lifting_lug_design: {cites: {clause: "4.5"}, reason: Lifting is the contractor's concern.}

rules:
  least_diameter:
    title: Room to enter
    cites: {clause: "4.6"}
    expression: inside_diameter
    limit: {at_least: 48 in}

examples:
  flooded:
    title: With water at grade and no friction, 900 lbf resists 62.4 pcf on 14.556 ft² over 18 ft
    based_on: complete
    values: {buoyant_force: 16349.1 lbf, flotation_factor: 0.0550489}
    checks: {flotation: fail, least_diameter: pass, lifting_lug_design: not-applicable}
  narrow:
    title: Too narrow to enter
    based_on: complete
    inputs: {inside_diameter: 42 in}
    checks: {least_diameter: fail}
