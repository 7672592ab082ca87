"""The figures of Harrington and Lewis (2020), and the rescaled twins of Figs 5 to 9."""

from collections.abc import Callable
from functools import partial
from typing import Any

import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from marinepop.papers.harrington2020.diagrams import diagrams
from marinepop.plots import style
from marinepop.plots.style import COLUMN_WIDTH, GREY, INK, PAGE_WIDTH, letter, new_figure

SPACING = "Spacing of patches, $x_0$ (length units)"
RELATIVE_SUM = r"Column sum over $R_0$, $R_\delta / R_0$"
_COLOURS = (style.BLUE, style.VERMILION, style.GREEN, style.PURPLE, style.ORANGE, style.SKY)
_MARKERS = "os^Dv<>ph"
_SINK = "#B8B8B8"


def drawings(data: xr.Dataset) -> dict[str, Callable[[], Figure]]:
    """Each figure's name, and the function that draws it."""
    stated, rescaled = (data.sel(scaling=name) for name in ("stated", "rescaled"))
    twins = [fig5, fig6, fig7, fig8, fig9]
    return (
        diagrams(data.sizes["patch"], data["advection"].sel(case="baseline").item())
        | {draw.__name__: partial(draw, stated) for draw in [fig2, fig3, *twins]}
        | {f"{draw.__name__}_rescaled": partial(_marked, draw, rescaled) for draw in twins}
    )


def fig2(data: xr.Dataset) -> Figure:
    figure = new_figure(4.8, 3.6)
    titles = ("Exponential", "Weibull", "Step", "Step, then exponential")
    panels = figure.subplots(2, 2, sharex=True, sharey=True)
    for axes, label, title, curve in zip(
        panels.flat, "abcd", titles, data["not_matured"].values, strict=True
    ):
        axes.plot(data["age"], curve)
        axes.set(xlabel="Stage age, $a$ (time units)", ylabel="Not yet matured, $M(a)$")
        axes.margins(x=0)
        axes.label_outer()
        letter(axes, label, title)
    style.mark(figure, "Assumed parameters: the paper states none")
    return figure


def fig3(data: xr.Dataset) -> Figure:
    figure = new_figure(COLUMN_WIDTH, 2.4)
    axes = figure.subplots()
    axes.plot(data["time"], data["arrival_density"])
    axes.set(
        xlabel="Time, $t$ (time units)", ylabel="Arrival density, $f^{ij}(t)$\n(per time unit)"
    )
    axes.margins(x=0)
    axes.set_ylim(bottom=0)
    return figure


def fig5(data: xr.Dataset) -> Figure:
    figure = new_figure(COLUMN_WIDTH, 2.7)
    axes = figure.subplots()
    _threshold(axes)
    for case, dashes in (("baseline", "-"), ("low_diffusion", "--")):
        one = data.sel(case=case)
        name = f"$D$ = {one['diffusion'].item():g}, $v$ = {one['advection'].item():g}"
        axes.plot(one["spacing"], one["r0"], dashes, label=name)
    axes.set(xlabel=SPACING, ylabel="Basic reproduction number, $R_0$")
    axes.margins(x=0)
    axes.set_ylim(bottom=0)
    axes.legend()
    return figure


def fig6(data: xr.Dataset) -> Figure:
    figure = new_figure(PAGE_WIDTH, 3.1)
    panels = figure.subplots(1, 3)
    for axes, label, case in zip(panels, "abc", ("slow", "medium", "fast"), strict=True):
        one = data.sel(case=case)
        _sources_and_sinks(axes, one)
        assumed = " (assumed)" if case == "medium" else ""
        letter(axes, label, f"$v$ = {one['advection'].item():g}{assumed}")
    panels[0].set_ylabel(RELATIVE_SUM)
    panels[1].set_xlabel(SPACING)
    _legend(figure, data, _source_keys())
    return figure


def fig7(data: xr.Dataset) -> Figure:
    figure = new_figure(PAGE_WIDTH, 3.0)
    for axes, label, start in zip(figure.subplots(1, 2), "ab", data["start"].values, strict=True):
        one = data.sel(start=start)
        _threshold(axes)
        _by_patch(axes, one["population"])
        axes.plot(one["generation"], one["total"], color=INK, linewidth=1.6)
        axes.set(xlabel="Generation, $g$", ylabel="Population, $N_i(g)$ (individuals)")
        axes.set_ylim(bottom=0)
        spacing = data["marked_spacing"].sel(mark=f"fig7{label}").item()
        r0 = one["start_r0"].item()
        letter(axes, label, f"From the {start} patch: $x_0$ = {spacing:g}, $R_0$ = {r0:.3f}")
    _legend(figure, data, [Line2D([], [], color=INK, linewidth=1.6, label="Total")])
    _mark_if_dying(figure, data, "baseline", "fig7a")
    return figure


