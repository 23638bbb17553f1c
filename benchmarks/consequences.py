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
from checker.reliability.network.graph.pipe_rates import PipeRates

SAMPLE = 100

network = checker.load_project(sys.argv[1]).network
graph = build_graph(network, PipeRates(network, Materials({}), []), Notes())
start = time.perf_counter()
failures = link_failures(graph)
cut_off_by(graph, {}, failures)
ours = time.perf_counter() - start

graph = nx.MultiGraph([("root", source) for source in graph.sources])
edges = [(*link.edge[:2], link.id) for link in graph.links]
graph.add_edges_from((*edge, {}) for edge in edges)
start = time.perf_counter()
for edge in random.Random(0).choices(edges, k=SAMPLE):
    graph.remove_edge(*edge)
    nx.node_connected_component(graph, "root")
    graph.add_edge(*edge)
searches = (time.perf_counter() - start) / SAMPLE * len(failures)
print(
    f"{len(failures)} failures: {ours:.2f} s, searches {searches:.0f} s, "
    f"{searches / ours:.0f} times faster"
)
