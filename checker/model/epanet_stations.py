"""Which pumps of a model stand in one station, and so can stand in for one another."""

import heapq
from collections import defaultdict
from typing import NamedTuple

from checker.model.epanet import EpanetModel, ModelLink

STATION_PIPEWORK_KM = 0.15


class Station(NamedTuple):
    """The surroundings of one pump."""

    # The other pumps whose inlets and outlets are both a short pipe from its own.
    mates: list[str]
    # The links that meet those short pipes.
    pipework: set[str]


def stations(model: EpanetModel) -> dict[str, Station]:
    """The station of each pump."""
    if len(model.pumps) < 2:
        return {name: Station([], set()) for name in model.pumps}
    links_at: defaultdict[str, list[ModelLink]] = defaultdict(list)
    for link in (*model.pipes.values(), *model.valves.values()):
        links_at[link.start].append(link)
        links_at[link.end].append(link)
    found = {}
    for pump in model.pumps.values():
        inlets, outlets = _nodes_near(pump.start, links_at), _nodes_near(pump.end, links_at)
        mates = [
            other.id
            for other in model.pumps.values()
            if other is not pump and other.start in inlets and other.end in outlets
        ]
        pipework = {link.id for node in inlets | outlets for link in links_at[node]}
        found[pump.id] = Station(mates, pipework)
    return found


def _nodes_near(start: str, links_at: defaultdict[str, list[ModelLink]]) -> set[str]:
    found: set[str] = set()
    heap = [(0.0, start)]
    while heap:
        distance_km, node = heapq.heappop(heap)
        if distance_km <= STATION_PIPEWORK_KM and node not in found:
            found.add(node)
            for link in links_at[node]:
                other = link.end if link.start == node else link.start
                heapq.heappush(heap, (distance_km + link.length_km, other))
    return found


def never_open(model: EpanetModel) -> set[str]:
    """Links that start closed, that nothing opens, and that are no pump's standby."""
    closed = {link.id for link in model.links.values() if link.starts_closed}
    closed -= model.schedule.opened_links
    closed -= {pump.id for pump in model.pumps.values() if pump.speed_pattern}
    standby = set()
    for pump, station in stations(model).items():
        if pump not in closed:
            standby.update(station.mates)
    return closed - standby
