# yaml-language-server: $schema=../../../schemas/ruleset.schema.json
inputs:
  inside_diameter: {help: "Of the pipe. For a shape that is not round, give span and rise instead."}
  span: {}
  rise: {}
  cover: {}
  soil_unit_weight: {help: The source takes 120 pcf as typical.}
  active_pressure_coefficient:
    symbol: K_a
    default: {value: 0.4, cites: {clause: Bulkheads}}
  groundwater_depth: {help: At its highest. The method covers only water at or below the invert.}
  plate_thickness: {}
  plate_yield_strength: {}
  stiffener_type: {}
  stiffener_spacing: {}
  stiffener_side:
    choices: {outside: Against the soil., inside: Within the pipe.}
  stiffener_depth: {}
  stiffener_thickness: {}
  stiffener_width: {}
  stiffener_area: {}
  stiffener_centroid: {}
  stiffener_inertia: {}
  stiffener_yield_strength: {}
  weld_size: {}
  weld_length: {}
  weld_spacing: {}
  weld_sides: {}
