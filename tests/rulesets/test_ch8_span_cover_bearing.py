import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import clausecalc
from by_hand import ch8_span_cover_bearing as by_hand
from support import Outcome


def written(topic, design, units):
    inputs = {name: f"{value} {units.get(name, '')}" for name, value in design.items()}
    return {"standards": [f"ncspa-ch8/{topic}"], "inputs": inputs}


def assert_agrees(outcome, values, utilizations):
    assert {name: outcome.values[name] for name in values} == pytest.approx(values, rel=1e-9)
    assert {name: outcome.checks[name]["utilization"] for name in utilizations} == pytest.approx(utilizations)
    assert all(
        (outcome.statuses[name] == "pass") == (rate <= 1 + 1e-9) for name, rate in utilizations.items()
    )


@pytest.mark.parametrize("corrugation", by_hand.SPANS)
def test_every_cell_and_gap_of_the_span_table(bench, corrugation):
    diameters, columns = by_hand.SPANS[corrugation]
    sizes = [(size + step, thickness) for size in diameters for step in (-6, 0, 6) for thickness in columns]
    design = written("aerial-span", {"corrugation": corrugation, "support_spacing": "5 ft"}, {})
    design["structures"] = [
        {"name": f"{size} by {t}", "inputs": {"inside_diameter": f"{size} in", "steel_thickness": f"{t} in"}}
        for size, t in sorted(set(sizes))
    ]
    structures = clausecalc.check(bench.write(design)).to_dict()["structures"]
    for (size, thickness), structure in zip(sorted(set(sizes)), structures, strict=True):
        (record,) = structure["standards"]
        span = by_hand.allowable_span(corrugation, size, thickness)
        check = record["checks"]["aerial_span"]
        assert check["status"] == ("pass" if span else "out-of-scope"), structure["name"]
        assert check["utilization"] == (span and pytest.approx(5 / span)), structure["name"]


@pytest.mark.parametrize("corrugation", by_hand.MOMENTS)
def test_every_cell_of_the_moment_table(bench, corrugation):
    moments = by_hand.MOMENTS[corrugation]
    design = written(
        "minimum-cover", {"corrugation": corrugation, "standard_thickness": f"{min(moments)} in"}, {}
    )
    design["structures"] = [{"name": f"t {t}", "inputs": {"steel_thickness": f"{t} in"}} for t in moments]
    result = clausecalc.check(bench.write(design), units="us")
    found = [Outcome(result, index).values["plastic_moment"] for index in range(len(moments))]
    assert found == pytest.approx(list(moments.values()))


WALLS = st.sampled_from(
    [
        {"corrugation": "3x1"},
        {"corrugation": "3x1", "steel_thickness": 0.079, "standard_thickness": 0.064},
        {"corrugation": "6x2", "steel_thickness": 0.28, "standard_thickness": 0.14},
        {"corrugation": "3/4x3/4x7-1/2"},
        {"corrugation": "3/4x1x8-1/2", "plastic_moment": 0.8, "standard_plastic_moment": 0.6},
    ]
)
COVERS = st.fixed_dictionaries(
    {
        "span": st.integers(24, 300),
        "cover": st.integers(6, 60),
        "axle_load": st.sampled_from([0, 20, 32, 40, 50, 110]),
        "backfill_compaction": st.sampled_from([90, 94, 95, 100]),
        "cover_relief": st.sampled_from(["none", "high-shear-backfill", "relief-slab"]),
    }
)


@given(COVERS, WALLS)
@settings(max_examples=60)
def test_minimum_cover_agrees_with_the_calculation_by_hand(bench, design, wall):
    outcome = bench.check(written("minimum-cover", design | wall, by_hand.COVER_UNITS))
    assert_agrees(outcome, *by_hand.minimum_cover(design | wall))


SHAPES = st.sampled_from([{"inside_diameter": 6}, {"span": 8, "corner_radius": 1.5}])
LOADS = st.fixed_dictionaries(
    {
        "cover": st.sampled_from([1, 2.5, 8, 9, 40]),
        "traffic": st.sampled_from(["none", "H20", "H25"]),
        "soil_unit_weight": st.integers(100, 135),
        "backfill_width": st.sampled_from([0, 1, 4]),
        "trench_allowable_bearing": st.sampled_from([1000, 4000]),
    },
    optional={
        "wall_thrust": st.sampled_from([0, 9000]),
        "soil_saturated_unit_weight": st.just(130),
        "pressure_distance": st.just(6),
        "backfill_allowable_bearing": st.just(4000),
    },
)


@given(SHAPES, LOADS)
@settings(max_examples=40)
def test_bearing_agrees_with_the_calculation_by_hand(bench, shape, loads):
    outcome = bench.check(written("bearing", shape | loads, by_hand.BEARING_UNITS))
    assert_agrees(outcome, *by_hand.bearing(shape | loads))


def test_a_corner_wider_than_the_pipe_is_refused(bench):
    design = written("bearing", {"span": 6, "corner_radius": 3.2}, by_hand.BEARING_UNITS)
    assert "half of its span" in bench.refusal(design)
