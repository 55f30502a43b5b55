"""The standards that can be chosen: the shipped ones, and any in folders that the user names."""

from collections.abc import Iterable
from functools import cache
from pathlib import Path

from clausecalc.documents.problems import Place, Refusal, listing, quoted, refuse, suggestion
from clausecalc.rules.assembly import assemble
from clausecalc.rules.definitions import Ruleset
from clausecalc.rules.graph import build_graph
from clausecalc.rules.sources import (
    MAIN_FILE,
    Reader,
    folder_reader,
    memory_reader,
    read_main,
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
        self._carried: dict[str, Reader] = {}
        self.added: list[str] = []
        self.found: list[str] = []
        """Those in the folders that were named, shipped or not."""
        self.roots = tuple(folders)
        for folder in self.roots:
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
            if standard.id not in self.ids:
                self.added.append(standard.id)
            self.found.append(standard.id)

    def carry(self, name: str, label: str, files: dict[str, bytes]) -> None:
        """Use a ruleset that came in a package, in the place of any installed under that id."""
        self._carried[name] = memory_reader(f"{label}: {name}", files)
        self._loaded.pop(name, None)
        if name not in self._shipped and name not in self.added:
            self.added.append(name)

    @property
    def ids(self) -> list[str]:
        return [*self._shipped, *sorted(self.added)]

    def load(self, typed: str) -> Ruleset:
        name = self._id(typed)
        if name not in self._loaded:
            if name in self._shipped and name not in self._carried:
                ruleset = _load_shipped(self._shipped[name])
            else:
                ruleset = load_ruleset(self._carried.get(name) or folder_reader(self._folders[name]))
            if ruleset.id != name:
                raise Refusal(f"The ruleset stored as {name} calls itself {ruleset.id}.")
            self._loaded[name] = ruleset
        return self._loaded[name]

    def _id(self, typed: str) -> str:
        name = "-".join(typed.lower().replace("_", " ").split())
        if name in self.ids:
            return name
        if topics := [other for other in self.ids if other.startswith(f"{name}/")]:
            raise Refusal(f"{name} has several topics. Choose from {listing(topics)}.")
        hint = suggestion(name, self.ids, "Run 'clausecalc rules list' to see them all.")
        raise Refusal(f"Unknown standard {quoted(typed)}.{hint}")
