"""Joins the rows of one zone that overlap or touch into single outages."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from operator import attrgetter

from checker.model.operations import Event
from checker.model.units import SECONDS_PER_HOUR


@dataclass(slots=True)
class JoinedOutage:
    """An unbroken time without water, or with less, and the rows that make it up."""

    start: float
    end: float
    # In the order of their starts.
    rows: list[Event]

    @property
    def dated(self) -> float:
        """A moment within the day under which the outage is filed. See `Event.dated`."""
        return min(self.start, self.rows[0].dated or self.start)

    @property
    def hours(self) -> float:
        """The outage's known length."""
        return (self.end - self.start) / SECONDS_PER_HOUR


def join_rows(rows: Iterable[Event]) -> list[JoinedOutage]:
    """Return the outages that some rows make, in order of time.

    A row with no start is left out, and one with no end takes no time.
    """
    with_start = [row for row in rows if row.start is not None]
    outages: list[JoinedOutage] = []
    for row in sorted(with_start, key=attrgetter("start", "row")):
        assert row.start is not None
        end = row.start if row.end is None else row.end
        if outages and row.start <= outages[-1].end:
            outages[-1].end = max(outages[-1].end, end)
            outages[-1].rows.append(row)
        else:
            outages.append(JoinedOutage(row.start, end, [row]))
    return outages


def parts_outside(
    reductions: list[JoinedOutage], interruptions: list[JoinedOutage]
) -> Iterator[JoinedOutage]:
    """Yield the parts of some reductions that lie outside all the interruptions.

    Both lists must be in order of time. Each part keeps the rows of its whole reduction.
    """
    first_unfinished = 0
    for reduction in reductions:
        start = reduction.start
        # An interruption that is over before this reduction is over before all later ones too.
        while (
            first_unfinished < len(interruptions) and interruptions[first_unfinished].end <= start
        ):
            first_unfinished += 1
        for index in range(first_unfinished, len(interruptions)):
            interruption = interruptions[index]
            if interruption.start >= reduction.end:
                break
            if start < interruption.start:
                yield JoinedOutage(start, interruption.start, reduction.rows)
            start = max(start, interruption.end)
        if start < reduction.end:
            yield JoinedOutage(start, reduction.end, reduction.rows)
