import numpy as np
import pytest

from marinepop.dispersal.arrival import arrival_probabilities
from marinepop.dispersal.channel import Channel
from marinepop.matrices.control import type_reproduction_number
from marinepop.matrices.perron import spectral_radius
from marinepop.papers.harrington2020.experiments import (
    at_trial_width,
    fitted_factor,
    run_experiments,
)
from marinepop.papers.harrington2020.growth_check import growth_rates
from marinepop.papers.harrington2020.tables import treatments
from support.channel import experiments, settings_with


@pytest.fixture(scope="module")
def data():
    return experiments()


def test_the_stated_parameters_give_the_reference_values(data):
    stated = data.sel(scaling="stated", case="baseline")
    sums = [1.406583, 1.359555, 1.202334, 0.958930, 0.599143]
    assert stated["r0"].sel(spacing=8).item() == pytest.approx(0.8634846, abs=5e-8)
    assert stated["column_sum"].sel(spacing=8).values == pytest.approx(sums, abs=5e-7)
    assert stated["persists_to"].item() == pytest.approx(6.10143, abs=5e-6)


def test_one_fitted_factor_gives_the_other_reference_values(data):
    rescaled = data.sel(scaling="rescaled")
    dip, burst = rescaled["total"].values
    assert rescaled["factor"].item() == pytest.approx(1.234, abs=5e-4)
    assert rescaled["type_number"].values == pytest.approx([3.6, 1.15, 3.6], abs=5e-4)
    assert ((dip > 1).argmax(), (burst < 1).argmax()) == (23, 42)


def test_the_trial_width_gives_its_reference_value():
    marked = at_trial_width(settings_with()).sel(case="baseline", mark="fig8")
    assert marked["marked_r0"].item() == pytest.approx(1.0248, abs=5e-5)


def test_dividing_a_patch_s_output_by_its_type_number_makes_r0_1(data):
    rescaled = data.sel(scaling="rescaled", case="baseline", mark="fig8")
    for patch, number in zip([1, 3, 5], rescaled["type_number"].values, strict=True):
        K = rescaled["next_generation"].values / np.where(data["patch"] == patch, number, 1)
        assert spectral_radius(K) == pytest.approx(1)


def test_patches_that_coincide_act_as_one_with_their_summed_rate(data):
    one = Channel(
        positions=[0], widths=0.8, attachment_rates=0.5, diffusion=5, advection=1, death_rate=0.05
    )
    together = data["r0"].sel(scaling="stated", case="baseline", spacing=0).item()
    assert together == pytest.approx(10 * arrival_probabilities(one).item())


def test_the_factor_gives_any_type_number_that_is_asked_for():
    K = np.random.default_rng(0).random((4, 4))
    assert type_reproduction_number(fitted_factor(K, 7) * K, 0).number == pytest.approx(7)


def test_the_two_growth_rates_agree_even_where_growth_is_explosive():
    row = growth_rates(settings_with(output=1e5)).iloc[0]
    assert row["simulated_growth_rate"] == pytest.approx(row["characteristic_root"], rel=1e-3)


def test_the_table_says_where_one_patch_cannot_bring_r0_to_1():
    table = treatments(run_experiments(settings_with(output=30, spacings={"points": 11})))
    stated = table[table["scaling"] == "stated"]
    assert stated["type_number"].isna().all()
    assert stated["control"].str.contains("cannot bring R0 to 1").all()
