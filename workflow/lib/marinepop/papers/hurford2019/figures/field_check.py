"""The model of Hurford et al. (2019) beside Norway's lice counts."""

import pandas as pd
from matplotlib.figure import Figure

from marinepop.plots.style import BLUE, GREY, INK, PAGE_WIDTH, letter, month_axis, new_figure


def field_check(months: pd.DataFrame, regions: pd.DataFrame) -> Figure:
    """Counted and modelled growth by month in each region, and over the whole year."""
    figure = new_figure(PAGE_WIDTH, 2.9)
    *panels, year = figure.subplots(1, 4, sharey=True, width_ratios=[3, 3, 3, 2.3])
    for axes, key, (_, region) in zip(panels, "abc", regions.iterrows(), strict=True):
        here = months[months.region == region.region]
        day = (here.month - 0.5) * 365 / 12
        axes.vlines(day, 100 * here.counted_low, 100 * here.counted_high, color=INK, linewidth=0.7)
        axes.plot(day, 100 * here.counted, "o", color=INK, label="Counted, with 95% interval")
        axes.plot(day, 100 * here.model, color=BLUE, label="Model, with nothing fitted")
        axes.text(0.04, 0.98, f"$r$ = {region.correlation:.2f}", transform=axes.transAxes, va="top")
        month_axis(axes)
        axes.set_xlabel("Month")
        letter(axes, key, f"{region.region.capitalize()}, mean {region.mean_temperature:.1f} °C")
    year.plot(100 * regions.counted, "o", color=INK)
    year.plot(100 * regions.model, color=BLUE)
    year.set_xticks(regions.index, regions.region.str.capitalize())
    year.set(xlim=(-0.4, len(regions) - 0.6), xlabel="Region")
    letter(year, "d", "Whole year")
    for axes in (*panels, year):
        axes.axhline(0, color=GREY, linewidth=0.6, zorder=1)
    panels[0].set_ylabel("Growth of adult females (% a day)")
    figure.legend(
        handles=panels[0].get_legend_handles_labels()[0],
        title="Norwegian farms, 2012 to 2023, in untreated weeks only, which are a biased sample",
        loc="outside lower center",
        ncols=2,
    )
    return figure
