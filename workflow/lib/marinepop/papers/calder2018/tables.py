"""Table 3.1 of Calder et al. (2018), solved from the reduced graph of two regions."""

from collections.abc import Sequence

import pandas as pd
import sympy

from marinepop.papers.calder2018.models import leaving, newborns_disperse
from marinepop.papers.calder2018.reductions import R0, dispersion, local_r0, two_region_polynomial

HALF = sympy.Rational(1, 2)
# The shares of newborns that stay in region 1 and in region 2.
CASES = {
    (0, 0): "Every newborn changes region",
    (HALF, HALF): "A newborn is as likely to leave as to stay",
    (1, 1): "No newborn leaves",
    (0, 1): "Every newborn ends up in region 2",
}
LOCAL = sympy.symbols("R1 R2", positive=True)


def special_cases(local: Sequence[float]) -> pd.DataFrame:
    """R0 as a formula in the local numbers R1 and R2, and from the full matrices at `local`."""
    rows = []
    for stays, meaning in CASES.items():
        known = {dispersion(p, p): stays[p - 1] for p in (1, 2)}
        known |= {local_r0(p): LOCAL[p - 1] for p in (1, 2)}
        root = sympy.factor(sympy.Max(*sympy.solve(two_region_polynomial().subs(known), R0)))
        model = newborns_disperse(local, leaving(*(1 - float(share) for share in stays)))
        rows.append(
            {
                "stay_in_region_1": float(stays[0]),
                "stay_in_region_2": float(stays[1]),
                "r0_formula": str(root),
                "meaning": meaning,
                "assumed_R1": local[0],
                "assumed_R2": local[1],
                "r0_by_formula": float(root.subs(dict(zip(LOCAL, local, strict=True)))),
                "r0_by_matrices": model.r0,
            }
        )
    return pd.DataFrame(rows)
