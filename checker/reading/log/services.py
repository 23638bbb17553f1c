"""Leaves out the rows of other services, in a log that covers hot water, sewerage or power too.

Leaving out a real outage could give a false pass. So a row is left out only where it plainly
belongs to another service. Where that is not plain, the row is kept and marked `unknown_service`.
"""

from collections import defaultdict
from typing import Any

from checker.model.account import Account
from checker.model.operations import Event
from checker.model.spelling import phrases_of
from checker.reading.log.cells import fill_dittos, find_meanings
from checker.reading.log.headings import LogHeading
from checker.reading.tables.columns import columns_of
from checker.reading.tables.table import Table

# A failure of these services may also be the reason why the water was off.
_POSSIBLE_CAUSES = frozenset(("power", "gas"))


def select_rows_of_service(
    table: Table, events: list[Event], headings: list[LogHeading], service: str, account: Account
) -> list[bool]:
    """Return whether each row may be an outage of `service`. List the others in the account."""
    position = _find_service_column(table, service)
    if position in table.selected_by:
        # The user has already chosen the rows by this column.
        return [True] * len(events)
    cells = [None] * len(events) if position is None else fill_dittos(table.cells_at(position))
    is_column_of_services = position is not None and position == table.positions.get("service")
    # For each cell: the services that it mentions, and the same only if it has no other words.
    mentioned_by_row = find_meanings(cells, phrases_of("service").found_in)
    named_alone_by_row = find_meanings(cells, phrases_of("service").whole)
    names_own_service = any(service in named for named in named_alone_by_row)
    inconclusive = _inconclusive_services(table, position, names_own_service)

    is_kept = []
    left_out_by_word: defaultdict[str, list[int]] = defaultdict(list)
    for index, (event, (_, row)) in enumerate(zip(events, table.rows, strict=True)):
        cell, heading = cells[index], headings[index]
        mentioned = mentioned_by_row[index]
        named_alone = named_alone_by_row[index]
        if cell is None and heading.service:
            cell = heading.text
            mentioned = named_alone = frozenset([heading.service])
        is_other_service = (
            # Unknown words beside another service's name may name the project's service as well.
            bool(named_alone)
            and service not in mentioned
            and not mentioned <= inconclusive
            and not (service == "water" and _mentions_cold_water(row))
        )
        if is_other_service:
            left_out_by_word[str(cell)].append(event.row)
        elif service not in mentioned and (
            mentioned or (is_column_of_services and cell is not None)
        ):
            event.defects += ("unknown_service",)
        is_kept.append(not is_other_service)

    for word, rows in left_out_by_word.items():
        account.enter("doubtful", table.place, "account.other_service", word=word, rows=rows)
    return is_kept


def _find_service_column(table: Table, service: str) -> int | None:
    """Return the position of the column that names each row's service, whatever its header.

    An unread column is adopted if it names both the project's service and another. Failing that,
    the column of kinds may name services.
    """
    if "service" in table.positions:
        return table.positions["service"]
    for position in table.unread:
        named_by_row = find_meanings(table.cells_at(position), phrases_of("service").whole)
        named = set().union(*named_by_row)
        if service in named and len(named) > 1:
            table.adopt(position, "service")
            return position
    return table.positions.get("kind")


def _inconclusive_services(
    table: Table, position: int | None, names_own_service: bool
) -> frozenset[str]:
    """Return the services whose name in the column does not prove that a row is theirs.

    Such a name may say why the water was off, or whose crew came. `names_own_service` is whether
    some cell of the column names the project's service and nothing else.
    """
    key = "service" if "service" in table.positions else "kind"
    header = table.headers.get(key, "")
    header_topics = phrases_of("header").found_in(header)
    if position is None or key == "kind":
        lists_services = names_own_service and "cause" not in header_topics
        return frozenset() if lists_services else _POSSIBLE_CAUSES
    if columns_of("log").hinted(header) == "service" or "networks" in header_topics:
        return frozenset()
    # Under a header such as "Виконавець", sewerage may be the crew that did the work.
    return _POSSIBLE_CAUSES | {"sewerage"}


def _mentions_cold_water(row: list[Any]) -> bool:
    texts = (cell for cell in row if isinstance(cell, str))
    return any("cold_water" in phrases_of("remark").found_in(text) for text in texts)
