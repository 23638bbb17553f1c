"""The intact heads of a large model at its probes, from which a failure's harm is forecast."""

from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Floats, Heads
from checker.hydraulics.failures.in_time.level_solver import DemandLevelSolver
from checker.hydraulics.failures.in_time.series import RunSeries
from checker.hydraulics.failures.in_time.stand_ins import StandIns, choose_stand_ins
from checker.hydraulics.preparing.prepared import INTACT, PreparedModel

# Probes are added up to this number, so that together they can stand in for the whole window.
_FEWEST_PROBES = 20
# In (solved level, probe, consumer).
_PROBE_AXIS = 1


class ProbeHeads(NamedTuple):
    """The probes, each with the share of the window's time that it stands for, and its heads."""

    stand_ins: StandIns
    weights: Floats
    # Shape (solved level, probe, consumer). See `level_spread`.
    heads_m: Heads


def solve_probe_heads(
    model: PreparedModel, series: RunSeries, level_solver: DemandLevelSolver, probe_steps: list[int]
) -> ProbeHeads:
    """Add more probes to some, and solve a few levels at each. Raises NotConverged."""
    stand_ins = choose_stand_ins(model, series, probe_steps, _FEWEST_PROBES)
    solved = [level_solver.solve_few_levels(INTACT, series, step) for step in stand_ins.steps]
    heads_m = np.stack(solved, axis=_PROBE_AXIS).astype(np.float32)
    return ProbeHeads(stand_ins, stand_ins.weights(series), heads_m)
