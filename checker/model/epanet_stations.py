"""Which pumps of a model stand in one station, and so can stand in for one another.

A model does not say where its stations are. Two pumps are taken to be mates, in one station, if a
short run of pipe joins their inlets and another joins their outlets.
"""

import heapq
from collections import defaultdict
from typing import NamedTuple

from checker.model.epanet import EpanetModel, ModelLink

# The longest run of pipe that counts as lying within a station.
STATION_PIPEWORK_KM = 0.15


class Station(NamedTuple):
    """The station of one pump."""

    # The other pumps in the station.
    mates: list[str]
    # The pipes and valves that meet a node within a short run of the pump's inlet or outlet.
    pipework: set[str]


def stations(model: EpanetModel) -> dict[str, Station]:
    """Return the station of each pump, by the pump's ID."""
    if len(model.pumps) < 2:
        return {name: Station(mates=[], pipework=set()) for name in model.pumps}
    links_at: defaultdict[str, list[ModelLink]] = defaultdict(list)
    for link in (*model.pipes.values(), *model.valves.values()):
        links_at[link.start].append(link)
        links_at[link.end].append(link)

    by_pump = {}
    for pump in model.pumps.values():
        near_inlet = _nodes_near(pump.start, links_at)
        near_outlet = _nodes_near(pump.end, links_at)
        mates = [
            other.id
            for other in model.pumps.values()
            if other is not pump and other.start in near_inlet and other.end in near_outlet
        ]
        pipework: set[str] = set()
        for node in near_inlet | near_outlet:
            pipework.update(link.id for link in links_at[node])
        by_pump[pump.id] = Station(mates, pipework)
    return by_pump


def _nodes_near(start: str, links_at: defaultdict[str, list[ModelLink]]) -> set[str]:
    """Return the nodes within `STATION_PIPEWORK_KM` of a node, by Dijkstra's algorithm."""
    near: set[str] = set()
    nearest_first = [(0.0, start)]
    while nearest_first:
        distance_km, node = heapq.heappop(nearest_first)
        if distance_km <= STATION_PIPEWORK_KM and node not in near:
            near.add(node)
            for link in links_at[node]:
                neighbour = link.end if link.start == node else link.start
                heapq.heappush(nearest_first, (distance_km + link.length_km, neighbour))
    return near


def never_open(model: EpanetModel) -> set[str]:
    """Return the links that start closed, that nothing opens, and that are no pump's standby."""
    closed = {link.id for link in model.links.values() if link.starts_closed}
    closed -= model.schedule.opened_links
    closed -= {pump.id for pump in model.pumps.values() if pump.speed_pattern}
    standby_pumps = set()
    for pump, station in stations(model).items():
        if pump not in closed:
            standby_pumps.update(station.mates)
    return closed - standby_pumps
