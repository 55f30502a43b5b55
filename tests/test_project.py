"""The order of the packages, the public names, and the manual's examples."""

import re
import shlex
import shutil

import clausecalc
from support import ROOT, run

ORDER = re.findall(
    r"^\| `(\w+)` \|", (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8"), re.MULTILINE
)


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / page).read_text(encoding="utf-8"), re.DOTALL)


def test_each_package_imports_only_from_those_above_it():
    engine = ROOT / "engine" / "clausecalc"
    upward = []
    for path in engine.rglob("*.py"):
        package = path.relative_to(engine).parts[0].removesuffix(".py")
        if package not in ("__init__", "__main__", "version"):
            imported = re.findall(r"(?:from|import) clausecalc\.(\w+)", path.read_text(encoding="utf-8"))
            upward += [(path, name) for name in imported if name in ORDER[ORDER.index(package) + 1 :]]
    assert upward == []


def test_the_public_names():
    assert all(hasattr(clausecalc, name) for name in clausecalc.__all__)
    assert {"InputError", "Result", "__version__", "check"} <= set(clausecalc.__all__)


def test_the_readme_commands_run(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    lines = [line for block in blocks("README.md", "sh") for line in block.splitlines()]
    commands = [shlex.split(line.partition(">")[0], comments=True) for line in lines]
    codes = [run(*command[1:]).exit_code for command in commands if command[0] == "clausecalc"]
    assert codes and set(codes) == {0}


def test_the_manual_ruleset_agrees_with_its_example(bench):
    result = run("rules", "test", bench.ruleset(blocks("docs/rules.md", "yaml")[0], header=""))
    assert (result.exit_code, result.stdout) == (0, "tank-guide, light: all 2 agree\n")


def test_the_manual_design_file_is_read(bench):
    assert bench.check(blocks("docs/design-file.md", "yaml")[0]).verdict == "incomplete"


def test_the_manual_python_runs(monkeypatch, capsys):
    monkeypatch.chdir(ROOT)
    exec(blocks("docs/python.md", "python")[0], {})
    assert re.fullmatch(r"pass 212\.2\d+ kN\n", capsys.readouterr().out)
