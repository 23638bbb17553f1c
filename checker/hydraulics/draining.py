"""When each tank runs dry during a repair, at mean demand."""

import math

import numpy as np

from checker.hydraulics.scenario import Floats, State
from checker.hydraulics.session import Session
from checker.hydraulics.switching import NOTHING, Condition
from checker.model.units import HOURS_PER_DAY

# Less than this leaves a tank through the closed links of the solver.
_TRICKLE_M3_PER_H = 1e-3


def phases(
    session: Session, state: State, season: int, stored_m3: Floats
) -> list[tuple[float, frozenset[int]]]:
    """The parts of a repair: how long each lasts, and which tanks are dry in it."""
    scenario = session.scenario
    tanks = list(scenario.tanks)
    if not tanks:
        return [(state.repair_h, NOTHING)]
    condition = Condition(state.closed, session.switching.always_dry)
    water = stored_m3.copy()
    starts = [(0.0, condition.dry)]
    now = 0.0
    while True:
        outflows = _mean_outflows(session, condition, season)
        draining = (outflows > _TRICKLE_M3_PER_H) & np.array(
            [t not in condition.dry for t in tanks]
        )
        lasts = np.where(draining, water / np.where(draining, outflows, 1), math.inf)
        wait = float(lasts.min())
        if now + wait >= state.repair_h:
            break
        now += wait
        water = np.maximum(0, water - wait * np.where(draining, outflows, 0))
        condition = _with_tank_drained(session, condition, tanks[int(lasts.argmin())])
        if condition.dry != starts[-1][1]:
            starts.append((now, condition.dry))
    ends = [start for start, _ in starts[1:]] + [state.repair_h]
    return [
        (end - start, dry) for (start, dry), end in zip(starts, ends, strict=True) if end > start
    ]


def _with_tank_drained(session: Session, condition: Condition, tank: int) -> Condition:
    """A falling level first works the tank's controls. It is dry only if it drains even then."""
    low = condition._replace(low=condition.low | {tank})
    settings = session.switching.settings
    if any(settings(low, r) != settings(condition, r) for r in session.scenario.regimes):
        return low
    return Condition(condition.closed, condition.dry | {tank}, condition.low - {tank})


def _mean_outflows(session: Session, condition: Condition, season: int) -> Floats:
    outflows = np.zeros(len(session.scenario.tanks))
    for regime in session.scenario.regimes:
        flows = session.outflows_m3_per_h(condition, regime, regime.mean_vectors[season])
        outflows += flows * regime.hour_count / HOURS_PER_DAY
    return outflows
