"""A printed equation, read back as a person would read it, has the value that was computed."""

import math
import re
from xml.etree import ElementTree

import numpy as np
from hypothesis import assume, example, given, settings
from hypothesis import strategies as st

from clausecalc.expressions.compiler import compile_tree, strict_arithmetic
from clausecalc.expressions.parser import parse
from clausecalc.expressions.plain import to_text
from clausecalc.expressions.tree import Operation
from clausecalc.render import maths

SYMBOLS = {"a": 1.7, "b": 2.9, "c": 0.6}


def operations(parts):
    binary = st.builds(Operation, st.sampled_from(["+", "-", "*", "/", "^", "min"]), st.tuples(parts, parts))
    return binary | st.builds(Operation, st.sampled_from(["neg", "sqrt", "cbrt", "sin"]), st.tuples(parts))


TREES = st.recursive(st.sampled_from(["a", "b", "c", "2", "0.5", "pi"]).map(parse), operations, max_leaves=8)


def as_python(element):
    """Position gives a fraction, an exponent and a radicand their brackets. Nothing else gets any."""
    parts = [as_python(child) + (child.tail or "") for child in element]
    kind = element.get("class", element.tag)
    if kind == "frac":
        return f"(({parts[0]})/({parts[1]}))"
    if kind == "root":
        return f"{'cbrt' if len(parts) == 3 else 'sqrt'}({parts[-1]})"
    text = (element.text or "") + "".join(parts)
    return f"**({text})" if kind == "sup" else text


def read_back(html):
    text = as_python(ElementTree.fromstring(f"<p>{html}</p>"))
    text = text.translate(str.maketrans({"×": "*", "−": "-", "π": "pi", "\u00a0": " "}))
    text = re.sub(r"(?<=[\w)]) (?=[\w(])", "*", text).replace("sin**(2)", "sin_squared")
    known = {"sin_squared": lambda x: math.sin(x) ** 2, "min": min} | vars(math) | SYMBOLS
    return eval(text, known)


@given(TREES)
@settings(max_examples=300)
def test_plain_text_parses_back_to_the_same_tree(tree):
    assert parse(to_text(tree)) == tree


@given(TREES, st.booleans(), st.sampled_from([43, 0]))
@example(parse("a * (b + c)"), False, 43)
@example(parse("a / (b * c) - (a - b)"), False, 0)
@example(parse("(a / b)^2 * (-c)^2"), True, 43)
@settings(max_examples=400)
def test_typeset_mathematics_has_the_computed_value(tree, numeric, room):
    with strict_arithmetic():
        computed = compile_tree(tree)({name: np.float64(value) for name, value in SYMBOLS.items()})
    # With no room, a cube root is set as a power, which Python takes as complex below zero.
    assume(abs(computed) < 1e6 and (room or "cbrt" not in to_text(tree)))
    html = maths.Typesetter(maths.symbol, numeric, room).set(tree).html
    assume("1/3" not in html)
    assert math.isclose(read_back(html), computed, rel_tol=1e-9, abs_tol=1e-9)
