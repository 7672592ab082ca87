"""What reading a site's records gives: the daily means, and an account of how they were got."""

import datetime
from dataclasses import dataclass, field

import pandas as pd


@dataclass(frozen=True)
class RecordSource:
    """How one variable was read from one file.

    `used` gives the role of each column (or netCDF variable) that was read, such as
    `{"Dato": "time", "Temp": "temperature"}`, and `unused` names the others. `unit` is the file's.
    `kept` counts the readings that were kept, and `dropped` the others by their reason. `first`
    and `last` are the dates of the kept readings, or None where the file names no year.
    """

    file: str
    variable: str
    unit: str
    used: dict[str, str]
    unused: list[str]
    kept: int
    dropped: dict[str, int]
    first: datetime.date | None
    last: datetime.date | None


@dataclass(frozen=True)
class SiteRecords:
    """Cleaned records of temperature and salinity, as `read_site_records` returns them.

    `daily` has a table for each of `"temperature"` (°C) and `"salinity"` (psu) that was found,
    with one row for each station and day, in order of time. Its columns are `station` (empty
    unless `each_station` was set), `year` (NaN where the file names none), `day` (since the start
    of 1 January, in a year of 365 days) and `value` (the day's mean).

    `stations` are all that the files name, chosen or not, and `depths` all that the chosen
    stations have, in metres. `sources` says how each file was read. `notes` say the same in
    sentences, and `warnings` name what may make the records wrong.

    With `each_station`, every station is judged as if it were read alone. `refused` gives the
    reason for each whose readings were left out, `station_warnings` each one's own warnings, and
    `positions` the latitude and longitude of those that have them.
    """

    daily: dict[str, pd.DataFrame]
    sources: list[RecordSource]
    stations: list[str]
    depths: list[float]
    notes: list[str]
    warnings: list[str]
    refused: dict[str, str] = field(default_factory=dict)
    station_warnings: dict[str, list[str]] = field(default_factory=dict)
    positions: dict[str, tuple[float, float]] = field(default_factory=dict)
