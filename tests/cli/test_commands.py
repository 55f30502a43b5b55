import json
import re

import pytest

import clausecalc
from support import HDPE, changed, run


def words(result):
    return " ".join(result.stdout.split())


def test_the_table_has_each_check_and_names_the_governing_one():
    result = run("check", HDPE)
    assert result.exit_code == 0
    assert re.search(r"Clause +Check +Value +Limit +Util\. +Status", result.stdout)
    assert re.search(r"7\.1\.2\.\d +axial_strain +0\.02893 +< 0\.035 +0\.83 +pass", result.stdout)
    assert "Governing check: axial_strain" in result.stdout


@pytest.mark.parametrize(
    ("inputs", "code", "text"),
    [
        ({"depth": "30 ft"}, 1, "Verdict: FAIL"),
        ({"backfill_class": "IV"}, 3, "Verdict: OUT-OF-SCOPE"),
        ({"groundwater_depth": None}, 3, "give these under 'inputs': groundwater_depth: Depth to the water"),
    ],
)
def test_the_exit_code_follows_the_verdict(bench, inputs, code, text):
    result = run("check", bench.write(changed(**inputs)))
    assert result.exit_code == code
    assert text in words(result)
    assert max(map(len, result.stdout.splitlines())) <= 80


@pytest.mark.parametrize(
    "arguments",
    [
        ("check", HDPE, "--units", "si"),
        ("explain", HDPE, "ring_buckling_wet"),
        ("rules", "list"),
        ("rules", "show", "astm-f1759"),
        ("rules", "test", "astm-f1759"),
    ],
)
def test_output_fits_80_columns_without_color(arguments):
    result = run(*arguments)
    assert result.exit_code == 0
    assert 0 < max(map(len, result.stdout.splitlines())) <= 80
    assert "\x1b" not in result.stdout


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("check", "absent.yaml"), "no such file"),
        (("check", HDPE, "--only", "flotaton"), "Did you mean flotation?"),
        (("check", HDPE, "--standard", "nope"), "Unknown standard"),
        (("check", HDPE, "--units", "cubits"), "cubits"),
        (("check", HDPE, "--html", "no/such/folder/r.html"), "cannot be written"),
        (("explain", HDPE, "downdrag", "--structure", "MH-9"), "no structure named"),
        (("new", "f1759"), "Did you mean astm-f1759?"),
        (("rules", "show", "nope"), "Unknown standard"),
    ],
)
def test_bad_usage_exits_2_with_a_message_on_standard_error(arguments, message):
    result = run(*arguments)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr


def test_a_report_never_replaces_the_design(tmp_path):
    design = tmp_path / "design.txt"
    design.write_bytes(HDPE.read_bytes())
    assert run("check", design, "--html", design).exit_code == 2
    assert design.read_bytes() == HDPE.read_bytes()


def test_json_is_all_that_standard_output_holds(tmp_path):
    data = json.loads(run("check", HDPE, "--json", "--units", "si", "--html", tmp_path / "r.html").stdout)
    downdrag = data["structures"][0]["standards"][0]["values"]["downdrag"]
    assert (downdrag["value"], downdrag["unit"]) == (pytest.approx(47720 * 0.00444822, rel=1e-4), "kN")


def test_explain_goes_back_to_the_inputs():
    text = words(run("explain", HDPE, "ring_thrust"))
    assert "ring_thrust = 210.6 lbf/in" in text
    assert "Eq 7" in text
    assert f"soil_unit_weight = 120 pcf ({HDPE}:" in text
    assert "floor_thickness" not in text


def test_rules_list_takes_json():
    assert "astm-f1759" in [entry["id"] for entry in json.loads(run("rules", "list", "--json").stdout)]


def test_version():
    assert run("--version").stdout == f"clausecalc {clausecalc.__version__}\n"
