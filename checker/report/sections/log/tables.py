"""The tables of the year that was checked, and of the quality of the log."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from checker.model.details import DefectiveRows, LogDetails
from checker.model.result import Result, Verdict
from checker.report.figures import system_figures
from checker.report.findings import VERDICTS
from checker.report.sections.log.history import history_tables, longest_outages_table
from checker.report.sections.log.months import month_names, month_periods
from checker.report.table import ReportTable, indicator_table
from checker.report.wording import ReportWording

_ZONE_COLUMNS = (
    "interruptions",
    "interruption_hours",
    "reduction_hours",
    "longest_interruption_h",
    "availability",
    "failure_free_day_share",
)
_SYSTEM_COLUMNS = (
    "breaks",
    "planned_outages",
    "breaks_per_km_year",
    "interruptions",
    "interruption_hours",
)
_PER_SUBSCRIBER_COLUMNS = (
    "planned_minutes_per_subscriber",
    "planned_interruptions_per_subscriber",
    "unplanned_minutes_per_subscriber",
    "unplanned_interruptions_per_subscriber",
)


class ZoneCalendarRow(NamedTuple):
    """A zone's name, with its worst verdict in each month and then for the year."""

    zone: str
    verdicts: list[Verdict]


@dataclass
class ZoneCalendar:
    """The verdicts by zone and month."""

    period_names: list[str]
    rows: list[ZoneCalendarRow]


def zone_calendar(words: ReportWording) -> ZoneCalendar | None:
    """Return each zone's verdicts by month, the worst zones first, or None if there is no log."""
    log = words.result.operations
    if log is None:
        return None
    worst = _worst_verdicts_by_zone_and_period(words.result)
    periods = [*month_periods(log.year), str(log.year)]
    rows = []
    for zone in words.result.indicators["zone"]:
        verdicts = [worst.get((zone, period), "not_applicable") for period in periods]
        rows.append(ZoneCalendarRow(words.zone(zone), verdicts))
    rows.sort(key=lambda row: (-row.verdicts.count("fail"), -row.verdicts.count("not_checked")))
    return ZoneCalendar(period_names=[*month_names(words), str(log.year)], rows=rows)


def _worst_verdicts_by_zone_and_period(result: Result) -> dict[tuple[str, str | None], Verdict]:
    worst: dict[tuple[str, str | None], Verdict] = {}
    for finding in result.findings:
        if finding.subject == "zone" and finding.id:
            worst_so_far = worst.get((finding.id, finding.period), finding.verdict)
            worst[finding.id, finding.period] = min(
                finding.verdict, worst_so_far, key=VERDICTS.index
            )
    return worst


def log_tables(words: ReportWording, *, are_of_year: bool) -> list[ReportTable]:
    """Return the tables of the year, or else of the whole log, but for those with no figures."""
    log = words.result.operations
    if log is None:
        return []
    of_year = [*_year_tables(words, log), longest_outages_table(words, log)]
    tables = of_year if are_of_year else history_tables(words, log)
    return [table for table in tables if table.rows and len(table.headers) > 1]


def _year_tables(words: ReportWording, log: LogDetails) -> Iterator[ReportTable]:
    """Yield the zones' figures for the year, and the system's figures for each period."""
    year = str(log.year)
    zones = {
        name: figures["periods"][year] for name, figures in words.result.indicators["zone"].items()
    }
    ranked_zones = sorted(zones, key=lambda name: zones[name]["availability"])
    yield indicator_table(
        words,
        title=words("zones_in_year", year=year),
        first_header=words("term.zone"),
        subjects=[(words.zone(name), zones[name]) for name in ranked_zones],
        indicators=_ZONE_COLUMNS,
    )

    # The system's periods may include a network's seasons, which have no count of breaks.
    all_periods = system_figures(words.result)["periods"]
    log_periods = {name: figures for name, figures in all_periods.items() if "breaks" in figures}
    yield indicator_table(
        words,
        title=words("system_by_period"),
        first_header=words("period"),
        subjects=log_periods.items(),
        indicators=_SYSTEM_COLUMNS,
        note=words("system_note"),
    )

    months = month_periods(log.year)
    quarters_and_year = [name for name in log_periods if name not in months]
    yield indicator_table(
        words,
        title=words("per_subscriber"),
        first_header=words("period"),
        subjects=[(name, log_periods[name]) for name in quarters_and_year],
        indicators=_PER_SUBSCRIBER_COLUMNS,
    )


def data_quality_table(words: ReportWording) -> ReportTable | None:
    """Return each defect of the log with the rows that have it, or None if there is no log."""
    log = words.result.operations
    if log is None:
        return None
    rows = [
        [
            defect_source_name(words, defective),
            words(f"term.defect_{defective.defect}"),
            len(defective.rows),
            defective.rows,
        ]
        for defective in log.defects
    ]
    note = words(
        "quality_note",
        total=log.rows,
        in_year=log.rows_in_year,
        start=log.covered_from,
        end=log.covered_to,
    )
    return ReportTable(words("quality"), words.each("table", "defect", "count", "rows"), rows, note)


def defect_source_name(words: ReportWording, defective: DefectiveRows) -> str:
    """Return the name of the input table that some defective rows are in, with their sheet."""
    name = words(f"term.table_{defective.table}")
    return f"{name}, {words.plain(defective.sheet)}" if defective.sheet else name
