import pytest

RULESET = """
inputs:
  cover: {title: Cover, unit: ft}
  soil: {title: Soil, choices: [sand, clay, peat]}
tables:
  pressures:
    title: Pressures
    cites: {clause: "4", table: 3}
    keys:
      soil: {choices: [sand, clay]}
      cover: {unit: ft, MATCH}
    across: [1, 2, 4]
    columns: {pressure: {unit: psf}}
    rows:
      - [sand, 1800, 800, 900]
      - [clay, 1000, ~, 400]
values:
  pressure: {title: Pressure, unit: psf, lookup: {table: pressures, keys: {soil: soil, cover: cover}}}
rules:
  low: {title: Low, cites: {clause: "5"}, expression: pressure, limit: {at_most: 5000 psf}}
"""


@pytest.mark.parametrize(
    ("match", "expected"),
    [
        ("match: exact", [None, 1800, None, 800, None, None]),
        ("tolerance: 30 %", [None, 1800, 1800, 800, 900, None]),
        ("match: interpolate", [None, 1800, 1550, 800, 850, None]),
        ("match: lesser", [None, 1800, 800, 800, 800, None]),
        ("match: next-higher", [1800, 1800, 800, 800, 900, None]),
        ("match: next-lower", [None, 1800, 1800, 800, 800, 900]),
    ],
)
def test_each_way_to_match(bench, match, expected):
    bench.ruleset(RULESET.replace("MATCH", match))
    covers = ["0.5 ft", "1 ft", "1.25 ft", "24 in", "3.0 ft", "9 ft"]
    if "tolerance" in match:
        covers[4] = "3.5 ft"
    outcomes = [bench.trial(soil="sand", cover=cover) for cover in covers]
    assert [outcome.values.get("pressure") for outcome in outcomes] == pytest.approx(expected)
    assert [o.verdict for o in outcomes] == ["pass" if found else "out-of-scope" for found in expected]


@pytest.mark.parametrize(("soil", "cover"), [("clay", "2 ft"), ("clay", "1.5 ft"), ("peat", "1 ft")])
def test_a_blank_cell_or_an_unlisted_choice_is_out_of_scope(bench, soil, cover):
    bench.ruleset(RULESET.replace("MATCH", "match: interpolate"))
    check = bench.trial(soil=soil, cover=cover).checks["low"]
    assert check["status"] == "out-of-scope"
    assert f"Table 3 (Pressures) has no entry for soil {soil} and cover {cover}" in check["reason"]
    assert "clay, 1 ft" in check["reason"].partition("nearest covered")[2]


def test_a_missing_key_is_incomplete(bench):
    bench.ruleset(RULESET.replace("MATCH", "match: interpolate"))
    check = bench.trial(soil="sand").checks["low"]
    assert (check["status"], check["missing"]) == ("incomplete", ["cover"])


def test_a_short_row_is_refused(bench):
    bench.ruleset(RULESET.replace("MATCH", "match: exact").replace("~, ", ""))
    assert "ruleset.yaml:16: pressures: This row has 3 cells, not 4" in bench.refusal()
