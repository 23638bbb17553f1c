"""A rule's condition in the reader's words, in place of the keys that it is written in."""

import re
from collections.abc import Mapping

from checker import catalogue
from checker.language.messages import Language, Message, in_words, say
from checker.model.indicators import Values
from checker.rules.decision import evaluate_if_certain
from checker.rules.expressions import Expression
from checker.rules.limits import RuleLimit

# The parts of a condition that may need translating. Numbers and brackets stay as they are.
_TOKEN = re.compile(
    r"""
    '[^']*' | "[^"]*"         # a quoted word
    | (?:not[ ])?[^\W\d]\w*   # a name or a keyword, with any `not` before it
    | [=!<>]=                 # a comparison of two characters
    """,
    re.VERBOSE,
)
_SIGNS = {"==": "=", "!=": "≠", "<=": "≤", ">=": "≥"}
_QUOTES = "'\""


def spoken(
    condition: Expression, facts: Values, tables: Mapping[str, RuleLimit], language: Language
) -> str:
    """Return a condition as a reader is told it, translated token by token.

    `not fire_fighting` becomes `“Serves fire fighting”: no`. A table's name is replaced by its
    value, where the facts of the project settle that.
    """
    indicators = catalogue.indicators()
    compared_names = {comparison.name for comparison in condition.compared}

    def translate(match: re.Match[str]) -> str:
        token = match.group().removeprefix("not ")
        is_negated = match.group().startswith("not ")
        # A flag that is not compared with anything is a condition on its own.
        is_flag = token in indicators and indicators[token].type == "flag"
        if is_flag and token not in compared_names:
            return f"“{indicators[token].name[language]}”: {in_words(not is_negated, language)}"
        text = _translate_token(token, facts, tables, language)
        return f"{say(language, 'term.not')} {text}" if is_negated else text

    text = _TOKEN.sub(translate, condition.text)
    text = text.replace("“", say(language, "term.opening_quote"))
    return text.replace("”", say(language, "term.closing_quote"))


def _translate_token(
    token: str, facts: Values, tables: Mapping[str, RuleLimit], language: Language
) -> str:
    """Return a name, a keyword, a quoted word or a sign in words. Anything else stays as it is."""
    indicators = catalogue.indicators()
    if token in indicators:
        return f"“{indicators[token].name[language]}”"
    if token in ("and", "or", "not"):
        return say(language, f"term.{token}")
    if token[0] in _QUOTES and _is_indicator_word(token.strip(_QUOTES)):
        return say(language, f"term.word_{token[1:-1]}")
    if token in tables:
        value = evaluate_if_certain(tables[token], facts, tables)
        if not isinstance(value, Message):
            return in_words(value, language)
    return _SIGNS.get(token, token)


def _is_indicator_word(word: str) -> bool:
    return any(word in indicator.words for indicator in catalogue.indicators().values())
