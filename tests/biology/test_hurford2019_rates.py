import numpy as np
import pytest

from marinepop.biology.hurford2019 import VitalRates
from marinepop.pipeline.settings import resolve_settings
from support.workflow import PROJECT

RATES = VitalRates()


def test_the_defaults_are_the_shipped_configuration():
    constants = resolve_settings(PROJECT)["hurford2019"]["vital_rates"]
    assert constants.keys() == vars(RATES).keys()
    assert VitalRates.from_config(constants) == RATES


def test_stage_durations_agree_with_equations_3_and_4():
    assert 1 / RATES.nauplius_development([-1, 2.4]) == pytest.approx(23.5)
    assert 1 / RATES.nauplius_development(2.42) < 24
    assert 1 / RATES.nauplius_development(16) == pytest.approx(np.exp(1.22) / 1.6**1.38)
    assert 1 / RATES.chalimus_development([-20, 0, 7.9]) == pytest.approx(46.1, abs=0.05)
    assert 1 / RATES.chalimus_development(12) == pytest.approx(4551 / 13.94**2, rel=2e-3)


def test_mortality_has_the_bounds_that_the_prose_gives():
    assert RATES.nauplius_mortality([0, 20]) == pytest.approx(2.16)
    assert RATES.nauplius_mortality(34) < 0.03
    assert 24 / RATES.parasite_mortality([28, 35]) == pytest.approx(1963)
    assert 24 / RATES.parasite_mortality(0) == pytest.approx(np.exp(4.12))


@pytest.mark.parametrize(("temperature", "salinity"), [(0, 35), (-2, 35), (10, 0), (10, -1)])
def test_nothing_viable_is_laid_in_freezing_or_fresh_water(temperature, salinity):
    assert RATES.fecundity(temperature, salinity) == 0
    assert RATES.productivity(temperature, salinity) == 0


def test_viability_is_a_share():
    viability = RATES.viability(np.linspace(-3, 40, 50)[:, None], np.linspace(0, 45, 50))
    assert (viability.min(), viability.max()) == (0, 1)
