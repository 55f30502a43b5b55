# yaml-language-server: $schema=../../schemas/ruleset.schema.json
# Ring compression in corrugated steel, as chapter 8's shaft liner example works it. It needs common/steel.yaml.
procedures:
  steel_ring:
    parameters:
      P: The design pressure.
      S: The span or diameter.
      wall_factor: The factor of safety on yield and buckling.
      seam_factor: The factor of safety on the seam.
      has_seam: Whether a riveted or bolted seam carries the thrust.
    values:
      ring_compression:
        title: Ring compression
        symbol: C
        unit: lbf/ft
        expression: P * S / 2
      gyration_radius:
        title: Radius of gyration of the wall
        symbol: r
        unit: in
        expression: sqrt(wall_inertia / wall_area)
      elastic_buckling_span:
        title: Span beyond which buckling is elastic
        symbol: S_e
        unit: in
        expression: (gyration_radius / soil_stiffness_factor) * sqrt(24 * steel_modulus / steel_tensile_strength)
      buckling_stress:
        title: Buckling stress
        symbol: F_b
        unit: psi
        cases:
          - when: S <= elastic_buckling_span
            expression: >-
              steel_tensile_strength
              - (steel_tensile_strength^2 / (48 * steel_modulus)) * (soil_stiffness_factor * S / gyration_radius)^2
          - expression: 12 * steel_modulus / (soil_stiffness_factor * S / gyration_radius)^2
            notes:
              - kind: interpretation
                text: >-
                  The source does not print the elastic branch. This is the usual one of the ring compression
                  method, and it meets the printed branch at the limiting span.
      allowable_wall_stress:
        title: Allowable wall stress
        symbol: f_c
        unit: psi
        expression: min(steel_yield_strength, buckling_stress) / wall_factor
      required_wall_area:
        title: Required wall area
        symbol: A_req
        unit: in^2/ft
        si_unit: mm^2/m
        expression: ring_compression / allowable_wall_stress
    rules:
      wall_strength:
        title: Wall area against yield and buckling
        expression: required_wall_area
        limit: {at_most: wall_area}
      seam:
        title: Seam strength
        applies_when: {condition: has_seam, otherwise: A helical seam needs no check.}
        expression: seam_factor * ring_compression
        unit: lbf/ft
        limit: {at_most: seam_strength}
    constraints:
      yields_first:
        requires: steel_yield_strength <= steel_tensile_strength
        message: The yield strength cannot be above the tensile strength.
