# yaml-language-server: $schema=../../../schemas/ruleset.schema.json
inputs:
  inside_diameter: {}
  ring_deflection: {}
  out_of_round_factor: {}

  liner_type: {}
  corrugation: {help: "Pitch by depth, in inches. For pipe and structural plate."}
  steel_thickness: {}
  steel_modulus:
    default: {value: 30000000 psi, cites: {clause: Shaft liners}}
  wall_inertia:
    help: Give it for 4-flange liner plate, or for any wall that the tables lack.
    default:
      cases:
        - when: liner_type == "2-flange"
          lookup: {table: liner_plates, column: inertia, keys: {thickness: steel_thickness}}
        - when: is_corrugated(wall = liner_type)
          lookup: {table: steel_sections, column: inertia, keys: {profile: corrugation, thickness: steel_thickness}}
  wall_area:
    help: Give it for 4-flange liner plate, or for any wall that the tables lack.
    default:
      cases:
        - when: liner_type == "2-flange"
          lookup: {table: liner_plates, column: area, keys: {thickness: steel_thickness}}
        - when: is_corrugated(wall = liner_type)
          lookup: {table: steel_sections, column: area, keys: {profile: corrugation, thickness: steel_thickness}}
  steel_yield_strength:
    help: Give it for 4-flange liner plate. It is 28,000 psi for 2-flange, and 33,000 psi for pipe and plate.
    default:
      cases:
        - {when: liner_type == "2-flange", value: 28000 psi, cites: {clause: Tunnel liners, table: "8.3"}}
        - when: is_corrugated(wall = liner_type)
          value: 33000 psi
          assumption: ASTM A796's figure for factory-made pipe, second-hand. Confirm it.

  water_head:
    title: Head of water outside the pipe
    symbol: h_w
    group: Loads
    unit: ft
    help: Above the lowest point of the pipe that is not embedded, with the pipe empty.
    range: {at_least: 0, at_most: 2000 ft}
  water_unit_weight:
    group: Loads
    default: {value: 62.4 pcf, cites: {clause: Manholes}}
  external_pressure:
    title: Pressure outside the pipe
    symbol: p
    group: Loads
    unit: psi
    si_unit: kPa
    help: The whole of it, in place of the head, for another fluid or where there is a vacuum inside.
    range: {at_least: 0, at_most: 1000 psi}
    default: {expression: water_unit_weight * water_head, cites: {clause: Buckling}}
