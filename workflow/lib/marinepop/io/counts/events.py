"""Treatments and fallows, from a column of flags or from the words of a remark."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Self

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from marinepop.io.tables.headers import words
from marinepop.io.tables.numbers import is_missing, is_number, parse_number

_YES = re.compile(r"y|yes|x|t|true|ja|sann|si|verdadero")
_NO = re.compile(r"n|no|not?( .*)?|f|false|falsk|usann|falso|nei|ingen|untreated|ubehandlet")
# These turn a phrase that names an event into a plan, a wish or a denial.
_NOT_DONE = re.compile(
    r"\b(plan(s|ned|lagt)?|pending|scheduled|proposed|recommended|cancell?ed|postponed)\b"
    r"|\b(pre|before|prior to|no|not|without|ikke|ingen|sin)( \w+)? "
    r"(treat|delous|bath|fallow|behandl|brakk|tratam)"
)


@dataclass(frozen=True)
class Event:
    """Something that happens on a farm, and the words for it."""

    vocabulary: re.Pattern[str]
    chosen: bool = False  # whether the words are the user's

    def with_words(self, chosen: Iterable[str] | None) -> Self:
        """The same event known by the user's words alone, if there are any."""
        if chosen is None:
            return self
        spelt = (re.escape(" ".join(words(str(one))) or str(one)) for one in chosen)
        return type(self)(re.compile(rf"\b({'|'.join(spelt)})\b"), chosen=True)

    def in_flags(self, cells: NDArray) -> NDArray:
        """Where a column that is given to this event says that it happened.

        >>> TREATMENT.in_flags(np.array(["", "0", "No", "0.5", "Slice", "planned"])).tolist()
        [False, False, False, True, True, False]
        """
        if self.chosen:
            return self.in_remarks(cells) | _each(cells, _is_yes)
        return _each(cells, _is_raised)

    def in_remarks(self, cells: NDArray) -> NDArray:
        """Where free text says that it happened. Each phrase between semicolons stands alone.

        >>> said = ["Harvesting; Bath treatment", "Action planned (bath treatment)", "No treatment"]
        >>> TREATMENT.in_remarks(np.array(said)).tolist()
        [True, False, False]
        """
        return _each(cells, lambda cell: any(map(self._is_named_in, _phrases(cell))))

    def _is_named_in(self, phrase: str) -> bool:
        named = self.vocabulary.search(phrase)
        if named and self.chosen and _NOT_DONE.search(named[0]):  # such as "pre-treatment"
            return True
        return bool(named) and not _NOT_DONE.search(phrase)


TREATMENT = Event(
    re.compile(
        r"\b(treat(ment|ments|ed)|tx|delous\w+|bath|in feed|mechanical removal|lice removal|slice"
        r"|emamectin|ivermectin|peroxide|h2o2|azamethiphos|salmosan|deltamethrin|alphamax"
        r"|\w+licer|\w*behandl\w+|avlus\w+|tratamiento)\b"
    )
)
FALLOW = Event(re.compile(r"\b(fallow(ed)?|empty|no fish|without fish|brakk\w*|descanso)\b"))


def _phrases(cell: str) -> list[str]:
    return [" ".join(words(phrase)) for phrase in re.split(r"[;|\n]|[.,] ", cell)]


def _is_yes(cell: str) -> bool:
    if is_number(cell):
        return parse_number(cell, small=True) != 0
    return bool(_YES.fullmatch(" ".join(words(cell))))


def _is_raised(cell: str) -> bool:
    if is_number(cell):
        return _is_yes(cell)
    if is_missing(cell) and cell.casefold() != "m":  # M may be mechanical
        return False
    return any(not _NO.fullmatch(one) and not _NOT_DONE.search(one) for one in _phrases(cell))


def _each(cells: NDArray, test: Callable[[str], bool]) -> NDArray:
    codes, distinct = pd.factorize(cells)
    return np.array([test(cell) for cell in distinct], dtype=bool)[codes]
