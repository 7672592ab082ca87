"""Fits to counts that were simulated with known rates, and what they say of themselves."""

import json
from dataclasses import replace
from functools import cache

import numpy as np
import pandas as pd
import pytest
from scipy.sparse import csr_array

from marinepop.answers.calibration.figures import agreement_figure, evidence_figure
from marinepop.answers.calibration.network import calibrate_network
from marinepop.answers.calibration.site import calibrate_site
from marinepop.answers.network.productivity import louse_productivity
from marinepop.answers.site.intervals import bootstrap_site
from marinepop.answers.site.summary import site_from_settings, summarise_site
from marinepop.answers.site.tables import warming_table, year_table
from marinepop.audit.facts import facts_of
from marinepop.biology.hurford2019 import VitalRates
from marinepop.errors import InputError
from marinepop.io.results.network import read_network, write_network
from marinepop.pipeline.rules.calibration import check_counts
from marinepop.pipeline.rules.networks import demography_of, idle_settings
from support.counts import BACKGROUND, RETENTION, SCALE, WATER, invented_network, simulate_counts
from support.workflow import PROJECT

BOOTSTRAP = {"replicates": 39, "seed": 0}
RATE, FISH = 3e-9, 400_000

network_and_counts = cache(invented_network)


@cache
def site_counts(rate=RATE, **options):
    return simulate_counts(WATER, BACKGROUND, attachment=rate * FISH, **options)


@pytest.fixture
def fit_site(tmp_path):
    def fit(counts, **keys):
        counts.to_csv(tmp_path / "lice.csv", index=False)
        entry = {"temperature": WATER, "salinity": 32, "fish": FISH, "bootstrap": BOOTSTRAP}
        entry = {key: value for key, value in (entry | keys).items() if value is not None}
        entry["counts"] = {"files": [tmp_path / "lice.csv"]}
        site = site_from_settings(entry, None, VitalRates())
        calibration, found = calibrate_site(site, entry, "bay")
        site = site_from_settings(entry, None, VitalRates(), calibration)
        return site, calibration, found

    return fit


@pytest.fixture
def fit_network(tmp_path):
    def fit(network, counts, **keys):
        counts.to_csv(tmp_path / "lice.csv", index=False)
        settings = {"counts": {"files": [tmp_path / "lice.csv"]}, "bootstrap": BOOTSTRAP}
        return calibrate_network(network, settings | {"copepodid_days": 10} | keys, VitalRates())

    return fit


def says(sentences, words):
    return any(words in sentence for sentence in sentences)


@pytest.mark.parametrize(("rate", "every"), [(RATE, 7), (RATE, 14), (1e-9, 7)])
def test_a_sites_rates_come_back(fit_site, rate, every):
    counts = site_counts(rate, every=every)
    assert (counts.treatment != "").sum() > 2
    assert pd.to_datetime(counts.date).diff().max().days > 80  # a fallow
    site, calibration, _ = fit_site(counts)
    assert site.attachment_rate == pytest.approx(rate, rel=0.05)
    assert calibration["summary"]["background"] == pytest.approx(BACKGROUND, rel=0.1)


def test_monthly_counts_give_the_rate_nearly_and_a_warning(fit_site):
    site, calibration, _ = fit_site(site_counts(every=30))
    assert site.attachment_rate == pytest.approx(RATE, rel=0.15)
    assert says(calibration["warnings"], "about 30 days apart")


def test_no_count_ends_two_pairs(fit_site):
    pairs = fit_site(site_counts())[2].tables["pairs"]
    assert pairs.date.is_unique
    assert (pairs.date - pairs.first_date).dt.days.between(27, 29).all()


def test_the_report_gives_the_fitted_rates_and_doubts_the_background(fit_site):
    site, calibration, _ = fit_site(site_counts(fish_sampled=50))
    facts = dict(facts_of("site", summarise_site(site, None, None, calibration)))
    rate = facts["Fitted attachment rate, per fish and day"]
    assert rate.startswith(f"{site.attachment_rate:.4g} (95 % interval")
    assert "interval" not in facts["Fitted lice from elsewhere, per fish and day"]
    assert says(calibration["summary"]["verdict"], "may well be too high")


def test_a_networks_rates_come_back_and_become_its_links(fit_network):
    network, counts = network_and_counts()
    fitted, found = fit_network(replace(network, relative=True), counts)
    for name, true in {
        "scale": SCALE,
        "local_retention": RETENTION,
        "background": BACKGROUND,
    }.items():
        assert found.summary[name] == pytest.approx(true, rel=0.05)
    for before, after in zip([network, *network.seasons], [fitted, *fitted.seasons], strict=True):
        expected = found.summary["scale"] * before.probability.toarray()
        np.fill_diagonal(expected, found.summary["local_retention"])
        np.testing.assert_allclose(after.probability.toarray(), expected)
    assert not fitted.relative
    assert fitted.warnings == []
    assert found.summary["better_than_background"] is found.summary["links_help"] is True
    assert sum(found.summary["shares"].values()) == pytest.approx(1)
    pairs = found.tables["pairs"]
    np.testing.assert_allclose(pairs.predicted, pairs.filter(regex="survivors|new_").sum(axis=1))
    later = pairs.assign(date=pairs.date.dt.date).merge(counts.dropna(), on=["farm", "date"])
    np.testing.assert_allclose(later.adult_females, pairs.counted)


