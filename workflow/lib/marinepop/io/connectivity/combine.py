"""Connectivity from any number of files, matched to the patches by name and averaged."""

from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any

from scipy.sparse import csr_array

from marinepop.errors import InputError
from marinepop.io.connectivity.edge_list import as_edge_list, read_edge_list
from marinepop.io.connectivity.links import Links, reordered
from marinepop.io.connectivity.matrix_frame import holds_numbers
from marinepop.io.connectivity.matrix_netcdf import read_netcdf_matrices
from marinepop.io.connectivity.matrix_table import read_matrix
from marinepop.io.formats import format_of
from marinepop.io.limits import check_size
from marinepop.io.remarks import Remarks, counted, did_you_mean, listed
from marinepop.io.tables.opening import Sheet, as_list, choose_sheets, open_sheets


def read_links(path: str | Path, settings: Mapping[str, Any], remarks: Remarks) -> Iterator[Links]:
    """The links in one file: a matrix or an edge list from each sheet or variable wanted."""
    source, wanted = settings.get("source"), as_list(settings.get("sheet"))
    if format_of(path).startswith("netcdf"):
        yield from read_netcdf_matrices(path, wanted, source, remarks)
        return
    small = settings.get("values") != "density" and settings.get("scale", 1) > 1e-3

    def suits(sheet: Sheet) -> bool:
        return sheet.label != settings.get("patches_sheet") and holds_numbers(sheet)

    sheets = open_sheets(path, settings.get("encoding"), remarks)
    for sheet in choose_sheets(path, sheets, wanted, suits):
        if table := as_edge_list(sheet, settings, remarks):
            yield read_edge_list(table, source, small)
        else:
            yield read_matrix(sheet, source, small, remarks)


def pooled(parts: Iterable[Links], remarks: Remarks) -> list[Links]:
    """Add up files with the same labels as they are read, so that a long series takes no memory."""
    groups: dict[Any, tuple[Links, int]] = {}
    for part in parts:
        key = (part.edge_list, part.total.shape, part.names and tuple(part.names))
        if key in groups:
            first, files = groups[key]
            total = first.total + part.total
            check_size(part.file, total.nnz, "links", "Set the smallest entries to 0.")
            part = Links(first.file, total, part.names, first.count + part.count, part.edge_list)
        else:
            files = 0
        groups[key] = part, files + 1
    for part, files in groups.values():
        kind = "an edge list" if part.edge_list else "a matrix"
        what = kind if part.count == 1 else f"{part.count:,} matrices, to be averaged,"
        others = f" and {files - 1:,} more like it" if files > 1 else ""
        remarks.note(
            f"{part.file}{others}: read {what} with {counted(part.total.nnz, 'link')} among "
            f"{counted(part.total.shape[0], 'patch' if part.names else 'unnamed patch')}."
        )
    return [part for part, _ in groups.values()]


def patch_names(parts: list[Links]) -> list[str]:
    """The patches where no table lists them: a matrix's labels, all that are linked, or numbers."""
    named = [part for part in parts if part.names is not None]
    if not named:
        return [str(number + 1) for number in range(parts[0].total.shape[0])]
    if unnamed := [part for part in parts if part.names is None]:
        raise InputError(
            f"{unnamed[0].file} has no names, but {named[0].file} has, so their patches cannot be "
            "matched. Label its rows and columns, or give their order in a table under `patches`."
        )
    matrices = [part for part in named if not part.edge_list]
    return list(dict.fromkeys(name for part in matrices[:1] or named for name in part.names or ()))


def average(parts: list[Links], patches: list[str], listed_in: str, remarks: Remarks) -> csr_array:
    """The mean matrix, in the order of `patches`, which the file `listed_in` gave."""
    total = csr_array((len(patches), len(patches)))
    for part in parts:
        total = total + _matched(part, patches, listed_in, remarks)
    if all(part.edge_list for part in parts):
        linked = {name for part in parts for name in part.names or ()}
        if lone := [name for name in patches if name not in linked]:
            remarks.note(f"{parts[0].file} has no link to or from {listed(lone)}.")
    return total / sum(part.count for part in parts)


def _matched(part: Links, patches: list[str], listed_in: str, remarks: Remarks) -> csr_array:
    if part.names is None:
        if part.total.shape[0] != len(patches):
            raise InputError(
                f"{part.file} has {counted(part.total.shape[0], 'patch')} and no names, but "
                f"{listed_in} has {len(patches):,}. Give both the same patches in the same order."
            )
        if listed_in != part.file:
            remarks.note(f"{part.file} has no names, so it is taken in the order of {listed_in}.")
        return part.total
    known, given = set(patches), set(part.names)
    unknown = [name for name in part.names if name not in known]
    absent = [name for name in patches if name not in given]
    if unknown or (absent and not part.edge_list):
        sides = [(part.file, unknown), (listed_in, absent)]
        only = " ".join(f"Only {file} has {listed(names)}." for file, names in sides if names)
        hint = did_you_mean(unknown[0], absent[:1000]) if unknown else ""
        if part.names in ([*map(str, range(first, len(patches) + first))] for first in (0, 1)):
            hint = " If the labels only count a matrix's rows, remove them to match by order."
        raise InputError(
            f"The names in {part.file} and {listed_in} do not match. {only} List the same patches "
            f"in both, spelt alike.{hint}"
        )
    return reordered(part.total, part.names, patches)
