"""Networks for tests, made without any file."""

import numpy as np
import pandas as pd
from scipy.sparse import csr_array

from marinepop.io.results.network import PATCH_UNITS, Network


def network_of(probability, names=None, *, stand_in="", relative=False, **columns):
    """A network with these links. Other keywords are columns of its patch table."""
    links = csr_array(probability, dtype=float)
    names = names or [f"p{index}" for index in range(links.shape[0])]
    table = dict.fromkeys(PATCH_UNITS, np.nan) | {"closed": False} | columns
    patches = pd.DataFrame(table, pd.Index(names, name="patch"))
    return Network(links, links, patches, stand_in=stand_in, relative=relative)
