# yaml-language-server: $schema=../../schemas/ruleset.schema.json
# Patterns. x runs from the structure's axis, and y up from grade.
figures:
  shaft_section:
    title: Section and lateral pressure
    parameters:
      H: &H The depth to the foot of the wall.
      D: &D The inside diameter.
      t: The wall's thickness.
      Z: &Z The depth to the water table.
      R: &R Half the width of the ground that is drawn.
      B: &B The depth of the ground that is drawn.
    panels:
      - title: Section
        shapes:
          - &soil {rectangle: [[-R, 0 ft], [R, -B]], style: soil}
          - &water {rectangle: [[-R, -Z], [R, -B]], style: water, when: Z < B}
          - &grade {level: 0 ft, label: Grade}
          - &water_table {level: -Z, style: water, label: Water table, when: 0 ft <= Z <= B}
          - &open_water {level: -Z, style: water, label: Water surface, when: Z < 0 ft}
          - &low_water {point: [R, -B], label: "Water is lower, at", shows: Z, when: Z > B}
          - &water_depth {dimension: [[0 ft, 0 ft], [0 ft, -Z]], shows: Z, when: 0 ft < Z <= B}
          - &water_height {dimension: [[0 ft, 0 ft], [0 ft, -Z]], when: Z < 0 ft}
          - &bore {rectangle: [[-D / 2, 0 ft], [D / 2, -H]], style: void}
          - {rectangle: [[D / 2, 0 ft], [D / 2 + t, -H]], style: concrete, mirror: true}
          - &depth {dimension: [[0 ft, 0 ft], [0 ft, -H]], label: Depth, shows: H}
          - &inside {dimension: [[-D / 2, -H], [D / 2, -H]], label: Inside, shows: D}

  # It needs common/steel-manhole.yaml, and a value point_pressure.
  steel_manhole:
    title: Section and lateral pressure
    parameters: {H: *H, D: *D, Z: *Z, R: *R, B: *B}
    panels:
      - title: Section
        shapes:
          - *soil
          - *water
          - *grade
          - *water_table
          - *open_water
          - *low_water
          - *water_depth
          - *water_height
          - ellipse:
              - [-main_diameter / 2, "main_diameter / 2 - H - sqrt(max(main_diameter^2 - D^2, 0 ft^2)) / 2"]
              - [main_diameter / 2, "-main_diameter / 2 - H - sqrt(max(main_diameter^2 - D^2, 0 ft^2)) / 2"]
            style: void
            label: Main pipe
            shows: main_diameter
            when: manhole_type == "riser"
          - *bore
          - *depth
          - *inside
          - {point: [D / 2, -0.2 * H], label: Steel, shows: steel_thickness}
      - title: Lateral pressure
        shapes:
          # Between the calculated points it bends at the water table, and drops where the wheel's pressure ends.
          - diagram:
              - {at: [point_pressure, -point_depth], for_each: pressure_points}
              - {at: [0 psf, 0 ft], when: traffic == "none"}
              - at: [active_pressure_coefficient * soil_unit_weight * Z, -Z]
                when: 0 ft < Z < H and (traffic == "none" or Z > 8 ft)
              - at: [point_pressure - active_pressure_coefficient * live_load_pressure, -1.0001 * point_depth]
                for_each: pressure_points
                when: item(pressure_points) == 8
          - point: [point_pressure, -point_depth]
            for_each: pressure_points
            when: item(pressure_points) == 1 or (point_pressure == lateral_pressure and point_depth < H)
            label: With the wheel
            shows: point_pressure
          - {point: [base_lateral_pressure, -H], label: At the base, shows: base_lateral_pressure}

  # It needs the inputs cover, span and inside_diameter.
  buried_pipe:
    title: Section
    parameters:
      wet: Whether the design has a water table.
      Z: *Z
    panels:
      - shapes:
          - {rectangle: [[-span - cover / 4, 0 ft], [span + cover / 4, -cover - 1.2 * span]], style: soil}
          - rectangle: [[-span - cover / 4, -Z], [span + cover / 4, -cover - 1.2 * span]]
            style: water
            when: wet and Z < cover + 1.2 * span
          - *grade
          - {level: -Z, style: water, label: Water table, when: wet and 0 ft <= Z <= cover + 1.2 * span}
          - {level: -Z, style: water, label: Water surface, when: wet and Z < 0 ft}
          - {point: [span, -cover - 1.2 * span], label: Water table is lower, when: wet and Z > cover + 1.2 * span}
          - {dimension: [[0 ft, 0 ft], [0 ft, -Z]], label: Water, when: wet and Z < 0 ft}
          - ellipse: &pipe [[-span / 2, -cover], [span / 2, -cover - span]]
            style: void
            when: &round not given(span) or (given(inside_diameter) and span == inside_diameter)
          - ellipse: *pipe
            style: dashed
            label: "Not round: only its span and crown are to scale"
            when: &shaped given(span) and not (given(inside_diameter) and span == inside_diameter)
          - {dimension: [[0 ft, 0 ft], [0 ft, -cover]], label: Cover, shows: cover}
          - {dimension: &span [[-span / 2, -cover], [span / 2, -cover]], label: Inside, shows: span, when: *round}
          - {dimension: *span, label: Span, shows: span, when: *shaped}

  # It needs common/stiffened-plate.yaml. x runs from the loaded face of the plate, and y up from the invert.
  plate_in_pipe:
    title: Section along the pipe, and pressure
    caption: The pipe is cut off. Stiffeners are shown by their depth and side alone.
    parameters:
      h: The height of the plate.
      left: How far the pipe is drawn on the loaded side.
      fill: The height of the soil around it.
      pool: The height of the water in it.
      loaded: Whether the stiffeners are on the loaded side.
    panels:
      - title: Section
        shapes:
          - &invert {line: [[-left, 0 ft], [0.6 * pipe_height, 0 ft]]}
          - rectangle: [[-0.6 * pipe_height, -0.15 * pipe_height], [0.6 * pipe_height, fill]]
            style: soil
            when: fill > 0 ft
          - rectangle: [[-0.6 * pipe_height, -0.15 * pipe_height], [0.6 * pipe_height, pool]]
            style: water
            when: fill > 0 ft and pool > -0.15 * pipe_height
          - {rectangle: [[0 ft, 0 ft], [0.6 * pipe_height, pipe_height]], style: void, when: fill > 0 ft}
          - {rectangle: [[-left, 0 ft], [0 ft, "min(pool, pipe_height)"]], style: water, when: fill == 0 ft}
          - *invert
          - {line: [[-left, pipe_height], [0.6 * pipe_height, pipe_height]]}
          - {rectangle: [[0 ft, 0 ft], [plate_thickness, h]], style: solid}
          - {point: [plate_thickness, 0.7 * h], label: Plate, shows: plate_thickness}
          - rectangle: [[-stiffener_depth, 0 ft], [0 ft, h]]
            style: dashed
            when: stiffener_type != "none" and loaded
          - rectangle: [[plate_thickness, 0 ft], [plate_thickness + stiffener_depth, h]]
            style: dashed
            when: stiffener_type != "none" and not loaded
          - point: [-stiffener_depth, 0.3 * h]
            label: Stiffener spacing
            shows: stiffener_spacing
            when: stiffener_type != "none" and loaded
          - point: [plate_thickness + stiffener_depth, 0.3 * h]
            label: Stiffener spacing
            shows: stiffener_spacing
            when: stiffener_type != "none" and not loaded
          - {dimension: [[0 ft, 0 ft], [0 ft, pipe_height]], label: Inside, shows: pipe_height}
      - title: Design pressure
        shapes:
          # The pressure of soil leaves out water, so it does not hold where that stands above the invert.
          - {diagram: [[design_pressure, 0 ft], [design_pressure, h]], when: fill == 0 ft or pool <= 0 ft}
          - {point: [design_pressure, h / 2], label: On the whole plate, shows: design_pressure}
