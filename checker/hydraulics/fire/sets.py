"""Searches for the worst set of fires at once, where there are too many sets to solve them all.

A set grows from a seed by the hydrant that lowers its head most, and then each of its hydrants in
turn is given up for a worse one. Only a few hydrants are tried at each step. The harm between two
nodes is about the same both ways, so those that lose most head to the set also take most from it.
"""

from collections.abc import Sequence

import numpy as np

from checker.hydraulics.arrays import Floats
from checker.hydraulics.engine.project import NotConverged
from checker.hydraulics.fire.hydrants import FireSet, SolvedFires, WorstFire
from checker.hydraulics.fire.moments import FireMoment
from checker.hydraulics.fire.states import FireStates, opened_for_fires
from checker.hydraulics.preparing.prepared import PreparedModel

_SEEDS_OF_EACH_SORT = 8
_TRIED_OF_EACH_SORT = 6
_MOST_ROUNDS = 3


def choose_seeds(singles: Sequence[WorstFire], count: int) -> list[WorstFire]:
    """Return the worst hydrants alone, and those that several fires close by would harm most."""
    rankings = (
        sorted(singles, key=lambda fire: fire.head_m),
        sorted(singles, key=lambda fire: fire.own_head_m - (count - 1) * fire.own_fall_m),
        sorted(singles, key=lambda fire: fire.own_head_m - (count**2 - 1) * fire.own_fall_m),
    )
    seeds = {fire.hydrants: fire for ranked in rankings for fire in ranked[:_SEEDS_OF_EACH_SORT]}
    return list(seeds.values())


def search_sets(
    model: PreparedModel,
    moments: Sequence[FireMoment],
    singles: Sequence[WorstFire],
    seeds: Sequence[WorstFire],
    count: int,
    flow_l_per_s: float,
) -> SolvedFires:
    """Return the worst set that is found from each seed. Runs in a worker."""
    with opened_for_fires(model, moments) as states:
        found = []
        for seed in seeds:
            search = _SetSearch(states, singles, seed.moment, flow_l_per_s)
            found.append(search.worst_from(seed.hydrants, count))
        return SolvedFires(found, states.project.solves)


class _SetSearch:
    """The search at one moment."""

    def __init__(
        self, states: FireStates, singles: Sequence[WorstFire], moment: int, flow_l_per_s: float
    ) -> None:
        self._states = states
        self._moment = moment
        self._flow_l_per_s = flow_l_per_s
        self._nodes = np.array([fire.hydrants[0] for fire in singles])
        self._heads_m = np.array([fire.head_m for fire in singles])
        self._own_heads_m = np.array([fire.own_head_m for fire in singles])
        self._solved: dict[FireSet, WorstFire] = {}

    def worst_from(self, seed: FireSet, count: int) -> WorstFire:
        """Return the worst set of `count` fires that grows from a smaller one."""
        worst = self._solve(seed)
        while len(worst.hydrants) < count:
            worst = self._with_one_more(worst.hydrants)
        for _ in range(_MOST_ROUNDS):
            before = worst
            for node in before.hydrants:
                if node in worst.hydrants:
                    others = tuple(other for other in worst.hydrants if other != node)
                    worst = min(worst, self._with_one_more(others), key=_severity)
            if worst is before:
                break
        return worst

    def _with_one_more(self, hydrants: FireSet) -> WorstFire:
        falls_m = self._falls_m(hydrants)
        is_free = ~np.isin(self._nodes, hydrants)
        tried: dict[int, None] = {}
        for ranks in (-falls_m, self._own_heads_m - falls_m, self._heads_m):
            likely = np.argsort(ranks[is_free], kind="stable")[:_TRIED_OF_EACH_SORT]
            tried |= dict.fromkeys(self._nodes[is_free][likely].tolist())
        return min((self._solve((*hydrants, node)) for node in tried), key=_severity)

    def _falls_m(self, hydrants: FireSet) -> Floats:
        """Return the head that each hydrant loses to some fires."""
        try:
            heads = self._states.burning(self._moment, hydrants, self._flow_l_per_s)
        except NotConverged:
            return np.zeros(len(self._nodes))
        falls_m: Floats = (self._states.usual(self._moment).free_m - heads.free_m)[self._nodes]
        return np.nan_to_num(falls_m)

    def _solve(self, hydrants: FireSet) -> WorstFire:
        hydrants = tuple(sorted(hydrants))
        if hydrants not in self._solved:
            self._solved[hydrants] = WorstFire(hydrants)
            self._solved[hydrants].solve_at(self._states, self._moment, self._flow_l_per_s)
        return self._solved[hydrants]


def _severity(fire: WorstFire) -> tuple[bool, float]:
    """Rank first a set that does not solve, so that it is not overlooked."""
    return not fire.is_unsolved, fire.head_m
