"""Edges for the digraph drawer, from a model's symbolic matrix or a reduced graph."""

from collections.abc import Container, Hashable, Mapping, Sequence
from typing import Any

import numpy as np
import sympy
from sympy.printing.latex import LatexPrinter

from marinepop.plots.digraph_geometry import Edge, Route
from marinepop.plots.style import INK, VERMILION

Link = tuple[Hashable, Hashable]


class _Printer(LatexPrinter):
    def _as_ordered_terms(self, expr: sympy.Expr, order: Any = None) -> list[sympy.Expr]:
        """Gains before losses, and short terms before long: 1 - ab, not -ab + 1."""
        return sorted(
            expr.as_ordered_terms(),
            key=lambda term: (term.could_extract_minus_sign(), len(term.free_symbols)),
        )

    def _print_Symbol(self, expr: sympy.Symbol, style: str = "plain") -> str:
        return expr.name.replace(",", "{,}")  # matplotlib would put a space after a bare comma


def formula(*sides: Any) -> str:
    r"""Expressions, set equal, in matplotlib's mathtext. Symbols' names are taken as TeX.

    >>> a, b = sympy.symbols("a b")
    >>> print(formula(a / (1 - a * b)))
    $\dfrac{a}{1 - a\,b}$
    """
    printer = _Printer({"mul_symbol": r"\,"})
    tex = " = ".join(printer.doprint(sympy.sympify(side, strict=True)) for side in sides)
    return "$" + tex.replace(r"\frac", r"\dfrac") + "$"


def links_of(matrix: Any, names: Sequence[Hashable]) -> dict[Link, sympy.Expr]:
    """The entries that are not 0, keyed by the names of their destination and source."""
    return {(names[i], names[j]): rate for (i, j), rate in np.ndenumerate(matrix) if rate != 0}


def edges_of(
    links: Mapping[Link, sympy.Expr],
    routes: Mapping[Any, Route] | None = None,
    births: Container[Link] = (),
) -> list[Edge]:
    """An edge for each link, labelled with its rate. Those in `births` stand out in colour."""
    return [
        Edge(
            *link,
            label=formula(rate),
            colour=VERMILION if link in births else INK,
            route=(routes or {}).get(link, Route()),
        )
        for link, rate in links.items()
    ]
