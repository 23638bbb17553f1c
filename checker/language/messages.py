"""Messages that are put into words only once the language is known."""

import locale
import os
import re
from collections.abc import Mapping
from datetime import date, datetime
from functools import cache
from typing import Literal, get_args

from checker.language.numbers import format_number
from checker.resources import TEMPLATES, shipped_yaml

Language = Literal["uk", "ru", "en"]
LANGUAGES: tuple[Language, ...] = get_args(Language)
LISTED_ITEMS = 12

_LINE_BREAKS = re.compile(r"[\n\r\u2028\u2029]+")
_CONTROL_CHARACTERS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")


class Message:
    """A key such as `error.no_file`, found in `templates/translations/error.yaml`."""

    __slots__ = ("key", "values")

    def __init__(self, key: str, /, **values: object) -> None:
        self.key = key
        self.values = values

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Message) and (self.key, self.values) == (other.key, other.values)

    def __hash__(self) -> int:
        # Thousands of messages may differ only in the rows that they list.
        lists = (value for value in self.values.values() if isinstance(value, list))
        names = (item for value in lists for item in value if isinstance(item, str))
        return hash((self.key, *names))

    def __repr__(self) -> str:
        return f"Message({self.key!r}, **{self.values!r})"

    def render(self, language: Language) -> str:
        """Fill the translation with the values."""
        words = {name: in_words(value, language) for name, value in self.values.items()}
        return translations(self.key)[language].format_map(words)


@cache
def translations(key: str) -> Mapping[str, str]:
    """The text of a key in every language."""
    topic, name = key.split(".", 1)
    texts: Mapping[str, str] = shipped_yaml(TEMPLATES / "translations" / f"{topic}.yaml")[name]
    return texts


def say(language: Language, key: str, /, **values: object) -> str:
    """Put a message into words at once."""
    return Message(key, **values).render(language)


def in_words(value: object, language: Language) -> str:
    """Show any value as a reader of that language expects it."""
    if isinstance(value, str):
        # A name with a line break in it could pose as a line of the program's own.
        return _CONTROL_CHARACTERS.sub("\ufffd", _LINE_BREAKS.sub(" ", value))
    if isinstance(value, Message):
        return value.render(language)
    if isinstance(value, bool):
        return say(language, "term.yes" if value else "term.no")
    if isinstance(value, float):
        return format_number(value, language)
    if isinstance(value, Mapping):
        return in_words(
            value.get(language) or value.get("en") or next(iter(value.values())), language
        )
    if isinstance(value, list | tuple):
        shown = ", ".join(in_words(item, language) for item in value[:LISTED_ITEMS])
        rest = len(value) - LISTED_ITEMS
        return say(language, "term.and_more", items=shown, count=rest) if rest > 0 else shown
    if isinstance(value, date):
        clock = " %H:%M" if isinstance(value, datetime) else ""
        return value.strftime(say(language, "term.date_pattern") + clock)
    return "—" if value is None else in_words(str(value), language)


def system_language() -> Language:
    """The language of the user's desktop, or English."""
    settings = (os.environ.get(name) for name in ("LC_ALL", "LC_MESSAGES", "LANG"))
    try:
        name = next(filter(None, settings), None) or locale.getlocale()[0] or ""
    except ValueError:
        name = ""
    return next((code for code in LANGUAGES if name.lower().startswith(code)), "en")
