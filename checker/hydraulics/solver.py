"""Solves a scenario's states on a pool, and remembers what it has solved."""

import hashlib
import math
import pickle
from collections import OrderedDict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

import numpy as np

from checker.hydraulics.pool import Pool, Progress
from checker.hydraulics.sampling import grade_all
from checker.hydraulics.scenario import Batch, Floats, Heads, Outcome, Scenario, State
from checker.hydraulics.tally import Tally
from checker.hydraulics.tasks import bottlenecks, intact_heads, rehearse, solve_states

# Warm starts make the last digits depend on the order of solves. Tasks are therefore cut the same
# way for any number of workers.
_STATES_PER_TASK = 48
_INTACT_SOLVES_PER_TASK = 350
_KEPT_SCENARIOS = 3
# The Python around a solve costs about as much as solving this many nodes.
_NODES_PER_CALL = 300


@dataclass(frozen=True)
class Solution:
    """The intact network, None if it did not converge, and each failure."""

    intact: Tally | None
    greatest_head_m: Floats
    outcomes: dict[State, Outcome | None]
    least_head_m: Floats
    least_head_pipe_out_m: Floats
    rehearsed_interruption_h: Floats | None = None


@dataclass
class _Solved:
    heads: list[Heads] | None
    rehearsed: Floats | None
    batches: dict[tuple[State, ...], Batch] = field(default_factory=dict)


class OverBudget(Exception):
    """A solve was refused because it would take more than the allowance."""


class Solver:
    """A measure that leaves the hydraulics alone is checked again with no new solve."""

    def __init__(self, pool: Callable[[], Pool], progress: Progress | None = None) -> None:
        self._pool = pool
        self.progress = progress
        self._solved: OrderedDict[bytes, _Solved] = OrderedDict()
        # Counted in solves of one node, which is the same on every machine.
        self.work = 0
        self.allowance = math.inf
        self._work_per_state = 0.0

    def solve(self, scenario: Scenario, states: Sequence[State]) -> Solution:
        """Solve what has not been solved yet."""
        key = hashlib.sha256(pickle.dumps(scenario)).digest()
        tasks = _tasks(states)
        solved = self._solved.get(key)
        missing = [task for task in tasks if solved is None or task not in solved.batches]
        state_count = sum(map(len, missing))
        if state_count * self._work_per_state > self.allowance:
            raise OverBudget
        work_before = self.work
        if solved is None:
            self._report(0, state_count)
            rehearsed = self._pool().map(rehearse, [(scenario,)])[0] if scenario.rehearsal else None
            solved = self._solved[key] = _Solved(self._intact_heads(scenario), rehearsed)
        self._solved.move_to_end(key)
        while len(self._solved) > _KEPT_SCENARIOS:
            self._solved.popitem(last=False)
        if solved.heads is not None and missing:
            solved.batches |= zip(
                missing, self._batches(scenario, solved.heads, missing), strict=True
            )
            self._work_per_state = self._work_per_state or (self.work - work_before) / state_count
        return _solution(scenario, solved, tasks)

    def bottlenecks(
        self, scenario: Scenario, weights: dict[State, float], consumers: list[int]
    ) -> Floats:
        """Where some consumers' head is lost, by link."""
        if len(scenario.edges) * self._work_per_state > self.allowance:
            raise OverBudget
        return self._pool().map(bottlenecks, [(scenario, weights, consumers)])[0]

    def _report(self, done: int, total: int) -> None:
        if self.progress:
            self.progress(done, total)

    def _intact_heads(self, scenario: Scenario) -> list[Heads] | None:
        parts = [
            (scenario, index, range(len(regime.vectors))[start : start + _INTACT_SOLVES_PER_TASK])
            for index, regime in enumerate(scenario.regimes)
            for start in range(0, len(regime.vectors), _INTACT_SOLVES_PER_TASK)
        ]
        blocks: list[list[Heads]] = [[] for _ in scenario.regimes]
        for (_, index, rows), heads in zip(
            parts, self._pool().map(intact_heads, parts), strict=True
        ):
            self.work += len(rows) * (scenario.node_count + _NODES_PER_CALL)
            if heads is None:
                return None
            blocks[index].append(heads)
        return [np.concatenate(block) for block in blocks]

    def _batches(
        self, scenario: Scenario, heads: list[Heads], tasks: list[tuple[State, ...]]
    ) -> list[Batch]:
        done, total = 0, sum(map(len, tasks))

        def on_done(index: int) -> None:
            nonlocal done
            done += len(tasks[index])
            self._report(done, total)

        batches = self._pool().map(solve_states, [(scenario, heads, t) for t in tasks], on_done)
        self.work += sum(batch.solves for batch in batches) * (
            scenario.node_count + _NODES_PER_CALL
        )
        return batches


def _tasks(states: Sequence[State]) -> list[tuple[State, ...]]:
    tasks = []
    for of_pipe in (True, False):
        alike = tuple(dict.fromkeys(state for state in states if state.of_pipe == of_pipe))
        tasks += [alike[i : i + _STATES_PER_TASK] for i in range(0, len(alike), _STATES_PER_TASK)]
    return tasks


def _solution(scenario: Scenario, solved: _Solved, tasks: list[tuple[State, ...]]) -> Solution:
    required = scenario.required_heads_m
    unknown = np.full(len(required), math.nan)
    if solved.heads is None:
        return Solution(None, unknown, {}, unknown, unknown)
    intact = Tally.empty(scenario.season_count, len(required))
    greatest = np.full(len(required), -math.inf)
    for regime, heads in zip(scenario.regimes, solved.heads, strict=True):
        intact.add(regime, grade_all(regime, heads, required))
        greatest = np.maximum(greatest, heads[: regime.points].max(axis=0))
        for point in np.flatnonzero(regime.hour_bits.any(axis=0)):
            demands = scenario.demands @ regime.vectors[point]
            intact.add_peak(heads[point].astype(float), required, demands)
    batches = [solved.batches[task] for task in tasks]
    return Solution(
        intact,
        greatest,
        {
            state: outcome
            for task, batch in zip(tasks, batches, strict=True)
            for state, outcome in zip(task, batch.outcomes, strict=True)
        },
        np.min([intact.least_head_m, *(batch.least_head_m for batch in batches)], axis=0),
        np.min([intact.least_head_m, *(batch.least_head_pipe_out_m for batch in batches)], axis=0),
        solved.rehearsed,
    )
