# yaml-language-server: $schema=../../../schemas/ruleset.schema.json
section: Ground and construction

rules:
  stable_ground:
    kind: attestation
    title: No dragdown
    cites: {clause: Shaft liners}
    statement: The bore is in stable soil that will not settle, or dragdown has been checked as for a manhole.
  construction_loads:
    kind: attestation
    title: Construction loads
    cites: {clause: Shaft liners}
    statement: >-
      The space behind the liner is filled before the ground or the water loads it. The surcharge, stiffness and
      factor of safety allow for equipment at the surface and for a slough-in.
