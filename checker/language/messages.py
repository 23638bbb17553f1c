"""Messages that are put into words only once the language is known."""

import locale
import os
import re
from collections.abc import Mapping, Sequence
from datetime import date, datetime
from typing import TYPE_CHECKING, Any, Literal

from checker.language.durations import Duration
from checker.language.numbers import format_number
from checker.language.periods import PeriodName
from checker.language.plurals import choose_plurals
from checker.language.translations import FALLBACK_LANGUAGE, find_languages, find_translation

LANGUAGES = find_languages()

# A type checker cannot see which language files exist. Validation and the schemas can.
if TYPE_CHECKING:
    Language = str
else:
    Language = Literal[LANGUAGES]

# A longer list is cut short, and ends with "and 5 more".
MOST_ITEMS_LISTED = 12

_LINE_BREAKS = re.compile(r"[\n\r\u2028\u2029]+")
_CONTROL_CHARACTERS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
_REPLACEMENT_CHARACTER = "\ufffd"


class Message:
    """The key of a text, such as `error.no_file`, with the values that fill its blanks."""

    __slots__ = ("key", "values")

    def __init__(self, key: str, /, **values: object) -> None:
        self.key = key
        self.values = values

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Message) and (self.key, self.values) == (other.key, other.values)

    def __hash__(self) -> int:
        # Not every value can be hashed, but the key alone would not do: thousands of messages may
        # differ only in the rows that they list.
        listed_names: list[str] = []
        for value in self.values.values():
            if isinstance(value, list):
                listed_names += [item for item in value if isinstance(item, str)]
        return hash((self.key, *listed_names))

    def __repr__(self) -> str:
        return f"Message({self.key!r}, **{self.values!r})"

    def render(self, language: Language) -> str:
        """Return the text in a language, with its blanks filled and its plurals chosen."""
        shown = {name: in_words(value, language) for name, value in self.values.items()}
        translation = find_translation(self.key, language)
        # An English text that stands in for a missing one keeps its English plural rules.
        text = choose_plurals(translation.text, shown, translation.language)
        return text.format_map(shown)


def say(language: Language, key: str, /, **values: object) -> str:
    """Put a message into words at once."""
    return Message(key, **values).render(language)


def in_words(value: object, language: Language) -> str:
    """Show any value as a reader of the language expects it.

    A mapping is taken to be one text in several languages, as a ruleset's title is.
    """
    if isinstance(value, str):
        if isinstance(value, PeriodName):
            value = value.in_words(language)
        # A name with a line break in it could pose as a line of the program's own.
        one_line = _LINE_BREAKS.sub(" ", value)
        return _CONTROL_CHARACTERS.sub(_REPLACEMENT_CHARACTER, one_line)
    if isinstance(value, Message):
        return value.render(language)
    if isinstance(value, bool):
        return say(language, "term.yes" if value else "term.no")
    if isinstance(value, Duration):
        return value.in_words(language)
    if isinstance(value, float):
        return format_number(value, language)
    if isinstance(value, Mapping):
        return in_words(_choose_text(value, language), language)
    if isinstance(value, list | tuple):
        return _list_in_words(value, language)
    if isinstance(value, date):
        return _date_in_words(value, language)
    if value is None:
        return "—"
    return in_words(str(value), language)


def _choose_text(texts: Mapping[str, Any], language: Language) -> object:
    """Return the text in the language asked for, or else in English, or else in any that it has."""
    for code in (language, FALLBACK_LANGUAGE, *texts):
        if texts.get(code):
            return texts[code]
    return next(iter(texts.values()), "")


def _list_in_words(items: Sequence[object], language: Language) -> str:
    shown = ", ".join(in_words(item, language) for item in items[:MOST_ITEMS_LISTED])
    left_out = len(items) - MOST_ITEMS_LISTED
    if left_out > 0:
        return say(language, "term.and_more", items=shown, count=left_out)
    return shown


def _date_in_words(day: date, language: Language) -> str:
    pattern = say(language, "term.date_pattern")
    if isinstance(day, datetime):
        pattern += " %H:%M"
    return day.strftime(pattern)


def system_language() -> Language:
    """Return the language of the user's desktop, or English if the program lacks that one."""
    locale_name = _desktop_locale().lower()
    for code in LANGUAGES:
        if locale_name.startswith(code.lower()):
            return code
    return FALLBACK_LANGUAGE


def _desktop_locale() -> str:
    """Return a name such as `uk_UA.UTF-8`, or `Ukrainian_Ukraine` on Windows. It may be empty."""
    for variable in ("LC_ALL", "LC_MESSAGES", "LANG"):
        if os.environ.get(variable):
            return os.environ[variable]
    try:
        locale_name, _encoding = locale.getlocale()
    except ValueError:
        return ""
    return locale_name or ""
