"""Times the whole command against the plain loop, which takes no shortcut, on one core.

Usage: hydraulics.py PROJECT [PYTHON_WITH_WNTR]

For a steady model, the loop is one warm-started solve of the user's own model for each state, hour,
level and season. It is timed on a sample of states, and scaled.

For a model with tanks or controls, it is a run of each failure from 24 starts for its repair time,
at EPANET's own cost for an hour of the intact model. That leaves out the levels of demand, the time
after the repair, and steps finer than the model's own.
"""

import json
import random
import subprocess
import sys
import tempfile
import time
from collections import Counter, defaultdict
from itertools import product
from pathlib import Path
from typing import NamedTuple

from measure import check

import checker
from checker.hydraulics.engine.codes import LinkValue, NodeValue, OptionCode, TimeCode
from checker.hydraulics.engine.toolkit import Toolkit, opened
from checker.hydraulics.failures.levels import LEVELS
from checker.hydraulics.preparing.solver_text import SolverText
from checker.model.project import Project
from checker.model.units import HOURS_PER_DAY, SECONDS_PER_HOUR

SAMPLED_STATES = 10
SAMPLED_HOURS = 168
LEAST_TIMED_S = 5
STARTS_PER_FAILURE = 24


class DemandPoint(NamedTuple):
    """One of the demands at which the plain loop solves each steady state."""

    hour: int
    multiplier: float


def season_factors(project: Project) -> list[float]:
    """Return the factor on demand in each season."""
    factors = [season.demand_factor for season in project.hydraulics.seasons]
    return factors if factors else [1]


def hourly_factors(project: Project) -> list[float]:
    """Return the factor on demand in each hour of the day."""
    factors = project.hydraulics.hourly_factors
    return factors if factors else [1] * HOURS_PER_DAY


def demand_points(project: Project) -> list[DemandPoint]:
    """Return a point for each season, hour and level of demand."""
    points = []
    hours = enumerate(hourly_factors(project))
    for season_factor, (hour, hour_factor), level in product(
        season_factors(project), hours, LEVELS
    ):
        level_factor = 1 + project.hydraulics.demand_cv * level
        points.append(DemandPoint(hour, season_factor * hour_factor * level_factor))
    return points


def time_steady_state_s(toolkit: Toolkit, project: Project) -> float:
    """Return the mean time that it takes to solve one state at every point of demand."""
    points = demand_points(project)
    pipes = project.network.model.pipes.values()
    closable_pipes = [number for number, pipe in enumerate(pipes) if not pipe.one_way]
    started = time.perf_counter()
    for pipe in random.Random(0).sample(closable_pipes, SAMPLED_STATES):
        toolkit.set_link(pipe, LinkValue.STATUS, 0)
        for point in points:
            toolkit.set_time(TimeCode.PATTERN_START, SECONDS_PER_HOUR * point.hour)
            toolkit.set_option(OptionCode.DEMAND_MULTIPLIER, point.multiplier)
            toolkit.call("runH")
            toolkit.all_node_values(NodeValue.HEAD)
        toolkit.set_link(pipe, LinkValue.STATUS, 1)
    return (time.perf_counter() - started) / SAMPLED_STATES


def time_state_in_time_s(toolkit: Toolkit, project: Project) -> float:
    """Return the time that it would take to run one state from every start, in every season."""
    toolkit.set_time(TimeCode.DURATION, SAMPLED_HOURS * SECONDS_PER_HOUR)
    hours = 0.0
    started = time.process_time()
    while time.process_time() - started < LEAST_TIMED_S:
        toolkit.start_cold()
        toolkit.call("runH")
        while step_s := toolkit.call("nextH"):
            toolkit.call("runH")
            hours += step_s / SECONDS_PER_HOUR
    per_hour_s = (time.process_time() - started) / hours
    per_run_s = per_hour_s * project.network.repair_time_h
    return per_run_s * STARTS_PER_FAILURE * len(season_factors(project))


def time_one_state_s(project: Project) -> float:
    """Return the time that the plain loop takes for one state of the network."""
    model = project.network.model
    with opened(SolverText(model).text) as toolkit:
        toolkit.drive_by_pressure(project.hydraulics.required_head_m / model.metres)
        if model.tanks or model.schedule.controls:
            return time_state_in_time_s(toolkit, project)
        return time_steady_state_s(toolkit, project)


def time_wntr_solve_s(python: str, project: Project) -> float:
    """Return the time of one solve in WNTR, which another Python has installed."""
    script = Path(__file__).with_name("wntr_solve.py")
    model_file = project.origin.folder / project.network.file
    command = [python, script, model_file, str(project.hydraulics.required_head_m)]
    return float(subprocess.run(command, capture_output=True, check=True).stdout)


def peaks_by_quarter(memory_mb: list[float]) -> str:
    """Return the peak of memory in each quarter of a run, such as `80/95/95/96`."""
    quarter = len(memory_mb) // 4
    peaks = []
    for number in range(4):
        first = number * quarter
        # Up to three samples are left over by the division, and the last quarter must hold them.
        peaks.append(f"{max(memory_mb[first : first + quarter + 3]):.0f}")
    return "/".join(peaks)


def print_verdicts(findings: list[dict]) -> None:
    """Print how many consumers have each verdict, by rule."""
    by_rule: defaultdict[str, Counter] = defaultdict(Counter)
    for finding in findings:
        if finding["subject"] == "consumer":
            by_rule[finding["rule"]][finding["verdict"]] += 1
    for rule, verdicts in by_rule.items():
        decided = 1 - verdicts["not_checked"] / verdicts.total()
        print(f"{rule}: {decided:.1%} decided, {dict(sorted(verdicts.items()))}")


def main(path: Path, python_with_wntr: str | None) -> None:
    """Time the plain loop and the command on a project, and print how they compare."""
    project = checker.load_project(path)
    model = project.network.model
    state_count = 1 + len(model.pipes) + len(model.pumps)
    # A shared machine's speed drifts, so the loop is timed on both sides of the command.
    before_s = time_one_state_s(project)
    with tempfile.TemporaryDirectory() as folder:
        result_file = Path(folder, "result.json")
        run = check(path, result_file)
        result = json.loads(result_file.read_bytes())
    loop_s = state_count * (before_s + time_one_state_s(project)) / 2
    unsolved = result["network"]["unsolved_states"]
    print(
        f"{state_count} states, {len(unsolved)} unsolved: "
        f"command {run.seconds:.1f} s, plain loop {loop_s:.0f} s"
    )
    print(
        f"{loop_s / run.seconds:.3g} times as fast; "
        f"largest process by quarter of the run {peaks_by_quarter(run.memory_mb)} MB"
    )
    print_verdicts(result["findings"])
    print(f"Remedies: {dict(Counter(remedy['action'] for remedy in result['remedies']))}")

    if python_with_wntr is not None:
        point_count = len(season_factors(project)) * len(hourly_factors(project)) * len(LEVELS)
        wntr_s = time_wntr_solve_s(python_with_wntr, project) * state_count * point_count
        print(
            f"WNTR's loop {wntr_s / SECONDS_PER_HOUR:.1f} h, "
            f"{wntr_s / run.seconds:.0f} times the command"
        )


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2] if len(sys.argv) > 2 else None)
