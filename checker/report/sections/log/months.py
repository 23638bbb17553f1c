"""The twelve months, as a reader sees them and as a result names them."""

from checker.report.wording import ReportWording

_MONTHS = range(1, 13)


def month_names(words: ReportWording) -> list[str]:
    """Return the months' short names in the reader's language, from January."""
    from babel.dates import get_month_names

    names = get_month_names("abbreviated", "stand-alone", words.language)
    return [names[month].rstrip(".") for month in _MONTHS]


def month_periods(year: int) -> list[str]:
    """Return the periods of a year's months, such as "2025-01"."""
    return [f"{year}-{month:02}" for month in _MONTHS]
