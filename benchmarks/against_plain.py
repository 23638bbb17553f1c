"""Compares a check's interruptions with those of the plain method, on some random failures.

Usage: against_plain.py PROJECT WARM_UP_DAYS TAIL_HOURS [KEPT.json]

The check solves every failure, as the command does. The plain method (`tests/plain_method.py`) runs
each of the sample from every hour of one day, after the warm-up, and goes on for the tail after the
repair. That takes up to a minute a failure, so its answers are kept in the file, if one is named.
"""

import json
import random
import sys
from pathlib import Path

import numpy as np

import checker
from checker.hydraulics.engine.connectivity import Connectivity
from checker.hydraulics.engine.snapshots import SnapshotConditions
from checker.hydraulics.engine.standby import Standby
from checker.hydraulics.preparing.prepared import Closure
from checker.hydraulics.results import hours_of
from checker.hydraulics.solver import Solver
from checker.hydraulics.workers.pool import local_pool
from checker.model.project import Notes, Project
from checker.reliability.analysis import analyse
from checker.reliability.network.pressure.states import SolvedFailures

sys.path.append(str(Path(__file__).parents[1] / "tests"))
from plain_method import simulate_failures

SAMPLED_FAILURES = 100
ALLOWED_H = 0.3

# By failed link, and then by consumer: the longest interruption, where there is one.
Interruptions = dict[str, dict[str, float]]


def spare_pumps(solved: SolvedFailures, links: list[str]) -> dict[str, str]:
    """Return the standby pump that takes over in each of some failures, if one does."""
    preparation = solved.problem.prepared(Notes())
    model = preparation.model
    standby = Standby(model, Connectivity(model), sometimes_idle=model.pumps)
    first = SnapshotConditions(0, (), model.first_statuses)
    spares = {}
    for link in links:
        closure = Closure(frozenset([preparation.link_numbers[link]]))
        for spare in standby.take_over(closure, first).spares.values():
            spares[link] = preparation.link_ids[spare]
    return spares


def by_plain_method(
    project: Project, solved: SolvedFailures, warm_up_days: int, tail_h: float
) -> Interruptions:
    """Run a seeded sample of the failures with no shortcut."""
    model = project.network.model
    links = random.Random(0).sample([*model.pipes, *model.pumps], SAMPLED_FAILURES)
    truth = simulate_failures(
        project.origin.folder / project.network.file,
        project.hydraulics.required_head_m,
        project.network.repair_time_h,
        links=links,
        warm_up_days=warm_up_days,
        tail_h=tail_h,
        stand_by=spare_pumps(solved, links),
    )
    print(f"The plain method left out {truth.unconverged_runs} runs that did not converge")
    return {
        link: {consumer: hours for consumer, hours in truth.longest_h[link].items() if hours}
        for link in links
    }


def compare(solved: SolvedFailures, plain: Interruptions) -> None:
    """Print how far the check's interruptions fall short of the plain method's."""
    solution = solved.solution
    numbers = {name: number for number, name in enumerate(solved.problem.required_heads_m)}
    normal_h = hours_of(solution.normal[0].shortfall.interruptions)
    outcomes = {
        min(solved.shutdowns[index].links): outcome for index, outcome in solved.outcomes.items()
    }
    # By consumer, over all the failures: the longest that the check allows for.
    allowed_h = np.maximum(normal_h, solution.any_out.interruption_ceiling_h)
    for outcome in outcomes.values():
        shortfall = outcome.seasons[0]
        np.maximum.at(allowed_h, shortfall.consumers, hours_of(shortfall.interruptions))

    shortages_h = []
    missed = beyond_bound = 0
    failures_short = set()
    for link, by_consumer in plain.items():
        shortfall = outcomes[link].seasons[0]
        ours_h = normal_h.copy()
        np.maximum.at(ours_h, shortfall.consumers, hours_of(shortfall.interruptions))
        for name, hours in by_consumer.items():
            shortages_h.append(max(hours - ours_h[numbers[name]], 0))
            missed += ours_h[numbers[name]] == 0
            beyond_bound += hours > allowed_h[numbers[name]] + ALLOWED_H
            if shortages_h[-1] > ALLOWED_H:
                failures_short.add(link)
    print(
        f"{len(plain)} failures, {len(shortages_h)} interruptions: {missed} missed, "
        f"{sum(hours > ALLOWED_H for hours in shortages_h)} more than {ALLOWED_H} h short, "
        f"in {len(failures_short)} failures; at worst {max(shortages_h, default=0):.1f} h; "
        f"{beyond_bound} beyond the bound on their consumer's longest interruption"
    )
    print(f"Short: {sorted(failures_short)}")


def main(path: Path, warm_up_days: int, tail_h: float, kept: Path | None) -> None:
    """Check a project, and compare it with the plain method."""
    project = checker.load_project(path)
    solved = analyse(project, Solver(lambda: local_pool(None))).network.supply.solved
    if kept and kept.exists():
        plain = json.loads(kept.read_bytes())
    else:
        plain = by_plain_method(project, solved, warm_up_days, tail_h)
        if kept:
            kept.write_text(json.dumps(plain))
    compare(solved, plain)


if __name__ == "__main__":
    kept_file = Path(sys.argv[4]) if len(sys.argv) > 4 else None
    main(Path(sys.argv[1]), int(sys.argv[2]), float(sys.argv[3]), kept_file)
