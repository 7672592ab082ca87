"""The opening sentences say what the numbers show, and no more."""

import re
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from scipy.optimize import brentq

from marinepop.answers.growth import FASTEST_SEEN, exponent_at, r0_growing_at
from marinepop.answers.network.answer import answer_network
from marinepop.answers.network.figures import NetworkFigures
from marinepop.answers.network.inputs import ingest_network
from marinepop.answers.seasonal.answer import answer_seasonal_network
from marinepop.answers.seasonal.figures import contribution_figure
from marinepop.answers.site.fit import fit_site
from marinepop.answers.site.headline import site_headline
from marinepop.answers.site.summary import summarise_site
from marinepop.audit.facts import facts_of
from marinepop.biology.hurford2019 import VitalRates
from marinepop.plots.labels import PointLabels
from marinepop.seasonal.network import SeasonalNetwork
from marinepop.seasonal.site import Site
from support.networks import network_of
from support.workflow import PROJECT

LINKS = np.array([[2, 1, 0], [2, 9, 1], [1, 2, 2]]) * 5e-4
WATER = {"temperature": 9, "temperature_sin": -4, "temperature_cos": -3}
WATER |= {"salinity": 31, "salinity_sin": 0, "salinity_cos": 0}
SEASONAL = {"vital_rates": {}, "copepodid_days": 10}
BCB = Site([8.3, -0.8, -0.7], 31.7)


def answers_of(links, seasonal=None, **columns):
    network = network_of(links, **(WATER | columns))
    return answer_network(network, "hurford2019", {}, closures=1, seasonal=seasonal)


def test_the_bound_on_growth_is_the_top_of_norways_fastest_month():
    counted = pd.read_csv(PROJECT / "resources/hurford2019/norway_untreated_growth.csv")
    assert counted["high"].max() == FASTEST_SEEN


@pytest.mark.parametrize("link", [1e-4, 3e-3, 0.2])
def test_the_growth_that_goes_with_an_r0_is_the_seasonal_models_in_constant_water(link):
    model, water = SeasonalNetwork([[link]], 11, 30), (11, 30, VitalRates())
    assert exponent_at(model.r0(), *water) == pytest.approx(model.floquet_exponent(), rel=1e-3)
    assert r0_growing_at(exponent_at(7, *water), *water) == pytest.approx(7)


def test_a_site_leads_with_r0_per_generation_and_its_doubling_time():
    summary = summarise_site(Site(10, 31, attachment_rate=2.4e-9), None)
    first, when, stocking, sure = summary["headline"]
    # The closed form has an exponent of 0.020948, an R0 of 2.53637² and 78,257 fish.
    assert "increase" in first and "every 33 days" in first and "R0 = 6.43 per generation" in first
    assert "no season" in when and "78,000 fish" in stocking and "not fitted" in sure
    assert list(summary)[:2] == ["headline", "r0_adult_to_adult"]
    assert facts_of("site", summary)[0] == ("R₀ per generation", "6.433")


def test_a_sites_months_follow_its_water():
    north, south = (summarise_site(Site([10, 0, swing], 31), None) for swing in (-4, 4))
    assert re.search("rise fastest in (May|June|July)", north["headline"][1])
    assert re.search("rise fastest in (November|December|January)", south["headline"][1])


@pytest.mark.parametrize(
    ("site", "words"),
    [
        (Site(10, 31, fish=1e4), "decline .* halve"),
        (Site(-1, 31), "no viable egg"),
        (Site(14, 33, fish=2e7), "faster than has been seen"),
    ],
)
def test_other_sites(site, words):
    summary = summarise_site(site, None)
    assert re.search(words, summary["headline"][0])
    assert any("`counts`" in text for text in summary["warnings"]) == ("faster" in words)


def test_an_interval_that_holds_1_gives_no_verdict_and_only_a_used_fit_is_called_one():
    summary = summarise_site(BCB, None)
    unsure = summary | {"intervals": {"r0_adult_to_adult": {"low": 0.8, "high": 5}}}
    assert "cannot tell" in site_headline(BCB, unsure)[0]
    for used, words in ((True, "fitted to your lice counts. Good."), (False, "not fitted")):
        fitted = summary | {"calibration": {"used": used, "verdict": ["Good."]}}
        assert words in site_headline(BCB, fitted)[-1]


@pytest.mark.parametrize(
    ("found", "first", "last"),
    [
        ({}, "decline .* from elsewhere keep arriving", "Overall.$"),
        ({"links_help": None}, "decline", "Overall. Links.$"),
        ({"better_than_background": False}, "cannot tell", "Overall.$"),
        ({"used": False}, "decline", "that you set"),
    ],
)
def test_a_fitted_network_says_no_more_than_its_counts_support(found, first, last):
    fit = {"background": 0.004, "verdict": ["Overall.", "Links."], **found}
    network = replace(network_of(LINKS / 100, **WATER), calibration=fit)
    headline = answer_network(network, "hurford2019", {}, closures=0).summary["headline"]
    assert re.search(first, headline[0]) and re.search(last, headline[-1])


