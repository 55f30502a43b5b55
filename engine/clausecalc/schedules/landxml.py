"""The structures of a LandXML pipe network, as a grid in the file's own units."""

from typing import Any

from defusedxml import DefusedXmlException, ElementTree

from clausecalc.documents.problems import Refusal, quoted
from clausecalc.schedules.grids import Grid

# The US survey foot is two parts in a million longer than the foot.
_UNITS = {
    "foot": "ft",
    "USSurveyFoot": "ft",
    "inch": "in",
    "meter": "m",
    "millimeter": "mm",
    "centimeter": "cm",
}
_HEADINGS = [
    "Name",
    "Description",
    "Rim",
    "Sump",
    "Lowest invert",
    "Rim to sump depth",
    "Inside diameter",
    "Wall thickness",
]


def read_landxml(text: str) -> Grid:
    try:
        root = ElementTree.fromstring(text.lstrip(), forbid_dtd=True)
    except (ElementTree.ParseError, DefusedXmlException) as error:
        raise Refusal(f"This XML cannot be read ({str(error)[:80]}).") from None
    system = root.find("{*}Units/*")
    if not root.tag.endswith("LandXML") or system is None:
        raise Refusal("This is XML, but not LandXML with its units.")
    linear = system.get("linearUnit", "")
    stated = (system.get("elevationUnit", linear), system.get("diameterUnit", linear), linear)
    if unknown := [name for name in stated if name.replace("feet", "foot") not in _UNITS]:
        raise Refusal(f"Its unit {quoted(unknown[0])} is not known.")
    height, across, length = (_UNITS[name.replace("feet", "foot")] for name in stated)
    structures = root.findall(".//{*}Struct")
    # Civil 3D ends a pipe in a structure that has no body.
    ends = [s.get("name", "") for s in structures if s.get("desc") == "Null Structure"]
    notices = [f"These are the bare ends of pipes, and are not checked: {', '.join(ends)}."] * bool(ends)
    rows = (_row(s, height, across, length) for s in structures if s.get("desc") != "Null Structure")
    return Grid(notices=notices).extend([list(_HEADINGS), *rows])


def _number(text: str | None) -> float | None:
    try:
        return float(text or "")
    except ValueError:
        return None


def _row(structure: Any, height: str, across: str, length: str) -> list[str]:
    def cell(value: float | None, unit: str) -> str:
        return "" if value is None else f"{round(value, 9):.15g} {unit}"

    rim, sump = (_number(structure.get(name)) for name in ("elevRim", "elevSump"))
    inverts = [
        level
        for invert in structure.findall("{*}Invert")
        if (level := _number(invert.get("elev"))) is not None
    ]
    body = structure.find("{*}CircStruct")
    sizes = ["not round", ""]
    if body is not None:
        sizes = [cell(_number(body.get("diameter")), across), cell(_number(body.get("thickness")), length)]
    return [
        structure.get("name", ""),
        structure.get("desc", ""),
        *(cell(level, height) for level in (rim, sump, min(inverts, default=None))),
        "no elevations" if rim is None or sump is None else cell(rim - sump, height),
        *sizes,
    ]
