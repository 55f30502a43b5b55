import pytest

from support import run

START = """\
inputs:
  height: {title: Height, unit: ft}
  load: {title: Load, unit: lbf}
"""


def value(name, expression, unit="ft"):
    return f'  {name}: {{title: T, unit: {unit}, cites: {{clause: "1"}}, expression: "{expression}"}}\n'


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("values:\n" + value("a", "height + load"), ":6: a: Dimensions do not match"),
        ("values:\n" + value("a", "load"), ":6: a: 'load' is a force, but a length is needed"),
        ("values:\n" + value("a", "hieght"), ":6: a: Unknown name 'hieght'. Did you mean height?"),
        ("values:\n" + value("a", "b") + value("b", "a"), ":6: These depend on each other in a cycle"),
        ("values:\n" + value("height", "1 ft"), ":6: height: This name is already defined"),
        ("values:\n  a: {title: T, unit: ft, expression: height}", ":6: a: Every number needs an origin"),
        (
            "values:\n  a: {title: T, expresion: height}",
            ":6: Unknown key 'expresion'. Did you mean expression",
        ),
        (
            "rules:\n  r: {title: T, expression: height, limit: {at_most: 1 ft}}",
            ":6: r: A rule needs its citation",
        ),
        (
            "rules:\n  r: {title: T, cites: {clause: A}, expression: height}",
            ":6: r: A rule needs a 'formula'",
        ),
        (
            "rules:\n  r: {title: T, cites: {clause: A}, expression: height, limit: {at_most: 1 psi}}",
            ":6: r: '1 psi' is a pressure or stress, but a length is needed",
        ),
        (
            "formulas:\n  f: {expression: x * y}\nvalues:\n" + value("a", "f(x = height)"),
            ":8: a: The formula f takes x and y, but is given x",
        ),
        ("formulas:\n  f: {expression: f(x = x)}", ":6: f: Formulas call each other in a cycle"),
        ("values:\n  Top Pressure: {title: T}", ":6: 'Top Pressure' must be a name of letters"),
        ("values:\n  a: {title: T, value: 1,700 psf}", ":6: Unknown key '700 psf'. Inside braces"),
        ("coverage:\n  '1': {topic: T, encoded_by: gone}", ":6: 1: Unknown name 'gone'"),
    ],
    ids=lambda value: value[:30],
)
def test_a_faulty_ruleset_is_refused_with_file_and_line(bench, text, message):
    bench.ruleset(START + text)
    assert f"trial/ruleset.yaml{message}" in bench.refusal()


def test_every_fault_is_reported_at_once(bench):
    bench.ruleset(START + "values:\n" + value("a", "load") + value("b", "nothing") + value("c", "1 +"))
    assert [line.split(":")[1] for line in bench.refusal().splitlines()] == ["6", "7", "8"]


@pytest.mark.parametrize("order", [1, -1])
def test_formulas_nest_ten_deep_in_whichever_order_they_are_written(bench, order):
    calls = [f"  f{n}: {{expression: f{n - 1}(x = x)}}\n" for n in range(1, 11)]
    bench.ruleset("formulas:\n  f0: {expression: x}\n" + "".join(calls[::order]))
    assert "limit of 10 levels" in bench.refusal()
    bench.ruleset("formulas:\n  f0: {expression: x}\n" + "".join(calls[:-1][::order]))
    assert run("rules", "list", *bench.rules).exit_code == 0


def test_formulas_that_multiply_each_other_are_stopped(bench):
    calls = (f"  f{n}: {{expression: {' + '.join([f'f{n - 1}(x = x)'] * 9)}}}\n" for n in range(1, 9))
    bench.ruleset("formulas:\n  f0: {expression: x + x}\n" + "".join(calls))
    assert "limit of 2,000 terms" in bench.refusal()


def test_a_ruleset_includes_nothing_from_outside_its_folder(bench):
    bench.ruleset(
        "", "standard: {id: trial, designation: T, title: T, edition: E, include: [../design.yaml]}"
    )
    assert "must name a .yaml file inside the ruleset's folder" in bench.refusal()


def test_a_shared_input_keeps_its_meaning(bench):
    header = "standard: {id: trial, designation: T, title: T, edition: E, include: [common/inputs.yaml]}\n"
    bench.ruleset("inputs:\n  depth: {unit: psi, range: {}, usual: {}}", header)
    assert "means a length in every standard" in bench.refusal()


def test_a_shipped_standard_cannot_be_shadowed(bench):
    bench.ruleset("", "standard: {id: astm-f1759, designation: T, title: T, edition: E}")
    assert "The id astm-f1759 is taken" in bench.refusal()


def test_a_default_that_the_standard_gives_is_an_assumption(bench):
    default = "inputs:\n  load: {title: Load, unit: lbf, default: {value: 9 lbf, cites: {clause: '2'}}}\n"
    bench.ruleset(
        default
        + "values:\n"
        + value("a", "load", "lbf")
        + "rules:\n  r: {title: T, cites: {clause: A}, requires: a > 0 lbf}"
    )
    assert bench.trial().record["values"]["load"]["origin"] == "assumed"
