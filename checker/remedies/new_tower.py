"""A new water tower, or a tank on high ground, beside the consumer that loses most water.

The network fills it, so its top must lie below the head that the network reaches there. Within
that, it stands just high enough for the consumers that lose their water together with that one.
"""

import math
from functools import partial
from typing import NamedTuple

import numpy as np

from checker.language.messages import Message
from checker.model.epanet import EpanetModel, made_line
from checker.model.network import Node, Tower
from checker.model.project import Project
from checker.model.units import METRES_PER_KM
from checker.reliability.network.analysis import NetworkAnalysis
from checker.reliability.network.causes import losses_behind
from checker.reliability.network.pressure.worst_failures import worst_failures
from checker.remedies.candidate import CandidateRemedy, WorkItem
from checker.remedies.context import RemedyContext
from checker.remedies.edits import (
    NewPipe,
    free_ids,
    network_of,
    with_model,
    with_network,
    with_new_pipes,
)
from checker.remedies.ring_sites import drawing_scale

_DEPTH_M = 4.0
_LEAST_DEPTH_M = 1.0
# For the head that water loses on its way from the tower.
_SPARE_HEAD_M = 3.0
# Levels are given to this, and the top is at least this far below the network's head.
_LEVEL_STEP_M = 0.5
_CONNECTION_M = 10
# No tower need hold more than this many times the mean demand through the longest repair.
_PEAK_FACTOR = 2
_SHORTEST_SUPPLY_H = 6
_ENDLESS_LOSS = 1e9


class TowerSite(NamedTuple):
    """Where a tower would stand. Its levels are heights above the ground there."""

    node: str
    ground_m: float
    min_level_m: float
    max_level_m: float
    largest_useful_m3: float
    # The pipe from the node. Its end is the tower, which has no ID yet.
    connection: NewPipe
    point: tuple[float, float] | None


def find_tower_site(context: RemedyContext) -> TowerSite | None:
    """Return the best site for a tower, if some failing consumer could be helped by one."""
    network = context.network
    if network is None or network.supply.solved is None or not context.failing_consumers:
        return None
    supply, graph = network.supply, network.graph
    indicator, failing = next(iter(context.failing_consumers.items()))
    losses = losses_behind(supply, indicator)
    shortfalls = losses.total(np.nan_to_num(losses.expected, posinf=_ENDLESS_LOSS))
    # Where a tank already helps, it is that one which should be enlarged.
    possible = _without_tank_to_enlarge(context, network, failing)
    possible = [number for number in possible if supply.consumers[number].values.get("served")]
    if not possible:
        return None
    consumer = max(possible, key=lambda number: shortfalls[number])

    own_failures = np.zeros(len(supply.failures), bool)
    own_failures[losses.of_consumer(consumer).failure] = True
    shares_a_failure = losses.of_failures(own_failures).count_by_consumer() > 0
    served = [number for number in failing if number == consumer or shares_a_failure[number]]
    repairs_h = [supply.failures[index].repair_h for index in np.flatnonzero(own_failures).tolist()]
    hours = max([_SHORTEST_SUPPLY_H, *filter(math.isfinite, repairs_h)])
    demands = graph.demands_m3_per_h or [0.0] * len(supply.consumers)
    largest_m3 = _PEAK_FACTOR * hours * sum(demands[number] for number in set(served))
    return _site_at(context, network, consumer, served, largest_m3)


def _without_tank_to_enlarge(
    context: RemedyContext, network: NetworkAnalysis, consumers: list[int]
) -> list[int]:
    """Leave out the consumers who lose water only when a plain cylinder of a tank runs dry."""
    solved = network.supply.solved
    assert solved is not None
    tanks = solved.problem.model.tanks
    ids = network.graph.consumer_ids
    worst = worst_failures(solved, network.supply.failures, {ids[number] for number in consumers})
    kept = []
    for number in consumers:
        tank = worst[ids[number]].tank if ids[number] in worst else None
        if tank is None or tanks[tank].volume_curve or context.storage_left_m3(tank) <= 0:
            kept.append(number)
    return kept


