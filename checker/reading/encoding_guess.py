"""Guesses the encoding of a text file from its bytes.

Unicode shows by a byte order mark, or by the pattern of its bytes. A *code page* is an older
encoding with one byte for each letter, and is guessed by letter frequency. The words that are not
plain ASCII are decoded in each Cyrillic page. A word gains for common letters, and loses for odd
symbols and for capitals in odd places. The page with the highest total wins.
"""

import codecs
import re

# UTF-32 comes first, since its little-endian mark starts with that of UTF-16.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WESTERN_PAGE = "cp1252"
_WINDOWS_CYRILLIC_PAGE = "cp1251"
_CYRILLIC_PAGES = (_WINDOWS_CYRILLIC_PAGE, "cp866", "koi8-u")
# Letters of Ukrainian and Russian, the commonest first.
_LETTERS = "оаеинітрвслкдмупязьыбгчйхжюшцїщєфэёъґ"
_PUNCTUATION = "№«»–—’“”„°·…\u00a0"
# A few capitals read well in any page, and nearly every such file is from Windows.
_WINDOWS_BONUS_PER_WORD = 1.0
_ODD_SYMBOL_PENALTY = 4
_USUAL_CASE_BONUS = 0.5
_SAMPLE_BYTES = 200_000
_NON_ASCII_WORD = re.compile(rb"[A-Za-z]*[\x80-\xff][A-Za-z\x80-\xff]*")


def unicode_encoding(content: bytes) -> str:
    """Return the form of Unicode that a file's first bytes show, or UTF-8 if they show none."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if content.startswith(mark):
            return encoding
    start = content[:2000].rstrip(b"\0")
    even_bytes = start[0::2]
    odd_bytes = start[1::2]
    if _looks_like_utf16(high_bytes=odd_bytes, low_bytes=even_bytes):
        return "utf-16-le"
    if _looks_like_utf16(high_bytes=even_bytes, low_bytes=odd_bytes):
        return "utf-16-be"
    return "utf-8"


def _looks_like_utf16(high_bytes: bytes, low_bytes: bytes) -> bool:
    """Return whether most high bytes are 0, as in Latin letters, or 4, as in Cyrillic ones."""
    latin_or_cyrillic = high_bytes.count(0) + high_bytes.count(4)
    characters = len(high_bytes)
    return latin_or_cyrillic > 0.8 * characters and low_bytes.count(0) < 0.2 * characters


def is_mostly_utf8(content: bytes) -> bool:
    """Return whether a file, read as UTF-8, has far more Cyrillic letters than bad bytes."""
    text = content[:_SAMPLE_BYTES].decode("utf-8", "replace")
    cyrillic_letters = len(re.findall("[а-яіїєґ]", text, re.IGNORECASE))
    return cyrillic_letters > 2 * text.count("\ufffd") + 2


def likeliest_code_page(content: bytes) -> str:
    """Return the code page in which a file that is not Unicode reads best."""
    # Each different word counts once, however often it occurs.
    words = list(dict.fromkeys(_NON_ASCII_WORD.findall(_non_ascii_sample(content))))
    if _is_western(words):
        return _WESTERN_PAGE

    def page_score(page: str) -> float:
        score = sum(_word_score(word.decode(page, "replace")) for word in words)
        if page == _WINDOWS_CYRILLIC_PAGE:
            score += _WINDOWS_BONUS_PER_WORD * (len(words) + 2)
        return score

    return max(_CYRILLIC_PAGES, key=page_score)


def _non_ascii_sample(content: bytes) -> bytes:
    """Return a sample that starts just before the first byte which is not ASCII."""
    first = re.search(rb"[\x80-\xff]", content)
    start = max(0, first.start() - 20) if first else 0
    return content[start : start + _SAMPLE_BYTES]


def _is_western(words: list[bytes]) -> bool:
    """Return whether the words are Latin ones with an accented letter here and there."""
    latin_letters = sum(len(re.findall(rb"[A-Za-z]", word)) for word in words)
    other_letters = sum(map(len, words)) - latin_letters
    has_three_in_a_row = any(re.search(rb"[\x80-\xff]{3}", word) for word in words)
    return latin_letters > other_letters and not has_three_in_a_row


def _word_score(word: str) -> float:
    """Score how much a decoded word looks like Ukrainian or Russian."""
    score = 0.0
    for letter in word.lower():
        if letter in _LETTERS:
            # The commonest letter gains 2, and the rarest next to nothing.
            score += 2 - 2 * _LETTERS.index(letter) / len(_LETTERS)
        elif not letter.isascii() and letter not in _PUNCTUATION:
            score -= _ODD_SYMBOL_PENALTY
    # The wrong page swaps or scatters capitals.
    if word.islower() or word.istitle():
        return score + _USUAL_CASE_BONUS
    if word.isupper():
        return score
    return score - len(word)
