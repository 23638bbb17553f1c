"""Which of a log's columns say where each row was."""

from checker.model.account import Account
from checker.model.spelling import phrases_of
from checker.reading.log.headings import Heading
from checker.reading.log.places import without_dittos
from checker.reading.log.zones import PlaceCells
from checker.reading.tables.columns import columns_of
from checker.reading.tables.table import Table

# Under "Відключені будинки" or "Без води" stand more places.
_HINTS_AT_PLACES = ("address", "zone", "start", "duration")
_SHORTEST_NAME = 4


def zone_key(table: Table) -> str:
    """The column whose values are the zones, if there is one."""
    return next((key for key in ("zone", "address", "settlement") if key in table.positions), "")


def place_cells(table: Table, headings: list[Heading], account: Account) -> list[PlaceCells]:
    """Each row's cells. With no column of zones, a heading or a sheet may name its place."""
    key = zone_key(table)
    zones = without_dittos(table.column(key)) if key else [heading.place for heading in headings]
    settlements = without_dittos(table.column("settlement" if key == "address" else ""))
    others = []
    for position, header in list(table.unread.items()) if key else ():
        stem = columns_of("log").hinted(header)
        # Addresses add nothing to districts, which are judged as wholes.
        if stem not in _HINTS_AT_PLACES or (stem == "address" and key != "address"):
            continue
        if stem == "start" and "places" not in phrases_of("header").found_in(header):
            continue
        cells = [cell if _may_be_a_place(cell) else None for cell in table.cells_at(position)]
        if any(cells):
            others.append(cells)
            account.enter("doubtful", table.place, "account.more_places", header=header)
            del table.unread[position]
    return [
        PlaceCells(zone, settlement, tuple(filter(None, more)))
        for zone, settlement, *more in zip(zones, settlements, *others, strict=True)
    ]


def _may_be_a_place(cell: object) -> bool:
    return isinstance(cell, str) and sum(map(str.isalpha, cell)) >= _SHORTEST_NAME
