"""The exponent, R0 and critical stocking of single sites, against jitcdde.

jitcdde gets every fair advantage: it is compiled once and that is not timed, it finds its roots by
the secant method from good guesses, and it runs at the loosest tolerance that is accurate enough.
"""

import numpy as np
from tests.support.jitcdde_peer import SitePeer

from benchmarks.harness import peak_megabytes, show, timed
from marinepop.seasonal.constant import Thresholds
from marinepop.seasonal.site import Site
from marinepop.seasonal.thresholds import site_thresholds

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


def peer_seconds(peer: SitePeer, sites: Site, label: str, repeats: int) -> float:
    """jitcdde's time a site, once both solvers are shown to agree with its own tightest answer."""
    exact = by_peer(peer, sites, 1e-8)
    error = worst_error(site_thresholds(sites), exact)
    assert error <= 1, f"the solvers disagree by {error:.2g} times what is allowed"
    show(f"{label}: marinepop's worst error, of that allowed", error, at_most=1)
    loosest = next(t for t in PEER_TOLERANCES if worst_error(by_peer(peer, sites, t), exact) <= 1)
    seconds = timed(lambda: by_peer(peer, sites, loosest), repeats)[0] / len(sites.fish)
    show(f"{label}: jitcdde at its tolerance {loosest:g}, a site", seconds * 1e3, "ms")
    return seconds


def main() -> None:
    peer, sites = SitePeer(), unlike_sites(1000)
    sample = sites.take(range(SAMPLE))

    theirs = peer_seconds(peer, sample, f"{SAMPLE} of 1,000 unlike sites", repeats=3)
    ours = timed(lambda: site_thresholds(sites), repeats=3)[0] / 1000
    show("1,000 unlike sites: marinepop, a site", ours * 1e3, "ms")
    show("1,000 unlike sites: faster than jitcdde", theirs / ours, "times", at_least=25)

    singly = [sample.take(row) for row in range(SAMPLE)]
    ours = timed(lambda: [site_thresholds(site) for site in singly], repeats=5)[0] / SAMPLE
    show(f"The {SAMPLE} sites one at a time: marinepop, a site", ours * 1e3, "ms")
    show(
        f"The {SAMPLE} sites one at a time: faster than jitcdde", theirs / ours, "times", at_least=5
    )

    theirs = peer_seconds(peer, HALIFAX, "One site (NS)", repeats=20)
    ours = timed(lambda: site_thresholds(HALIFAX), repeats=20)[0]
    show("One site (NS): marinepop", ours * 1e3, "ms")
    show("One site (NS): faster than jitcdde", theirs / ours, "times", at_least=5)

    show("10,000 sites: peak memory", peak_megabytes(solve_unlike, 10_000), "MB", at_most=1000)


if __name__ == "__main__":
    main()