def test_a_network_names_its_leader_and_what_closing_it_does():
    first, leader, closure, *_ = answers_of(LINKS).summary["headline"]
    r0 = np.linalg.eigvals(LINKS).real.max() * VitalRates().productivity(9, 31)
    days = np.log(2) / SeasonalNetwork(LINKS, 9, 31).floquet_exponent()
    assert f"every {days:.0f} days (R0 = {r0:.3g} per generation)" in first
    assert "is 'p1': a louse there leaves 1.8 times" in leader  # 12 against a mean of 20 / 3
    cut = 1 - 1e-3 / np.linalg.eigvals(LINKS).real.max()
    assert "Closing 'p1'" in closure and f"by {100 * cut:.0f} %" in closure
    assert "stands out" in answers_of(np.eye(4) / 1000).summary["headline"][1]


def test_the_warning_begins_where_the_full_model_passes_the_bound():
    edge = brentq(
        lambda p: SeasonalNetwork([[p]], 9, 31).floquet_exponent() - FASTEST_SEEN,
        1e-3,
        1,
        rtol=1e-3,
    )
    below, above = (answers_of([[edge * factor]]).summary for factor in (0.98, 1.02))
    assert below["warnings"] == [] and "double" in below["headline"][0]
    assert re.search("beyond anything seen.*`counts`.*`scale`", above["warnings"][0])
    assert "only to compare" in above["headline"][0]
    assert answers_of([[1]], productivity=1e4).summary["warnings"] == []  # these are not lice


@pytest.mark.parametrize("flags", [{"relative": True}, {"stand_in": "Invented."}])
def test_a_relative_or_stand_in_headline_is_the_same_at_any_scale(flags):
    weak, strong = (answers_of(LINKS * k, SEASONAL, **flags).summary for k in (0.01, 10))
    assert weak["r0"] < 1 < strong["r0"] and weak["headline"] == strong["headline"]
    assert re.search("only relative|stand-in", weak["headline"][0])


def test_r0s_on_either_side_of_1_get_a_warning():
    summary = answers_of(LINKS, SEASONAL).summary
    between = answers_of(LINKS / np.sqrt(summary["r0"] * summary["r0_with_seasons"]), SEASONAL)
    assert any("depends on the model" in warning for warning in between.summary["warnings"])
    assert not any("depends on the model" in warning for warning in summary["warnings"])


def test_closing_every_farm_is_not_offered_as_a_choice():
    network = network_of(LINKS, **WATER)
    some, every = (answer_network(network, "hurford2019", {}, n).summary for n in (2, 3))
    assert "best choice" in " ".join(some["headline"])
    assert "best choice" not in " ".join(every["headline"])


def test_a_seasonal_network_leads_with_one_r0_and_one_ranking_in_both_summaries():
    whole = answers_of(LINKS, SEASONAL, temperature=[14, 5, 9])
    seasonal = answer_seasonal_network(
        network_of(LINKS, **(WATER | {"temperature": [14, 5, 9]})), {}, treatments=1
    )
    assert whole.summary["headline"][:3] == seasonal.summary["headline"][:3]
    assert whole.summary["r0_with_seasons"] == seasonal.summary["r0"] != whole.summary["r0"]
    assert facts_of("network", whole.summary)[0] == facts_of("seasonal", seasonal.summary)[0]
    ranked = whole.tables["patches"]["contribution_with_seasons"]
    assert list(ranked) == pytest.approx(list(seasonal.tables["farms"]["mean_contribution"]))


@pytest.mark.parametrize(
    ("scale", "relative", "coloured"), [(1, False, True), (1, True, False), (100, False, False)]
)
def test_sources_are_coloured_only_where_1_means_something(scale, relative, coloured):
    network = network_of(scale * LINKS, relative=relative, **WATER)
    figure = contribution_figure(answer_seasonal_network(network, {}, treatments=0).year)
    texts = [text for axes in figure.axes for text in (axes.get_ylabel(), axes.get_title("left"))]
    assert any("source" in text for text in texts) == coloured
    assert (figure.axes[0].images[0].get_cmap().name == "viridis") != coloured
    assert bool(figure.get_suptitle()) != coloured


def test_the_map_of_many_farms_names_the_leaders_and_rings_the_plan():
    links = np.diag(np.arange(40.0)) / 1e5
    links[39] += np.linspace(0.01, 0, 40)  # the first farms lead, and the last one holds R0
    answers = answers_of(links, latitude=np.linspace(60, 61, 40), longitude=5.0)
    tables = [answers.tables[name] for name in ("patches", "transients", "closure_plan")]
    axes = NetworkFigures(answers.matrices, *tables, 1, [], []).map().axes[0]
    (rings,) = [one for one in axes.collections if one.get_label() == "Planned closure"]
    assert rings.get_offsets().tolist() == [[5, 61]]
    assert set(axes.findobj(PointLabels)[0].named) == {39, *range(10)}


def test_fish_numbers_in_a_table_are_said_to_be_unused(tmp_path):
    rows = [f"2020-{month:02}-15,9,31,500000,0.2" for month in range(1, 13)]
    header = "temperature,salinity,Number of fish,Females / fish"
    (tmp_path / "site.csv").write_text("\n".join([f"date,{header}", *rows]))
    (tmp_path / "farms.csv").write_text(f"farm,lat,lon,{header}\na,60,5,9,31,500000,0.2\n")
    site = fit_site([tmp_path / "site.csv"], {})
    network = ingest_network({"distance": {"reach": 10}, "patches": tmp_path / "farms.csv"})
    for notes in (site.notes, network.notes):
        assert any("fish numbers in 'Number of fish' are not used" in note for note in notes)
