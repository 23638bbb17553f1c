"""Rows of one zone that overlap or touch, joined into events."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from checker.model.operations import Event
from checker.model.units import SECONDS_PER_HOUR


@dataclass(slots=True)
class JoinedOutage:
    """An unbroken time without water, or with less. A row with no end takes no time."""

    start: float
    end: float
    rows: list[Event]

    @property
    def dated(self) -> float:
        """A moment of the day on which it starts."""
        return min(self.start, self.rows[0].dated or self.start)

    @property
    def hours(self) -> float:
        """Its known length."""
        return (self.end - self.start) / SECONDS_PER_HOUR


def joined(rows: Iterable[Event]) -> list[JoinedOutage]:
    """The spells of some rows, in order of time."""
    timed = [(row.start, row.row, row) for row in rows if row.start is not None]
    timed.sort(key=lambda item: item[:2])
    outages: list[JoinedOutage] = []
    for start, _, row in timed:
        end = start if row.end is None else row.end
        if outages and start <= outages[-1].end:
            outages[-1].end = max(outages[-1].end, end)
            outages[-1].rows.append(row)
        else:
            outages.append(JoinedOutage(start, end, [row]))
    return outages


def outside(
    outages: list[JoinedOutage], others: list[JoinedOutage]
) -> Iterator[tuple[float, float]]:
    """The parts of some spells that no other spell covers."""
    position = 0
    for outage in outages:
        start = outage.start
        while position < len(others) and others[position].end <= start:
            position += 1
        for index in range(position, len(others)):
            if others[index].start >= outage.end:
                break
            yield start, others[index].start
            start = max(start, others[index].end)
        yield start, outage.end
