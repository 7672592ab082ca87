"""The life cycle on a network of farms, forward in time for numbers and backward for values.

The value of a louse is its share in the far future's population. It obeys the adjoint equations,
and those are a loop of the same steps once time is reversed, so one solver runs both.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Self

from scipy.sparse import csr_array

from marinepop.biology.hurford2019 import FEMALE_SHARE, Floats
from marinepop.seasonal.life_cycle import YearlyRates
from marinepop.seasonal.loop import Delay, Pool, Step
from marinepop.seasonal.mixing import Mixing, spells
from marinepop.seasonal.site import YEAR


@dataclass(frozen=True, eq=False)
class NetworkCycle:
    """The coefficients of the network's equations through the year."""

    larval_stage: Delay
    mixing: Mixing
    chalimus_stage: Delay
    adult_loss: Floats
    reversed: bool = False

    @classmethod
    def forward(
        cls,
        rates: YearlyRates,
        starts: Sequence[float],
        matrices: Sequence[csr_array],
        copepodid_days: float,
    ) -> Self:
        development = rates.nauplius_development
        infective = rates.days - copepodid_days
        released = development.day_of(development.at(infective) - 1)
        # Larval losses are all in the matrices, so the only gain is ηεv·(1 − τ_P′).
        larval_stage = Delay.of(rates.days - released, development.rate_at(infective))
        pace = development.rate_at(infective) / development.rate_at(released)
        return cls(
            larval_stage.of_input_times(rates.fecundity / development.rate),
            Mixing(matrices, spells(starts, released, development.step * pace)),
            rates.chalimus_stage(),
            rates.parasite_mortality.per_step,
        )

    def backward(self, rates: YearlyRates, copepodid_days: float) -> Self:
        """The adjoint, from `rates` of the same water with time reversed."""
        development = rates.nauplius_development
        attached = development.day_of(development.on_grid - 1) - copepodid_days
        lag, survival = rates.passage(rates.chalimus_development, rates.parasite_mortality)
        return type(self)(
            Delay.of(rates.days - attached, rates.fecundity),
            self.mixing.backward(len(rates.days)),
            Delay.of(lag, FEMALE_SHARE * survival),
            rates.parasite_mortality.per_step,
            reversed=True,
        )

    def with_matrices(self, matrices: Sequence[csr_array]) -> Self:
        """The forward cycle with other links."""
        return replace(self, mixing=replace(self.mixing, matrices=matrices))

    def loop(self, growth: float = 0, spared: Floats | None = None) -> list[Step]:
        """The steps from adult females round to adult females, divided by exp(growth·t).

        Forward, their outputs are the larvae from each farm that are due to attach, those that
        attach on each farm, new adult females, and A. Backward, they are the values of a louse that
        attaches, of a larva that is due to, of a day's eggs, and of an adult female. `spared` is
        the share of attached lice that treatments leave in each step of the forward year.
        """
        larval_stage = self.larval_stage.discounted(growth)
        chalimus_stage = self.chalimus_stage.discounted(growth)
        loss = self.adult_loss + growth * YEAR / self.adult_loss.shape[1]
        if spared is not None:
            spared = spared[:, ::-1] if self.reversed else spared
            chalimus_stage = chalimus_stage.culled(spared)
        steps: list[Step] = [larval_stage, self.mixing, chalimus_stage]
        return [*(steps[::-1] if self.reversed else steps), Pool.of(loss, spared)]
