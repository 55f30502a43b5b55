"""The standards that can be chosen: the shipped ones, and any in folders that the user names."""

from collections.abc import Iterable
from functools import cache
from pathlib import Path

from clausecalc.documents.problems import Place, Problems, Refusal, listing, quoted, refuse, suggestion
from clausecalc.rules.assembly import assemble
from clausecalc.rules.definitions import Ruleset
from clausecalc.rules.graph import build_graph
from clausecalc.rules.models import Example
from clausecalc.rules.sources import (
    MAIN_FILE,
    Reader,
    folder_reader,
    read_main,
    read_source,
    read_sources,
    shipped_folder,
)


def load_ruleset(read: Reader) -> Ruleset:
    ruleset = assemble(read_sources(read))
    # With three items to a list, a cycle through `previous`, `next` or a sum shows itself.
    build_graph(ruleset, tuple((name, 3) for name, series in ruleset.series.items() if not series.items))
    return ruleset


@cache
def _load_shipped(folder: Path) -> Ruleset:
    return load_ruleset(folder_reader(folder))


def _ruleset_folders(root: Path) -> list[Path]:
    patterns = (MAIN_FILE, f"*/{MAIN_FILE}", f"*/*/{MAIN_FILE}")
    return sorted(file.parent for pattern in patterns for file in root.glob(pattern))


class Library:
    def __init__(self, folders: Iterable[Path] = ()) -> None:
        root = shipped_folder()
        self._shipped = {folder.relative_to(root).as_posix(): folder for folder in _ruleset_folders(root)}
        self._folders = dict(self._shipped)
        self._loaded: dict[str, Ruleset] = {}
        self.added: list[str] = []
        for folder in folders:
            self._add(folder)

    def _add(self, root: Path) -> None:
        folders = _ruleset_folders(root)
        if not folders:
            raise refuse(
                f"There is no {MAIN_FILE} in this folder, or in the folders inside it.", Place(str(root))
            )
        for folder in folders:
            main, standard = read_main(folder_reader(folder))
            if self._folders.setdefault(standard.id, folder).resolve() != folder.resolve():
                message = f"The id {standard.id} is taken by {self._folders[standard.id]}. Choose another."
                raise refuse(message, main.document.place("standard", "id"))
            self.added.append(standard.id)

    @property
    def ids(self) -> list[str]:
        return list(self._folders)

    def load(self, typed: str) -> Ruleset:
        name = self._id(typed)
        if name not in self._loaded:
            folder = self._folders[name]
            shipped = name in self._shipped
            self._loaded[name] = _load_shipped(folder) if shipped else load_ruleset(folder_reader(folder))
        return self._loaded[name]

    def examples(self, typed: str) -> dict[str, Example]:
        """A ruleset's examples, which are read only when they are asked for."""
        read = folder_reader(self._folders[self._id(typed)])
        main, standard = read_main(read)
        problems = Problems()
        examples = dict(main.content.examples)
        for name in standard.example_files:
            with problems.at(main.document.place("standard", "example_files")):
                examples |= read_source(read, name, problems).content.examples
        problems.raise_any()
        return examples

    def _id(self, typed: str) -> str:
        name = "-".join(typed.lower().replace("_", " ").split())
        if name in self._folders:
            return name
        if topics := [other for other in self._folders if other.startswith(f"{name}/")]:
            raise Refusal(f"{name} has several topics. Choose from {listing(topics)}.")
        hint = suggestion(name, self._folders, "Run 'clausecalc rules list' to see them all.")
        raise Refusal(f"Unknown standard {quoted(typed)}.{hint}")
