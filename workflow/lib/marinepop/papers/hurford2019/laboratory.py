"""The vital rates beside the laboratory points of Fig. S.1 of Hurford et al. (2019)."""

import numpy as np
import pandas as pd
import xarray as xr

from marinepop.biology.hurford2019 import VitalRates
from marinepop.papers.hurford2019.datasets import variable


def refit_vital_rates(points: pd.DataFrame, temperature_term: bool = False) -> dict[str, float]:
    """Least-squares coefficients of equations (S.2), (S.3), (S.6) and (S.8) of Hurford et al.

    With `temperature_term`, (S.6) is fitted as the authors did, to temperature as well.
    """
    used = dict(tuple(points[points.used_in_fit == 1].groupby("quantity")))
    fits: dict[str, float] = {}

    def regress(name: str, response: pd.Series, **terms: pd.Series) -> None:
        design = np.column_stack([np.ones(len(response)), *terms.values()])
        coefficients = np.linalg.lstsq(design, response)[0]
        for term, value in zip(("intercept", *terms), coefficients, strict=True):
            fits[f"{name}_{term}"] = float(value)

    for name, quantity in (
        ("egg_strings", "hatch_time"),
        ("nauplius_development", "nauplius_duration"),
    ):
        rows = used[quantity]
        regress(name, -np.log(rows.value), slope=np.log(rows.temperature_C / 10))
    rows = used["copepodid_survival_time"]
    extra = {"temperature": rows.temperature_C} if temperature_term else {}
    regress("copepodid_mortality", -np.log(rows.value), slope=rows.salinity_psu, **extra)
    rows = used["egg_viability"]
    regress(
        "viability",
        rows.value,
        temperature=np.log(rows.temperature_C),
        salinity=np.log(rows.salinity_psu),
    )
    return fits


def life_history(rates: VitalRates) -> xr.Dataset:
    """Fig. S.1a to h: the vital rates as the experiments measured them.

    Where a quantity depends on both variables, the other is as in the experiments: 10 °C or 34 psu.
    """
    temperature, salinity = np.linspace(1, 21, 201), np.linspace(0, 36, 181)
    nauplius_days = 1 / rates.nauplius_development(10)
    curves = {
        "viability_by_salinity": ("salinity", rates.viability(10, salinity), "1"),
        "viability_by_temperature": ("temperature", rates.viability(temperature, 34), "1"),
        "eggs_per_string": ("temperature", rates.eggs_per_string(temperature), "1"),
        "hatch_time": ("temperature", 1 / rates.string_rate(temperature), "day"),
        "nauplius_duration": ("temperature", 1 / rates.nauplius_development(temperature), "day"),
        "chalimus_duration": ("temperature", 1 / rates.chalimus_development(temperature), "day"),
        "nauplius_survival": (
            "salinity",
            np.exp(-rates.nauplius_mortality(salinity) * nauplius_days),
            "1",
        ),
        "copepodid_survival_time": ("salinity", 1 / rates.copepodid_mortality(salinity), "day"),
        "parasitic_survival_time": ("salinity", 1 / rates.parasite_mortality(salinity), "day"),
    }
    return xr.Dataset(
        {name: variable(*curve) for name, curve in curves.items()},
        {
            "temperature": variable("temperature", temperature, "degC"),
            "salinity": variable("salinity", salinity, "psu"),
        },
    )