def fig8(data: xr.Dataset) -> Figure:
    figure = new_figure(4.8, 3.0)
    axes = figure.subplots()
    names = ("Least growth, $R_l$", "$R_0$", "Greatest growth, $R_u$")
    for k, (name, changes) in enumerate(zip(names, data["change"].values.T, strict=True)):
        bars = axes.bar([x + 0.29 * (k - 1) for x in range(3)], changes, 0.27, label=name)
        labels = [f"{change:.3f}".replace("-", "−") if change else "0" for change in changes]
        axes.bar_label(bars, labels, fontsize=6.5, padding=2)
    axes.axhline(0, color=INK, linewidth=0.6)
    treated = zip(data["treated"].values, data["treated_patch"].values, strict=True)
    axes.set_xticks(range(3), [f"{name.title()} (patch {patch})" for name, patch in treated])
    axes.set(xlabel="Treated patch", ylabel="Change (recruits per recruit)")
    axes.use_sticky_edges = False
    axes.margins(y=0.1)
    figure.legend(loc="outside lower center", ncols=3)
    _mark_if_dying(figure, data, "baseline", "fig8")
    return figure


def fig9(data: xr.Dataset) -> Figure:
    figure = new_figure(PAGE_WIDTH, 5.4)
    panels = figure.subplots(2, 2, sharex=True, sharey="row")
    for (top, bottom), labels, case in zip(
        panels.T, ("ac", "bd"), ("falling", "rising"), strict=True
    ):
        one = data.sel(case=case)
        _sources_and_sinks(top, one)
        top.set_ylabel(RELATIVE_SUM)
        _by_patch(bottom, one["share_of_r0"])
        bottom.set(xlabel=SPACING, ylabel="Share of $R_0$, $R_c / R_0$")
        for axes, label in zip((top, bottom), labels, strict=True):
            axes.label_outer()
            letter(axes, label, f"Output {case} downstream")
    _legend(figure, data, _source_keys())
    _mark_if_dying(figure, data, "rising", "fig9")
    return figure


def _mark_if_dying(figure: Figure, data: xr.Dataset, case: str, mark: str) -> None:
    """Say that a figure differs from the paper's, whose population grows at the marked spacing."""
    marked = data.sel(case=case, mark=mark)
    if (r0 := marked["marked_r0"].item()) <= 1:
        where = f"at spacing {marked['marked_spacing'].item():g}"
        where += " with rising output" if case == "rising" else ""
        style.mark(figure, f"Differs from the paper, whose R0 is above 1: here {r0:.3f} {where}")


def _marked(draw: Callable[[xr.Dataset], Figure], data: xr.Dataset) -> Figure:
    figure = draw(data)
    rescaled = (
        f"Rescaled: arrival probabilities × {data['factor'].item():.3f}, a factor fitted to give "
        f"the first patch a type reproduction number of {data.attrs['fitted_type_number']:g}"
    )
    style.mark(figure, f"{rescaled}\n{figure.get_suptitle()}".strip())
    return figure


def _sources_and_sinks(axes: Axes, data: xr.Dataset) -> None:
    """R_δ / R0, in colour where the patch is a source, over a line that is dark where R0 > 1."""
    ratios, spacing = data["relative_column_sum"], data["spacing"]
    axes.axhline(1, color=_SINK, linewidth=0.8)
    _by_patch(axes, ratios, color=_SINK)
    axes.plot(spacing, xr.ones_like(spacing).where(data["r0"] > 1), color=INK, linewidth=1.6)
    _by_patch(axes, ratios.where(data["column_sum"] > 1))


def _by_patch(axes: Axes, curves: xr.DataArray, **changes: Any) -> None:
    along = curves[curves.dims[0]]
    count = curves.sizes["patch"]
    every = max(len(along) // 7, 1)
    for k, curve in enumerate(curves.values.T):
        staggered = (every * (2 * k + 1) // (2 * count), every)
        axes.plot(along, curve, markevery=staggered, **_look(k) | changes)
    axes.margins(x=0)


def _look(k: int) -> dict[str, Any]:
    colour = _COLOURS[k % len(_COLOURS)]
    return {"color": colour, "marker": _MARKERS[k], "markersize": 3, "linewidth": 1.1}


def _threshold(axes: Axes) -> None:
    axes.axhline(1, color=GREY, linewidth=0.6, linestyle=":")


def _source_keys() -> list[Line2D]:
    return [
        Line2D([], [], color=INK, linewidth=1.6, label="$R_0 > 1$"),
        Line2D([], [], color=_SINK, label=r"Sink, or $R_0 \leq 1$"),
    ]


def _legend(figure: Figure, data: xr.Dataset, others: list[Line2D]) -> None:
    patches = [Line2D([], [], label=f"Patch {j}", **_look(j - 1)) for j in data["patch"].values]
    figure.legend(handles=patches + others, loc="outside lower center", ncols=7)
