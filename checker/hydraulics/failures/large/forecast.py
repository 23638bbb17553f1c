"""Forecasts a failure's harm from how it disturbs the network, and says whether that is enough.

The *disturbance* is how far heads fall and tanks stray if no pump is switched because of the
failure. The failure is *mild* if even so it brings nobody near an interruption, drains no tank far,
and adds little to the shares of time short. A mild failure needs no run.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Flags, Floats, Heads, Integers
from checker.hydraulics.failures.axes import CONSUMER_AXIS, PROBE_AXIS, STEP_AXIS
from checker.hydraulics.failures.in_time.margins import NEGLIGIBLE_M
from checker.hydraulics.failures.in_time.normal import NormalOperation
from checker.hydraulics.failures.level_spread import LEVEL_AXIS, SOLVED_MEAN, LevelSpread
from checker.hydraulics.grades import supply_shares
from checker.hydraulics.preparing.prepared import PreparedModel
from checker.model.units import SECONDS_PER_HOUR

# A mild failure may add this much to a share of time, or as much again as normal operation has.
# It is a rare state, so that is little beside the whole of Kⱼ or Pⱼ.
_SMALL_SHARE = 0.05
# A change of less than this part of the normal share is within the error of that share.
_UNNOTICED_PART = 0.1
# What a failure adds to a share is known no better than this part of itself.
_LEAST_SHARE_ERROR = 0.25
# A tank that switches pumps must keep to its usual course within this, or within half its speed.
_SAME_COURSE_M = 0.25
# It may drain more slowly by at most this share of its pace. Where tanks have little to spare, the
# share is less, down to the second figure.
_MOST_SLOWING, _LEAST_SLOWING = 0.3, 0.1
_LITRES_PER_M3 = 1000
# A fall in head below this is the solver's noise.
_NOISE_M = 0.002


class Disturbance(NamedTuple):
    """How far a failure moves heads and levels, if no pump is switched because of it."""

    # Shape (probe, consumer): the likely fall in head at mean demand, and the most that it may be.
    # An array with one row holds the worst of all the probes.
    falls_m: Floats
    most_falls_m: Floats
    # By tank: the most that its level may stray by the end of the repair, in either direction.
    strays_m: Floats
    # By tank: the most that it may then stand higher than usual.
    hold_ups_m: Floats
    # By tank: the most that it may then stand lower.
    sinkings_m: Floats
    # Whether the falls in head are those before any tank has moved.
    is_at_once: bool = False
    # Shape (probe, consumer): the fall at the top level of demand, where that has been solved.
    top_falls_m: Floats | None = None


@dataclass(frozen=True)
class Forecast:
    """What a failure is expected to do. Arrays are by consumer, or (share, consumer)."""

    # The likely fall in head, and the most that it may be with what the tanks may add.
    fall_m: Floats
    most_fall_m: Floats
    # The shares of time short and interrupted, and their errors.
    shares: Floats
    share_errors: Floats
    shares_change_little: bool
    # The least share of the whole network's demand that is met.
    total_share: float
    # Those who may be interrupted, or for longer than they are in normal operation.
    at_risk: Flags
    # The tanks that may stray by more than is harmless, the worst first.
    tanks_at_stake: list[int]
    # Those of them that may stay so full that their pumps rest for too long.
    held_up_tanks: list[int]
    # How many times as long as usual any pump may rest.
    rest_factor: float

    @property
    def is_mild(self) -> bool:
        """Whether the forecast can stand for the failure, with no run."""
        return self.shares_change_little and not self.tanks_at_stake and not self.at_risk.any()


class Forecaster:
    """Forecasts failures in one season."""

    def __init__(self, model: PreparedModel, normal: NormalOperation) -> None:
        assert normal.probe_heads is not None
        self._margins = normal.margins
        self._required_m = model.consumers.required_heads_m
        self._spread = LevelSpread(model.demand_cv)
        self._weights = normal.probe_heads.weights
        # Shape (solved level, probe, consumer).
        self._heads_m = normal.probe_heads.heads_m
        self._spare_m = self._heads_m.min(axis=LEVEL_AXIS).min(axis=PROBE_AXIS) - self._required_m

        shortfall = normal.supply.shortfall
        self._normal_shares = np.array([shortfall.short, shortfall.interrupted])
        self._shares_at_probes = np.zeros_like(self._normal_shares)
        short = np.flatnonzero(self._spare_m < 0)
        self._shares_at_probes[:, short] = self._shares(short, self._heads_m[..., short])

        # Shape (probe, consumer): each consumer's part of all demand, and what it gets of that.
        times_s = np.array([moment.time_s for moment in normal.probes])
        factors = model.timetable.factors_over(times_s, normal.demand_factor)
        demands = np.maximum(factors @ model.consumers.demands.T, 0)
        peak_demands = demands.max(axis=PROBE_AXIS)
        totals = demands.sum(axis=CONSUMER_AXIS, keepdims=True)
        self._demand_parts = demands / np.maximum(totals, np.finfo(float).tiny)
        self._supplied = supply_shares(self._heads_m[SOLVED_MEAN].astype(float), self._required_m)
        self._deficits = (self._demand_parts * (1 - self._supplied)).sum(axis=CONSUMER_AXIS)

        swings_m = np.abs(np.diff(normal.levels_m, axis=STEP_AXIS)).sum(axis=STEP_AXIS)
        self._usual_speeds_m_per_s = swings_m / normal.length_s
        self._model = model
        self._draining_m_per_s = normal.draining_m_per_h / SECONDS_PER_HOUR
        self._peak_demands_m3_per_s = peak_demands * model.litres_per_s / _LITRES_PER_M3
        # While a pump rests longer, some other tank may go on draining.
        ranges_m = np.maximum(np.ptp(normal.levels_m, axis=STEP_AXIS), NEGLIGIBLE_M)
        has_reserve = self._margins.usable_depth_m >= NEGLIGIBLE_M
        reserve_shares = (self._margins.harmless_deficit_m / ranges_m)[has_reserve]
        self._allowed_slowing = max(reserve_shares.min(initial=_MOST_SLOWING), _LEAST_SLOWING)
        self._switches_pumps = np.array([bool(tank.switches) for tank in model.tanks], bool)

    def dead_end(self, cut_off: Flags, repair_s: int) -> Disturbance:
        """Return the disturbance of a failure that only takes some demand off the network.

        No head falls, but the tanks that fed those consumers drain more slowly.
        """
        lost = np.flatnonzero(cut_off)
        spared_m3 = self._margins.influence[:, lost] @ self._peak_demands_m3_per_s[lost] * repair_s
        hold_ups_m = spared_m3 / [tank.area_m2 for tank in self._model.tanks]
        no_falls_m = np.zeros((1, len(cut_off)))
        unmoved_m = np.zeros(len(hold_ups_m))
        return Disturbance(no_falls_m, no_falls_m, unmoved_m, hold_ups_m, unmoved_m)

    def forecast(self, disturbance: Disturbance, cut_off: Flags, repair_s: int) -> Forecast:
        """Forecast a failure. `cut_off` marks the consumers that the graph has settled."""
        by_tanks_m = np.zeros(len(cut_off))
        sinkings_m = disturbance.sinkings_m
        if disturbance.is_at_once and sinkings_m.any():
            # No head follows the tanks by more than the one that sinks most.
            by_tanks_m = np.minimum(sinkings_m @ self._margins.influence, sinkings_m.max())
        most_friction_m = np.maximum(disturbance.most_falls_m.max(axis=PROBE_AXIS), 0)
        most_fall_m = most_friction_m + by_tanks_m
        at_top_m = self._spread.loss_factors[-1] * most_friction_m + by_tanks_m
        near = np.flatnonzero((at_top_m > self._spare_m) & (most_fall_m > _NOISE_M) & ~cut_off)

        shares = self._normal_shares.copy()
        errors = np.zeros_like(shares)
        change_little = True
        if len(near):
            added, error = self._added_shares(disturbance, near, by_tanks_m[near])
            matters = np.abs(added) + error > _UNNOTICED_PART * shares[:, near]
            added *= matters
            errors[:, near] = error * matters
            allowed = np.maximum(shares[:, near], _SMALL_SHARE)
            change_little = bool((added + errors[:, near] <= allowed).all())
            shares[:, near] = np.clip(shares[:, near] + added, 0, 1)
        slowings = self._slowings(disturbance.hold_ups_m, repair_s)
        held_up = _worst_first(slowings / self._allowed_slowing)
        at_stake = self._straying_tanks(disturbance, repair_s)
        return Forecast(
            fall_m=np.maximum(disturbance.falls_m.max(axis=PROBE_AXIS), 0),
            most_fall_m=most_fall_m,
            shares=shares,
            share_errors=errors,
            shares_change_little=change_little,
            total_share=self._total_share(disturbance, near, np.flatnonzero(cut_off)),
            at_risk=(most_fall_m > np.maximum(self._margins.safe_fall_m, NEGLIGIBLE_M)) & ~cut_off,
            tanks_at_stake=list(dict.fromkeys([*at_stake, *held_up])),
            held_up_tanks=held_up,
            rest_factor=1 / (1 - min(slowings.max(initial=0), _MOST_SLOWING)),
        )

    def _slowings(self, hold_ups_m: Floats, repair_s: int) -> Floats:
        """Return by what share of its usual pace each tank that switches pumps may drain slower."""
        usual_m = np.maximum(self._draining_m_per_s * repair_s, NEGLIGIBLE_M)
        return np.where(self._switches_pumps & (hold_ups_m > NEGLIGIBLE_M), hold_ups_m / usual_m, 0)

    def _straying_tanks(self, disturbance: Disturbance, repair_s: int) -> list[int]:
        """Return the tanks that may run low, or switch their pumps quite otherwise than usual."""
        on_course_m = np.maximum(_SAME_COURSE_M, self._usual_speeds_m_per_s * repair_s / 2)
        off_course = np.where(self._switches_pumps, disturbance.strays_m / on_course_m, 0)
        too_low = disturbance.sinkings_m / self._margins.harmless_deficit_m
        return _worst_first(np.maximum(off_course, too_low))

    def _added_shares(
        self, disturbance: Disturbance, consumers: Integers, by_tanks_m: Floats
    ) -> tuple[Floats, Floats]:
        """Return what a failure adds to the shares of some consumers, and the error of that."""
        loss_factors = self._spread.loss_factors[:, np.newaxis, np.newaxis]
        falls_m = disturbance.falls_m[:, consumers]
        if disturbance.top_falls_m is None:
            likely_m = loss_factors * falls_m
            most_m = np.maximum(loss_factors, 1) * disturbance.most_falls_m[:, consumers]
        else:
            # The fall is taken to follow the straight line through the two that were solved.
            towards_top = (loss_factors - 1) / max(loss_factors.max() - 1, np.finfo(float).tiny)
            likely_m = falls_m + towards_top * (disturbance.top_falls_m[:, consumers] - falls_m)
            most_m = likely_m

        heads_m = self._heads_m[..., consumers]
        likely = self._shares(consumers, heads_m - likely_m)
        # Over the whole repair, the tanks have sunk by half as much as at its end.
        most = self._shares(consumers, heads_m - most_m - by_tanks_m / 2)
        added = likely - self._shares_at_probes[:, consumers]
        return added, np.maximum(most - likely, _LEAST_SHARE_ERROR * np.abs(added))

    def _shares(self, consumers: Integers, heads_m: Floats | Heads) -> Floats:
        return self._spread.shares(heads_m, self._required_m[consumers], self._weights)

    def _total_share(self, disturbance: Disturbance, near: Integers, cut_off: Integers) -> float:
        """Return the least share of all demand that is met at any probe."""
        lost = self._demand_parts[:, cut_off] * self._supplied[:, cut_off]
        deficits = self._deficits + lost.sum(axis=CONSUMER_AXIS)
        if len(near):
            heads_m = self._heads_m[SOLVED_MEAN][:, near] - disturbance.falls_m[:, near]
            less = self._supplied[:, near] - supply_shares(heads_m, self._required_m[near])
            deficits += (self._demand_parts[:, near] * less).sum(axis=CONSUMER_AXIS)
        return 1 - float(deficits.max())


def _worst_first(ratios: Floats) -> list[int]:
    """Return the tanks whose ratios are over 1, the greatest first."""
    return [tank for tank in np.argsort(-ratios, kind="stable").tolist() if ratios[tank] > 1]