def test_the_rates_come_back_from_samples_of_twenty_fish(fit_network):
    _, found = fit_network(*network_and_counts(fish_sampled=20))
    for name, true in {"scale": SCALE, "local_retention": RETENTION}.items():
        assert found.summary[name] == pytest.approx(true, rel=0.1)
        assert found.summary["intervals"][name]["low"] < found.summary[name]
        assert found.summary["intervals"][name]["high"] > found.summary[name]


def test_unrecorded_treatments_do_make_the_fit_too_low(fit_site):
    site, calibration, _ = fit_site(site_counts().dropna().drop(columns="treatment"))
    assert site.attachment_rate < 0.8 * RATE
    assert says(calibration["warnings"], "the fit will be too low")


def test_the_interval_of_r0_is_that_of_each_draws_own_matrix(fit_network):
    network, counts = network_and_counts(fish_sampled=20)
    _, found = fit_network(network, counts)
    larvae = louse_productivity("hurford2019", {}, network.table.temperature.to_numpy(), 32)
    own, links = np.eye(len(larvae)), network.probability.toarray()
    roots = [
        abs(np.linalg.eigvals((kept * own + scale * links * (1 - own)) * larvae)).max()
        for kept, scale in zip(found.draws["local_retention"], found.draws["scale"], strict=True)
    ]
    expected = {"low": min(roots), "high": max(roots)}  # of 39 draws
    assert found.summary["intervals"]["r0"] == pytest.approx(expected, rel=1e-3)


def test_the_seed_decides_the_intervals_and_not_the_rates(fit_site):
    counts = site_counts(fish_sampled=50)
    one, again, other = (
        fit_site(counts, bootstrap={"replicates": 39, "seed": seed})[1]["summary"]
        for seed in (0, 0, 1)
    )
    assert one == again
    assert one["attachment_rate"] == other["attachment_rate"]
    assert one["intervals"] != other["intervals"]


def test_a_sites_intervals_carry_the_error_of_its_rate(fit_site):
    site, calibration, _ = fit_site(site_counts(fish_sampled=50))
    draws = calibration["attachment_rates"]
    uncertainty = bootstrap_site(site, None, **BOOTSTRAP, warming=(0,), attachment_rates=draws)
    summary = summarise_site(site, None, uncertainty, calibration)
    rate = summary["calibration"]["intervals"]["attachment_rate"]
    critical = summary["critical_stocking"] * summary["attachment_rate"]
    expected = {"low": critical / rate["high"], "high": critical / rate["low"]}
    assert summary["intervals"]["critical_stocking"] == pytest.approx(expected, rel=1e-3)
    assert "fitted to your lice counts" in summary["headline"][-1]


def test_the_counts_own_fish_set_the_rate_whatever_the_site_will_hold(fit_site):
    counts = site_counts().assign(fish=FISH)
    for given, expected in ((None, FISH), (1e6, 1e6)):
        site, *_ = fit_site(counts, fish=given)
        assert (site.fish, site.attachment_rate) == (expected, pytest.approx(RATE, rel=0.05))
    assert says(fit_site(site_counts(), fish=None)[1]["warnings"], "506,737 are assumed")


def test_a_rate_that_the_user_sets_is_used_beside_the_fitted_one(fit_site):
    site, calibration, _ = fit_site(site_counts(), attachment_rate=1e-9)
    assert site.attachment_rate == 1e-9
    assert calibration["summary"]["attachment_rate"] == pytest.approx(RATE, rel=0.05)
    assert "attachment_rates" not in calibration
    assert "not fitted" in summarise_site(site, None, None, calibration)["headline"][-1]


def test_a_scale_that_the_user_sets_is_used_and_stays_relative(fit_network):
    network, counts = network_and_counts()
    seasons = tuple(replace(one, probability=0.5 * one.probability) for one in network.seasons)
    scaled = replace(network, probability=0.5 * network.probability, seasons=seasons, relative=True)
    fitted, found = fit_network(scaled, counts, scale=0.5)
    assert found.summary["scale"] == pytest.approx(SCALE, rel=0.05)
    expected = scaled.probability.toarray()
    np.fill_diagonal(expected, found.summary["local_retention"])
    np.testing.assert_allclose(fitted.probability.toarray(), expected)
    assert fitted.relative
    assert says(fitted.warnings, "use your `scale` of 0.5")
    fitted, _ = fit_network(network, counts, local_retention=0.002)
    np.testing.assert_allclose(fitted.probability.diagonal(), 0.002)


