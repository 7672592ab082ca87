"""Invented farms with known rates, whose lice are followed day by day, cohort by cohort.

It shares only the vital rates with the library: no delay, pool or grid of the solver is used.
`python -m support.counts`, in tests/, rewrites the files of docs/examples/calibration.
"""

from pathlib import Path

import numpy as np
import pandas as pd
from scipy.sparse import csr_array

from marinepop.biology.hurford2019 import VitalRates
from marinepop.io.results.network import PATCH_UNITS, Network, Season

RATES = VitalRates()
WATER = [9.5, -3.0, -2.5]
BACKGROUND, RETENTION, SCALE = 0.004, 0.0012, 0.01
SIDES = ("Inner", "Middle", "Outer")
AHEAD = 200  # days: longer than any stage
STOCKED, FALLOW = 560, 90  # days of each production cycle


def simulate_counts(
    temperature,
    background,
    *,
    links=None,
    attachment=None,
    salinity=32.0,
    years=8,
    every=7,
    fish_sampled=None,
    treat_above=1.0,
    names=None,
    seed=0,
):
    """A table of counts, with treatments and fallows, for rows of (mean, sine, cosine).

    A network has `links`, a function of the day of the year of release. A site has `attachment`,
    which is ιf. Counts are exact unless `fish_sampled` is given.
    """
    random = np.random.default_rng(seed)
    dates = pd.date_range("2010-01-01 12:00", periods=365 * years + AHEAD)
    season = (dates.day_of_year - 0.5) / (365 + dates.is_leap_year)
    waves = [np.ones(len(dates)), np.sin(2 * np.pi * season), np.cos(2 * np.pi * season)]
    warmth = np.atleast_2d(temperature) @ np.array(waves)
    farms, days = np.arange(len(warmth)), np.arange(len(dates))
    names = names or [f"farm {farm + 1}" for farm in farms]
    laying, death = RATES.fecundity(warmth, salinity), float(RATES.parasite_mortality(salinity))
    infective = _ends(RATES.nauplius_development(warmth), days)
    # A site's copepodids attach in the course of a day, and a network's at its start.
    attached = days + (0.5 if links is None else 0)
    adult = _ends(RATES.chalimus_development(warmth), attached)
    maturing_alive = 0.5 * np.exp(-death * (adult - attached))
    stocked = (days + random.integers(STOCKED, size=(len(farms), 1))) % (STOCKED + FALLOW) < STOCKED

    arriving, maturing = np.zeros((2, len(farms), len(days) + 20))
    females, copepodids = np.zeros((2, len(farms)))
    rows, due = [], np.full(len(farms), -1)
    for day in days[:-AHEAD]:
        females = (females * np.exp(-death) + maturing[:, day] / 2) * stocked[:, day]
        if (treated := due == day).any():
            females[treated] *= 0.1
            maturing[treated, day:] *= 0.1
            rows += [(names[farm], dates[day], np.nan, "bath") for farm in farms[treated]]
        if day % every == 0:
            seen = (
                random.poisson(females * fish_sampled) / fish_sampled if fish_sampled else females
            )
            rows += [(names[i], dates[day], seen[i], "") for i in farms[stocked[:, day]]]
            due[seen > treat_above] = day + 2
        released = females * laying[:, day]
        females = females + maturing[:, day] / 2 * stocked[:, day]
        if links is None:
            alive = np.exp(-RATES.nauplius_mortality(salinity) * (infective[:, day] - day))
            _schedule(arriving, farms, infective[:, day], released * alive)
            loss = attachment + RATES.copepodid_mortality(salinity)
            copepodids += arriving[:, day]
            attaching = copepodids * -np.expm1(-loss) * attachment / loss
            copepodids *= np.exp(-loss)
        else:
            sent = links(365 * season[day]) * released
            _schedule(arriving, farms[:, None], infective[:, day] + 10, sent)
            attaching = arriving[:, day]
        _schedule(maturing, farms, adult[:, day], (attaching + background) * maturing_alive[:, day])
        maturing[~stocked[:, day], day:] = 0
    table = pd.DataFrame(rows, columns=["farm", "date", "adult_females", "treatment"])
    return table.assign(date=table["date"].dt.date)


def _ends(rate, starts):
    """When a stage that begins on each of `starts` has developed by 1."""
    days, grown = np.arange(rate.shape[1]), np.cumsum(rate, axis=1) - rate / 2
    return np.array([np.interp(np.interp(starts, days, one) + 1, one, days) for one in grown])


def _schedule(queue, farms, day, amount):
    whole = day.astype(int)
    np.add.at(queue, (farms, whole), amount * (whole + 1 - day))
    np.add.at(queue, (farms, whole + 1), amount * (day - whole))


def invented_network(farms=12, scale=SCALE, years=5, seed=0, **options):
    """Unlike farms with one-way links that change with the season, and their counts.

    The network has the links before scaling, and a diagonal that has nothing to do with retention.
    """
    random, own = np.random.default_rng(seed), np.eye(farms)
    linked = random.random((2, farms, farms)) < 3 / farms
    summer, winter = 0.03 * random.lognormal(0, 1, linked.shape) * linked + 0.5 * own
    water = random.normal(WATER, [1, 0.3, 0.3], (farms, 3))

    def links(day):
        return scale * (summer if 120 <= day < 304 else winter) * (1 - own) + RETENTION * own

    counts = simulate_counts(water, BACKGROUND, links=links, years=years, seed=seed, **options)
    table = pd.DataFrame(0.0, [f"farm {farm + 1}" for farm in range(farms)], list(PATCH_UNITS))
    table[["temperature", "temperature_sin", "temperature_cos"]] = water
    seasons = Season("summer", 120, csr_array(summer)), Season("winter", 304, csr_array(winter))
    mean = csr_array((184 * summer + 181 * winter) / 365)
    return Network(mean, mean, table.assign(salinity=32.0, productivity=np.nan), seasons), counts


def write_example(folder):
    random = np.random.default_rng(1)
    names = [f"{side} {place}" for place in ("Bay", "Holm", "Ness", "Sound") for side in SIDES]
    north = np.sort(random.uniform(0, 70, len(names)))  # km along a straight coast
    between = np.exp(-abs(north[:, None] - north) / 10) * (1 - np.eye(len(names)))
    links = 0.0012 * np.eye(len(names)) + 0.0004 * between
    water = np.tile(WATER, (len(names), 1))
    options = {"every": 14, "fish_sampled": 100, "treat_above": 0.8}
    counts = simulate_counts(water, 0.004, links=lambda _: links, years=5, names=names, **options)
    farms = pd.DataFrame(
        {"farm": names, "latitude": (60 + north / 111.2).round(3), "longitude": 4.5}
    )
    alone = simulate_counts(water[0], 0.004, attachment=3e-9 * 300_000, years=10, **options)
    tables = {"farms": farms, "lice": counts, "bay": alone.drop(columns="farm")}
    for name, table in tables.items():
        text = f"# Invented for marinepop's examples\n{table.to_csv(index=False)}"
        (folder / f"{name}.csv").write_text(text, encoding="utf-8")


if __name__ == "__main__":
    write_example(Path(__file__).parents[2] / "docs/examples/calibration")
