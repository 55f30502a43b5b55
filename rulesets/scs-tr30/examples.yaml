# yaml-language-server: $schema=../../schemas/ruleset.schema.json
# `printed` is from the release. `values` and `utilizations` were calculated apart from the engine, by
# tests/by_hand/tr30.py.
examples:
  chapter-3:
    title: The example design of chapter 3
    inputs:
      location: embankment
      conduit_diameter: 30 in
      conduit_velocity: 30 ft/s
      crest_height: 40 ft
      soil_height: 30 ft
      cover_slab_thickness: 8 in
      cover_bars: "#4@12"
      cover_shrinkage_bars: "#4@12"
      cover_wall_bars: "#5@15"
      wall_segments:
        - {height: 10 ft, thickness: 10 in, inside_bars: "#5@15", outside_bars: "#5@15", shrinkage_bars: "#5@15"}
        - {height: 3.5 ft, thickness: 10 in, inside_bars: "#5@12", outside_bars: "#5@9", shrinkage_bars: "#5@15"}
        - {height: 3.5 ft, thickness: 10 in, inside_bars: "#5@9", outside_bars: "#5@6", shrinkage_bars: "#5@15"}
        - {height: 5 ft, thickness: 12 in, inside_bars: "#5@9", outside_bars: "#5@6", shrinkage_bars: "#5@12"}
        - {height: 5 ft, thickness: 12 in, inside_bars: "#5@6", outside_bars: "#6@6", shrinkage_bars: "#5@12"}
        - {height: 5 ft, thickness: 15 in, inside_bars: "#6@9", outside_bars: "#6@6", shrinkage_bars: "#6@12"}
        - {height: 5 ft, thickness: 15 in, inside_bars: "#6@6", outside_bars: "#7@6", shrinkage_bars: "#6@12"}
        - {height: 3 ft, thickness: 18 in, inside_bars: "#6@9", outside_bars: "#6@6", shrinkage_bars: "#6@12"}
      sidewall_vertical_bars: "#7@6"
      footing_length: 16 ft
      footing_width: 14 ft
      footing_thickness: 21 in
      upstream_projection: 5.5 ft
      footing_transverse_top_bars: "#6@4"
      footing_transverse_bottom_bars: "#6@6"
      footing_longitudinal_top_bars: "#6@12"
      footing_longitudinal_bottom_bars: "#7@6 + #6@12"
      footing_between_walls_bars: "#7@6 + #6@12"
    printed:
      {cover_moment: 1.7 kip*ft/ft, cover_required_steel: 0.20 in^2/ft, slab_volume: 86.5 ft^3,
       cover_wall_volume: 29.5 ft^3, bracket_volume: 50.0 ft^3, riser_weight: 175.0 kip,
       displaced_volume: 1800.8 ft^3, footing_weight: 58.8 kip, base_pressure: 3840 psf,
       sidewall_deflection_coefficient: 1.342, base_moment: 24.9 kip*ft/ft, base_shear: 13.8 kip/ft,
       base_shear_stress: 55 psi, base_thrust: 6.72 kip/ft, base_steel_moment: 28.0 kip*ft/ft,
       base_required_steel: 0.96 in^2/ft, base_required_perimeter: 3.11 in/ft, endwall_base_moment: 11.3 kip*ft/ft,
       endwall_flexural_steel: 0.30 in^2/ft, weighted_width: 4.69 ft, "segment_embankment_moment[7]": 862 kip*ft,
       "segment_embankment_steel[7]": 4.9 in^2, embankment_moment: 1580 kip*ft, embankment_required_steel: 9.6 in^2,
       entrance_steel_provided: 9.8 in^2, moist_fill_moment: 1875 kip*ft, flotation_factor_without_fill: 1.7,
       footing_transverse_top_moment: 29.7 kip*ft/ft, spigot_steel: 1.29 in^2/ft,
       footing_transverse_bottom_moment: 14.4 kip*ft/ft, footing_longitudinal_bottom_moment: 36.6 kip*ft/ft,
       footing_between_walls_steel: 1.46 in^2/ft, "wall_head[1]": 10.0 ft, "wall_head[2]": 16.0 ft,
       "wall_head[3]": 22.0 ft, "wall_head[4]": 30.6 ft, "wall_head[5]": 39.2 ft, "wall_head[6]": 47.8 ft,
       "wall_head[7]": 56.5 ft, "wall_head[8]": 57.3 ft, "wall_required_steel[1]": 0.24 in^2/ft,
       "wall_required_steel[5]": 0.46 in^2/ft, "wall_required_steel[7]": 0.45 in^2/ft,
       "wall_required_steel[8]": 0.38 in^2/ft, "wall_required_perimeter[1]": 1.5 in/ft,
       "wall_required_perimeter[2]": 2.3 in/ft, "wall_required_perimeter[3]": 3.2 in/ft,
       "wall_required_perimeter[4]": 3.5 in/ft, "wall_required_perimeter[5]": 4.5 in/ft,
       "wall_required_perimeter[6]": 4.2 in/ft, "max_bearing[1]": 7.62 ksf, "max_bearing[2]": 6.35 ksf,
       "max_bearing[3]": 7.00 ksf, "max_bearing[4]": 7.05 ksf, "max_bearing[5]": 1.85 ksf,
       "average_bearing[1]": 4.39 ksf, "average_bearing[2]": 4.39 ksf, "average_bearing[3]": 4.90 ksf,
       "average_bearing[4]": 5.17 ksf, "average_bearing[5]": 1.05 ksf, "min_bearing[1]": 1.17 ksf,
       "min_bearing[2]": 2.43 ksf, "min_bearing[3]": 2.82 ksf, "min_bearing[4]": 3.30 ksf,
       "min_bearing[5]": 0.24 ksf, "net_min_bearing[2]": 0.45 ksf, "net_min_bearing[3]": 0.22 ksf}
    differences:
      base_shear_stress: The source interpolates table 2-8.
      base_required_steel: The source reads a chart.
      "wall_required_steel[7]": The source reads figure 3-1.
      "net_min_bearing[3]": The source rounds the least pressure up to 2.82 ksf before it takes off the uplift.
    values:
      {cover_moment: 1.73611 kip*ft/ft, cover_required_steel: 0.202814 in^2/ft,
       "wall_required_steel[1]": 0.24 in^2/ft, "sidewall_thrust[1]": 1.3 kip/ft, "corner_thrust[1]": 2.94112 kip/ft,
       "wall_required_steel[2]": 0.243315 in^2/ft, "wall_required_steel[3]": 0.343819 in^2/ft,
       "wall_required_steel[4]": 0.347545 in^2/ft, "wall_required_steel[5]": 0.457327 in^2/ft,
       "wall_required_steel[6]": 0.36 in^2/ft, "wall_required_steel[7]": 0.431699 in^2/ft,
       "wall_required_steel[8]": 0.384 in^2/ft, riser_weight: 174.922 kip, base_required_steel: 0.943806 in^2/ft,
       base_moment: 24.8715 kip*ft/ft, base_shear: 13.8495 kip/ft, sidewall_cutoff_height: 0.989771 ft,
       endwall_required_steel: 0.384 in^2/ft, endwall_cutoff_height: 0 ft, "min_bearing[1]": 1.17137 ksf,
       "min_bearing[2]": 2.42756 ksf, "min_bearing[3]": 2.80715 ksf, "min_bearing[4]": 3.29283 ksf,
       "min_bearing[5]": 0.238097 ksf, footing_transverse_top_moment: 29.723 kip*ft/ft,
       governing_pressed_length: 8.18445 ft, footing_transverse_bottom_moment: 14.3254 kip*ft/ft,
       footing_longitudinal_top_moment: 0 kip*ft/ft, footing_longitudinal_bottom_moment: 36.3842 kip*ft/ft,
       first_joint_depth: 36.5 ft, second_joint_depth: 31.5 ft}
    utilizations:
      {cover_concrete_stress: 0.386998, cover_steel: 1.01407, cover_bond: 0.28343, cover_shear: 0.142496,
       cover_thickness: 1, cover_shrinkage_steel: 0.96, cover_wall_steel: 0.967742, "wall_shear[1]": 0.309524,
       "wall_concrete_stress[1]": 0.397188, "shrinkage_steel[1]": 0.967742, "wall_minimum_thickness[1]": 1,
       "inside_steel[1]": 0.967742, "inside_bond[1]": 0.695075, "outside_steel[1]": 0.967742,
       "outside_bond[1]": 0.926766, "wall_shear[2]": 0.495857, "wall_concrete_stress[2]": 0.523148,
       "shrinkage_steel[2]": 0.967742, "wall_minimum_thickness[2]": 1, "inside_steel[2]": 0.784887,
       "inside_bond[2]": 0.890808, "outside_steel[2]": 0.588665, "outside_bond[2]": 0.890808,
       "wall_shear[3]": 0.68219, "wall_concrete_stress[3]": 0.634111, "shrinkage_steel[3]": 0.967742,
       "wall_minimum_thickness[3]": 1, "inside_steel[3]": 0.831821, "inside_bond[3]": 0.919167,
       "outside_steel[3]": 0.554547, "outside_bond[3]": 0.817037, "wall_shear[4]": 0.70879,
       "wall_concrete_stress[4]": 0.619318, "shrinkage_steel[4]": 0.929032, "wall_minimum_thickness[4]": 0.833333,
       "thickness_step[4]": 0.666667, "inside_steel[4]": 0.840834, "inside_bond[4]": 1.00881,
       "outside_steel[4]": 0.560556, "outside_bond[4]": 0.896719, "wall_shear[5]": 0.907732,
       "wall_concrete_stress[5]": 0.72132, "shrinkage_steel[5]": 0.929032, "wall_minimum_thickness[5]": 0.833333,
       "inside_steel[5]": 0.737624, "inside_bond[5]": 0.861307, "outside_steel[5]": 0.51969,
       "outside_bond[5]": 0.956846, "wall_shear[6]": 0.769996, "wall_concrete_stress[6]": 0.63584,
       "shrinkage_steel[6]": 0.818182, "wall_minimum_thickness[6]": 0.666667, "thickness_step[6]": 1,
       "inside_steel[6]": 0.613636, "inside_bond[6]": 0.997402, "outside_steel[6]": 0.409091,
       "outside_bond[6]": 0.886579, "wall_shear[7]": 0.908415, "wall_concrete_stress[7]": 0.704045,
       "shrinkage_steel[7]": 0.818182, "wall_minimum_thickness[7]": 0.666667, "inside_steel[7]": 0.490568,
       "inside_bond[7]": 0.784467, "outside_steel[7]": 0.35975, "outside_bond[7]": 0.896425,
       "wall_shear[8]": 0.675101, "wall_concrete_stress[8]": 0.594281, "shrinkage_steel[8]": 0.872727,
       "wall_minimum_thickness[8]": 0.555556, "thickness_step[8]": 1, "inside_steel[8]": 0.654545,
       "inside_bond[8]": 0.963412, "outside_steel[8]": 0.436364, "outside_bond[8]": 0.856366,
       base_concrete_stress: 0.635896, sidewall_vertical_steel: 0.786505, sidewall_vertical_bond: 0.567264,
       base_wall_shear: 0.771828, endwall_concrete_stress: 0.427743, endwall_vertical_steel: 0.872727,
       endwall_vertical_bond: 0.890337, "embankment_steel[2]": 0.00729567, "embankment_steel[3]": 0.0583653,
       "embankment_steel[4]": 0.213536, "embankment_steel[5]": 0.607119, "embankment_steel[6]": 0.810508,
       "embankment_steel[7]": 1.11941, "upper_entrance_steel[7]": 0.721477, entrance_steel: 0.974686,
       "middle_third[1]": 0.733071, "mean_bearing[1]": 0.680889, "peak_bearing[1]": 0.900567,
       "middle_third[2]": 0.446814, "mean_bearing[2]": 0.805938, "peak_bearing[2]": 0.98512, "uplift[2]": 0.816128,
       "middle_third[3]": 0.426176, "mean_bearing[3]": 0.806064, "peak_bearing[3]": 0.986965, "uplift[3]": 0.92806,
       "middle_third[4]": 0.363176, "mean_bearing[4]": 0.841176, "peak_bearing[4]": 0.98623, "uplift[4]": 0.814861,
       "middle_third[5]": 0.771807, "mean_bearing[5]": 0.5217, "peak_bearing[5]": 0.462176, flotation: 0.424711,
       footing_shear: 0.688516, footing_transverse_top_concrete_stress: 0.492377,
       footing_transverse_top_steel: 0.971792, footing_transverse_top_bond: 0.498989,
       footing_transverse_bottom_concrete_stress: 0.344448, footing_transverse_bottom_steel: 0.59389,
       footing_transverse_bottom_bond: 0.266949, footing_longitudinal_top_steel: 0.872727,
       footing_longitudinal_bottom_concrete_stress: 0.637889, footing_longitudinal_bottom_steel: 0.893042,
       footing_longitudinal_bottom_bond: 0.282289, footing_between_walls_concrete_stress: 0.802212,
       footing_between_walls: 0.89202}
    checks:
      {cover_concrete_stress: pass, cover_bond: pass, cover_shear: pass, cover_thickness: pass,
       cover_shrinkage_steel: pass, cover_wall_steel: pass, "wall_shear[1]": pass, "wall_concrete_stress[1]": pass,
       "shrinkage_steel[1]": pass, "wall_minimum_thickness[1]": pass, "thickness_step[1]": pass,
       "inside_steel[1]": pass, "inside_bond[1]": pass, "outside_steel[1]": pass, "outside_bond[1]": pass,
       base_concrete_stress: pass, sidewall_vertical_steel: pass, sidewall_vertical_bond: pass,
       base_wall_shear: pass, endwall_concrete_stress: pass, endwall_vertical_steel: pass,
       endwall_vertical_bond: pass, "embankment_steel[2]": pass, "upper_entrance_steel[7]": pass,
       entrance_steel: pass, "middle_third[1]": pass, "mean_bearing[1]": pass, "peak_bearing[1]": pass,
       "uplift[2]": pass, flotation: pass, footing_shear: pass, footing_transverse_top_concrete_stress: pass,
       footing_transverse_top_steel: pass, footing_transverse_top_bond: pass,
       footing_transverse_bottom_concrete_stress: pass, footing_transverse_bottom_steel: pass,
       footing_transverse_bottom_bond: pass, footing_longitudinal_top_steel: pass,
       footing_longitudinal_bottom_concrete_stress: pass, footing_longitudinal_bottom_steel: pass,
       footing_longitudinal_bottom_bond: pass, footing_between_walls_concrete_stress: pass,
       footing_between_walls: pass, cover_steel: fail, "inside_bond[4]": fail, "embankment_steel[7]": fail,
       standard_diameter: pass, exposed_height_limit: pass, soil_height_limit: pass, crest_height_limit: pass,
       standard_heights: pass, velocity_limit: pass, top_joint_fits: pass, second_joint_thickness: pass}
    attested: true
    verdict: fail
    unknown:
      ["embankment_depth[1]", "embankment_depth[8]", "endwall_steel_provided[1]", "endwall_steel_provided[8]",
       "upper_entrance_required_steel[1]", "upper_entrance_required_steel[2]", "upper_entrance_steel_provided[1]",
       "upper_entrance_steel_provided[2]"]
  first-trial:
    title: Chapter 3's first trial, a 15 in wall at the footing
    based_on: chapter-3
    inputs:
      wall_segments:
        - {height: 10 ft, thickness: 10 in, inside_bars: "#5@15", outside_bars: "#5@15", shrinkage_bars: "#5@15"}
        - {height: 30 ft, thickness: 15 in, inside_bars: "#6@6", outside_bars: "#7@6", shrinkage_bars: "#6@12"}
    printed: {base_moment: 23.5 kip*ft/ft, base_shear: 13.45 kip/ft, base_shear_stress: 73 psi}
    differences:
      base_shear_stress: The source interpolates table 2-8. It fails either way.
    utilizations: {"thickness_step[2]": 1.66667, base_wall_shear: 1.02347}
    checks: {"thickness_step[2]": fail, base_wall_shear: fail}
  table-2-1-24:
    title: Table 2-1, for a 24 in conduit
    based_on: chapter-3
    inputs: {conduit_diameter: 24 in, cover_bars: "#4@12", footing_length: 21 ft}
    printed:
      {cover_shear_stress: 7 psi, cover_required_perimeter: 0.36 in/ft, cover_moment: 1.2 kip*ft/ft,
       cover_required_steel: 0.19 in^2/ft}
    differences:
      cover_shear_stress: The source rounds down.
    values: {cover_required_steel: 0.192 in^2/ft, second_joint_depth: 32 ft}
    utilizations: {cover_steel: 0.96}
    checks: {cover_steel: pass}
  table-2-1-30:
    title: Table 2-1, for a 30 in conduit
    based_on: chapter-3
    inputs: {conduit_diameter: 30 in, cover_bars: "#4@12", footing_length: 21 ft}
    printed:
      {cover_shear_stress: 10 psi, cover_required_perimeter: 0.45 in/ft, cover_moment: 1.7 kip*ft/ft,
       cover_required_steel: 0.20 in^2/ft}
    values: {cover_required_steel: 0.202814 in^2/ft, second_joint_depth: 31.5 ft}
    utilizations: {cover_steel: 1.01407}
    checks: {cover_steel: fail}
  table-2-1-36:
    title: Table 2-1, for a 36 in conduit
    based_on: chapter-3
    inputs: {conduit_diameter: 36 in, cover_bars: "#4@8", footing_length: 21 ft}
    printed:
      {cover_shear_stress: 12 psi, cover_required_perimeter: 0.54 in/ft, cover_moment: 2.4 kip*ft/ft,
       cover_required_steel: 0.29 in^2/ft}
    differences:
      cover_required_perimeter: The source rounds 0.534 up.
    values: {cover_required_steel: 0.285692 in^2/ft, second_joint_depth: 31 ft}
    utilizations: {cover_steel: 0.952308}
  table-2-1-42:
    title: Table 2-1, for a 42 in conduit
    based_on: chapter-3
    inputs: {conduit_diameter: 42 in, cover_bars: "#4@6", footing_length: 21 ft}
    printed:
      {cover_shear_stress: 14 psi, cover_required_perimeter: 0.62 in/ft, cover_moment: 3.2 kip*ft/ft,
       cover_required_steel: 0.39 in^2/ft}
    differences:
      cover_shear_stress: The source rounds down.
      cover_required_steel: The source reads a chart.
    values: {cover_required_steel: 0.38383 in^2/ft, second_joint_depth: 30.5 ft}
    utilizations: {cover_steel: 0.959574}
  table-2-1-48:
    title: Table 2-1, for a 48 in conduit
    based_on: chapter-3
    inputs: {conduit_diameter: 48 in, cover_bars: "#5@7.5", footing_length: 21 ft}
    printed:
      {cover_shear_stress: 17 psi, cover_required_perimeter: 0.71 in/ft, cover_moment: 4.1 kip*ft/ft,
       cover_required_steel: 0.50 in^2/ft}
    values: {cover_required_steel: 0.497639 in^2/ft, second_joint_depth: 30 ft}
    utilizations: {cover_steel: 1.0033}
    checks: {cover_steel: fail}
  chapter-2:
    title: Chapter 2's vertical bending, under a 60 ft head
    based_on: chapter-3
    inputs:
      conduit_diameter: 48 in
      soil_height: 27.7778 ft
      footing_length: 22 ft
      wall_segments:
        - {height: 40 ft, thickness: 24 in, inside_bars: "#7@6", outside_bars: "#7@4", shrinkage_bars: "#6@12"}
    printed:
      {base_pressure: 3.74 ksf, sidewall_decay: 0.169 /ft, base_moment: 54.1 kip*ft/ft, base_shear: 20.3 kip/ft,
       endwall_decay: 0.259 /ft, endwall_base_moment: 24.7 kip*ft/ft, endwall_base_shear: 13.6 kip/ft}
    values:
      {base_required_steel: 1.37197 in^2/ft, base_moment: 54.2312 kip*ft/ft, base_shear: 20.2384 kip/ft,
       endwall_required_steel: 0.384 in^2/ft, endwall_cutoff_height: 0 ft}
    utilizations:
      {base_concrete_stress: 0.69589, base_wall_shear: 0.820273, endwall_concrete_stress: 0.481683,
       endwall_vertical_steel: 0.872727, endwall_vertical_bond: 0.921155}
    checks: {standard_heights: warning}
