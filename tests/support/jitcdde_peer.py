"""The seasonal models written out for jitcdde, as an independent check and a speed to beat.

Nothing here comes from the library. The constants are typed from Hurford et al. (2019), and the
delays and survivals are state variables that follow the paper's equation (2).
"""

import math
import warnings
from collections.abc import Callable, Sequence
from contextlib import chdir
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np
import symengine
from jitcdde import jitcdde, t, y
from scipy.integrate import quad
from scipy.optimize import brentq, newton

YEAR = 365
LONGEST_DELAY = 90


class Water:
    """The vital rates as functions of time, for symbols or, with `numeric`, for floats."""

    def __init__(self, temperature: Sequence, salinity: Sequence, numeric: bool = False) -> None:
        self.temperature, self.salinity = temperature, salinity
        self.math = math if numeric else symengine
        self.max: Callable = max if numeric else symengine.Max
        self.min: Callable = min if numeric else symengine.Min

    def wave(self, terms: Sequence, day: Any) -> Any:
        angle = 2 * math.pi / YEAR * day
        return terms[0] + terms[1] * self.math.sin(angle) + terms[2] * self.math.cos(angle)

    def warmth(self, day: Any) -> Any:
        return self.math.log(self.max(self.wave(self.temperature, day), 0.01) / 10)

    def fecundity(self, day: Any) -> Any:
        x, salt = self.warmth(day), self.math.log(self.wave(self.salinity, day))
        viable = self.max(0, self.min(1, -2.2579 + 0.46 * (x + math.log(10)) + 0.64 * salt))
        strings = self.max(self.math.exp(-1.86 + 1.30 * x), 1 / 45.1)
        return self.math.exp(5.6 - 0.43 * x - 0.78 * x**2) * strings * viable

    def gamma_p(self, day: Any) -> Any:
        return self.max(self.math.exp(-1.22 + 1.38 * self.warmth(day)), 1 / 23.5)

    def gamma_c(self, day: Any) -> Any:
        return self.max(0.00022 * (self.wave(self.temperature, day) + 1.94) ** 2, 0.0217)

    def mu_p(self, day: Any) -> Any:
        return self.min(2.16, self.math.exp(13.64 - 0.515 * self.wave(self.salinity, day)))

    def mu_i(self, day: Any) -> Any:
        return self.math.exp(-0.0232 - 0.059 * self.wave(self.salinity, day))

    def mu_a(self, day: Any) -> Any:
        return 24 * self.max(self.math.exp(-4.12 - 0.124 * self.wave(self.salinity, day)), 1 / 1963)


def first_delay(gamma: Callable, mu: Callable, day: float = 0) -> tuple[float, float]:
    """The duration of a stage that ends on `day`, and the mortality that it accumulated."""

    def integral(rate: Callable, duration: float) -> float:
        return quad(rate, day - duration, day, epsabs=1e-8, epsrel=1e-8, full_output=True)[0]

    duration = brentq(lambda d: integral(gamma, d) - 1, 0.1, 50, xtol=1e-7)
    return duration, integral(mu, duration)


def compiled(equations: list, parameters: Sequence = ()) -> jitcdde:
    solver = jitcdde(equations, control_pars=parameters, max_delay=LONGEST_DELAY, verbose=False)
    # jitcdde builds with setuptools, which would take the working directory for its project.
    with TemporaryDirectory() as empty, chdir(empty), warnings.catch_warnings():
        warnings.simplefilter("ignore")  # setuptools' notices
        solver.compile_C(simplify=False, do_cse=False)
    return solver


