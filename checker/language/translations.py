"""Finds the language files in `templates/translations`, and the texts in them.

Each language is one file, named by its code. A file has a section for each topic, and the key
`error.no_file` means the text `no_file` in the section `error`.
"""

from functools import cache
from typing import NamedTuple

from checker.resources import TRANSLATIONS, shipped_yaml

# The language that has every text, and stands in where another has none.
FALLBACK_LANGUAGE = "en"
_LISTED_FIRST = ("uk", "ru", "en")


class Translation(NamedTuple):
    """A text with its blanks still unfilled, and the language that it is written in."""

    text: str
    language: str


def find_languages() -> tuple[str, ...]:
    """Return the code of each language that has a file, in the order that lists show them."""
    codes = sorted(path.stem for path in TRANSLATIONS.glob("[a-z]*.yaml"))
    first = [code for code in _LISTED_FIRST if code in codes]
    others = [code for code in codes if code not in _LISTED_FIRST]
    return (*first, *others)


@cache
def read_texts(language: str) -> dict[str, str]:
    """Return the texts in a language's file by their keys. An empty text counts as missing."""
    sections = shipped_yaml(TRANSLATIONS / f"{language}.yaml") or {}
    texts = {}
    for topic, section in sections.items():
        if not section:
            continue
        for name, text in section.items():
            if text:
                texts[f"{topic}.{name}"] = text
    return texts


@cache
def find_translation(key: str, language: str) -> Translation:
    """Return a key's text in a language, or in English if that language's file lacks it."""
    texts = read_texts(language)
    if key in texts:
        return Translation(texts[key], language)
    return Translation(read_texts(FALLBACK_LANGUAGE)[key], FALLBACK_LANGUAGE)
