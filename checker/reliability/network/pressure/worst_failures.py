"""Describes each failing consumer's worst failure: what fails when, and when water returns."""

import math
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from checker.hydraulics.results import Episode, Shortfall
from checker.model.details import WorstFailure
from checker.model.units import SECONDS_PER_DAY, SECONDS_PER_HOUR
from checker.reliability.failures import Failure
from checker.reliability.network.normal_operation import name_moment
from checker.reliability.network.pressure.seasons import NO_FAILURE
from checker.reliability.network.pressure.states import SolvedFailures


class ShortageInFailure(NamedTuple):
    """A consumer's shortage in one failure and season."""

    is_interruption: bool
    episode: Episode
    failure: Failure
    season: int

    @property
    def severity(self) -> tuple[bool, float]:
        """What ranks shortages. Any interruption is worse than any reduction."""
        return self.is_interruption, self.episode.hours


def worst_failures(
    solved: SolvedFailures, failures: Sequence[Failure], failing: Collection[str]
) -> dict[str, WorstFailure]:
    """Describe each failing consumer's longest interruption, or with none its longest reduction."""
    consumer_ids = list(solved.problem.required_heads_m)
    wanted = {index for index, name in enumerate(consumer_ids) if name in failing}
    if not wanted:
        return {}
    worst: dict[int, ShortageInFailure] = {}
    for failure, season, shortfall in _single_failure_states(solved, failures):
        entries = zip(
            shortfall.consumers.tolist(), shortfall.interruptions, shortfall.reductions, strict=True
        )
        for consumer, interruption, reduction in entries:
            is_interruption = interruption.hours > 0
            episode = interruption if is_interruption else reduction
            if consumer not in wanted or not episode.hours > 0:
                continue
            if consumer not in worst or (is_interruption, episode.hours) > worst[consumer].severity:
                worst[consumer] = ShortageInFailure(is_interruption, episode, failure, season)
    return {consumer_ids[index]: describe_shortage(solved, worst[index]) for index in sorted(worst)}


def _single_failure_states(
    solved: SolvedFailures, failures: Sequence[Failure]
) -> Iterator[tuple[Failure, int, Shortfall]]:
    """Yield each state with at most one element down, in each season, with its shortfall.

    Normal operation comes first, so that a failure is named only if it makes matters worse.
    """
    for season, normal in enumerate(solved.solution.normal):
        yield NO_FAILURE, season, normal.shortfall
    for index, outcome in solved.outcomes.items():
        if failures[index].single:
            for season, shortfall in enumerate(outcome.seasons):
                yield failures[index], season, shortfall


def describe_shortage(solved: SolvedFailures, worst: ShortageInFailure) -> WorstFailure:
    """Put a shortage on the clock, and count its hours from the start of the failure."""
    solution, episode = solved.solution, worst.episode

    def hours_after_start(time_s: float) -> float:
        return (time_s - episode.failure_starts_s) / SECONDS_PER_HOUR

    start_s = int(episode.failure_starts_s)
    season, starts_at = name_moment(solved, worst.season, start_s)
    day_of_cycle = (start_s % solution.cycle_s + solution.clock_start_s) // SECONDS_PER_DAY + 1
    fails_after_h = hours_after_start(episode.begins_s)
    water_returns = math.isfinite(episode.hours) and not episode.unfinished
    description = WorstFailure(
        kind=worst.failure.kind,
        id=worst.failure.id,
        season=season,
        shortage="interruption" if worst.is_interruption else "reduction",
        starts_at=starts_at,
        day=day_of_cycle if solution.cycle_s > SECONDS_PER_DAY else None,
        repair_h=None if worst.failure is NO_FAILURE else worst.failure.repair_h,
        supply_fails_after_h=fails_after_h,
        water_returns_after_h=fails_after_h + episode.hours if water_returns else None,
    )
    if episode.tank is not None:
        description.tank = list(solved.problem.model.tanks)[episode.tank]
        description.tank_empties_after_h = hours_after_start(episode.tank_empties_s)
    return description
