"""A period's name as a reader says it: "January 2025", and not "2025-01"."""

import re

_MONTH = re.compile(r"(\d{4})-(0[1-9]|1[0-2])")


class PeriodName(str):
    """The name of a month, a quarter, a year or a season. Only a month is put into words."""

    __slots__ = ()

    def in_words(self, language: str) -> str:
        """Return a month by its name, and any other period as it is."""
        month = _MONTH.fullmatch(self)
        if month is None:
            return str(self)
        from babel.dates import get_month_names

        return f"{get_month_names('wide', 'stand-alone', language)[int(month[2])]} {month[1]}"
