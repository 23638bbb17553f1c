"""Reads the tables of an outage log as events, by running this package's modules in turn.

No row is dropped unless the account names it. The account is the record, shown to the user, of
what was read from the files and what was not.
"""

from collections import Counter
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from itertools import chain, compress
from operator import attrgetter
from typing import Any

from checker.model.operations import Event, LogSettings
from checker.model.problems import Fault, InputError, Problem
from checker.model.project import Notes, Origin
from checker.model.values import one_of, to_text, to_whole
from checker.reading.log.cells import add_defect_once
from checker.reading.log.headings import LogHeading, headings_by_row
from checker.reading.log.meanings import read_faults, read_kinds, read_planning, read_progress
from checker.reading.log.moments import MomentReader
from checker.reading.log.place_columns import read_place_cells, zone_column_key
from checker.reading.log.remarks import read_remarks
from checker.reading.log.row_order import learn_from_order
from checker.reading.log.services import select_rows_of_service
from checker.reading.log.stated_times import TIME_KEYS, StatedTimes, read_stated_times
from checker.reading.log.times import LogTimeline
from checker.reading.log.zones import PlaceCells, assign_zones
from checker.reading.tables.account import enter_table
from checker.reading.tables.table import Table

# Rows that agree in all of these fields are duplicates.
_duplicate_key = attrgetter(
    "start",
    "end",
    "zone",
    "more_zones",
    "reduction",
    "planned",
    "subscribers",
    "pipe",
    "note",
    "other_cells",
)


@dataclass(frozen=True)
class LogContext:
    """What the reader of a log needs to know from the rest of the project."""

    settings: LogSettings
    # The names of the zones that the project lists.
    zones: Sequence[str]
    # The service under check, such as "water". Rows of other services are left out.
    service: str
    origin: Origin

    @classmethod
    def of(
        cls, settings: LogSettings, zones: Sequence[str], service: object, origin: Origin
    ) -> "LogContext":
        """Make a context from a project whose `service` has not been validated yet.

        A faulty service counts as water here. It is reported when the whole project is validated.
        """
        valid_service = "water"
        with suppress(Fault):
            valid_service = one_of("service")(service)
        return cls(settings, zones, valid_service, origin)


@dataclass
class _LogTable:
    """One of a log's tables, with the heading and the stated times of each of its rows."""

    table: Table
    headings: list[LogHeading]
    times: list[StatedTimes]


def read_log(tables: list[Table], unnamed: list[Table], context: LogContext) -> list[Event]:
    """Return an event for each row of a log, read as far as it can be read.

    `tables` are the log itself. `unnamed` are tables on other sheets that look like a log, but
    that the project does not name. Their rows may or may not count, and are marked `unread_sheet`.
    """
    account = context.origin.account
    log_tables = _read_times_and_headings([*tables, *unnamed], context)
    all_times = chain.from_iterable(log_table.times for log_table in log_tables)
    timeline = LogTimeline(all_times, context.settings.time_zone, context.origin.notes)
    has_several_sheets = len({log_table.table.place.sheet for log_table in log_tables}) > 1

    # Each of these lists has one item for each row, through all the tables.
    events: list[Event] = []
    place_cells: list[PlaceCells] = []
    is_kept: list[bool] = []
    for index, log_table in enumerate(log_tables):
        table, headings = log_table.table, log_table.headings
        table_events = _make_events(log_table, timeline)
        place_cells += read_place_cells(table, headings, account)
        is_kept += select_rows_of_service(table, table_events, headings, context.service, account)
        _read_descriptions(table, table_events, headings)
        if has_several_sheets:
            for event in table_events:
                event.sheet = table.place.sheet
        if index < len(tables):
            enter_table(table, "log", account)
        else:
            for event in table_events:
                event.defects += ("unread_sheet",)
        events += table_events

    named_row_count = sum(len(table.rows) for table in tables)
    if any(is_kept[:named_row_count]):
        events = list(compress(events, is_kept))
        place_cells = list(compress(place_cells, is_kept))
    else:
        # With every row left out the log would pass, so the rows stay, as ambiguous ones.
        account.unread("log", tables[0].place, "account.only_other_services")
        for event in events:
            event.defects += ("unknown_service",)
    _refuse_if_undated(events, tables[0])

    has_zones = any(map(zone_column_key, tables)) or any(cells.zone for cells in place_cells)
    if has_zones:
        assign_zones(events, place_cells, context.zones)
    _mark_duplicates(events)
    learn_from_order(events, timeline.clock)
    _note_assumptions(tables, has_zones, timeline, context.origin.notes)
    return events


