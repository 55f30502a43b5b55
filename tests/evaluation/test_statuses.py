import pytest

RULESET = """
inputs:
  load: {title: Load, unit: lbf}
  strength: {title: Strength, unit: lbf}
  span: {title: Span, unit: ft, default: {value: 5 ft, assumption: A usual span.}}
  wet: {title: Wet, type: flag}
rules:
  short: {kind: scope, title: Short, cites: {clause: "1"}, expression: span, limit: {at_most: 10 ft}}
  factor:
    title: Factor
    cites: {clause: "2.1"}
    expression: strength / load
    limit: {at_least: 2}
  light:
    title: Light
    cites: {clause: "2.2"}
    applies_when: {condition: wet, otherwise: The site is dry.}
    expression: load
    limit: {below: 100 lbf}
  tidy: {kind: advisory, title: Tidy, cites: {clause: "3"}, expression: span, limit: {at_most: 8 ft}}
  welds: {kind: attestation, title: Welds, cites: {clause: "4"}, statement: Sound., shows: strength}
"""
SOUND = {"load": "50 lbf", "strength": "200 lbf", "wet": "no"}
ATTEST = {"welds": {"by": "Inspector", "basis": "Looked at"}}


@pytest.fixture
def check(bench):
    bench.ruleset(RULESET)

    def check(attest=ATTEST, accept=None, only=(), **inputs):
        design = {"standards": "trial", "inputs": SOUND | inputs, "attest": attest, "accept": accept or {}}
        return bench.check(design, only=only)

    return check


@pytest.mark.parametrize(
    ("changes", "name", "status", "verdict", "code"),
    [
        ({}, "welds", "attested", "pass", 0),
        ({}, "light", "not-applicable", "pass", 0),
        ({"strength": "100 lbf"}, "factor", "pass", "pass", 0),
        ({"strength": "99.99999999 lbf"}, "factor", "pass", "pass", 0),
        ({"strength": "99.9999 lbf"}, "factor", "fail", "fail", 1),
        ({"wet": "yes", "load": "100 lbf"}, "light", "fail", "fail", 1),
        ({"wet": "yes", "load": "99.9999 lbf"}, "light", "pass", "pass", 0),
        ({"load": "0"}, "factor", "incomplete", "incomplete", 3),
        ({"strength": ""}, "factor", "incomplete", "incomplete", 3),
        ({"wet": ""}, "light", "incomplete", "incomplete", 3),
        ({"strength": ""}, "welds", "incomplete", "incomplete", 3),
        ({"attest": {}}, "welds", "incomplete", "incomplete", 3),
        ({"span": "9 ft"}, "tidy", "warning", "pass", 0),
        ({"span": "11 ft"}, "factor", "out-of-scope", "out-of-scope", 3),
        ({"span": "11 ft", "attest": {}}, "short", "out-of-scope", "out-of-scope", 3),
        ({"strength": "1 lbf", "attest": {}}, "factor", "fail", "fail", 1),
    ],
)
def test_status_verdict_and_exit_code(check, changes, name, status, verdict, code):
    outcome = check(**changes)
    assert (outcome.statuses[name], outcome.verdict, outcome.result.exit_code) == (status, verdict, code)


def test_utilization_is_above_one_whichever_way_the_limit_points(check):
    checks = check(wet="yes", load="125 lbf").checks
    assert [checks[name]["utilization"] for name in ("factor", "light")] == pytest.approx([1.25, 1.25])
    assert check(strength="0").checks["factor"]["utilization"] > 1
    assert check(wet="yes", load="100 lbf").checks["light"]["utilization"] > 1


def test_every_status_but_a_pass_gives_its_reason(check):
    assert check().checks["light"]["reason"] == "The site is dry."
    assert check(strength="").checks["factor"]["reason"] == "Needs strength."
    assert (
        check(strength="99.9999 lbf").checks["factor"]["reason"] == "It is 1.999998, and must be at least 2."
    )


def test_an_accepted_failure_keeps_its_figures(check):
    outcome = check(strength="80 lbf", accept={"factor": {"by": "Engineer", "reason": "Temporary"}})
    assert (outcome.verdict, outcome.result.exit_code) == ("pass-with-exceptions", 0)
    assert outcome.checks["factor"]["utilization"] == pytest.approx(1.25)
    assert outcome.checks["factor"]["reason"].endswith("Accepted by Engineer: Temporary.")


def test_what_was_not_calculated_cannot_be_accepted(check):
    accept = {"factor": {"by": "Engineer", "reason": "Temporary"}}
    assert check(strength="", accept=accept).verdict == "incomplete"
    assert check(span="11 ft", strength="1 lbf", accept=accept).verdict == "out-of-scope"


def test_every_value_has_its_origin(check):
    values = check().record["values"]
    assert (values["span"]["origin"], values["span"]["source"]) == ("assumed", "A usual span.")
    assert values["load"]["origin"] == "given"
    assert values["load"]["source"].endswith("design.yaml:3")


def test_only_takes_an_id_or_a_clause_with_its_subclauses(check):
    assert check(only="factor", wet="", attest={}).statuses == {"factor": "pass"}
    assert list(check(only="2").statuses) == ["factor", "light"]


def test_only_does_not_hide_a_broken_scope(check):
    assert check(only="factor", span="11 ft").verdict == "out-of-scope"
