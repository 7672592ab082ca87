"""The patch table: names, with any of temperature, salinity, productivity and position."""

from collections.abc import Collection, Mapping
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from marinepop.errors import InputError
from marinepop.io.limits import check_size
from marinepop.io.positions import POSITION_ROLES, position_columns, read_positions
from marinepop.io.records.quality import converted, unit_of, without_codes
from marinepop.io.remarks import Remarks, counted, listed, quoted
from marinepop.io.tables import headers
from marinepop.io.tables.cells import Column
from marinepop.io.tables.headers import Role
from marinepop.io.tables.opening import is_total
from marinepop.io.tables.table import Table, read_table

_QUANTITIES = {
    "temperature": headers.TEMPERATURE,
    "temperature_sin": Role(("(temperature|temp|sst|t) sine?",)),
    "temperature_cos": Role(("(temperature|temp|sst|t) cos(ine)?",)),
    "salinity": headers.SALINITY,
    "salinity_sin": Role(("(salinity|p?sal|s) sine?",)),
    "salinity_cos": Role(("(salinity|p?sal|s) cos(ine)?",)),
    "productivity": headers.PRODUCTIVITY,
}
_ROLES = {"patch": headers.PATCH, **_QUANTITIES, **POSITION_ROLES}
_LARGEST_SWING = 25.0


def read_patches(
    path: str | Path,
    settings: Mapping[str, Any],
    remarks: Remarks | None = None,
    linked: Collection[str] = (),
) -> pd.DataFrame:
    """A row for each patch, indexed by name, with NaN for what the table does not give.

    `settings` are a network's keys in the configuration. Of several columns of names, the one
    with most of the `linked` names is used.
    """
    chosen = {key: name for key, name in settings.get("columns", {}).items() if key in _ROLES}
    table = read_table(
        path,
        _ROLES,
        columns=chosen,
        sheet=settings.get("patches_sheet"),
        encoding=settings.get("encoding"),
        remarks=remarks,
        sheet_setting="patches_sheet",
    )
    found = {key: table.find(key, role) for key, role in _QUANTITIES.items()}
    used = {key: index for key, index in found.items() if index is not None}
    used |= position_columns(table, settings.get("crs"))
    candidates = _name_columns(table, used.values())
    columns = table.read([*candidates, *used.values()])
    names = max((columns[i] for i in candidates), key=lambda one: _merit(one, linked))
    check_size(table.name, len(names.cells), "patches", "Check that it has a row for each patch.")
    keep = _patch_rows(names, [columns[index] for index in used.values()], linked)
    values = {key: columns[index][keep] for key, index in used.items()}
    result = pd.DataFrame(
        np.nan, pd.Index(names[keep].names(), name="patch"), [*_QUANTITIES, "latitude", "longitude"]
    )
    for key in _QUANTITIES.keys() & values.keys():
        result[key] = _quantity(key, values)
    if "latitude" in values:
        result["latitude"], result["longitude"] = read_positions(
            values["latitude"], values["longitude"], settings.get("crs")
        )
    sources = [
        f"{key} from {quoted(one.header)}" for key, one in ({"names": names} | values).items()
    ]
    table.remarks.note(
        f"{table.name}: read {counted(len(result), 'patch')}, with {', '.join(sources)}."
    )
    if fish := [header for header in table.headers if headers.FISH.rank(header) is not None]:
        table.remarks.note(
            f"{table.name}: the fish numbers in {listed(fish)} are not used. A farm's size counts "
            "only as far as the links allow for it."
        )
    return result


def _name_columns(table: Table, used: Collection[int]) -> list[int]:
    """Columns named like names, best first; or else the first that is free."""
    if "patch" in table.chosen:
        found = table.candidates("patch", headers.PATCH)
    else:
        ranks = {i: headers.PATCH.rank(header) for i, header in enumerate(table.headers)}
        found = sorted((i for i in ranks if ranks[i] is not None), key=lambda i: ranks[i] or 0)
        found = found or [index for index in (0,) if index not in used]
    if not found:
        raise InputError(
            f"{table.name}: no column names the patches, among {table.listing()}. Add a column "
            "`patch`, or choose one with `columns: {patch: ...}`."
        )
    return found


def _merit(column: Column, linked: Collection[str]) -> tuple[int, bool]:
    names = set(column.names())
    return len(names.intersection(linked)), len(names) == len(column.cells)


def _patch_rows(names: Column, values: list[Column], linked: Collection[str]) -> NDArray:
    """The rows that are patches, each with a name of its own."""
    filled = np.any([column.cells != "" for column in (names, *values)], axis=0)
    keep = filled & np.array([name in linked or not is_total(name) for name in names.names()])
    names = names[keep]
    names.refuse(names.cells == "", "names no patch. Fill in the name, or remove the row.")
    repeated = pd.Index(names.names()).duplicated()
    names.refuse(repeated, "is listed twice. Give each patch one row and its own name.")
    if not keep.any():
        raise InputError(f"{names.file} lists no patch under {listed([names.header])}. Add them.")
    return keep


def _quantity(key: str, columns: Mapping[str, Column]) -> NDArray:
    column, variable = columns[key], key.partition("_")[0]
    if key == "productivity":
        values = column.numbers()
        column.refuse(values < 0, "is negative. Productivity is 0 or more.")
        return values
    values = without_codes(column.numbers(small=True))
    if variable not in columns:
        raise InputError(f"{column.name} needs the mean beside it. Add a column `{variable}`.")
    mean = columns[variable]
    unit = unit_of(
        variable, column.name, [column.unit, column.header, mean.unit, mean.header], None
    )
    if key == variable:
        return converted(values, variable, unit, column.where)
    values = values / 1.8 if unit == "fahrenheit" else values
    column.refuse(np.abs(values) > _LARGEST_SWING, "is too large a seasonal swing. Correct it.")
    return values
