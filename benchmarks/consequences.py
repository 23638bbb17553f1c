"""Who loses water in every failure, against one networkx search for each pipe.

Usage: consequences.py PROJECT
"""

import random
import sys
import time

import networkx as nx

import checker
from checker.catalogue import Materials
from checker.model.project import Notes
from checker.reliability.network.connection.cut_off import cut_off_by, link_failures
from checker.reliability.network.graph.building import build_graph
from checker.reliability.network.graph.network_graph import NetworkGraph
from checker.reliability.network.graph.pipe_rates import PipeRates

SAMPLED_LINKS = 100


def seconds_by_dominators(graph: NetworkGraph) -> float:
    """Time the answer for all failures at once."""
    start = time.perf_counter()
    cut_off_by(graph, {}, link_failures(graph))
    return time.perf_counter() - start


def seconds_per_search(graph: NetworkGraph) -> float:
    """Time the removal of one link and a search of what is left, as a mean over a sample."""
    searched = nx.MultiGraph([("root", source) for source in graph.sources])
    for link in graph.links:
        searched.add_edge(*link.edge.ends, key=link.id)
    start = time.perf_counter()
    for link in random.Random(0).choices(graph.links, k=SAMPLED_LINKS):
        searched.remove_edge(*link.edge.ends, key=link.id)
        nx.node_connected_component(searched, "root")
        searched.add_edge(*link.edge.ends, key=link.id)
    return (time.perf_counter() - start) / SAMPLED_LINKS


network = checker.load_project(sys.argv[1]).network
graph = build_graph(network, PipeRates(network, Materials({}), []), Notes())
failure_count = len(link_failures(graph))
ours = seconds_by_dominators(graph)
searches = seconds_per_search(graph) * failure_count
print(
    f"{failure_count} failures: {ours:.2f} s, searches {searches:.0f} s, "
    f"{searches / ours:.0f} times faster"
)
