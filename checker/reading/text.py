"""The one way from a path to its bytes, and from bytes to text."""

import codecs
import hashlib
import re
from collections import Counter
from pathlib import Path

from checker.model.problems import InputError, Place, suggestion
from checker.model.project import Origin
from checker.reading import limits

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CYRILLIC_PAGES = ("cp1251", "cp866", "koi8-u")
# Letters of Ukrainian and Russian, the commonest first.
_LETTERS = "оаеинітрвслкдмупязьыбгчйхжюшцїщєфэёъґ"
_PUNCTUATION = "№«»–—’“”„°·…\u00a0"
# A few capitals read well in any page, and nearly every such file is from Windows.
_PRIOR_PER_WORD = 1.0
_SAMPLE_BYTES = 200_000


def read_bytes(path: Path, origin: Origin, most: int = limits.FILE_BYTES) -> bytes:
    """Read an input file, and record its hash."""
    place = Place(str(path))
    try:
        if path.exists() and not path.is_file():
            raise InputError.at(place, "error.not_a_file")
        if not path.exists():
            beside = [p.name for p in path.parent.iterdir()] if path.parent.is_dir() else []
            raise InputError.at(
                place, "error.no_file", hint=suggestion(path.name, beside, or_list=False)
            )
        if path.stat().st_size > most:
            raise InputError.at(place, "error.file_too_large", most=most // limits.MEGABYTE)
        content = path.read_bytes()
    except (OSError, ValueError) as error:
        raise InputError.at(place, "error.unreadable", cause=str(error)) from None
    origin.hashes[path.resolve()] = hashlib.sha256(content).hexdigest()
    return content


def decode(content: bytes, path: Path, origin: Origin) -> tuple[str, str]:
    """The text with plain line ends, and its encoding. A guessed code page is an assumption."""
    encoding = _marked_encoding(content) or "utf-8"
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        if encoding != "utf-8" or _mostly_utf8(content):
            line = content.count(b"\n", 0, error.start) + 1
            raise InputError.at(Place(str(path), line), "error.encoding", name=encoding) from None
        encoding = _likeliest_page(content)
        text = content.decode(encoding, "replace")
        origin.notes.assume("assume.encoding", file=path.name, name=encoding)
    text = text.lstrip("\ufeff").rstrip("\0\x1a")
    return text.replace("\r\n", "\n").replace("\r", "\n"), encoding


def _marked_encoding(content: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    # UTF-16 with no mark: every other byte of Latin or Cyrillic text is 0 or 4.
    start = content[:2000].rstrip(b"\0")
    for encoding, high, low in (("utf-16-le", 1, 0), ("utf-16-be", 0, 1)):
        high_bytes = start[high::2]
        quiet = high_bytes.count(0) + high_bytes.count(4)
        if quiet > 0.8 * len(high_bytes) and start[low::2].count(0) < 0.2 * len(high_bytes):
            return encoding
    return None


def _mostly_utf8(content: bytes) -> bool:
    text = content[:_SAMPLE_BYTES].decode("utf-8", "replace")
    return len(re.findall("[а-яіїєґ]", text, re.IGNORECASE)) > 2 * text.count("\ufffd") + 2


def _likeliest_page(content: bytes) -> str:
    words = Counter(re.findall(rb"[A-Za-z]*[\x80-\xff][A-Za-z\x80-\xff]*", _sample(content)))
    # Lone accented letters inside Latin words are Western text.
    latin = sum(len(re.findall(rb"[A-Za-z]", word)) for word in words)
    high = sum(map(len, words)) - latin
    if latin > high and not any(re.search(rb"[\x80-\xff]{3}", word) for word in words):
        return "cp1252"

    def likelihood(page: str) -> float:
        prior = _PRIOR_PER_WORD * (len(words) + 2) * (page == _CYRILLIC_PAGES[0])
        return prior + sum(_word_likelihood(word.decode(page, "replace")) for word in words)

    return max(_CYRILLIC_PAGES, key=likelihood)


def _sample(content: bytes) -> bytes:
    first = re.search(rb"[\x80-\xff]", content)
    start = max(0, first.start() - 20) if first else 0
    return content[start : start + _SAMPLE_BYTES]


def _word_likelihood(word: str) -> float:
    score = 0.0
    for letter in word.lower():
        if letter in _LETTERS:
            score += 2 - 2 * _LETTERS.index(letter) / len(_LETTERS)
        elif not letter.isascii() and letter not in _PUNCTUATION:
            score -= 4
    # The wrong page swaps or scatters capitals.
    if word.islower() or word.istitle():
        return score + 0.5
    return score if word.isupper() else score - len(word)
