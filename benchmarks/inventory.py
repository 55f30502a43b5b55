"""A made-up inventory of HDPE manholes, in which ten inputs differ from row to row."""

import numpy as np

SPANS = {
    "depth": ("ft", 6, 30),
    "inside_diameter": ("in", 42, 72),
    "groundwater_depth": ("ft", 0, 30),
    "floor_thickness": ("in", 1.5, 4),
    "hdpe_modulus": ("psi", 24_000, 30_000),
    "soil_unit_weight": ("pcf", 105, 125),
    "soil_saturated_unit_weight": ("pcf", 125, 140),
    "soil_friction_angle": ("deg", 26, 36),
    "soil_reaction_modulus": ("psi", 500, 2000),
    "dead_load": ("lbf", 500, 3000),
}


def columns(count):
    random = np.random.default_rng(1)
    return {name: random.uniform(low, high, count).round(2) for name, (_, low, high) in SPANS.items()}


def write(path, count):
    rows = zip(*(column.tolist() for column in columns(count).values()), strict=True)
    headings = ",".join(f"{name} ({unit})" for name, (unit, *_) in SPANS.items())
    path.write_text(
        f"Name,{headings}\n" + "".join(f"MH-{n},{','.join(map(str, row))}\n" for n, row in enumerate(rows))
    )
    return path
