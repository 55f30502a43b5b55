format: 1
standard: {id: stricter, designation: Example agency, title: An illustration, edition: "2026", extends: tank-guide}
amend:
  limits:
    flotation: {at_least: 1.55, cites: {clause: "1"}}
