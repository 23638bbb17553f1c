"""The clock of an outage log."""

from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

EPOCH = datetime(1970, 1, 1)


class Clock:
    """Converts between the wall clock of a log and seconds that run evenly."""

    def __init__(self, time_zone: str | None) -> None:
        self.zone = ZoneInfo(time_zone) if time_zone else None

    def seconds(self, wall: datetime) -> float:
        """The moment that the wall clock shows."""
        elapsed = (wall - EPOCH).total_seconds()
        offset = self.zone.utcoffset(wall) if self.zone else None
        return elapsed - offset.total_seconds() if offset else elapsed

    def wall(self, seconds: float) -> datetime:
        """What the wall clock shows at a moment."""
        moment = EPOCH + timedelta(seconds=seconds)
        if self.zone is None:
            return moment
        return moment.replace(tzinfo=UTC).astimezone(self.zone).replace(tzinfo=None)
