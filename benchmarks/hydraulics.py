"""The whole command, against the plain loop on one core.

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
from collections import Counter
from itertools import product
from pathlib import Path

from measure import check

import checker
from checker.hydraulics.engine.toolkit import LinkValue, NodeValue, TimeCode, opened
from checker.hydraulics.failures.levels import LEVELS
from checker.hydraulics.preparing.solver_text import SolverText

SAMPLE = 10
STARTS = 24
SAMPLE_HOURS = 168
DEMAND_MULTIPLIER = 4

path = Path(sys.argv[1])
project = checker.load_project(path)
model, settings = project.network.model, project.hydraulics
seasons = [season.demand_factor for season in settings.seasons] or [1]
points = list(product(seasons, enumerate(settings.hourly_factors or [1] * 24), LEVELS))
states = 1 + len(model.pipes) + len(model.pumps)


def steady_state_s(toolkit):
    """The time to solve one state at every point."""
    pipes = [number for number, pipe in enumerate(model.pipes.values()) if not pipe.one_way]
    start = time.perf_counter()
    for pipe in random.Random(0).sample(pipes, SAMPLE):
        toolkit.set_link(pipe, LinkValue.STATUS, 0)
        for season, (hour, factor), z in points:
            toolkit.set_time(TimeCode.PATTERN_START, 3600 * hour)
            multiplier = season * factor * (1 + settings.demand_cv * z)
            toolkit.call("setoption", DEMAND_MULTIPLIER, multiplier)
            toolkit.call("runH")
            toolkit.nodes(NodeValue.HEAD)
        toolkit.set_link(pipe, LinkValue.STATUS, 1)
    return (time.perf_counter() - start) / SAMPLE


def state_in_time_s(toolkit):
    """The time to run one state from every start."""
    toolkit.set_time(TimeCode.DURATION, SAMPLE_HOURS * 3600)
    start, hours = time.perf_counter(), 0
    while True:
        toolkit.call("runH")
        if not (step_s := toolkit.call("nextH")):
            break
        hours += step_s / 3600
    per_hour_s = (time.perf_counter() - start) / hours
    return per_hour_s * project.network.repair_time_h * STARTS * len(seasons)


with opened(SolverText(model).text) as toolkit:
    toolkit.drive_by_pressure(settings.required_head_m / model.metres)
    in_time = model.tanks or model.schedule.controls
    loop = states * (state_in_time_s(toolkit) if in_time else steady_state_s(toolkit))

with tempfile.TemporaryDirectory() as folder:
    run = check(path, Path(folder, "result.json"))
    result = json.loads(Path(folder, "result.json").read_bytes())
unsolved = result["network"]["unsolved_states"]
quarter = len(run.memory_mb) // 4
peaks = "/".join(f"{max(run.memory_mb[i * quarter :][: quarter + 3]):.0f}" for i in range(4))
print(
    f"{states} states, {len(unsolved)} unsolved: "
    f"command {run.seconds:.1f} s, plain loop {loop:.0f} s"
)
print(f"{loop / run.seconds:.3g} times as fast; largest process by quarter of the run {peaks} MB")
if verdicts := [f["verdict"] for f in result["findings"] if f["rule"] == "interruption"]:
    print(f"Interruptions: {dict(Counter(verdicts))}")

if len(sys.argv) > 2:
    file = project.origin.folder / project.network.file
    command = [
        sys.argv[2],
        Path(__file__).with_name("wntr_solve.py"),
        file,
        str(settings.required_head_m),
    ]
    wntr = (
        float(subprocess.run(command, capture_output=True, check=True).stdout)
        * states
        * len(points)
    )
    print(f"WNTR's loop {wntr / 3600:.1f} h, {wntr / run.seconds:.0f} times the command")
