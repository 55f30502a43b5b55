"""The report as HTML. Every template escapes what it is given."""

import base64
from collections.abc import Callable
from functools import cache
from importlib import resources

import jinja2
from markupsafe import Markup

from clausecalc.evaluation.results import Run
from clausecalc.render import wording
from clausecalc.render.fonts import FONTS, font_data
from clausecalc.render.report import chapters
from clausecalc.version import VERSION

_STYLE_SHEETS = ("report.css", "math.css")


@cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(str(resources.files("clausecalc.reports"))),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals.update(version=VERSION, meanings=wording.VERDICT_MEANINGS, repeats=wording.REPEATS)
    return environment


def report_html(run: Run, font_url: Callable[[bytes], str]) -> str:
    """`font_url` gives the address at which a font's data will be found."""
    environment = _environment()
    context = {"run": run, "chapters": chapters(run), "partial": wording.partial_notice(run)}
    body = environment.get_template("body.html.j2").render(context)
    faces = "".join(
        f'@font-face {{ font-family: "{font.family}"; font-style: {font.style}; font-weight: {font.weight}; '
        f'src: url("{font_url(font_data(font, body))}"); }}\n'
        for font in FONTS
    )
    sheets = (
        resources.files("clausecalc.reports").joinpath(name).read_text("utf-8") for name in _STYLE_SHEETS
    )
    return environment.get_template("page.html.j2").render(
        run=run, body=Markup(body), style=Markup(faces + "".join(sheets))
    )


def standalone_html(run: Run) -> str:
    """One file that needs nothing else. It needs no Pango either."""
    return report_html(run, lambda data: f"data:font/ttf;base64,{base64.b64encode(data).decode()}")
