"""The pipeline's side of each claim of Harrington et al. (2023)."""

import xarray as xr

from marinepop.biology.harrington2023 import Demography
from marinepop.papers.harrington2023.claims import broughton, printed, theorems
from marinepop.papers.measurements import Measurements


def measure(data: xr.Dataset, demography: Demography, quoted: printed.Quoted) -> Measurements:
    """Every claim's measurement. The authors' data, if given, come before the printed tables."""
    on_network = broughton.measure(data, demography)
    in_print = {
        key: found
        for key, found in printed.measure(demography, quoted).items()
        if key not in on_network or on_network[key].needs_data
    }
    return on_network | in_print | theorems.measure(demography)
