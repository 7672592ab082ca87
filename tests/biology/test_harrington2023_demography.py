from dataclasses import asdict
from functools import partial

import numpy as np
import pytest

from marinepop.biology.harrington2023 import Demography
from marinepop.errors import InputError
from marinepop.matrices.next_generation import age_structured_productivity
from marinepop.pipeline.settings import resolve_settings
from support.workflow import PROJECT


def test_productivity_agrees_with_an_independent_implementation():
    found = Demography().productivity([9, 10], [24, 30])
    assert found == pytest.approx([1270.802, 5200.685], abs=5e-4)


def test_productivity_is_equation_9_of_the_rates_from_cold_and_fresh_to_warm_and_salt():
    lice, T, S = Demography(), np.array([2, 4, 10, 22, 18]), np.array([34, 12, 20, 5, 36])
    integrated = age_structured_productivity(
        [partial(lice.survival, salinity=S)] * 3,
        [partial(lice.maturation_rate, stage, temperature=T) for stage in ("chalimus", "preadult")],
        lambda _: lice.birth_rate(T, S),
    )
    assert lice.productivity(T, S) == pytest.approx(integrated, rel=1e-6, abs=1e-18)


def test_nothing_breeds_at_or_below_freezing():
    assert Demography().productivity([0, -1.5], 33).tolist() == [0, 0]


def test_a_missing_temperature_is_named():
    with pytest.raises(InputError, match=r"temperature\[1\]"):
        Demography().productivity([9, np.nan], 30)


def test_the_configuration_holds_the_librarys_defaults():
    assert resolve_settings(PROJECT)["harrington2023"]["demography"] == asdict(Demography())
