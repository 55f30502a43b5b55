"""The report as PDF, by WeasyPrint."""

import contextlib
import hashlib
import io
from typing import Any

from clausecalc.documents.problems import refuse
from clausecalc.evaluation.results import Run
from clausecalc.render.html import report_html

_NO_PANGO = """\
A PDF needs the Pango library, which could not be loaded. To install it:
  Debian, Ubuntu:  sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
  macOS:           brew install weasyprint
  Windows:         install MSYS2, then run: pacman -S mingw-w64-ucrt-x86_64-pango
Or use --html, and print that file from a browser."""


def render_pdf(run: Run) -> bytes:
    weasyprint = _weasyprint()
    fonts: dict[str, bytes] = {}

    def serve(data: bytes) -> str:
        url = f"font:{hashlib.sha256(data).hexdigest()}"
        fonts[url] = data
        return url

    html = report_html(run, serve)
    return bytes(weasyprint.HTML(string=html, url_fetcher=font_fetcher(fonts)).write_pdf())


def _weasyprint() -> Any:
    try:
        # Without Pango, the import prints advice of its own on standard output, where JSON may be expected.
        with contextlib.redirect_stdout(io.StringIO()):
            import weasyprint
    except (ImportError, OSError) as error:
        raise refuse(f"{_NO_PANGO}\nThe cause: {str(error).partition(':')[0]}") from None
    return weasyprint


def font_fetcher(fonts: dict[str, bytes]) -> Any:
    """Serves the report's fonts and nothing else. WeasyPrint's own fetcher reads any URL or file."""
    urls = _weasyprint().urls

    class FontsOnly(urls.URLFetcher):  # type: ignore[name-defined, misc]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if url not in fonts:
                raise ValueError(f"A report reads nothing but its fonts, and so not {url}")
            return urls.URLFetcherResponse(url, fonts[url])

    return FontsOnly()
