"""Compares names and words however they are typed. The words are in `catalogues/words.yaml`."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from functools import cache
from typing import Any

from checker.resources import CATALOGUES, shipped_yaml

_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u2060\ufeff\u115f\u1160\u2800\u3164\uffa0]")
_APOSTROPHES = "'’ʼ`‘´"
_WORD = re.compile(r"[^\W_]+")


def word_lists(topic: str) -> Any:
    """Return one section of the catalogue of words."""
    return shipped_yaml(CATALOGUES / "words.yaml")[topic]


def tidied(text: str) -> str:
    """Return a text on one line, in composed Unicode, with no invisible characters."""
    if not text.isascii():
        text = _INVISIBLE.sub("", unicodedata.normalize("NFC", text))
    return " ".join(text.split())


@cache
def _to_cyrillic() -> dict[int, int]:
    letters = word_lists("look_alikes")
    return str.maketrans(letters["latin"], letters["cyrillic"])


@cache
def _to_lower_cyrillic() -> dict[int, int | None]:
    letters = word_lists("look_alikes")
    latin, cyrillic = letters["latin"].lower(), letters["cyrillic"].lower()
    return str.maketrans(f"{latin}ёє", f"{cyrillic}ее", _APOSTROPHES)


def as_seen(name: str) -> str:
    """Return a form of a name that is equal for any two that look the same in print.

    Case is kept. A Latin letter that looks like a Cyrillic one becomes that one.
    """
    return re.sub("[‐‑–—−]", "-", tidied(name)).translate(_to_cyrillic())


def lower_as_seen(text: str) -> str:
    """Return a form of a text that ignores look-alike letters, case and apostrophes."""
    compatible = unicodedata.normalize("NFKC", tidied(text).replace("№", "#"))
    return compatible.casefold().translate(_to_lower_cyrillic())


def folded(text: object) -> str:
    """Return a form of a text that also ignores punctuation. It is for comparing, not showing."""
    return " ".join(_WORD.findall(lower_as_seen(str(text))))


class Spellings:
    """Gives names that look the same one spelling: a fixed one, or else the first that is met."""

    def __init__(self, fixed: Iterable[str]) -> None:
        self._fixed = set(fixed)
        self._usual = {as_seen(name): name for name in sorted(self._fixed)}
        # The names that were also met in another spelling.
        self.joined: dict[str, None] = {}

    def __call__(self, name: str) -> str:
        if not name or name in self._fixed:
            return name
        usual = self._usual.setdefault(as_seen(name), name)
        if usual != name:
            self.joined[usual] = None
        return usual


def phrase_pattern(phrases: Iterable[str]) -> str:
    """Return a regular expression for any of some phrases in folded text. `*` is any ending."""
    patterns = []
    for phrase in sorted(phrases, key=len, reverse=True):
        words = [folded(word) + (r"\w*" if word.endswith("*") else "") for word in phrase.split()]
        patterns.append(" ".join(words))
    return rf"\b(?:{'|'.join(patterns)})\b"


class Phrases:
    """Finds which of several meanings a text holds. A `neutral` phrase is known, and has none."""

    def __init__(self, by_meaning: Mapping[str, Iterable[str]]) -> None:
        all_phrases: list[str] = []
        self._patterns_by_meaning = {}
        for meaning, listed in by_meaning.items():
            phrases = list(listed)
            all_phrases += phrases
            self._patterns_by_meaning[meaning] = re.compile(phrase_pattern(phrases))
        # One search finds the longest phrases, so that a word inside one is not found on its own.
        self._any = re.compile(phrase_pattern(all_phrases))

    def found_in(self, text: object) -> set[str]:
        """Return the meanings of all the phrases in a text."""
        found = set()
        for phrase in self._any.findall(folded(text)):
            for meaning, pattern in self._patterns_by_meaning.items():
                if pattern.fullmatch(phrase):
                    found.add(meaning)
        return found - {"neutral"}

    def whole(self, text: object) -> set[str]:
        """Return the meanings of a text that is made of known phrases alone, or else none."""
        return set() if self.other_words(text) else self.found_in(text)

    def other_words(self, text: object) -> str:
        """Return what is left of a text without the known phrases."""
        return self._any.sub("", folded(text)).strip()


@cache
def phrases_of(topic: str) -> Phrases:
    """Return the catalogue's phrases on a topic, such as `status` or `service`."""
    return Phrases(word_lists("phrases")[topic])
