"""Finds the columns of a log that say where each row was."""

from checker.model.account import Account
from checker.model.spelling import phrases_of
from checker.reading.log.cells import fill_dittos
from checker.reading.log.headings import LogHeading
from checker.reading.log.zones import PlaceCells
from checker.reading.tables.columns import columns_of
from checker.reading.tables.table import Table

_FEWEST_LETTERS_IN_A_PLACE = 4


def zone_column_key(table: Table) -> str | None:
    """Return the key of the column whose values are the zones, or None if there is none."""
    for key in ("zone", "address", "settlement"):
        if key in table.positions:
            return key
    return None


def read_place_cells(
    table: Table, headings: list[LogHeading], account: Account
) -> list[PlaceCells]:
    """Return the cells that say where each row was.

    In a table with no column of zones, a heading or the sheet's name may name a row's place.
    """
    zone_key = zone_column_key(table)
    if zone_key is None:
        return [PlaceCells(heading.place) for heading in headings]
    zones = fill_dittos(table.column(zone_key))
    # Two villages may each have a street of the same name.
    if zone_key == "address":
        settlements = fill_dittos(table.column("settlement"))
    else:
        settlements = [None] * len(table.rows)
    other_columns = _take_other_place_columns(table, zone_key, account)
    return [
        PlaceCells(zone, settlement, tuple(filter(None, other_cells)))
        for zone, settlement, *other_cells in zip(zones, settlements, *other_columns, strict=True)
    ]


def _take_other_place_columns(
    table: Table, zone_key: str, account: Account
) -> list[list[str | None]]:
    """Return the unread columns that may name more places, and stop counting them as unread."""
    columns = []
    for position, header in list(table.unread.items()):
        if not _may_head_more_places(header, zone_key):
            continue
        cells = [cell if _may_be_a_place(cell) else None for cell in table.cells_at(position)]
        if any(cells):
            columns.append(cells)
            account.enter("doubtful", table.place, "account.more_places", header=header)
            del table.unread[position]
    return columns


def _may_head_more_places(header: str, zone_key: str) -> bool:
    """Return whether an unread column's header suggests more places that lost water."""
    hinted_key = columns_of("log").hinted(header)
    if hinted_key == "address":
        # Addresses add nothing to districts, which are judged as wholes.
        return zone_key == "address"
    if hinted_key == "start":
        # A word for shutting off hints at a start, but "Відключені будинки" heads places.
        return "places" in phrases_of("header").found_in(header)
    # "Без води" hints at a duration, but may head places too.
    return hinted_key in ("zone", "duration")


def _may_be_a_place(cell: object) -> bool:
    if not isinstance(cell, str):
        return False
    letters = list(filter(str.isalpha, cell))
    return len(letters) >= _FEWEST_LETTERS_IN_A_PLACE
