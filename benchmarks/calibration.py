"""Fits to counts: Norway's 180,000, the cost of ten times as many, and how true the rates are."""

import logging
from functools import partial
from pathlib import Path
from statistics import mean
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np
import pandas as pd
from tests.support import counts as known

from benchmarks.harness import peak_megabytes, real_data, show, timed
from marinepop.answers.calibration.network import calibrate_network
from marinepop.answers.calibration.site import calibrate_site
from marinepop.answers.network.inputs import ingest_network
from marinepop.biology.hurford2019 import VitalRates
from marinepop.seasonal.site import Site

FARMS, YEARS = 400, 10  # with fallows, 180,000 weekly counts
FIT = {"copepodid_days": 10, "bootstrap": {"replicates": 399, "seed": 0}}
TRIALS = 40


def norway(data: Path) -> dict[str, Any]:
    """The salinity and the seasons' dates are assumed: the files give none."""
    matrices = data / "networks/norway"
    return {
        "seasons": {
            "summer": {"start": "1 May", "connectivity": matrices / "Ds.csv"},
            "winter": {"start": "1 November", "connectivity": matrices / "Dw.csv"},
        },
        "source": "columns",
        "patches": data / "counts/norway_farms.csv",
        "salinity": 32,
        "counts": {"files": [data / "counts/norway_weekly.csv"]},
    }


def coast(farms: int, folder: Path) -> dict[str, Any]:
    """Invented farms 3 km apart, whose lice rise with noise until each treatment."""
    random, weeks = np.random.default_rng(farms), np.arange(52 * YEARS)
    age = (weeks + random.integers(90, size=(farms, 1))) % 90
    farm, week = np.nonzero(age < 78)
    since_treatment = age[farm, week] % 26
    counts = {
        "farm": farm,
        "year": 2010 + week // 52,
        "week": 1 + week % 52,
        "adult_females": random.poisson(np.exp(0.11 * since_treatment)) / 20,
        "treatment": np.where(since_treatment == 25, "bath", ""),
    }
    places = np.arange(farms)
    patches = {"farm": places, "latitude": 20 + places % 400 / 37, "longitude": 2 * (places // 400)}
    files = [folder / f"{name}{farms}.csv" for name in ("counts", "farms")]
    for table, file in zip((counts, patches), files, strict=True):
        pd.DataFrame(table).to_csv(file, index=False)
    water = {"temperature": known.WATER, "salinity": 32}
    return {"distance": {"reach": 10}, "patches": files[1], "counts": {"files": files[:1]}, **water}


def fit(settings: dict[str, Any]) -> dict[str, Any]:
    """Read the network and its counts, fit them, and write the tables."""
    logging.disable(logging.WARNING)
    _, found = calibrate_network(ingest_network(settings), settings | FIT, VitalRates())
    with TemporaryDirectory() as folder:
        found.write_tables({name: Path(folder, name) for name in found.tables})
    return found.summary


def cost(label: str, settings: dict[str, Any]) -> dict[str, Any]:
    seconds, summary = timed(partial(fit, settings))
    label = f"{label}, {summary['counts']:,} counts"
    show(f"{label}: read, fitted and redrawn", seconds, "s", at_most=60)
    show(f"{label}: peak memory", peak_megabytes(fit, settings), "MB", at_most=1000)
    return summary


def accuracy(label: str, file: Path, **options: int) -> None:
    """Fitted over true rates on simulated farms, and how often the intervals hold the truth."""
    settings = FIT | {"counts": {"files": [file]}, "bootstrap": {"replicates": 39, "seed": 0}}
    site, rows = Site(known.WATER, 32, 4e5, 3e-9), []
    of_site = {"attachment_rate": float(site.attachment_rate)}
    of_network = {"local_retention": known.RETENTION, "scale": known.SCALE}
    for seed in range(TRIALS):
        network, counts = known.invented_network(seed=seed, **options)
        counts.to_csv(file, index=False)
        fits = [(calibrate_network(network, settings, VitalRates())[1], of_network)]
        fits += [(fits[0][0], {"background": known.BACKGROUND})]
        known.simulate_counts(
            known.WATER, known.BACKGROUND, attachment=float(site.attachment), seed=seed, **options
        ).to_csv(file, index=False)
        fits += [(calibrate_site(site, settings, "")[1], of_site)]
        for found, truth in fits:
            for name, true in truth.items():
                ends = found.summary["intervals"][name]
                covered = float(ends["low"] <= true <= ends["high"]) if ends else np.nan
                rows.append((name, found.summary[name] / true, covered))
    means = pd.DataFrame(rows).groupby(0).mean()
    for name, ratio, covered in means.itertuples():
        show(f"{label}: {name}, fitted over true", ratio)
        if "fish_sampled" in options:
            show("  intervals that hold the true value", 100 * covered, "%")


def main() -> None:
    if data := real_data():
        summary = cost("Norway", norway(data))
        for name in ("background", "local_retention", "scale"):
            show(f"  {name}", summary[name])
    else:
        print("Norway is left out, as MARINEPOP_REAL_DATA is not set.")

    with TemporaryDirectory() as folder:
        small, large = (coast(farms, Path(folder)) for farms in (FARMS, 10 * FARMS))
        cost("An invented coast", small)
        # The small fit is run around the large, to meet the same load.
        times = [timed(partial(fit, one))[0] for one in (small, small, large, small, small)]
        show("Ten times the farms and counts", times.pop(2) / mean(times), "times", at_most=15)

        file = Path(folder, "simulated.csv")
        accuracy("Exact weekly counts", file)
        accuracy("Weekly counts of 20 fish", file, fish_sampled=20)
        accuracy("Monthly counts of 60 fish", file, fish_sampled=60, every=30)


if __name__ == "__main__":
    main()
