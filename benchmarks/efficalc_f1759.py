"""The formulas of F1759's appendix X3 and flotation, in efficalc, for the speed comparison."""

from efficalc import PI, Calculation, Comparison, E, Input, brackets, sqrt, tan
from efficalc.calculation_runner import CalculationRunner


def manhole():
    depth, water = Input("H", 18, "ft"), Input("Z", 10, "ft")
    diameter, wall, centroid = Input("D", 48, "in"), Input("h", 1.83, "in"), Input("ZC", 0.913, "in")
    area, inertia, net = Input("A", 0.752, "in^2/in"), Input("I", 0.367, "in^4/in"), Input("t_n", 0.38, "in")
    floor, modulus, poisson = Input("t_p", 2, "in"), Input("E", 28250, "psi"), Input("mu", 0.48)
    dry, saturated = Input("gamma", 120, "pcf"), Input("gamma_S", 135, "pcf")
    water_weight, angle, friction = Input("gamma_w", 62.4, "pcf"), Input("phi", 30, "deg"), Input("mu_f", 0.4)
    reaction, youngs = Input("E'", 1000, "psi"), Input("E_S", 7000, "psi")
    dead, live, uplift_friction = Input("P_W", 900, "lbf"), Input("P_l", 0, "lbf"), Input("mu_u", 0.2)

    active = Calculation("K_A", tan(brackets(45 - angle / 2) * PI / 180) ** 2)
    submerged = Calculation("H'", depth - water)
    dry_pressure = Calculation("P_Rd", 1.21 * active * dry * water)
    buoyant = Calculation("gamma'", saturated - water_weight)
    wet_pressure = Calculation("P'_R", water_weight * submerged + 1.21 * active * buoyant * submerged)
    pressure = Calculation("P_R", dry_pressure + wet_pressure)
    bottom_pressure = Calculation("P_R2", 1.21 * active * saturated * depth)
    shear = Calculation("T_A", friction * bottom_pressure / 2)
    outside = Calculation("D_o", diameter + 2 * wall)
    downdrag = Calculation("P_D", shear * PI * outside / 12 * depth)

    uplift = Calculation("U", water_weight * PI * brackets(outside / 12) ** 2 / 4 * submerged)
    stress_area = dry * water**2 / 2 + dry * water * submerged + buoyant * submerged**2 / 2
    lateral = Calculation("F_e", active * brackets(stress_area))
    resistance = Calculation("R_u", dead + uplift_friction * lateral * PI * outside / 12)
    Comparison(Calculation("SF_f", resistance / uplift), ">=", 1.5)

    mean = Calculation("D_M", diameter + 2 * centroid)
    radius = Calculation("R_M", mean / 2)
    thrust = Calculation("N_T", pressure / 144 * radius)
    compression = Calculation("e_T", thrust / (modulus * area))
    moment = Calculation("M_E", 0.5 * Calculation("e", 0.02 * mean / 2) * thrust)
    bending = Calculation("e_B", moment / (modulus * Calculation("S_X", inertia / centroid)))
    Comparison(compression, "<", 0.035)
    Comparison(Calculation("e_C", compression + bending), "<", 0.05)

    Comparison(Calculation("RS", 2.6 * modulus * inertia / (youngs * radius**3)), "<=", 0.005)
    dry_critical = Calculation("N_CR", 0.7 * brackets(modulus * inertia) ** (1 / 3) * youngs ** (2 / 3))
    Comparison(Calculation("SF_d", dry_critical / Calculation("N_Td", dry_pressure / 144 * radius)), ">=", 2)
    buoyancy = Calculation("R", 1 - 0.33 * submerged / depth)
    support = Calculation("B'", 1 / (1 + 4 * E ** (-0.065 * depth)))
    wet_critical = Calculation(
        "N_CRW", 2.825 * sqrt(buoyancy * support * reaction * modulus * inertia / mean)
    )
    Comparison(Calculation("SF_w", wet_critical / thrust), ">=", 2)

    load = Calculation("P_F", downdrag + live + dead)
    Comparison(Calculation("e_A", load / (modulus * PI * mean * net)), "<", 0.035)
    equivalent = Calculation("S_E", brackets(12 * inertia) ** (1 / 3))
    critical = Calculation("e_CR", 2 * equivalent / (mean * sqrt(3 * brackets(1 - poisson**2))))
    average = Calculation("e_Aa", load / (modulus * PI * mean * area))
    Comparison(Calculation("SF_a", critical / average), ">=", 1)

    head = Calculation("p", water_weight * submerged / 144)
    span = Calculation("r", diameter / 2)
    Comparison(Calculation("sigma", 3 / 4 * head * span**2 / floor**2), "<", 800)
    sag = Calculation("delta", 3 / 16 * brackets(1 - poisson**2) * head * span**4 / (modulus * floor**3))
    Comparison(sag, "<=", Calculation("delta_al", 0.02 * diameter))


def evaluate():
    """Every value, and whether every comparison holds."""
    items = CalculationRunner(manhole).calculate_all_items()
    values = {item.name: item.result() for item in items if isinstance(item, Calculation)}
    return values, all(item.is_passing() for item in items if isinstance(item, Comparison))
