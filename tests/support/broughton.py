"""Invented files in the place of the authors' data, built to fit some of the paper's claims."""

import numpy as np
import pandas as pd
from scipy.optimize import brentq

from marinepop.biology.harrington2023 import Demography

TABLE_2 = np.array(
    [
        [1355, 1582, 1462, 239, 244, 612, 1064, 111, 56, 1060],
        [1529, 33, 331, 175, 1255, 1143, 1483, 1348, 584, 464],
    ]
).ravel()
CLOSED = ["4", "5", "8", "9", "11", "12", "13", "14", "20"]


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
