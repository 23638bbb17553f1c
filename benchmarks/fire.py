"""Fires at every junction of a model, against the analysis of its failures, in one run.

It then holds a sample of the hydrants against a solve at every moment of normal operation that no
other is worse than. The project needs `hydraulics`, and its own `fire` is not used.

Usage: fire.py PROJECT FLOW_L_PER_S FIRES [RESIDUAL_HEAD_M]
"""

import random
import sys
import time

import checker
from checker.hydraulics.fire.hydrants import solve_fires
from checker.hydraulics.fire.moments import fire_moments
from checker.hydraulics.solver import Solver
from checker.hydraulics.workers.pool import pool_for
from checker.model.fire import Fire
from checker.reliability.analysis import analyse

SAMPLE = 40


def main(path: str, flow_l_per_s: float, fires: int, residual_m: float) -> None:
    project = checker.load_project(path).with_changes(fire=None, events=[])
    fire = Fire(flow_l_per_s=flow_l_per_s, fires=fires, residual_head_m=residual_m)
    wanted = {"fire_head_m", "available_fire_flow_l_per_s"}
    with pool_for(None, None) as pool:
        solver = Solver(pool, None)
        seconds = []
        # The second analysis only adds up the failures again, and the third adds the fires to that.
        for variant in (project, project, project.with_changes(fire=fire)):
            start = time.perf_counter()
            analysis = analyse(variant, solver, wanted=wanted)
            seconds.append(time.perf_counter() - start)
        failures_s, fires_s = seconds[0], seconds[2] - seconds[1]
        solution = analysis.fire.solution
        passing = sum(single.head_m >= residual_m for single in solution.singles)
        print(f"{len(solution.singles)} hydrants, of which {passing} keep {residual_m:g} m")
        print(f"failures {failures_s:.1f} s, fires {fires_s:.1f} s: {fires_s / failures_s:.2f}")
        if solution.errors_m:
            compare_with_every_moment(solver, analysis, flow_l_per_s, residual_m)


def compare_with_every_moment(solver, analysis, flow_l_per_s: float, residual_m: float) -> None:
    solution = analysis.fire.solution
    scenarios = solver.scenarios(analysis.network.supply.solved.problem)
    model = scenarios.preparation.model
    moments = fire_moments(model, scenarios.operations if model.in_time else ())
    sample = random.Random(0).sample(solution.singles, min(SAMPLE, len(solution.singles)))
    tasks = [
        (
            model,
            moments,
            {one.hydrants: range(len(moments)) for one in half},
            flow_l_per_s,
            residual_m,
        )
        for half in (sample[::2], sample[1::2])
    ]
    plain = {}
    for fires, _ in solver.dispatcher.run(None, solve_fires, tasks):
        plain |= {fire.hydrants: fire for fire in fires}
    gaps_m = [one.head_m - plain[one.hydrants].head_m for one in sample]
    beyond = sum(
        gap > solution.errors_m[one.hydrants] for gap, one in zip(gaps_m, sample, strict=True)
    )
    shares = [
        1 - plain[one.hydrants].available_l_per_s / one.available_l_per_s
        for one in sample
        if one.available_l_per_s
    ]
    print(f"{len(sample)} hydrants at all {len(moments)} moments; {len(solution.moments)} kept")
    print(f"heads at most {max(gaps_m):.2f} m too high, and {beyond} beyond their bound")
    print(f"available flows at most {max(shares, default=0):.1%} too high")


if __name__ == "__main__":
    residual = float(sys.argv[4]) if len(sys.argv) > 4 else 10.0
    main(sys.argv[1], float(sys.argv[2]), int(sys.argv[3]), residual)
