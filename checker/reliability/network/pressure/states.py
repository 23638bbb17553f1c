"""What each failure shuts down, and the solver's answer to it."""

from collections.abc import Sequence
from dataclasses import dataclass

from checker.hydraulics.preparing.tables import feed_of, model_of_tables
from checker.hydraulics.results import Outcome, Shutdown, Solution
from checker.hydraulics.solver import HydraulicProblem, Solver
from checker.model.epanet import EpanetModel
from checker.model.epanet_stations import STATION_PIPEWORK_KM
from checker.model.hydraulics import Hydraulics
from checker.model.network import Network
from checker.model.project import Notes
from checker.model.units import METRES_PER_KM
from checker.reliability.failures import Failure
from checker.reliability.network.graph.network_graph import NetworkGraph
from checker.reliability.network.graph.segments import Segment, links_around


@dataclass(frozen=True)
class SolvedFailures:
    """The solution, with its shutdowns and outcomes by the failure's place in the list.

    A failure that never happens has neither.
    """

    problem: HydraulicProblem
    solution: Solution
    shutdowns: dict[int, Shutdown]
    outcomes: dict[int, Outcome]


def solve_failures(
    network: Network,
    hydraulics: Hydraulics,
    graph: NetworkGraph,
    segments: dict[int, Segment],
    failures: Sequence[Failure],
    solver: Solver,
    notes: Notes,
) -> SolvedFailures | None:
    """None if the intact network does not converge."""
    model = network.model or model_of_tables(network, notes)
    own = {consumer.id: hydraulics.head_for(consumer) for consumer in network.consumers}
    usual = hydraulics.head_for(hydraulics)
    assert usual is not None
    problem = HydraulicProblem(
        model, hydraulics, {name: own.get(name) or usual for name in graph.consumer_ids}
    )
    around = links_around(graph)

    def supplying(node: int) -> list[str]:
        if network.model is None and node not in graph.tanks:
            return [feed_of(graph.nodes[node])] if node in graph.sources else []
        return [graph.links[index].id for index in around[node]]

    def closed_by(failure: Failure) -> list[str]:
        if failure.kind == "facility":
            fed = graph.sources if failure.feeds is None else [graph.numbers[failure.feeds]]
            return [link for source in fed for link in supplying(source)]
        segment = segments.get(graph.link_numbers[failure.id]) if failure.kind == "pipe" else None
        nodes = segment.nodes if segment else []
        shut = [graph.links[index].id for node in nodes for index in around[node]]
        return [failure.id, *shut, *(link for node in nodes for link in supplying(node))]

    shutdowns = {
        index: Shutdown(
            frozenset(closed_by(failure)),
            failure.repair_h,
            of_pipe=failure.kind == "pipe",
            single=failure.single,
            stops_inflows=failure.kind == "facility" and failure.feeds is None,
        )
        for index, failure in enumerate(failures)
        if failure.can_happen
    }
    solution = solver.solve(problem, list(shutdowns.values()), notes)
    if solution is None:
        return None
    _note_method(model, solution, notes)
    return SolvedFailures(
        problem, solution, shutdowns, dict(zip(shutdowns, solution.outcomes, strict=True))
    )


def _note_method(model: EpanetModel, solution: Solution, notes: Notes) -> None:
    if model.tanks:
        notes.assume("assume.tank_levels")
    if solution.in_time:
        notes.assume("assume.runs_in_time")
    if model.pumps:
        notes.assume("assume.stand_by_pumps", metres=METRES_PER_KM * STATION_PIPEWORK_KM)
    if model.inflows:
        notes.assume("assume.inflows", nodes=model.inflows)
