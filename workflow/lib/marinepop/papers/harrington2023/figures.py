"""The figures of Harrington et al. (2023). Each carries the notice of the data behind it."""

from collections.abc import Callable, Sequence
from functools import partial

import numpy as np
import pandas as pd
import xarray as xr
from matplotlib.colors import LogNorm
from matplotlib.figure import Figure
from matplotlib.patheffects import withStroke
from matplotlib.ticker import LogLocator
from numpy.typing import NDArray

from marinepop.papers.harrington2023.diagrams import DIAGRAMS
from marinepop.plots.heat_map import colour_scale, heat_map
from marinepop.plots.map import patch_map
from marinepop.plots.style import INK, PAGE_WIDTH, letter, mark, new_figure

_CHART = (-127.08, -126.02, 50.54, 50.96)
_INFERRED = (
    "The farm table gives no positions. These are twenty licensed farms, inferred to be the "
    "paper's."
)
_RECRUITS = "New chalimi from one chalimus, $k_{ij}$"
_WIDTH = 5.8


def drawings(
    broughton: xr.Dataset, land: Sequence[NDArray], licensed: pd.DataFrame
) -> dict[str, Callable[[], Figure]]:
    """Each figure's name, and the function that draws it."""
    plots = {draw.__name__: partial(draw, broughton) for draw in (fig3, fig4, fig5)}
    return DIAGRAMS | {"fig2": partial(fig2, broughton, land, licensed)} | plots


def fig2(broughton: xr.Dataset, land: Sequence[NDArray], licensed: pd.DataFrame) -> Figure:
    """The farms. Where the network has no positions, those of `licensed` are shown."""
    farms = broughton[["longitude", "latitude", "closed"]].to_dataframe().reset_index()
    notice = broughton.notice
    if farms["longitude"].isna().all():
        farms, notice = licensed.assign(closed=False), _INFERRED
    figure = new_figure(PAGE_WIDTH, 5.08)
    patch_map(
        figure.subplots(),
        farms["longitude"],
        farms["latitude"],
        names=farms["farm"].tolist(),
        closed=farms["closed"],
        land=land,
        extent=_CHART,
    )
    mark(figure, notice)
    return figure


def fig3(broughton: xr.Dataset) -> Figure:
    """The next-generation matrix before and after the closures, on one scale."""
    K, names = broughton["next_generation"].to_numpy(), broughton["farm"].to_numpy()
    scale = colour_scale(K, log=True)
    kept = ~broughton["closed"].to_numpy()
    figure = new_figure(_WIDTH, 9.6)
    above, below = figure.subplots(2, height_ratios=(1.25, 1))
    panels = [
        ("a", above, np.ones_like(kept), "All farms", broughton["r0"]),
        ("b", below, kept, "After closures", broughton["r0_after_closures"]),
    ]
    for label, axes, shown, title, r0 in panels:
        if shown.any():
            part, limits = K[np.ix_(shown, shown)], (scale.vmin or 0, scale.vmax or 1)
            heat_map(axes, part, names[shown], _RECRUITS, limits=limits, log=True, noun="farm")
        else:
            axes.set_axis_off()
        letter(axes, label, f"{title} ({shown.sum()}): $R_0$ = {r0:.3g}, relative only")
    mark(figure, broughton.notice)
    return figure


def fig4(broughton: xr.Dataset) -> Figure:
    """The connectivity matrix."""
    figure = new_figure(_WIDTH, 5.3)
    heat_map(
        figure.subplots(),
        broughton["connectivity"].to_numpy(),
        broughton["farm"].to_numpy().tolist(),
        "Infective density from one larva, $c_{ij}$ (km$^{-2}$)",
        log=True,
        noun="farm",
    )
    mark(figure, broughton.notice)
    return figure


def fig5(broughton: xr.Dataset) -> Figure:
    """R0 over mean temperature and salinity."""
    r0 = broughton["r0_surface"]
    temperature, salinity = r0["mean_temperature"], r0["mean_salinity"]
    figure = new_figure(4.8, 4)
    axes = figure.subplots()
    axes.set(xlabel="Mean temperature (°C)", ylabel="Mean salinity (psu)")
    axes.spines[:].set_visible(True)
    if (positive := r0.where(r0 > 0)).notnull().any():
        low, high = max(positive.min().item(), r0.max().item() / 1e6), r0.max().item() * 1.001
        shown = np.maximum(r0, low)
        bands = np.geomspace(low, high, 40)
        filled = axes.contourf(temperature, salinity, shown, bands, norm=LogNorm(low, high))
        filled.set_edgecolor("face")
        levels = [x for x in LogLocator(subs=(1, 3)).tick_values(low, high) if low < x < high]
        bar = figure.colorbar(filled, label="$R_0$ (relative only)", ticks=levels, format="%g")
        bar.minorticks_off()
        lines = axes.contour(temperature, salinity, shown, levels, colors="white", linewidths=0.6)
        axes.clabel(lines, fmt="%g", fontsize=6.5)
        for text in lines.labelTexts:
            text.set(color=INK, path_effects=[withStroke(linewidth=1.8, foreground="white")])
    own = broughton["temperature"].mean(), broughton["salinity"].mean()
    axes.plot(*own, "o", color="white", markeredgecolor=INK, label="The farms' own means", ms=5)
    axes.legend(loc="lower right", bbox_to_anchor=(1, 1), borderaxespad=0.1, handletextpad=0)
    mark(figure, broughton.notice)
    return figure
