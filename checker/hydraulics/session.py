"""Pressure-driven snapshots on one open EPANET project, each warm-started from the last."""

import numpy as np

from checker.hydraulics.scenario import ABOVE_DRY, CLOSED, Floats, Regime, Scenario, Setting
from checker.hydraulics.switching import NOTHING, Condition, Switching
from checker.hydraulics.toolkit import LinkValue, NodeValue, Option, Toolkit
from checker.model.units import METRES_PER_FOOT

_TRIALS = 200
# A large network meets the flow criterion while heads near a failed pipe are still metres out.
_HEAD_ERROR_M = 0.01
_ACCURACY = 0.001
_MOST_SWITCHINGS = 8
_CUBIC_FOOT_L = 28.317
# EPANET's minor loss in a pipe one foot wide: feet = this · K · (cubic feet a second)².
_MINOR_LOSS = 0.02517
_DURATION, _HYDRAULIC_STEP, _RULE_STEP, _TIME = 0, 1, 7, 11


class NotConverged(Exception):
    """EPANET found no solution, even from a cold start."""


class Session:
    """Keeps track of what has been set on the project, and changes only the difference."""

    def __init__(self, toolkit: Toolkit, scenario: Scenario) -> None:
        self.scenario = scenario
        self.switching = Switching(scenario)
        self.solves = 0
        self._toolkit = toolkit
        self._settings: dict[int, Setting | None] = {}
        self._levels = {node: tank.initial_level for node, tank in scenario.tanks.items()}
        self._cut = NOTHING
        self._cut_consumers = np.zeros(len(scenario.consumer_nodes), bool)
        self._arranged: tuple[Condition, int] | None = None
        self._prepare()

    def _prepare(self) -> None:
        toolkit, scenario = self._toolkit, self.scenario
        for option, value in (
            (Option.TRIALS, _TRIALS),
            (Option.UNBALANCED, -1),
            (Option.ACCURACY, _ACCURACY),
            (Option.HEAD_ERROR, _HEAD_ERROR_M / scenario.metres),
        ):
            toolkit.call("setoption", option, value)
        for parameter, seconds in ((_DURATION, 2**30), (_HYDRAULIC_STEP, 1), (_RULE_STEP, 1)):
            toolkit.call("settimeparam", parameter, seconds)
        toolkit.drive_by_pressure(scenario.required_heads_m.min() / scenario.metres)

    def stored_m3(self, node: int) -> float:
        """The water in a tank between its initial and its least level."""
        volumes = []
        for level in (*self.scenario.tanks[node], self._levels[node]):
            self._toolkit.set_node(node, NodeValue.TANK_LEVEL, level)
            volumes.append(self._toolkit.node(node, NodeValue.TANK_VOLUME))
        return (volumes[0] - volumes[1]) * self.scenario.metres**3

    def free_heads(self, condition: Condition, regime: Regime, vector: Floats) -> Floats:
        """Each consumer's head above its elevation, in metres, or 0 where it is cut off."""
        scenario = self.scenario
        if not self._solve(condition, regime, vector):
            return np.zeros(len(scenario.consumer_nodes))
        heads = self._toolkit.nodes(NodeValue.HEAD)[scenario.consumer_nodes]
        free: Floats = heads * scenario.metres - scenario.elevations_m
        free[self._cut_consumers] = 0
        if not np.isfinite(free).all():
            raise NotConverged
        return free

    def outflows_m3_per_h(self, condition: Condition, regime: Regime, vector: Floats) -> Floats:
        """What leaves each tank."""
        if not self._solve(condition, regime, vector):
            return np.zeros(len(self.scenario.tanks))
        inflows = [self._toolkit.node(tank, NodeValue.DEMAND) for tank in self.scenario.tanks]
        return np.array([-3.6 * self.scenario.litres_per_s * flow for flow in inflows])

    def flows_and_losses(self, condition: Condition, regime: Regime, vector: Floats) -> Floats:
        """Each link's flow from its start to its end, and the head that it loses, as two rows."""
        edges, toolkit = self.scenario.edges, self._toolkit
        if not self._solve(condition, regime, vector):
            return np.zeros((2, len(edges)))
        heads = toolkit.nodes(NodeValue.HEAD)
        flows = [toolkit.link(i, LinkValue.FLOW) for i in range(len(edges))]
        return np.array([flows, [abs(heads[edge.start] - heads[edge.end]) for edge in edges]])

    def _solve(self, condition: Condition, regime: Regime, vector: Floats) -> bool:
        """False where every consumer is cut off: the solver would not converge."""
        scenario = self.scenario
        self._set_demands(vector)
        if self._arranged == (condition, id(regime)) and not scenario.full_loop:
            return not self._cut_consumers.all() and self._run()
        settings = self.switching.settings(condition, regime)
        reacts = bool(scenario.pressure_switches or scenario.rule_links)
        for _ in range(_MOST_SWITCHINGS):
            self._arrange(condition, regime, self.switching.with_stand_by(condition, settings))
            if self._cut_consumers.all() and not reacts:
                return False
            self._run()
            switched = settings | self._pressure_settings() | self._rule_settings(regime)
            if switched == settings:
                return True
            settings = switched
        raise NotConverged

    def _pressure_settings(self) -> dict[int, Setting]:
        """Applied here, because EPANET lets even a disabled control reopen a failed link."""
        pressure = self._toolkit.node
        return {
            switch.link: switch.setting
            for switch in self.scenario.pressure_switches
            if switch.fires(
                0 if switch.node in self._cut else pressure(switch.node, NodeValue.PRESSURE)
            )
        }

    def _rule_settings(self, regime: Regime) -> dict[int, Setting]:
        """What the rules would change. EPANET reads them between time steps, so take one second."""
        toolkit, links = self._toolkit, self.scenario.rule_links
        if not links:
            return {}

        def read() -> list[tuple[float, float]]:
            return [
                (toolkit.link(i, LinkValue.STATUS), toolkit.link(i, LinkValue.SETTING))
                for i in links
            ]

        before = read()
        toolkit.call("settimeparam", _TIME, round((regime.run_hour or 0) * 3600))
        toolkit.call("nextH")
        changes = {
            link: Setting(True, new[1] or None)
            if new[0] and new[1] != old[1]
            else Setting(bool(new[0]))
            for link, old, new in zip(links, before, read(), strict=True)
            if old != new
        }
        for tank, level in self._levels.items():
            toolkit.set_node(tank, NodeValue.TANK_LEVEL, level)
        self._settings |= dict.fromkeys(changes)
        return changes

    def _run(self) -> bool:
        toolkit = self._toolkit
        self.solves += 1
        if toolkit.solve(_TRIALS):
            return True
        for damping in (0.0, 0.1):
            toolkit.start_cold()
            wanted, self._settings = self._settings, {}
            self._set_links({link: setting for link, setting in wanted.items() if setting})
            toolkit.call("setoption", Option.DAMP_LIMIT, damping)
            solved = toolkit.solve(_TRIALS)
            toolkit.call("setoption", Option.DAMP_LIMIT, 0)
            if solved:
                return True
        toolkit.start_cold()
        self._settings, self._arranged = {}, None
        raise NotConverged

    def _set_demands(self, vector: Floats) -> None:
        scenario, toolkit = self.scenario, self._toolkit
        for pattern, factor in enumerate(vector.tolist(), 1):
            toolkit.call("setpatternvalue", pattern, 1, factor)
        if scenario.stubs:
            flows = (scenario.demands @ vector * (scenario.litres_per_s / _CUBIC_FOOT_L)).tolist()
            for link, consumer, extra_head_m in scenario.stubs:
                flow = flows[consumer]
                loss = (
                    extra_head_m / METRES_PER_FOOT / (_MINOR_LOSS * flow**2) if flow > 1e-12 else 0
                )
                toolkit.set_link(link, LinkValue.MINOR_LOSS, loss)

    def _arrange(self, condition: Condition, regime: Regime, settings: dict[int, Setting]) -> None:
        scenario, toolkit = self.scenario, self._toolkit
        cut = self.switching.cut_off(condition, settings)
        # Open pipes with no flow, behind closed ones, would make the equations ill-conditioned.
        closed = condition.closed | self.switching.links_at(cut)
        self._set_links(settings | dict.fromkeys(closed, CLOSED))
        if cut != self._cut:
            for node in cut ^ self._cut:
                for category, base in enumerate(scenario.base_demands.get(node, ()), 1):
                    toolkit.call("setbasedemand", node + 1, category, 0 if node in cut else base)
            self._cut = cut
            is_cut = np.zeros(scenario.node_count, bool)
            is_cut[list(cut)] = True
            self._cut_consumers = is_cut[scenario.consumer_nodes]
        for node, (level, least) in scenario.tanks.items():
            if node in condition.dry or node in condition.low:
                level = least if node in condition.dry else min(level, least + ABOVE_DRY)
            if level != self._levels[node]:
                toolkit.set_node(node, NodeValue.TANK_LEVEL, level)
                self._levels[node] = level
        for node, head in regime.reservoir_heads.items():
            toolkit.set_node(node, NodeValue.TANK_LEVEL, head)
        self._arranged = (condition, id(regime))

    def _set_links(self, wanted: dict[int, Setting]) -> None:
        """Give these links their settings, and every other link its first one."""
        first = self.scenario.settings
        for link in wanted.keys() | self._settings.keys():
            setting = wanted.get(link, first[link])
            if first[link] is None or setting is None:
                continue
            if setting == self._settings.get(link, first[link]):
                continue
            # Opening by status also gives a pump a flow to start from.
            self._toolkit.set_link(link, LinkValue.STATUS, setting.open)
            if setting.value is not None:
                self._toolkit.set_link(link, LinkValue.SETTING, setting.value)
        self._settings = dict(wanted)
