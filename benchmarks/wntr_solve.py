"""Prints the seconds of one pressure-driven snapshot in WNTR, in an environment of its own.

Usage: wntr_solve.py MODEL.inp REQUIRED_HEAD_M
"""

import sys
import tempfile
import time
from pathlib import Path

import wntr

SAMPLE = 10

model = wntr.network.WaterNetworkModel(sys.argv[1])
model.options.time.duration = 0
model.options.hydraulic.demand_model = "PDD"
model.options.hydraulic.required_pressure = float(sys.argv[2])
with tempfile.TemporaryDirectory() as folder:
    start = time.perf_counter()
    for step in range(SAMPLE):
        model.options.hydraulic.demand_multiplier = 0.5 + step / 20
        wntr.sim.EpanetSimulator(model).run_sim(str(Path(folder, "run")))
    print((time.perf_counter() - start) / SAMPLE)
