# yaml-language-server: $schema=../../schemas/ruleset.schema.json
section: Material

rules:
  material_class:
    title: Cell class 334433 or higher
    cites: {clause: 5.1}
    requires: >-
      cell_class.density >= 3 and cell_class.melt_index >= 3 and cell_class.flexural_modulus >= 4
      and cell_class.tensile_strength >= 4 and cell_class.crack_resistance >= 3
      and cell_class.hydrostatic_basis >= 3
    notes:
      - kind: interpretation
        text: >-
          Each digit rates a different property, so each is compared with its own minimum. The letter is a
          color and stabilizer code, not a rank: a letter other than C must be attested.
  color_code:
    kind: attestation
    title: Color code other than C
    cites: {clause: 5.1}
    applies_when: {condition: cell_class.color != "C", otherwise: The color code is C.}
    statement: The compound's color and ultraviolet stabilizer suit this use as well as those of code C.
