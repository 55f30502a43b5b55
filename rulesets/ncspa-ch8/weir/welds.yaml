# yaml-language-server: $schema=../../../schemas/ruleset.schema.json
section: Welds
introduction: Fillet welds carry the shear flow that makes plate and stiffener act as one.

uses:
  welds:
    procedure: stiffener_welds
    cites: {clause: Bulkheads}
    inputs: {p: design_pressure, L_s: plate_span, d: stiffener_offset, I: composite_inertia}
