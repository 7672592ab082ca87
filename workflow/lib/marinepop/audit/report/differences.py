"""The claims that are not reproduced, grouped by cause and in order of weight."""

from collections.abc import Iterable
from dataclasses import dataclass

from marinepop.audit.verdicts import CERTAINTIES, WEIGHTS, Cause, Verdict


@dataclass(frozen=True)
class Group:
    """Claims of one cause, or of one weight and no known cause. The weightiest come first."""

    cause: Cause | None
    claims: list[Verdict]

    @property
    def weight(self) -> str:
        return self.claims[0].weight


def by_cause(claims: Iterable[Verdict]) -> list[Group]:
    """The groups by their weightiest claim, then the surest cause first; trivia last."""
    members: dict[Cause | str, list[Verdict]] = {}
    for claim in sorted(claims, key=lambda claim: WEIGHTS.index(claim.weight)):
        members.setdefault(claim.cause or claim.weight, []).append(claim)
    return sorted((Group(group[0].cause, group) for group in members.values()), key=_rank)


def _rank(group: Group) -> tuple[int, int, int]:
    doubt = CERTAINTIES.index(group.cause.certainty) if group.cause else len(CERTAINTIES)
    return WEIGHTS.index(group.weight), doubt, -len(group.claims)
