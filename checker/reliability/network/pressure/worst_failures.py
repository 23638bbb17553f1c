"""The story of each failing consumer's worst failure: what fails when, and when water returns."""

import math
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from checker.hydraulics.results import Episode, Shortfall
from checker.model.details import WorstFailure
from checker.model.units import SECONDS_PER_DAY, SECONDS_PER_HOUR
from checker.reliability.failures import Failure
from checker.reliability.network.pressure.seasons import INTACT
from checker.reliability.network.pressure.states import SolvedFailures


class _Candidate(NamedTuple):
    # Any interruption is worse than any reduction.
    is_interruption: bool
    episode: Episode
    failure: Failure
    season: int


def worst_failures(
    solved: SolvedFailures, failures: Sequence[Failure], failing: Collection[str]
) -> dict[str, WorstFailure]:
    """By consumer: its longest interruption, or with none its longest reduction."""
    names = list(solved.problem.required_heads_m)
    wanted = {index for index, name in enumerate(names) if name in failing}
    worst: dict[int, _Candidate] = {}
    ranks: dict[int, tuple[bool, float]] = {}
    for failure, season, shortfall in _states(solved, failures) if wanted else ():
        entries = zip(
            shortfall.consumers.tolist(), shortfall.interruptions, shortfall.reductions, strict=True
        )
        for consumer, interruption, reduction in entries:
            is_interruption = interruption.hours > 0
            episode = interruption if is_interruption else reduction
            rank = (is_interruption, episode.hours)
            if consumer in wanted and rank > ranks.get(consumer, (False, 0)):
                ranks[consumer] = rank
                worst[consumer] = _Candidate(is_interruption, episode, failure, season)
    return {names[consumer]: _story(solved, worst[consumer]) for consumer in sorted(worst)}


def _states(
    solved: SolvedFailures, failures: Sequence[Failure]
) -> Iterator[tuple[Failure, int, Shortfall]]:
    """Normal operation comes first, so that a failure is named only if it makes matters worse."""
    for season, normal in enumerate(solved.solution.normal):
        yield INTACT, season, normal.shortfall
    for index, outcome in solved.outcomes.items():
        if failures[index].single:
            for season, shortfall in enumerate(outcome.seasons):
                yield failures[index], season, shortfall


def _story(solved: SolvedFailures, worst: _Candidate) -> WorstFailure:
    solution, seasons, episode = solved.solution, solved.problem.hydraulics.seasons, worst.episode

    def hours_after_start(time_s: float) -> float:
        return (time_s - episode.failure_starts_s) / SECONDS_PER_HOUR

    start_s = int(episode.failure_starts_s)
    hours, minutes = divmod((start_s + solution.clock_start_s) % SECONDS_PER_DAY // 60, 60)
    day = (start_s % solution.cycle_s + solution.clock_start_s) // SECONDS_PER_DAY + 1
    ends = math.isfinite(episode.hours) and not episode.unfinished
    story = WorstFailure(
        kind=worst.failure.kind,
        id=worst.failure.id,
        season=seasons[worst.season].name if seasons else None,
        shortage="interruption" if worst.is_interruption else "reduction",
        starts_at=f"{hours:02}:{minutes:02}",
        day=day if solution.cycle_s > SECONDS_PER_DAY else None,
        repair_h=None if worst.failure is INTACT else worst.failure.repair_h,
        supply_fails_after_h=hours_after_start(episode.begins_s),
        water_returns_after_h=hours_after_start(episode.begins_s) + episode.hours if ends else None,
    )
    if episode.tank is not None:
        story.tank = list(solved.problem.model.tanks)[episode.tank]
        story.tank_empties_after_h = hours_after_start(episode.tank_empties_s)
    return story
