"""Computes the indicators of named events, such as a power cut."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from checker.hydraulics.events import EventOutcome
from checker.hydraulics.results import DEEPEST_VACUUM_M, Shutdown
from checker.hydraulics.scenarios import SeasonOutcome
from checker.hydraulics.solver import Solver
from checker.language.messages import Message
from checker.model.details import EventCourse, EventDetails
from checker.model.indicators import Bounded, Subject, Values, widened
from checker.model.named_events import NamedEvent
from checker.model.project import Notes, Project
from checker.reliability.failures import Failure
from checker.reliability.network.analysis import NetworkAnalysis
from checker.reliability.network.graph.network_graph import reach_over
from checker.reliability.network.normal_operation import doubt_of_normal_operation, name_moment
from checker.reliability.network.pressure.states import Isolation, SolvedFailures

_MOST_TANKS_CHARTED = 4


class AnalysedEvent(NamedTuple):
    """An event as a subject of rules, and as a report shows it."""

    subject: Subject
    details: EventDetails


def analyse_events(
    project: Project, network: NetworkAnalysis | None, solver: Solver, notes: Notes
) -> list[AnalysedEvent]:
    """Return each of the project's events with the figures that its method can give."""
    failures = [_elements_out(event, project, network) for event in project.events]
    analysed = []
    for event, out in zip(project.events, failures, strict=True):
        subject = Subject(event.name, {"name": event.name, "event_hours": event.hours})
        out_ids = list(dict.fromkeys(failure.id for failure in out))
        analysed.append(AnalysedEvent(subject, EventDetails(event.name, out_ids)))
    if any(event.pumps for event in project.events):
        notes.assume("assume.all_pumps")

    solved = network.supply.solved if network else None
    if network is None or project.network is None or solved is None:
        notes.warn("warn.events_need_hydraulics")
        for event, out, one in zip(project.events, failures, analysed, strict=True):
            if network and not project.hydraulics:
                _add_by_connection(one, event, out, network)
        return analysed

    notes.assume("assume.event_method")
    isolation = Isolation(network.graph, network.segments, project.network.model is None)
    shutdowns = [
        _shutdown(event, out, isolation)
        for event, out in zip(project.events, failures, strict=True)
    ]
    by_event = solver.scenarios(solved.problem).events(shutdowns)
    for event, one, seasons in zip(project.events, analysed, by_event, strict=True):
        _add_by_pressure(one, event, seasons, solved)
        if not seasons or any(outcome.is_unsolved for _, outcome in seasons):
            notes.warn("warn.event_unsolved", name=event.name)
    return analysed


def _elements_out(
    event: NamedEvent, project: Project, network: NetworkAnalysis | None
) -> list[Failure]:
    """Return a failure for each facility and link that an event takes out."""
    named = set(event.out)
    out = [
        Failure("facility", facility.id, 0.0, event.hours, facility.feeds)
        for facility in project.facilities
        if facility.id in named or (event.pumps and facility.has_pumps)
    ]
    for link in network.graph.links if network else ():
        if link.id in named or (event.pumps and link.kind == "pump"):
            # A valve is shut on its own, as a pump is.
            out.append(
                Failure("pipe" if link.kind == "pipe" else "pump", link.id, 0.0, event.hours)
            )
    return out


def _shutdown(event: NamedEvent, out: Sequence[Failure], isolation: Isolation) -> Shutdown:
    links = frozenset().union(*map(isolation.links_closed_by, out))
    stops_all_sources = any(one.kind == "facility" and one.feeds is None for one in out)
    return Shutdown(
        links,
        event.hours,
        of_pipe=False,
        single=False,
        stops_inflows=stops_all_sources or event.pumps is not None,
    )


