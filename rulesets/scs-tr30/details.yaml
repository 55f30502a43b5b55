# yaml-language-server: $schema=../../schemas/ruleset.schema.json
section: Details

rules:
  cover_equipment:
    kind: attestation
    title: No equipment on the cover slab
    cites: {clause: Cover Slab}
    statement: No equipment stands on the slab. Any that does needs a special design.
  cover_details:
    kind: attestation
    title: Details of the cover
    cites: {clause: Cover Slab}
    statement: >-
      The slab's top bars lap with the cover walls' outside bars, and clear the manhole. The walls have a joint at the crest.
  horizontal_bar_details:
    kind: attestation
    title: Details of the horizontal bars
    cites: {clause: Design approach}
    statement: >-
      The outside bars have the standard bend at the corners. At the conduit entrance, two RH4 replace two RH2.
  low_stage_inlets:
    kind: attestation
    title: Low stage inlets
    cites: {clause: Low Stage Inlets}
    statement: There is no low stage inlet, or the wall around it is designed apart from this calculation.
  vertical_bar_details:
    kind: attestation
    title: Details of the vertical bars
    cites: {clause: Vertical steel}
    statement: >-
      The vertical bars are anchored in the footing. Those beyond the minimum run a full lap past the height at
      which minimum steel is enough.
    shows: [sidewall_cutoff_height, endwall_cutoff_height]
  footing_bar_details:
    kind: attestation
    title: Details of the footing bars
    cites: {clause: Footing Strength}
    statement: >-
      Bars are cut off only where the moments allow, and minimum steel runs throughout. The top bars start ahead of
      the spigot, and the sidewalls' outside bars turn into the footing.
