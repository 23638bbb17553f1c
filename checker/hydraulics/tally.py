"""Grades to shares of time, and to the longest interruption and reduction."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np

from checker.hydraulics.sampling import DEPRIVED, SHORT, Grading
from checker.hydraulics.scenario import Floats, Integers, Outcome, Regime
from checker.model.units import HOURS_PER_DAY

_WHOLE_DAY = (1 << HOURS_PER_DAY) - 1


@dataclass
class Tally:
    """A day in one condition. Arrays are by threshold (short, deprived), season and consumer."""

    shares: Floats
    doubt: Floats
    # A bit for each hour that is past the threshold at z = 0.
    hours: Integers
    least_head_m: Floats
    total_share: float = 1.0

    @classmethod
    def empty(cls, seasons: int, consumers: int) -> "Tally":
        """Nobody is short."""
        shape = (2, seasons, consumers)
        least = np.full(consumers, math.inf)
        return cls(np.zeros(shape), np.zeros(shape), np.zeros(shape, np.int64), least)

    def add(self, regime: Regime, grading: Grading) -> None:
        """Count the hours of one regime."""
        if not len(grading.consumers):
            return
        design = np.flatnonzero(regime.hour_bits.any(axis=0))
        for index, level in enumerate((SHORT, DEPRIVED)):
            past = (grading.grades >= level).T
            self.shares[index][:, grading.consumers] += regime.weights @ past.astype(float)
            bits = regime.hour_bits[:, design].astype(float) @ past[design].astype(float)
            self.hours[index][:, grading.consumers] += bits.astype(np.int64)
        self.doubt[:, :, grading.consumers] += grading.doubt

    def add_peak(self, heads: Floats, required: Floats, demands: Floats) -> None:
        """Count the heads at a peak hour."""
        np.minimum(self.least_head_m, heads, out=self.least_head_m)
        demands = np.maximum(demands, 0)
        if demands.any():
            missing = demands @ (1 - np.sqrt(np.clip(heads / required, 0, 1)))
            self.total_share = min(self.total_share, 1 - float(missing / demands.sum()))


@cache
def _longest_run(hours: int) -> float:
    if hours == _WHOLE_DAY:
        return math.inf
    twice_round = f"{hours:0{HOURS_PER_DAY}b}" * 2
    return max(map(len, twice_round.split("0")))


def longest_runs(hours: Integers) -> Floats:
    """The longest run of marked hours, over midnight too. All day is for ever."""
    return np.array([_longest_run(bits) for bits in hours.tolist()], float)


def _longest_spell(lengths: Sequence[float], hours: Sequence[Integers]) -> Floats:
    """The longest run that fits a repair, letting the runs of its phases join where they can."""
    longest = carried = np.zeros(len(hours[0]))
    for length, marked in zip(lengths, hours, strict=True):
        run = longest_runs(marked)
        within = np.minimum(run, length)
        longest = np.maximum(longest, np.where(run > 0, carried + within, 0))
        carried = np.where(run >= length, carried + within, within)
    if len(hours) == 1:
        return longest
    return np.minimum(longest, longest_runs(np.bitwise_or.reduce(np.array(hours))))


def outcome_of(seasons: Sequence[Sequence[tuple[float, Tally]]]) -> Outcome:
    """Join the phases of each season's repair, given as their lengths and tallies."""
    tallies = [tally for phases in seasons for _, tally in phases]
    consumers = np.flatnonzero(np.any([t.shares[0] + t.doubt[0] for t in tallies], axis=(0, 1)))
    figures = np.zeros((6, len(seasons), len(consumers)))
    for season, phases in enumerate(seasons if len(consumers) else ()):
        lengths = [length for length, _ in phases]
        # A repair of unknown length ends up in its last phase.
        weights = np.isinf(lengths) if math.isinf(lengths[-1]) else np.divide(lengths, sum(lengths))
        for weight, (_, tally) in zip(weights, phases, strict=True):
            figures[0:2, season] += weight * tally.shares[:, season, consumers]
            figures[2:4, season] += weight * tally.doubt[:, season, consumers]
        short, deprived = (
            [t.hours[level, season, consumers] for _, t in phases] for level in (0, 1)
        )
        reduced = (np.array(short) & ~np.array(deprived)).any(axis=0)
        figures[4, season] = _longest_spell(lengths, deprived)
        figures[5, season] = np.where(reduced, _longest_spell(lengths, short), 0)
    a, b, a_doubt, b_doubt, interruption_h, reduction_h = figures
    total_share = min(tally.total_share for tally in tallies)
    return Outcome(consumers, a, b, a_doubt, b_doubt, interruption_h, reduction_h, total_share)
