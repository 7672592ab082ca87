"""Hurford et al. (2019) with other settings than the paper's, and the attachment fit."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from scipy.optimize import minimize_scalar

from marinepop.io.results.files import read_dataset, read_json
from marinepop.papers.evidence import spanned
from marinepop.papers.hurford2019.attachment import fit_attachment
from marinepop.papers.measurements import Measurement
from marinepop.seasonal.site import Site
from marinepop.seasonal.stages import simulate_site
from marinepop.seasonal.thresholds import site_thresholds
from support.workflow import run_workflow

BCB = Site([8.3, -0.8, -0.7], 31.7)
START = {"first_day": 60, "last_day": 360, "females_per_fish": 0.2}


def modelled(rate):
    """Chalimi and females on the days of eleven counts."""
    lice = simulate_site(replace(BCB, attachment_rate=rate), 300, adults=0.2, start_day=60)
    return np.array([lice.chalimi[::30], lice.adults[::30]])


def counts_of(chalimi, females):
    return pd.DataFrame(
        {
            "chalimi_per_fish": 0.6 * chalimi,
            "motiles_per_fish": 0.4 * chalimi + 2 * females,
            "adult_females_per_fish": females,
            "fish": 506_737,
            "estimated": False,
        }
    )


def test_the_attachment_fit_recovers_a_known_rate_in_spite_of_a_missing_count():
    chalimi, females = modelled(3e-9)
    chalimi[4] = np.nan
    fit = fit_attachment(BCB, counts_of(chalimi, females), START)
    assert float(fit.attachment_rate.sel(water="seasonal")) == pytest.approx(3e-9, rel=2e-5)


def test_the_attachment_fit_and_its_interval_agree_with_scipy():
    noisy = modelled(2e-9) + np.random.default_rng(0).normal(0, 1, (2, 11))

    def squares(rate):
        return np.sum((modelled(rate) - noisy) ** 2)

    best = 1e-9 * minimize_scalar(lambda x: squares(1e-9 * x), bounds=(1, 4)).x
    fit = fit_attachment(BCB, counts_of(*noisy), START).sel(water="seasonal")
    assert float(fit.attachment_rate) == pytest.approx(best, rel=1e-4)
    deviances = [
        22 * np.log(squares(end) / squares(best)) for end in fit.attachment_interval.values
    ]
    assert deviances == pytest.approx([3.841, 3.841], rel=0.03)


def test_a_range_skips_the_roundings_in_which_a_number_does_not_exist():
    variants = [{"a": Measurement(value), "b": Measurement(1.0)} for value in (None, 1.0, 3.0)]
    claims = spanned({"a": Measurement(2.0), "b": Measurement(None)}, variants)
    assert claims == {"a": Measurement(2.0, 1.0, 3.0), "b": Measurement(None)}


def test_newfoundlands_mean_salinity_gives_the_printed_exponent():
    exponent = site_thresholds(Site([6.0, -4.8, -2.5], 24.4)).floquet_exponent
    assert exponent == pytest.approx(-0.019, abs=5e-4)


@pytest.mark.workflow
def test_refits_and_lice_that_die_out_everywhere_change_the_results_and_break_nothing(tmp_path):
    paper = {
        "coefficients": "refitted",
        "vital_rates": {"viability": {"intercept": -20}, "chalimus_development": {"scale": 0}},
    }
    run = run_workflow(tmp_path, config={"papers": ["hurford2019"], "hurford2019": paper})
    assert "RuntimeWarning" not in run.stdout
    results = tmp_path / "results"

    refitted, printed = (
        read_json(results / f"sites/hurford2019-{site}/summary.json") for site in ("BCC", "IM3")
    )
    assert refitted["temperature"]["mean"] == pytest.approx(9.59, abs=0.005)
    assert printed["temperature"]["mean"] == 13
    notice = read_dataset(results / "data/hurford2019/thresholds.nc").notice
    assert notice.endswith("BCB, BCC, BCV, NS, NB, NL")
    assert set(pd.read_csv(results / "tables/hurford2019/table1.csv").notice) == {notice}

    status = pd.read_csv(results / "audit/claims.csv", index_col="id").status
    for claim in ("f_crit_im3", "nl31_grows", "window_closes", "threshold_trajectories"):
        assert status[f"hurford2019-{claim}"] == "differs"
    assert status["hurford2019-threshold_theorem"] == "reproduced"
