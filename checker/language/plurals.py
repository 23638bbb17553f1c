"""Makes the words of a text agree with its numbers.

A plural is written `{count|row|rows}`: the name of a blank, and then one form for each of the
language's plural categories. The categories and their rules are those of the Unicode Common Locale
Data Repository (CLDR). English has two: "one" (1) and "other". Ukrainian and Russian have four:
"one" (1, 21), "few" (2, 23), "many" (0, 5, 11) and "other" (1.5).

The form agrees with the number as the reader sees it. So 1.0002, which is shown as 1, takes the
singular, and the range "3…5" agrees with 5.
"""

import re
from collections.abc import Mapping
from decimal import Decimal
from functools import cache
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from babel.plural import PluralRule

PLURAL = re.compile(r"\{(?P<blank>\w+)\|(?P<forms>[^{}]*)\}")

_CATEGORY_ORDER = ("zero", "one", "two", "few", "many", "other")
_FINAL_NUMBER = re.compile(r"[0-9]+([.,][0-9]+)?$")
# Where no number is shown, as after "—" or in a column's heading, a word agrees with this one.
_UNSTATED_NUMBER = Decimal(100)


def choose_plurals(text: str, shown: Mapping[str, str], language: str) -> str:
    """Replace each plural in a text by its right form. `shown` holds what fills each blank."""
    if "|" not in text:
        return text

    def choose_form(plural: re.Match[str]) -> str:
        forms = plural["forms"].split("|")
        number = _final_number(shown.get(plural["blank"], ""))
        category = _plural_rule(language)(number)
        position = plural_categories(language).index(category)
        # A form that a translator left out is no reason to stop a check.
        return forms[position] if position < len(forms) else forms[-1]

    return PLURAL.sub(choose_form, text)


@cache
def plural_categories(language: str) -> tuple[str, ...]:
    """Return a language's plural categories, in the order in which a plural lists their forms."""
    # Every language has "other", for the numbers that none of its rules takes.
    categories = {*_plural_rule(language).tags, "other"}
    return tuple(category for category in _CATEGORY_ORDER if category in categories)


@cache
def _plural_rule(language: str) -> "PluralRule":
    from babel import Locale

    return Locale.parse(language).plural_form


def _final_number(text: str) -> Decimal:
    """Return the number that a text ends with, whichever decimal mark it has."""
    found = _FINAL_NUMBER.search(text)
    if found is None:
        return _UNSTATED_NUMBER
    return Decimal(found[0].replace(",", "."))
