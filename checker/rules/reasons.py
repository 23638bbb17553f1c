"""Why a finding has its verdict, in words."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

from checker import catalogue
from checker.language.durations import format_duration, format_durations_against
from checker.language.messages import Language, Message, in_words, say
from checker.language.numbers import format_against, format_share
from checker.model.indicators import Bounded, Values, plain
from checker.model.manual_checks import ManualCheck
from checker.model.result import Comparison, Verdict


class ValueAndLimitText(NamedTuple):
    """A value and its limit, as they are printed."""

    value: str
    limit: str


def is_spelt_out(indicator: str) -> bool:
    """Tell whether an indicator's numbers are written with their unit, as times and shares are."""
    entry = catalogue.indicators()[indicator]
    return entry.is_share or (entry.unit == "h" and entry.type == "number")


def with_unit(text: str, indicator: str, language: Language) -> str:
    """Add an indicator's unit, if it has one, to a text from `format_value_and_limit`."""
    unit = catalogue.indicators()[indicator].unit
    if not unit or is_spelt_out(indicator):
        return text
    unit_name = say(language, f"term.unit_{unit}", count=text)
    return f"{text} {unit_name}"


def format_value(indicator: str, value: Any, language: Language) -> str:
    """Format a value that is held against no limit."""
    if isinstance(value, bool) or not isinstance(value, int | float) or not is_spelt_out(indicator):
        return in_words(value, language)
    if catalogue.indicators()[indicator].is_share:
        return format_share(value, None, language)
    return format_duration(value, language)


def format_value_and_limit(
    indicator: str, value: Any, limit: Any, language: Language
) -> ValueAndLimitText:
    """Format a value and its limit, with enough digits that neither is rounded across the other."""
    if isinstance(value, bool | str | None) or isinstance(limit, bool | str | None):
        return ValueAndLimitText(
            format_value(indicator, value, language), format_value(indicator, limit, language)
        )
    if catalogue.indicators()[indicator].is_share:
        return ValueAndLimitText(
            format_share(value, limit, language), format_share(limit, limit, language)
        )
    if is_spelt_out(indicator):
        return ValueAndLimitText(*format_durations_against(value, limit, language))
    return ValueAndLimitText(*format_against(value, limit, language))


def format_range(low: float | None, high: float | None, show: Callable[[float], str]) -> str:
    """Format a range, so that neither of its ends is taken for a measured value.

    An end that is None or infinite is open, as in "≥ 5". `show` formats one end.
    """
    if low is not None and low == high:
        return show(low)
    if low is not None and (high is None or high == math.inf):
        return f"≥ {show(low)}"
    if low is None or low == -math.inf:
        return "—" if high is None else f"≤ {show(high)}"
    assert high is not None
    low_text = show(low)
    high_text = show(high)
    return low_text if low_text == high_text else f"{low_text}…{high_text}"


def comparison_reason(
    verdict: Verdict,
    indicator: str,
    comparison: Comparison,
    *,
    value: Any,
    limit: Any,
    language: Language,
) -> str:
    """Say how a value that passes or fails stands against its limit.

    A bounded value is given as its range, with the cause of the uncertainty.
    """
    value_text, limit_text = format_value_and_limit(indicator, plain(value), limit, language)
    is_range = isinstance(value, Bounded) and not value.slight
    if is_range:
        value_text = format_range(
            value.low,
            value.high,
            lambda end: format_value_and_limit(indicator, end, limit, language).value,
        )
    reason = say(
        language,
        f"reason.{verdict}_{comparison}",
        indicator=catalogue.indicators()[indicator].name,
        value=with_unit(value_text, indicator, language),
        limit=with_unit(limit_text, indicator, language),
    )
    if is_range:
        return say(language, "reason.in_any_case", reason=reason, uncertainty=value.reason)
    return reason


def limit_reason(indicator: str, comparison: Comparison, limit: Any, language: Language) -> str:
    """Say what the norm asks, for a value that the project leaves out."""
    text = with_unit(_value_or_range(indicator, limit, language), indicator, language)
    sentence = say(language, f"reason.asks_{comparison}", limit=text)
    return f"{sentence} {limit.reason.render(language)}" if isinstance(limit, Bounded) else sentence


def manual_reason(lacking: list[str], language: Language) -> str:
    """Ask the auditor to compare with the norm, or to give the keys that the rule lacks."""
    if not lacking:
        return say(language, "reason.manual")
    return say(language, "reason.manual_without", needs=catalogue.indicators()[lacking[0]].needs)


def answer_reason(answer: ManualCheck, language: Language) -> str:
    """Say that a limit or a verdict is the auditor's own. A verdict's note is its reason."""
    sentence = say(language, "reason.own_verdict" if answer.verdict else "reason.own_limit")
    if answer.verdict and answer.note:
        return f"{sentence} {say(language, 'reason.own_note', note=answer.note)}"
    return sentence


def shown_values(indicators: list[str], values: Values, language: Language) -> list[str]:
    """Return a sentence with the value of each of some indicators."""
    sentences = []
    for indicator in indicators:
        value_text = _value_or_range(indicator, values.get(indicator), language)
        sentence = Message(
            "reason.shown" if indicator in values else "reason.not_stated",
            indicator=catalogue.indicators()[indicator].name,
            value=with_unit(value_text, indicator, language),
        )
        sentences.append(sentence.render(language))
    return sentences


def _value_or_range(indicator: str, value: object, language: Language) -> str:
    if isinstance(value, Bounded) and not value.slight:
        return format_range(
            value.low, value.high, lambda end: format_value(indicator, end, language)
        )
    return format_value(indicator, plain(value), language)
