"""The hydraulic state of each failure, solved."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from checker.hydraulics.planning import Plan, plan
from checker.hydraulics.scenario import Outcome, State
from checker.hydraulics.solver import Solution, Solver
from checker.hydraulics.stations import STATION_PIPEWORK_KM
from checker.hydraulics.table_model import feed_of, model_of_tables
from checker.model.hydraulics import Hydraulics
from checker.model.network import Network
from checker.model.project import Notes
from checker.reliability.failures import Failure
from checker.reliability.network.grid import Grid
from checker.reliability.network.segments import Segment, links_around


@dataclass(frozen=True)
class Solved:
    """The solution, with its outcomes in the order of the failures."""

    solution: Solution
    outcomes: list[Outcome | None]
    states: list[State]
    plan: Plan


def solve_failures(
    network: Network,
    hydraulics: Hydraulics,
    grid: Grid,
    segments: dict[int, Segment],
    failures: Sequence[Failure],
    solver: Solver,
    notes: Notes,
) -> Solved:
    """Close what each failure closes, and solve."""
    model = network.model or model_of_tables(network, notes)
    own = {consumer.id: hydraulics.head_for(consumer) for consumer in network.consumers}
    usual = hydraulics.head_for(hydraulics)
    assert usual is not None
    planned = plan(model, hydraulics, {c: own.get(c) or usual for c in grid.consumer_ids}, notes)
    around = links_around(grid)

    def supplying(node: int) -> list[str]:
        if network.model is None:
            return [feed_of(grid.nodes[node])] if node in grid.sources else []
        return [grid.links[index].id for index in around[node]]

    def closed_by(failure: Failure) -> list[str]:
        if failure.kind == "facility":
            fed = grid.sources if failure.feeds is None else [grid.numbers[failure.feeds]]
            return [link for source in fed for link in supplying(source)]
        segment = segments.get(grid.link_numbers[failure.id]) if failure.kind == "pipe" else None
        nodes = segment.nodes if segment else []
        shut = [grid.links[index].id for node in nodes for index in around[node]]
        return [failure.id, *shut, *(link for node in nodes for link in supplying(node))]

    # With no tank, the length of a repair changes no head.
    states = [
        State(
            frozenset(planned.links[name] for name in closed_by(failure)),
            failure.repair_h if grid.tanks and not math.isnan(failure.repair_h) else math.inf,
            failure.kind == "pipe",
            failure.single,
        )
        for failure in failures
    ]
    if grid.tanks:
        notes.assume("assume.tank_levels")
    if any(link.kind == "pump" for link in grid.links):
        notes.assume("assume.stand_by_pumps", metres=1000 * STATION_PIPEWORK_KM)
    solution = solver.solve(planned.scenario, states)
    outcomes = [solution.outcomes.get(state) for state in states]
    return Solved(solution, outcomes, states, planned)
