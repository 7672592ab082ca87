"""An unused column draws a warning if it sorts the readings, and not if it only follows them."""

import numpy as np
import pandas as pd
import pytest

from marinepop import read_site_records

RANDOM = np.random.default_rng(0)
DAY = np.arange(0, 730, 2)
SEASON = np.sin(2 * np.pi * DAY / 365)
WEATHER = np.convolve(RANDOM.normal(size=len(DAY) + 19), np.ones(20), "valid") / 8
NOISE = RANDOM.normal(0, 0.1, len(DAY))
SOME, TURNS = RANDOM.random(len(DAY)) < 0.1, np.arange(len(DAY)) % 2
FOULED = (DAY > 300) & (DAY < 340)
DEPTH = RANDOM.uniform(0, 30, len(DAY))


def warnings_of(tmp_path, header, cells, effect, day=DAY, **settings):
    table = {
        "date": pd.Timestamp("2021-01-01") + pd.to_timedelta(day, "D"),
        "temp": 12 + 3 * np.sin(2 * np.pi * day / 365) + WEATHER + NOISE + effect,
        header: cells,
    }
    pd.DataFrame(table).round({"temp": 2}).to_csv(tmp_path / "a.csv", index=False)
    found = read_site_records(tmp_path / "a.csv", **settings).warnings
    return " ".join(warning for warning in found if "scatter" in warning)


SORTING = {
    "a flag": ("merknad", 1 + 3 * SOME, 8 * SOME),
    "a flag that is mostly blank": ("merknad", np.where(SOME, "x", ""), 8 * SOME),
    "a flag on wild readings": ("state", 1 * SOME, SOME * np.where(TURNS, 8, -8)),
    "a flag on a spell": ("state", 1 * FOULED, 8 * FOULED),
    "two stations": ("where", np.where(TURNS, "A", "B"), 2 * TURNS),
    "stations with opposite seasons": ("where", TURNS, 2 * SEASON * (2 * TURNS - 1)),
    "many numbered stations": ("cage no", DAY % 62, DAY % 62 % 7),
    "a depth with a telling name": ("level", DEPTH, -DEPTH / 5),
    "any depth, in casts": ("x", DEPTH, -DEPTH / 5, DAY // 10 * 10),
}
FOLLOWING = {
    "air temperature": ("air temperature", 3 * SEASON + WEATHER, 0),
    "a measurement with an unknown name": ("Ta", 3 * SEASON + WEATHER, 0),
    "the same in whole numbers": ("Ta", np.round(10 * SEASON + 3 * WEATHER), 0),
    "classes of the weather": ("regime", np.round(WEATHER * 2), 0),
    "density, in casts": ("sigma theta", DEPTH, -DEPTH / 5, DAY // 10 * 10),
    "a row's number": ("id", DAY, 0),
    "a cruise": ("cruise", [f"C{day // 20}" for day in DAY], 0),
    "a deployment in warming water": ("deployment", DAY // 365, DAY / 150),
    "a label with no effect": ("boat", TURNS, 0),
}


@pytest.mark.parametrize("case", SORTING.values(), ids=SORTING)
def test_a_column_that_sorts_the_readings_is_named(tmp_path, case):
    assert f"'{case[0]}' was not used" in warnings_of(tmp_path, *case)


@pytest.mark.parametrize("case", FOLLOWING.values(), ids=FOLLOWING)
def test_a_column_that_follows_them_is_not(tmp_path, case):
    assert warnings_of(tmp_path, *case) == ""


def test_a_column_that_the_user_waived_is_not(tmp_path):
    assert warnings_of(tmp_path, "site", TURNS, 2 * TURNS, columns={"station": "none"}) == ""