def _read_times_and_headings(tables: list[Table], context: LogContext) -> list[_LogTable]:
    """Read the headings and the stated times of all the tables, with one order of day and month."""
    account = context.origin.account
    reader = _make_moment_reader(tables, context.settings.date_format)
    year = context.settings.year or _find_only_year(tables, reader)
    log_tables = []
    for table in tables:
        headings = headings_by_row(table, year)
        times = read_stated_times(table, reader, headings, year, account)
        rows_without_year = [
            row_number
            for (row_number, _), row in zip(table.rows, times, strict=True)
            if row.is_year_assumed
        ]
        if rows_without_year:
            account.enter("used", table.place, "account.no_year", rows=rows_without_year)
        log_tables.append(_LogTable(table, headings, times))
    return log_tables


def _make_moment_reader(tables: list[Table], date_format: str | None) -> MomentReader:
    """Return a reader for the log's dates. Refuse a log whose order of day and month is unknown."""
    try:
        return MomentReader(_cells_under(TIME_KEYS, tables), date_format)
    except Fault as fault:
        raise InputError([Problem(tables[0].place, fault.message)]) from None


def _cells_under(keys: Sequence[str], tables: list[Table]) -> list[Any]:
    """Return all the cells of some columns, table after table."""
    cells = []
    for table in tables:
        for key in keys:
            if key in table.positions:
                cells += table.column(key)
    return cells


def _find_only_year(tables: list[Table], reader: MomentReader) -> int | None:
    """Return the year of the log's starts, or None unless they state exactly one year."""
    years = set()
    for cell in _cells_under(("date", "start"), tables):
        moment = reader.read(cell, "date")
        if moment and moment.day and not moment.lacks_year:
            years.add(moment.day.year)
            if len(years) > 1:
                return None
    return years.pop() if years else None


def _make_events(log_table: _LogTable, timeline: LogTimeline) -> list[Event]:
    """Return an event for each row of a table, with only its times filled in."""
    events = [
        timeline.make_event(row_number, times)
        for (row_number, _), times in zip(log_table.table.rows, log_table.times, strict=True)
    ]
    # The stated times of a large log take much memory, and are not needed again.
    log_table.times.clear()
    return events


def _read_descriptions(table: Table, events: list[Event], headings: list[LogHeading]) -> None:
    """Fill in everything about a table's events but their times, service and zones."""
    read_kinds(table, events)
    read_planning(table, events, headings)
    read_faults(table, events)
    read_progress(table, events)
    read_remarks(table, events)
    subscribers = _convert_column(table.column("subscribers"), events, _to_subscribers)
    pipes = _convert_column(table.column("pipe"), events, to_text)
    causes = table.column("cause")
    addresses = table.column("address")
    for index, (event, (_, cells)) in enumerate(zip(events, table.rows, strict=True)):
        event.subscribers = subscribers[index]
        event.pipe = pipes[index]
        note = ", ".join(str(cell) for cell in (addresses[index], causes[index]) if cell)
        if note:
            event.note = note
        if event.is_untimed:
            event.other_cells = tuple(cells[position] for position in table.unread)


def _to_subscribers(cell: object) -> int:
    count = to_whole(cell)
    if count < 0:
        raise Fault("error.at_least", value=count, bound=0)
    return count


def _convert_column(
    cells: list[Any], events: list[Event], convert: Callable[[Any], Any]
) -> list[Any]:
    """Convert each cell. One that cannot be read counts as empty, and its event is marked."""
    convert_once = lru_cache(maxsize=None, typed=True)(convert)
    values = []
    for cell, event in zip(cells, events, strict=True):
        try:
            values.append(None if cell is None else convert_once(cell))
        except Fault:
            values.append(None)
            add_defect_once(event, "unreadable_cell")
    return values


def _refuse_if_undated(events: list[Event], first_table: Table) -> None:
    """Refuse a log in which no row has a date that can be read, and point at its first date."""
    if any(event.start is not None and "unread_sheet" not in event.defects for event in events):
        return
    key = next(key for key in TIME_KEYS if key in first_table.positions)
    first_row_number, _ = first_table.rows[0]
    place = first_table.place_of(first_row_number, key)
    raise InputError.at(place, "error.no_dates", value=first_table.column(key)[0])


def _mark_duplicates(events: list[Event]) -> None:
    """Mark each event that repeats an earlier one.

    Two rows with no time of day are duplicates only if their unread cells agree too.
    """
    times_seen: Counter[tuple[object, ...]] = Counter()
    for event in events:
        key = _duplicate_key(event)
        times_seen[key] += 1
        if times_seen[key] > 1:
            event.defects += ("duplicate",)


def _note_assumptions(
    tables: list[Table], has_zones: bool, timeline: LogTimeline, notes: Notes
) -> None:
    """Tell the user what was assumed where the log is silent."""
    if timeline.overnight_events:
        notes.assume("assume.overnight", rows=[event.label for event in timeline.overnight_events])
    if not has_zones:
        notes.assume("assume.one_zone")
    if any(zone_column_key(table) == "address" for table in tables):
        notes.assume("assume.zone_is_address")
    if any("planned" not in table.positions for table in tables):
        notes.assume("assume.planned_by_words")
