"""Telling a file's format from its first bytes, since extensions often mislead."""

import gzip
import io
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any, Literal, TextIO

from marinepop.errors import InputError
from marinepop.io.remarks import shown

Format = Literal["text", "json", "workbook", "netcdf3", "netcdf4"]

_GZIP = b"\x1f\x8b"
_SIGNATURES: dict[tuple[bytes, ...], Format] = {
    (b"PK\x03\x04", b"\xd0\xcf\x11\xe0"): "workbook",
    (b"CDF\x01", b"CDF\x02"): "netcdf3",
    (b"\x89HDF",): "netcdf4",
}
_UNREADABLE = {
    (_GZIP, b"\xfd7zXZ", b"7z\xbc\xaf", b"BZh91AY"): "is compressed. Unpack it",
    (b"CDF\x05",): "is netCDF in the CDF-5 format. Convert it with `nccopy -k nc4`",
    (b"%PDF", b"\x89PNG", b"\xff\xd8\xff"): "is a document or picture. Give the table as CSV",
    (b"MATLAB ", b"\x93NUMPY", b"PAR1"): "is in a program's own format. Export it as CSV",
    (b"<!DOCTYPE", b"<!doctype", b"<html", b"<?xml"): "is a web page or XML. Export it as CSV",
    (b"version https://git-lfs",): "is a Git LFS pointer. Fetch the file with `git lfs pull`",
}


def format_of(path: str | Path) -> Format:
    """The format of a file that can be read, or an InputError that says what else it is."""
    if Path(path).is_dir():
        raise InputError(f"{shown(path)} is a folder. Name its files, as in '{shown(path)}/*.csv'.")
    try:
        with open_bytes(path) as file:
            start = file.read(64)
    except OSError as error:
        raise InputError(f"{shown(path)} cannot be opened: {error.strerror}.") from None
    if not start:
        raise InputError(f"{shown(path)} is empty. Export or download it again.")
    for signatures, problem in _UNREADABLE.items():
        if start.startswith(signatures):
            raise InputError(f"{shown(path)} {problem}.")
    for signatures, kind in _SIGNATURES.items():
        if start.startswith(signatures):
            if kind == "workbook" and is_compressed(path):
                raise InputError(f"{shown(path)} is compressed. Unpack it.")
            return kind
    name = Path(path).name.lower().removesuffix(".gz")
    return "json" if name.endswith((".json", ".geojson")) else "text"


def is_compressed(path: str | Path) -> bool:
    """Whether a file is packed with gzip."""
    with Path(path).open("rb") as file:
        return file.read(2) == _GZIP


@contextmanager
def open_bytes(path: str | Path) -> Iterator[IO[Any]]:
    """A file's bytes, unpacked as they are read if it is packed with gzip."""
    opener: Any = gzip.open if is_compressed(path) else open
    try:
        with opener(path, "rb") as file:
            yield file
    except (gzip.BadGzipFile, EOFError, zlib.error) as error:
        raise InputError(
            f"{shown(path)} cannot be unpacked ({error}). Download it again."
        ) from None


@contextmanager
def open_text(path: str | Path, encoding: str, errors: str = "strict") -> Iterator[TextIO]:
    """The same as text, with every kind of line end as one."""
    with open_bytes(path) as file:
        yield io.TextIOWrapper(file, encoding, errors)
