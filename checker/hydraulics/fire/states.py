"""Solves the network with some fires burning, at a moment of normal operation."""

from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from typing import NamedTuple

import numpy as np

from checker.hydraulics.arrays import Floats, Integers
from checker.hydraulics.engine.codes import NodeValue
from checker.hydraulics.engine.connectivity import Connectivity
from checker.hydraulics.engine.project import EpanetProject, NotConverged, opened_project
from checker.hydraulics.engine.simulation import Simulation
from checker.hydraulics.engine.snapshots import SnapshotConditions, Snapshots
from checker.hydraulics.fire.moments import FireMoment
from checker.hydraulics.preparing.prepared import INTACT, PreparedModel

_FIRE_PATTERN = "fire"
# Controls are given this long to answer a fire, so that one may set off another.
_ANSWER_S = 600
# A fire that lowers the head at a siphon's crest by less than this draws no water across it.
_NOTICEABLE_FALL_M = 0.1


class FireHeads(NamedTuple):
    """The free heads in one solve."""

    # By node. It is NaN where no water reaches.
    free_m: Floats
    # The nodes that count, which are the consumers and then the hydrants in use, and their heads.
    # One that no water reaches has 0.
    nodes: Integers
    counted_m: Floats
    # Whether the fires draw water across a height that it could not climb.
    breaks_a_siphon: bool = False
    # What `counted_m` would be with no control answering the fires, if any does.
    unaided_m: Floats | None = None


class _FireDemands:
    """Drives an open project by demand, and puts fires into it."""

    def __init__(self, project: EpanetProject) -> None:
        self._toolkit = project.toolkit
        self._litres_per_s = project.model.litres_per_s
        self._toolkit.drive_by_demand()
        self._toolkit.call("addpattern", _FIRE_PATTERN)
        # By node: the index of its fire among its demands.
        self._categories: dict[int, int] = {}
        self._burning: Sequence[int] = ()

    def set(self, nodes: Sequence[int], flow_l_per_s: float) -> None:
        """Let each of some nodes draw a flow, and put out any other fire."""
        for node in self._burning:
            self._toolkit.call("setbasedemand", node + 1, self._categories[node], 0)
        for node in nodes:
            if node not in self._categories:
                self._toolkit.call("adddemand", node + 1, 0, _FIRE_PATTERN, "")
                self._categories[node] = self._toolkit.call("getnumdemands", node + 1)
            flow = flow_l_per_s / self._litres_per_s
            self._toolkit.call("setbasedemand", node + 1, self._categories[node], flow)
        self._burning = nodes


class _ReactingControls:
    """Has EPANET apply the controls that read pressures and flows, which a fire may set off."""

    def __init__(self, project: EpanetProject, connectivity: Connectivity) -> None:
        self._project = project
        self._connectivity = connectivity
        self._demands = _FireDemands(project)
        self._season: int | None = None

    def conditions(
        self, moment: FireMoment, nodes: Sequence[int], flow_l_per_s: float
    ) -> SnapshotConditions:
        """Return a moment with those controls' links as the first minutes of a fire leave them."""
        model = self._project.model
        if moment.season != self._season:
            self._season = moment.season
            factor = model.season_factors[moment.season]
            self._simulation = Simulation(self._project, self._connectivity, factor)
        self._demands.set(nodes, flow_l_per_s)
        before = moment.conditions
        self._simulation.start(before)
        self._simulation.run(before.time_s + _ANSWER_S)
        states = zip(
            model.switched, before.statuses, self._simulation.moment().statuses, strict=True
        )
        statuses = [new if link in model.reacting_links else old for link, old, new in states]
        return before._replace(statuses=tuple(statuses))


class FireStates:
    """Solves one fire after another. A moment is known by its place in `moments`."""

    def __init__(
        self,
        project: EpanetProject,
        connectivity: Connectivity,
        moments: Sequence[FireMoment],
        controls: _ReactingControls | None,
    ) -> None:
        self.project = project
        self.model = project.model
        self.snapshots = Snapshots(project, connectivity)
        self.elevations_m = project.toolkit.all_node_values(NodeValue.ELEVATION) * self.model.metres
        self._connectivity = connectivity
        self._moments = moments
        self._controls = controls
        self._demands = _FireDemands(project)
        self._usual_m: dict[int, Floats] = {}

    def usual(self, moment: int, hydrants: Sequence[int] = ()) -> FireHeads:
        """Return the heads with no fire. Raises NotConverged."""
        if moment not in self._usual_m:
            self._demands.set((), 0)
            self._usual_m[moment] = self._solve(self._moments[moment])
        return self._heads(self._usual_m[moment], hydrants)

    def burning(self, moment: int, hydrants: Sequence[int], flow_l_per_s: float) -> FireHeads:
        """Return the heads with a fire at each of some nodes. Raises NotConverged."""
        usual_m = self.usual(moment).free_m
        state = self._moments[moment]
        unaided = self._with_fires(state, usual_m, hydrants, flow_l_per_s)
        if self._controls is None:
            return unaided
        conditions = self._controls.conditions(state, hydrants, flow_l_per_s)
        if conditions == state.conditions:
            return unaided
        answered = self._with_fires(
            state._replace(conditions=conditions), usual_m, hydrants, flow_l_per_s
        )
        return answered._replace(unaided_m=unaided.counted_m)

    def _with_fires(
        self, state: FireMoment, usual_m: Floats, hydrants: Sequence[int], flow_l_per_s: float
    ) -> FireHeads:
        # EPANET would force a demand through closed links.
        is_cut_off = self._connectivity.cut_off(
            INTACT,
            state.conditions.statuses,
            self.project.empty_tanks(state.conditions.levels_m),
            self._connectivity.inflowing_groups(state.factors),
        )
        self._demands.set([node for node in hydrants if not is_cut_off[node]], flow_l_per_s)
        free_m = self._solve(state)
        crests = self.project.siphons.broken((free_m + self.elevations_m) / self.model.metres)
        breaks = bool((usual_m[crests] - free_m[crests] > _NOTICEABLE_FALL_M).any())
        return self._heads(free_m, hydrants)._replace(breaks_a_siphon=breaks)

    def _solve(self, moment: FireMoment) -> Floats:
        self.snapshots.free_heads(INTACT, moment.conditions, moment.factors)
        free_m: Floats = self.snapshots.node_heads() - self.elevations_m
        if np.isinf(free_m).any():
            raise NotConverged
        return free_m

    def _heads(self, free_m: Floats, hydrants: Sequence[int]) -> FireHeads:
        nodes = np.append(self.model.consumers.nodes, np.array(hydrants, np.int64))
        counted_m = free_m[nodes]
        counted_m[np.isnan(counted_m)] = 0
        return FireHeads(free_m, nodes, counted_m)


@contextmanager
def opened_for_fires(model: PreparedModel, moments: Sequence[FireMoment]) -> Iterator[FireStates]:
    """Load the model into EPANET for the length of a `with` block."""
    connectivity = Connectivity(model)
    with ExitStack() as stack:
        project = stack.enter_context(opened_project(model))
        controls = None
        if model.reacting_links:
            controls = _ReactingControls(stack.enter_context(opened_project(model)), connectivity)
        yield FireStates(project, connectivity, moments, controls)
