"""Fills in the regulator's form 13: the breaks of each quarter, in five classes.

A fall in pressure is no break there, and a break over two months is booked wholly to the first.
`catalogues/form-13.yaml` holds the form's own figures.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Literal

from checker.model.clock import Clock
from checker.model.details import BreakClassFigures
from checker.model.indicators import Values, with_bounds_apart
from checker.model.operations import BreakClass
from checker.reliability.log.calendar import CalendarPeriod, CheckedYear
from checker.reliability.log.subscribers import SumOverRows, add_row, reached_in_system
from checker.reliability.log.windows import RowWindow
from checker.reliability.log.zone_rows import ZoneRows, rows_starting_in
from checker.resources import CATALOGUES, shipped_yaml

_FormLine = BreakClass | Literal["all"]
_LINES: tuple[_FormLine, ...] = (
    "planned_with_notice",
    "planned_without_notice",
    "force_majeure",
    "others_fault",
    "own_fault",
    "all",
)


@dataclass
class _Sums:
    """The breaks of one line of the form."""

    breaks: SumOverRows = field(default_factory=SumOverRows)
    interruptions: SumOverRows = field(default_factory=SumOverRows)
    minutes: SumOverRows = field(default_factory=SumOverRows)


def form_figures() -> Mapping[str, float]:
    """Return the days of notice, and the km of network, that the form speaks of."""
    return {key: float(value) for key, value in shipped_yaml(CATALOGUES / "form-13.yaml").items()}


def form_13(
    rows_by_month: list[ZoneRows],
    year: CheckedYear,
    subscribers: int | None,
    zone_sizes: Mapping[str, int],
    pipe_length_km: float,
) -> Iterator[BreakClassFigures]:
    """Yield the lines of each quarter and of the year. A figure that lacks its base is left out."""
    form = form_figures()
    for period in year.periods:
        if period.kind == "month":
            continue
        sums: defaultdict[_FormLine, _Sums] = defaultdict(_Sums)
        for window, is_certain in rows_starting_in(period, rows_by_month).with_certainty():
            row = window.row
            if row.reduction or "duplicate" in row.defects:
                continue
            counts = is_certain and "ambiguous_kind" not in row.defects
            classes = _possible_classes(window, year.clock, form["notice_days"])
            reached = reached_in_system(subscribers or 0, zone_sizes, row)
            for line in (*classes, _LINES[-1]):
                is_sure = counts and (line == "all" or len(classes) == 1)
                sums[line].breaks.add(row, int(is_sure), 1)
                add_row(sums[line].interruptions, sums[line].minutes, window, reached, is_sure)
        for line in _LINES:
            values = _values(sums[line], period, subscribers, pipe_length_km / form["network_km"])
            yield BreakClassFigures(period.name, line, with_bounds_apart(values))


def _values(
    sums: _Sums, period: CalendarPeriod, subscribers: int | None, network_units: float
) -> Values:
    values: Values = {"form_breaks": sums.breaks.per(1, period)}
    if subscribers:
        values["form_minutes_per_subscriber"] = sums.minutes.per(subscribers, period)
        values["form_breaks_per_subscriber"] = sums.interruptions.per(subscribers, period)
    if network_units:
        values["form_breaks_per_network"] = sums.breaks.per(network_units, period)
    return values


def _possible_classes(window: RowWindow, clock: Clock, notice_days: float) -> list[BreakClass]:
    """Return the classes that a row may be in. An accident of unknown cause is the licensee's."""
    row = window.row
    may_be_either = "ambiguous_planning" in row.defects
    classes: list[BreakClass] = []
    if not row.planned or may_be_either:
        classes.append(row.fault or "own_fault")
    if row.planned or may_be_either:
        had_notice = {False}
        if row.notified is not None:
            told = clock.wall(row.notified).date()
            starts = (window.earliest_start, window.latest_start)
            had_notice = {(clock.wall(start).date() - told).days >= notice_days for start in starts}
        if True in had_notice:
            classes.append("planned_with_notice")
        if False in had_notice:
            classes.append("planned_without_notice")
    return classes
