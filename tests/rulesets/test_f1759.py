import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from by_hand import f1759
from support import changed

CHANGES = st.fixed_dictionaries(
    {
        "depth": st.integers(4, 40),
        "inside_diameter": st.sampled_from([36, 48, 60, 72, 96]),
        "groundwater_depth": st.integers(0, 45),
        "soil_friction_angle": st.integers(22, 40),
        "hdpe_modulus": st.integers(20_000, 40_000),
        "floor_thickness": st.sampled_from([1, 2, 3.5]),
        "live_load": st.sampled_from([0, 16_000]),
        "wall_type": st.sampled_from(["closed-profile", "open-profile"]),
        "wall_centroid": st.sampled_from([0.6, 0.913]),
    }
)


@given(CHANGES)
@settings(max_examples=40)
def test_the_engine_agrees_with_the_calculation_by_hand(bench, changes):
    design = f1759.X3 | changes
    outcome = bench.check(changed(**{k: f"{v} {f1759.UNIT_OF.get(k, '')}" for k, v in design.items()}))
    values, utilizations = f1759.work(design)
    assert {name: outcome.values[name] for name in values} == pytest.approx(values, rel=1e-9)
    assert {name: outcome.checks[name]["utilization"] for name in utilizations} == pytest.approx(utilizations)
    assert all((outcome.statuses[name] == "pass") == (rate <= 1) for name, rate in utilizations.items())


def test_only_asks_for_nothing_that_its_check_does_not_need(bench):
    outcome = bench.check("standards: astm-f1759", only="floor_bending")
    assert list(outcome.checks) == ["floor_bending"]
    assert not any("soil" in name for name in outcome.checks["floor_bending"]["missing"])
    assert "ring_thrust" not in bench.check(changed(), only="floor_bending").values


def test_the_water_table_has_no_default(bench):
    outcome = bench.check(changed(groundwater_depth=None))
    assert outcome.checks["flotation"]["missing"][0] == "groundwater_depth"
    assert outcome.verdict == "incomplete"
