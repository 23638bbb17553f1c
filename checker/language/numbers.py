"""Numbers as text, rounded so that they never mislead."""

import math
from functools import cache

NOISE = 1e-12
_MOST_EXTRA_DIGITS = 12


def same_but_for_noise(first: float, second: float) -> bool:
    """Whether two numbers differ only by floating-point error."""
    return math.isclose(first, second, rel_tol=NOISE)


@cache
def _decimal_mark(language: str) -> str:
    from babel.numbers import get_decimal_symbol

    return get_decimal_symbol(language)


def _rounded(value: float, extra_digits: int) -> str:
    size = abs(value)
    if math.isinf(value):
        return "∞" if value > 0 else "-∞"
    if size == 0:
        return "0"
    if size < 1e-6 or size >= 1e12:
        return f"{value:.{2 + extra_digits}e}"
    if 0.9 < size < 1:
        # Near 1 the distance from 1 is what matters.
        places = min(12, 3 - math.floor(math.log10(1 - size)))
    else:
        places = max(2 if size < 1e5 else 0, 3 - math.floor(math.log10(size)))
    text = f"{value:.{places + extra_digits}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def _localised(text: str, language: str) -> str:
    if "e" in text:
        mantissa, exponent = text.split("e")
        power = str(int(exponent)).translate(str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"))
        text = f"{mantissa.rstrip('0').rstrip('.')}·10{power}"
    return text.replace(".", _decimal_mark(language))


def format_number(value: float, language: str) -> str:
    """About four digits that matter, and no trailing zeros."""
    return "—" if math.isnan(value) else _localised(_rounded(value, 0), language)


def format_against(value: float, limit: float, language: str) -> tuple[str, str]:
    """A value and its limit, with as many digits as it takes to keep their order."""
    if same_but_for_noise(value, limit):
        return format_number(limit, language), format_number(limit, language)
    texts = _rounded(value, 0), _rounded(limit, 0)
    if math.isfinite(value) and math.isfinite(limit):
        for extra_digits in range(1, _MOST_EXTRA_DIGITS):
            if (float(texts[0]) - float(texts[1])) * (value - limit) > 0:
                break
            texts = _rounded(value, extra_digits), _rounded(limit, extra_digits)
    return _localised(texts[0], language), _localised(texts[1], language)
