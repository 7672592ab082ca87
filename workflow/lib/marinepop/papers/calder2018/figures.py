"""Figs 3.6 and 4.1 of Calder et al. (2018)."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from marinepop.plots.style import BLUE, GREEN, GREY, INK, PAGE_WIDTH, VERMILION, letter, new_figure

Example = Mapping[str, Any]

R0, ALTERNATIVE = r"\mathcal{R}_0", r"\widehat{\mathcal{R}}_0"
THICK, THIN = 2.0, 0.9


def drawings(examples: Mapping[str, Example]) -> dict[str, Callable[[], Figure]]:
    """Each figure's name, and the function that draws it."""
    return {
        "fig3_6": partial(amplification, examples["example_3"], "steps"),
        "fig4_1": partial(amplification, examples["goby"], "months"),
    }


def amplification(example: Example, time_unit: str) -> Figure:
    figure = new_figure(PAGE_WIDTH, 2.6)
    first, *others = figure.subplots(1, 1 + len(example["cases"]))
    _reproductive_numbers(first, example)
    for axes, label, case in zip(others, "bc", example["cases"], strict=False):
        _totals(axes, case, time_unit)
        letter(axes, label, f"Totals at $d$ = {case['dispersion']:.3g}")
    return figure


def _reproductive_numbers(axes: Axes, example: Example) -> None:
    rates = example["dispersion"]
    axes.axhline(1, color=GREY, linewidth=0.6, linestyle=":")
    axes.plot(rates, example["r0"], color=INK, linewidth=THICK, label=f"${R0}$")
    axes.plot(
        rates, example["alternative_r0"], color=VERMILION, linewidth=THIN, label=f"${ALTERNATIVE}$"
    )
    if (critical := example["critical_dispersion"]) is not None:
        label = f"$d^*$ = {critical:.3f}"
        axes.plot(critical, 1, "o", color=INK, markerfacecolor="white", markersize=5, label=label)
    axes.set(xlim=(0, 1), ylim=(0, None))
    axes.set_xlabel("Dispersion rate $d$ (share per step)")
    axes.set_ylabel("Offspring per newborn")
    axes.legend(loc="best")
    letter(axes, "a", "Net reproductive numbers")


def _totals(axes: Axes, case: Example, time_unit: str) -> None:
    styles = ((BLUE, THIN), (GREEN, THICK))
    for region, (totals, (colour, width)) in enumerate(zip(case["totals"], styles, strict=True), 1):
        axes.plot(
            totals,
            color=colour,
            linewidth=width,
            marker="o" if len(totals) <= 25 else "",
            label=f"Region {region}",
            zorder=5 - region,
            clip_on=False,
        )
    axes.set(xlim=(0, len(totals) - 1), ylim=(0, None))
    axes.xaxis.set_major_locator(MaxNLocator(6, integer=True))
    axes.set_xlabel(f"Time ({time_unit})")
    axes.set_ylabel("Total population (individuals)")
    axes.legend(
        title=f"${R0}$ = {case['r0']:.4g}, ${ALTERNATIVE}$ = {case['alternative_r0']:.4g}",
        loc="upper left" if case["growth_rate"] > 1 else "upper right",
        alignment="left",
    )
