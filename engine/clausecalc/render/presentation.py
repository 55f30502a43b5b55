"""How a report is to look: its paper, its detail, and the firm's logo and style sheet."""

import base64
import io
import warnings
from dataclasses import dataclass

import tinycss2

from clausecalc.designs.loading import Design
from clausecalc.designs.models import ReportSettings
from clausecalc.documents.files import decode
from clausecalc.documents.problems import Place, Problems, Refusal, quoted

MAX_LOGO_PIXELS = 16_000_000

# With these a style sheet could hide a failure or print a figure of its own, on pages that still verify.
_FORBIDDEN = (
    "all", "anchor", "appearance", "block-ellipsis", "bookmark", "clip", "content", "continue", "counter",
    "direction", "display", "hyphenate", "line-clamp", "link", "list-style", "max-lines", "opacity",
    "overflow", "position", "quotes", "string-set", "text-overflow", "transform", "unicode-bidi",
    "visibility",
)  # fmt: skip


@dataclass(frozen=True)
class Presentation:
    settings: ReportSettings
    logo: str = ""
    """A data URL."""
    css: str = ""


def presentation_of(design: Design, settings: ReportSettings) -> Presentation:
    problems, logo, css = Problems(), "", ""
    if design.project.logo:
        with problems.at(design.document.place("project", "logo"), "logo"):
            logo = _logo(design.submission.fetch(design.project.logo))
    if settings.css:
        with problems.at(design.document.place("report", "css"), "css"):
            if not settings.css.lower().endswith(".css"):
                raise Refusal(f"{quoted(settings.css)} must be a .css file.")
            css = decode(design.submission.fetch(settings.css), settings.css)
            _check_style(tinycss2.parse_stylesheet(css, True, True), settings.css, problems)
    problems.raise_any()
    return Presentation(settings, logo, css.replace("<", "\\3c "))


def _logo(data: bytes) -> str:
    from PIL import Image

    try:
        with (
            warnings.catch_warnings(action="ignore"),
            Image.open(io.BytesIO(data), formats=("PNG", "JPEG")) as image,
        ):
            if image.width * image.height > MAX_LOGO_PIXELS:
                raise Refusal(
                    f"The picture is larger than the limit of {MAX_LOGO_PIXELS // 10**6} megapixels."
                )
            # PDF/A allows only the colors of its one profile, which a CMYK picture does not have.
            picture = image.convert("RGBA")
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        raise Refusal("This is not a PNG or JPEG picture.") from None
    picture.thumbnail((1200, 600))
    flat, saved = Image.new("RGB", picture.size, "white"), io.BytesIO()
    flat.paste(picture, mask=picture)
    flat.save(saved, "PNG")
    return f"data:image/png;base64,{base64.b64encode(saved.getvalue()).decode()}"


def _check_style(nodes: list[tinycss2.ast.Node], file: str, problems: Problems, depth: int = 0) -> None:
    for node in nodes:
        place = Place(file, node.source_line)
        if node.type == "error" or depth > 5:
            problems.add(place, "This is not valid CSS.")
        elif node.type == "declaration":
            name = node.lower_name.removeprefix("-weasy-")
            if name.startswith(_FORBIDDEN) or any(
                part.type == "url" or "url(" in part.serialize() for part in node.value
            ):
                problems.add(
                    place, f"{name}: a style sheet may change the look, but not what is shown. Remove it."
                )
        elif node.type == "at-rule" and node.lower_at_keyword in ("import", "font-face", "counter-style"):
            problems.add(place, f"@{node.lower_at_keyword} is not allowed: a report reads no other file.")
        elif node.content:
            _check_style(tinycss2.parse_blocks_contents(node.content, True, True), file, problems, depth + 1)
