"""Collects what each row of a log states of its start, its end and its notice.

A date and its time may stand in different columns, and a date may lack its year. Both are mended
here. What the times then mean for the length of an outage is decided in `times`.
"""

from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import NamedTuple

from checker.model.account import Account
from checker.model.spelling import phrases_of
from checker.reading.log.durations import read_durations
from checker.reading.log.headings import LogHeading
from checker.reading.log.moments import MomentReader
from checker.reading.log.rival_times import find_rival_times
from checker.reading.log.time_columns import (
    TimeColumn,
    adopt_unnamed_time_columns,
    read_ranges_under_duration,
    read_time_column,
)
from checker.reading.log.time_values import NO_MOMENT, UNREADABLE, DurationRange, Moment
from checker.reading.tables.table import Table

# The keys of the columns that hold dates or times.
TIME_KEYS = ("date", "start", "start_time", "end", "end_time", "notified")
_MONTHS_IN_HALF_A_YEAR = 6
_HALF_A_YEAR = timedelta(days=183)


@dataclass(slots=True)
class StatedTimes:
    """The times that one row states."""

    start: Moment
    end: Moment
    notified: Moment
    duration: DurationRange | None
    # Other starts or ends that the row may have. See `rival_times`.
    rivals: list[Moment]
    has_unreadable_cell: bool
    # Whether its end is a word such as "триває".
    is_ongoing: bool = False
    # Whether its start has no year of its own, and was given that of its heading or of the log.
    is_year_assumed: bool = False
    # Whether it may mean the same hours on each of several days.
    may_be_daily: bool = False


class _TimeColumns(NamedTuple):
    """A table's columns of dates and times. One that the table lacks is empty in every row."""

    date: TimeColumn
    start: TimeColumn
    start_time: TimeColumn
    end: TimeColumn
    end_time: TimeColumn
    notified: TimeColumn
    # The ranges such as 10:00-16:00 that were typed in place of a duration.
    duration: TimeColumn


def read_stated_times(
    table: Table,
    reader: MomentReader,
    headings: list[LogHeading],
    log_year: int | None,
    account: Account,
) -> list[StatedTimes]:
    """Return each row's times. A date with no year takes its heading's, or else `log_year`."""
    adopt_unnamed_time_columns(table, reader)
    columns = _TimeColumns(
        **{key: read_time_column(table, key, reader, headings) for key in TIME_KEYS},
        duration=read_ranges_under_duration(table, reader),
    )
    rivals = find_rival_times(table, reader, account)
    durations = read_durations(table)
    end_cells_by_row = zip(table.column("end"), table.column("end_time"), strict=True)

    rows: list[StatedTimes] = []
    for index, (duration, end_cells) in enumerate(zip(durations, end_cells_by_row, strict=True)):
        row = _combine_columns(columns, index, duration)
        row.rivals += rivals.get(index, ())
        if row.has_unreadable_cell:
            # Both cells of the end are searched, as one text.
            row.is_ongoing = "ongoing" in phrases_of("progress").found_in(end_cells)
        year = headings[index].year or log_year
        if year and log_year and year < log_year and _has_passed_new_year(row, rows, year):
            year += 1
        _fill_in_years(row, year)
        _settle_notice(row)
        rows.append(row)
    return rows


def _combine_columns(
    columns: _TimeColumns, index: int, duration: DurationRange | None
) -> StatedTimes:
    """Put one row's start and end together from all the columns that hold a part of them."""
    moments = [column.moments[index] for column in columns]
    day, start, start_time, end, end_time, notified, start_under_duration = moments
    range_ends = [
        column.range_ends[index]
        for column in columns
        if index in column.range_ends and column is not columns.notified
    ]
    # Beside a date that cannot be read, a time of ending must not pass for one on the first day.
    full_end = NO_MOMENT if end is UNREADABLE else _merge_moments(end_time, end, *range_ends)
    return StatedTimes(
        start=_merge_moments(start_time, start, day, start_under_duration),
        end=full_end,
        notified=notified,
        duration=duration,
        rivals=range_ends,
        has_unreadable_cell=any(moment is UNREADABLE for moment in moments),
        # "03.03-07.03" beside "09:00-12:00" may be those hours on each of those days.
        may_be_daily=index in columns.start_time.range_ends and len(range_ends) > 1,
    )


def _merge_moments(*moments: Moment) -> Moment:
    """Return one moment with the first date, and the first time of day, among several."""
    with_date = with_time = NO_MOMENT
    for moment in reversed(moments):
        if moment.day:
            with_date = moment
        if moment.time is not None:
            with_time = moment
    if with_date is with_time:
        return with_date
    return with_date._replace(time=with_time.time, offset=with_time.offset)


def _has_passed_new_year(
    row: StatedTimes, rows_above: list[StatedTimes], heading_year: int
) -> bool:
    """Return whether the rows under last year's heading have gone on from December into January."""
    previous_day = rows_above[-1].start.day if rows_above else None
    if previous_day is None or row.start.day is None:
        return False
    months_back = previous_day.month - row.start.day.month
    return previous_day.year > heading_year or months_back > _MONTHS_IN_HALF_A_YEAR


def _fill_in_years(row: StatedTimes, year: int | None) -> None:
    """Give a year to each of a row's dates that lacks one.

    The start is put near the end if that has a year, and otherwise in `year`. The row's other
    dates are put near its start.
    """
    if row.start.lacks_year:
        if row.end.day and not row.end.lacks_year:
            row.start = _in_year_nearest(row.start, row.end.day)
        else:
            row.start = _in_year(row.start, year)
            row.is_year_assumed = True
    if row.end.lacks_year:
        if row.start.day:
            row.end = _in_year_nearest(row.end, row.start.day)
        else:
            row.end = _in_year(row.end, year)
    if row.notified.lacks_year:
        row.notified = _in_year_nearest(row.notified, row.start.day)
    for index, rival in enumerate(row.rivals):
        if rival.lacks_year:
            row.rivals[index] = _in_year_nearest(rival, row.start.day)


def _settle_notice(row: StatedTimes) -> None:
    """Date a notice that has only a time of day, and discard one whose date must be mistyped."""
    notified, start = row.notified, row.start
    if notified.day is None:
        # A time before the start may be of an earlier day or of the next, and so stays undated.
        if notified.time and start.time and notified.time >= start.time:
            row.notified = notified._replace(day=start.day)
    elif start.day and start.day - notified.day > _HALF_A_YEAR:
        row.notified = NO_MOMENT
        row.has_unreadable_cell = True


def _in_year(moment: Moment, year: int | None) -> Moment:
    """Return a moment in a given year, or NO_MOMENT if the year is unknown or has no such day."""
    if moment.day is None or year is None:
        return NO_MOMENT
    try:
        day = moment.day.replace(year=year)
    except ValueError:
        return NO_MOMENT
    return moment._replace(day=day, lacks_year=False)


def _in_year_nearest(moment: Moment, anchor: datetime | None) -> Moment:
    """Return a moment in the year that puts it within half a year of `anchor`, or NO_MOMENT."""
    if anchor is None:
        return NO_MOMENT
    for year in (anchor.year, anchor.year + 1, anchor.year - 1):
        placed = _in_year(moment, year)
        if placed.day and abs(placed.day - anchor) <= _HALF_A_YEAR:
            return placed
    return NO_MOMENT
