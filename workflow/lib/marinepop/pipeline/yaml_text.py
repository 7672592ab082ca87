"""YAML read as text, so that the schema and not YAML's guesses decides each value's type.

Left to itself YAML 1.1 makes `2e-9` a string, `NO` false and `007` seven.
"""

import codecs
from pathlib import Path
from typing import Any

import yaml

from marinepop.errors import InputError

_TextLoader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_SafeLoader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULLS = {"", "~", "null", "Null", "NULL"}


def read_as_text(path: str | Path) -> Any:
    """Nested dicts and lists whose keys and scalars are all strings, or None for a null."""
    try:
        return _build(yaml.compose(_decode(path), Loader=_TextLoader), path)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else "?"
        raise InputError(f"{path}, line {line}: not valid YAML ({error.problem}).") from None


def read_typed(path: Path) -> Any:
    """One of the project's own files, with YAML's usual types."""
    return yaml.load(path.read_bytes(), Loader=_SafeLoader)


def _decode(path: str | Path) -> str:
    raw = Path(path).read_bytes()
    wide = raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        return raw.decode("utf-16" if wide else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = raw.count(b"\n", 0, error.start) + 1
        raise InputError(f"{path}, line {line}: not UTF-8. Save the file as UTF-8.") from None


def _build(node: yaml.Node | None, path: str | Path) -> Any:
    if node is None:
        return None
    if isinstance(node, yaml.ScalarNode):
        return None if not node.style and node.value in _NULLS else node.value
    if isinstance(node, yaml.SequenceNode):
        return [_build(item, path) for item in node.value]
    inherited: dict[str, Any] = {}
    own: dict[str, Any] = {}
    for key, value in node.value:
        where = f"{path}, line {key.start_mark.line + 1}"
        content = _build(value, path)
        if not isinstance(key, yaml.ScalarNode):
            raise InputError(f"{where}: a key must be a name, not a list or a mapping.")
        if key.value in own:
            raise InputError(f"{where}: '{key.value}' is given twice. Keep one.")
        if key.value != "<<":
            own[key.value] = content
            continue
        for source in content if isinstance(content, list) else [content]:
            if not isinstance(source, dict):
                raise InputError(f"{where}: '<<' must refer to a mapping.")
            inherited = source | inherited
    return inherited | own
