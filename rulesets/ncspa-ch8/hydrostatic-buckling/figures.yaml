# yaml-language-server: $schema=../../../schemas/ruleset.schema.json
figures:
  section:
    title: Pressure around the pipe
    caption: The pipe is drawn round, and the pressure is taken as uniform.
    panels:
      - shapes:
          - {rectangle: [[-inside_diameter, -0.8 * inside_diameter], [inside_diameter, 0.8 * inside_diameter]], style: water}
          - {ellipse: [[-inside_diameter / 2, -inside_diameter / 2], [inside_diameter / 2, inside_diameter / 2]], style: void}
          - {arrow: [0 ft, inside_diameter / 2], label: Design pressure, shows: design_pressure}
          - {arrow: [0 ft, -inside_diameter / 2], toward: up}
          - {arrow: [inside_diameter / 2, 0 ft], toward: left, mirror: true}
          - {point: [0.354 * inside_diameter, -0.354 * inside_diameter], label: Steel, shows: steel_thickness}
          - {dimension: [[-inside_diameter / 2, 0 ft], [inside_diameter / 2, 0 ft]], label: Inside, shows: inside_diameter}
