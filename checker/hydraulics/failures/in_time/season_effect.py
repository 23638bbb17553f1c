"""What one failure does in one season, and how the seasons are joined into its outcome."""

from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Flags, Floats
from checker.hydraulics.engine.siphons import SiphonCrests
from checker.hydraulics.failures.in_time.normal import NormalOperation
from checker.hydraulics.failures.method import FailureCase, districts_reached
from checker.hydraulics.preparing.prepared import PreparedModel
from checker.hydraulics.results import (
    NO_EPISODE,
    Episode,
    Extremes,
    Outcome,
    Shortfall,
    WhyUnsolved,
)
from checker.model.units import SECONDS_PER_HOUR

# Without a full search, a fall in head may be larger than the one seen by this share.
FALL_ERROR = 0.25

_SHARE_AXIS = 0
_ONE_SECOND_H = 1 / SECONDS_PER_HOUR


class SeasonEffect(NamedTuple):
    """What a failure does in one season."""

    shortfall: Shortfall
    extremes: Extremes
    # The least share of the whole network's demand that is met.
    total_share: float
    # If this is set, the other fields hold only what was seen, and the truth may be worse.
    unknown: WhyUnsolved | None
    crests: SiphonCrests | None = None


def longest_interruptions(
    normal: NormalOperation, from_runs: dict[int, Episode], cut_off: Flags, repair_h: float | None
) -> dict[int, Episode]:
    """Return the longest interruption of each consumer that has one, run or not."""
    interruptions = dict(from_runs)
    for consumer in np.flatnonzero(cut_off).tolist():
        from_graph = normal.interruption_if_cut_off(consumer, repair_h)
        # A run rounds the repair to a second, so it must win by more than that. With no repair
        # time, the hours from the graph are NaN, and no run is longer.
        run_is_longer = from_runs.get(consumer, NO_EPISODE).hours > from_graph.hours + _ONE_SECOND_H
        if not run_is_longer:
            interruptions[consumer] = from_graph
    return interruptions


def shortfall_of(
    cut_off: Flags,
    shares: Floats,
    errors: Floats,
    interruptions: dict[int, Episode],
    reductions: dict[int, Episode],
    normal_shares: Floats | None = None,
) -> Shortfall:
    """List who is short of water. The shares and their errors have the shape (share, consumer).

    Given `normal_shares`, list only those whose shares differ from them.
    """
    unlisted_shares = 0 if normal_shares is None else normal_shares
    is_listed = cut_off | ((shares != unlisted_shares) | (errors > 0)).any(axis=_SHARE_AXIS)
    is_listed[[*interruptions, *reductions]] = True
    listed = np.flatnonzero(is_listed)
    # Whoever is cut off is short and interrupted for the whole repair, with no error.
    short, interrupted = np.maximum(shares[:, listed], cut_off[listed])
    short_error, interrupted_error = np.where(cut_off[listed], 0, errors[:, listed])
    return Shortfall(
        consumers=listed,
        short=short,
        interrupted=interrupted,
        short_error=short_error,
        interrupted_error=interrupted_error,
        interruptions=_by_place(interruptions, listed),
        reductions=_by_place(reductions, listed),
        others_as_normal=normal_shares is not None,
    )


def _by_place(episodes: dict[int, Episode], listed: np.ndarray) -> list[Episode]:
    by_place = [NO_EPISODE] * len(listed)
    places = np.searchsorted(listed, list(episodes)).tolist()
    # Thousands of consumers may lose their water together, and then share one episode in memory.
    distinct: dict[Episode, Episode] = {}
    for place, episode in zip(places, episodes.values(), strict=True):
        by_place[place] = distinct.setdefault(episode, episode)
    return by_place


def join_seasons(model: PreparedModel, case: FailureCase, effects: list[SeasonEffect]) -> Outcome:
    """Return a failure's outcome, which is unknown if its effect in any season is."""
    seasons = [effect.shortfall for effect in effects]
    total_share = min(effect.total_share for effect in effects)
    crests: SiphonCrests = {}
    for effect in effects:
        crests |= effect.crests or {}
    for effect in effects:
        if effect.unknown:
            districts = districts_reached(model, case.closure)
            return Outcome(seasons, total_share, effect.unknown, districts, crests)
    return Outcome(seasons, total_share, crests=crests)
