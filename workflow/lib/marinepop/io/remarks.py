"""What a reader tells the user: in the log as it goes, and again beside the results."""

import difflib
import logging
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field
from pathlib import Path

from marinepop.errors import InputError

logger = logging.getLogger("marinepop")


@dataclass
class Remarks:
    """Sentences on what was read, dropped and assumed. Warnings also reach the terminal."""

    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    quiet: bool = False  # one of hundreds of stations keeps its warnings off the terminal

    def note(self, sentence: str) -> None:
        _add(sentence, self.notes, logging.INFO)

    def warn(self, sentence: str, *, aloud: bool = True) -> None:
        _add(sentence, self.warnings, logging.WARNING if aloud and not self.quiet else logging.INFO)


def shown(path: str | Path) -> str:
    """A file's name in messages. Results must not depend on the folder, so none is absolute."""
    return Path(path).name if Path(path).is_absolute() else Path(path).as_posix()


def quoted(text: object) -> str:
    """A cell or name in a message: short, on one line, and with no control characters."""
    text = str(text)
    return repr(text if len(text) <= 60 else text[:57] + "...")


def listed(names: Iterable[object], most: int = 8) -> str:
    """The first few names, and how many more there are.

    >>> listed("abcd", most=2)
    "'a', 'b' and 2 more"
    """
    names = list(names)
    more = f" and {len(names) - most:,} more" if len(names) > most else ""
    return ", ".join(map(quoted, names[:most])) + more


def counted(number: int, thing: str) -> str:
    """A number with its noun, singular or plural."""
    ending = "" if number == 1 else "es" if thing.endswith("ch") else "s"
    return f"{number:,} {thing}{ending}"


def did_you_mean(name: str, known: Iterable[str]) -> str:
    """A question that names the closest of `known`, or nothing."""
    by_lower_case = {other.casefold(): other for other in known}
    close = difflib.get_close_matches(name.casefold(), by_lower_case, n=1, cutoff=0.8)
    return f" Did you mean {quoted(by_lower_case[close[0]])}?" if close else ""


def refuse_unknown(given: Iterable[tuple[str, str, Collection[str]]]) -> None:
    """Refuse the first of some names, each with what it should be, that is not a known one."""
    for name, kind, known in given:
        if name not in known:
            raise InputError(
                f"{quoted(name)} is not {kind}. Use one of {listed(known, 12)}."
                + did_you_mean(str(name), known)
            )


def _add(sentence: str, sentences: list[str], level: int) -> None:
    sentence = " ".join(sentence.splitlines())
    if sentence not in sentences:
        sentences.append(sentence)
        logger.log(level, "%s", sentence)
