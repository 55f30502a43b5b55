# yaml-language-server: $schema=../../../schemas/ruleset.schema.json
section: Edge and openings

rules:
  fixed_edge:
    kind: attestation
    title: Fixed edge
    cites: {clause: Weirs}
    statement: The plate is welded to the pipe along the whole of their joint, so that it is fixed and does not leak.
  free_edges:
    kind: attestation
    title: Crest, notches and orifices
    cites: {clause: Weirs}
    statement: >-
      The crest is stiff enough for a method that supposes a plate held all round, and no notch or orifice cuts a
      stiffener or leaves an edge unsupported.
