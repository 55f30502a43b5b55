# yaml-language-server: $schema=../../../schemas/ruleset.schema.json
# Designs at the edges of conditions. Each figure is from the arithmetic in its title, or was calculated apart
# from the engine by tests/by_hand/steel_plates.py.
examples:
  unnamed_stiffeners:
    title: A depth alone shows that the plate is not plain
    based_on: stiffened
    without: [stiffener_type, stiffener_spacing]
    checks: {plain_plate: incomplete, section_modulus: incomplete, reinforcement_side: incomplete}
  welds_without_spacing:
    title: Stiffeners with no spacing still have a side and welds
    based_on: no_spacing
    checks: {reinforcement_side: pass, weld_shear: incomplete, weld_pitch: pass, weld_electrode: incomplete}
  plain_without_welds:
    title: A plain plate has no welds to check
    based_on: plain
    checks: {weld_pitch: not-applicable, weld_electrode: not-applicable}
  invert_by_rise:
    title: A rise alone sets the invert, at 4 ft + 72 in = 10 ft
    based_on: stiffened
    inputs: {rise: 72 in, groundwater_depth: 11 ft}
    values: {invert_depth: 10 ft}
    checks: {water_table: pass, round_plate: warning}
