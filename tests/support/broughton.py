"""Invented files in the place of the authors' data, built to fit some of the paper's claims."""

from functools import cache

import numpy as np
import pandas as pd
from scipy.optimize import brentq
from scipy.sparse import csr_array

from marinepop.biology.harrington2023 import Demography
from marinepop.io.results.network import Network

TABLE_2 = np.array(
    [
        [1355, 1582, 1462, 239, 244, 612, 1064, 111, 56, 1060],
        [1529, 33, 331, 175, 1255, 1143, 1483, 1348, 584, 464],
    ]
).ravel()
RANGES = {"temperature": [6, 14], "salinity": [16, 30]}
CLOSED = ["4", "5", "8", "9", "11", "12", "13", "14", "20"]


@cache
def invented_farms():
    """Table 2 to the digit, but for farm 1 (1 % high) and farm 3 (half)."""
    wanted = TABLE_2 * np.r_[1.01, 1, 0.5, np.ones(17)]
    salinity = [
        brentq(lambda s, larvae: Demography().productivity(9, s) - larvae, 10, 35, args=(larvae,))
        for larvae in wanted
    ]
    table = pd.DataFrame({"farm": range(1, 21), "temperature": 9.0, "salinity": salinity})
    return table, wanted


def invented_connectivity(productivity):
    """A matrix of rank one, whose R0 is therefore a plain sum: 2.33."""
    sent, received = TABLE_2 / 2000, np.ones(20)
    sent[[17, 1, 16, 10]] = 1.1, 1.05, 1.02, 0.3
    received[[2, 6, 15]] = 4, 3, 2  # the paper has farm 16 before farm 7
    return np.outer(received, sent) * 2.33 / (received * sent * productivity).sum()


def invented_network():
    """The two together, with no positions, and farm 11 closed."""
    farms, productivity = invented_farms()
    table = farms.set_axis(farms.farm.astype(str)).assign(latitude=np.nan, longitude=np.nan)
    links = csr_array(invented_connectivity(productivity))
    return Network(links, links, table.assign(closed=table.farm == 11))
