"""Lengths of time as a reader says them: "7 h 48 min", and not "7.796"."""

import math
from typing import Self

from checker.language.numbers import format_against, format_number, same_but_for_noise
from checker.language.translations import find_translation

_MINUTE_S = 60
_HOUR_S = 3600
# From this length on, minutes are of no interest.
LONG_H = 100


class Duration(float):
    """Hours that a text shows as hours and minutes. In a workbook they stay a number."""

    # A time that it is compared with, and so must not be rounded across.
    against: float | None

    def __new__(cls, hours: float, against: float | None = None) -> Self:
        duration = super().__new__(cls, hours)
        duration.against = against
        return duration

    def in_words(self, language: str) -> str:
        """Return it as hours and minutes."""
        if self.against is None:
            return format_duration(self, language)
        text, _ = format_durations_against(self, self.against, language)
        return text


def format_duration(hours: float, language: str) -> str:
    """Write hours to the nearest minute. Less than a minute is given in seconds."""
    if not math.isfinite(hours):
        return format_number(hours, language)
    return _spell(_rounded_s(hours, _usual_step_s(hours)), language)


def format_durations_against(value: float, limit: float, language: str) -> tuple[str, str]:
    """Write a time and its limit, as finely as it takes to show which is longer."""
    if same_but_for_noise(value, limit):
        return format_duration(limit, language), format_duration(limit, language)
    if not (math.isfinite(value) and math.isfinite(limit)):
        return format_duration(value, language), format_duration(limit, language)
    for step_s in (_HOUR_S, _MINUTE_S, 1):
        value_s = _rounded_s(value, min(step_s, _usual_step_s(value)))
        limit_s = _rounded_s(limit, min(step_s, _usual_step_s(limit)))
        if (value_s - limit_s) * (value - limit) > 0:
            return _spell(value_s, language), _spell(limit_s, language)
    # They differ by less than a second.
    unit = _unit("h", language)
    value_text, limit_text = format_against(value, limit, language)
    return f"{value_text} {unit}", f"{limit_text} {unit}"


def _usual_step_s(hours: float) -> int:
    if abs(hours) >= LONG_H:
        return _HOUR_S
    return _MINUTE_S if abs(hours) * _HOUR_S >= _MINUTE_S else 1


def _rounded_s(hours: float, step_s: int) -> int:
    return round(hours * _HOUR_S / step_s) * step_s


def _spell(total_s: int, language: str) -> str:
    hours, rest_s = divmod(abs(total_s), _HOUR_S)
    minutes, seconds = divmod(rest_s, _MINUTE_S)
    parts = []
    for count, unit in ((hours, "h"), (minutes, "min"), (seconds, "s")):
        if count:
            parts.append(f"{count} {_unit(unit, language)}")
    if not parts:
        return f"0 {_unit('h', language)}"
    return ("-" if total_s < 0 else "") + " ".join(parts)


def _unit(name: str, language: str) -> str:
    return find_translation(f"term.unit_{name}", language).text
