"""The seasonal network: Norway's 537 farms, and the cost of ten times the farms and links."""

from functools import partial
from pathlib import Path
from statistics import mean

import numpy as np
import pandas as pd
from scipy.sparse import csr_array

from benchmarks.harness import peak_megabytes, real_data, show, timed
from marinepop.answers.seasonal.treatments import try_treatments
from marinepop.seasonal.network import SeasonalNetwork
from marinepop.seasonal.sinusoid import fit_sinusoid

# Assumed: Norway's files give no salinity, no seasons' dates and no chance of attaching.
SUMMER, WINTER, SALINITY, SCALE = 120, 304, 32, 0.02
PERIODS = ["w1", "w2", "w3", "sp", "s1", "s2", "s3", "s4", "s5", "w4"]
FARMS, LINKS_PER_FARM = 537, 40


def norway(folder: Path) -> SeasonalNetwork:
    summer, winter = (pd.read_csv(folder / name).to_numpy() for name in ("Ds.csv", "Dw.csv"))
    farms = pd.read_csv(folder / "farms.week1.csv")["farmID"]
    records = pd.read_csv(folder / "temp.t.csv", index_col="farmID").loc[farms, PERIODS]
    days = (np.arange(len(PERIODS)) + 0.5) * 365 / len(PERIODS)
    temperature = [fit_sinusoid(days, record).coefficients for record in records.to_numpy()]
    return SeasonalNetwork({SUMMER: SCALE * summer, WINTER: SCALE * winter}, temperature, SALINITY)


def coast(farms: int) -> SeasonalNetwork:
    """An invented coast with a current along it, about as densely linked as Norway's."""
    random = np.random.default_rng(farms)
    source = np.repeat(np.arange(farms), LINKS_PER_FARM)

    def links() -> csr_array:
        distance = random.normal(5, 40, source.size).round().astype(int)
        shares = 1e-5 * random.lognormal(0, 1.5, source.size) * np.exp(-abs(distance) / 20)
        return csr_array((shares, ((source + distance) % farms, source)), shape=(farms, farms))

    temperature = random.normal([9, -3.5, -2], [1, 0.5, 0.5], (farms, 3))
    return SeasonalNetwork({SUMMER: links(), WINTER: links()}, temperature, SALINITY)


def analyse(network: SeasonalNetwork) -> None:
    network.floquet_exponent()
    network.r0()
    network.r0_at_mean_conditions()
    network.contributions()
    network.sensitivity()


def analyse_and_plan(network: SeasonalNetwork) -> None:
    analyse(network)
    try_treatments(network, count=10, efficacy=0.9)


def main() -> None:
    if data := real_data():
        folder, label = data / "networks/norway", "Norway, 537 farms"
        seconds = timed(lambda: analyse(norway(folder)))[0]
        show(f"{label}: exponent, R0, contributions and sensitivities", seconds, "s", at_most=60)
        seconds = timed(lambda: analyse_and_plan(norway(folder)))[0]
        show(f"{label}: those, a plan of 10 and its 12 comparisons", seconds, "s", at_most=60)
        memory = peak_megabytes(analyse_and_plan, norway(folder))
        show(f"{label}: peak memory", memory, "MB", at_most=1000)
    else:
        print("Norway is left out, as MARINEPOP_REAL_DATA is not set.")

    # The small network is run for about as long as the large, around it, to meet the same load.
    sizes = [*[FARMS] * 5, 10 * FARMS, *[FARMS] * 5]
    times = [timed(partial(analyse_and_plan, coast(farms)))[0] for farms in sizes]
    large, small = times.pop(5), mean(times)
    show(f"An invented coast of {FARMS} farms: all of that", small, "s")
    show("  for each link of either season", 1e3 * small / (2 * FARMS * LINKS_PER_FARM), "ms")
    show("Ten times the farms and links", large / small, "times", at_most=15)


if __name__ == "__main__":
    main()
