# yaml-language-server: $schema=../../../schemas/ruleset.schema.json
section: Edge and other loads

rules:
  fixed_edge:
    kind: attestation
    title: Fixed edge
    cites: {clause: Bulkheads}
    statement: >-
      The plate and its stiffeners are welded to the pipe all round, or are bolted to it so as to hold the edge
      as firmly. Any opening in the plate is reinforced to match.
  other_loads:
    kind: attestation
    title: No greater load
    cites: {clause: Bulkheads}
    statement: >-
      Wheels, surcharge and compaction add no pressure that matters, and the pipe is not filled with water before
      the bulkhead is backfilled; or these have been checked separately.
