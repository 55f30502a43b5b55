import pytest

RULESET = """
inputs:
  area: {title: Area, unit: ft^2}
procedures:
  square:
    parameters: {A: The area}
    values:
      side:
        title: Side
        unit: ft
        solve: {equation: side^2 == A, between: [0 ft, 10 ft]}
    rules:
      fits: {title: Fit, expression: side, limit: {at_most: 4 ft}}
uses:
  whole: {procedure: square, prefix: whole_, subject: Whole, cites: {clause: "1"}, inputs: {A: area}}
  part:
    procedure: square
    prefix: part_
    cites: {clause: "2"}
    inputs: {A: area / 4}
    steps: {side: {name: edge, cites: {clause: "2.1"}}}
"""


def test_each_use_has_its_own_names_and_clause(bench):
    bench.ruleset(RULESET)
    outcome = bench.trial(area="20 ft^2")
    assert [outcome.values[name] for name in ("whole_side", "edge")] == pytest.approx(
        [20**0.5, 5**0.5], 1e-12
    )
    assert outcome.record["values"]["edge"]["clause"] == "2.1"
    assert [(name, c["clause"], c["title"], c["status"]) for name, c in outcome.checks.items()] == [
        ("whole_fits", "1", "Whole: fit", "fail"),
        ("part_fits", "2", "Fit", "pass"),
    ]


def test_a_root_outside_its_bracket_is_not_found(bench):
    bench.ruleset(RULESET)
    check = bench.trial(area="101 ft^2").checks["whole_fits"]
    assert check["status"] == "incomplete"
    assert "no solution between the bounds" in check["reason"]


def test_a_pole_is_not_taken_for_a_root(bench):
    bench.ruleset(RULESET.replace("side^2 == A", "A / (side - 3.1 ft) == 0 ft"))
    assert bench.trial(area="1 ft^2").statuses["whole_fits"] == "incomplete"
