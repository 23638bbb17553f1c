"""Finds where to put a repair so that it makes a consumer's unbroken time without water longest.

Time is a row of steps. At some a consumer is interrupted as *usual*, and at some others only if the
failure is on, which are the *new* ones. The longest spell begins with a repair that starts where
some new steps do, or ends with one that ends where they do. Any other repair can be moved until it
does, at no loss.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Flags, Floats, Integers
from checker.hydraulics.failures.axes import STEP_AXIS
from checker.model.units import SECONDS_PER_HOUR

# A start as near as this to one that was tried would show nothing new.
_SAME_START_S = 600


class Spells(NamedTuple):
    """Some spells, each of one column. Any start from the earliest to the latest gives it."""

    columns: Integers
    lengths_s: Integers
    begins_s: Integers
    earliest_s: Integers
    latest_s: Integers


class _Stretches:
    """The unbroken stretches of marked steps, with the columns end to end in time."""

    def __init__(self, edges_s: Integers, marked: Flags, column_s: int) -> None:
        padded = np.zeros((marked.shape[1], len(marked) + 2), bool)
        padded[:, 1:-1] = marked.T
        columns, edges = np.divmod(np.flatnonzero(padded[:, 1:] != padded[:, :-1]), len(edges_s))
        changes_s = columns * column_s + edges_s[edges]
        self.begins_s, self.ends_s = changes_s[0::2], changes_s[1::2]

    def begin_s(self, times_s: Integers) -> Integers:
        """Move each time back to the beginning of the stretch that it touches, if there is one."""
        return self._edge_s(times_s, self.begins_s)

    def end_s(self, times_s: Integers) -> Integers:
        """Move each time on to the end of the stretch that it touches, if there is one."""
        return self._edge_s(times_s, self.ends_s)

    def _edge_s(self, times_s: Integers, edges_s: Integers) -> Integers:
        if not len(edges_s):
            return times_s
        places = np.searchsorted(self.begins_s, times_s, side="right") - 1
        return np.where((places >= 0) & (times_s <= self.ends_s[places]), edges_s[places], times_s)


def longest_spells(
    edges_s: Integers,
    failed: Flags,
    usual: Flags,
    repair_s: int,
    least_s: Floats,
    tried_s: Sequence[int] = (),
) -> Spells:
    """Return each column's longest spell, if it is over `least_s` and needs a start not tried.

    The marks have the shape (step, column).
    """
    column_s = int(edges_s[-1]) + 2 * repair_s
    new = _Stretches(edges_s, failed & ~usual, column_s)
    normally = _Stretches(edges_s, usual, column_s)
    either = _Stretches(edges_s, failed | usual, column_s)

    inside_s = np.append(new.begins_s, new.ends_s)
    starts_s = np.append(new.begins_s, new.ends_s - repair_s)
    begins_s = normally.begin_s(np.maximum(starts_s, either.begin_s(inside_s)))
    ends_s = normally.end_s(np.minimum(starts_s + repair_s, either.end_s(inside_s)))
    # The repair must hold all the new steps of the spell.
    latest_s = normally.end_s(begins_s)
    earliest_s = normally.begin_s(ends_s) - repair_s

    columns = inside_s // column_s
    offsets_s = columns * column_s
    spells = Spells(
        columns,
        ends_s - begins_s,
        begins_s - offsets_s,
        earliest_s - offsets_s,
        latest_s - offsets_s,
    )
    spells = _some(spells, np.flatnonzero(spells.lengths_s > least_s[columns]))
    in_order_s = np.sort(tried_s)
    tried_before = np.searchsorted(in_order_s, spells.earliest_s - _SAME_START_S)
    tried_by_then = np.searchsorted(in_order_s, spells.latest_s + _SAME_START_S, side="right")
    spells = _some(spells, np.flatnonzero(tried_before == tried_by_then))

    # np.lexsort sorts by its last key first.
    order = np.lexsort((spells.begins_s, -spells.lengths_s, spells.columns))
    _, firsts = np.unique(spells.columns[order], return_index=True)
    return _some(spells, order[firsts])


def _some(spells: Spells, places: Integers) -> Spells:
    return Spells(*(values[places] for values in spells))


def hours_so_far(first_s: int, ends_s: Integers, marked: Flags) -> Floats:
    """Return for how long each column has been marked, at the end of each step."""
    column_s = ends_s[:, np.newaxis]
    begins_s = np.maximum.accumulate(np.where(marked, first_s, column_s), axis=STEP_AXIS)
    hours: Floats = (column_s - begins_s) / SECONDS_PER_HOUR
    return hours
