# yaml-language-server: $schema=../../schemas/ruleset.schema.json
section: Presumptive soil values

tables:
  soil_moduli:
    title: Typical Young's modulus of soils
    cites: {clause: X1.1, table: X1.1}
    notes:
      - kind: remark
        text: The table's MPa figures are loose conversions. Its ksf figures govern (1.4), and are used here.
    keys:
      soil:
        choices:
          [very-soft-clay, soft-clay, medium-clay, hard-clay, silty-sand, loose-sand, dense-sand,
           loose-sand-and-gravel, dense-sand-and-gravel]
    columns:
      least: {unit: ksf, si_unit: MPa}
      greatest: {unit: ksf, si_unit: MPa}
    rows:
      - [very-soft-clay, 50, 250]
      - [soft-clay, 100, 500]
      - [medium-clay, 300, 1000]
      - [hard-clay, 1000, 2000]
      - [silty-sand, 150, 450]
      - [loose-sand, 200, 500]
      - [dense-sand, 1000, 1700]
      - [loose-sand-and-gravel, 1000, 3000]
      - [dense-sand-and-gravel, 2000, 4000]
  # No equation of the practice takes the soil's Poisson's ratio. The table is here to be read.
  soil_poisson_ratios:
    title: Typical Poisson's ratio of soils
    cites: {clause: X1.1, table: X1.2}
    keys:
      soil: {choices: [saturated-clay, unsaturated-clay, dense-sand]}
    columns:
      least: {}
      greatest: {}
    rows:
      - [saturated-clay, 0.4, 0.5]
      - [unsaturated-clay, 0.1, 0.3]
      - [dense-sand, 0.2, 0.4]

values:
  least_soil_modulus:
    title: Least typical modulus of the soil
    symbol: E_S,min
    unit: psi
    lookup: {table: soil_moduli, column: least, keys: {soil: soil_description}}
  greatest_soil_modulus:
    title: Greatest typical modulus of the soil
    symbol: E_S,max
    unit: psi
    lookup: {table: soil_moduli, column: greatest, keys: {soil: soil_description}}
