"""The worst start from stitched grades, against trying every start."""

from itertools import groupby

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from checker.hydraulics.failures.large.stitching import longest_by_start

SLICES = 12
day = st.lists(st.booleans(), min_size=SLICES, max_size=SLICES)


def longest_touching_the_repair(failed, usual, start, repair):
    """Lay out four days, with the repair in the second."""
    first = SLICES + start
    in_repair = range(first, first + repair)
    dry = [(failed if t in in_repair else usual)[t % SLICES] for t in range(4 * SLICES)]
    longest = 0
    for is_dry, group in groupby(range(len(dry)), dry.__getitem__):
        times = list(group)
        if is_dry and set(times) & set(in_repair):
            longest = max(longest, len(times))
    return longest


@given(day, day.filter(lambda usual: not all(usual)), st.integers(1, SLICES))
def test_the_longest_of_all_starts(more, usual, repair):
    failed = [one or other for one, other in zip(more, usual, strict=True)]
    _, lengths = longest_by_start(np.array([failed]).T, np.array([usual]).T, repair)
    starts = range(SLICES)
    assert lengths.max() == max(
        longest_touching_the_repair(failed, usual, s, repair) for s in starts
    )
