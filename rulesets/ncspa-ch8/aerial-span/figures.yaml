# yaml-language-server: $schema=../../../schemas/ruleset.schema.json
figures:
  elevation:
    title: Elevation of the longest span
    caption: The pipe is cut off. Its supports are shown by their centers alone.
    panels:
      - shapes:
          - rectangle: [[-0.6 * support_spacing, 0 ft], [0.6 * support_spacing, inside_diameter]]
            style: void
          - {point: [0.55 * support_spacing, inside_diameter], label: Steel, shows: steel_thickness}
          - {arrow: [support_spacing / 2, 0 ft], toward: up, mirror: true, label: Support}
          - {dimension: [[0 ft, 0 ft], [0 ft, inside_diameter]], label: Inside, shows: inside_diameter}
          - {dimension: [[-support_spacing / 2, 0 ft], [support_spacing / 2, 0 ft]], label: Span, shows: support_spacing}
          - {dimension: [[-allowable_span / 2, 0 ft], [allowable_span / 2, 0 ft]], label: Allowable, shows: allowable_span}
