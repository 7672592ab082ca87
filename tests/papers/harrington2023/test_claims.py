from dataclasses import replace

import numpy as np
import pytest
from scipy.sparse import csr_array

from marinepop.biology.harrington2023 import Demography
from marinepop.io.results.network import Network
from marinepop.papers.harrington2023 import figures
from marinepop.papers.harrington2023.claims.broughton import broughton_claims
from marinepop.papers.harrington2023.experiments import solve
from marinepop.papers.harrington2023.tables import table1
from support.broughton import invented_connectivity, invented_farms

DEMOGRAPHY = Demography()
RANGES = {"temperature": [6, 14], "salinity": [16, 30]}


@pytest.fixture(scope="module")
def network():
    farms, productivity = invented_farms()
    table = farms.set_axis(farms.farm.astype(str)).assign(latitude=np.nan, longitude=np.nan)
    links = csr_array(invented_connectivity(productivity))
    return Network(links, links, table.assign(closed=table.farm == 11))


def measured(network):
    return broughton_claims(solve(network, DEMOGRAPHY, RANGES), DEMOGRAPHY, 100)


def test_table_1_s_formulas_are_those_in_use():
    demography = Demography(eggs_linear=-0.5, preadult_shape=2)
    values = {"exp": np.exp, "log": np.log, "T": 8.0, "S": 27.0, "a": 12.0}
    for row in table1(demography, 100).itertuples():
        values[row.symbol] = eval(row.function.replace("^", "**"), values)
    assert values["S(a)"] == pytest.approx(demography.survival(12, 27))
    assert values["m_c(a)"] == pytest.approx(demography.maturation_rate("chalimus", 12, 8))
    assert values["m_p(a)"] == pytest.approx(demography.maturation_rate("preadult", 12, 8))
    assert values["b"] == pytest.approx(demography.birth_rate(8, 27))


def test_on_the_surface_each_farm_keeps_its_ratio_to_the_mean(network):
    salinity = network.table.salinity
    broughton = solve(network, DEMOGRAPHY, RANGES)
    K = network.probability.toarray() * DEMOGRAPHY.productivity(14, 16 * salinity / salinity.mean())
    corner = broughton.sel(mean_temperature=14, mean_salinity=16)
    assert corner.r0_surface == pytest.approx(np.linalg.eigvals(K).real.max())
    assert corner.received_surface.to_numpy() == pytest.approx(K.sum(axis=1))


def test_the_rounding_range_holds_every_rounding_of_the_constants(network):
    claim, farm = measured(network)["productivity_2"], network.table.loc["2"]
    moved = replace(DEMOGRAPHY, eggs_intercept=5.649, survival_salinity=0.1244)
    assert claim.value < moved.productivity(farm.temperature, farm.salinity) < claim.high
    assert 0.8 * claim.value < claim.low < 0.95 * claim.value


def test_farms_are_known_by_their_numbers_in_any_order(network):
    order = np.arange(20)[::-1]
    links = network.probability[order][:, order]
    table = network.table.iloc[order].rename(index=lambda name: f"Farm {int(name):02}")
    claims = measured(Network(links, links, table))
    assert claims["first_source"].value is True
    assert claims["productivity_12"].value == pytest.approx(33)


def test_without_the_paper_s_numbers_only_claims_that_name_no_farm_are_judged(network):
    claims = measured(replace(network, table=network.table.set_axis(list("abcdefghijklmnopqrst"))))
    assert claims["r0"].value == pytest.approx(2.33)
    assert "number them 1 to 20" in claims["first_source"].needs_data


def test_two_groups_of_sources_are_two_clusters(network):
    links = csr_array(np.kron(np.eye(2), np.full((10, 10), 1e-4)))
    assert measured(Network(links, links, network.table))["source_clusters"].value == 2


def test_a_network_with_no_links_and_no_open_farm_is_measured_and_drawn(network):
    empty = Network(csr_array((20, 20)), csr_array((20, 20)), network.table.assign(closed=True))
    claims = measured(empty)
    assert (claims["r0"].value, claims["arrival_rate_threshold"].value) == (0, None)
    broughton = solve(empty, DEMOGRAPHY, RANGES)
    assert all(draw(broughton).axes for draw in (figures.fig3, figures.fig4, figures.fig5))
