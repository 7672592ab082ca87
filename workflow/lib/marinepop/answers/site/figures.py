"""The figures of one site's answers."""

from collections.abc import Mapping

import pandas as pd
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from marinepop.answers.site.laboratory_ranges import UNITS, tested_range
from marinepop.io.results.fit import FittedRecord
from marinepop.plots.style import (
    BLUE,
    GREY,
    INK,
    ORANGE,
    PAGE_WIDTH,
    PALE,
    SKY,
    VERMILION,
    letter,
    month_axis,
    new_figure,
)


def fit_figure(year: pd.DataFrame, records: Mapping[str, FittedRecord]) -> Figure:
    """The sinusoids in `year`, over each variable's records if it has any."""
    figure = new_figure(PAGE_WIDTH, 3)
    keys = {}
    for axes, key, (variable, unit) in zip(figure.subplots(1, 2), "ab", UNITS.items(), strict=True):
        if variable in records:
            seen = records[variable]
            many = seen.day.size > 500
            (keys["Records"],) = axes.plot(
                seen.day,
                seen.observed,
                "o",
                color=SKY,
                markersize=1.2 if many else 3,
                markeredgewidth=0,
                alpha=0.4 if many else 1,
                rasterized=many,
            )
        (keys["Used by the model"],) = axes.plot(year.day, year[variable], color=INK)
        bottom, top = axes.get_ylim()
        spare = max(0, 2 - (top - bottom)) / 2
        bottom, top = bottom - spare, top + spare
        low, high = tested_range(variable)
        for span in ((bottom, low), (high, top)):
            if span[0] < span[1]:
                keys["Outside the laboratory range"] = axes.axhspan(*span, color=PALE, zorder=0)
        axes.set(xlabel="Month", ylabel=f"{variable.capitalize()} ({unit})", ylim=(bottom, top))
        month_axis(axes)
        letter(axes, key, "Fitted" if variable in records else "Given")
    legend = figure.legend(keys.values(), keys, loc="outside lower center", ncols=3)
    if "Records" in keys:
        legend.get_lines()[list(keys).index("Records") != 0].set(markersize=3, alpha=1)
    return figure


def stage_structure_figure(year: pd.DataFrame) -> Figure:
    """The stages through the year."""
    figure = new_figure(PAGE_WIDTH, 2.8)
    a, b, c = figure.subplots(1, 3)
    young = 100 * year.chalimus_share
    a.stackplot(
        year.day,
        young,
        100 - young,
        colors=(SKY, ORANGE),
        labels=("Chalimi and pre-adults", "Adults of both sexes"),
    )
    a.set(ylabel="Share of the lice on the fish (%)", ylim=(0, 100))
    b.plot(year.day, year.larvae_per_parasite)
    b.set(
        ylabel="Larvae per louse on the fish",
        ylim=(0, max(1, 1.1 * year.larvae_per_parasite.max())),
    )
    c.plot(year.day, 100 * year.parasite_growth)
    c.axhline(0, color=INK, linewidth=0.6)
    c.set_ylabel("Change in lice on the fish (% a day)")
    for axes, key in zip((a, b, c), "abc", strict=True):
        month_axis(axes)
        axes.set_xlabel("Month")
        letter(axes, key)
    figure.legend(loc="outside lower left", ncols=2)
    return figure


def treatment_figure(year: pd.DataFrame, calendar: pd.DataFrame) -> Figure:
    """The follow-up window by day, with each month's whole days from `calendar` above it."""
    figure = new_figure(PAGE_WIDTH, 3.2)
    axes = figure.subplots()
    start, end = year.window_start, year.window_end
    axes.fill_between(year.day, start, end, start < end, interpolate=True, fc=SKY, alpha=0.35)
    keys = [
        *axes.plot(year.day, start, color=BLUE, label="The last larvae have attached"),
        *axes.plot(year.day, end, "--", color=VERMILION, label="The first of them are adults"),
        Patch(fc=SKY, alpha=0.35, label="Follow-up window"),
    ]
    axes.set(xlabel="Month of the first treatment", ylabel="Days to the follow-up")
    axes.set_ylim(0, 1.08 * max(start.max(), end.max()))
    month_axis(axes)
    above = axes.secondary_xaxis("top")
    days = [
        "none" if pd.isna(first) else f"{first:.0f}" if first == last else f"{first:.0f}–{last:.0f}"
        for first, last in zip(calendar.earliest_follow_up, calendar.latest_follow_up, strict=True)
    ]
    above.set_ticks(axes.get_xticks(), days)
    above.set_xlabel("Days that work after a first treatment in mid-month")
    above.tick_params(length=0)
    above.spines["top"].set_visible(False)
    figure.legend(handles=keys, loc="outside lower center", ncols=3)
    return figure


def warming_figure(warming: pd.DataFrame, fish: float) -> Figure:
    """The three thresholds against warming, with their intervals where the table has them."""
    figure = new_figure(PAGE_WIDTH, 2.8)
    panels = (
        ("r0_adult_to_adult", "$R_0$ per generation", 1, 1),
        ("floquet_exponent", r"Growth rate (day$^{-1}$)", 1, 0),
        ("critical_stocking", "Critical stocking (1,000 fish)", 1e3, fish),
    )
    for axes, key, panel in zip(figure.subplots(1, 3), "abc", panels, strict=True):
        name, label, unit, threshold = panel
        steady = axes.axhline(threshold / unit, color=GREY, linestyle="--", linewidth=0.8)
        axes.plot(warming.warming, warming[name] / unit, "o-", color=BLUE)
        for degrees in warming.warming[warming[name].isna()]:
            axes.text(degrees, 0.03, "none", ha="center", transform=axes.get_xaxis_transform())
        if name == "critical_stocking":
            largest = warming.filter(like=name).max(axis=None)
            if largest > 30 * fish:
                axes.set_yscale("log")
            else:
                axes.set_ylim(0, 1.08 * max(fish, largest) / unit)
        if f"{name}_low" in warming:
            low, high = (warming[f"{name}_{side}"] / unit for side in ("low", "high"))
            axes.vlines(warming.warming, low, high, color=BLUE, linewidth=0.8)
            # An interval with no upper end runs off the panel.
            limits = axes.get_ylim()
            axes.vlines(warming.warming, low.where(high.isna()), limits[1], color=BLUE, lw=0.8)
            axes.set_ylim(limits)
        axes.set(xlabel="Warming (°C)", ylabel=label, xticks=warming.warming)
        axes.set_xlim(-0.4, warming.warming.max() + 0.4)
        letter(axes, key)
    meaning = f"Lice hold steady from year to year, with {fish:,.0f} fish"
    figure.legend([steady], [meaning], loc="outside lower center")
    return figure
