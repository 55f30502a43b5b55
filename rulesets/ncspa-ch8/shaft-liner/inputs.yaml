# yaml-language-server: $schema=../../../schemas/ruleset.schema.json
inputs:
  depth: {help: From grade to the bottom of the excavation., usual: {at_least: 3 ft, at_most: 150 ft}}
  inside_diameter: {symbol: S}
  ring_deflection: {help: "For a grouted liner. The most that its diameter may be out of true, as a share of it."}
  out_of_round_factor: {}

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

  groundwater_depth: {help: "At its highest. Negative if above grade, and any depth below the bottom for a dry site."}
  water_unit_weight:
    default: {value: 62.4 pcf, cites: {clause: Shaft liners}}
  soil_unit_weight: {}
  soil_buoyant_unit_weight:
    default:
      when: given(soil_saturated_unit_weight)
      expression: soil_saturated_unit_weight - water_unit_weight
      cites: {clause: Shaft liners}
  soil_saturated_unit_weight: {help: "Optional, in place of the buoyant unit weight."}
  soil_friction_angle: {help: For clay the source takes 28°.}
  active_pressure_coefficient:
    symbol: K_a
    default:
      formula: rankine_active
      inputs: {phi: soil_friction_angle}
      cites: {clause: Shaft liners}
      notes:
        - kind: misprint
          text: In the copy consulted the example omits the square on the tangent. Its figure of 0.333 includes it.
  liner_backfill:
    default:
      cases:
        - when: given(grout_unit_weight) or given(grout_height)
          value: grout
          assumption: The design describes grout.
        - when: given(soil_stiffness_factor)
          value: grout
          assumption: No fill is named, and grout needs the most checks.
  soil_stiffness_factor:
    default:
      cites: {clause: Tunnel liners}
      cases:
        - {when: liner_backfill == "clay", value: 0.44}
        - {when: 'one_of(liner_backfill, "grout", "sand")', value: 0.22}

  surface_surcharge:
    title: Surcharge beside the shaft
    symbol: q
    group: Loads
    unit: psf
    help: From equipment, spoil or traffic, as a uniform pressure on the ground.
    range: {at_least: 0, at_most: 100000 psf}
    default: {value: 0 psf, assumption: "None is listed, as in the source's example."}

  grout_unit_weight: {}
  grout_height: {}
  grout_safety_factor:
    title: Factor of safety on grout pressure
    symbol: FS_g
    group: Grouting
    range: {at_least: 1, at_most: 20}
    default:
      value: 2
      assumption: The example leaves the factor open. This is the one that the chapter sets for hydrostatic buckling.

  liner_safety_factor:
    title: Factor of safety on the wall and seams
    symbol: FS
    group: Criteria
    help: The source allows less than 2 in some temporary shafts.
    range: {at_least: 1, at_most: 20}
    default: {value: 2, cites: {clause: Shaft liners}}
  required_stiffness:
    help: The contractor's limit, if there is one.
    default: {expression: typical_stiffness, cites: {clause: Shaft liners, table: "8.2"}}
