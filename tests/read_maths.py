"""Reads typeset mathematics back as a person would, apart from the engine's parser and its units."""

import math
import re
from xml.etree import ElementTree

INCH, POUND = 0.0254, 4.4482216152605
FOOT = 12 * INCH
UNITS = {"in": INCH, "ft": FOOT, "yd": 3 * FOOT, "m": 1, "mm": 1e-3, "s": 1, "%": 0.01, "°": math.pi / 180}
UNITS |= {"lbf": POUND, "kip": 1e3 * POUND, "N": 1, "kN": 1e3, "Pa": 1, "kPa": 1e3, "MPa": 1e6, "GPa": 1e9}
UNITS |= {"psi": POUND / INCH**2, "psf": POUND / FOOT**2, "pcf": POUND / FOOT**3, "rad": 1}
UNITS |= {"ksi": 1e3 * UNITS["psi"], "ksf": 1e3 * UNITS["psf"], "kcf": 1e3 * UNITS["pcf"]}
UNITS |= {"tsf": 2 * UNITS["ksf"], "plf": POUND / FOOT, "klf": 1e3 * POUND / FOOT, "cm": 0.01}

_TERM = rf"(?:{'|'.join(sorted(UNITS, key=len, reverse=True))})(?![A-Za-z])[²³⁴]?"
_QUANTITY = re.compile(
    rf"([\d.]+(?:\u00a0×\u00a010\*\*\(−?\d+\))?)(?:\u00a0|(?=°))(1?/?{_TERM}(?:[·/]{_TERM})*)"
)
_FUNCTIONS = vars(math) | {
    "ln": math.log,
    "sin_squared": lambda x: math.sin(x) ** 2,
    "cos_squared": lambda x: math.cos(x) ** 2,
    "tan_squared": lambda x: math.tan(x) ** 2,
    "asin": lambda x: math.asin(round(x, 14)),
    "acos": lambda x: math.acos(round(x, 14)),
    "floor": lambda x: math.floor(round(x, 9)),
    "ceil": lambda x: math.ceil(round(x, 9)),
    "remainder": lambda a, b: a - b * math.floor(round(a / b, 9)),
}


def _as_python(element):
    """Position gives a fraction, an exponent and a radicand their brackets. Nothing else gets any."""
    parts = [_as_python(child) + (child.tail or "") for child in element]
    kind = element.get("class", element.tag)
    if kind == "frac":
        return f"(({parts[0]})/({parts[1]}))"
    if kind == "root":
        return f"{'cbrt' if len(parts) == 3 else 'sqrt'}({parts[-1]})"
    text = (element.text or "") + "".join(parts)
    return f"**({text})" if kind == "sup" else text


def _in_base_units(quantity):
    unit = re.sub(r"[A-Za-z%°]+", lambda name: repr(UNITS[name[0]]), quantity[2])
    return f"({quantity[1]}*{unit.translate(str.maketrans({'²': '**2', '³': '**3', '⁴': '**4', '·': '*'}))})"


def read_back(html, symbols=None):
    text = re.sub(r"(?<=\d),(?=\d{3})", "", _as_python(ElementTree.fromstring(f"<p>{html}</p>")))
    text = _QUANTITY.sub(_in_base_units, text)
    text = text.translate(str.maketrans({"×": "*", "−": "-", "π": "pi", "\u00a0": " "}))
    text = re.sub(r"(?<=[\w)]) (?=[\w(])", "*", re.sub(r"\|([^|]*)\|", r"abs(\1)", text))
    return eval(re.sub(r"(sin|cos|tan)\*\*\(2\)", r"\1_squared", text), _FUNCTIONS | (symbols or {}))
