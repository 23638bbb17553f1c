"""Reads one cell's date and time, or its range of them, in the forms that dispatchers type."""

import re
from collections.abc import Iterable
from datetime import datetime, timedelta
from functools import cache

from checker.model.operations import FIRST_YEAR, LAST_YEAR
from checker.model.problems import Fault
from checker.model.spelling import tidied, word_lists
from checker.model.units import MONTHS_PER_YEAR
from checker.reading.log.numeric_moments import (
    NUMBER_PAIR,
    as_number_pair,
    read_number_as_moment,
    read_number_pair,
    read_spreadsheet_cell,
    split_day_and_time,
)
from checker.reading.log.time_values import PLACEHOLDER_YEAR, DateOrTime, Moment, MomentRange
from checker.reading.log.worded_moments import rewrite_in_figures, strip_filler_words

# "14.01.2025", "1/14/25" or "2025-01-14". Which number is the day is decided later.
_DATE = r"""
    (?P<first>\d{1,4}) (?P<mark>[./,-]) [ ]?
    (?P<middle>\d{1,2}) (?P=mark) [ ]?
    (?P<last>\d{1,4}) \.?
"""
# All of a time of day that follows the hour and its mark, as "30:15.250 pm +02:00" follows "6:".
_AFTER_HOUR = r"""
    (?P<minute>\d\d)
    (?:
        [:.] (?P<second>\d\d)
        (?: (?<=:\d\d) [.,] \d+ )?  # A fraction of a second, which is dropped.
    )?
    \s* (?P<am_or_pm>[ap]m)?
    \s* (?P<offset> z | utc | [-+] \d\d (?: :? \d\d )? )?
"""
_TIME = r"(?P<hour>\d{1,2}) [:.,-]" + _AFTER_HOUR
_FLAGS = re.ASCII | re.VERBOSE
# "14.01.2025", "14.01.2025 6:30" or "2025-01-14t06:30:00z". Text is matched in lower case.
_DATE_AND_TIME = re.compile(rf"{_DATE} (?: (?P<separator>[t\s,]+) {_TIME} )?", _FLAGS)
# "14.01." or "14.01 6:30".
_YEARLESS_DATE_AND_TIME = re.compile(
    rf"(?P<day>\d\d?) [.,] (?P<month>\d\d) \.? (?: [\s,]+ {_TIME} )?", _FLAGS
)
# "6:30" or "06-30". With no date before it, a comma does not mark a time.
_TIME_ALONE = re.compile(r"(?P<hour>\d{1,2}) [:.-]" + _AFTER_HOUR, _FLAGS)
# The start of "01/02/2025" or "1-2-25", in which either number may be the day.
_DATE_IN_EITHER_ORDER = re.compile(r"(?P<first>\d{1,2})[/-] ?(?P<middle>\d{1,2})[/-] ?\d\d")
# "9" or "14.01.2025 9", as one end of a range.
_ENDS_IN_BARE_HOUR = re.compile(r"(.+ )?\d\d?")

# A two-digit year below this is of the 2000s, and any other of the 1900s.
_CENTURY_PIVOT = 70
# A longer text is a remark, and is not searched for a moment.
_LONGEST_MOMENT_TEXT = 80


