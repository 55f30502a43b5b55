"""The report as HTML. Every template escapes what it is given."""

import base64
import io
from collections.abc import Callable
from functools import cache
from importlib import resources
from pathlib import Path
from typing import NamedTuple

import jinja2
from markupsafe import Markup

from clausecalc.evaluation.results import Run
from clausecalc.render import wording
from clausecalc.render.report import chapters
from clausecalc.version import VERSION

_STYLE_SHEETS = ("report.css", "math.css")


class Font(NamedTuple):
    family: str
    style: str
    weight: int
    package: str
    file: str

    @property
    def path(self) -> Path:
        return Path(str(resources.files(self.package))) / "files" / self.file


_SANS = ("fontpkg_source_sans_3", "SourceSans3[wght].ttf")
_SERIF = ("fontpkg_source_serif_4", "SourceSerif4[opsz,wght].ttf")
FONTS = (
    Font("Report Sans", "normal", 400, *_SANS),
    Font("Report Sans", "normal", 700, *_SANS),
    Font("Report Serif", "normal", 400, *_SERIF),
    Font("Report Serif", "normal", 700, *_SERIF),
    Font("Report Serif", "italic", 400, _SERIF[0], "SourceSerif4-Italic[opsz,wght].ttf"),
)


@cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(str(resources.files("clausecalc.reports"))),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals.update(version=VERSION, meanings=wording.VERDICT_MEANINGS)
    return environment


def report_html(run: Run, font_url: Callable[[Font, str], str]) -> str:
    """`font_url` gives the address of a font, for the text that it is to set."""
    environment = _environment()
    context = {"run": run, "chapters": chapters(run), "partial": wording.partial_notice(run)}
    body = environment.get_template("body.html.j2").render(context)
    faces = "".join(
        f'@font-face {{ font-family: "{font.family}"; font-style: {font.style}; font-weight: {font.weight}; '
        f'src: url("{font_url(font, body)}"); }}\n'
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
    return report_html(run, lambda font, text: _embedded(font.path, frozenset(text)))


@cache
def _embedded(path: Path, characters: frozenset[str]) -> str:
    from fontTools import subset

    options = subset.Options(layout_features=["kern"], flavor="woff")
    font = subset.load_font(str(path), options)
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes=[*range(32, 127), ord("…"), *map(ord, characters)])
    subsetter.subset(font)
    data = io.BytesIO()
    subset.save_font(font, data, options)
    return f"data:font/woff;base64,{base64.b64encode(data.getvalue()).decode()}"
