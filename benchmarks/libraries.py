"""The algorithms that we keep for speed, against networkx's and scipy's, in the whole command.

Usage: libraries.py [dominators] [flip_factor]

Each command is run as it is, and again with the library's algorithm swapped in. The two must give
the same JSON, but for the last digits of a root. The times are CPU times, so a busy machine
disturbs them little. An algorithm of our own is worth keeping only above a ratio of 1.5.
"""

import json
import math
import resource
import subprocess
import sys
import tempfile
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any
from unittest.mock import patch

from networks import bushy, looped, write_project

CITY_PIPES = 100_000
TREE_PIPES = 50_000
ROOT_TOLERANCE = 1e-6
# As the first argument, this makes the script stand in for `vodonorm`.
RUN_WITH = "--run-with"


def networkx_dominators(successors: Sequence[Sequence[int]], root: int) -> tuple[list[int], dict]:
    """Stand in for `immediate_dominators`."""
    import networkx as nx

    graph = nx.DiGraph()
    graph.add_node(root)
    for tail, heads in enumerate(successors):
        graph.add_edges_from((tail, head) for head in reversed(heads))
    return list(nx.dfs_preorder_nodes(graph, root)), nx.immediate_dominators(graph, root)


def scipy_flip_exponent(
    value_at: Callable[[float], float], limit: float, is_probability: bool
) -> float | None:
    """Stand in for the flip factor's secant method. Brent's is the quickest of scipy's here."""
    from scipy.optimize import brentq

    from checker.rules.flip_factor import LARGEST_EXPONENT, on_log_scale

    target = on_log_scale(limit, is_probability)

    def miss(exponent: float) -> float:
        return on_log_scale(value_at(math.exp(exponent)), is_probability) - target

    return brentq(miss, -LARGEST_EXPONENT, LARGEST_EXPONENT, xtol=1e-9)


# For each algorithm, the function of ours that is replaced, and its replacement.
SWAPS = {
    "dominators": ("checker.graphs.dominators.immediate_dominators", networkx_dominators),
    "flip_factor": ("checker.rules.flip_factor._solve_by_secants", scipy_flip_exponent),
}


def run_vodonorm(algorithm: str, owner: str, arguments: Sequence[str]) -> None:
    """Run the command in this process. Both owners go this way, and so bear the same overhead."""
    from checker.cli.main import run

    sys.argv = ["vodonorm", *arguments]
    if owner == "library":
        patch(*SWAPS[algorithm]).start()
    run()


def cpu_seconds_of_children() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def agree(ours: Any, theirs: Any) -> bool:
    """Tell whether two JSON values are the same, but for the last digits of their numbers."""
    if isinstance(ours, dict) and isinstance(theirs, dict):
        return list(ours) == list(theirs) and all(agree(ours[key], theirs[key]) for key in ours)
    if isinstance(ours, list) and isinstance(theirs, list):
        return len(ours) == len(theirs) and all(map(agree, ours, theirs))
    if isinstance(ours, float) and isinstance(theirs, float):
        return math.isclose(ours, theirs, rel_tol=ROOT_TOLERANCE)
    return ours == theirs


def compare(algorithm: str, case: str, project: Path) -> None:
    """Check a project both ways, see that the results agree, and print the times."""
    seconds = {}
    results = {}
    for owner in ("ours", "library"):
        output = project / f"{owner}.json"
        command = [sys.executable, __file__, RUN_WITH, algorithm, owner]
        command += ["check", str(project), "-o", str(output)]
        start = cpu_seconds_of_children()
        process = subprocess.run(command, stdout=subprocess.PIPE)
        seconds[owner] = cpu_seconds_of_children() - start
        if process.returncode not in (0, 1, 3):
            sys.exit(f"{command} ended with status {process.returncode}")
        results[owner] = output.read_bytes()

    if results["ours"] == results["library"]:
        agreement = "the same bytes"
    elif agree(json.loads(results["ours"]), json.loads(results["library"])):
        agreement = "the last digits differ"
    else:
        sys.exit(f"{algorithm}, {case}: the results disagree")
    print(
        f"{algorithm}, {case}: ours {seconds['ours']:.2f} s, library {seconds['library']:.2f} s, "
        f"{seconds['library'] / seconds['ours']:.2f} times; {agreement}",
        flush=True,
    )


def main(algorithms: Sequence[str]) -> None:
    """Measure each algorithm on the kind of project where the library costs most."""
    if unknown := set(algorithms) - set(SWAPS):
        sys.exit(f"unknown: {', '.join(sorted(unknown))}. Choose from: {', '.join(SWAPS)}")
    if "flip_factor" in algorithms:
        with tempfile.TemporaryDirectory() as folder:
            # Under this ruleset, every consumer of a branched network has a flip factor.
            write_project(Path(folder), bushy, TREE_PIPES, rulesets="naimanov-ua")
            compare("flip_factor", f"{TREE_PIPES:,} branched pipes", Path(folder))
    if "dominators" in algorithms:
        with tempfile.TemporaryDirectory() as folder:
            write_project(Path(folder), looped, CITY_PIPES)
            compare("dominators", f"{CITY_PIPES:,} looped pipes", Path(folder))


if sys.argv[1:2] == [RUN_WITH]:
    _, _, algorithm, owner, *arguments = sys.argv
    run_vodonorm(algorithm, owner, arguments)
else:
    main(sys.argv[1:] or list(SWAPS))
