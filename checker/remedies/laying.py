"""The laying of pipes as works: second lines, links that close rings, and pipes laid anew."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from checker.assessment.assessor import Assessment
from checker.language.messages import Message
from checker.model.network import Valve
from checker.model.project import Project
from checker.model.units import METRES_PER_KM
from checker.reliability.network.graph.network_graph import Link
from checker.remedies.candidate import CandidateRemedy, WorkItem, all_but, summed_quantities
from checker.remedies.context import RemedyContext
from checker.remedies.edits import NewPipe, network_of, with_new_pipes, with_valves
from checker.remedies.valves import missing_valves, valve_work, valves_sentence

# No table of works is longer, and a variant with more new pipes would only fill the memory.
_MOST_PROTECTED = 2000


class PipesToProtect(NamedTuple):
    """Pipes that need a way round them, the critical ones first."""

    links: list[Link]
    critical_count: int

    @property
    def counts(self) -> range:
        """How many of them a remedy may protect: all the critical ones, and then ever more."""
        return range(max(self.critical_count, 1), len(self.links) + 1)


class PlannedPipe(NamedTuple):
    """A new pipe, and whether it runs beside the pipe that it protects."""

    pipe: NewPipe
    is_second_line: bool
    # The pipe that it runs beside is that of a new tower, and has no name that a reader knows.
    serves_new_tower: bool = False


def pipes_to_protect(
    context: RemedyContext, possible: Sequence[Link], most: int = _MOST_PROTECTED
) -> PipesToProtect:
    """Put the critical ones first among some contributing pipes, and keep the order otherwise."""
    critical = [link for link in possible if link.id in context.critical_pipe_ids]
    others = [link for link in possible if link.id not in context.critical_pipe_ids]
    return PipesToProtect([*critical, *others][:most], min(len(critical), most))


def second_line(context: RemedyContext, link: Link) -> PlannedPipe | None:
    """Return a second line for a pipe, if it may have one."""
    assert context.network is not None
    model = network_of(context.project).model
    # A second line would carry water while a control keeps the first one shut.
    is_controlled = model is not None and link.id in model.schedule.controlled_links
    is_doubled = any(
        other != link.id for other in context.new_links_between[frozenset(link.edge.ends)]
    )
    if is_controlled or is_doubled or _is_too_long(context.project, link) or not link.usable:
        return None
    start, end = (context.network.graph.nodes[node] for node in link.edge.ends)
    pipe = context.new_pipe(start, end, link.length_km, like=link)
    is_new = link.id in context.assessment.new_links
    return PlannedPipe(pipe._replace(protects=(link.id,)), True, serves_new_tower=is_new)


def _is_too_long(project: Project, link: Link) -> bool:
    return link.length_km * METRES_PER_KM > project.remedies.longest_new_link_m


def too_long_to_double(assessment: Assessment, link_ids: Iterable[str]) -> list[str]:
    """Return those of some links that the project's bound keeps from having a second line."""
    assert assessment.analysis.network is not None
    graph = assessment.analysis.network.graph
    links = [graph.links[graph.link_numbers[link_id]] for link_id in link_ids]
    return [link.id for link in links if _is_too_long(assessment.project, link)]


def too_long_sentence(project: Project, pipe_ids: list[str]) -> Message:
    """Say which bound kept some pipes from having a second line."""
    return Message("remedy.too_long", names=pipe_ids, metres=project.remedies.longest_new_link_m)


def lay_pipes(context: RemedyContext, pipes: Sequence[PlannedPipe]) -> CandidateRemedy:
    """Return the remedy that lays some pipes, with the valves that they need to be of use."""
    valves: list[Valve] = []
    if "add_valves" in context.kinds:
        protected: dict[str, None] = {}
        for planned in pipes:
            protected |= dict.fromkeys(planned.pipe.protects)
        valves = missing_valves(context, list(protected))
    return _remedy(pipes, valves)


def _remedy(pipes: Sequence[PlannedPipe], valves: Sequence[Valve]) -> CandidateRemedy:
    rings = [planned.pipe for planned in pipes if not planned.is_second_line]
    second_lines = [planned.pipe for planned in pipes if planned.is_second_line]
    sentences = []
    if rings:
        sentences.append(Message("remedy.close_ring", links=[_link_text(pipe) for pipe in rings]))
    if len(second_lines) == 1:
        sentences += [_pipe_work(one).description for one in pipes if one.is_second_line]
    elif second_lines:
        length_km = sum(pipe.length_km for pipe in second_lines)
        doubled = [pipe.like for pipe in second_lines]
        sentences.append(Message("remedy.double_pipes", pipes=doubled, km=length_km))
    if valves:
        sentences.append(valves_sentence(valves))
    description = sentences[0]
    for sentence in sentences[1:]:
        description = Message("term.two_sentences", first=description, second=sentence)

    def apply(project: Project) -> Project:
        if valves:
            project = with_valves(project, valves)
        return with_new_pipes(project, [planned.pipe for planned in pipes])

    def without(position: int) -> CandidateRemedy:
        if position < len(pipes):
            return _remedy(all_but(pipes, position), valves)
        return _remedy(pipes, all_but(valves, position - len(pipes)))

    items = [*map(_pipe_work, pipes), *map(valve_work, valves)]
    elements = [f"{pipe.start}-{pipe.end}" for pipe in rings]
    elements += [pipe.like for pipe in second_lines]
    return CandidateRemedy(
        kind="close_ring" if rings else "double_main" if second_lines else "add_valves",
        description=description,
        apply=apply,
        elements=elements or [valve.pipe for valve in valves],
        quantities=summed_quantities(items),
        items=items,
        without=without,
    )


def pipe_size(length_km: float, diameter_mm: float | None) -> Message:
    """Return a pipe's length in whole metres, with its diameter if that is known."""
    metres = max(1, round(length_km * METRES_PER_KM))
    if not diameter_mm:
        return Message("remedy.length", metres=metres)
    return Message("remedy.size", metres=metres, diameter=diameter_mm)


def _link_text(pipe: NewPipe) -> Message:
    size = pipe_size(pipe.length_km, pipe.diameter_mm)
    return Message("remedy.link", start=pipe.start, end=pipe.end, size=size)


def _pipe_work(planned: PlannedPipe) -> WorkItem:
    pipe = planned.pipe
    size = pipe_size(pipe.length_km, pipe.diameter_mm)
    if planned.serves_new_tower:
        description = Message("remedy.work_tower_twin", node=pipe.start, size=size)
    elif planned.is_second_line:
        description = Message("remedy.work_second_line", pipe=pipe.like, size=size)
    else:
        description = Message("remedy.work_ring", start=pipe.start, end=pipe.end, size=size)
    return WorkItem(
        description,
        quantities={"pipe_km": pipe.length_km},
        elements=pipe.protects,
        nodes=(pipe.start, pipe.end),
        laying="second_line" if planned.is_second_line else "ring",
        diameter_mm=pipe.diameter_mm,
    )


def relaying_work(
    description: Message, nodes: Sequence[str], link: Link, diameter_mm: float | None
) -> WorkItem:
    """Return the line in a table of works of a pipe that is laid anew in its own place."""
    return WorkItem(
        description,
        quantities={"pipe_km": link.length_km},
        elements=[link.id],
        nodes=[nodes[node] for node in link.edge.ends],
        laying="relaid",
        diameter_mm=diameter_mm,
    )