class MomentReader:
    """Reads the cells of a log's date columns, with one order of day and month for them all.

    The order comes from the project's `date_format`, or else from `cells`, which are all the
    log's dates. A Fault is raised where it cannot be settled.
    """

    def __init__(self, cells: Iterable[object], date_format: str | None) -> None:
        self._strptime_pattern = date_format if date_format and "%" in date_format else None
        if date_format is None:
            self._is_day_first = _is_day_first_in_cells(cells)
        else:
            self._is_day_first = _is_day_first_in_format(date_format)

    def read(self, cell: object, role: DateOrTime) -> Moment | None:
        """Return the moment in a cell, or None. `role` says whether 10.05 is a date or a time."""
        if pair := as_number_pair(cell):
            cell = pair
        try:
            if isinstance(cell, str):
                moment = self._read_text(cell, role)
            else:
                moment = read_spreadsheet_cell(cell)
        except (ValueError, OverflowError):
            return None
        if moment and moment.day and not FIRST_YEAR <= moment.day.year <= LAST_YEAR:
            return None
        return moment

    def read_range(self, cell: object, role: DateOrTime) -> MomentRange | None:
        """Return the two moments of a cell such as "10:00-16:00", "з 9 до 16" or "03.03-05.03"."""
        if not isinstance(cell, str) or len(cell) > _LONGEST_MOMENT_TEXT:
            return None
        text = re.sub("[–—−]", "-", tidied(cell).lower())
        # A dash may also stand inside a date or a time, so each one is tried as the divide.
        for divide in _range_divides().finditer(text):
            start_text = text[: divide.start()].strip()
            end_text = text[divide.end() :].strip()
            # After a number pair the column says what the end is. After anything else it is a time.
            end_role = role if NUMBER_PAIR.fullmatch(start_text) else "time"
            end = self._read_range_side(end_text, end_role)
            if end is None:
                continue
            start = self._read_range_start(start_text, end)
            if start:
                return MomentRange(start, end)
        return None

    def _read_range_start(self, text: str, end: Moment) -> Moment | None:
        """Read the start of a range as a moment of the same sort as its end."""
        if end.time is not None:
            return self._read_range_side(text, "time")
        figures = strip_filler_words(text)
        if end.day and re.fullmatch(r"\d\d?", figures):
            # In "12-15.01.2025" the start is a day of the end's month.
            day_of_month = int(figures)
            if 1 <= day_of_month <= end.day.day:
                return end._replace(day=end.day.replace(day=day_of_month))
            return None
        return self._read_range_side(text, "date")

    def _read_range_side(self, text: str, role: DateOrTime) -> Moment | None:
        """Read one side of a range, where a bare number is an hour, as in "з 9 до 16"."""
        figures = strip_filler_words(text)
        if not _ENDS_IN_BARE_HOUR.fullmatch(figures):
            return self.read(text, role)
        moment = self.read(f"{figures}:00", role)
        if moment is None and " " in figures:
            # The last number is no hour after all. It may be the year of "14 січня 25".
            return self.read(text, role)
        return moment

    def _read_text(self, cell: str, role: DateOrTime) -> Moment | None:
        """Try each form in turn. Raise a ValueError for nonsense, or for a date such as 31.04."""
        if self._strptime_pattern and (moment := _read_by_pattern(cell, self._strptime_pattern)):
            return moment
        if len(cell) > _LONGEST_MOMENT_TEXT:
            return None
        text = cell.lower()
        found = _DATE_AND_TIME.fullmatch(text)
        if found is None:
            # Rewriting is slow, so it waits until the commonest form has failed.
            text = rewrite_in_figures(text)
            found = _DATE_AND_TIME.fullmatch(text)
        if found:
            return Moment(self._matched_day(found), _matched_time(found), _matched_offset(found))
        if NUMBER_PAIR.fullmatch(text):
            return read_number_pair(text, role)
        if found := _YEARLESS_DATE_AND_TIME.fullmatch(text):
            day = datetime(PLACEHOLDER_YEAR, int(found["month"]), int(found["day"]))
            return Moment(day, _matched_time(found), _matched_offset(found), lacks_year=True)
        if found := _TIME_ALONE.fullmatch(text):
            return Moment(None, _matched_time(found), _matched_offset(found))
        return read_number_as_moment(float(text.replace(",", ".")))

    def _matched_day(self, found: re.Match[str]) -> datetime:
        """Return the day in a match of `_DATE`. A date with points always has its day first."""
        first, middle, last = int(found["first"]), int(found["middle"]), int(found["last"])
        if len(found["first"]) == 4:
            return datetime(first, middle, last)
        year = last
        if len(found["last"]) == 2:
            year += 2000 if year < _CENTURY_PIVOT else 1900
        if found["mark"] in ".," or self._is_day_first:
            return datetime(year, middle, first)
        return datetime(year, first, middle)


