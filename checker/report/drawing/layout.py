"""Places on the map for nodes that have no coordinates."""

import numpy as np
from numpy.typing import NDArray

from checker.model.details import NetworkDetails

Points = NDArray[np.float64]

_MOST_NODES_REFINED = 150
_PIVOTS = 30
_SMOOTHINGS = 50


def has_coordinates(network: NetworkDetails) -> bool:
    """Whether the project places most nodes itself."""
    placed = [(node.x, node.y) for node in network.nodes if node.x is not None]
    return 2 * len(placed) > len(network.nodes) and len(set(placed)) > 1


def positions(network: NetworkDetails) -> Points:
    """The project's own coordinates, or else a drawing in which distance follows the pipes."""
    number = {node.id: index for index, node in enumerate(network.nodes)}
    ends = np.array([(number[x.start], number[x.end]) for x in network.links]).reshape(-1, 2)
    if has_coordinates(network):
        return _completed(np.array([(node.x, node.y) for node in network.nodes], float), ends)
    return _widest_way(_drawn(len(number), ends))


def _completed(points: Points, ends: NDArray[np.int64]) -> Points:
    """Put each node with no coordinates among its neighbours."""
    missing = np.isnan(points[:, 0])
    if missing.any():
        points[missing] = points[~missing].mean(axis=0)
        tails, heads = np.concatenate([ends, ends[:, ::-1]]).T
        degree = np.bincount(tails, minlength=len(points))
        moving = missing & (degree > 0)
        for _ in range(_SMOOTHINGS):
            for axis in (0, 1):
                sums = np.bincount(tails, points[heads, axis], len(points))
                points[moving, axis] = sums[moving] / degree[moving]
    return points


def _drawn(count: int, ends: NDArray[np.int64]) -> Points:
    """Scale the distances from a few far-apart nodes to a plane (pivot MDS), then refine."""
    from scipy.sparse import coo_array, csgraph

    def graph_of(pairs: NDArray[np.int64]) -> object:
        return coo_array(
            (np.ones(len(pairs)), tuple(pairs.T.astype(np.int32))), (count, count)
        ).tocsr()

    # Islands are tied to the first node, or they would be infinitely far away.
    _, island = csgraph.connected_components(graph_of(ends), directed=False)
    firsts = np.unique(island, return_index=True)[1]
    ends = np.concatenate([ends, np.column_stack([np.zeros_like(firsts), firsts])[1:]])
    graph, rows, pivot = graph_of(ends), [], 0
    for _ in range(min(count, _PIVOTS)):
        rows.append(csgraph.dijkstra(graph, directed=False, indices=pivot, unweighted=True))
        pivot = int(np.min(rows, axis=0).argmax())
    squared = np.array(rows).T ** 2
    centred = squared - squared.mean(axis=0) - squared.mean(axis=1, keepdims=True) + squared.mean()
    vectors, sizes, _ = np.linalg.svd(centred, full_matrices=False)
    points: Points = vectors[:, :2] * np.sqrt(sizes[:2])
    if count > _MOST_NODES_REFINED:
        return points
    import networkx as nx

    # Twin leaves start at one point, and would stay there.
    jitter = np.random.default_rng(0).normal(size=points.shape) * 0.02 * np.abs(points).max()
    refined = nx.kamada_kawai_layout(nx.Graph(ends.tolist()), pos=dict(enumerate(points + jitter)))
    return np.array([refined[node] for node in range(count)])


def _widest_way(points: Points) -> Points:
    centred = points - points.mean(axis=0)
    turned: Points = centred @ np.linalg.svd(centred, full_matrices=False)[2].T
    return turned
