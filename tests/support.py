"""Writes designs and rulesets to a folder, and runs them as a user would."""

import os
import re
import subprocess
import sys
import textwrap
from contextlib import contextmanager
from pathlib import Path

import pytest
import yaml
from typer.testing import CliRunner

import clausecalc
from clausecalc.cli.app import app

ROOT = Path(__file__).parents[1]
HDPE = ROOT / "examples" / "hdpe-manhole.yaml"
EFFORT = int(os.environ.get("CLAUSECALC_TEST_EFFORT", "1"))
"""Multiplies the number of random cases, for a longer search than CI has time for."""

_HEADER = "standard: {id: trial, designation: Trial, title: A trial, edition: first}\n"


def run(*arguments, typed=None):
    return CliRunner().invoke(app, list(map(str, arguments)), typed, catch_exceptions=False)


@contextmanager
def serving(*options):
    """The address of a server of the page."""
    command = [sys.executable, "-m", "clausecalc", "serve", "--port", "0", "--no-browser", *options]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield re.search(r"http://\S+", server.stdout.readline())[0]
        finally:
            server.terminate()


def load(path):
    """A YAML file, with every scalar as text."""
    return yaml.load(Path(path).read_text(encoding="utf-8"), Loader=yaml.BaseLoader)


def changed(path=HDPE, **inputs):
    """An example design with other inputs. None removes one."""
    design = load(path)
    design["inputs"] = {name: text for name, text in (design["inputs"] | inputs).items() if text is not None}
    return design


class Outcome:
    """One structure's JSON result for one standard."""

    def __init__(self, result, structure=0, standard=0):
        self.result = result
        self.structure = result.to_dict()["structures"][structure]
        self.record = self.structure["standards"][standard]
        self.verdict = self.record["verdict"]
        self.checks = self.record["checks"]
        self.values = {name: entry["value"] for name, entry in self.record["values"].items()}
        self.numbers = {name: value for name, value in self.values.items() if isinstance(value, float)}
        self.statuses = {name: check["status"] for name, check in self.checks.items()}


class Bench:
    def __init__(self, folder):
        self.folder = folder
        self.rules = []

    def ruleset(self, text, header=_HEADER):
        """Write the ruleset `trial`. The first line of the text is line 2 of the file."""
        folder = self.folder / "trial"
        folder.mkdir(exist_ok=True)
        (folder / "ruleset.yaml").write_text(header + textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
        self.rules = [folder]
        return folder

    def write(self, design):
        if isinstance(design, dict):
            design = yaml.safe_dump(design, allow_unicode=True, sort_keys=False)
        path = self.folder / "design.yaml"
        path.write_bytes(
            design if isinstance(design, bytes) else textwrap.dedent(design).lstrip("\n").encode()
        )
        return path

    def check(self, design, **options):
        return Outcome(clausecalc.check(self.write(design), rules=self.rules, **options))

    def trial(self, **inputs):
        return self.check({"standards": ["trial"], "inputs": inputs})

    def refusal(self, design="standards: [trial]", **options):
        with pytest.raises(clausecalc.InputError) as caught:
            self.check(design, **options)
        return str(caught.value).replace(f"{self.folder}/", "")


def blocks(page, language):
    """The fenced blocks of a page of the manual."""
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / page).read_text(encoding="utf-8"), re.DOTALL)
