"""An outage log's tables to events. No row is dropped unless the account names it."""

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
from checker.model.project import Origin
from checker.model.values import one_of, to_text, to_whole
from checker.reading.log import meanings
from checker.reading.log.headings import Heading, headings_by_row
from checker.reading.log.moments import MomentReader
from checker.reading.log.place_columns import place_cells, zone_key
from checker.reading.log.remarks import read_remarks
from checker.reading.log.row_order import learn_from_order
from checker.reading.log.stated_times import KEYS, StatedTimes, stated_times
from checker.reading.log.times import Timeline
from checker.reading.log.zones import PlaceCells, place_events
from checker.reading.tables.account import enter_table
from checker.reading.tables.table import Table

_CONTENT = attrgetter(
    "start", "end", "zone", "more_zones", "reduction", "planned", "subscribers", "pipe", "note"
)


@dataclass(frozen=True)
class LogContext:
    """What the rest of a project says of its log."""

    settings: LogSettings
    zones: Sequence[str]
    service: str
    origin: Origin

    @classmethod
    def of(
        cls, settings: LogSettings, zones: Sequence[str], service: object, origin: Origin
    ) -> "LogContext":
        """A fault in `service` is reported when the whole project is validated."""
        own = "water"
        with suppress(Fault):
            own = one_of("service")(service)
        return cls(settings, zones, own, origin)


@dataclass
class _Part:
    """One of a log's tables, on its way to events."""

    table: Table
    headings: list[Heading]
    times: list[StatedTimes]


def read_log(tables: list[Table], unnamed: list[Table], context: LogContext) -> list[Event]:
    """Read every row as far as it can be read. The rows of `unnamed` may count, or may not."""
    notes, parts = context.origin.notes, _parts([*tables, *unnamed], context)
    timeline = Timeline(chain(*(part.times for part in parts)), context.settings.time_zone, notes)
    has_sheets = len({part.table.place.sheet for part in parts}) > 1
    events: list[Event] = []
    zone_cells: list[PlaceCells] = []
    kept: list[bool] = []
    for index, part in enumerate(parts):
        table = part.table
        own = [timeline.event(n, row) for (n, _), row in zip(table.rows, part.times, strict=True)]
        part.times.clear()
        zone_cells += place_cells(table, part.headings, context.origin.account)
        kept += _describe(own, part, context)
        for event in own:
            event.sheet = table.place.sheet if has_sheets else None
            if index >= len(tables):
                event.defects += ("unread_sheet",)
        if index < len(tables):
            enter_table(table, "log", context.origin.account)
        events += own
    if any(kept[: sum(len(table.rows) for table in tables)]):
        events, zone_cells = list(compress(events, kept)), list(compress(zone_cells, kept))
    else:
        context.origin.account.unread("log", tables[0].place, "account.only_other_services")
        for event in events:
            event.defects += ("unknown_service",)
    _refuse_if_undated(events, tables[0])
    has_zones = any(map(zone_key, tables)) or any(cells.zone for cells in zone_cells)
    if has_zones:
        place_events(events, zone_cells, context.zones)
    _mark_duplicates(events)
    learn_from_order(events, timeline.clock)
    _note_defaults(tables, has_zones, timeline, context)
    return events


def _parts(tables: list[Table], context: LogContext) -> list[_Part]:
    cells = chain(
        *(table.column(key) for table in tables for key in KEYS if key in table.positions)
    )
    try:
        reader = MomentReader(cells, context.settings.date_format)
    except Fault as fault:
        raise InputError([Problem(tables[0].place, fault.message)]) from None
    year = context.settings.year or _only_year(tables, reader)
    parts, account = [], context.origin.account
    for table in tables:
        numbers = [number for number, _ in table.rows]
        headings = headings_by_row(table, year)
        times = stated_times(table, reader, headings, year, account)
        if rows := [n for n, row in zip(numbers, times, strict=True) if row.took_a_year]:
            account.enter("used", table.place, "account.no_year", rows=rows)
        parts.append(_Part(table, headings, times))
    return parts


def _only_year(tables: list[Table], reader: MomentReader) -> int | None:
    """The year of all the dates that have one."""
    years = set()
    for cell in chain(*(table.column(key) for table in tables for key in ("date", "start"))):
        moment = reader.read(cell, "date")
        if moment and moment.day and not moment.lacks_year:
            years.add(moment.day.year)
            if len(years) > 1:
                return None
    return years.pop() if years else None


def _describe(events: list[Event], part: _Part, context: LogContext) -> list[bool]:
    """Add all but the times and zones. Returns which rows are of the project's service."""
    table = part.table
    kept = meanings.of_own_service(
        table, events, part.headings, context.service, context.origin.account
    )
    meanings.read_kinds(table, events)
    meanings.read_planning(table, events, part.headings)
    meanings.read_progress(table, events)
    read_remarks(table, events)
    subscribers = _read_cells(table.column("subscribers"), events, _to_subscribers)
    pipes = _read_cells(table.column("pipe"), events, to_text)
    causes, addresses = table.column("cause"), table.column("address")
    for index, (event, (_, cells)) in enumerate(zip(events, table.rows, strict=True)):
        event.subscribers, event.pipe = subscribers[index], pipes[index]
        event.note = ", ".join(str(c) for c in (addresses[index], causes[index]) if c) or None
        if event.is_untimed:
            event.other_cells = tuple(cells[position] for position in table.unread)
    return kept


def _to_subscribers(cell: object) -> int:
    count = to_whole(cell)
    if count < 0:
        raise Fault("error.at_least", value=count, bound=0)
    return count


def _read_cells(cells: list[Any], events: list[Event], read: Callable[[Any], Any]) -> list[Any]:
    """Read a column. A cell that cannot be read counts as empty, and its row is listed."""
    remembered = lru_cache(maxsize=None, typed=True)(read)
    values = []
    for cell, event in zip(cells, events, strict=True):
        try:
            values.append(None if cell is None else remembered(cell))
        except Fault:
            values.append(None)
            meanings.add_unreadable(event)
    return values


def _refuse_if_undated(events: list[Event], table: Table) -> None:
    if not any(event.start is not None and "unread_sheet" not in event.defects for event in events):
        key = next(key for key in KEYS if key in table.positions)
        place = table.place_of(table.rows[0][0], key)
        raise InputError.at(place, "error.no_dates", value=table.column(key)[0])


def _mark_duplicates(events: list[Event]) -> None:
    """Two rows with no time of day are twins only if they agree in every other column too."""
    seen: Counter[tuple[object, ...]] = Counter()
    for event in events:
        content = (*_CONTENT(event), event.other_cells)
        seen[content] += 1
        if seen[content] > 1:
            event.defects += ("duplicate",)


def _note_defaults(
    tables: list[Table], has_zones: bool, timeline: Timeline, context: LogContext
) -> None:
    notes, keys = context.origin.notes, {zone_key(table) for table in tables}
    if timeline.overnight:
        notes.assume("assume.overnight", rows=[event.label for event in timeline.overnight])
    if not has_zones:
        notes.assume("assume.one_zone")
    if "address" in keys:
        notes.assume("assume.zone_is_address")
    if any("planned" not in table.positions for table in tables):
        notes.assume("assume.planned_by_words")
