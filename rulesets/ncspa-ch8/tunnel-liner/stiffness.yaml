# yaml-language-server: $schema=../../../schemas/ruleset.schema.json
section: Stiffness
introduction: Until it is grouted or backfilled, the liner alone protects the crew.

uses:
  stiffness:
    procedure: liner_stiffness
    cites: {clause: Tunnel liners}
    inputs: {D: ring_span}

rules:
  least_stiffness:
    title: The given limit is not below the source's
    cites: {clause: Tunnel liners}
    applies_when:
      - {condition: given(required_stiffness), otherwise: The source's limit is used.}
      - {condition: liner_type != "pipe", otherwise: The source sets no limit for pipe.}
    expression: required_stiffness
    limit: {at_least: 50 lbf/in}
  crew_protection:
    kind: advisory
    title: Added stiffness in poor ground
    cites: {clause: Tunnel liners}
    applies_when: {condition: poor_ground, otherwise: The ground is known to be sound.}
    expression: stiffness
    limit: {at_least: 2 * required_stiffness}
    advice: In such ground the source suggests two or three times the least stiffness.
  annulus_filled:
    kind: attestation
    title: Fill around the liner
    cites: {clause: Tunnel liners}
    statement: The space between the liner and the bore is wholly filled with the grout or backfill that is named.