def test_links_that_carry_nothing_are_said_to_add_nothing(fit_network):
    fitted, found = fit_network(*network_and_counts(scale=0, fish_sampled=50))
    assert found.summary["better_than_background"] is True
    assert found.summary["links_help"] is False
    assert fitted.warnings[0].startswith("The links add nothing")


def test_a_network_with_no_links_cannot_have_a_scale(fit_network, tmp_path):
    network, counts = network_and_counts(scale=0, fish_sampled=50)
    apart = replace(network, probability=csr_array(np.eye(len(network.table))), seasons=())
    fitted, found = fit_network(apart, counts)
    assert (found.summary["scale"], found.summary["intervals"]["scale"]) == (0, None)
    assert says(fitted.warnings, "`scale` could not be fitted")
    write_network(fitted, tmp_path / "network.nc")
    assert read_network(tmp_path / "network.nc").calibration == json.loads(
        json.dumps(found.summary)
    )


def test_a_rate_of_zero_is_not_taken_for_proof(fit_site):
    site, calibration, found = fit_site(site_counts(0))
    assert site.attachment_rate == 0
    uncertainty = bootstrap_site(
        site, None, **BOOTSTRAP, attachment_rates=calibration["attachment_rates"]
    )
    summary = summarise_site(site, None, uncertainty, calibration)
    assert summary["intervals"] is None
    assert summary["headline"][0].startswith("Your counts cannot tell")
    assert "no better than a steady background" in calibration["warnings"][0]
    assert says(summary["warnings"], "does not prove that there are none")
    assert not says(summary["notes"], "too cold")
    assert (warming_table(site, []).r0 == 0).all()
    assert year_table(site, 10).window_start.notna().all()
    tables = found.tables
    agreement_figure(tables["pairs"], tables["residuals"]).draw_without_rendering()
    evidence_figure(tables["coefficients"], tables["comparison"]).draw_without_rendering()


def test_too_few_stretches_give_no_intervals(fit_site):
    site, calibration, _ = fit_site(site_counts(years=2))
    assert set(calibration["summary"]["intervals"].values()) == {None}
    assert calibration["summary"]["better_than_background"] is None
    first = summarise_site(site, None, None, calibration)["headline"][0]
    assert first.endswith("support this fit too weakly to rely on it.")
    assert says(calibration["warnings"], "have no intervals")


def test_few_farms_are_redrawn_by_their_stretches(fit_network):
    fitted, _ = fit_network(*network_and_counts(farms=3, years=4))
    assert says(fitted.notes, "redrawing whole untreated stretches")
    assert says(fit_network(*network_and_counts())[0].notes, "redrawing whole farms")


def test_a_season_that_the_model_misses_is_named(fit_network):
    network, counts = network_and_counts()
    in_may = pd.to_datetime(counts.date).dt.month == 5
    fitted, _ = fit_network(
        network, counts.assign(adult_females=counts.adult_females * (1 + in_may))
    )
    assert says(fitted.warnings, "fewer lice than were counted in May.")


def test_too_few_pairs_are_refused_with_the_fate_of_every_count(fit_site):
    dates = pd.date_range("2020-01-02", periods=20, freq="7D")
    counts = pd.DataFrame({"date": dates, "adult_females": 0.2, "treatment": np.arange(20) == 12})
    # At 10 °C lice mature in 32 days: counts 5 to 7 alone are old enough, and end before the 12th.
    with pytest.raises(InputError) as refusal:
        fit_site(counts, temperature=10)
    for part in ("20 counts gave 3 usable", "4 had no count", "5 came too soon", "8 had a treat"):
        assert part in str(refusal.value)


def test_counts_that_no_rate_explains_are_refused(fit_site):
    with pytest.raises(InputError, match="nothing to fit"):
        fit_site(site_counts().assign(adult_females=0))
    with pytest.raises(InputError, match="No attachment rate fits"):
        fit_site(site_counts(), salinity=18)


def test_counts_bring_the_demography_that_they_were_fitted_under():
    config = {"hurford2019": {"vital_rates": {}}, "harrington2023": {"demography": {}}}
    assert demography_of(config, {"counts": "a.csv"})["demography"] == "hurford2019"
    assert demography_of(config, {})["demography"] == "harrington2023"
    for key, value in {"demography": "harrington2023", "productivity": 10}.items():
        with pytest.raises(InputError, match=f"networks.n.{key}"):
            check_counts({"n": {"counts": "a.csv", key: value}})
    with pytest.raises(InputError, match="needs `counts`"):
        check_counts({"n": {"local_retention": 0.1}})


def test_a_setting_that_nothing_uses_gets_a_warning():
    changed = {"treatments": 2, "copepodid_days": 5, "bootstrap": {"replicates": 399, "seed": 1}}
    assert len(idle_settings(PROJECT, changed)) == 3
    assert idle_settings(PROJECT, changed | {"counts": "a.csv"}) == [
        "`treatments` has no effect, as the network has no `seasonal`."
    ]
    assert idle_settings(PROJECT, changed | {"counts": "a.csv", "seasonal": True}) == []
    assert idle_settings(PROJECT, {"treatments": 10, "seasonal": False}) == []
