import numpy as np
import pytest
from scipy.integrate import quad

from marinepop.seasonal.site import Site
from marinepop.seasonal.stages import simulate_site
from marinepop.seasonal.thresholds import site_thresholds
from support.jitcdde_peer import SitePeer, Water, first_delay


@pytest.mark.parametrize(
    ("temperature", "salinity", "fish"),
    [
        ([6.7, -6.0, -2.3], [30.8, 0.4, -0.1], 5e5),
        ([5.0, -5.0, -4.0], [32.0, 0.0, 0.0], 9e5),
        ([11.0, -3.0, -3.0], [28.0, 5.0, 1.0], 8e5),
        ([24.0, 4.0, 3.0], [33.0, -1.0, 1.0], 1e5),
    ],
    ids=["NS", "freezing winter", "fresh autumn", "tropical"],
)
def test_thresholds_agree(temperature, salinity, fish):
    site = Site(temperature, salinity, fish)
    exponent, r0, stocking = SitePeer().thresholds(temperature, salinity, site.attachment, 1e-8)
    answer = site_thresholds(site)
    assert answer.floquet_exponent == pytest.approx(exponent, abs=1e-6)
    assert answer.r0 == pytest.approx(r0, rel=1e-4)
    assert answer.critical_stocking == pytest.approx(stocking * fish, rel=1e-4)


def test_all_four_stages_agree_from_a_day_in_spring():
    temperature, salinity, start, adults, copepodids = [9, -4, -3], [30, 1, 1], 61, 10, 300
    site, water = Site(temperature, salinity), Water(temperature, salinity, numeric=True)
    tau_p, loss_p = first_delay(water.gamma_p, water.mu_p, start)
    tau_c, loss_c = first_delay(water.gamma_c, water.mu_a, start)

    def present(inflow, mortality, duration):  # equation S.23
        def survivors(day):
            return inflow(day) * np.exp(-quad(mortality, day, start)[0])

        return quad(survivors, start - duration, start)[0]

    nauplii = present(lambda day: water.fecundity(day) * adults, water.mu_p, tau_p)
    chalimi = present(lambda day: site.attachment * copepodids, water.mu_a, tau_c)
    peer = SitePeer(four_stages=True)
    state = [copepodids, adults, tau_p, tau_c, loss_p, loss_c, nauplii, chalimi]
    peer.start(state, (*temperature, *salinity, site.attachment, 1), 1e-9, start)

    lice = simulate_site(site, 400, adults, copepodids, start)
    expected = np.array([peer.solver.integrate(day) for day in lice.day[20::20]])[:, [6, 0, 7, 1]]
    computed = np.column_stack([lice.nauplii, lice.copepodids, lice.chalimi, lice.adults])
    assert computed[20::20] == pytest.approx(expected, rel=1e-3)
