import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from by_hand import steel_liners, steel_plates
from support import ROOT, changed


def among(*choices):
    return st.sampled_from(choices)


LINER = {
    "inside_diameter": st.integers(48, 400),
    "liner_type": among("2-flange"),
    "steel_thickness": among(*steel_liners.LINER_PLATE),
}
BURIED = {"cover": among(1, 2.5, 7.5, 8, 9, 60), "soil_unit_weight": st.integers(100, 135)}
TRAFFIC = {"traffic": among("none", "H20", "H25")}
WATER = {"groundwater_depth": among(-12, 0, 5, 70), "soil_saturated_unit_weight": among(125)}
PLATE = {
    "inside_diameter": st.integers(72, 180),
    "plate_thickness": among(0.138, 0.25, 0.5),
    "stiffener_type": among("flat-bar", "angle"),
    "stiffener_spacing": st.integers(8, 48),
    "stiffener_depth": st.integers(2, 8),
    "stiffener_width": st.integers(2, 4),
    "stiffener_thickness": among(0.25, 0.5),
    "weld_size": among(0.125, 0.1875),
    "weld_length": st.integers(1, 6),
    "weld_spacing": st.integers(6, 14),
    "weld_sides": among("one", "both"),
}
DESIGNS = {
    "bulkhead": PLATE | BURIED,
    "weir": PLATE | {"weir_height": st.integers(1, 6), "weir_overflow_depth": among(0, 1.5)},
    "hydrostatic-buckling": LINER
    | {
        "inside_diameter": st.integers(72, 300),
        "water_head": st.integers(0, 50),
        "ring_deflection": among(0, 2),
    },
    "shaft-liner": LINER
    | {
        "depth": st.integers(5, 90),
        "groundwater_depth": st.integers(-10, 100),
        "soil_unit_weight": st.integers(100, 135),
        "soil_buoyant_unit_weight": st.integers(50, 75),
        "soil_friction_angle": st.integers(20, 42),
        "surface_surcharge": among(0, 500),
        "liner_backfill": among("grout", "sand", "clay"),
        "grout_unit_weight": st.integers(60, 145),
        "grout_height": st.integers(1, 20),
        "ring_deflection": among(1),
    },
    "tunnel-liner": LINER
    | BURIED
    | TRAFFIC
    | {"liner_backfill": among("grout", "sand", "clay"), "soil_load_coefficient": among(0.5, 1)},
    "reline": BURIED
    | WATER
    | TRAFFIC
    | {
        "inside_diameter": st.integers(36, 144),
        "corrugation": among("2-2/3x1/2", "3x1"),
        "steel_thickness": among(0.109),
        "seam_type": among("helical", "double-rivet"),
        "grout_unit_weight": st.integers(40, 140),
        "grout_height": st.integers(1, 10),
        "bracing_capacity": among(1000, 5000),
    },
    "reclaim-tunnel": BURIED
    | {
        "inside_diameter": st.integers(60, 240),
        "corrugation": among("6x2"),
        "steel_thickness": among(0.17),
        "seam_strength": among(81_000),
        "pile_height": among(0, 3, 30, 80),
        "pile_unit_weight": st.integers(50, 160),
        "axle_load": among(0, 20, 32, 90),
        "construction_cover": among(2, 4),
        "hopper_beam_length": st.integers(24, 72),
        "hopper_beam_modulus": among(15, 60),
        "hopper_beam_allowable_stress": among(21_600),
    },
}


@pytest.mark.parametrize("topic", DESIGNS)
@given(st.data())
@settings(max_examples=25)
def test_the_engine_agrees_with_the_calculation_by_hand(bench, topic, data):
    hand = steel_plates if topic in ("bulkhead", "weir") else steel_liners
    design = data.draw(st.fixed_dictionaries(DESIGNS[topic]))
    inputs = {name: f"{figure} {hand.UNIT_OF.get(name, '')}" for name, figure in design.items()}
    outcome = bench.check({"standards": [f"ncspa-ch8/{topic}"], "inputs": inputs})
    values, utilizations = getattr(hand, topic.replace("-", "_"))(design)
    assert {name: outcome.values[name] for name in values} == pytest.approx(values, rel=1e-9)
    assert {name: outcome.checks[name]["utilization"] for name in utilizations} == pytest.approx(utilizations)
    assert all(
        (outcome.statuses[name] == "pass") == (rate <= 1 + 1e-9) for name, rate in utilizations.items()
    )


@pytest.mark.parametrize(
    ("topic", "inputs", "message"),
    [
        ("bulkhead", {"stiffener_type": "none"}, "A plain plate has no stiffener spacing"),
        ("bulkhead", {"stiffener_centroid": "3 in"}, "must lie within its depth"),
        ("bulkhead", {"stiffener_inertia": "3 in^4"}, "so large a moment of inertia"),
        ("bulkhead", {"stiffener_type": "angle", "stiffener_width": "0.25 in"}, "thicker than its legs"),
        ("bulkhead", {"stiffener_type": "angle", "stiffener_width": "25 in"}, "The angles overlap"),
        ("bulkhead", {"stiffener_thickness": "1 in", "stiffener_spacing": "0.5 in"}, "The bars overlap"),
        ("weir", {"weld_length": "13 in"}, "cannot be longer than the spacing"),
        ("shaft-liner", {"liner_type": "plate", "corrugation": "3x1"}, "made as pipe"),
        ("shaft-liner", {"soil_saturated_unit_weight": "60 pcf"}, "heavier than water"),
        ("reclaim-tunnel", {"liner_type": "pipe"}, "made as structural plate"),
        ("reline", {"liner_outside_diameter": "70 in"}, "greater than the inside diameter"),
        ("reline", {"liner_outside_area": "20 ft^2"}, "less than that of its bore"),
    ],
)
def test_what_cannot_be_built_is_refused(bench, topic, inputs, message):
    assert message in bench.refusal(changed(ROOT / "examples" / f"steel-{topic}.yaml", **inputs))
