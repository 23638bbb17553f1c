"""A log's years side by side, its repeated pipes and its defective rows."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from datetime import date

from checker.model.details import DefectiveRows, RepeatedPipe, YearSummary
from checker.model.operations import Defect, Event
from checker.model.units import SECONDS_PER_HOUR
from checker.reliability.log.coverage import Coverage
from checker.reliability.log.inventory import Inventory
from checker.reliability.log.rates import Dated


def year_summaries(rows: Sequence[Dated], coverage: Coverage) -> list[YearSummary]:
    """Totals of the rows that start in each year."""
    years: dict[int, YearSummary] = {}
    for day, row in rows:
        if day.year not in years:
            whole = coverage.covers(date(day.year, 1, 1), date(day.year, 12, 31))
            years[day.year] = YearSummary(day.year, 0, 0, 0.0, 0, whole)
        summary = years[day.year]
        summary.planned += row.planned
        summary.breaks += not row.planned
        summary.rows_of_unknown_length += row.open_ended
        if row.start is not None and row.end is not None and not row.reduction:
            summary.known_hours += (row.end - row.start) / SECONDS_PER_HOUR
    return [years[year] for year in sorted(years)]


def repeated_pipes(breaks: Sequence[Dated], year: int) -> list[RepeatedPipe]:
    """Pipes with more than one break, the worst first."""
    named = [(day, row.pipe) for day, row in breaks if row.pipe and "duplicate" not in row.defects]
    ever = Counter(pipe for _, pipe in named)
    in_year = Counter(pipe for day, pipe in named if day.year == year)
    return [
        RepeatedPipe(pipe, count, in_year[pipe]) for pipe, count in ever.most_common() if count > 1
    ]


def defective_rows(
    log: Sequence[Event], inventory: Inventory, before_laying: Sequence[Event]
) -> list[DefectiveRows]:
    """Every row that lacks something, by what it lacks and by its sheet."""
    rows: defaultdict[tuple[Defect, str], list[int]] = defaultdict(list)
    for event in log:
        for defect in event.defects:
            rows[defect, event.sheet or ""].append(event.row)
        if inventory.assets and event.pipe is not None and not inventory.find(event.pipe):
            rows["unknown_pipe", event.sheet or ""].append(event.row)
    for event in before_laying:
        rows["before_laying", event.sheet or ""].append(event.row)
    return [
        *(
            DefectiveRows("log", defect, numbers, sheet or None)
            for (defect, sheet), numbers in sorted(rows.items())
        ),
        *(
            DefectiveRows("inventory", defect, numbers)
            for defect, numbers in inventory.defects.items()
        ),
    ]
