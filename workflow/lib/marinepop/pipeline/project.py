"""Where the workflow's own files are, and names for files that hold wherever a folder is moved."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parents[1]
# A wheel carries the workflow inside the package; a checkout has it around the library.
PROJECT = PACKAGE / "_project" if (PACKAGE / "_project").is_dir() else PACKAGE.parents[2]

OWN = "marinepop:"
_OWN_FOLDERS = tuple(f"{PROJECT / name}/" for name in ("config", "resources", "workflow"))


def portable(text: str | Path) -> str:
    """The name of one of the workflow's own files, without its place. Other text is unchanged.

    >>> portable(PROJECT / "resources/papers.yaml"), portable("data/my_bay.csv")
    ('marinepop:resources/papers.yaml', 'data/my_bay.csv')
    """
    text = str(text)
    return OWN + text.removeprefix(f"{PROJECT}/") if text.startswith(_OWN_FOLDERS) else text


def located(name: str) -> Path:
    """The file that a `portable` name stands for."""
    return PROJECT / name.removeprefix(OWN) if name.startswith(OWN) else Path(name)
