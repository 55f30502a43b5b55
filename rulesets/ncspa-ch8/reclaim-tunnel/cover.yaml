# yaml-language-server: $schema=../../../schemas/ruleset.schema.json
section: Backfill and cover
introduction: The cover is least while a loader pushes the last of the pile into the hoppers.

uses:
  standard:
    procedure: standard_cover
    inputs:
      S: ring_span
      is_rib: liner_type == "pipe" and is_spiral_rib(profile = corrugation)

values:
  required_cover:
    title: Cover required under the loader
    symbol: h_req
    unit: ft
    pass_through: true
    cites: {clause: Reclaim}
    cases:
      - {when: axle_load <= 32 kip, expression: standard_cover}
      - expression: max(construction_cover, standard_cover * sqrt(axle_load / 32 kip))
        notes:
          - kind: interpretation
            text: >-
              For a loader over H20 the source sends the reader to chapter 10, which was not consulted, so that
              cover must be given. It is taken as no less than chapter 8's own ratio for a heavier axle.

rules:
  backfill_height:
    title: Structural backfill over the crown
    cites: {clause: Reclaim}
    expression: cover
    limit: {at_least: ring_span / 8}
  loader_cover:
    title: Cover under the loader
    cites: {clause: Reclaim}
    applies_when: {condition: axle_load > 0 kip, otherwise: No loader works over the tunnel.}
    expression: cover
    limit: {at_least: required_cover}
  backfill_quality:
    kind: attestation
    title: Backfill and installation
    cites: {clause: Reclaim}
    statement: >-
      The backfill is compacted structural fill of the best quality, and the loader cannot dig into it. The wall
      meets chapter 7's flexibility limit for placing it.
