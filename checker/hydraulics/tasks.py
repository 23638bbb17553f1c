"""What a worker process does. Each task opens its own project, so none depends on another."""

import math
from collections.abc import Sequence
from contextlib import suppress
from functools import cache

import numpy as np

from checker.graphs.tracing import shares_carried
from checker.hydraulics.draining import phases
from checker.hydraulics.points import highest
from checker.hydraulics.sampling import DEPRIVED, Sampler, grade, grade_all
from checker.hydraulics.scaling import graded_by_scaling
from checker.hydraulics.scenario import Batch, Floats, Heads, Outcome, Regime, Scenario, State
from checker.hydraulics.session import NotConverged, Session
from checker.hydraulics.switching import Condition
from checker.hydraulics.tally import Tally, outcome_of
from checker.hydraulics.toolkit import NodeValue, Option, Refusal, opened

_EXTRA_TRIALS = 10
# A control that chatters makes EPANET step by seconds.
_MOST_STEPS = 20_000


def intact_heads(scenario: Scenario, regime: int, rows: range) -> Heads | None:
    """The intact network's free heads at some of a regime's vectors, if they all converge."""
    hours = scenario.regimes[regime]
    with opened(scenario.text) as toolkit:
        session = Session(toolkit, scenario)
        try:
            heads = [session.free_heads(Condition(), hours, hours.vectors[row]) for row in rows]
        except NotConverged:
            return None
    return np.array(heads, np.float32)


def rehearse(scenario: Scenario) -> Floats:
    """Each consumer's longest time under 70 % of its demand, in a run over days."""
    assert scenario.rehearsal is not None
    required = scenario.required_heads_m
    longest, running = np.zeros(len(required)), np.zeros(len(required))
    with opened(scenario.rehearsal) as toolkit, suppress(Refusal):
        toolkit.call("setoption", Option.UNBALANCED, _EXTRA_TRIALS)
        toolkit.drive_by_pressure(required.min() / scenario.metres)
        for _ in range(_MOST_STEPS):
            now_s = toolkit.call("runH")
            heads = toolkit.nodes(NodeValue.HEAD)[scenario.rehearsal_nodes] * scenario.metres
            deprived = grade(heads - scenario.elevations_m, required) == DEPRIVED
            if not (step_s := toolkit.call("nextH")):
                break
            # Rules have not acted yet at the first moment.
            running = np.where(deprived & (now_s > 0), running + step_s / 3600, 0)
            longest = np.maximum(longest, running)
    return longest


def solve_states(scenario: Scenario, intact: list[Heads], states: Sequence[State]) -> Batch:
    """The outcome of each failure."""
    least = np.full(len(scenario.consumer_nodes), math.inf)
    least_pipe_out = least.copy()
    outcomes: list[Outcome | None] = []
    with opened(scenario.text) as toolkit:
        session = Session(toolkit, scenario)
        stored = np.array([session.stored_m3(tank) for tank in scenario.tanks])
        for state in states:
            try:
                seasons = _tallied_phases(session, intact, state, stored)
            except NotConverged:
                outcomes.append(None)
                continue
            outcomes.append(outcome_of(seasons))
            heads = np.min(
                [tally.least_head_m for phases in seasons for _, tally in phases], axis=0
            )
            least = np.minimum(least, heads) if state.single else least
            least_pipe_out = np.minimum(least_pipe_out, heads) if state.of_pipe else least_pipe_out
    return Batch(outcomes, least, least_pipe_out, session.solves)


def bottlenecks(scenario: Scenario, weights: dict[State, float], consumers: list[int]) -> Floats:
    """The head that each link takes from some consumers, at the peak of some states."""
    regime = max(scenario.regimes, key=lambda regime: regime.load[max(map(max, regime.peaks))])
    peak = regime.vectors[max(map(max, regime.peaks))]
    scores = np.zeros(len(scenario.edges))
    with opened(scenario.text) as toolkit:
        session = Session(toolkit, scenario)
        for state, weight in weights.items():
            with suppress(NotConverged):
                flows, losses = session.flows_and_losses(Condition(state.closed), regime, peak)
                ends = scenario.consumer_nodes[consumers].tolist()
                scores += weight * losses * shares_carried(scenario.edges, flows.tolist(), ends)
    return scores


def _tallied_phases(
    session: Session, intact: list[Heads], state: State, stored: Floats
) -> list[list[tuple[float, Tally]]]:
    by_season = [phases(session, state, s, stored) for s in range(session.scenario.season_count)]
    seasons_of: dict[frozenset[int], list[int]] = {}
    for season, parts in enumerate(by_season):
        for _, dry in parts:
            seasons_of.setdefault(dry, []).append(season)
    tallies = {}
    for dry, seasons in seasons_of.items():
        tallies[dry] = Tally.empty(len(by_season), len(session.scenario.consumer_nodes))
        for regime, heads in zip(session.scenario.regimes, intact, strict=True):
            _count(tallies[dry], session, Condition(state.closed, dry), regime, heads, seasons)
    return [[(length, tallies[dry]) for length, dry in parts] for parts in by_season]


def _count(
    tally: Tally,
    session: Session,
    condition: Condition,
    regime: Regime,
    intact: Heads,
    seasons: list[int],
) -> None:
    scenario, required = session.scenario, session.scenario.required_heads_m

    @cache
    def heads_at(row: int) -> Floats:
        return session.free_heads(condition, regime, regime.vectors[row])

    if scenario.full_loop:
        peaks = np.flatnonzero(regime.hour_bits[seasons].any(axis=0)).tolist()
        heads = np.array([heads_at(row) for row in range(regime.points)])
        tally.add(regime, grade_all(regime, heads, required))
    else:
        peaks = highest(regime.vectors, [peak for s in seasons for peak in regime.peaks[s]])
    for peak in peaks:
        tally.add_peak(heads_at(peak), required, scenario.demands @ regime.vectors[peak])
    if not scenario.full_loop:
        grading = None
        if scenario.proportional:
            grading = graded_by_scaling(regime, intact, required, peaks[0], heads_at(peaks[0]))
        tally.add(regime, grading or Sampler(regime, intact, required, heads_at).run())