@cache
def _range_divides() -> re.Pattern[str]:
    """Return a pattern for what stands between the ends of a range: a dash, or "до" or "to"."""
    words = "|".join(word_lists("moments")["until"])
    return re.compile(rf"-|\b(?:{words})\b")


def _is_day_first_in_format(date_format: str) -> bool:
    """Return whether a format such as `day_first`, "%d/%m/%Y" or "дд.мм.рррр" has the day first."""
    if date_format in ("day_first", "month_first"):
        return date_format == "day_first"
    in_latin = date_format.lower().replace("д", "d").replace("м", "m")
    if "d" not in in_latin or "m" not in in_latin:
        raise Fault("error.date_format", value=date_format)
    return in_latin.index("d") < in_latin.index("m")


def _is_day_first_in_cells(cells: Iterable[object]) -> bool:
    """Return whether 01/02/2025 has its day first, going by the dates with only one reading.

    Raise a Fault if the log has dates in both orders, or if it needs an order and shows none.
    """
    # The first date of each sort, to quote in an error.
    day_first_date = month_first_date = ambiguous_date = None
    for cell in cells:
        if not isinstance(cell, str):
            continue
        found = _DATE_IN_EITHER_ORDER.match(cell)
        if found is None:
            continue
        first, middle = int(found["first"]), int(found["middle"])
        if first > MONTHS_PER_YEAR >= middle:
            if day_first_date is None:
                day_first_date = cell
        elif middle > MONTHS_PER_YEAR >= first:
            if month_first_date is None:
                month_first_date = cell
        elif first != middle and ambiguous_date is None:
            ambiguous_date = cell
    if day_first_date and month_first_date:
        raise Fault("error.date_orders_mixed", first=day_first_date, second=month_first_date)
    if ambiguous_date and not day_first_date and not month_first_date:
        raise Fault("error.date_order", value=ambiguous_date)
    return month_first_date is None


def _read_by_pattern(cell: str, pattern: str) -> Moment | None:
    """Read a cell by the project's own pattern, such as "%d/%m/%Y %H:%M", if the cell fits it."""
    try:
        parsed = datetime.strptime(cell, pattern)
    except (ValueError, re.error):
        return None
    moment = split_day_and_time(parsed.replace(tzinfo=None))
    has_hour = re.search("%[HI]", pattern)
    has_year = re.search("%[Yy]", pattern)
    time_of_day = moment.time if has_hour else None
    return Moment(moment.day, time_of_day, parsed.utcoffset(), lacks_year=not has_year)


def _matched_time(found: re.Match[str]) -> timedelta | None:
    """Return the time of day in a match, if it has one. Raise a ValueError for 25:00 or 6:70."""
    if found["hour"] is None:
        return None
    hour, minute, second = int(found["hour"]), int(found["minute"]), int(found["second"] or 0)
    if found["am_or_pm"] and hour <= 12:
        hour %= 12
        if found["am_or_pm"] == "pm":
            hour += 12
    if max(minute, second) > 59 or (hour, minute, second) > (24, 0, 0):
        raise ValueError(found.group())
    return timedelta(seconds=3600 * hour + 60 * minute + second)


def _matched_offset(found: re.Match[str]) -> timedelta | None:
    """Return the offset from UTC in a match, if it has one.

    Raise a ValueError where the seeming offset is the end of a range, as in "06:00-14:00".
    """
    text = found["offset"]
    if text is None:
        return None
    if text in ("z", "utc"):
        return timedelta(0)
    digits = text[1:].replace(":", "")
    offset = timedelta(hours=int(digits[:2]), minutes=int(digits[2:] or 0))
    if text.startswith("+"):
        return offset
    # Only a program writes an offset west of UTC.
    if not _is_iso_timestamp(found):
        raise ValueError(found.group())
    return -offset


def _is_iso_timestamp(found: re.Match[str]) -> bool:
    """Return whether a match is like "2025-01-14t06:00" or "2025-01-14 06:00:00"."""
    is_year_first = found.re is _DATE_AND_TIME and len(found["first"]) == 4
    return is_year_first and (found["separator"] == "t" or found["second"] is not None)
