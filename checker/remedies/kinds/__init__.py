"""One file for each kind of measure. They are tried in this order, the quickest to check first."""

from collections.abc import Callable, Iterable
from typing import Any

from checker.model.bounds import RemedyKind
from checker.remedies.change import Ladder
from checker.remedies.context import Context
from checker.remedies.kinds import (
    add_lines,
    add_reserve,
    add_storage,
    add_valves,
    close_ring,
    double_main,
    enlarge_pipes,
    move_source,
    replace_pipes,
    shorten_interval,
    shorten_repair,
)

MEASURES: dict[RemedyKind, Callable[[Context], Iterable[Ladder[Any]]]] = {
    "shorten_repair": shorten_repair.propose,
    "shorten_interval": shorten_interval.propose,
    "add_reserve": add_reserve.propose,
    "add_lines": add_lines.propose,
    "move_source": move_source.propose,
    "replace_pipes": replace_pipes.propose,
    "enlarge_pipes": enlarge_pipes.propose,
    "add_valves": add_valves.propose,
    "add_storage": add_storage.propose,
    "close_ring": close_ring.propose,
    "double_main": double_main.propose,
}
