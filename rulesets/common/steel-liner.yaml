# yaml-language-server: $schema=../../schemas/ruleset.schema.json
# Liners and other steel rings of chapter 8. It needs common/steel.yaml.
inputs:
  liner_type:
    title: Kind of wall
    group: Steel
    choices:
      pipe: Corrugated or spiral rib pipe. Give its corrugation.
      plate: Bolted structural plate. Give its corrugation and seam strength.
      2-flange: Liner plate, with the properties of table 8.3.
      4-flange: Liner plate. Give the maker's section properties and strengths.
    synonyms:
      {structural plate: plate, two-flange: 2-flange, 2-flange liner plate: 2-flange, four-flange: 4-flange,
       4-flange liner plate: 4-flange}
    default:
      assumption: It follows from the corrugation.
      cases:
        - {when: given(corrugation) and is_structural_plate(profile = corrugation), value: plate}
        - {when: given(corrugation), value: pipe}
  liner_backfill:
    title: Fill around the liner
    group: Site and soil
    choices: [grout, sand, clay]
  grout_unit_weight:
    title: Unit weight of the fluid grout
    symbol: γ_g
    group: Grouting
    unit: pcf
    help: The shaft liner example takes 140 pcf.
    range: {at_least: 15 pcf, at_most: 300 pcf}
    usual: {at_least: 30 pcf, at_most: 155 pcf}
  grout_height:
    title: Height of fluid grout
    symbol: h_g
    group: Grouting
    unit: ft
    help: The most that is fluid at one time.
    range: {above: 0, at_most: 1000 ft}
  required_stiffness:
    title: Required stiffness
    symbol: K_req
    group: Criteria
    unit: lbf/in
    range: {above: 0, at_most: 10000 lbf/in}
  crown_live_load:
    title: Live load pressure at the crown
    symbol: p_c
    group: Loads
    unit: psf
    help: Optional, for a railway or any other load, with impact. If traffic is given too, the greater governs.
    range: {at_least: 0, at_most: 100000 psf}

formulas:
  is_structural_plate:
    expression: one_of(profile, "6x2", "15x5-1/2", "16x6")
  is_corrugated:
    expression: one_of(wall, "pipe", "plate")

tables:
  liner_plates:
    title: Properties of 2-flange liner plate
    cites: {clause: Tunnel liners, table: "8.3"}
    keys:
      thickness: {title: Specified thickness, unit: in, tolerance: 2 %}
    columns:
      uncoated_thickness: {unit: in}
      area: {unit: in^2/ft, si_unit: mm^2/m}
      inertia: {title: Moment of inertia, unit: in^4/in}
      seam_strength: {unit: lbf/ft}
    rows:
      - [0.079, 0.0747, 1.152, 0.034, 20000]
      - [0.111, 0.1046, 1.620, 0.049, 30000]
      - [0.140, 0.1345, 2.088, 0.064, 47000]
      - [0.170, 0.1644, 2.556, 0.079, 55000]
      - [0.188, 0.1793, 2.796, 0.087, 62000]
      - [0.218, 0.2092, 3.264, 0.103, 87000]
      - [0.249, 0.2391, 3.740, 0.118, 92000]
  corrugation_depths:
    title: Nominal depth of each corrugation
    cites: {via: the corrugation's name}
    keys:
      profile:
        choices: [2-2/3x1/2, 3x1, 5x1, 3/4x3/4x7-1/2, 3/4x1x8-1/2, 3/4x1x11-1/2, 6x2, 15x5-1/2, 16x6]
    columns:
      depth: {unit: in}
    rows:
      - [2-2/3x1/2, 0.5]
      - [3x1, 1]
      - [5x1, 1]
      - [3/4x3/4x7-1/2, 0.75]
      - [3/4x1x8-1/2, 1]
      - [3/4x1x11-1/2, 1]
      - [6x2, 2]
      - [15x5-1/2, 5.5]
      - [16x6, 6]

procedures:
  liner_wall:
    constraints:
      plate_profile:
        requires: liner_type != "plate" or is_structural_plate(profile = corrugation)
        message: This corrugation is made as pipe, not as structural plate.
      pipe_profile:
        requires: liner_type != "pipe" or not is_structural_plate(profile = corrugation)
        message: This corrugation is made as structural plate, not as pipe.

  liner_support:
    rules:
      soil_stiffness_given:
        kind: advisory
        title: The given soil stiffness factor suits clay
        applies_when:
          condition: given(soil_stiffness_factor) and given(liner_backfill) and liner_backfill == "clay"
          otherwise: The design does not give its own factor for a clay backfill.
        expression: soil_stiffness_factor
        limit: {at_least: 0.44}
        advice: A lower factor stands for a stiffer fill, and raises the buckling stress.

  liner_stiffness:
    parameters:
      D: The diameter or span.
    values:
      stiffness:
        title: Stiffness of the liner
        symbol: K_s
        unit: lbf/in
        expression: steel_modulus * wall_inertia / D^2
    rules:
      minimum_stiffness:
        title: Stiffness for installation
        expression: stiffness
        limit: {at_least: required_stiffness}

  standard_cover:
    parameters:
      S: The span or diameter.
    values:
      standard_cover:
        title: Standard cover under wheels
        symbol: h_std
        unit: ft
        cites: {clause: Minimum cover}
        cases:
          - when: liner_type == "pipe" and is_spiral_rib(profile = corrugation)
            expression: max(S / 4, 12 in)
          - expression: max(S / 8, 12 in)
    rules:
      traffic_cover:
        kind: advisory
        title: Cover under traffic
        cites: {clause: Minimum cover}
        applies_when:
          condition: >-
            (given(crown_live_load) and crown_live_load > 0 psf)
            or ((given(traffic) or not given(crown_live_load)) and traffic != "none")
          otherwise: There is no traffic.
        expression: cover
        limit: {at_least: standard_cover}
        advice: Ring compression does not show that so little cover is safe. See ncspa-ch8/minimum-cover.

  crown_live_load:
    parameters:
      p_wheel: The pressure of the highway wheel.
    values:
      live_pressure:
        title: Live load pressure at the crown
        symbol: PL
        unit: psf
        pass_through: true
        cases:
          - when: given(crown_live_load) and given(traffic)
            expression: max(crown_live_load, p_wheel)
          - {when: given(crown_live_load), expression: crown_live_load}
          - {expression: p_wheel}

  chapter_7_seam:
    parameters:
      C: The ring compression.
      has_seam: Whether a riveted or bolted seam carries the thrust.
    rules:
      seam_margin:
        kind: advisory
        title: Seam strength with a factor of 3
        applies_when: {condition: has_seam, otherwise: A helical seam needs no check.}
        expression: 3 * C
        unit: lbf/ft
        limit: {at_most: seam_strength}
        advice: Confirm which factor on seams chapter 7, or the project's specification, requires.
        notes:
          - kind: interpretation
            text: >-
              The source leaves the ring checks to chapter 7, which was not consulted. They follow chapter 8's
              shaft liner example, with its factor of 2. A factor of 3 on seams is reported for ASTM A796 but was
              not confirmed, so it only draws a warning.
