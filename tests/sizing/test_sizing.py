import json

import pytest

import clausecalc
from clausecalc.evaluation.examples import example_inputs
from clausecalc.rules.library import Library
from support import HDPE, ROOT, Outcome, changed, load, run

RISER = ROOT / "examples" / "covered-riser.yaml"


def size(design, *options):
    result = run("size", design, "--json", *options)
    structures = json.loads(result.stdout)["structures"]
    return (
        [{name: c["value"] for name, c in s["chosen"].items()} for s in structures],
        structures[0],
        result.exit_code,
    )


def test_the_gauges_of_data_sheet_20(bench):
    examples = Library().load("ncspa-dds20").examples
    found = []
    for name in (name for name, example in examples.items() if example.printed):
        design = bench.write({"standards": "ncspa-dds20", "inputs": example_inputs(examples, name)})
        found.append(size(design, "--vary", "steel_thickness")[0][0]["steel_thickness"])
    assert sorted(set(found)) == [0.079, 0.109]


def test_the_base_wall_of_tr_30():
    chosen, record, code = size(
        RISER, "--vary", "wall_segments[8].thickness=12in..24in:3in", "--only", "base_wall_shear"
    )
    assert (chosen, code) == ([{"wall_segments[8].thickness": 18}], 0)
    assert "15 in, does not pass. base_wall_shear: fail" in " ".join(record["notices"])


def test_bars_go_by_area_and_other_exceptions_do_not_block():
    # Segment 5 needs 0.457 in²/ft and 3.38 in/ft inside.
    chosen, _, _ = size(RISER, "--vary", "wall_segments.5.inside_bars=#6@6,#5@6,#6@10,#5@9")
    assert chosen == [{"wall_segments[5].inside_bars": "#5@6"}]


def test_a_check_that_is_not_monotonic_and_impossible_geometry(bench):
    bench.ruleset("""
        inputs: {x: {title: X, unit: ft}}
        constraints: {fits: {requires: x > 1 ft, message: Too small.}}
        rules:
          wave: {title: W, cites: {clause: A}, requires: "remainder(x, 4 ft) == 1 ft"}
          welds: {kind: attestation, title: Welds, cites: {clause: B}, statement: Sound.}
    """)
    chosen, record, code = size(
        bench.write("standards: trial"), "--vary", "x=0ft..20ft:1ft", "--rules", bench.rules[0]
    )
    assert (chosen, code) == ([{"x": 5}], 0)
    assert "Still to be attested: welds." in record["notices"]


def test_an_incomplete_candidate_does_not_pass_and_the_nearest_miss_is_named(bench):
    assert size(bench.write(changed(hdpe_modulus=None)), "--vary", "floor_thickness=1in..9in:1in")[::2] == (
        [{}],
        1,
    )
    _, record, _ = size(HDPE, "--vary", "floor_thickness=1in..1.75in:0.25in")
    assert "The nearest miss is floor_thickness = 1.75 in" in record["notices"][1]


def test_several_inputs_vary_to_minimize_a_value():
    options = ("--vary", "base_diameter=7ft..9ft:1ft", "--vary", "base_thickness=8in..12in:4in")
    chosen, _, _ = size(
        ROOT / "examples" / "concrete-manhole.yaml", *options, "--minimize", "structure_weight"
    )
    assert chosen == [{"base_diameter": pytest.approx(7), "base_thickness": pytest.approx(8)}]


def test_the_sized_design_is_saved_with_its_comments(tmp_path):
    # The deflection is 0.7344 in at 2 in, and may be 0.96 in: so 1.83 in is needed.
    assert (
        run(
            "size", HDPE, "--vary", "floor_thickness=1in..3in:0.125in", "--write", tmp_path / "a.yaml"
        ).exit_code
        == 0
    )
    assert load(tmp_path / "a.yaml") == changed(floor_thickness="1.875 in")
    assert "# The manhole of ASTM F1759" in (tmp_path / "a.yaml").read_text()


def test_each_row_of_a_schedule_is_sized(tmp_path):
    site, options = (
        ROOT / "examples" / "schedule" / "site.yaml",
        ("--only", "7.2", "--write", tmp_path / "a.yaml"),
    )
    chosen, _, code = size(site, "--vary", "floor_thickness=1in..4in:0.25in", *options)
    saved = clausecalc.check(tmp_path / "a.yaml", only="7.2")
    assert (code, saved.verdict) == (0, "pass")
    assert [{"floor_thickness": Outcome(saved, n).values["floor_thickness"]} for n in range(5)] == chosen


@pytest.mark.parametrize(
    ("option", "message"),
    [
        ("dpeth", "Did you mean depth"),
        ("depth", "lists no sizes"),
        ("depth=1..9:1", "lacks its unit"),
        ("depth=9ft..1ft:1ft", "must run upward"),
        ("depth=1ft..900ft:0.001in", "limit of 200,000"),
    ],
)
def test_a_faulty_range_is_refused(option, message):
    result = run("size", HDPE, "--vary", option)
    assert (result.exit_code, message in result.stderr) == (2, True)


def test_the_saved_design_names_the_amendment_that_it_was_sized_by(tmp_path):
    options = ["--rules", ROOT / "examples" / "amendments", "--only", "floor_bending"]
    run("size", HDPE, *options, "--vary", "floor_thickness=1in..4in:1in", "--write", tmp_path / "sized.yaml")
    assert Outcome(clausecalc.check(tmp_path / "sized.yaml")).record["amendments"]
