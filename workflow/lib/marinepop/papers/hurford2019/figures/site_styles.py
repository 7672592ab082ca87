"""How a site looks in every figure: its region's colour, and its own dashes and marker."""

from collections.abc import Sequence
from typing import Any

from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from marinepop.papers.hurford2019.regions import COMPARED, REGIONS
from marinepop.plots.style import BLUE, GREEN, PURPLE, VERMILION

_LOOKS: dict[str, dict[str, Any]] = {
    site: {"color": colour, "linestyle": dashes, "marker": marker}
    for sites, colour in zip(REGIONS.values(), (VERMILION, GREEN, BLUE, PURPLE), strict=True)
    for site, dashes, marker in zip(sites, ("-", (0, (4, 1.5)), (0, (1, 1))), "os^", strict=False)
}
_LOOKS["NL"] = _LOOKS["NL31"]


def label(site: str) -> str:
    return "(NL)" if site == "NL31" else site


def colour(site: str) -> Any:
    return _LOOKS[site]["color"]


def line(site: str) -> dict[str, Any]:
    return _LOOKS[site] | {"marker": "none", "label": site}


def point(site: str) -> dict[str, Any]:
    return _LOOKS[site] | {"linestyle": "none", "label": site}


def keys(sites: Sequence[str], **changes: Any) -> list[Line2D]:
    """Legend entries for these sites."""
    return [Line2D([], [], label=label(site), **_LOOKS[site] | changes) for site in sites]


def legend_below(figure: Figure, **changes: Any) -> None:
    """One row of keys to all the compared sites."""
    figure.legend(
        handles=keys(COMPARED, **changes),
        loc="outside lower center",
        ncols=len(COMPARED),
        columnspacing=1.1,
        handletextpad=0.4,
    )
