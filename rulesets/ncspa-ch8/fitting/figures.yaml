# yaml-language-server: $schema=../../../schemas/ruleset.schema.json
# x runs along the main from the middle of the opening, and y from the main's side.
figures:
  plan:
    title: Plan of the opening
    caption: The pipes are cut off at no particular length.
    panels:
      - shapes:
          - rectangle: [[-opening_span / 2 - main_diameter / 2, 0 ft], [opening_span / 2 + main_diameter / 2, -main_diameter]]
            style: void
          - when: opening_type == "branch"
            style: void
            label: Branch
            shows: branch_diameter
            polygon:
              - [-opening_span / 2, 0 ft]
              - [opening_span / 2, 0 ft]
              - [opening_span / 2 + cos(branch_angle) * main_diameter / 2, sin(branch_angle) * main_diameter / 2]
              - - opening_span / 2 + cos(branch_angle) * main_diameter / 2 - sin(branch_angle) * branch_diameter
                - sin(branch_angle) * main_diameter / 2 + cos(branch_angle) * branch_diameter
          - {rectangle: [[-opening_span / 2, main_diameter / 100], [opening_span / 2, -main_diameter / 100]], style: solid}
          - {point: [opening_span / 2, 0 ft], label: Angle to the main, shows: branch_angle, when: opening_type == "branch"}
          - {point: [opening_span / 2, 0 ft], label: Manway, when: opening_type == "manway"}
          - {dimension: [[0 ft, 0 ft], [0 ft, -main_diameter]], label: Main, shows: main_diameter}
          - {dimension: [[-opening_span / 2, 0 ft], [opening_span / 2, 0 ft]], label: Opening, shows: opening_span}
