"""Which pumps of a model stand in for one another."""

import heapq
from collections import defaultdict

from checker.model.epanet import EpanetModel

STATION_PIPEWORK_KM = 0.15


def station_mates(model: EpanetModel) -> dict[str, list[str]]:
    """For each pump, the others whose inlets and outlets are both a short pipe from its own."""
    pumps = [link for link in model.links.values() if link.kind == "pump"]
    if len(pumps) < 2:
        return {pump.id: [] for pump in pumps}
    pipework: defaultdict[str, list[tuple[str, float]]] = defaultdict(list)
    for link in model.links.values():
        if link.kind != "pump" and link.length_km <= STATION_PIPEWORK_KM:
            pipework[link.start].append((link.end, link.length_km))
            pipework[link.end].append((link.start, link.length_km))
    mates = {}
    for pump in pumps:
        inlets, outlets = _near(pump.start, pipework), _near(pump.end, pipework)
        mates[pump.id] = [
            other.id
            for other in pumps
            if other is not pump and other.start in inlets and other.end in outlets
        ]
    return mates


def _near(start: str, pipework: defaultdict[str, list[tuple[str, float]]]) -> set[str]:
    found: set[str] = set()
    heap = [(0.0, start)]
    while heap:
        distance, node = heapq.heappop(heap)
        if distance <= STATION_PIPEWORK_KM and node not in found:
            found.add(node)
            for neighbour, length in pipework[node]:
                heapq.heappush(heap, (distance + length, neighbour))
    return found
