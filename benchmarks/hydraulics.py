"""The whole command, against the full loop on one core.

Usage: hydraulics.py PROJECT [PYTHON_WITH_WNTR]

The loop is one warm-started solve of the user's own model for each state, hour, level and season.
It is timed on a sample of states, and scaled.
"""

import json
import random
import subprocess
import sys
import tempfile
import time
from itertools import product
from pathlib import Path

from measure import check

import checker
from checker.hydraulics.engine.toolkit import LinkValue, NodeValue, opened
from checker.hydraulics.failures.levels import LEVELS
from checker.hydraulics.preparing.solver_text import SolverText

SAMPLE = 10
DEMAND_MULTIPLIER, PATTERN_START = 4, 4

path = Path(sys.argv[1])
project = checker.load_project(path)
model, settings = project.network.model, project.hydraulics
seasons = [season.demand_factor for season in settings.seasons] or [1]
points = list(product(seasons, enumerate(settings.hourly_factors or [1] * 24), LEVELS))
states = 1 + sum(link.kind != "valve" for link in model.links.values())
pipes = [i for i, x in enumerate(model.links.values()) if x.kind == "pipe" and not x.one_way]

with opened(SolverText(model).text) as toolkit:
    toolkit.drive_by_pressure(settings.required_head_m / model.metres)
    start = time.perf_counter()
    for pipe in random.Random(0).sample(pipes, SAMPLE):
        toolkit.set_link(pipe, LinkValue.STATUS, 0)
        for season, (hour, factor), z in points:
            toolkit.call("settimeparam", PATTERN_START, 3600 * hour)
            toolkit.call(
                "setoption", DEMAND_MULTIPLIER, season * factor * (1 + settings.demand_cv * z)
            )
            toolkit.call("runH")
            toolkit.nodes(NodeValue.HEAD)
        toolkit.set_link(pipe, LinkValue.STATUS, 1)
    loop = (time.perf_counter() - start) / SAMPLE * states

with tempfile.TemporaryDirectory() as folder:
    run = check(path, Path(folder, "result.json"))
    unsolved = json.loads(Path(folder, "result.json").read_bytes())["network"]["unsolved_states"]
quarter = len(run.memory_mb) // 4
peaks = "/".join(f"{max(run.memory_mb[i * quarter :][: quarter + 3]):.0f}" for i in range(4))
print(
    f"{states} states, {len(unsolved)} unsolved: "
    f"command {run.seconds:.1f} s, full loop {loop:.0f} s"
)
print(f"{loop / run.seconds:.0f} times faster; largest process by quarter of the run {peaks} MB")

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
