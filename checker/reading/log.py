"""An outage log's table to events. No row is dropped."""

import re
from collections.abc import Callable
from functools import lru_cache
from operator import attrgetter
from typing import Any

from checker.model.operations import Event, LogSettings, Zone
from checker.model.problems import Fault, InputError, Problem
from checker.model.project import Notes
from checker.model.values import one_of, to_flag, to_text, to_whole
from checker.reading import limits
from checker.reading.log_times import timed_events
from checker.reading.table import Table

_PLANNED = "планове|планова|плановий|планові роботи|плановое|плановая|плановый|плановые работы"
_UNPLANNED = (
    "emergency|accident|аварійне|аварійна|аварійний|аварія|позапланове|непланове|"
    "аварийное|аварийная|аварийный|авария|внеплановое|неплановое"
)
_to_kind = one_of(
    {
        "interruption": "outage|перерва|відключення|припинення|повне|перерыв|отключение|полное",
        "reduction": "зниження|зменшення|обмеження|зниження тиску|часткове|"
        "снижение|ограничение|снижение давления|частичное",
        "planned": _PLANNED,
        "unplanned": _UNPLANNED,
    }
)
_to_planning = one_of({"planned": _PLANNED, "unplanned": _UNPLANNED})
_CONTENT = attrgetter("start", "end", "zone", "reduction", "planned", "subscribers", "pipe", "note")
_LAST_SECOND_OF_ANY_DAY = 23 * 3600 - 1
_DITTO = re.compile(r'[-–— ]*(//|"|«|»|〃|те саме|то же)[-–— ]*', re.IGNORECASE)
_PLANNED_CAUSE = re.compile(r"(planned|планов)", re.IGNORECASE)


def read_log(table: Table, settings: LogSettings, zones: list[Zone], notes: Notes) -> list[Event]:
    """Read every row as far as it can be read."""
    events = timed_events(table, settings, notes)
    _read_zones(table, events, zones, notes)

    def values(key: str, read: Callable[[Any], Any]) -> list[Any]:
        return _read_cells(table.column(key), events, read)

    kinds, planning = values("kind", _to_kind), values("planned", _to_planned)
    subscribers, pipes = values("subscribers", _to_subscribers), values("pipe", to_text)
    causes, addresses = table.column("cause"), table.column("address")
    for index, event in enumerate(events):
        event.reduction = kinds[index] == "reduction"
        event.subscribers, event.pipe = subscribers[index], pipes[index]
        event.note = ", ".join(str(c) for c in (addresses[index], causes[index]) if c) or None
        event.planned = planning[index]
        if event.planned is None:
            by_cause = kinds[index] != "unplanned" and _PLANNED_CAUSE.match(str(causes[index]))
            event.planned = kinds[index] == "planned" or bool(by_cause)
    if "planned" not in table.positions:
        notes.assume("assume.planned_by_words")
    seen: set[tuple[object, ...]] = set()
    for event in events:
        content = _CONTENT(event)
        if content in seen:
            event.defects += ("duplicate",)
        seen.add(content)
    _set_untimed_rows_apart(events)
    return events


def _set_untimed_rows_apart(events: list[Event]) -> None:
    """Rows with no time of day would all start at midnight and count as one, so queue them."""
    free_from: dict[tuple[float, str | None], float] = {}
    for event in events:
        untimed = "no_time" in event.defects or "no_start_time" in event.defects
        if (
            untimed
            and event.start is not None
            and event.end is not None
            and "duplicate" not in event.defects
        ):
            day = (event.start, event.zone)
            delay = min(free_from.get(day, event.start) - event.start, _LAST_SECOND_OF_ANY_DAY)
            event.start, event.end = event.start + delay, event.end + delay
            free_from[day] = event.end + 1


def _to_planned(cell: object) -> bool:
    try:
        return bool(to_flag(cell))
    except Fault:
        return bool(_to_planning(cell) == "planned")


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
            if "unreadable_cell" not in event.defects:
                event.defects += ("unreadable_cell",)
    return values


def _read_zones(table: Table, events: list[Event], zones: list[Zone], notes: Notes) -> None:
    key = "zone" if "zone" in table.positions else "address"
    if key not in table.positions:
        notes.assume("assume.one_zone")
        return
    if key == "address":
        notes.assume("assume.zone_is_address")
    # Two spellings of one zone would each get a part of its outages, and both might pass.
    spellings = {_zone_spelling(zone.id): zone.id for zone in zones}
    names: dict[object, str] = {}
    problems = []
    previous = None
    for event, typed in zip(events, table.column(key), strict=True):
        cell = previous = previous if isinstance(typed, str) and _DITTO.fullmatch(typed) else typed
        if cell is None:
            event.defects += ("no_zone",)
            continue
        if cell not in names:
            try:
                name = to_text(cell)
            except Fault as fault:
                problems.append(Problem(table.place_of(event.row, key), fault.message))
                continue
            names[cell] = spellings.setdefault(_zone_spelling(name), name)
        event.zone = names[cell]
    if problems:
        raise InputError(problems[: limits.PROBLEMS])
    # "Centre, Riverside" is no zone of its own, and may be any of them.
    lists = {name for name in names.values() if _lists_zones(name, spellings)}
    for event in events:
        if event.zone in lists:
            event.zone, event.defects = None, (*event.defects, "no_zone")


def _lists_zones(name: str, spellings: dict[str, str]) -> bool:
    parts = [_zone_spelling(part) for part in re.split(r"[,;+]| і | та | и | and ", name)]
    # "Миру, 5" is an address, even where "Миру" is a zone too.
    return (
        len(parts) > 1
        and any(part in spellings for part in parts)
        and not re.search(r", *(буд|д)?[. ]*\d", name)
    )


def _zone_spelling(name: str) -> str:
    latin_twins = str.maketrans("aceiopxy’ʼё", "асеіорху''е")
    return " ".join(re.findall(r"\w+", name.casefold().translate(latin_twins))) or name
