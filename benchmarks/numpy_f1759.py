"""F1759's calculated checks for a closed-profile wall, by hand in numpy. Feet, inches, pounds."""

import numpy as np


def utilizations(d):
    H, D, h, c, E = d["depth"], d["inside_diameter"], 1.83, 0.913, d["hdpe_modulus"]
    A, inertia, tn, mu, t = 0.752, 0.367, 0.38, 0.48, d["floor_thickness"]
    dry, sat, dead = d["soil_unit_weight"], d["soil_saturated_unit_weight"], d["dead_load"]
    Z = np.minimum(d["groundwater_depth"], H)
    Hw = H - Z
    wet = Hw > 0
    Ka = np.tan(np.radians(45 - d["soil_friction_angle"] / 2)) ** 2
    Do, Dm = D + 2 * h, D + 2 * c
    above = 1.21 * Ka * dry * Z
    pressure = above + 62.4 * Hw + 1.21 * Ka * (sat - 62.4) * Hw
    downdrag = 0.4 * (1.21 * Ka * np.maximum(dry, sat) * H) / 2 * np.pi * Do / 12 * H
    N = pressure / 144 * Dm / 2
    M = 0.5 * 0.02 * Dm / 2 * N
    strain = N / (E * A)
    stiffness = 2.6 * E * inertia / (7000 * (Dm / 2) ** 3)
    critical_dry = np.where(stiffness <= 0.005, 0.7, np.nan) * (E * inertia) ** (1 / 3) * 7000 ** (2 / 3)
    R, B = 1 - 0.33 * Hw / H, 1 / (1 + 4 * np.exp(-0.065 * H))
    critical_wet = 2.825 * np.sqrt(R * B * d["soil_reaction_modulus"] * E * inertia / Dm)
    net = (downdrag + dead) / (E * np.pi * Dm * tn)
    average = (downdrag + dead) / (E * np.pi * Dm * A)
    critical_axial = 2 * np.cbrt(12 * inertia) / (Dm * np.sqrt(3 * (1 - mu**2)))
    p = 62.4 * Hw / 144
    uplift = 62.4 * np.pi * (Do / 12) ** 2 / 4 * Hw
    force = Ka * (dry * Z**2 / 2 + dry * Z * Hw + (sat - 62.4) * Hw**2 / 2)
    deflection = 3 / 16 * (1 - mu**2) * p * (D / 2) ** 4 / (E * t**3)
    rates = {
        "flotation": np.where(wet, 1.5 * uplift / (dead + 0.2 * force * np.pi * Do / 12), np.nan),
        "ring_compression": strain / 0.035,
        "combined_strain": (strain + M / (E * inertia / c)) / 0.05,
        "ring_buckling_dry": np.where(Z > 0, 2 * (above / 144 * Dm / 2) / critical_dry, np.nan),
        "ring_buckling_wet": np.where(wet, 2 * N / critical_wet, np.nan),
        "axial_strain": net / 0.035,
        "axial_buckling": average / critical_axial,
        "floor_bending": np.where(wet, 0.75 * p * (D / 2) ** 2 / t**2 / 800, np.nan),
        "floor_deflection_limit": np.where(wet, deflection / (np.where(D <= 60, 0.02, 0.01) * D), np.nan),
    }
    return rates, {name: rate > 1 for name, rate in rates.items()}
