"""What each row of a log says of its start, its end and its notice, before any is interpreted."""

from dataclasses import dataclass
from datetime import datetime, timedelta

from checker.model.account import Account
from checker.model.spelling import phrases_of
from checker.reading.log.durations import Duration, durations
from checker.reading.log.headings import Heading
from checker.reading.log.moments import Moment, MomentReader
from checker.reading.log.rival_times import rivals_by_row
from checker.reading.log.time_columns import (
    NOTHING,
    UNREADABLE,
    TimeColumn,
    adopt_unnamed_times,
    read_column,
    spans_under_duration,
)
from checker.reading.tables.table import Table

KEYS = ("date", "start", "start_time", "end", "end_time", "notified")
_MONTHS_IN_HALF_A_YEAR = 6
_HALF_A_YEAR = timedelta(days=183)


@dataclass(slots=True)
class StatedTimes:
    """One row's times. A rival is what another column, or another reading, gives instead."""

    start: Moment
    end: Moment
    notified: Moment
    duration: Duration | None
    rivals: list[Moment]
    has_unreadable_cell: bool
    is_ongoing: bool = False
    took_a_year: bool = False
    may_be_daily: bool = False


def stated_times(
    table: Table, reader: MomentReader, headings: list[Heading], year: int | None, account: Account
) -> list[StatedTimes]:
    """`year` is for the dates that have none, where no heading gives it."""
    adopt_unnamed_times(table, reader)
    read = {key: read_column(table, key, reader, headings) for key in KEYS}
    read["duration"] = spans_under_duration(table, reader)
    rivals = rivals_by_row(table, reader, account)
    end_cells = zip(table.column("end"), table.column("end_time"), strict=True)
    rows: list[StatedTimes] = []
    for index, (duration, ends) in enumerate(zip(durations(table), end_cells, strict=True)):
        row = _times_in_row(read, index, duration)
        row.rivals += rivals.get(index, ())
        if row.has_unreadable_cell:
            row.is_ongoing = "ongoing" in phrases_of("progress").found_in(ends)
        own_year = headings[index].year or year
        if own_year and year and own_year < year and _is_past_new_year(row, rows, own_year):
            own_year += 1
        _give_years(row, own_year)
        row.notified = _notice(row)
        rows.append(row)
    return rows


def _times_in_row(
    read: dict[str, TimeColumn], index: int, duration: Duration | None
) -> StatedTimes:
    moments = [column.moments[index] for column in read.values()]
    day, start, start_time, end, end_time, notified, span_start = moments
    span_ends = [
        column.span_ends[index]
        for key, column in read.items()
        if index in column.span_ends and key != "notified"
    ]
    return StatedTimes(
        start=_joined(start_time, start, day, span_start),
        end=NOTHING if end is UNREADABLE else _joined(end_time, end, *span_ends),
        notified=notified,
        duration=duration,
        rivals=span_ends,
        has_unreadable_cell=any(moment is UNREADABLE for moment in moments),
        # "03.03-07.03" beside "09:00-12:00" may be those hours on each of those days.
        may_be_daily=index in read["start_time"].span_ends and len(span_ends) > 1,
    )


def _joined(*moments: Moment) -> Moment:
    """One moment from the first date and the first time among several."""
    dated = timed = NOTHING
    for moment in reversed(moments):
        dated = moment if moment.day else dated
        timed = moment if moment.time is not None else timed
    return dated if dated is timed else dated._replace(time=timed.time, offset=timed.offset)


def _is_past_new_year(row: StatedTimes, above: list[StatedTimes], year: int) -> bool:
    """Whether a row under last year's heading has gone on from December into January."""
    previous = above[-1].start.day if above else None
    if previous is None or row.start.day is None:
        return False
    return previous.year > year or previous.month - row.start.day.month > _MONTHS_IN_HALF_A_YEAR


def _give_years(row: StatedTimes, year: int | None) -> None:
    """A start takes the year of its end, or of its heading. The rest lie near the start."""
    if row.start.lacks_year:
        if row.end.day and not row.end.lacks_year:
            row.start = _near(row.start, row.end.day)
        else:
            row.start, row.took_a_year = _in_year(row.start, year), True
    if row.end.lacks_year:
        row.end = _near(row.end, row.start.day) if row.start.day else _in_year(row.end, year)
    if row.notified.lacks_year:
        row.notified = _near(row.notified, row.start.day)
    if row.rivals:
        row.rivals = [_near(m, row.start.day) if m.lacks_year else m for m in row.rivals]


def _notice(row: StatedTimes) -> Moment:
    """A time alone is on the day of the start. A notice half a year before it is a slip."""
    notified, start = row.notified, row.start
    if notified.day is None and notified.time and start.time and notified.time >= start.time:
        return notified._replace(day=start.day)
    if notified.day and start.day and start.day - notified.day > _HALF_A_YEAR:
        row.has_unreadable_cell = True
        return NOTHING
    return notified


def _in_year(moment: Moment, year: int | None) -> Moment:
    try:
        day = moment.day.replace(year=year) if moment.day and year else None
    except ValueError:
        day = None
    return moment._replace(day=day, lacks_year=False) if day else NOTHING


def _near(moment: Moment, anchor: datetime | None) -> Moment:
    for year in (anchor.year, anchor.year + 1, anchor.year - 1) if anchor else ():
        placed = _in_year(moment, year)
        if anchor and placed.day and abs(placed.day - anchor) <= _HALF_A_YEAR:
            return placed
    return NOTHING
