"""Finds the pipes whose failures are all alike, so that a large model solves only one of them.

They follow each other through junctions at which no water enters or leaves. Closing any of them
stops the one flow that they share.
"""

from collections import defaultdict

from checker.graphs.components import component_labels
from checker.hydraulics.preparing.prepared import OPEN, PreparedModel


def first_pipes_of_series(model: PreparedModel) -> list[int]:
    """Return for each link the lowest link of its series, which is itself if it has none."""
    links_at: defaultdict[int, list[int]] = defaultdict(list)
    for link, edge in enumerate(model.edges):
        for node in edge.ends:
            links_at[node].append(link)

    busy_nodes = {*model.base_demands, *model.consumers.nodes.tolist(), *model.watched_nodes}
    busy_nodes.update(model.reservoirs, (tank.node for tank in model.tanks))
    special_links = {*model.switched, *model.regulators, *model.watched_links}
    for pump in model.pumps.values():
        # Which of these fails decides whether a standby starts.
        special_links |= pump.pipework

    pairs = []
    for node, links in links_at.items():
        if len(links) != 2 or node in busy_nodes or not special_links.isdisjoint(links):
            continue
        if all(model.first_states[link] == OPEN for link in links):
            pairs.append((links[0], links[1]))
    return component_labels(len(model.edges), pairs)
