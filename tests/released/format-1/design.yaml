format: 1
project: {name: Tank farm, revision: A, date: 2026-12-21, prepared_by: Design engineer}
rules: [tank-guide, amendment.yaml]
standards: [tank-guide]
report: {detail: full, paper: a4}
schedule: rows.csv
columns: {Ballast: ballast_weight}
inputs: {tank_length: 12 ft, tank_weight: "2,400 lbf", ballast_weight: 9 kip}
attest:
  straps: {by: Design engineer, basis: Two straps}
accept:
  flotation: {by: Design engineer, reason: The site is drained}
