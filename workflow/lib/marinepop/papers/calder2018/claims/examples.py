"""The claims about Example 3 and the round goby. Their inputs are exact, so none has a range."""

import numpy as np
from numpy.typing import ArrayLike

from marinepop.matrices.perron import perron_vectors
from marinepop.matrices.usher import newborn_submatrix
from marinepop.papers.calder2018.claims.evidence import agreement
from marinepop.papers.calder2018.models import Settings, example_3, goby
from marinepop.papers.measurements import Measurement

# For finite differences.
_STEP = 1e-6


def example_3_claims(settings: Settings, found: Settings) -> dict[str, Measurement]:
    """The numerical example of section 3.3."""
    case = found["cases"][0]
    model = example_3(settings).at_dispersion_rate(case["dispersion"])
    newborns = perron_vectors(newborn_submatrix(model.N, model.stages)).right
    return {
        "example_critical_dispersion": Measurement(found["critical_dispersion"]),
        "example_local_r0": Measurement(max(found["local_r0"])),
        "example_local_growth_rate": Measurement(max(found["local_growth_rates"])),
        "example_r0": Measurement(case["r0"]),
        "example_alternative_r0": Measurement(case["alternative_r0"]),
        "example_growth_rate": Measurement(case["growth_rate"]),
        "example_rescued": Measurement(
            max(found["local_r0"]) < 1 < min(case["r0"], case["growth_rate"]),
            detail=f"The total goes from 1 to {np.sum(case['totals'], axis=0)[-1]:.4g} "
            f"in {settings['steps']} steps.",
        ),
        "example_newborn_distribution": agreement(newborns, [0, 1], "in both regions"),
    }


def example_3_formula_claims(settings: Settings, found: Settings) -> dict[str, Measurement]:
    """The closed forms of section 3.3 and Remark 3.7, against the full matrices."""
    R, p = settings["local_r0"], settings["survival_ratio"]
    d, r0, alternative = (np.array(found[key]) for key in ("dispersion", "r0", "alternative_r0"))
    model, case = example_3(settings), found["cases"][0]
    rates, over_d = np.linspace(0, 1, 11), f"at {len(d)} dispersion rates"
    some = [model.at_dispersion_rate(rate) for rate in rates]
    submatrices = [[newborn_submatrix(X, 2) for X in (each.N, each.W)] for each in some]
    printed = [
        [[[1 - x, p * x * (1 - x)], [x, p * x**2 + 1 - x]], [[1, p * x], [0, 1 - x]]] for x in rates
    ]
    swapped = [example_3(settings, swapped=True).at_dispersion_rate(rate) for rate in rates]
    # Survival in region 2 may be just short of 1, so the ratio is moved down.
    poorer = example_3({**settings, "survival_ratio": p * (1 - _STEP)})
    gains = [a.r0 - poorer.at_dispersion_rate(x).r0 for a, x in zip(some, rates, strict=True)]
    critical = (1 + np.sqrt(p / R)) * (1 - R) / (p - R)
    formula = R / 2 * (2 * (1 - d) + p * d**2 + np.sqrt(p) * d * np.sqrt(4 * (1 - d) + p * d**2))
    slope = (model.at_dispersion_rate(_STEP).r0 - r0[0]) / _STEP
    return {
        "example_submatrices": agreement(submatrices, R * np.array(printed), "at 11 rates"),
        "example_r0_formula": agreement(r0, formula, over_d),
        "example_alternative_formula": agreement(alternative, ((p - 1) * d + 1) * R, over_d),
        "example_ends": agreement([r0[[0, -1]], alternative[[0, -1]]], [R, p * R], "at both ends"),
        "example_initial_slope": agreement(slope, (p**0.5 - 1) * R, "by a finite difference", 1e-4),
        "example_rises_with_d": _rises(r0, over_d),
        "example_rises_with_p": Measurement(
            bool(min(gains[1:]) > 0),
            detail="Tried at 10 rates above 0. At d = 0, where R0 is R, p has no effect.",
        ),
        "example_critical_formula": (
            Measurement(bool(critical > 1), detail="R0 stays below 1 at every dispersion rate.")
            if found["critical_dispersion"] is None
            else agreement(found["critical_dispersion"], critical, "at the critical rate")
        ),
        "example_square_root": agreement(
            [each.growth_rate**2 for each in some] + [case["growth_rate"] ** 2],
            [each.r0 for each in some] + [case["r0"]],
            "at 11 rates",
        ),
        "swapped_falls": _rises([-each.r0 for each in swapped], "at 11 rates"),
        "swapped_ends": agreement([swapped[0].r0, swapped[-1].r0], [R, R / p], "at both ends"),
        "swapped_alternative": agreement([m.alternative_r0 for m in swapped], R, "at 11 rates"),
    }


def goby_claims(settings: Settings, found: Settings) -> dict[str, Measurement]:
    """Section 4."""
    R, p, q = (settings[key] for key in ("local_r0", "survival_ratio", "juvenile_dispersion"))
    s21, s32 = settings["larval_survival"], settings["juvenile_advance"]
    s22, s33 = settings["juvenile_stay"], settings["adult_survival"]
    slow, fast = found["cases"]
    curves = np.array([found["r0"], found["alternative_r0"]])
    fecundity = goby(settings).fecundity[-1]
    printed = [R * (1 - k * s22) * (1 - k * s33) / (k**2 * s21 * s32) for k in (1, p)]
    factor = (p * q + (1 - q) * (1 - p * s22)) / (1 - p * (1 - q) * s22)
    by_return = [goby({**settings, "juvenile_dispersion": x}).r0 for x in np.linspace(0, 1, 11)]
    critical = found["critical_dispersion"]
    return {
        "goby_r0_half": Measurement(slow["r0"]),
        "goby_alternative_r0_half": Measurement(slow["alternative_r0"]),
        "goby_r0_three_quarters": Measurement(fast["r0"]),
        "goby_alternative_r0_three_quarters": Measurement(fast["alternative_r0"]),
        "goby_critical_dispersion": Measurement(critical),
        "goby_either_side": Measurement(
            critical is not None
            and slow["dispersion"] < critical < fast["dispersion"]
            and slow["growth_rate"] < 1 < fast["growth_rate"],
            detail=f"The growth rates are {slow['growth_rate']:.4f} and "
            f"{fast['growth_rate']:.4f} a month.",
        ),
        "goby_fecundities": agreement(fecundity, printed, "in both regions"),
        "goby_first_region_breeds": Measurement(
            bool(fecundity[0] > fecundity[1]),
            detail=f"The fecundities are {fecundity[0]:.4g} and {fecundity[1]:.4g}.",
        ),
        "goby_full_dispersion": agreement(curves[:, -1], factor * R, "for both numbers"),
        "goby_greatest_at_full": agreement(curves.max(axis=1), curves[:, -1], "for both numbers"),
        "goby_all_return": agreement(by_return[-1], p * R, "at q = 1"),
        "goby_larvae_inhibited": _rises(found["r0"], f"at {curves.shape[1]} dispersion rates"),
        "goby_juveniles_inhibited": Measurement(
            bool((np.diff(by_return) > 0).all() and np.isclose(by_return[0], R)),
            detail=f"At d = 1, R0 is {by_return[0]:.4g} when no juvenile returns, and "
            f"{by_return[-1]:.4g} when all do.",
        ),
    }


def _rises(values: ArrayLike, where: str) -> Measurement:
    first, last = np.abs(values)[[0, -1]]
    detail = f"Tried {where}, over which it goes from {first:.4g} to {last:.4g}."
    return Measurement(bool((np.diff(values) > 0).all()), detail=detail)
