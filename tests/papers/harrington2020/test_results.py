import numpy as np
import pytest
from matplotlib.text import Text

from marinepop.matrices.control import type_reproduction_number
from marinepop.papers.harrington2020.claims.measure import measure
from marinepop.papers.harrington2020.experiments import fitted_factor, run_experiments
from marinepop.papers.harrington2020.figures import drawings
from marinepop.papers.harrington2020.growth_check import growth_rates
from marinepop.papers.harrington2020.tables import critical_spacings, treatments
from marinepop.pipeline.settings import resolve_settings
from marinepop.pipeline.yaml_text import read_typed
from support.workflow import PROJECT


def settings_with(**changes):
    quick = {"spacings": {"points": 31}, "life_cycle": {"spacings": [4]}}
    return resolve_settings(PROJECT, overrides={"harrington2020": quick | changes})[
        "harrington2020"
    ]


@pytest.fixture(scope="module")
def data():
    return run_experiments(settings_with())


@pytest.fixture(scope="module")
def measured(data):
    return measure(data, growth_rates(settings_with()), settings_with())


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


def test_the_factor_gives_any_type_number_that_is_asked_for():
    K = np.random.default_rng(0).random((4, 4))
    assert type_reproduction_number(fitted_factor(K, 7) * K, 0).number == pytest.approx(7)


def test_claims_are_judged_on_the_stated_parameters(measured):
    claims = read_typed(PROJECT / "resources/harrington2020/claims.yaml")
    assert {claim["id"] for claim in claims} == set(measured)
    assert measured["close_r0"].value is False
    assert measured["generations_to_recover"].value is None
    assert measured["generations_to_recover"].detail.endswith("1.234, it is 23")
    assert measured["rising_last_is_least"].value is False
    assert measured["characteristic_equation"].value is True


def test_the_two_growth_rates_agree_even_where_growth_is_explosive():
    row = growth_rates(settings_with(output=1e5)).iloc[0]
    assert row["simulated_growth_rate"] == pytest.approx(row["characteristic_root"], rel=1e-3)


def test_only_the_twins_print_the_factor(data):
    for name, draw in drawings(data).items():
        printed = any("× 1.234" in text.get_text() for text in draw().findobj(Text))
        assert printed == name.endswith("_rescaled")


def test_the_table_says_where_one_patch_cannot_bring_r0_to_1():
    table = treatments(run_experiments(settings_with(output=30, spacings={"points": 11})))
    stated = table[table["scaling"] == "stated"]
    assert stated["type_number"].isna().all()
    assert stated["control"].str.contains("cannot bring R0 to 1").all()


@pytest.mark.parametrize(
    "changes",
    [
        {"output": 100},
        {"output": 0.5, "channel": {"patches": 3, "advection": 0, "death_rate": 0}},
        {"channel": {"patches": 4, "latent_duration": 2, "retained": 0.3}},
    ],
)
def test_other_parameters_give_other_values(changes, data, measured):
    settings = settings_with(spacings={"points": 11}, **changes)
    other = run_experiments(settings)
    found = measure(other, growth_rates(settings), settings)
    assert set(found) == set(measured)
    assert found["type_number_middle"].value != measured["type_number_middle"].value
    assert found["column_sums_bound_r0"].value is True
    assert not critical_spacings(other).equals(critical_spacings(data))
    assert len(drawings(other)["fig9"]().axes) == 4
