"""The searches that networkx makes for us: parallel and one-way edges, and the order of answers."""

import pytest

from checker.graphs.components import component_labels
from checker.graphs.loops import BiconnectedBlock, SearchTree
from checker.graphs.reach import UNREACHED, Edge, FallibleEdge, Reach
from checker.graphs.safest_paths import chance_that_paths_hold, safest_paths
from checker.graphs.tracing import shares_carried


def test_a_component_is_labelled_by_its_lowest_vertex():
    assert component_labels(6, [(4, 2), (5, 4), (3, 0)]) == [0, 1, 2, 0, 2, 2]


def test_reach_respects_closed_parallel_and_one_way_edges():
    edges = [Edge(0, 1), Edge(0, 1), Edge(1, 2), Edge(2, 0, one_way=True), Edge(2, 3), Edge(1, 1)]
    reach = Reach(4, edges, closed={4}, sources=[0])
    assert reach.unreached == {3}
    assert reach.cut_off([0, 1]) == {1, 2}
    assert reach.cut_off([2, 2]) == {2}
    # The earlier questions leave the graph as it was.
    assert reach.cut_off([0, 4, 5]) == set()


def test_nothing_is_reached_without_a_source():
    assert Reach(2, [Edge(0, 1)], closed=(), sources=[]).unreached == {0, 1}


def test_blocks_and_their_edges_come_in_the_order_of_the_search():
    bridge, ring, twins = [(0, 1)], [(1, 2), (2, 3), (3, 1)], [(2, 4), (4, 2)]
    ignored = [(4, 4), (5, 6)]
    edges = [Edge(*ends) for ends in bridge + ring + twins + ignored]
    tree = SearchTree(7, dict(enumerate(edges)), root=0)
    assert tree.order == [0, 1, 3, 2, 4]
    assert tree.parent_edge == [UNREACHED, 0, 2, 3, 5, UNREACHED, UNREACHED]
    assert tree.blocks == [
        BiconnectedBlock(entry=0, vertices=[1], edges=[0]),
        BiconnectedBlock(entry=1, vertices=[3, 2], edges=[3, 2, 1]),
        BiconnectedBlock(entry=2, vertices=[4], edges=[5, 4]),
    ]
    classes = []
    for members in tree.cut_classes():
        classes.append(sorted(member.edge_index for member in members))
    assert classes == [[1, 2, 3], [4, 5]]


def test_of_equally_safe_paths_the_one_from_the_lowest_neighbour_is_taken():
    square = [FallibleEdge(Edge(*ends), 0.1) for ends in [(0, 2), (2, 3), (0, 1), (1, 3)]]
    paths = safest_paths(square, root=0)
    assert (paths[3].previous, paths[3].chance) == (1, pytest.approx(0.81))
    assert chance_that_paths_hold(paths, {1, 3}) == pytest.approx(0.9**2)
    assert chance_that_paths_hold(paths, {2, 3}) == pytest.approx(0.9**3)


def test_safest_paths_over_edges_that_never_or_always_fail():
    edges = [
        FallibleEdge(Edge(0, 2), 0.1),
        FallibleEdge(Edge(0, 2), 0.5),
        FallibleEdge(Edge(2, 1), 0.0),
        FallibleEdge(Edge(1, 3), 1.0),
        FallibleEdge(Edge(4, 0, one_way=True), 0.1),
    ]
    chances = {vertex: path.chance for vertex, path in safest_paths(edges, root=0).items()}
    assert chances == pytest.approx({0: 1, 1: 0.9, 2: 0.9, 3: 0})


def test_a_supply_is_shared_in_proportion_to_the_flows():
    edges = [Edge(0, 1), Edge(1, 2), Edge(2, 1), Edge(1, 3)]
    assert shares_carried(edges, [5, 3, -1, 1], ends=[2, 3]) == [2, 0.75, 0.25, 1]


def test_tracing_stops_at_flow_that_goes_round_a_loop():
    edges = [Edge(0, 1), Edge(1, 2), Edge(2, 1), Edge(2, 3)]
    assert shares_carried(edges, [1, 2, 1, 1], ends=[3]) == [0, 0, 0, 1]
