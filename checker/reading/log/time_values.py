"""The dates, times and durations that a log's cells hold, before they are put on a clock."""

from datetime import datetime, timedelta
from typing import Literal, NamedTuple

# What a column holds. This decides whether 10.05 in it is 10 May or five past ten.
DateOrTime = Literal["date", "time"]

# A date that was typed with no year has this one until its own is known. It is a leap year, so
# that 29.02 can be read.
PLACEHOLDER_YEAR = 2000


class Moment(NamedTuple):
    """The date and the time of day in one cell. Either may be absent."""

    # The midnight at which the day starts.
    day: datetime | None
    # The time since midnight, up to 24:00.
    time: timedelta | None
    # The offset from UTC, if the cell states one.
    offset: timedelta | None = None
    lacks_year: bool = False


# These stand for an empty cell and for a cell that holds no moment that can be read. They are
# equal, so that most code can treat them alike. Tell them apart with `is`.
NO_MOMENT = Moment(None, None)
UNREADABLE = Moment(None, None)


class MomentRange(NamedTuple):
    """The two ends of a range in one cell, such as "10:00-16:00"."""

    start: Moment
    end: Moment


class DurationRange(NamedTuple):
    """The shortest and the longest that a row may have lasted, in seconds."""

    least: float
    most: float
