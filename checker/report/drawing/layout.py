"""Finds a position on the map for every node.

Where the project gives coordinates for most nodes, those are used, and each of the other nodes is
moved again and again to the mean position of its neighbours (Laplacian smoothing).

Otherwise the map is a schematic, in which the distance between two nodes follows the number of
links between them. It is made by pivot multidimensional scaling (pivot MDS). The pivots are a few
nodes far apart. Each node is described by its distances to the pivots, and a singular value
decomposition finds the two directions in which those descriptions differ most. A small network is
then refined by the Kamada-Kawai method, which joins every two nodes by a spring as long as the path
between them.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from checker.model.details import NetworkDetails

# Shape (nodes, 2): the x and the y of each node, in the order of the network's nodes.
NodePositions = NDArray[np.float64]
# Shape (links, 2): the numbers of each link's start node and end node.
_LinkEndNumbers = NDArray[np.int64]

# The columns of `NodePositions`.
X, Y = 0, 1
# The axis of an array that has a row for each node, and the axis of its columns by pivot.
NODE_AXIS = 0
_PIVOT_AXIS = 1

_SMOOTHING_ROUNDS = 50
_MOST_PIVOTS = 30
_MOST_NODES_REFINED = 150
# As a share of the drawing's size.
_JITTER = 0.02


def has_coordinates(network: NetworkDetails) -> bool:
    """Return whether the project places more than half of the nodes, and not all at one point."""
    placed = [(node.x, node.y) for node in network.nodes if node.x is not None]
    return 2 * len(placed) > len(network.nodes) and len(set(placed)) > 1


def node_positions(network: NetworkDetails) -> NodePositions:
    """Return the project's own coordinates, or else those of a schematic, in arbitrary units."""
    node_numbers = {node.id: number for number, node in enumerate(network.nodes)}
    end_pairs = [(node_numbers[link.start], node_numbers[link.end]) for link in network.links]
    link_ends = np.array(end_pairs).reshape(-1, 2)
    if has_coordinates(network):
        positions = np.array([(node.x, node.y) for node in network.nodes], float)
        _place_missing_nodes(positions, link_ends)
        return positions
    return _turn_to_landscape(_schematic_positions(len(node_numbers), link_ends))


def _place_missing_nodes(positions: NodePositions, link_ends: _LinkEndNumbers) -> None:
    """Put each node whose position is NaN among its neighbours, or mid-map if it has none."""
    is_missing = np.isnan(positions[:, X])
    if not is_missing.any():
        return
    positions[is_missing] = positions[~is_missing].mean(axis=NODE_AXIS)

    # Each link is listed in both directions, as a node and its neighbour.
    starts, ends = link_ends.T
    nodes = np.concatenate([starts, ends])
    neighbours = np.concatenate([ends, starts])
    node_count = len(positions)
    neighbour_counts = np.bincount(nodes, minlength=node_count)
    moves = is_missing & (neighbour_counts > 0)
    for _ in range(_SMOOTHING_ROUNDS):
        for coordinate in (X, Y):
            sums = np.bincount(
                nodes, weights=positions[neighbours, coordinate], minlength=node_count
            )
            positions[moves, coordinate] = sums[moves] / neighbour_counts[moves]


def _schematic_positions(node_count: int, link_ends: _LinkEndNumbers) -> NodePositions:
    """Return positions whose distances follow the number of links between the nodes."""
    link_ends = _join_islands(node_count, link_ends)
    positions = _project_to_plane(_distances_to_pivots(node_count, link_ends))
    if node_count > _MOST_NODES_REFINED:
        return positions
    return _refine_with_springs(positions, link_ends)


def _adjacency_matrix(node_count: int, link_ends: _LinkEndNumbers) -> Any:
    from scipy.sparse import coo_array

    starts, ends = link_ends.T.astype(np.int32)
    weights = np.ones(len(link_ends))
    return coo_array((weights, (starts, ends)), shape=(node_count, node_count)).tocsr()


def _join_islands(node_count: int, link_ends: _LinkEndNumbers) -> _LinkEndNumbers:
    """Add a link from node 0 to each unconnected part, which would else be infinitely far away."""
    from scipy.sparse import csgraph

    graph = _adjacency_matrix(node_count, link_ends)
    _, island_of_node = csgraph.connected_components(graph, directed=False)
    _, first_nodes = np.unique(island_of_node, return_index=True)
    # The first island is that of node 0 itself.
    far_ends = first_nodes[1:]
    added_links = np.column_stack([np.zeros_like(far_ends), far_ends])
    return np.concatenate([link_ends, added_links])


def _distances_to_pivots(node_count: int, link_ends: _LinkEndNumbers) -> NDArray[np.float64]:
    """Return the number of links from each node to each pivot, with shape (nodes, pivots)."""
    from scipy.sparse import csgraph

    graph = _adjacency_matrix(node_count, link_ends)
    by_pivot = []
    to_nearest_pivot = np.full(node_count, np.inf)
    pivot = 0
    for _ in range(min(node_count, _MOST_PIVOTS)):
        distances = csgraph.dijkstra(graph, directed=False, indices=pivot, unweighted=True)
        by_pivot.append(distances)
        # The next pivot is the node that is farthest from all the pivots so far.
        to_nearest_pivot = np.minimum(to_nearest_pivot, distances)
        pivot = int(to_nearest_pivot.argmax())
    return np.array(by_pivot).T


def _project_to_plane(distances: NDArray[np.float64]) -> NodePositions:
    """Return the positions in a plane that best keep the nodes' distances to the pivots."""
    squared = distances**2
    mean_by_pivot = squared.mean(axis=NODE_AXIS)
    mean_by_node = squared.mean(axis=_PIVOT_AXIS, keepdims=True)
    centred = squared - mean_by_pivot - mean_by_node + squared.mean()
    # The singular values fall from first to last, so the first two directions matter most.
    directions, singular_values, _ = np.linalg.svd(centred, full_matrices=False)
    positions: NodePositions = directions[:, :2] * np.sqrt(singular_values[:2])
    return positions


def _refine_with_springs(positions: NodePositions, link_ends: _LinkEndNumbers) -> NodePositions:
    """Improve the positions by the Kamada-Kawai method, which is too slow for a large network."""
    import networkx as nx

    # Two dead ends on one node may start at the same point, and would stay together.
    noise = np.random.default_rng(0).normal(size=positions.shape)
    jitter = noise * _JITTER * np.abs(positions).max()
    start = dict(enumerate(positions + jitter))
    refined = nx.kamada_kawai_layout(nx.Graph(link_ends.tolist()), pos=start)
    return np.array([refined[node] for node in range(len(positions))])


def _turn_to_landscape(positions: NodePositions) -> NodePositions:
    """Turn a drawing about its centre, so that its longest direction lies along x."""
    centred = positions - positions.mean(axis=NODE_AXIS)
    _, _, principal_axes = np.linalg.svd(centred, full_matrices=False)
    turned: NodePositions = centred @ principal_axes.T
    return turned
