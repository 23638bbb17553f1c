"""A rule's condition in the reader's words, in place of the keys that it is written in."""

import re
from collections.abc import Mapping

from checker import catalogue
from checker.language.messages import Language, Message, in_words, say
from checker.model.indicators import Values
from checker.rules.decision import worked_out
from checker.rules.expressions import Expression
from checker.rules.limits import Limit

_TOKEN = re.compile(r"'[^']*'|\"[^\"]*\"|(?:not )?[^\W\d]\w*|[=!<>]=")
_SIGNS = {"==": "=", "!=": "≠", "<=": "≤", ">=": "≥"}


def spoken(
    condition: Expression, facts: Values, tables: Mapping[str, Limit], language: Language
) -> str:
    """A named limit is given by its value, where the facts settle it."""
    known = catalogue.indicators()
    words = {word for indicator in known.values() for word in indicator.words}

    def translate(token: re.Match[str]) -> str:
        name = token[0].removeprefix("not ")
        negated = name != token[0]
        if name in known and known[name].type == "flag" and name not in dict(condition.compared):
            return f"“{known[name].name[language]}”: {in_words(not negated, language)}"
        text = _SIGNS.get(name, name)
        if name in known:
            text = f"“{known[name].name[language]}”"
        elif name in ("and", "or", "not"):
            text = say(language, f"term.{name}")
        elif name.strip("'\"") in words and name[0] in "'\"":
            text = say(language, f"term.word_{name[1:-1]}")
        elif name in tables and not isinstance(
            value := worked_out(tables[name], facts, tables), Message
        ):
            text = in_words(value, language)
        return f"{say(language, 'term.not')} {text}" if negated else text

    text = _TOKEN.sub(translate, condition.text)
    return text if language == "en" else text.replace("“", "«").replace("”", "»")
