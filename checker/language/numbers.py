"""Numbers as text, rounded so that they never mislead."""

import math
from functools import cache

# The relative difference that floating-point arithmetic alone can make.
NOISE = 1e-12

_SIGNIFICANT_DIGITS = 4
_MOST_PLACES_NEAR_ONE = 12
_MOST_EXTRA_DIGITS = 12
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def same_but_for_noise(first: float, second: float) -> bool:
    """Return whether two numbers differ only by floating-point error."""
    return math.isclose(first, second, rel_tol=NOISE)


def format_number(value: float, language: str) -> str:
    """Write a number with about four significant digits, and no trailing zeros."""
    if math.isnan(value):
        return "—"
    return _localise(_round_to_text(value), language)


def format_against(value: float, limit: float, language: str) -> tuple[str, str]:
    """Write a value and its limit, with as many digits as it takes to show which is larger."""
    if same_but_for_noise(value, limit):
        return format_number(limit, language), format_number(limit, language)
    value_text = _round_to_text(value)
    limit_text = _round_to_text(limit)
    if math.isfinite(value) and math.isfinite(limit):
        for extra_digits in range(1, _MOST_EXTRA_DIGITS):
            shown_difference = float(value_text) - float(limit_text)
            keeps_order = shown_difference * (value - limit) > 0
            if keeps_order:
                break
            value_text = _round_to_text(value, extra_digits)
            limit_text = _round_to_text(limit, extra_digits)
    return _localise(value_text, language), _localise(limit_text, language)


def format_share(share: float, limit: float | None, language: str) -> str:
    """Write a share in whole per cent, or as finely as it takes to keep it on its side of a limit.

    Nor is a part shown as none, or as the whole.
    """
    if not math.isfinite(share):
        return format_number(share, language)
    percent = 100 * share
    marks = [0.0, 100.0] if limit is None else [0.0, 100.0, 100 * limit]
    if any(same_but_for_noise(percent, mark) for mark in marks):
        return f"{format_number(percent, language)} %"
    for places in range(_MOST_EXTRA_DIGITS):
        shown = round(percent, places)
        if all(_is_on_same_side(shown, percent, mark) for mark in marks):
            break
    return f"{_localise(_drop_trailing_zeros(f'{shown:.{places}f}'), language)} %"


def _is_on_same_side(shown: float, value: float, mark: float) -> bool:
    return not same_but_for_noise(shown, mark) and (shown > mark) == (value > mark)


def _round_to_text(value: float, extra_digits: int = 0) -> str:
    """Round a number, and write it as Python does: 0.25, or 2.50e-07 if it is tiny or huge."""
    if math.isinf(value):
        return "∞" if value > 0 else "-∞"
    size = abs(value)
    if size == 0:
        return "0"
    if size < 1e-6 or size >= 1e12:
        return f"{value:.{2 + extra_digits}e}"
    return _drop_trailing_zeros(f"{value:.{_decimal_places(size) + extra_digits}f}")


def _decimal_places(size: float) -> int:
    """Return how many places to show of a positive number."""
    if 0.9 < size < 1:
        # In an availability such as 0.99987, the distance from 1 is what matters.
        return min(_MOST_PLACES_NEAR_ONE, _places_for_significant_digits(1 - size))
    fewest = 2 if size < 1e5 else 0
    return max(fewest, _places_for_significant_digits(size))


def _places_for_significant_digits(size: float) -> int:
    return _SIGNIFICANT_DIGITS - 1 - math.floor(math.log10(size))


def _drop_trailing_zeros(text: str) -> str:
    return text.rstrip("0").rstrip(".") if "." in text else text


def _localise(text: str, language: str) -> str:
    """Give a number the language's decimal mark, and write 2.50e-07 as 2.5·10⁻⁷."""
    if "e" in text:
        mantissa, exponent = text.split("e")
        power = str(int(exponent)).translate(_SUPERSCRIPTS)
        text = f"{_drop_trailing_zeros(mantissa)}·10{power}"
    return text.replace(".", _decimal_mark(language))


@cache
def _decimal_mark(language: str) -> str:
    from babel.numbers import get_decimal_symbol

    return get_decimal_symbol(language)
