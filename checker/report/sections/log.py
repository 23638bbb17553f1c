"""The tables of an annual report."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from checker.model.details import DefectiveRows, LogDetails, MeasuredRate
from checker.report.groups import VERDICTS
from checker.report.table import ReportTable, indicator_table
from checker.report.words import Words

_ZONE = (
    "interruptions",
    "interruption_hours",
    "reduction_hours",
    "longest_interruption_h",
    "availability",
    "failure_free_day_share",
)
_SYSTEM = ("breaks", "planned_outages", "breaks_per_km_year", "interruptions", "interruption_hours")
_SUBSCRIBER = tuple(
    f"{kind}_{figure}_per_subscriber"
    for kind in ("planned", "unplanned")
    for figure in ("minutes", "interruptions")
)


@dataclass
class ZoneGrid:
    """The worst verdict of each zone in each month and for the year, the worst zones first."""

    months: list[str]
    rows: list[tuple[str, list[str]]]


def month_names(words: Words) -> list[str]:
    """Short names, from January."""
    from babel.dates import get_month_names

    names = get_month_names("abbreviated", "stand-alone", words.language)
    return [names[month].rstrip(".") for month in range(1, 13)]


def month_periods(year: int) -> list[str]:
    """The periods of a year's months."""
    return [f"{year}-{month:02}" for month in range(1, 13)]


def zone_grid(words: Words) -> ZoneGrid | None:
    """None where there is no log."""
    log = words.result.operations
    if log is None:
        return None
    worst: defaultdict[str, dict[str | None, int]] = defaultdict(dict)
    for finding in words.result.findings:
        if finding.subject == "zone" and finding.id:
            rank, cells = VERDICTS.index(finding.verdict), worst[finding.id]
            cells[finding.period] = min(rank, cells.get(finding.period, rank))
    periods = [*month_periods(log.year), str(log.year)]
    rows: list[tuple[str, list[str]]] = [
        (words.zone(zone), [VERDICTS[worst[zone].get(period, -1)] for period in periods])
        for zone in words.result.indicators["zone"]
    ]
    rows.sort(key=lambda row: [-Counter(row[1])[verdict] for verdict in VERDICTS[:2]])
    return ZoneGrid([*month_names(words), str(log.year)], rows)


def tables(words: Words) -> list[ReportTable]:
    """The year's figures, its longest events, and what all the years show."""
    log = words.result.operations
    if log is None:
        return []
    return [
        t
        for t in (*_year_tables(words, log), *history_tables(words, log))
        if t.rows and len(t.headers) > 1
    ]


def _year_tables(words: Words, log: LogDetails) -> Iterator[ReportTable]:
    indicators, year = words.result.indicators, str(log.year)
    zones = [
        (words.zone(name), figures["periods"][year]) for name, figures in indicators["zone"].items()
    ]
    zones.sort(key=lambda zone: zone[1]["availability"])
    yield indicator_table(
        words, words("zones_in_year", year=year), words("term.zone"), zones, _ZONE
    )
    periods = [
        item for item in indicators["system"]["system"]["periods"].items() if "breaks" in item[1]
    ]
    yield indicator_table(
        words, words("system_by_period"), words("period"), periods, _SYSTEM, words("system_note")
    )
    longer = [item for item in periods if item[0] not in month_periods(log.year)]
    yield indicator_table(words, words("per_subscriber"), words("period"), longer, _SUBSCRIBER)


def history_tables(words: Words, log: LogDetails) -> Iterator[ReportTable]:
    """The tables that are not indicators."""

    def table(title: str, headers: str, rows: list[list[object]], note: str = "") -> ReportTable:
        return ReportTable(words(title), [words(header) for header in headers.split()], rows, note)

    yield table(
        "longest_events",
        "term.zone start hours rows pipes event_note",
        [
            [
                words.zone(o.zone),
                o.start if o.is_timed else o.start.date(),
                f"≥ {words.plain(o.hours)}" if o.may_be_longer else o.hours,
                f"{o.sheet}: {words.plain(o.rows)}" if o.sheet else o.rows,
                o.pipes or None,
                o.note,
            ]
            for o in log.longest
        ],
    )
    yield table(
        "years",
        "year breaks planned known_hours unknown_length whole_year",
        [
            [y.year, y.breaks, y.planned, y.known_hours, y.rows_of_unknown_length, y.whole]
            for y in reversed(log.years)
        ],
    )
    yield table(
        "repeated_pipes",
        "term.pipe breaks_ever breaks_this_year",
        [[pipe.id, pipe.breaks, pipe.breaks_in_year] for pipe in log.repeated_pipes],
    )
    yield table(
        "measured_rates",
        "material diameter_class length_km breaks measured_rate "
        "interval_low interval_high catalogue_rate mean_repair",
        [
            [
                words.material(r.material),
                _diameter_class(r),
                r.length_km,
                r.breaks,
                r.failure_rate_per_km_year,
                r.low,
                r.high,
                r.catalogue_rate_per_km_year,
                r.mean_repair_h,
            ]
            for r in sorted(log.rates, key=lambda rate: -rate.breaks)
        ],
        words("rates_note"),
    )
    yield table(
        "month_factors",
        "month mean_breaks failure_factor",
        [
            [name, m.mean_breaks, m.failure_factor]
            for name, m in zip(month_names(words), log.months, strict=True)
        ],
        words("factors_note"),
    )


def _diameter_class(rate: MeasuredRate) -> str:
    above, up_to = rate.diameter_above_mm, rate.diameter_up_to_mm
    if above is None:
        return "?"
    return (
        f"> {above:g}" if up_to is None else f"{above + 1:g}–{up_to:g}" if above else f"≤ {up_to:g}"
    )


def table_name(words: Words, group: DefectiveRows) -> str:
    """The table that some rows are in, with their sheet."""
    name = words(f"term.table_{group.table}")
    return f"{name}, {words.plain(group.sheet)}" if group.sheet else name


def quality(words: Words) -> ReportTable | None:
    """The rows that lack something."""
    log = words.result.operations
    if log is None:
        return None
    rows = [
        [
            table_name(words, group),
            words(f"term.defect_{group.defect}"),
            len(group.rows),
            group.rows,
        ]
        for group in log.defects
    ]
    note = words(
        "quality_note",
        total=log.rows,
        in_year=log.rows_in_year,
        start=log.covered_from,
        end=log.covered_to,
    )
    return ReportTable(
        words("quality"), [words(key) for key in ("table", "defect", "count", "rows")], rows, note
    )
