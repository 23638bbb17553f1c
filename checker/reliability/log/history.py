"""Lists what a report shows of a whole log: its years, repeated pipes and defective rows."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from datetime import date

from checker.model.details import DefectiveRows, RepeatedPipe, YearSummary
from checker.model.operations import Defect, Event
from checker.model.units import SECONDS_PER_HOUR
from checker.reliability.log.coverage import LogCoverage
from checker.reliability.log.inventory import PipeInventory
from checker.reliability.log.rates import DatedRow


def summarise_years(rows: Sequence[DatedRow], coverage: LogCoverage) -> list[YearSummary]:
    """Return the totals of the rows that start in each year, the earliest year first."""
    summaries: dict[int, YearSummary] = {}
    for day, row in rows:
        if day.year not in summaries:
            summaries[day.year] = YearSummary(
                year=day.year,
                breaks=0,
                planned=0,
                known_hours=0.0,
                rows_of_unknown_length=0,
                whole=coverage.covers(date(day.year, 1, 1), date(day.year, 12, 31)),
            )
        summary = summaries[day.year]
        if row.planned:
            summary.planned += 1
        else:
            summary.breaks += 1
        if row.open_ended:
            summary.rows_of_unknown_length += 1
        if not row.reduction:
            summary.known_hours += row.seconds / SECONDS_PER_HOUR
    return [summaries[year] for year in sorted(summaries)]


def list_repeated_pipes(
    breaks: Sequence[DatedRow], year_checked: int, inventory: PipeInventory
) -> list[RepeatedPipe]:
    """Return the pipes that broke more than once in the whole log, the worst first."""
    in_all_years: Counter[str] = Counter()
    in_year_checked: Counter[str] = Counter()
    for day, row in breaks:
        if row.pipe and "duplicate" not in row.defects:
            in_all_years[row.pipe] += 1
            if day.year == year_checked:
                in_year_checked[row.pipe] += 1
    lengths_km: defaultdict[str, float] = defaultdict(float)
    for part in inventory.assets:
        lengths_km[part.id] += part.length_km or 0
    pipes = []
    for name, count in in_all_years.most_common():
        if count > 1:
            pipe = RepeatedPipe(name, breaks=count, breaks_in_year=in_year_checked[name])
            if asset := inventory.find(name):
                pipe.length_km = lengths_km[asset.id] or None
                pipe.diameter_mm = asset.diameter_mm or None
            pipes.append(pipe)
    return pipes


def list_defective_rows(
    log: Sequence[Event], inventory: PipeInventory, before_laying: Sequence[Event]
) -> list[DefectiveRows]:
    """Return the defective rows of the log and then of the inventory, by defect and by sheet.

    `before_laying` are the breaks that came before their pipes were laid.
    """
    rows_by_defect_and_sheet: defaultdict[tuple[Defect, str], list[int]] = defaultdict(list)

    def add(defect: Defect, event: Event) -> None:
        rows_by_defect_and_sheet[defect, event.sheet or ""].append(event.row)

    for event in log:
        for defect in event.defects:
            add(defect, event)
        if inventory.assets and event.pipe is not None and not inventory.find(event.pipe):
            add("unknown_pipe", event)
    for event in before_laying:
        add("before_laying", event)

    groups = []
    for (defect, sheet), row_numbers in sorted(rows_by_defect_and_sheet.items()):
        groups.append(DefectiveRows("log", defect, row_numbers, sheet or None))
    for defect, row_numbers in inventory.rows_by_defect.items():
        groups.append(DefectiveRows("inventory", defect, row_numbers))
    return groups
