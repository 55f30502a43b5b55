"""Saves a YAML file with other contents, keeping its comments and layout where nothing changed."""

import io
from collections.abc import Callable
from typing import Any

import yaml
from ruamel.yaml import YAML
from ruamel.yaml.error import YAMLError

from clausecalc.documents.files import decode
from clausecalc.documents.problems import InputError, Problems
from clausecalc.documents.yaml_text import read_yaml


def edited(original: bytes, data: dict[str, Any], key: Callable[[str], str]) -> bytes:
    """`data` is dicts, lists and text, as `read_yaml` gives them."""
    editor, file = YAML(), io.BytesIO()
    editor.preserve_quotes, editor.width = True, 1000
    editor.indent(mapping=2, sequence=4, offset=2)
    try:
        before = read_yaml(original, "", Problems(), key).data
        if before == data:
            return original
        editor.dump(_merged(editor.load(decode(original, "")), before, data, key), file)
        # An entry that an alias shares would have changed in two places.
        if read_yaml(file.getvalue(), "", Problems(), key).data == data:
            return file.getvalue()
    except (YAMLError, InputError, ValueError, LookupError):
        pass
    return yaml.safe_dump(data, allow_unicode=True, sort_keys=False, width=1000).encode()


def _merged(node: Any, before: Any, after: Any, key: Callable[[str], str]) -> Any:
    if before == after:
        return node
    if isinstance(node, dict) and isinstance(before, dict) and isinstance(after, dict):
        written = {key(str(name)): name for name in node}
        for name in before.keys() - after.keys():
            del node[written[name]]
        for name, value in after.items():
            node[written.get(name, name)] = _merged(node.get(written.get(name)), before.get(name), value, key)
        return node
    if isinstance(node, list) and isinstance(before, list) and isinstance(after, list):
        del node[len(after) :]
        for index, value in enumerate(after[: len(before)]):
            node[index] = _merged(node[index], before[index], value, key)
        node.extend(after[len(before) :])
        return node
    return None if after == "" else after
