# yaml-language-server: $schema=../../../schemas/ruleset.schema.json
inputs:
  inside_diameter: {help: "Of the liner. For a shape that is not round, give span instead."}
  span: {}
  cover: {help: From grade to the top of the liner.}
  liner_outside_diameter:
    title: Outside diameter of the liner
    symbol: D_o
    group: Structure
    unit: in
    help: Give it for round liner plate.
    range: {at_least: 4 in, at_most: 1300 in}
    default:
      when: is_corrugated(wall = liner_type)
      expression: inside_diameter + 2 * (corrugation_depth + steel_thickness)
      assumption: It is taken to the crests of the corrugations.
  liner_outside_area:
    title: Area within the outside of the liner
    symbol: A_o
    group: Structure
    unit: ft^2
    help: Give it for a shape that is not round.
    range: {above: 0, at_most: 10000 ft^2}

  liner_type: {}
  corrugation: {help: "Pitch by depth, in inches. For pipe and structural plate."}
  steel_thickness: {}
  steel_modulus:
    default: {value: 30000000 psi, cites: {clause: Shaft liners}}
  wall_area:
    help: Give it for 4-flange liner plate, or for any wall that the tables lack.
    default:
      cases:
        - when: liner_type == "2-flange"
          lookup: {table: liner_plates, column: area, keys: {thickness: steel_thickness}}
        - when: is_corrugated(wall = liner_type)
          lookup: {table: steel_sections, column: area, keys: {profile: corrugation, thickness: steel_thickness}}
  wall_inertia:
    help: Give it for 4-flange liner plate, or for any wall that the tables lack.
    default:
      cases:
        - when: liner_type == "2-flange"
          lookup: {table: liner_plates, column: inertia, keys: {thickness: steel_thickness}}
        - when: is_corrugated(wall = liner_type)
          lookup: {table: steel_sections, column: inertia, keys: {profile: corrugation, thickness: steel_thickness}}
  steel_yield_strength:
    help: Give it for 4-flange liner plate. It is 28,000 psi for 2-flange, and 33,000 psi for pipe and plate.
    default:
      cases:
        - {when: liner_type == "2-flange", value: 28000 psi, cites: {clause: Tunnel liners, table: "8.3"}}
        - when: is_corrugated(wall = liner_type)
          value: 33000 psi
          assumption: ASTM A796's figure for factory-made pipe, second-hand. Confirm it.
  steel_tensile_strength:
    help: Give it for 4-flange liner plate. It is 42,000 psi for 2-flange, and 45,000 psi for pipe and plate.
    default:
      cases:
        - {when: liner_type == "2-flange", value: 42000 psi, cites: {clause: Tunnel liners, table: "8.3"}}
        - when: is_corrugated(wall = liner_type)
          value: 45000 psi
          assumption: ASTM A796's figure for factory-made pipe, second-hand. Confirm it.
  seam_type: {help: For pipe. Plate and liner plate are always bolted.}
  seam_strength:
    help: Give it for structural plate, 4-flange liner plate and bolted pipe.
    default:
      cases:
        - when: liner_type == "2-flange"
          lookup: {table: liner_plates, column: seam_strength, keys: {thickness: steel_thickness}}
        - when: liner_type == "pipe" and one_of(seam_type, "single-rivet", "double-rivet")
          lookup: {table: riveted_seams, keys: {profile: corrugation, seam: seam_type, thickness: steel_thickness}}

  soil_unit_weight: {help: "The total weight, saturated where the soil is below the water table."}
  soil_stiffness_factor:
    default: {value: 0.22, cites: {clause: Tunnel liners}}

  traffic: {}
  crown_live_load: {}

  grout_unit_weight: {}
  grout_height: {help: Optional. The most that is fluid at one time. Without it the liner is taken as submerged.}
  bracing_capacity:
    title: Uplift that the bracing can safely hold
    symbol: U_a
    group: Grouting
    unit: lbf/ft
    help: Optional. For each unit of the liner's length, with the contractor's factor of safety.
    range: {above: 0, at_most: 1000 kip/ft}