class SitePeer:
    """Equations (1), (2) and S.25 for any site, compiled once, with the paper's root finding."""

    def __init__(self, four_stages: bool = False) -> None:
        parameters = symengine.symbols("a b1 b2 c d1 d2 attachment scale")
        water, (attachment, scale) = Water(parameters[:3], parameters[3:6]), parameters[6:]
        copepodids, adults, tau_p, tau_c, loss_p, loss_c = map(y, range(6))
        pace_p = water.gamma_p(t) / water.gamma_p(t - tau_p)
        pace_c = water.gamma_c(t) / water.gamma_c(t - tau_c)
        hatched = water.fecundity(t - tau_p) * y(1, t - tau_p) * pace_p * symengine.exp(-loss_p)
        matured = attachment * y(0, t - tau_c) * pace_c * symengine.exp(-loss_c)
        equations = [
            hatched / scale - (attachment + water.mu_i(t)) * copepodids,
            matured / scale / 2 - water.mu_a(t) * adults,
            1 - pace_p,
            1 - pace_c,
            water.mu_p(t) - water.mu_p(t - tau_p) * pace_p,
            water.mu_a(t) - water.mu_a(t - tau_c) * pace_c,
        ]
        if four_stages:
            equations += [
                water.fecundity(t) * adults - hatched - water.mu_p(t) * y(6),
                attachment * copepodids - matured - water.mu_a(t) * y(7),
            ]
        self.solver = compiled(equations, parameters)

    def start(self, state: Sequence, parameters: Sequence, rtol: float, day: float = 0) -> None:
        self.solver.purge_past()
        self.solver.constant_past(state, time=day)
        self.solver.set_parameters(*parameters)
        self.solver.set_integration_parameters(rtol=rtol, atol=1e-9, first_step=0.1, max_step=10)
        self.solver.adjust_diff()

    def thresholds(
        self, temperature: Sequence, salinity: Sequence, attachment: float, rtol: float = 1e-7
    ) -> tuple[float, float, float]:
        """The exponent, R0, and the critical stocking as a multiple of the present one."""
        water = Water(temperature, salinity, numeric=True)
        tau_p, loss_p = first_delay(water.gamma_p, water.mu_p)
        tau_c, loss_c = first_delay(water.gamma_c, water.mu_a)

        def exponent(stocking: float = 1, scale: float = 1) -> float:
            parameters = (*temperature, *salinity, attachment * stocking, scale)
            self.start([100, 1, tau_p, tau_c, loss_p, loss_c], parameters, rtol)
            return settled_exponent(lambda day: self.solver.integrate(day)[1])

        # The secant method on logarithms, from good guesses, takes half the runs of a bracket.
        growth = exponent()
        guess = 60 * growth

        def scaled(x: float) -> float:
            return exponent(scale=math.exp(x)) if x else growth

        log_r0 = newton(scaled, 0, x1=guess, tol=30 * rtol)
        x = -2 * log_r0
        log_stocking = newton(lambda x: exponent(math.exp(x)), x, x1=x + 0.01, tol=30 * rtol)
        return growth, math.exp(log_r0), math.exp(log_stocking)


def settled_exponent(size_on: Callable[[float], float], tolerance: float = 1e-6) -> float:
    """The power method on the Poincaré map: run year by year until the growth repeats."""
    size, exponent = 1.0, math.inf
    for year in range(1, 100):
        last_size, last_exponent, size = size, exponent, size_on(year * YEAR)
        exponent = float(np.log(size / last_size)) / YEAR
        if abs(exponent - last_exponent) < tolerance:
            return exponent
    raise RuntimeError("The peer's power method did not settle.")


def network_exponent(
    waters: Sequence[tuple[Sequence, Sequence]],
    winter: np.ndarray,
    summer: np.ndarray,
    summer_days: tuple[float, float],
    copepodid_days: float,
    treatments: Sequence[tuple[int, float, float]] = (),
) -> float:
    """The exponent of a network of farms, whose larvae of `summer_days` follow their own matrix.

    An adaptive solver needs smooth coefficients, so the seasons change, and a treatment (farm,
    time, efficacy) acts, over a few hours.
    """
    farms = range(len(waters))
    water = [Water(*curves) for curves in waters]

    def wave(day: Any, peak: float) -> Any:
        return symengine.cos(2 * math.pi / YEAR * (day - peak))

    def in_summer(day: Any) -> Any:
        middle = sum(summer_days) / 2
        return (1 + symengine.tanh(500 * (wave(day, middle) - wave(summer_days[0], middle)))) / 2

    def mortality(i: int, day: Any) -> Any:
        width, total = 0.1, water[i].mu_a(day)
        for farm, time, efficacy in treatments:
            bell = symengine.exp((wave(day, time) - 1) * (YEAR / (2 * math.pi * width)) ** 2)
            total -= (farm == i) * math.log(1 - efficacy) * bell / (width * math.sqrt(2 * math.pi))
        return total

    def attaching(i: int, day: Any) -> Any:
        total = 0
        for j in farms:
            infective = day - copepodid_days
            released = infective - y(4 * j + 1, infective)
            share = winter[i, j] + (summer[i, j] - winter[i, j]) * in_summer(released)
            pace = water[j].gamma_p(infective) / water[j].gamma_p(released)
            total += share * water[j].fecundity(released) * y(4 * j, released) * pace
        return total

    equations = []
    for i in farms:
        adults, tau_p, tau_c, loss_c = map(y, range(4 * i, 4 * i + 4))
        pace_c = water[i].gamma_c(t) / water[i].gamma_c(t - tau_c)
        matured = attaching(i, t - tau_c) * pace_c * symengine.exp(-loss_c)
        equations += [
            matured / 2 - mortality(i, t) * adults,
            1 - water[i].gamma_p(t) / water[i].gamma_p(t - tau_p),
            1 - pace_c,
            mortality(i, t) - mortality(i, t - tau_c) * pace_c,
        ]
    state = []
    for numeric in (Water(*curves, numeric=True) for curves in waters):
        tau_p, _ = first_delay(numeric.gamma_p, numeric.mu_p)
        state += [1, tau_p, *first_delay(numeric.gamma_c, numeric.mu_a)]
    solver = compiled(equations)
    solver.constant_past(state)
    solver.set_integration_parameters(rtol=1e-7, atol=1e-9, first_step=0.1, max_step=0.1)
    solver.adjust_diff()
    return settled_exponent(lambda day: solver.integrate(day)[::4].sum(), tolerance=1e-7)
