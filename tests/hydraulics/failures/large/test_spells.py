"""The worst start from marked steps, against trying every start."""

from itertools import groupby

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from checker.hydraulics.failures.large.spells import longest_spells

STEPS = 14
HOUR_S = 3600
EDGES_S = HOUR_S * np.arange(STEPS + 1)
marks = st.lists(st.booleans(), min_size=STEPS, max_size=STEPS)


def longest_that_the_failure_adds_to(failed, usual, start, repair):
    new = {t for t in range(STEPS) if start <= t < start + repair and failed[t] and not usual[t]}
    longest = 0
    for is_dry, group in groupby(range(STEPS), lambda t: t in new or usual[t]):
        times = set(group)
        if is_dry and times & new:
            longest = max(longest, len(times))
    return longest


@given(st.lists(st.tuples(marks, marks), min_size=1, max_size=3), st.integers(1, STEPS))
def test_the_longest_of_all_starts(columns, repair):
    failed, usual = np.array(columns).transpose(1, 2, 0)
    spells = longest_spells(EDGES_S, failed, usual, repair * HOUR_S, np.zeros(len(columns)))
    found = dict(zip(spells.columns.tolist(), zip(*spells[1:], strict=True), strict=True))
    for column, (failed, usual) in enumerate(columns):
        by_start = {
            start: longest_that_the_failure_adds_to(failed, usual, start, repair)
            for start in range(-repair, STEPS + 1)
        }
        length_s, _, earliest_s, latest_s = found.get(column, (0, 0, 0, 0))
        assert length_s == HOUR_S * max(by_start.values())
        for start in range(earliest_s // HOUR_S, latest_s // HOUR_S + 1):
            assert HOUR_S * by_start[start] == length_s


def test_a_start_that_was_tried_is_not_put_forward_again():
    failed = np.zeros((STEPS, 1), bool)
    failed[[2, 3, 4, 10, 11]] = True
    arguments = (EDGES_S, failed, np.zeros_like(failed), 4 * HOUR_S, np.zeros(1))
    assert longest_spells(*arguments).lengths_s.tolist() == [3 * HOUR_S]
    assert longest_spells(*arguments, tried_s=[HOUR_S]).lengths_s.tolist() == [2 * HOUR_S]
