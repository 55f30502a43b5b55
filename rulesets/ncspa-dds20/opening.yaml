# yaml-language-server: $schema=../../schemas/ruleset.schema.json
section: Opening in the main pipe
introduction: >-
  The riser is treated as a square branch that cuts the same chord from the main. The data sheet leaves
  reinforcement to ASTM A998. Table 8.1 of NCSPA's Design Manual lists the branches that need none along the pipe.
applies_when: {condition: manhole_type == "riser", otherwise: A shaft does not stand on the main pipe.}

uses:
  geometry:
    procedure: riser_opening
    cites: {clause: Details}
    steps:
      opening_angle: {cites: {clause: Example A, equation: 7}}
      equivalent_branch_diameter: {cites: {clause: Example A, equation: 6}}
      riser_fits_main: {cites: {clause: Example A, equation: 7}}
  opening:
    procedure: main_opening
    inputs: {span: equivalent_branch_diameter}
    cites: {clause: Details}
    steps:
      largest_branch: {cites: {via: NCSPA Design Manual}}
