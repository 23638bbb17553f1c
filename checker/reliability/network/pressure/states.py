"""Works out which links each failure closes, and has the solver solve those states."""

from collections.abc import Sequence
from dataclasses import dataclass

from checker.hydraulics.preparing.tables import model_of_tables, source_feed_id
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
    """The solver's answer, with each failure's shutdown and outcome by the failure's number.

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
    """Solve the intact network and every failure. Return None if the intact one does not solve."""
    model = network.model or model_of_tables(network, notes)
    problem = HydraulicProblem(model, hydraulics, _required_heads_m(network, hydraulics, graph))
    isolation = Isolation(graph, segments, is_from_tables=network.model is None)
    shutdowns = {}
    for index, failure in enumerate(failures):
        if failure.can_happen:
            shutdowns[index] = Shutdown(
                isolation.links_closed_by(failure),
                failure.repair_h,
                of_pipe=failure.kind == "pipe",
                single=failure.single,
                stops_inflows=failure.kind == "facility" and failure.feeds is None,
            )
    solution = solver.solve(problem, list(shutdowns.values()), notes)
    if solution is None:
        return None
    _note_method(model, solution, notes)
    outcomes = dict(zip(shutdowns, solution.outcomes, strict=True))
    return SolvedFailures(problem, solution, shutdowns, outcomes)


def _required_heads_m(
    network: Network, hydraulics: Hydraulics, graph: NetworkGraph
) -> dict[str, float]:
    """Return the free head that each consumer needs: its own, or else the project's default."""
    own_heads_m = {consumer.id: hydraulics.head_for(consumer) for consumer in network.consumers}
    default_m = hydraulics.head_for(hydraulics)
    assert default_m is not None
    return {name: own_heads_m.get(name) or default_m for name in graph.consumer_ids}


class Isolation:
    """Finds the links of the EPANET model that are closed while a failure is repaired."""

    def __init__(
        self, graph: NetworkGraph, segments: dict[int, Segment], is_from_tables: bool
    ) -> None:
        self._graph = graph
        self._segments = segments
        self._is_from_tables = is_from_tables
        self._links_at_node = links_around(graph)

    def links_closed_by(self, failure: Failure) -> frozenset[str]:
        """Return the IDs of the links that a failure closes."""
        graph = self._graph
        closed = []
        if failure.kind == "facility":
            fed = graph.sources if failure.feeds is None else [graph.numbers[failure.feeds]]
            for node in fed:
                closed += self._links_that_feed(node)
            return frozenset(closed)

        closed.append(failure.id)
        segment = self._segments.get(graph.link_numbers[failure.id])
        # A pump has valves of its own, so only a pipe shuts its segment.
        if segment and failure.kind == "pipe":
            for node in segment.nodes:
                closed += self._links_at(node)
            for node in segment.nodes:
                closed += self._links_that_feed(node)
        return frozenset(closed)

    def _links_at(self, node: int) -> list[str]:
        return [self._graph.links[index].id for index in self._links_at_node[node]]

    def _links_that_feed(self, node: int) -> list[str]:
        """Return the links to close so that no water enters the network at a node."""
        if not self._is_from_tables or node in self._graph.tanks:
            return self._links_at(node)
        # A table's source is a junction, fed from a reservoir by a link that the model adds.
        if node in self._graph.sources:
            return [source_feed_id(self._graph.nodes[node])]
        return []


def _note_method(model: EpanetModel, solution: Solution, notes: Notes) -> None:
    """List what the hydraulic method assumes of this model."""
    if model.tanks:
        notes.assume("assume.tank_levels")
    if solution.in_time:
        notes.assume("assume.runs_in_time")
    if model.pumps:
        notes.assume("assume.stand_by_pumps", metres=METRES_PER_KM * STATION_PIPEWORK_KM)
    if model.inflows:
        notes.assume("assume.inflows", nodes=model.inflows)
