"""The exponent, R0 and critical stocking of single sites, against jitcdde.

jitcdde gets every fair advantage: it is compiled once and that is not timed, it finds its roots by
the secant method from good guesses, and it runs at the loosest tolerance that is accurate enough.
"""

from collections.abc import Callable
from functools import partial

import numpy as np
from tests.support.jitcdde_peer import SitePeer

from benchmarks.harness import peak_megabytes, show, timed
from marinepop.seasonal.constant import Thresholds
from marinepop.seasonal.site import Site
from marinepop.seasonal.thresholds import site_thresholds

Task = tuple[Callable[[], object], int]  # some work, and the number of sites that it solves

SAMPLE = 30
PEER_TOLERANCES = (1e-4, 3e-5, 1e-5, 3e-6, 1e-6, 3e-7, 1e-7)
HALIFAX = Site([[6.7, -6.0, -2.3]], [30.8, 0.4, -0.1])


def unlike_sites(count: int) -> Site:
    """Sites that span the paper's climates, with seasons at any time of year."""
    random = np.random.default_rng(2019)

    def curves(lowest: float, highest: float, widest: float) -> np.ndarray:
        swing, phase = random.uniform(0, widest, count), random.uniform(0, 2 * np.pi, count)
        mean = random.uniform(lowest, highest, count)
        return np.column_stack([mean, swing * np.sin(phase), swing * np.cos(phase)])

    return Site(curves(6, 14, 6.5), curves(28, 34, 2), random.uniform(2e5, 1e6, count))


def solve_unlike(count: int) -> None:
    site_thresholds(unlike_sites(count))


def by_peer(peer: SitePeer, sites: Site, tolerance: float) -> Thresholds:
    each = zip(sites.temperature, sites.salinity, sites.attachment, strict=True)
    exponent, r0, stocking = np.transpose([peer.thresholds(*site, tolerance) for site in each])
    return Thresholds(exponent, r0, stocking * sites.fish)


def worst_error(answer: Thresholds, exact: Thresholds) -> float:
    """As a share of what is allowed: 1e-6 per day, and 1e-4 of R0 and the critical stocking."""
    return max(
        np.abs(answer.floquet_exponent - exact.floquet_exponent).max() / 1e-6,
        np.abs(answer.r0 / exact.r0 - 1).max() / 1e-4,
        np.abs(answer.critical_stocking / exact.critical_stocking - 1).max() / 1e-4,
    )


def fair_peer(peer: SitePeer, sites: Site, label: str) -> Callable[[], Thresholds]:
    """jitcdde's task on `sites`, once both solvers agree with its own tightest answer."""
    exact = by_peer(peer, sites, 1e-8)
    error = worst_error(site_thresholds(sites), exact)
    assert error <= 1, f"the solvers disagree by {error:.2g} times what is allowed"
    show(f"{label}: marinepop's worst error, of that allowed", error, at_most=1)
    loosest = next(t for t in PEER_TOLERANCES if worst_error(by_peer(peer, sites, t), exact) <= 1)
    show(f"{label}: jitcdde's loosest tolerance that is as accurate", loosest)
    return partial(by_peer, peer, sites, loosest)


def race(label: str, ours: Task, theirs: Task, target: float, rounds: int = 5) -> None:
    """Time the two in turn, so that a busy spell of the machine slows both."""
    times = [[timed(work)[0] / sites for work, sites in (ours, theirs)] for _ in range(rounds)]
    our_time, their_time = np.min(times, axis=0)
    show(f"{label}: marinepop, a site", our_time * 1e3, "ms")
    show(f"{label}: jitcdde, a site", their_time * 1e3, "ms")
    show(f"{label}: faster than jitcdde", their_time / our_time, "times", at_least=target)


def main() -> None:
    peer, sites = SitePeer(), unlike_sites(1000)
    on_sample = fair_peer(peer, sites.take(range(SAMPLE)), f"A sample of {SAMPLE} sites"), SAMPLE
    race("1,000 unlike sites", (lambda: site_thresholds(sites), 1000), on_sample, target=25)

    singly = [sites.take(row) for row in range(SAMPLE)]
    in_turn = lambda: list(map(site_thresholds, singly)), SAMPLE
    race("The sample, one site at a time", in_turn, on_sample, target=5)

    on_halifax = fair_peer(peer, HALIFAX, "One site (NS)"), 1
    race("One site (NS)", (lambda: site_thresholds(HALIFAX), 1), on_halifax, target=5, rounds=30)

    show("10,000 sites: peak memory", peak_megabytes(solve_unlike, 10_000), "MB", at_most=1000)


if __name__ == "__main__":
    main()