def _add_by_pressure(
    analysed: AnalysedEvent, event: NamedEvent, seasons: list[SeasonOutcome], solved: SolvedFailures
) -> None:
    """Add the worst figures of any season, and the run that is charted."""
    if not seasons:
        return
    outcomes = [outcome for _, outcome in seasons]
    consumer_ids = list(solved.problem.required_heads_m)
    consumers = max((outcome.consumers for outcome in outcomes), key=len)
    holds_h = min(outcome.holds_h for outcome in outcomes)
    values: Values = {
        "supply_holds_h": holds_h,
        "longest_interruption_h": max(outcome.longest_h for outcome in outcomes),
        "consumers_interrupted": len(consumers),
    }
    if math.isinf(holds_h):
        values["supply_holds_h"] = widened(holds_h, event.hours, Message("reason.event_ends"))
    if any(outcome.is_unfinished for outcome in outcomes):
        longest = widened(values["longest_interruption_h"], math.inf, Message("reason.unfinished"))
        values["longest_interruption_h"] = longest
    if doubt := _doubt(outcomes, solved):
        worst = {
            "supply_holds_h": 0,
            "longest_interruption_h": math.inf,
            "consumers_interrupted": len(consumer_ids),
        }
        for name, value in values.items():
            value = widened(value, worst[name], doubt)
            values[name] = value._replace(reason=doubt) if isinstance(value, Bounded) else value
    analysed.subject.values |= values
    analysed.details.consumers = [consumer_ids[number] for number in consumers]
    analysed.details.course = _course(seasons, solved)


def _doubt(outcomes: Sequence[EventOutcome], solved: SolvedFailures) -> Message | None:
    """Return why an event may do more harm than its runs show, if there is a reason."""
    if any(outcome.is_unsolved for outcome in outcomes):
        return Message("reason.event_unsolved")
    if any(outcome.breaks_a_siphon for outcome in outcomes):
        return Message("reason.fire_siphon", depth=DEEPEST_VACUUM_M)
    return doubt_of_normal_operation(solved)


def _course(seasons: list[SeasonOutcome], solved: SolvedFailures) -> EventCourse | None:
    """Return the run that interrupts soonest, or else that of the season with least in store."""
    runs = [(one.holds_h, season, one.charted) for season, one in seasons if one.charted]
    if not runs:
        return None
    _, season, run = min(runs, key=lambda item: (item[0], item[2].levels_m.sum(axis=1).min()))
    tank_ids = list(solved.problem.model.tanks)
    falls_m = run.levels_m[0] - run.levels_m.min(axis=0)
    charted = np.argsort(-falls_m, kind="stable")[:_MOST_TANKS_CHARTED].tolist()
    season_name, starts_at = name_moment(solved, season, run.start_s)
    return EventCourse(
        season=season_name,
        starts_at=starts_at,
        hours=run.hours.round(3).tolist(),
        levels_m={tank_ids[tank]: run.levels_m[:, tank].round(3).tolist() for tank in charted},
        consumers_supplied=run.consumers_supplied.tolist(),
    )


def _add_by_connection(
    analysed: AnalysedEvent, event: NamedEvent, out: Sequence[Failure], network: NetworkAnalysis
) -> None:
    """Add what is certain with no heads: who is cut off from every source and tank."""
    graph = network.graph
    stopped = [failure.feeds for failure in out if failure.kind == "facility"]
    sources = [node for node in graph.sources if not {None, graph.nodes[node]} & set(stopped)]
    closed = {graph.link_numbers[failure.id] for failure in out if failure.kind != "facility"}
    links = [link for number, link in enumerate(graph.links) if number not in closed]
    reach = reach_over(links, len(graph.nodes), [*sources, *graph.tanks])
    is_served = [consumer.values["served"] for consumer in network.supply.consumers]
    cut_off = [
        graph.nodes[node]
        for node, served in zip(graph.consumers, is_served, strict=True)
        if served and node in reach.unreached
    ]
    if cut_off:
        others_may_be = Message("reason.others_may_be_short")
        analysed.subject.values |= {
            "supply_holds_h": 0.0,
            "longest_interruption_h": widened(event.hours, math.inf, others_may_be)
            if graph.tanks
            else event.hours,
            "consumers_interrupted": widened(len(cut_off), sum(is_served), others_may_be),
        }
        analysed.details.consumers = cut_off
