# yaml-language-server: $schema=../../../schemas/ruleset.schema.json
section: Ring compression
introduction: The chapter designs manhole shafts and shaft liners alike, so the steps are those of its liner example.

uses:
  ring:
    procedure: steel_ring
    cites: {clause: Shaft liners}
    inputs: {P: lateral_pressure, S: inside_diameter, wall_factor: 2, seam_factor: 2, has_seam: seam_type != "helical"}
