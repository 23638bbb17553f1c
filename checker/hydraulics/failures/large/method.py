"""The entry point for a large model that runs in time."""

from checker.hydraulics.failures.in_time.method import MethodInTime
from checker.hydraulics.failures.large.sifting import sift_failures
from checker.hydraulics.failures.large.solving import solve_unsettled_failures
from checker.hydraulics.failures.method import FailureCase, WorkerJob

# Each task first solves and factorises the intact network, so there are few of them for sifting.
_CASES_PER_SIFTING_TASK = 1000
_CASES_PER_TASK = 24


class LargeModelMethod(MethodInTime):
    """A large model with its normal operation. Making one raises NotConverged."""

    def sifting(self) -> WorkerJob:
        """Return the job that settles most failures with no solve."""
        return WorkerJob(sift_failures, (self._model, self._operations), _CASES_PER_SIFTING_TASK)

    def solving(self, case_count: int) -> WorkerJob:
        """Return the job that solves the others."""
        return WorkerJob(solve_unsettled_failures, (self._model, self._operations), _CASES_PER_TASK)

    def in_order(self, cases: list[FailureCase]) -> list[FailureCase]:
        """Put the failures in the order of a walk through them, so that neighbours share a task."""
        import networkx as nx

        edges = self._model.edges
        ends = {case: edges[min(case.closure.links, default=0)].ends for case in cases}
        walk = nx.dfs_preorder_nodes(nx.Graph(list(ends.values())))
        places = {node: place for place, node in enumerate(walk)}
        return sorted(cases, key=lambda case: max(places[node] for node in ends[case]))
