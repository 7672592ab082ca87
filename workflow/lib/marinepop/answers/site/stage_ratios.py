"""The make-up of a louse population, in the terms of Fig. 3 of Hurford et al. (2019)."""

import numpy as np
from numpy.typing import NDArray

from marinepop.seasonal.stages import Stages


def stage_ratios(stages: Stages) -> dict[str, NDArray]:
    """Each stage per parasite, and the parasites' relative growth per day.

    Parasites are the lice on the fish: chalimi, pre-adults and adults of both sexes.
    """
    numerators = {
        "chalimus_share": stages.chalimi,
        "nauplii_per_parasite": stages.nauplii,
        "copepodids_per_parasite": stages.copepodids,
        "larvae_per_parasite": stages.larvae,
        "parasite_growth": stages.parasite_change,
    }
    parasites = np.where(stages.parasites > 0, stages.parasites, np.nan)
    return {name: values / parasites for name, values in numerators.items()}
