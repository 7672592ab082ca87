"""A coast of 500 stations, and the cost of one more site, against one start of Python."""

import json
import resource
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path
from statistics import median
from typing import Any

import numpy as np
import pandas as pd

from benchmarks.harness import show, timed
from benchmarks.whole_run import IMPORTS, SNAKEFILE, python, snakemake, starts_of_python

STATIONS = 500
FURTHER_SITES = 4


def weekly_records(stations: int) -> pd.DataFrame:
    """Three years of an invented coast, which is colder to the north."""
    random = np.random.default_rng(0)
    dates = pd.date_range("2020-01-06", periods=156, freq="7D")
    angle = 2 * np.pi * dates.day_of_year.to_numpy() / 365
    north, east, fresh = random.random((3, stations, 1))
    noise = random.normal(0, 0.6, (2, stations, dates.size))
    columns = {
        "station": np.array([[f"Farm {number + 1}"] for number in range(stations)]),
        "date": dates.strftime("%Y-%m-%d"),
        "latitude": (58 + 12 * north).round(4),
        "longitude": (4 + 13 * north**2 + east).round(4),
        "temperature": (11 - 5 * north - 3.5 * np.sin(angle + 0.7) + noise[0]).round(1),
        "salinity": (33 - 10 * fresh**2 + fresh * np.cos(angle) + noise[1]).round(1),
    }
    spread = np.broadcast_arrays(*columns.values())
    return pd.DataFrame({name: one.ravel() for name, one in zip(columns, spread, strict=True)})


def project(folder: Path, records: pd.DataFrame, sites: dict[str, dict[str, Any]]) -> Path:
    (folder / "config").mkdir(parents=True)
    records.to_csv(folder / "records.csv", index=False)
    entries = {name: {"observations": "records.csv", **site} for name, site in sites.items()}
    (folder / "config/config.yaml").write_text(json.dumps({"papers": [], "sites": entries}))
    return folder


def processor_time(work: Callable[[], object]) -> float:
    """The seconds of processor time that `work`'s child processes take."""

    def used() -> float:
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime

    before = used()
    work()
    return used() - before


def coast(scratch: Path) -> None:
    folder = project(scratch / "coast", weekly_records(STATIONS), {"coast": {"each_station": True}})
    before = starts_of_python()
    seconds, _ = timed(lambda: snakemake(SNAKEFILE, folder))
    start = median(before + starts_of_python())
    if pd.read_csv(folder / "results/sites/coast/stations.csv")["r0"].count() != STATIONS:
        raise SystemExit("Some stations were not answered.")
    show("One start of Python with the scientific stack", start, "s")
    show(f"{STATIONS} stations of three years' weekly records, to the report", seconds, "s")
    show("  ratio", seconds / start, at_most=20)


def further_sites(scratch: Path) -> None:
    starts, runs = [], []
    for count in (1, 1 + FURTHER_SITES):
        sites = {f"site{n}": {"station": f"Farm {n + 1}"} for n in range(count)}
        folder = project(scratch / f"sites{count}", weekly_records(count), sites)
        runs.append(processor_time(partial(snakemake, SNAKEFILE, folder)))
        starts += [processor_time(lambda: python("-c", IMPORTS)) for _ in range(4)]
    each = (runs[1] - runs[0]) / FURTHER_SITES
    show("One start, in processor time", median(starts), "s")
    show("Each further site with records, intervals and figures, in processor time", each, "s")
    show("  ratio", each / median(starts), at_most=4)


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        coast(Path(scratch))
        further_sites(Path(scratch))


if __name__ == "__main__":
    main()
