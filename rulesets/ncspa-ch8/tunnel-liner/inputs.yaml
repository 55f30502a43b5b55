# yaml-language-server: $schema=../../../schemas/ruleset.schema.json
inputs:
  inside_diameter: {help: "For a shape that is not round, give span instead."}
  span: {}
  cover: {usual: {at_most: 300 ft}}

  liner_type: {}
  corrugation: {help: "Pitch by depth, in inches. For pipe and structural plate."}
  steel_thickness: {}
  steel_modulus:
    default: {value: 30000000 psi, cites: {clause: Tunnel liners}}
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

  soil_unit_weight:
    help: The total weight, saturated where the soil is below the water table. The source takes 120 pcf as typical.
  soil_load_coefficient:
    title: Soil load coefficient
    symbol: C_d
    group: Site and soil
    help: From figure 8.5, as the share of the overburden that reaches the liner. Leave it out for plastic clay.
    range: {above: 0, at_most: 10}
    usual: {at_most: 1}
    default: {value: 1, cites: {clause: Tunnel liners}}
  groundwater_depth: {help: At its highest. It is needed only with a soil load coefficient below 1.}
  poor_ground:
    title: The ground is poor, or is not known
    group: Site and soil
    type: flag
  liner_backfill: {}
  soil_stiffness_factor:
    default:
      cites: {clause: Tunnel liners}
      cases:
        - {when: liner_backfill == "clay", value: 0.44}
        - {when: 'one_of(liner_backfill, "grout", "sand")', value: 0.22}

  traffic: {}
  crown_live_load: {}

  required_stiffness:
    help: Give it for 4-flange liner plate, for which the source has no figure.
    default:
      cites: {clause: Tunnel liners}
      cases:
        - {when: liner_type == "2-flange", value: 50 lbf/in}
        - when: is_corrugated(wall = liner_type)
          value: 50 lbf/in
          assumption: The source's figure for 2-flange liner plate, which it equates with the limit for 2 in deep plate.
