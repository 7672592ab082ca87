"""A variable's quality flags: which variables hold them, and what they mean (CF, section 3.5)."""

import re
from collections.abc import Mapping
from typing import Any

import numpy as np
import xarray as xr
from numpy.typing import NDArray

from marinepop.io.netcdf.opening import attribute, labels, numbers
from marinepop.io.records.quality import passes
from marinepop.io.remarks import Remarks, quoted
from marinepop.io.tables.headers import words

_FLAG_WORDS = {"q", "qc", "qf", "qa", "qv", "qcflag", "flag", "flags", "quality", "qartod"}
_FILLER_WORDS = {"control", "level", "code", "agg", "aggregate", "primary", "status", "data"}
# GHRSST grades a satellite's pixels from 0 to 5, and calls 4 acceptable and 5 best.
_GHRSST, _GHRSST_ACCEPTABLE = "quality_level", 4

_FAULT = (
    r"bad|fail\w*|suspect|suspicious|missing|invalid|reject\w*|questionable|doubtful|poor|errors?|"
    r"erroneous|worst|low quality|no data|non ?functional|malfunction\w*|outside|out of|spikes?|"
    r"faults?|faulty|\w*foul\w*|unusable|unacceptable|unreliable|land|cloudy?|problems?|issues?"
)
_SOUND = (
    r"good|ok|pass(ed)?|valid|accept(ed|able)|best|excellent|high quality|correct|clear|normal|"
    r"no (qc|quality control)|not (evaluated|checked|applied|used)|unchecked|unknown|none|"
    r"nominal|interpolated|changed|adjusted|corrected"
)
_HARMLESS_BITS = r"microwave|day|daytime|night|water|sea|ocean|lake|river|reserved|unused|spare"


def flag_variables(dataset: xr.Dataset, data: xr.DataArray, *, linked: bool = False) -> list[str]:
    """The flags of `data`: its ancillary ones and, unless `linked`, those named as its own."""
    ancillary = re.split(r"[\s,]+", str(data.attrs.get("ancillary_variables", "")))
    own = [word for word in words(str(data.name)) if word not in _FILLER_WORDS]
    found = []
    for name, one in dataset.variables.items():
        if name == data.name or not set(one.dims) <= set(data.dims):
            continue
        said, standard = words(str(name)), attribute(one, "standard_name")
        called = bool(_FLAG_WORDS.intersection(said)) or standard.endswith("flag")
        rest = [word for word in said if word not in _FLAG_WORDS | _FILLER_WORDS]
        of_data = standard.startswith(f"{attribute(data, 'standard_name')} ") or rest in ([], own)
        # An ancillary variable may also tell, say, delayed data from real-time data.
        meanings = " ".join(words(attribute(one, "flag_meanings")))
        judges = re.search(rf"\b({_FAULT}|good|ok|pass)\b", meanings) or "flag_masks" in one.attrs
        judges = judges or (not meanings and "status" in said)
        if said[-1:] == ["tests"]:  # QARTOD's string of digits, which another variable sums up
            continue
        if (name in ancillary and (called or judges)) or (called and of_data and not linked):
            found.append(str(name))
    return found


def unflagged(
    flags: xr.DataArray, where: str, settings: Mapping[str, Any], remarks: Remarks, alone: bool
) -> NDArray:
    """Which readings to keep, by a flag for each. `alone` if no other variable flags them."""
    wanted = {str(flag).lower() for flag in settings.get("good_flags", [])}
    conditions, codes, bits = _conditions(flags), _codes(flags), "flag_masks" in flags.attrs
    if wanted and not bits:
        named = [marked for meaning, marked in conditions if meaning.lower() in wanted]
        return np.any([passes(codes, where, settings), *named], axis=0)
    if flags.name == _GHRSST and len(_listed(flags, "flag_values")) in (0, 6):
        return numbers(flags) >= _GHRSST_ACCEPTABLE
    if not any(bits or _is_sound(meaning) is not None for meaning, _ in conditions):
        return passes(codes, where, settings)
    # Numbers under `good_flags` are meant for bits only where there is no other flag.
    excused = np.isin(codes, list(wanted)) & alone
    keep = np.ones(flags.size, dtype=bool)
    for meaning, marked in conditions:
        sound = meaning.lower() in wanted or _is_sound(meaning, _HARMLESS_BITS if bits else "")
        if sound is None and not wanted and marked.any():
            sound = bool(marked.mean() > 0.5)  # what marks most of a record describes it
            remarks.warn(
                f"{where}: the flag {quoted(meaning)} is not understood, and its readings are "
                f"{'kept' if sound else 'dropped'}. List the flags to keep under `good_flags`."
            )
        keep &= ~marked | bool(sound)
    return keep | excused


def faulty(flags: xr.DataArray) -> NDArray:
    """Which flags plainly state a fault. This is all that is asked of a time's or a depth's."""
    marks = [marked for meaning, marked in _conditions(flags) if _is_sound(meaning) is False]
    return np.any([np.zeros(flags.size, dtype=bool), *marks], axis=0)


def _conditions(flags: xr.DataArray) -> list[tuple[str, NDArray]]:
    """Each meaning, and where it holds. Empty if the attributes do not pair up."""
    meanings = _listed(flags, "flag_meanings")
    values, masks = _listed(flags, "flag_values"), _listed(flags, "flag_masks")
    if masks and flags.dtype.kind in "fiu" and all(re.fullmatch(r"-?\d+", one) for one in masks):
        if len(meanings) != len(masks):
            meanings = [f"bit {mask}" for mask in masks]
        set_bits = np.nan_to_num(numbers(flags)).astype(np.int64)
        parts = [set_bits & int(mask) for mask in masks]
        if len(values) == len(masks):  # several bits may then spell one of several states
            marks = [part == int(value) for part, value in zip(parts, values, strict=True)]
        else:
            marks = [part != 0 for part in parts]
        return list(zip(meanings, marks, strict=True))
    if not values or len(values) != len(meanings):
        return []
    codes = _codes(flags)
    undeclared = sorted(set(codes) - {*values, ""})
    pairs = zip([*meanings, *undeclared], [*values, *undeclared], strict=True)
    return [(meaning, codes == value) for meaning, value in pairs]


def _is_sound(meaning: str, also: str = "") -> bool | None:
    """Whether a flag's meaning speaks for a reading or against it; None if it is not clear."""
    text = " ".join(words(meaning))
    if re.search(rf"\b(no|not|without) ({_FAULT})\b", text):
        return True
    if re.search(rf"\b({_FAULT}|not (good|ok|valid|passed|accept\w+))\b", text):
        return False
    return True if re.search(rf"\b({_SOUND}|{also or _SOUND})\b", text) else None


def _codes(flags: xr.DataArray) -> NDArray:
    codes = labels(flags.copy(data=numbers(flags)) if flags.dtype.kind in "fiu" else flags)
    return np.where(codes == "nan", "", codes)


def _listed(flags: xr.DataArray | xr.Variable, name: str) -> list[str]:
    """An attribute's items, whether it is an array or, against the conventions, one text."""
    items = " ".join(labels(xr.DataArray(np.ravel(flags.attrs.get(name, [])))))
    return [re.sub(r"^(-?\d+)[bs]$", r"\1", item) for item in re.split(r"[\s,]+", items) if item]
