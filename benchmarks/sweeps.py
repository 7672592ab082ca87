"""The cost of a sweep's scenarios, and of gathering a million of them."""

import io
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from scipy import sparse

from benchmarks.harness import peak_megabytes, show, timed
from marinepop.answers.site.summary import summarise_site
from marinepop.answers.sweep.figure import sweep_figure
from marinepop.answers.sweep.grid import Grid, grid_values, scenarios
from marinepop.answers.sweep.network import present_network, sweep_network
from marinepop.answers.sweep.results import gather_site
from marinepop.answers.sweep.site import present_site, sweep_site
from marinepop.io.results.network import PATCH_UNITS, Network
from marinepop.pipeline.rules.sweeps import chunk_files
from marinepop.seasonal.site import Site

MILLION = 10**6
WATER = {
    "temperature": {"from": 4, "to": 16, "steps": 40},
    "salinity": {"from": 24, "to": 34, "steps": 25},
}
SITE_SWEEP = WATER | {
    "site": "bay",
    "stocking": {"from": 1e4, "to": 2e6, "steps": 40, "spacing": "log"},
    "attachment_rate": {"from": 1e-9, "to": 4e-9, "steps": 25},
}
SEASONAL, STEADY = Site([9, -3, -2], [30, 0.5, 0]), Site(9, 30)


def sample(sweep: dict[str, Any], present: dict[str, float], size: int) -> Grid:
    """Scenarios drawn from all over the grid."""
    random = np.random.default_rng(0)
    return {
        axis: random.choice(values, size) for axis, values in grid_values(sweep, present).items()
    }


def coast(farms: int) -> Network:
    """Farms in a row, each linked to the twenty on either side."""
    random = np.random.default_rng(0)
    offsets = np.arange(-20, 21)
    bands = [1e-4 * random.random(farms - abs(k)) * np.exp(-abs(k) / 5) for k in offsets]
    links = sparse.diags_array(bands, offsets=offsets, format="csr")
    water = {"temperature": np.linspace(7, 11, farms), "salinity": 31.0, "closed": False}
    return Network(links, links, pd.DataFrame(dict.fromkeys(PATCH_UNITS, np.nan) | water))


def solve_and_gather() -> None:
    """A million scenarios of the site that has a closed form, from the chunks to the figure."""
    grid = grid_values(SITE_SWEEP, present_site(STEADY))
    chunks = (
        sweep_site(STEADY, scenarios(grid, Path(file).stem))
        for file in chunk_files("scan", SITE_SWEEP)
    )
    sweep = gather_site(chunks, SITE_SWEEP, summarise_site(STEADY, None))
    sweep_figure(sweep).savefig(io.BytesIO())


def main() -> None:
    some = sample(SITE_SWEEP, present_site(SEASONAL), 2000)
    seconds = timed(partial(sweep_site, SEASONAL, some))[0] / 2000
    show("Sweep of a seasonal site, one scenario", 1e3 * seconds, "ms")
    show("The same, a million scenarios on one core", MILLION * seconds / 60, "min")
    show("A site with no seasons, a million scenarios, gathered", timed(solve_and_gather)[0], "s")
    show("The same, peak memory", peak_megabytes(solve_and_gather), "MB")

    network = coast(500)
    some = sample(WATER, present_network(network), 30)
    waters = len(set(zip(some["temperature"], some["salinity"], strict=True)))
    seconds = timed(partial(sweep_network, network, some, "harrington2023", {}))[0] / waters
    show("Sweep of 500 farms, one temperature and salinity", 1e3 * seconds, "ms")
    show("The same, for each link", 1e6 * seconds / network.probability.nnz, "µs")


if __name__ == "__main__":
    main()
