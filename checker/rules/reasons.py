"""Why a finding has its verdict, in words."""

import math
from collections.abc import Callable
from typing import Any

from checker import catalogue
from checker.language.messages import Language, Message, in_words, say
from checker.language.numbers import format_against
from checker.model.indicators import Bounded, Values, plain
from checker.model.result import Comparison, Verdict


def with_unit(text: str, indicator: str, language: Language) -> str:
    """A number with its indicator's unit."""
    unit = catalogue.indicators()[indicator].unit
    return f"{text} {say(language, f'term.unit_{unit}')}" if unit else text


def against(value: Any, limit: Any, language: Language) -> tuple[str, str]:
    """A value and its limit as text. Neither is rounded across the other."""
    if isinstance(value, bool | str | None) or isinstance(limit, bool | str | None):
        return in_words(value, language), in_words(limit, language)
    return format_against(value, limit, language)


def span(low: float | None, high: float | None, show: Callable[[float], str]) -> str:
    """A range, so that neither of its ends is taken for a measured value. None is no end."""
    if low is not None and low == high:
        return show(low)
    if low is not None and (high is None or high == math.inf):
        return f"≥ {show(low)}"
    if low is None or low == -math.inf:
        return "—" if high is None else f"≤ {show(high)}"
    assert high is not None
    return show(low) if show(low) == show(high) else f"{show(low)}…{show(high)}"


def comparison_reason(
    verdict: Verdict,
    indicator: str,
    comparison: Comparison,
    value: Any,
    limit: Any,
    language: Language,
) -> str:
    """The value against the limit."""
    shown, allowed = against(plain(value), limit, language)
    if isinstance(value, Bounded) and not value.slight:
        shown = span(value.low, value.high, lambda end: against(end, limit, language)[0])
    shown, allowed = (with_unit(text, indicator, language) for text in (shown, allowed))
    reason = say(
        language,
        f"reason.{verdict}_{comparison}",
        indicator=catalogue.indicators()[indicator].name,
        value=shown,
        limit=allowed,
    )
    if isinstance(value, Bounded) and not value.slight:
        return say(language, "reason.in_any_case", reason=reason, doubt=value.reason)
    return reason


def manual_reason(names: list[str], values: Values, language: Language) -> str:
    """Asks the auditor to compare, and shows what the project has."""
    shown = [
        Message(
            "reason.shown" if name in values else "reason.not_stated",
            indicator=catalogue.indicators()[name].name,
            value=with_unit(_in_words(values.get(name), language), name, language),
        ).render(language)
        for name in names
    ]
    return " ".join([say(language, "reason.manual"), *shown])


def _in_words(value: object, language: Language) -> str:
    if isinstance(value, Bounded) and not value.slight:
        return span(value.low, value.high, lambda end: in_words(end, language))
    return in_words(plain(value), language)
