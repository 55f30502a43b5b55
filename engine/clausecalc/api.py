"""The public functions. The command line is a thin layer over them."""

import json
import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from clausecalc.designs.loading import UNIT_SYSTEMS, read_design
from clausecalc.documents.files import read_bytes, write_atomically
from clausecalc.documents.problems import Place, Problems, quoted, refuse
from clausecalc.evaluation.results import Run
from clausecalc.evaluation.runs import run_design
from clausecalc.evaluation.statuses import EXIT_CODES
from clausecalc.rules.library import Library

FilePath = str | os.PathLike[str]


class Result:
    """The outcome of `check`."""

    def __init__(self, run: Run) -> None:
        self._run = run

    @property
    def verdict(self) -> str:
        """`fail`, `out-of-scope`, `incomplete`, `pass-with-exceptions` or `pass`."""
        return self._run.verdict

    @property
    def exit_code(self) -> int:
        return EXIT_CODES[self._run.verdict]

    def to_dict(self) -> dict[str, Any]:
        """What `--json` prints."""
        from clausecalc.render.json_result import result_data

        return result_data(self._run)

    def to_json(self) -> str:
        return json.dumps(self.to_dict(), indent=1, allow_nan=False)

    def write_html(self, path: FilePath) -> None:
        from clausecalc.render.html import standalone_html

        write_atomically(self._output(path), standalone_html(self._run).encode())

    def write_pdf(self, path: FilePath) -> None:
        from clausecalc.render.pdf import render_pdf

        write_atomically(self._output(path), render_pdf(self._run))

    def _output(self, path: FilePath) -> Path:
        design = self._run.design.file
        same = os.path.exists(path) and os.path.exists(design) and os.path.samefile(path, design)  # noqa: PTH110, PTH121
        if same or Path(path).suffix.lower() in (".yaml", ".yml"):
            raise refuse(
                "A report may not replace a design or a ruleset. Choose another name.", Place(str(path))
            )
        return Path(path)


def check(
    design: FilePath,
    *,
    standards: str | Iterable[str] = (),
    only: str | Iterable[str] = (),
    units: str | None = None,
    rules: FilePath | Iterable[FilePath] = (),
) -> Result:
    """Check a design file. The keywords are those of `clausecalc check`. Bad input raises `InputError`."""
    if units is not None and units.lower() not in UNIT_SYSTEMS:
        raise refuse(f"The units must be us or si, not {quoted(units)}.")
    library = Library(map(Path, [rules] if isinstance(rules, str | os.PathLike) else rules))
    problems = Problems()
    loaded = read_design(read_bytes(Path(design)), os.fspath(design), problems)
    system = UNIT_SYSTEMS[units.lower()] if units else None
    return Result(run_design(loaded, library, problems, _names(standards), _names(only), system))


def _names(names: str | Iterable[str]) -> list[str]:
    return [names] if isinstance(names, str) else list(names)
