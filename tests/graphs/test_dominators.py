"""Our dominator tree, against networkx's and against removing each vertex."""

import networkx as nx
import pytest

from checker.graphs.dominators import dominator_tree, immediate_dominators
from checker.graphs.reach import UNREACHED

ROOT = 0


@pytest.fixture(params=range(20))
def graph(request):
    """A random directed graph. The later ones are denser."""
    return nx.gnm_random_graph(60, 70 + 4 * request.param, request.param, directed=True)


def successors(graph):
    return [list(graph.successors(vertex)) for vertex in graph]


def test_immediate_dominators_agree_with_networkx(graph):
    expected = nx.immediate_dominators(graph, ROOT)
    # Older versions of networkx list the root as its own dominator.
    expected.pop(ROOT, None)
    assert immediate_dominators(successors(graph), ROOT).dominator_of == expected


def test_a_vertexs_run_holds_what_its_loss_cuts_off(graph):
    tree = dominator_tree(successors(graph), ROOT)
    alive = nx.descendants(graph, ROOT)
    for vertex in alive:
        lost = alive - nx.descendants(nx.restricted_view(graph, [vertex], []), ROOT)
        assert {v for v in alive if tree.first[vertex] <= tree.first[v] < tree.stop[vertex]} == lost
    assert {v for v in graph if tree.first[v] != UNREACHED} == alive | {ROOT}
