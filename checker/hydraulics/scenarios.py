"""Solves fires and named events around the normal operation that a `Solver` has found."""

from collections.abc import Sequence
from typing import NamedTuple

from checker.hydraulics.engine.project import NotConverged
from checker.hydraulics.events import EventOutcome, run_event
from checker.hydraulics.failures.in_time.method import find_operations
from checker.hydraulics.failures.in_time.normal import NormalOperation
from checker.hydraulics.failures.method import FailureCase
from checker.hydraulics.fire.hydrants import WorstFire
from checker.hydraulics.fire.method import FireMethod, FireRequest, FireSolution
from checker.hydraulics.fire.moments import fire_moments
from checker.hydraulics.fire.tracing import FireTrace, trace_fires
from checker.hydraulics.preparing.numbering import Preparation
from checker.hydraulics.results import Shutdown
from checker.hydraulics.workers.dispatch import Dispatcher, work_of


class SeasonOutcome(NamedTuple):
    """What an event does in the season of some number."""

    season: int
    outcome: EventOutcome


class Scenarios:
    """One model, with the fires and events that have been solved in it.

    A steady model has no `operations`. Its fires need none, and its events have them run.
    """

    def __init__(
        self,
        preparation: Preparation,
        operations: Sequence[NormalOperation],
        dispatcher: Dispatcher,
    ) -> None:
        self.preparation = preparation
        self._model = preparation.model
        self.operations = operations
        self._dispatcher = dispatcher
        self._fires: dict[FireRequest, FireSolution | None] = {}
        self._events: dict[Shutdown, list[SeasonOutcome]] = {}

    def fires(self, request: FireRequest) -> FireSolution | None:
        """Return the heads in fires, or None if normal operation does not solve by demand."""
        if not request.wants_available_flow:
            fuller = request._replace(wants_available_flow=True)
            request = fuller if fuller in self._fires else request
        if request not in self._fires:
            model = self._model
            moments = fire_moments(model, self.operations if model.in_time else ())
            try:
                with self._dispatcher.repeated("fires"):
                    solution = FireMethod(model, moments, request, self._dispatcher).solve()
            except NotConverged:
                solution = None
            self._fires[request] = solution
        return self._fires[request]

    def trace(
        self, solution: FireSolution, fires: Sequence[tuple[WorstFire, float]]
    ) -> list[FireTrace | None]:
        """Return where each of some sets of fires loses its head, at a flow of its own."""
        task = (self._model, solution.moments, fires)
        (traces,) = self._dispatcher.run(None, trace_fires, [task])
        return traces

    def events(self, shutdowns: Sequence[Shutdown]) -> list[list[SeasonOutcome]]:
        """Return what each event does by season. It has none if normal operation does not run."""
        if new := [
            shutdown for shutdown in dict.fromkeys(shutdowns) if shutdown not in self._events
        ]:
            with self._dispatcher.repeated("events"):
                self._run_events(new)
        return [self._events[shutdown] for shutdown in shutdowns]

    def _run_events(self, shutdowns: list[Shutdown]) -> None:
        model = self._model
        self._events |= {shutdown: [] for shutdown in shutdowns}
        try:
            self.operations = self.operations or find_operations(model, self._dispatcher)
        except NotConverged:
            return
        pairs = [(shutdown, normal) for shutdown in shutdowns for normal in self.operations]
        tasks = []
        for shutdown, normal in pairs:
            closure = self.preparation.closure(shutdown)
            case = FailureCase(closure, shutdown.repair_h, of_pipe=False, single=False)
            tasks.append((model, normal, case))
        outcomes = self._dispatcher.run("events", run_event, tasks)
        for (shutdown, normal), outcome in zip(pairs, outcomes, strict=True):
            season = model.season_factors.index(normal.demand_factor)
            self._events[shutdown].append(SeasonOutcome(season, outcome))
            self._dispatcher.work += work_of(outcome.solves, model.node_count)
