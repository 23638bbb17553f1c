"""Close dead ends into rings, with the cheapest new pipes that do so.

Each pipe that is to be protected must come to lie on a ring, or get a second line. The choice among
the possible new pipes is a weighted set cover, which is solved as an integer programme.

A fire may lack head in a ring too. It gets a link from where the head is still high.
"""

from collections.abc import Iterator, Sequence
from itertools import compress

from checker.graphs.cover import cheapest_cover
from checker.reliability.network.analysis import NetworkAnalysis
from checker.reliability.network.graph.network_graph import Link
from checker.reliability.network.graph.segments import links_around
from checker.remedies.candidate import CandidateRemedy, RemedySizes
from checker.remedies.context import RemedyContext
from checker.remedies.definition import RemedyDefinition
from checker.remedies.edits import network_of
from checker.remedies.fire_sites import ShortFires
from checker.remedies.laying import PlannedPipe, lay_pipes, pipes_to_protect, second_line
from checker.remedies.ring_sites import NodePair, RingSite, nearby_pairs, ring_sites

# Where a model is too large to solve again, only the failures near new pipes are, so they are few.
_MOST_PROTECTED_IN_PART = 100


def propose(context: RemedyContext) -> Iterator[RemedySizes[int]]:
    """Offer rings that protect bridges, and rings that bring head to fires."""
    if context.network is not None and context.network.graph.coordinates:
        yield from _for_bridges(context, context.network)
        yield from _for_fires(context, context.network)


def _possible_links(context: RemedyContext, network: NetworkAnalysis) -> list[NodePair]:
    model = network_of(context.project).model
    controlled = model.schedule.controlled_links if model else frozenset()
    return nearby_pairs(network, controlled, context.bounds.longest_new_link_m)


def _for_fires(context: RemedyContext, network: NetworkAnalysis) -> Iterator[RemedySizes[int]]:
    """Offer a link for the worst fire, and then for ever more, each as wide as the pipes there."""
    short_fires = ShortFires(context)
    pairs = _possible_links(context, network) if short_fires.fires else []
    if not pairs:
        return
    graph = network.graph
    around = links_around(graph)
    pipes = []
    for pair, low_end in short_fires.ring_links(pairs):
        at_fire = [graph.links[number] for number in around[low_end]]
        like = max(at_fire, key=lambda link: (link.kind == "pipe", link.diameter_mm or 0))
        if like.kind == "pipe":
            high_end = pair.first if low_end == pair.second else pair.second
            pipe = context.new_pipe(
                graph.nodes[low_end], graph.nodes[high_end], pair.length_km, like
            )
            pipes.append(PlannedPipe(pipe, is_second_line=False))
    yield RemedySizes(range(1, len(pipes) + 1), lambda count: lay_pipes(context, pipes[:count]))


def _for_bridges(context: RemedyContext, network: NetworkAnalysis) -> Iterator[RemedySizes[int]]:
    """Offer to protect all the critical bridges, and then ever more of those that contribute."""
    graph = network.graph
    bridges = network.topology.bridges
    # A ring takes in many pipes at once, so a pipe's own length plays no part.
    ranked = sorted(context.contributing_pipes, key=lambda pipe: -pipe.contribution)
    links = [link for link, _ in ranked if graph.link_numbers[link.id] in bridges]
    if not links:
        return

    pairs = _possible_links(context, network)
    may_double = "double_main" in context.kinds
    protected = pipes_to_protect(context, links)
    solved = network.supply.solved
    if solved and pairs and not context.solver.can_solve_again(solved.problem):
        named = [(graph.nodes[pair.first], graph.nodes[pair.second]) for pair in pairs]
        pairs = list(compress(pairs, context.solver.affordable_pipes(solved.problem, named)))
        may_double = False
        # A ring round a larger part of the network would change its flows.
        dead_ends = network.topology.dead_ends
        links = [link for link in links if graph.link_numbers[link.id] in dead_ends]
        links = _easiest_to_protect(context, pairs, links)
        protected = pipes_to_protect(context, links, _MOST_PROTECTED_IN_PART)

    def candidate_at(count: int) -> CandidateRemedy | None:
        pipes = _cheapest_pipes(context, protected.links[:count], pairs, may_double)
        # With second lines alone it would repeat another kind of remedy.
        if all(planned.is_second_line for planned in pipes):
            return None
        return lay_pipes(context, pipes)

    yield RemedySizes(protected.counts, candidate_at)


def _easiest_to_protect(
    context: RemedyContext, pairs: list[NodePair], links: list[Link]
) -> list[Link]:
    """Return the bridges that the pairs can protect, first those that the shortest pipes do."""
    assert context.network is not None
    graph = context.network.graph
    reached: dict[int, None] = {}
    for site in ring_sites(context.network, pairs, {graph.link_numbers[link.id] for link in links}):
        reached |= dict.fromkeys((*site.from_first, *site.from_second))
    return [graph.links[number] for number in reached]


def _cheapest_pipes(
    context: RemedyContext, links: Sequence[Link], pairs: list[NodePair], may_double: bool
) -> list[PlannedPipe]:
    """Return the cheapest new pipes that protect as many of some bridges as can be."""
    assert context.network is not None
    numbers = context.network.graph.link_numbers
    sites = ring_sites(context.network, pairs, {numbers[link.id] for link in links})
    possible = [_ring_pipe(context, site) for site in sites]
    if may_double:
        possible += filter(None, (second_line(context, link) for link in links))

    protected = []
    costs = []
    for planned in possible:
        pipe = planned.pipe
        protected.append([numbers[pipe_id] for pipe_id in pipe.protects])
        costs.append(pipe.length_km * context.prices.estimated_price("pipe_km", pipe.diameter_mm))
    return [possible[position] for position in cheapest_cover(protected, costs)]


def _ring_pipe(context: RemedyContext, site: RingSite) -> PlannedPipe:
    """Return the pipe for a site, as wide as the narrower of the bridges at its ends."""
    assert context.network is not None
    graph = context.network.graph
    at_ends = [graph.links[path[0]] for path in (site.from_first, site.from_second) if path]
    like = min(at_ends, key=lambda link: link.diameter_mm or 0)
    start, end = graph.nodes[site.pair.first], graph.nodes[site.pair.second]
    if not site.from_first:
        # A sentence names the dead end first.
        start, end = end, start
    protects = tuple(graph.links[number].id for number in (*site.from_first, *site.from_second))
    pipe = context.new_pipe(start, end, site.pair.length_km, like)
    return PlannedPipe(pipe._replace(protects=protects), is_second_line=False)


DEFINITION = RemedyDefinition(kind="close_ring", propose=propose, uses_new_material=True)
