"""Chooses a few moments for each hydrant, where there are too many to solve it at them all.

The moments are first thinned to those at which some node has about its least head, and those that
show some state of a pump, a valve or a tank. A few hydrants, the *scouts*, are then solved at each
of these. Any other hydrant loses much the same head to a fire as its nearest scout does, but for a
local loss that hardly changes with time. So its worst moments can be foreseen.
"""

import math
from collections.abc import Hashable, Sequence
from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Flags, Floats, Integers
from checker.hydraulics.engine.project import NotConverged
from checker.hydraulics.failures.in_time.probes import arrangement
from checker.hydraulics.fire.moments import FireMoment
from checker.hydraulics.fire.states import opened_for_fires
from checker.hydraulics.preparing.prepared import CLOSED, PreparedModel

_MOST_SURVEYED = 600
_MOST_FOR_HEADS = 48
_SAME_HEAD_M = 0.2
_SCOUTS_WANTED = 32
_MOMENTS_FOR_OWN_HEAD = 2
# In (moment, node) and (moment, scout).
_MOMENT_AXIS = 0
_NODE_AXIS = 1


class Sightings(NamedTuple):
    """What fires at the scouts do, as (moment, scout). No solution counts as the worst."""

    own_falls_m: Floats
    least_heads_m: Floats
    solves: int


def moments_to_survey(model: PreparedModel, moments: Sequence[FireMoment]) -> list[int]:
    """Return evenly spread moments, with those that `thinned` must have."""
    stride = math.ceil(len(moments) / _MOST_SURVEYED)
    return sorted({*range(0, len(moments), stride), *_showing_every_state(model, moments)})


def usual_heads(
    model: PreparedModel, moments: Sequence[FireMoment], nodes: Integers
) -> Floats | None:
    """Return the free heads with no fire, as (moment, node), or None. Runs in a worker."""
    with opened_for_fires(model, moments) as states:
        try:
            rows = [states.usual(moment).free_m[nodes] for moment in range(len(moments))]
        except NotConverged:
            return None
    return np.nan_to_num(np.array(rows))


def thinned(model: PreparedModel, moments: Sequence[FireMoment], heads_m: Floats) -> list[int]:
    """Return the places of the moments to keep, given the heads that they have with no fire."""
    kept = set(_showing_every_state(model, moments))
    kept.add(int(heads_m.min(axis=_NODE_AXIS).argmin()))
    is_near_least = heads_m <= heads_m.min(axis=_MOMENT_AXIS) + _SAME_HEAD_M
    is_open = ~is_near_least[sorted(kept)].any(axis=_MOMENT_AXIS)
    for _ in range(_MOST_FOR_HEADS):
        if not is_open.any():
            break
        best = int(is_near_least[:, is_open].sum(axis=_NODE_AXIS).argmax())
        kept.add(best)
        is_open &= ~is_near_least[best]
    return sorted(kept)


def _showing_every_state(model: PreparedModel, moments: Sequence[FireMoment]) -> list[int]:
    """Return the busiest moment with each state of each link and tank, and each tank's lowest."""
    seen: set[tuple[int, Hashable]] = set()
    places = []
    for place, moment in enumerate(moments):
        states = set(enumerate(arrangement(model, moment.conditions)))
        if not place or not states <= seen:
            places.append(place)
            seen |= states
    levels_m = np.array([moment.conditions.levels_m for moment in moments])
    return [*places, *levels_m.argmin(axis=_MOMENT_AXIS).tolist()]


def choose_scouts(model: PreparedModel, hydrants: Sequence[int]) -> dict[int, int]:
    """Return each hydrant's scout, which plain pipes join it to."""
    from scipy.sparse import coo_array
    from scipy.sparse.csgraph import connected_components, dijkstra

    is_plain = _plain_links(model)
    starts, ends = model.link_ends
    entries = (np.ones(is_plain.sum()), (starts[is_plain], ends[is_plain]))
    graph = coo_array(entries, shape=(model.node_count,) * 2).tocsr()
    _, zones = connected_components(graph, directed=False)

    nodes = np.array(hydrants)
    scouts = list({zones[node]: node for node in hydrants}.values())
    for _ in range(_SCOUTS_WANTED + 1):
        distances, _, nearest = dijkstra(
            graph, directed=False, indices=scouts, min_only=True, return_predecessors=True
        )
        if not distances[nodes].any():
            break
        scouts.append(int(nodes[distances[nodes].argmax()]))
    return dict(zip(hydrants, nearest[nodes].tolist(), strict=True))


def _plain_links(model: PreparedModel) -> Flags:
    is_plain = ~model.is_one_way & np.array([state != CLOSED for state in model.first_states])
    is_plain[[*model.switched, *model.regulators]] = False
    flags: Flags = is_plain
    return flags


def sight(
    model: PreparedModel, moments: Sequence[FireMoment], scouts: Sequence[int], flow_l_per_s: float
) -> Sightings:
    """Solve a fire at each scout at each of some moments. Runs in a worker."""
    own_falls_m = np.full((len(moments), len(scouts)), math.inf)
    least_heads_m = -own_falls_m
    with opened_for_fires(model, moments) as states:
        for place in np.ndindex(own_falls_m.shape):
            moment, hydrants = place[0], [scouts[place[1]]]
            try:
                heads_m = states.burning(moment, hydrants, flow_l_per_s).counted_m
            except NotConverged:
                continue
            own_falls_m[place] = states.usual(moment, hydrants).counted_m[-1] - heads_m[-1]
            least_heads_m[place] = heads_m[:-1].min()
        return Sightings(own_falls_m, least_heads_m, states.project.solves)


def likely_worst(usual_m: Floats, scouts_falls_m: Floats, scouts_least_m: Floats) -> list[int]:
    """Return the moments to solve one hydrant at. Each argument is by moment."""
    for_own_head = np.argsort(usual_m - scouts_falls_m, kind="stable")[:_MOMENTS_FOR_OWN_HEAD]
    return list(dict.fromkeys([*for_own_head.tolist(), int(scouts_least_m.argmin())]))
