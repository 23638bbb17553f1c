"""Which links are open, and which nodes are cut off, in a state. The solver is not asked."""

from functools import lru_cache
from typing import NamedTuple

from checker.graphs.reach import Edge, Reach
from checker.hydraulics.scenario import CLOSED, OPEN, Regime, Scenario, Setting

_KEPT_GRAPHS = 32
NOTHING: frozenset[int] = frozenset()


class Condition(NamedTuple):
    """Failed links, dry tanks, and tanks so low that their controls have acted."""

    closed: frozenset[int] = NOTHING
    dry: frozenset[int] = NOTHING
    low: frozenset[int] = NOTHING


class Switching:
    """Applies a model's controls to a condition."""

    def __init__(self, scenario: Scenario) -> None:
        self._scenario = scenario
        self._start_closed = {i for i, s in enumerate(scenario.settings) if s == CLOSED}
        self._links_at: list[list[int]] = [[] for _ in range(scenario.node_count)]
        for index, edge in enumerate(scenario.edges):
            self._links_at[edge.start].append(index)
            self._links_at[edge.end].append(index)
        self._reach = lru_cache(_KEPT_GRAPHS)(self._build_reach)
        self.always_dry = frozenset(
            node for node, tank in scenario.tanks.items() if tank.initial_level <= tank.least_level
        )

    def settings(self, condition: Condition, regime: Regime) -> dict[int, Setting]:
        """What the schedule and the controls on tank levels ask of links."""
        scenario = self._scenario
        settings = dict(regime.settings)
        for switch in scenario.level_switches:
            tank = scenario.tanks[switch.node]
            drained = switch.node in condition.dry or switch.node in condition.low
            if switch.fires(tank.least_level if drained else tank.initial_level):
                settings[switch.link] = switch.setting
        return settings

    def with_stand_by(self, condition: Condition, asked: dict[int, Setting]) -> dict[int, Setting]:
        """Start an idle pump for each failed one that is asked to run."""
        scenario, settings = self._scenario, dict(asked)
        for pump in sorted(condition.closed & scenario.station_mates.keys()):
            if (duty := settings.get(pump, scenario.settings[pump])) != CLOSED:
                for mate in scenario.station_mates[pump]:
                    idle = settings.get(mate, scenario.settings[mate]) == CLOSED
                    if idle and mate not in condition.closed:
                        settings[mate] = duty or OPEN
                        break
        return settings

    def cut_off(self, condition: Condition, settings: dict[int, Setting]) -> frozenset[int]:
        """Nodes that no reservoir or tank with water reaches. EPANET would show them a pressure."""
        closed = {link for link in self._start_closed if link not in settings}
        closed |= {link for link, setting in settings.items() if not setting.open}
        reach = self._reach(frozenset(closed), condition.dry | self.always_dry)
        return reach.unreached | reach.cut_off(condition.closed)

    def links_at(self, nodes: frozenset[int]) -> set[int]:
        """Every link that touches one of the nodes."""
        return {link for node in nodes for link in self._links_at[node]}

    def _build_reach(self, closed: frozenset[int], dry: frozenset[int]) -> Reach:
        scenario = self._scenario
        # Water may enter a dry tank, but none leaves it.
        edges = list(scenario.edges)
        blocked = set(closed)
        for link in self.links_at(dry):
            start, end, one_way = edges[link]
            if start in dry and (one_way or end in dry):
                blocked.add(link)
            ends = (end, start) if start in dry else (start, end)
            edges[link] = Edge(*ends, one_way=True)
        sources = [*scenario.reservoirs, *(tank for tank in scenario.tanks if tank not in dry)]
        return Reach(scenario.node_count, edges, blocked, sources)
