"""Finds the part that a tank plays in a failure, and the run that shows it."""

from collections.abc import Collection
from typing import NamedTuple

import numpy as np

from checker.hydraulics.results import NO_SHUTDOWN
from checker.hydraulics.solver import Solver
from checker.model.details import FailureCourse, WorstFailure
from checker.model.units import HOURS_PER_DAY, SECONDS_PER_HOUR
from checker.reliability.network.pressure.states import SolvedFailures
from checker.reliability.network.pressure.worst_failures import ShortageInFailure, describe_shortage
from checker.reliability.network.supply import Supply

# A tank that does not run dry is still shown, if it loses this share of its depth more than usual.
_NOTICEABLE_FALL = 0.1
# A day of normal operation is shown from this long before the shortage.
_LEAD_S = 6 * SECONDS_PER_HOUR


class TellingShortage(NamedTuple):
    """The shortage that best shows what a failure does, and who suffers it."""

    failure: int
    consumer: int
    shortage: ShortageInFailure
    described: WorstFailure


def telling_shortage(
    supply: Supply, failure: int, consumers: Collection[int]
) -> TellingShortage | None:
    """Return the longest shortage that follows a dry tank, or with none such the longest of all."""
    solved = supply.solved
    if solved is None:
        return None
    if supply.failures[failure].kind == "intact":
        shortfalls = [normal.shortfall for normal in solved.solution.normal]
    else:
        shortfalls = solved.outcomes[failure].seasons

    found = []
    for season, shortfall in enumerate(shortfalls):
        for place, consumer in enumerate(shortfall.consumers.tolist()):
            is_interruption = shortfall.interruptions[place].hours > 0
            episode = (shortfall.interruptions if is_interruption else shortfall.reductions)[place]
            if consumer in consumers and episode.hours > 0:
                shortage = ShortageInFailure(
                    is_interruption, episode, supply.failures[failure], season
                )
                found.append((consumer, shortage))
    if not found:
        return None
    consumer, shortage = max(
        found, key=lambda one: (one[1].episode.tank is not None, one[1].severity)
    )
    return TellingShortage(failure, consumer, shortage, describe_shortage(solved, shortage))


def course_of(
    solved: SolvedFailures, telling: TellingShortage, solver: Solver
) -> FailureCourse | None:
    """Run a shortage again, and return its course if a tank has a part in it."""
    tanks = list(solved.problem.model.tanks.values())
    if not tanks or not solved.solution.in_time:
        return None
    episode, described = telling.shortage.episode, telling.described
    if telling.failure in solved.shutdowns:
        shutdown = solved.shutdowns[telling.failure]
    elif episode.tank is None:
        return None
    else:
        shutdown = NO_SHUTDOWN._replace(repair_h=HOURS_PER_DAY)
        episode = episode._replace(failure_starts_s=episode.begins_s - _LEAD_S)
        described = describe_shortage(solved, telling.shortage._replace(episode=episode))
    start_s = int(episode.failure_starts_s)
    run = solver.course(
        solved.problem, shutdown, telling.shortage.season, start_s, telling.consumer
    )
    if run is None:
        return None

    number = episode.tank
    if number is None:
        depths_m = np.array([max(tank.max_level_m - tank.min_level_m, 1e-9) for tank in tanks])
        falls = (run.usual_levels_m - run.levels_m).max(axis=0) / depths_m
        number = int(falls.argmax())
        if falls[number] < _NOTICEABLE_FALL:
            return None
    return FailureCourse(
        tank=tanks[number].id,
        consumer=list(solved.problem.required_heads_m)[telling.consumer],
        failure=described,
        min_level_m=tanks[number].min_level_m,
        hours=run.hours.round(3).tolist(),
        levels_m=run.levels_m[:, number].round(2).tolist(),
        supply_shares=run.supply_shares.round(3).tolist(),
    )
