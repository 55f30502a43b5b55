import json
import shutil

import pytest

import clausecalc
from support import HDPE, ROOT, changed, run

COUNTY = ROOT / "examples" / "amendments"


def amendment(bench, name, text):
    header = f"standard: {{id: {name}, extends: astm-f1759, designation: {name}, title: T, edition: E}}\n"
    (bench.folder / f"{name}.yaml").write_text(header + text)
    return f"{name}.yaml"


def test_the_example_amends_the_standard():
    assert run("rules", "test", COUNTY).exit_code == 0
    record = clausecalc.check(HDPE, rules=COUNTY).to_dict()["structures"][0]["standards"][0]
    assert record["checks"]["ring_buckling_wet"]["limit"]["value"] == 2.25
    assert record["checks"]["least_diameter"]["clause"] == "Example County 4.6"
    assert (
        record["values"]["groundwater_depth"]["value"],
        record["values"]["submerged_height"]["value"],
    ) == (10, 18)
    assert [change["id"] for change in record["amendments"] if change["relaxes"]] == ["lifting_lug_design"]


@pytest.mark.parametrize(
    ("text", "inputs", "relaxes"),
    [
        ("limits: {ring_buckling_wet: {at_least: 3, CITES}}", {}, False),
        ("limits: {ring_buckling_wet: {at_least: 1.5, CITES}}", {}, True),
        ("limits: {floor_bending: {at_most: 800 psi, CITES}}", {}, True),
        ("defaults: {wall_friction: {value: 0.5, CITES}}", {"wall_friction": None}, False),
        ("defaults: {wall_friction: {value: 0.3, CITES}}", {"wall_friction": None}, True),
        ("bounds: {live_load: {at_least: 16 kip, CITES}}", {}, False),
        ("bounds: {groundwater_depth: {at_least: 15 ft, CITES}}", {}, True),
        ("waive: {flotation: {reason: Dewatered, CITES}}", {}, True),
    ],
)
def test_a_relaxation_or_waiver_is_flagged(bench, text, inputs, relaxes):
    file = amendment(bench, "city", f"amend: {{{text.replace('CITES', 'cites: {clause: 2}')}}}")
    (change,) = bench.check(changed(**inputs) | {"rules": file}).record["amendments"]
    assert (change["relaxes"], change["clause"]) == (relaxes, "city 2")


def test_a_bound_does_not_hide_a_site_that_is_out_of_scope(bench):
    file = amendment(bench, "city", "amend: {bounds: {groundwater_depth: {value: 0 ft, cites: {clause: 2}}}}")
    assert bench.check(changed(groundwater_depth="-3 ft") | {"rules": file}).verdict == "out-of-scope"


def test_two_in_conflict_are_both_named(bench):
    files = [
        amendment(
            bench, name, f"amend: {{limits: {{flotation: {{at_least: {factor}, cites: {{clause: 1}}}}}}}}"
        )
        for name, factor in (("city", 2), ("county", 3), ("state", 2))
    ]
    assert "county.yaml:2: flotation: county conflicts with city (city.yaml:2)" in bench.refusal(
        changed() | {"rules": files}
    )
    assert bench.check(changed() | {"rules": files[::2]}).checks["flotation"]["limit"]["value"] == 2


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("amend: {limits: {flotaton: {at_least: 2, cites: {clause: 1}}}}", "Did you mean flotation?"),
        ("amend: {limits: {flotation: {at_least: 2}}}", "'cites' is required"),
        (
            "amend: {limits: {flotation: {at_least: 2 ft, cites: {clause: 1}}}}",
            "city.yaml:2: flotation: '2 ft' is a length",
        ),
        ("amend: {waive: {flotation: {cites: {clause: 1}}}}", "'reason' is required"),
        ("amend: {bounds: {depth: {at_most: 2 psi, cites: {clause: 1}}}}", "a length is needed"),
    ],
)
def test_a_faulty_amendment_is_refused(bench, text, message):
    assert message in bench.refusal(changed() | {"rules": amendment(bench, "city", text)})


def test_a_package_carries_its_amendment_and_shows_both_limits(bench):
    shutil.copytree(COUNTY, bench.folder / "agency")
    result = bench.check(changed() | {"rules": "agency/example-county.yaml"}).result
    result.write_html(bench.folder / "mh.html", detail="summary")
    html = (bench.folder / "mh.html").read_text(encoding="utf-8")
    assert "≥ 2.25<br>(standard: ≥ 2)" in html and "<b>WAIVER</b>" in html
    result.write_pdf(bench.folder / "mh.pdf", detail="summary")
    found = json.loads(
        run(
            "verify", bench.folder / "mh.pdf", "--json", "--rules", COUNTY, "--extract", bench.folder / "out"
        ).stdout
    )
    assert {finding["state"] for finding in found["findings"]} == {"holds"}
    assert clausecalc.check(bench.folder / "out" / "design.yaml").verdict == "fail"
