"""The coefficients of Hurford et al. (2019), equation (1), through the year, as steps of a loop."""

from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np

from marinepop.biology.hurford2019 import FEMALE_SHARE, Floats, VitalRates
from marinepop.seasonal.integral import Integral, year_grid
from marinepop.seasonal.loop import Delay, Pool
from marinepop.seasonal.sinusoid import sinusoid
from marinepop.seasonal.site import YEAR, Site

SiteLoop = tuple[Delay, Pool, Delay, Pool]


class YearlyRates:
    """The vital rates on the solver's grid, for rows of temperature and salinity coefficients."""

    def __init__(
        self, temperature: Floats, salinity: Floats, rates: VitalRates, steps: int
    ) -> None:
        self.days = year_grid(steps)
        warmth, salt = sinusoid(np.array([temperature, salinity]), self.days)
        self.fecundity = rates.fecundity(warmth, salt)
        self.nauplius_development = Integral(rates.nauplius_development(warmth))
        self.chalimus_development = Integral(rates.chalimus_development(warmth))
        self.nauplius_mortality = Integral(rates.nauplius_mortality(salt))
        self.copepodid_mortality = Integral(rates.copepodid_mortality(salt))
        self.parasite_mortality = Integral(rates.parasite_mortality(salt))

    @classmethod
    def of(cls, sites: Site, steps: int) -> Self:
        """The rates of sites that lie along one axis."""
        return cls(sites.temperature, sites.salinity, sites.rates, steps)

    def larval_stage(self) -> Delay:
        """From adult females to new copepodids: ηεv·φ_P·(1 − τ_P′)."""
        return self._stage(self.fecundity, self.nauplius_development, self.nauplius_mortality)

    def chalimus_stage(self) -> Delay:
        """From attaching lice to new adult females: ½·φ_C·(1 − τ_C′)."""
        return self._stage(FEMALE_SHARE, self.chalimus_development, self.parasite_mortality)

    def passage(self, development: Integral, mortality: Integral) -> tuple[Floats, Floats]:
        """The duration τ and the survival φ of those who finish a stage on each day."""
        entered = development.day_of(development.on_grid - 1)
        return self.days - entered, np.exp(mortality.at(entered) - mortality.on_grid)

    def _stage(self, entering: Floats | float, development: Integral, mortality: Integral) -> Delay:
        lag, survival = self.passage(development, mortality)
        # 1 − τ′ is γ(t) / γ(t − τ), by equation (2).
        stage = Delay.of(lag, survival * development.rate)
        return stage.of_input_times(entering / development.rate)


@dataclass(frozen=True, eq=False)
class LifeCycle:
    """Equations S.21, but for the stocking: all that depends on the water alone."""

    larval_stage: Delay
    copepodid_loss: Floats
    chalimus_stage: Delay
    adult_loss: Floats

    @classmethod
    def of(cls, rates: YearlyRates) -> Self:
        return cls(
            rates.larval_stage(),
            rates.copepodid_mortality.per_step,
            rates.chalimus_stage(),
            rates.parasite_mortality.per_step,
        )

    def take(self, rows: np.ndarray) -> Self:
        return type(self)(
            self.larval_stage.take(rows),
            self.copepodid_loss[rows],
            self.chalimus_stage.take(rows),
            self.adult_loss[rows],
        )

    def loop(self, attachment: Floats, growth: Floats | None = None) -> SiteLoop:
        """The steps whose outputs are new copepodids, I, new adult females and A.

        `attachment` is ιf. Given `growth`, the signals are those divided by exp(growth·t). Near
        the true exponent they then vary slowly, so they interpolate well and do not overflow.
        """
        step, attachment = YEAR / self.adult_loss.shape[1], attachment[:, None]
        chalimus_stage = self.chalimus_stage.times(attachment)
        if growth is None:
            copepodids = Pool.of(self.copepodid_loss + step * attachment)
            return self.larval_stage, copepodids, chalimus_stage, self._adults
        growth = growth[:, None]
        return (
            self.larval_stage.discounted(growth),
            Pool.of(self.copepodid_loss + step * (attachment + growth)),
            chalimus_stage.discounted(growth),
            Pool.of(self.adult_loss + step * growth),
        )

    @cached_property
    def mean_copepodid_mortality(self) -> Floats:
        return self.copepodid_loss.sum(axis=1) / YEAR

    @cached_property
    def _adults(self) -> Pool:
        return Pool.of(self.adult_loss)
