"""Figs 1, 2, 4 and 6 of Harrington et al. (2022)."""

from collections.abc import Callable
from functools import partial

import xarray as xr
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from marinepop.plots.style import (
    BLUE,
    COLUMN_WIDTH,
    GREEN,
    GREY,
    INK,
    PAGE_WIDTH,
    VERMILION,
    letter,
    new_figure,
)

TIME = "Time, $t$ (time units)"


def drawings(data: xr.Dataset) -> dict[str, Callable[[], Figure]]:
    """Each figure's name, and the function that draws it."""
    return {
        "fig1": partial(phase_plane, data.sel(example=1)),
        "fig2": partial(phase_plane, data.sel(example=2)),
        "fig4": partial(fig4, data),
        "fig6": partial(fig6, data),
    }


def phase_plane(data: xr.Dataset) -> Figure:
    figure = new_figure(COLUMN_WIDTH, 3.9)
    axes = figure.subplots()
    velocity = data["velocity"].transpose("component", ...).values
    axes.quiver(data["x1"], data["x2"], *velocity, angles="xy", color=VERMILION, alpha=0.5)
    axes.plot([1, 0], [0, 1], color=INK, linewidth=0.9, label=r"$\|x\|_1 = 1$")
    axes.plot(*data["unit_circle"].values, "--", color=INK, linewidth=0.9, label=r"$\|x\|_2 = 1$")
    for path, colour, marker in zip(data["trajectory"].values, (GREEN, BLUE), "os", strict=True):
        name = f"From ({path[0, 0]:g}, {path[0, 1]:g}), assumed"
        axes.plot(*path.T, color=colour, lw=1.8, marker=marker, ms=5, markevery=[0], label=name)
        head = {"arrowstyle": "-|>", "color": colour, "shrinkA": 0, "shrinkB": 0}
        axes.annotate("", path[22], path[21], arrowprops=head | {"mutation_scale": 13})
    axes.set(xlim=(-0.04, 1.5), ylim=(-0.04, 1.5), aspect="equal")
    axes.set(xlabel="Patch 1, $x_1$ (individuals)", ylabel="Patch 2, $x_2$ (individuals)")
    figure.legend(loc="outside lower center", ncols=2)
    return figure


def fig4(data: xr.Dataset) -> Figure:
    figure = new_figure(COLUMN_WIDTH, 2.9)
    axes = figure.subplots()
    start = axes.inset_axes((0.17, 0.5, 0.42, 0.45), xlim=(0, 12), ylim=(-0.04, 1.04))
    start.tick_params(labelsize=6)
    start.text(0.95, 0.9, "The start", transform=start.transAxes, ha="right", va="top", fontsize=7)
    times = data["decay_time"]
    for panel in (axes, start):
        panel.plot(times, data["exact_total"], color=BLUE, label="Exact")
        panel.plot(times, data["approximate_total"], "--", color=VERMILION, label="Equation (3.6)")
    axes.set(xlabel=TIME, ylabel="Total, $x + y$ (individuals)")
    axes.margins(x=0.02)
    axes.set_ylim(bottom=0)
    figure.legend(handles=list(axes.lines), loc="outside lower center", ncols=2)
    axes.set_title(rf"$\epsilon$ = {data['decay_epsilon'].item():g}", loc="left")
    return figure


def fig6(data: xr.Dataset) -> Figure:
    figure = new_figure(PAGE_WIDTH, 4.8)
    panels = figure.subplot_mosaic("aa;bc")
    short, long = (data.isel(chain=k) for k in (0, 1))
    for label, chain in zip("abc", (short, short, long), strict=True):
        _populations(panels[label], chain)
        scale = ", on a log scale" if label == "a" else ""
        letter(panels[label], label, f"{chain['chain'].item()} patches{scale}")
    logarithmic = panels["a"]
    logarithmic.axhline(1, color=GREY, linewidth=0.8, linestyle="--", label="One individual")
    logarithmic.set(yscale="log", ylim=(1e-4, 10 * max(short["x_max"].item(), 1)))
    logarithmic.legend(loc="upper right", ncols=3)
    _summarise(panels["b"], short)
    _summarise(panels["c"], long)
    return figure


def _populations(axes: Axes, chain: xr.Dataset) -> None:
    count = chain["chain"].item()
    for k, curve in enumerate(chain["population"].values.T[:count]):
        colour = colormaps["viridis"](0.85 * (1 - k / (count - 1)))
        axes.plot(chain["chain_time"], curve, color=colour, label=f"Patch {k + 1}")
    axes.set(xlabel=TIME, ylabel="Population (individuals)")
    axes.margins(x=0.01)


def _summarise(axes: Axes, chain: xr.Dataset) -> None:
    """Print the transient's measures, and move the axis's power of ten into its label."""
    mantissa, power = f"{chain['x_max'].item():.2e}".split("e")
    unit = f"10^{{{int(power)}}}"
    axes.yaxis.set_major_formatter(lambda value, _: f"{value / 10.0 ** int(power):g}")
    axes.set_ylabel(f"Population (${unit}$ individuals)")
    axes.locator_params(axis="x", nbins=4)
    axes.legend(handles=[axes.lines[-1]], loc="center right")
    lines = [
        rf"$x_\mathrm{{max}} = {mantissa} \times {unit}$",
        rf"$t_\mathrm{{max}}$ = {chain['t_max'].item():,.0f}",
        rf"$t_\mathrm{{total}}$ = {chain['t_total'].item():,.0f}",
    ]
    axes.text(0.66, 0.95, "\n".join(lines), transform=axes.transAxes, va="top", fontsize=7)
