"""The figures that show whether to believe a fit to counts."""

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter

from marinepop.plots.style import BLUE, GREY, INK, PAGE_WIDTH, SKY, VERMILION, letter, new_figure

_SOURCES = {"background": "Background", "own_farm": "The farm itself", "neighbours": "Other farms"}
_MODELS = {
    "background_alone": "Background alone",
    "own_farm": "and the farm itself",
    "links": "and the links",
}
_RESIDUAL = "Counted − predicted (per fish)"


def agreement_figure(pairs: pd.DataFrame, residuals: pd.DataFrame) -> Figure:
    """Predicted against counted, and the mean residuals by month and by temperature."""
    figure = new_figure(PAGE_WIDTH, 2.9)
    a, b, c = figure.subplots(1, 3)
    by = dict(list(residuals.groupby("by")))
    many = len(pairs) > 2000
    (dots,) = a.plot(
        pairs.predicted,
        pairs.counted,
        "o",
        color=SKY,
        markersize=1 if many else 2.5,
        markeredgewidth=0,
        alpha=0.25 if many else 0.7,
        rasterized=many,
        clip_on=False,
        in_layout=False,
        label="A pair of counts",
    )
    top = 1.05 * max(pairs.predicted.max(), pairs.counted.max())
    (equal,) = a.plot([0, top], [0, top], color=INK, linewidth=0.6, label="Perfect agreement")
    a.plot(by["predicted"].predicted, by["predicted"].counted, "o", color=VERMILION, markersize=3)
    _root_axes(a, top)
    a.set(xlabel="Predicted (females per fish)", ylabel="Counted (females per fish)")

    c.sharey(b)
    for axes, rows in ((b, by["month"]), (c, by["temperature"])):
        axes.axhline(0, color=INK, linewidth=0.6)
        axes.vlines(rows["class"], rows.residual_low, rows.residual_high, color=VERMILION, lw=0.8)
        sure, dot = rows.residual_low.notna(), {"color": VERMILION, "markersize": 3}
        (means,) = axes.plot(rows["class"][sure], rows.residual[sure], "o", **dot)
        (loose,) = axes.plot(rows["class"][~sure], rows.residual[~sure], "o", mfc="white", **dot)
    b.set(xlabel="Month of the later count", ylabel=_RESIDUAL, xlim=(0.4, 12.6))
    b.set_xticks(range(1, 13), list("JFMAMJJASOND"))
    degrees = by["temperature"]["class"]
    c.set(xlabel="Temperature (°C)", xticks=degrees, xlim=(degrees.min() - 1, degrees.max() + 1))
    for axes, key in zip((a, b, c), "abc", strict=True):
        letter(axes, key)
    means.set_label("Mean of a class, with 95 % interval")
    loose.set_label("Too few counts for an interval")
    few = residuals.query("by != 'predicted'").residual_low.isna().any()
    keys = [dots, means, *[loose] * int(few), equal]
    legend = figure.legend(handles=keys, loc="outside lower center", ncols=4, columnspacing=1)
    legend.get_lines()[0].set(markersize=3, alpha=1)
    return figure


def evidence_figure(coefficients: pd.DataFrame, comparison: pd.DataFrame) -> Figure:
    """Where the new females come from, and what each source adds on counts that were not fitted."""
    figure = new_figure(PAGE_WIDTH, 1.9)
    a, b = figure.subplots(1, 2)
    shares = 100 * coefficients.share_of_new_females.fillna(0)
    bars = a.barh(coefficients.source.map(_SOURCES), shares, 0.6, color=BLUE)
    a.bar_label(bars, fmt="%.0f %%", padding=3)
    a.set(xlabel="Share of the new adult females (%)", xlim=(0, 115), xticks=range(0, 101, 25))
    letter(a, "a", "Where the lice come from")
    bars = b.barh(comparison.model.map(_MODELS), comparison.deviance_last_third, 0.6, color=GREY)
    b.bar_label(bars, fmt="%.4g", padding=3)
    b.set_xlabel("Mean deviance on the last third (less is better)")
    b.margins(x=0.25)
    b.locator_params(axis="x", nbins=4)
    letter(b, "b", "Error on counts that were not fitted")
    for axes in (a, b):
        axes.invert_yaxis()
        axes.tick_params(axis="y", length=0)
    return figure


def _root_axes(axes: Axes, top: float) -> None:
    """Square-root scales, which show counts of 0 and spread out the many small ones."""
    root = (lambda x: np.sign(x) * np.sqrt(np.abs(x)), lambda x: x * np.abs(x))
    ticks = [0.0]
    for step in np.outer(10.0 ** np.arange(-5, 4), [1, 2, 5]).ravel():
        if step <= top and np.sqrt(step / top) - np.sqrt(ticks[-1] / top) > 0.14:
            ticks.append(step)
    axes.set_xscale("function", functions=root)
    axes.set_yscale("function", functions=root)
    axes.set(xlim=(0, top), ylim=(0, top), xticks=ticks, yticks=ticks)
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