def _site_at(
    context: RemedyContext,
    network: NetworkAnalysis,
    consumer: int,
    served: list[int],
    largest_m3: float,
) -> TowerSite | None:
    graph, solved = network.graph, network.supply.solved
    assert solved is not None
    problem = solved.problem
    node_id = graph.consumer_ids[consumer]
    ground_m = problem.model.nodes[node_id].elevation_m
    needed_m = max(
        problem.model.nodes[name].elevation_m + problem.required_heads_m[name]
        for name in (graph.consumer_ids[number] for number in served)
    )
    reached_m = max(float(season.greatest_head_m[consumer]) for season in solved.solution.normal)
    wanted_top_m = max(needed_m + _SPARE_HEAD_M - ground_m, 0) + _DEPTH_M
    top_m = math.floor(min(wanted_top_m, reached_m - _LEVEL_STEP_M) / _LEVEL_STEP_M) * _LEVEL_STEP_M

    node = graph.consumers[consumer]
    pipes = [link for link in graph.links if link.kind == "pipe" and node in link.edge.ends]
    has_new_tower = any(
        graph.nodes[link.edge.end] in context.assessment.new_nodes for link in pipes
    )
    if top_m < _LEAST_DEPTH_M or not pipes or has_new_tower:
        return None
    widest = max(pipes, key=lambda link: link.diameter_mm or 0)
    point = None
    metres_per_unit = drawing_scale(graph)
    if metres_per_unit and node in graph.coordinates:
        x, y = graph.coordinates[node]
        point = (x, y + _CONNECTION_M / metres_per_unit)
    return TowerSite(
        node=node_id,
        ground_m=ground_m,
        min_level_m=max(top_m - _DEPTH_M, 0),
        max_level_m=top_m,
        largest_useful_m3=largest_m3,
        connection=context.new_pipe(node_id, "", _CONNECTION_M / METRES_PER_KM, like=widest),
        point=point,
    )


def build_tower(site: TowerSite, volume_m3: int) -> CandidateRemedy:
    """Return the remedy that builds a tower. Its short pipe is counted as a part of it."""
    description = Message(
        "remedy.add_tower" if site.min_level_m else "remedy.add_ground_tank",
        node=site.node,
        volume=volume_m3,
        low=site.min_level_m,
        high=site.max_level_m,
    )
    work = WorkItem(description, {"tower": 1, "storage_m3": volume_m3}, [site.node], [site.node])
    return CandidateRemedy(
        kind="add_storage",
        description=description,
        apply=partial(_with_tower, site=site, volume_m3=volume_m3),
        elements=[site.node],
        quantities=work.quantities,
        items=[work],
    )


def _with_tower(project: Project, site: TowerSite, volume_m3: int) -> Project:
    network = network_of(project)
    taken_ids = network.model.nodes if network.model else {node.id for node in network.nodes}
    name = next(free_ids("tower", taken_ids))
    if network.model:
        project = with_model(project, _model_with_tower(network.model, name, site, volume_m3))
    else:
        x, y = site.point or (None, None)
        node = Node(id=name, elevation_m=site.ground_m, x=x, y=y)
        levels = {"min_level_m": site.min_level_m, "max_level_m": site.max_level_m}
        tower = Tower(id=name, volume_m3=volume_m3, **levels)
        project = with_network(
            project, nodes=[*network.nodes, node], towers=[*network.towers, tower]
        )
    return with_new_pipes(project, [site.connection._replace(end=name)])


def _model_with_tower(
    model: EpanetModel, name: str, site: TowerSite, volume_m3: int
) -> EpanetModel:
    """Add a cylinder that starts full, in the model's own units."""
    depth_m = site.max_level_m - site.min_level_m
    diameter_m = math.sqrt(4 * volume_m3 / (math.pi * depth_m))
    lengths_m = (site.ground_m, site.max_level_m, site.min_level_m, site.max_level_m, diameter_m)
    least_volume = 0
    line = made_line(name, *(round(one / model.metres, 4) for one in lengths_m), least_volume)
    model = model.with_lines("TANKS", [*model.sections.get("TANKS", ()), line])
    if site.point is None:
        return model
    points = [*model.sections["COORDINATES"], made_line(name, *site.point)]
    return model.with_lines("COORDINATES", points)
