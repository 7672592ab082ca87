"""A matrix, or a stack of daily matrices, in netCDF. One matrix is in memory at a time."""

from collections.abc import Hashable, Iterator
from pathlib import Path

import numpy as np
import xarray as xr
from scipy.sparse import coo_array, csr_array, vstack
from tqdm import tqdm

from marinepop.errors import InputError
from marinepop.io.connectivity.links import Links, by_name, source_is_rows
from marinepop.io.limits import check_size
from marinepop.io.netcdf.opening import labels, open_netcdf
from marinepop.io.remarks import Remarks, listed, quoted, shown
from marinepop.io.tables import headers
from marinepop.io.tables.headers import best_matches

_CELLS_AT_ONCE = 2_000_000
_UNWRITTEN = 1e30  # netCDF fills what was never written with 9.97e36


def read_netcdf_matrices(
    path: str | Path, wanted: list[str], source: str | None, remarks: Remarks
) -> Iterator[Links]:
    """The sum of the matrices in each `wanted` variable, or in the only one that could hold any."""
    with open_netcdf(path) as dataset:
        for name in _variables(shown(path), dataset, wanted):
            data, where = dataset[name], f"{shown(path)}, variable {quoted(name)}"
            to, start = _ends(data, where, source, remarks)
            check_size(
                where,
                max(data.sizes[to], data.sizes[start]),
                "patches in a full matrix",
                "Give it as an edge list.",
            )
            total, count = _sum(data, to, start, where)
            matrix, names = by_name(where, total, _names(dataset, to), _names(dataset, start))
            for holder in (dataset, data):
                for key, say in {"notes": remarks.note, "warnings": remarks.warn}.items():
                    for sentence in str(holder.attrs.get(key, "")).splitlines():
                        say(sentence)
            yield Links(where, matrix, names, count)


def _variables(file: str, dataset: xr.Dataset, wanted: list[str]) -> list[str]:
    numeric = [
        str(name)
        for name, data in dataset.data_vars.items()
        if data.ndim >= 2
        and data.dtype.kind in "fiu"
        and not str(name).endswith(("bnds", "bounds"))
    ]
    if not numeric:
        raise InputError(f"{file} has no variable of two or more dimensions. Add the matrix.")
    found = wanted or [numeric[i] for i in best_matches(numeric, headers.LINK_VALUE)] or numeric
    if not set(found) <= set(numeric) or (len(found) > 1 and not wanted):
        raise InputError(
            f"{file} has the variables {listed(numeric)}. Name the one that holds the links, as in "
            f"`sheet: {numeric[0]}`."
        )
    return found


def _ends(
    data: xr.DataArray, where: str, source: str | None, remarks: Remarks
) -> tuple[Hashable, Hashable]:
    """The dimensions of destinations and of sources: by their names, or else by the setting."""
    dims = [str(dim) for dim in data.dims]
    if len(set(dims)) < len(dims):
        raise InputError(f"{where} uses one dimension twice. Name them destination and source.")
    to, start = (best_matches(dims, role) for role in (headers.DESTINATION, headers.SOURCE))
    if len(to) == len(start) == 1:
        if source is not None and (source == "rows") != (start < to):
            remarks.warn(f"{where}: followed its dimensions' names, and not `source: {source}`.")
        return dims[to[0]], dims[start[0]]
    places = [
        dim for dim in dims if headers.TIME.rank(dim) is None and headers.DAY.rank(dim) is None
    ]
    rows, columns = (places if len(places) >= 2 else dims)[-2:]
    return (columns, rows) if source_is_rows(where, source) else (rows, columns)


def _names(dataset: xr.Dataset, dim: Hashable) -> list[str] | None:
    """Text along a dimension, or else its coordinate."""
    along = [dataset[name] for name, one in dataset.variables.items() if one.dims == (dim,)]
    along.sort(key=lambda one: (one.dtype.kind not in "OSU", one.name != dim))
    if along and (along[0].dtype.kind in "OSU" or along[0].name == dim):
        return labels(along[0]).tolist()
    return None


def _sum(data: xr.DataArray, to: Hashable, start: Hashable, where: str) -> tuple[coo_array, int]:
    others = [dim for dim in data.dims if dim not in (to, start)]
    shape = [data.sizes[dim] for dim in others]
    count = int(np.prod(shape))
    check_size(where, count, "matrices in a stack", "Average some of them first.")
    if not data.size:
        raise InputError(f"{where} is empty. Write the file again.")
    height = max(1, _CELLS_AT_ONCE // data.sizes[start])
    tops = range(0, data.sizes[to], height)
    bands, links = [], 0
    with tqdm(total=count * len(tops), desc="Reading matrices", delay=5, disable=None) as progress:
        for top in tops:
            band = 0.0
            for step in np.ndindex(*shape):
                place = dict(zip(others, step, strict=True))
                part = data.variable.isel(place | {to: slice(top, top + height)}).load()
                values = part.transpose(to, start).to_numpy().astype(float)
                if (bad := np.argwhere(~((values >= 0) & (values < _UNWRITTEN)))).size:
                    row, column = bad[0]
                    place |= {to: top + row, start: column}
                    raise _bad_entry(where, place, values[row, column])
                band = band + values
                progress.update()
            bands.append(csr_array(band))
            links += bands[-1].nnz
            check_size(where, links, "links", "Set the smallest entries to 0.")
    return vstack(bands).tocoo(), count


def _bad_entry(where: str, place: dict, value: float) -> InputError:
    at = ", ".join(f"{dim} {index + 1}" for dim, index in place.items())
    problem = f"{value:g} is negative" if value < 0 else "the value is missing"
    return InputError(
        f"{where}, {at} (counting from 1): {problem}. Write the link's value, or 0 where there is "
        "no link."
    )
