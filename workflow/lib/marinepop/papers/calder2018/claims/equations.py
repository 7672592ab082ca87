"""The printed equations of section 3, each set beside what the symbolic reduction gives."""

from collections.abc import Sequence
from itertools import combinations, permutations

import numpy as np
import pandas as pd
import sympy
from sympy import Expr

from marinepop.papers.calder2018 import reductions
from marinepop.papers.calder2018.models import Settings, leaving, newborns_disperse
from marinepop.papers.calder2018.reductions import R0, dispersion, fecundity, local_r0, survival, xi
from marinepop.papers.evidence import agree, close, holds, tally
from marinepop.papers.measurements import Measurement, Measurements


def equation_claims() -> Measurements:
    """Equations (3.1), (3.4), (3.7), (3.8) and (3.10), and Remark 3.4."""
    passing = survival(3, 2) * survival(2, 1)
    escapes = [1 - survival(k, k) for k in reductions.STAGES]
    loop = reductions.one_region()[-1].transmission((3, 1), (3, 1))
    gain = reductions.input_output()[-1].transmission("v", "u")
    pair = reductions.between_regions(2)
    kept, first, second = [dispersion(p, p) for p in (1, 2)], local_r0(1), local_r0(2)
    quadratic = R0**2 - (kept[0] * first + kept[1] * second) * R0 + (sum(kept) - 1) * first * second
    loops = [xi(i, j) * xi(j, i) for i, j in combinations((1, 2, 3), 2)]
    loops += [xi(1, i) * xi(i, j) * xi(j, 1) for i, j in permutations((2, 3))]
    three = reductions.several_regions(3)
    last = sympy.numer(sympy.together(1 - three[-1].transmission(1, 1)))
    return {
        "equation_3_1": _identical(fecundity(3) * passing / sympy.prod(escapes), loop * R0),
        "equation_3_4": _identical(
            passing / (escapes[1] * escapes[2] - fecundity(3) * passing / R0), gain
        ),
        "equation_3_7": _identical(
            dispersion(1, 2) * second / (R0 - kept[1] * second), pair.transmission(1, 2)
        ),
        "equation_3_8": _identical(quadratic, reductions.two_region_polynomial()),
        "equation_3_10": _identical(1 - sum(loops), last, three[1].determinant()),
    }


def root_claims(settings: Settings) -> Measurements:
    """Equation (3.9), Remark 3.5 and Proposition 3.6, against the full matrices."""
    random = np.random.default_rng(settings["seed"])
    quadratic, cubic, same_side, rising, dominant = [], [], [], [], []
    for _ in range(settings["count"]):
        local, kept = random.uniform(0.1, 2, 3), random.random(2)
        trace = kept @ local[:2]
        root = (trace + np.sqrt(trace**2 + 4 * (1 - kept.sum()) * local[:2].prod())) / 2
        quadratic.append(close(newborns_disperse(local[:2], leaving(*(1 - kept))).r0, root))

        halves = (1 - np.eye(3)) / 2
        r0, *raised = (
            newborns_disperse(local * more, halves).r0 for more in 1 + np.eye(4, 3, k=-1) / 100
        )
        a, b = local @ np.roll(local, 1) / 4, local.prod() / 4
        cubic.append(close(r0**3, a * r0 + b))
        same_side.append((r0 > 1) == (a + b > 1))
        rising.append(min(raised) > r0)
        dominant.append(one_positive_root_dominates(*random.lognormal(0, 2, 2)))
    return {
        "equation_3_9": tally(quadratic),
        "three_region_cubic": tally(cubic),
        "three_region_threshold": tally(same_side),
        "three_region_rises": tally(rising),
        "cubic_roots": tally(dominant, "random cubics"),
    }


def one_positive_root_dominates(a: float, b: float) -> bool:
    """Proposition 3.6, for u³ - a u - b."""
    roots = np.roots([1, 0, -a, -b])
    real = roots.real[roots.imag == 0]
    return bool((real > 0).sum() == 1 and real.max() > -real.min())


def table_claims(table: pd.DataFrame, local: Sequence[float]) -> Measurements:
    """Each row of Table 3.1, as printed, against the reduction's formula and the matrices."""
    printed = {
        "table_all_leave": np.sqrt(np.prod(local)),
        "table_half_leave": np.mean(local),
        "table_none_leave": max(local),
        "table_one_way": local[1],
    }
    return {
        key: agree(
            [row.r0_by_formula, row.r0_by_matrices],
            value,
            f"Reduction gives {row.r0_formula}. At the assumed R1 = {local[0]:g} and "
            f"R2 = {local[1]:g} this, the full matrices and the table",
        )
        for (key, value), row in zip(printed.items(), table.itertuples(), strict=True)
    }


def _identical(printed: Expr, *reduced: Expr) -> Measurement:
    same = all(sympy.cancel(expression - printed) == 0 for expression in reduced)
    return holds(
        same, f"Symbolic graph reduction gives {'the same' if same else 'another'} expression"
    )
