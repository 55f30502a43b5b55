# yaml-language-server: $schema=../../schemas/ruleset.schema.json
# The end load that corrugated steel pipe resists: table 1 of NCSPA Design Data Sheet 20.
tables:
  axial_strengths:
    title: Axial strength of risers, per unit of circumference
    cites: {clause: Axial strength, table: 1}
    notes:
      - kind: misprint
        text: >-
          In the copy consulted, the headings of Data Sheet 20's table 1 are garbled. The first is read as
          2-2/3x1/2, and the last two as the spiral ribs 3/4x3/4x7-1/2 and 3/4x1x11-1/2.
    keys:
      thickness: {unit: in, tolerance: 2 %}
      profile: {choices: [2-2/3x1/2, 3x1, 5x1, 3/4x3/4x7-1/2, 3/4x1x11-1/2]}
    across: [2-2/3x1/2, 3x1, 5x1, 3/4x3/4x7-1/2, 3/4x1x11-1/2]
    columns:
      strength: {unit: lbf/in}
    # 3x1 and 5x1 share one printed column.
    rows:
      - [0.064, 200, 100, 100, 60, 45]
      - [0.079, 300, 150, 150, 90, 68]
      - [0.109, 500, 250, 250, 150, 112]
      - [0.138, 800, 400, 400, 240, 180]
      - [0.168, 1100, 550, 550, 330, 248]
