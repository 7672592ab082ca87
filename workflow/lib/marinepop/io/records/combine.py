"""Records of temperature and salinity, from any number of tables and netCDF files."""

from collections import Counter
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from tqdm import tqdm

from marinepop.errors import InputError
from marinepop.io.formats import format_of
from marinepop.io.records.from_netcdf import netcdf_readings
from marinepop.io.records.from_table import table_readings
from marinepop.io.records.readings import Readings
from marinepop.io.records.selection import Selection
from marinepop.io.remarks import Remarks, counted, listed, shown
from marinepop.io.tables.dates import YEAR, days_in

_FILES_NOTED = 10  # of more, each is described only in the log


def read_records(
    paths: Iterable[str | Path], settings: Mapping[str, Any], selection: Selection, remarks: Remarks
) -> dict[str, pd.DataFrame]:
    """For each variable found, a table of `station`, `year`, `day` and `value`, a row a day.

    `settings` are a site's keys in the configuration. `day` counts from the start of 1 January in
    a year of 365 days, and `year` is NaN in a climatology.
    """
    paths = list(paths)
    files = files_named(paths)
    of_files = Remarks(warnings=remarks.warnings) if len(paths) > _FILES_NOTED else remarks
    sources: dict[tuple[str, str, str], list[Readings]] = {}
    for path in tqdm(paths, desc="Reading records", unit="file", delay=5, disable=None):
        reader = netcdf_readings if format_of(path).startswith("netcdf") else table_readings
        for one in reader(path, settings, selection, of_files):
            sources.setdefault((one.variable, one.source, one.unit), []).append(one)
    selection.check_found(files)
    _check_chosen_columns(files, settings, {variable for variable, _, _ in sources})
    frames: dict[str, list[pd.DataFrame]] = {}
    for (variable, _, _), parts in sources.items():
        frames.setdefault(variable, []).append(_joined(parts, of_files))
    joined = {variable: pd.concat(parts) for variable, parts in frames.items()}
    if of_files is not remarks:
        totals = " and ".join(counted(len(one), f"{key} value") for key, one in joined.items())
        remarks.note(f"{files}: read {totals}. The log says what was dropped from each file.")
    if not selection.by_station:
        joined = {variable: frame.assign(station="") for variable, frame in joined.items()}
    return {key: _daily(key, frame, remarks) for key, frame in joined.items() if len(frame)}


def files_named(paths: Iterable[str | Path]) -> str:
    """One file's name, or the first few of many."""
    names = [shown(path) for path in paths]
    return names[0] if len(names) == 1 else listed(names, most=3)


def _check_chosen_columns(files: str, settings: Mapping[str, Any], found: set[str]) -> None:
    for key, choice in settings.get("columns", {}).items():
        if key in {"temperature", "salinity"} - found and str(choice).lower() != "none":
            raise InputError(
                f"{files}: there is no column {listed([choice])}. Correct `{key}` under `columns`."
            )


def _joined(parts: list[Readings], remarks: Remarks) -> pd.DataFrame:
    """One source's readings without the missing ones, and a note of what became of them."""
    frame = pd.DataFrame(
        {
            key: np.concatenate([getattr(part, key) for part in parts])
            for key in ("station", "year", "day", "value")
        }
    )
    dropped = sum((part.dropped for part in parts), Counter[str]())
    dropped["without a value"] += int(frame["value"].isna().sum())
    frame = frame.dropna(subset="value")
    first, last = frame["year"].min(), frame["year"].max()
    years = "" if np.isnan(first) else f" of {first:.0f}" + f" to {last:.0f}" * bool(last > first)
    unit = "" if parts[0].unit in {"celsius", "psu"} else f", converted from {parts[0].unit}"
    reasons = ", ".join(f"{count:,} {reason}" for reason, count in dropped.items() if count)
    remarks.note(
        f"{parts[0].source}: read {counted(len(frame), f'{parts[0].variable} value')}{years}{unit}"
        + (f"; dropped {reasons}." if reasons else ".")
    )
    return frame


def _daily(variable: str, frame: pd.DataFrame, remarks: Remarks) -> pd.DataFrame:
    """Daily means, so that a day logged every minute counts no more than one sampled once."""
    distinct = frame.drop_duplicates()
    if repeats := len(frame) - len(distinct):
        remarks.note(f"Dropped {counted(repeats, f'duplicate {variable} value')}.")
    if shared := int(distinct.duplicated(["station", "year", "day"]).sum()):
        say = remarks.warn if shared > len(distinct) / 4 else remarks.note
        say(
            f"Averaged {counted(shared, f'{variable} value')} with others of the same time. If "
            "they are of different stations or depths, set `columns` and choose one."
        )
    days = distinct.assign(date=_calendar_day(distinct))
    daily = days.groupby(["station", "year", "date"], dropna=False).mean().reset_index()
    if len(daily) < len(distinct) - shared:
        remarks.note(f"Averaged the {variable} values into {counted(len(daily), 'daily mean')}.")
    return daily[["station", "year", "day", "value"]]


def _calendar_day(frame: pd.DataFrame) -> pd.Series:
    """Undo the squeezing of a leap year into 365 days, in which two noons can share a day."""
    return np.floor(frame["day"] * days_in(frame["year"].to_numpy()) / YEAR + 1e-6)
