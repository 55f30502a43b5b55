# yaml-language-server: $schema=../../schemas/ruleset.schema.json
section: Outlets, top, joints and appurtenances
introduction: The practice gives no calculation for these, so each rests on a person's word.

rules:
  outlets:
    kind: attestation
    title: Outlets
    cites: {clause: 7.1}
    statement: No outlet above the invert bends or shears the riser wall unduly as the fill settles.
  top_design:
    kind: attestation
    title: Top or cone
    cites: {clause: 7.3}
    statement: >-
      Tests or calculations show that the top carries its loads. Under traffic it has a concrete cap, is cast
      in concrete, or has the maker's test data. The user and the maker agree on any part that is not HDPE.
  traffic_ring_pressure:
    kind: attestation
    title: Ring pressure from traffic
    cites: {clause: 7.3.3}
    statement: >-
      No vehicle can come near; or a concrete cap shields the top of the riser; or an analysis shows that the
      riser resists a wheel's radial pressure.
  riser_joints:
    kind: attestation
    title: Riser joints
    cites: {clause: 7.4}
    statement: Any joint between riser sections is heat-fused, or has a gasket that meets ASTM D3212.
  top_joint:
    kind: attestation
    title: Joint at the cone or top
    cites: {clause: 7.4.1}
    statement: Any gasket that must seal the cone or top has been tested to the greatest head of water expected.
  ladder_design:
    kind: attestation
    title: Ladder
    cites: {clause: X2.1}
    applies_when: {condition: ladder, otherwise: There is no fixed ladder.}
    statement: The ladder resists corrosion and meets OSHA's rules, and its fixings are proved by calculation or test.
  lifting_lug_design:
    kind: attestation
    title: Lifting lugs
    cites: {clause: X2.2}
    applies_when: {condition: lifting_lugs, otherwise: There are no lifting lugs.}
    statement: The lifting lugs are proved by calculation or test.
