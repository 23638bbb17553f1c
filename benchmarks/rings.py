"""The pipe that a plan takes to close a tree into rings, against the exact optimum.

The optimum is found apart from the program: every pair of nodes is a candidate, at its unrounded
length, and the integer programme is solved with no gap. Usage: rings.py [TREES_OF_EACH_SIZE]
"""

import math
import random
import sys
import tempfile
import time
from itertools import combinations, pairwise
from pathlib import Path

import networkx as nx
import numpy as np
import yaml
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import lil_array

import checker

SIZES = (30, 60, 100, 200, 300)
LONGEST_LINK_M = 1000
Point = tuple[float, float]


def shortest_tree(points: list[Point]) -> nx.Graph:
    """The shortest tree through the points, as streets are laid."""
    graph = nx.Graph()
    for first, second in combinations(range(len(points)), 2):
        graph.add_edge(first, second, weight=math.dist(points[first], points[second]))
    return nx.minimum_spanning_tree(graph)


def grown_tree(points: list[Point]) -> nx.Graph:
    """Each point joins the nearest of those before it, as a village grows."""
    tree = nx.Graph()
    for node in range(1, len(points)):
        tree.add_edge(node, min(range(node), key=lambda old: math.dist(points[old], points[node])))
    return tree


def exact_optimum_m(tree: nx.Graph, points: list[Point]) -> float:
    """The least length of new pipe that puts every pipe on a ring. A second line is one too."""
    rows = {frozenset(edge): row for row, edge in enumerate(tree.edges)}
    paths = dict(nx.all_pairs_shortest_path(tree))
    pairs = [
        (first, second)
        for first, second in combinations(tree, 2)
        if math.dist(points[first], points[second]) <= LONGEST_LINK_M
    ]
    covers = lil_array((len(rows), len(pairs)))
    for column, (first, second) in enumerate(pairs):
        for edge in pairwise(paths[first][second]):
            covers[rows[frozenset(edge)], column] = 1
    solution = milp(
        [math.dist(points[first], points[second]) for first, second in pairs],
        constraints=LinearConstraint(covers.tocsc(), lb=1),
        integrality=np.ones(len(pairs)),
        bounds=Bounds(0, 1),
        options={"mip_rel_gap": 0},
    )
    assert solution.success
    return float(solution.fun)


def planned_m(tree: nx.Graph, points: list[Point], folder: Path) -> float:
    """The pipe in the plan of a default check, in which every repair takes too long."""
    pipes = [
        {
            "from": start,
            "to": end,
            "diameter_mm": 100,
            "length_m": math.dist(points[start], points[end]),
        }
        for start, end in tree.edges
    ]
    nodes = [{"id": node, "x": x, "y": y} for node, (x, y) in enumerate(points)]
    rates = {"failure_rate_per_km_year": 0.1, "repair_time_h": 12}
    network = {"pipes": pipes, "nodes": nodes, "sources": [0], **rates}
    project = {"category": "II", "rulesets": ["kmu-630"], "network": network}
    (folder / "project.yaml").write_text(yaml.safe_dump(project))
    steps = checker.check(checker.load_project(folder)).plan.steps
    assert steps[-1].failures_left == 0
    return 1000 * sum(step.quantities["pipe_km"] for step in steps)


def random_points(pipe_count: int, seed: int) -> list[Point]:
    """Points some 100 m apart, in a square that a pipe of the longest length allowed can cross."""
    generator = random.Random(seed)
    side_m = min(100 * math.sqrt(pipe_count), LONGEST_LINK_M)
    points = [(side_m / 2, side_m / 2)]
    for _ in range(pipe_count):
        points.append((generator.uniform(0, side_m), generator.uniform(0, side_m)))
    return points


def main() -> None:
    tree_count = int(sys.argv[1]) if len(sys.argv) > 1 else 3
    with tempfile.TemporaryDirectory() as folder:
        for size in SIZES:
            for shape in (shortest_tree, grown_tree):
                excesses, seconds = [], []
                for seed in range(tree_count):
                    points = random_points(size, seed)
                    tree = shape(points)
                    start = time.perf_counter()
                    planned = planned_m(tree, points, Path(folder))
                    seconds.append(time.perf_counter() - start)
                    excesses.append(100 * (planned / exact_optimum_m(tree, points) - 1))
                print(
                    f"{size} pipes, {shape.__name__}: {min(excesses):.1f} to {max(excesses):.1f} % "
                    f"above the optimum; check at most {max(seconds):.1f} s",
                    flush=True,
                )


if __name__ == "__main__":
    main()
