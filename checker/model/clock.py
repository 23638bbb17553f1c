"""Converts the times in an outage log to seconds, and back.

A log is typed in wall time: what a local clock shows, with its jumps for daylight saving. Lengths
are computed in seconds since 1970, which run evenly.
"""

from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

EPOCH = datetime(1970, 1, 1)


class Clock:
    """The clock of one time zone. With no zone, it has no daylight saving."""

    def __init__(self, time_zone: str | None) -> None:
        self.zone = ZoneInfo(time_zone) if time_zone else None

    def seconds(self, wall: datetime) -> float:
        """Return a wall time as seconds since 1970."""
        elapsed = (wall - EPOCH).total_seconds()
        offset = self.zone.utcoffset(wall) if self.zone else None
        return elapsed - offset.total_seconds() if offset else elapsed

    def wall(self, seconds: float) -> datetime:
        """Return the wall time at a number of seconds since 1970."""
        moment = EPOCH + timedelta(seconds=seconds)
        if self.zone is None:
            return moment
        return moment.replace(tzinfo=UTC).astimezone(self.zone).replace(tzinfo=None)
